/// Where a voyage is sailed: the surface, what bars the way on it, and its weather. Times are seconds on any one clock.
module HybridNaval.Core.Ocean

open System
open HybridNaval.Core.WeatherSample

/// A surface whose points are 'P. Courses are clockwise from north.
[<NoEquality; NoComparison>]
type Geometry<'P> =
    {
        /// The length of a leg, and its one course.
        Leg: 'P -> 'P -> struct (float<m> * float<deg>)
        /// The point at a fraction of a leg's length. Apply it to the ends once.
        Along: 'P -> 'P -> float -> 'P
        /// The point at a distance from another, leaving on a course.
        Offset: 'P -> float<deg> -> float<m> -> 'P
    }

    member geometry.Length(start: 'P, finish: 'P) : float<m> =
        let struct (length, _) = geometry.Leg start finish
        length

/// A point on a flat ocean.
[<Struct>]
type Place = { East: float<m>; North: float<m> }

let plane: Geometry<Place> =
    {
        Leg =
            fun a b ->
                let east, north = float (b.East - a.East), float (b.North - a.North)
                struct (Double.Hypot(east, north) * 1.0<m>, Geodesy.courseOf east north)
        Along =
            fun a b share ->
                {
                    East = a.East + share * (b.East - a.East)
                    North = a.North + share * (b.North - a.North)
                }
        Offset =
            fun p course distance ->
                let struct (east, north) = Angle.sinCos course
                { East = p.East + east * distance; North = p.North + north * distance }
    }

/// WGS84. Every leg is a rhumb line, as it is steered and exported.
let globe: Geometry<Position> =
    {
        Leg = Geodesy.rhumb
        Along =
            fun a b ->
                let line = Geodesy.RhumbLine(a, b)
                line.At
        Offset =
            fun p course distance ->
                let struct (point, _) = Geodesy.direct p course distance
                point
    }

/// What a leg runs through.
[<RequireQualifiedAccess>]
type Way =
    | Sea
    /// No weather reaches it, and no lane leaves it.
    | Canal
    | Barred

[<NoEquality; NoComparison>]
type Ocean<'P> =
    {
        Geometry: Geometry<'P>
        /// Judges a whole leg that starts afloat.
        Way: 'P -> 'P -> Way
        /// Whether a ship that goes steadily from a point and time to another meets an area that moves or closes for a
        /// while. None where there is no such area.
        MeetsClosure: ('P -> float<s> -> 'P -> float<s> -> bool) option
        /// None is calm.
        Weather: ('P -> float<s> -> Sample) option
        /// Weather with any of these caveats is kept out of, like a broken limit.
        Shunned: Caveats
    }

/// Calm water with nothing in it, to copy with `with`.
let empty (geometry: Geometry<'P>) : Ocean<'P> =
    {
        Geometry = geometry
        Way = (fun _ _ -> Way.Sea)
        MeetsClosure = None
        Weather = None
        Shunned = Caveats.None
    }

/// The distance of each point of a track from its start.
let distances (geometry: Geometry<'P>) (track: 'P[]) : float<m>[] =
    track |> Array.pairwise |> Array.scan (fun sum (a, b) -> sum + geometry.Length(a, b)) 0.0<m>
