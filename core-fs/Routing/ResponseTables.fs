/// Tables on evenly spaced nodes, linear between them and held beyond them, which the search reads millions of times.
module internal HybridNaval.Core.ResponseTables

open System
open HybridNaval.Core.Steaming

[<Struct>]
type private Place(index: int, weight: float) =
    member _.Index = index
    member _.Weight = weight

/// The interval of `count` nodes that holds a share from 0 to 1, and the fraction along it.
let inline private place (count: int) (share: float) =
    let x =
        (if share < 0.0 then 0.0
         elif share > 1.0 then 1.0
         else share)
        * float (count - 1)
    let i = Math.Min(int x, count - 2)
    Place(i, x - float i)

let inline private mix (weight: float) (a: float) (b: float) = a + weight * (b - a)

/// A function of a share from 0 to 1.
[<Sealed>]
type Curve(values: float[]) =
    member _.At(share: float) : float =
        let p = place values.Length share
        mix p.Weight values[p.Index] values[p.Index + 1]

/// A function of two shares.
[<Sealed>]
type Surface(curves: Curve[]) =
    member _.At(first: float, second: float) : float =
        let p = place curves.Length first
        mix p.Weight (curves[p.Index].At second) (curves[p.Index + 1].At second)

/// The peak periods, angles off the bow and speeds at which a ship's response to the sea is held.
[<Sealed>]
type SeaNodes(fastest: float<m / s>) =
    // The periods are evenly spaced in their square root, from 2.25 s to 25 s.
    let low, high = 1.5, 5.0

    member val Periods: float<s>[] = Numerics.spaced 22 low high |> Array.map (fun root -> root * root * 1.0<s>)
    member val Angles: FromBow[] = Numerics.spaced 13 0.0<deg> 180.0<deg> |> Array.map FromBow
    member val Speeds: float<m / s>[] = Numerics.spaced 7 0.0<m / s> fastest

    /// The share of its axis at which a period lies.
    member _.PeriodShare(period: float<s>) : float = (sqrt (float period) - low) / (high - low)

    member _.SpeedShare(speed: float<m / s>) : float = speed / fastest

/// A response by the indices of period, angle and speed. A node is worked out when it is first needed. Two threads may
/// both do so, and then store the same number.
[<Sealed>]
type SeaTable(nodes: SeaNodes, response: int -> int -> int -> float) =
    let periods, angles, speeds = nodes.Periods.Length, nodes.Angles.Length, nodes.Speeds.Length
    let values = Array.create (periods * angles * speeds) nan

    let solve (node: int) =
        let value = response (node / speeds / angles) (node / speeds % angles) (node % speeds)
        Threading.Volatile.Write(&values[node], value)
        value

    member _.At(sea: Exposure, speed: float<m / s>) : float =
        let period = place periods (nodes.PeriodShare sea.PeakPeriod)
        let angle = place angles (Direction.offBow sea.Waves / 180.0<deg>)
        let pace = place speeds (nodes.SpeedShare speed)
        let inline value (node: int) =
            let known = Threading.Volatile.Read &values[node]
            if Double.IsNaN known then solve node else known
        let inline line (node: int) = mix pace.Weight (value node) (value (node + 1))
        let inline sheet (node: int) = mix angle.Weight (line node) (line (node + speeds))
        let first = (period.Index * angles + angle.Index) * speeds + pace.Index
        mix period.Weight (sheet first) (sheet (first + angles * speeds))
