/// The water that a ship may use, and the nearest of it to a place that is not.
module internal HybridNaval.Core.LandWaters

open HybridNaval.Core.LandOutline
open HybridNaval.Core.LandCanals

[<NoEquality; NoComparison>]
type Waters =
    {
        /// Land and shoals, which canals cut through.
        Land: Land.Region list
        /// Areas that are always closed.
        Closed: Land.Region list
        /// The least distance from both.
        Clearance: float<m>
        /// The latitudes that stand for the edge of the ice.
        South: float<deg>
        North: float<deg>
        /// The canals that are open.
        Canals: Canal list
    }

    /// A clearance of 0.1 nm leaves the Bosporus open. 71.5 N clears the North Cape and closes both Arctic passages.
    static member Around(shores: Land.Region list) : Waters =
        {
            Land = shores
            Closed = []
            Clearance = 0.1 * Units.nauticalMile
            South = -60.0<deg>
            North = 71.5<deg>
            Canals = LandCanals.all
        }

/// The waters on Mercator's chart.
[<Sealed>]
type Chart(waters: Waters, clearance: float<m>) =
    let outlines = waters.Land @ waters.Closed |> List.map _.Outline |> Array.ofList
    let south, north = float (Geodesy.isometric waters.South) - 1e-9, float (Geodesy.isometric waters.North) + 1e-9

    new(waters: Waters) = Chart(waters, waters.Clearance)

    member _.Outlines: Outline[] = outlines
    member _.Clearance: float<m> = clearance
    member _.Covers(p: Mark) : bool = p.Y >= south && p.Y <= north

    /// Whether a ship that is afloat at one end may sail the rhumb line to the other.
    member chart.IsClear(a: Mark, b: Mark) : bool =
        let mutable i = 0
        while i < outlines.Length && not (outlines[i].Touches(a, b, float clearance)) do
            i <- i + 1
        i = outlines.Length && chart.Covers a && chart.Covers b

    member chart.IsAfloat(p: Mark) : bool =
        chart.IsClear(p, p) && not (outlines |> Array.exists (fun o -> o.Contains p))

    /// The places afloat on ever wider circles round a position, starting with itself.
    member chart.Around(centre: Position, reach: float<m>) : Position seq =
        seq {
            centre
            for radius in Seq.initInfinite (fun i -> 60.0<m> * 1.1 ** float i) |> Seq.takeWhile (fun r -> r <= reach) do
                for course in 0.0..7.5..355.0 do
                    let struct (point, _) = Geodesy.direct centre (course * 1.0<deg>) radius
                    point
        }
        |> Seq.filter (markOf >> chart.IsAfloat)

/// The canal in which a leg starts and ends at points of its track.
let canalOf (waters: Waters) (start: Position) (finish: Position) : Canal option =
    let isOn (canal: Canal) (at: Position) =
        canal.Track
        |> Array.exists (fun p ->
            abs (p.Latitude - at.Latitude) < 1e-5<deg> && abs (p.Longitude - at.Longitude) < 1e-5<deg>)
    waters.Canals |> List.tryFind (fun canal -> isOn canal start && isOn canal finish)
