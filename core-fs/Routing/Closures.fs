/// Areas that are closed for a while and may move, tested continuously: in an area's own frame a steady leg is a
/// straight segment.
module HybridNaval.Core.Closures

open HybridNaval.Core.LandOutline
open HybridNaval.Core.Ocean

/// When an area is closed, and how it moves. It stands as drawn until `MovesFrom`.
type Drift =
    {
        From: float<s>
        Until: float<s>
        MovesFrom: float<s>
        Eastward: float<m / s>
        Northward: float<m / s>
    }

    /// Always closed, and still.
    static member Still: Drift =
        {
            From = -infinity * 1.0<s>
            Until = infinity * 1.0<s>
            MovesFrom = 0.0<s>
            Eastward = 0.0<m / s>
            Northward = 0.0<m / s>
        }

    /// How far east and north the area has moved.
    member drift.At(time: float<s>) : Place =
        let elapsed = max 0.0<s> (time - drift.MovesFrom)
        { East = drift.Eastward * elapsed; North = drift.Northward * elapsed }

/// `scale` is chart units per metre.
let private meets
    (outline: Outline)
    (scale: float)
    (drift: Drift)
    (a: Mark)
    (start: float<s>)
    (b: Mark)
    (finish: float<s>)
    =
    let inFrame (time: float<s>) =
        let share, moved = (if finish > start then (time - start) / (finish - start) else 0.0), drift.At time
        {
            X = a.X + share * (b.X - a.X) - scale * float moved.East
            Y = a.Y + share * (b.Y - a.Y) - scale * float moved.North
        }
    let piece (first: float<s>) (last: float<s>) =
        first < last && (outline.Touches(inFrame first, inFrame last, 0.0) || outline.Contains(inFrame first))
    let first, last = max start drift.From, min finish drift.Until
    piece first (min last drift.MovesFrom) || piece (max first drift.MovesFrom) last

let private onPlane (p: Place) : Mark = { X = float p.East; Y = float p.North }

/// The ring a millimetre nearer its centre, so that a ship may touch its edge.
let private planeOutline (ring: Place list) =
    let centre = { East = List.averageBy _.East ring; North = List.averageBy _.North ring }
    let inwards (p: Place) = plane.Along p centre (0.001<m> / plane.Length(p, centre))
    Outline([| [| for p in ring -> onPlane (inwards p) |] |], false)

/// Polygons of land on the plane, for `Ocean.Way`.
let planeLand (polygons: Place list list) : Place -> Place -> Way =
    let outlines = List.map planeOutline polygons
    fun a b ->
        if outlines |> List.exists (fun o -> o.Touches(onPlane a, onPlane b, 0.0)) then
            Way.Barred
        else
            Way.Sea

/// A closed polygon on the plane, for `Ocean.MeetsClosure`.
let onThePlane (polygon: Place list) (drift: Drift) : Place -> float<s> -> Place -> float<s> -> bool =
    let outline = planeOutline polygon
    let west, east = polygon |> List.map _.East |> List.min, polygon |> List.map _.East |> List.max
    fun a start b finish ->
        let isAside = drift.Eastward = 0.0<m / s> && (max a.East b.East <= west || min a.East b.East >= east)
        not isAside && meets outline 1.0 drift (onPlane a) start (onPlane b) finish

/// A closed area of the globe. It keeps its shape on Mercator's chart, and has its speed at the latitude where it starts.
[<NoEquality; NoComparison>]
type internal Closure = { Region: Land.Region; Drift: Drift }

/// Closed areas of the globe, for `Ocean.MeetsClosure`.
let internal onTheGlobe (closures: Closure list) : Position -> float<s> -> Position -> float<s> -> bool =
    let scaled =
        [|
            for closure in closures do
                let ordinates = closure.Region.Outline.Rings[0] |> Array.map _.Y
                closure, degreesPerMetre ((Array.min ordinates + Array.max ordinates) / 2.0)
        |]
    fun start departure finish arrival ->
        let a, b = markOf start, markOf finish
        scaled
        |> Array.exists (fun (closure, scale) ->
            meets closure.Region.Outline scale closure.Drift a departure { b with X = near b.X a.X } arrival)
