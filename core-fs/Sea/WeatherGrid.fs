/// Grids of latitude and longitude, and the cell that holds a position.
module HybridNaval.Core.WeatherGrid

open System

/// A box on the globe. It runs eastwards from West to East, so across the antimeridian East is above 180.
type Area =
    {
        South: float<deg>
        North: float<deg>
        West: float<deg>
        East: float<deg>
    }

    static member World: Area = { South = -90.0<deg>; North = 90.0<deg>; West = -180.0<deg>; East = 180.0<deg> }

    member area.Contains(at: Position) : bool =
        at.Latitude >= area.South
        && at.Latitude <= area.North
        && Direction.wrap (at.Longitude - area.West) <= area.East - area.West

/// Rising coordinates, even or not, with a table of buckets that finds an interval in constant time.
[<Sealed>]
type internal Axis(points: float[]) =
    let first, last = points[0], points[points.Length - 1]
    let lastInterval = max 0 (points.Length - 2)
    let scale = if last > first then float (4 * points.Length) / (last - first) else 0.0
    let inverse =
        Array.init (lastInterval + 1) (fun i -> if last > first then 1.0 / (points[i + 1] - points[i]) else 0.0)

    let buckets =
        Array.init (4 * points.Length + 1) (fun bucket ->
            if last > first then
                let struct (i, _) = Numerics.locate points (first + float bucket / scale)
                i
            else
                0)

    member _.Points: float[] = points
    member _.First: float = first
    member _.Last: float = last

    /// The interval that holds x and the fraction along it. Past an end it is that end.
    member _.Locate(x: float) : struct (int * float) =
        let x =
            if x < first then first
            elif x > last then last
            else x
        let mutable i = buckets[int ((x - first) * scale)]
        while i < lastInterval && x > points[i + 1] do
            i <- i + 1
        struct (i, (x - points[i]) * inverse[i])

/// The four nodes round a position, by their numbers, and how far across the cell it lies.
[<Struct>]
type internal Cell =
    {
        SouthWest: int
        SouthEast: int
        NorthWest: int
        NorthEast: int
        East: float
        North: float
    }

/// Files store coordinates in single precision, so a position this many degrees off the edge is on it.
[<Literal>]
let private Edge = 1e-3

/// Whether rising longitudes go right round, so that the last column is the neighbour of the first.
let private circlesGlobe (longitudes: float<deg>[]) : bool =
    let span = longitudes[longitudes.Length - 1] - longitudes[0]
    longitudes.Length > 2 && 360.0<deg> - span < 1.5 * span / float (longitudes.Length - 1)

/// Nodes in rows from south to north, each from west to east. Longitudes keep rising past 180 or 360.
[<Sealed>]
type Grid private (latitudes: float<deg>[], longitudes: float<deg>[]) =
    let columns = longitudes.Length
    let wraps = circlesGlobe longitudes && longitudes[columns - 1] < longitudes[0] + 360.0<deg>
    let rowAxis = Axis(Array.map float latitudes)
    let columnAxis =
        Axis
            [|
                yield! Array.map float longitudes
                if wraps then
                    yield float longitudes[0] + 360.0
            |]
    let westEdge = columnAxis.First - (if wraps then 0.0 else Edge)
    let meanStep (axis: Axis) = (axis.Last - axis.First) / float (max 1 (axis.Points.Length - 1)) * 1.0<deg>

    /// The longitude in the turn that starts at the western edge.
    let unwrap (longitude: float<deg>) = float longitude - 360.0 * floor ((float longitude - westEdge) * (1.0 / 360.0))

    static member Create(latitudes: float<deg>[], longitudes: float<deg>[]) : Outcome<Grid> =
        let rises (xs: float<deg>[]) =
            xs.Length > 0
            && xs |> Array.forall (float >> Double.IsFinite)
            && xs |> Seq.pairwise |> Seq.forall (fun (a, b) -> b - a > 1e-9<deg>)
        if not (rises latitudes && latitudes[0] > -90.01<deg> && Array.last latitudes < 90.01<deg>) then
            Outcome.badInput "A grid's latitudes must rise steadily, between -90 and 90."
        elif not (rises longitudes && Array.last longitudes - longitudes[0] < 360.01<deg>) then
            Outcome.badInput "A grid's longitudes must rise steadily, over no more than 360 degrees."
        else
            Outcome.ok (Grid(Array.copy latitudes, Array.copy longitudes))

    member _.Nodes: int = latitudes.Length * columns

    /// The mean distance between rows.
    member _.LatitudeStep: float<deg> = meanStep rowAxis

    /// The mean distance between columns.
    member _.LongitudeStep: float<deg> = meanStep columnAxis

    member _.Area: Area =
        let west = Geodesy.wrapLongitude longitudes[0]
        {
            South = latitudes[0]
            North = Array.last latitudes
            West = west
            East = west + (columnAxis.Last - columnAxis.First) * 1.0<deg>
        }

    member _.PositionOf(node: int) : Position =
        {
            Latitude = latitudes[node / columns]
            Longitude = Geodesy.wrapLongitude longitudes[node % columns]
        }

    member _.Contains(at: Position) : bool =
        float at.Latitude >= rowAxis.First - Edge
        && float at.Latitude <= rowAxis.Last + Edge
        && unwrap at.Longitude <= columnAxis.Last + Edge

    member internal _.Axes: float<deg>[] * float<deg>[] = latitudes, longitudes

    /// The cell of a position that the grid contains.
    member internal _.CellOf(at: Position) : Cell =
        let struct (row, north) = rowAxis.Locate(float at.Latitude)
        let struct (west, east) = columnAxis.Locate(unwrap at.Longitude)
        let next = if west + 1 < columns then west + 1 else 0
        let lower = row * columns
        let upper = if latitudes.Length > 1 then lower + columns else lower
        {
            SouthWest = lower + west
            SouthEast = lower + next
            NorthWest = upper + west
            NorthEast = upper + next
            East = east
            North = north
        }

    /// The node nearest to a position that the grid contains.
    member grid.NodeAt(at: Position) : int =
        let cell = grid.CellOf at
        if cell.North < 0.5 then (if cell.East < 0.5 then cell.SouthWest else cell.SouthEast)
        elif cell.East < 0.5 then cell.NorthWest
        else cell.NorthEast

    /// The position of a node that is within the rounding of coordinates, or else the position itself.
    member internal grid.Snap(at: Position) : Position =
        let node = grid.PositionOf(grid.NodeAt at)
        let off = max (abs (node.Latitude - at.Latitude)) (abs (Geodesy.wrapLongitude (node.Longitude - at.Longitude)))
        if float off <= Edge then node else at

    /// The nearest node that has a value and lies within an arc of the position, or -1. Each node has `width` numbers.
    member internal grid.Nearest(values: float32[], width: int, at: Position, reach: float<deg>) : int =
        let struct (row, _) = rowAxis.Locate(float at.Latitude)
        let longitude = unwrap at.Longitude
        let struct (column, _) = columnAxis.Locate longitude
        let shrink = max 0.05 (Angle.cos at.Latitude)
        let count (step: float<deg>) (most: int) = int (min (float most) (reach / max step 1e-9<deg> + 1.0))
        let rows, across = count grid.LatitudeStep latitudes.Length, count (shrink * grid.LongitudeStep) columns
        let mutable nearest = -1
        let mutable least = float reach * float reach
        for r in max 0 (row - rows) .. min (latitudes.Length - 1) (row + rows) do
            let north = float (latitudes[r] - at.Latitude)
            if north * north <= least then
                for c in column - across .. column + across do
                    let turn =
                        if not wraps then 0
                        elif c < 0 then -1
                        elif c >= columns then 1
                        else 0
                    let k = c - turn * columns
                    if k >= 0 && k < columns && not (Single.IsNaN values[(r * columns + k) * width]) then
                        let east = shrink * (float longitudes[k] + 360.0 * float turn - longitude)
                        if north * north + east * east <= least then
                            least <- north * north + east * east
                            nearest <- r * columns + k
        nearest
