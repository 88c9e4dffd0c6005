/// The horizontal load of wind, current or waves on a ship with no headway.
module HybridNaval.Core.ShipLoad

/// Forces and the yaw moment about midships. None is what the method does not give.
type Load =
    {
        Ahead: float<N> option
        ToStarboard: float<N>
        /// Positive when it turns the bow to starboard.
        Turning: float<N m> option
    }

/// Coefficients at one angle off the bow. X is positive ahead, Y downstream, and N when the bow turns downstream.
type Coefficients = { X: float; Y: float; N: float }

/// A user's coefficients, at angles off the bow that rise from 0 to 180. Linear between them.
type CoefficientTable = (float<deg> * Coefficients) list

/// The gravity that defines the kilogram-force and the tonne of bollard pull.
let standardGravity: float<m / s^2> = 9.80665<m / s^2>

let ofTonnesForce (tonnes: float) : float<N> = Units.ofTonnes tonnes * standardGravity
let toTonnesForce (force: float<N>) : float = Units.toTonnes (force / standardGravity)

let internal scale (factor: float) (load: Load) : Load =
    // Adding zero turns -0 into 0.
    let times (value: float<'U>) = factor * value + 0.0<_>
    {
        Ahead = Option.map times load.Ahead
        ToStarboard = times load.ToStarboard
        Turning = Option.map times load.Turning
    }

/// The sum of what is known.
let internal add (a: Load) (b: Load) : Load =
    let known (x: float<'U> option) (y: float<'U> option) = Option.map2 (+) x y |> Option.orElse x |> Option.orElse y
    {
        Ahead = known a.Ahead b.Ahead
        ToStarboard = a.ToStarboard + b.ToStarboard
        Turning = known a.Turning b.Turning
    }

/// 1 for what comes from port and so pushes to starboard, -1 from starboard, and 0 from ahead or astern.
let internal side (FromBow angle: FromBow) : float =
    match Direction.wrap angle with
    | 0.0<deg> -> 0.0
    | turned -> float (sign (turned - 180.0<deg>))

/// Coefficients times the force that each stands for. The yaw coefficient stands for the lateral force times a length.
let internal ofCoefficients (along: float<N>) (across: float<N>) (length: float<m>) (from: FromBow) (c: Coefficients) =
    {
        Ahead = Some(along * c.X)
        ToStarboard = side from * across * c.Y
        Turning = Some(side from * across * length * c.N)
    }

/// The coefficients at an angle off the bow.
let lookUp (table: CoefficientTable) (angle: float<deg>) : Coefficients =
    let angles, rows = table |> Array.ofList |> Array.unzip
    let column (pick: Coefficients -> float) = Numerics.interpolate angles (Array.map pick rows) angle
    { X = column _.X; Y = column _.Y; N = column _.N }

let internal checkTable (key: string) (table: CoefficientTable) : Outcome<unit> =
    outcome {
        let angles = List.map fst table
        let rising = angles |> List.pairwise |> List.forall (fun (a, b) -> a < b)
        if not rising || List.tryHead angles <> Some 0.0<deg> || List.last angles <> 180.0<deg> then
            do! Outcome.badInput $"{key}: angle_deg must rise from 0 (ahead) to 180 (astern)."
        for _, c in table do
            do! Check.between $"{key}: cx" -20.0 20.0 c.X
            do! Check.between $"{key}: cy, which is positive downstream," 0.0 20.0 c.Y
            do! Check.between $"{key}: cn" -20.0 20.0 c.N
    }
