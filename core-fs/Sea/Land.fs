/// Parts of the globe that a ship may not enter: land, shoals and closed areas.
module internal HybridNaval.Core.Land

open System.Collections.Generic
open HybridNaval.Core.LandOutline

/// An indexed part of the globe. Immutable, and safe to use from many threads.
[<Sealed>]
type Region(outline: Outline) =
    member _.Outline: Outline = outline

    member _.Contains(at: Position) : bool = outline.Contains(markOf at)

    /// Whether any of the rhumb line between two positions is inside, or within a clearance.
    member _.Touches(start: Position, finish: Position, clearance: float<m>) : bool =
        outline.Touches(markOf start, markOf finish, float clearance) || outline.Contains(markOf start)

/// Land from shore lines with short edges. Each ring has the land on its right, does not repeat its first point, and
/// may cross the antimeridian or circle the south pole.
let ofShores (rings: Position[][]) : Region = Region(Outline(Array.map (Array.map markOf) rings, true))

/// The ring on the chart, with points added so that its edges stay straight in latitude and longitude. Each edge goes
/// the short way round, and the longitudes run on past 180.
let private densified (ring: Position[]) : Mark[] =
    let marks = ResizeArray()
    let mutable longitude = ring[0].Longitude
    for i in 0 .. ring.Length - 1 do
        let a, b = ring[i], ring[(i + 1) % ring.Length]
        let north, east = b.Latitude - a.Latitude, Geodesy.wrapLongitude (b.Longitude - a.Longitude)
        let steps = ceil (max (abs north) (abs east) / 0.25<deg>)
        for step in 0.0 .. steps - 1.0 do
            marks.Add(
                markOf
                    {
                        Latitude = a.Latitude + step / steps * north
                        Longitude = longitude + step / steps * east
                    }
            )
        longitude <- longitude + east
    marks.ToArray()

/// A polygon: its outer ring, then its holes, in either sense. Edges are straight in latitude and longitude.
let ofPolygon (rings: Position[] list) : Region =
    let wrapped (mark: Mark) = { mark with X = near mark.X 0.0 }
    let marks = rings |> List.mapi (fun i ring -> densified ring |> orient (i > 0) |> Array.map wrapped)
    Region(Outline(Array.ofList marks, true))

/// The most corners that the edge of the shoals may have: ten times the points of the whole coastline.
let private mostCorners: int = 4_000_000

/// The water that a depth grid shows to be shallower than a depth. Each node stands for the cell round it, and what
/// the grid does not cover is left open.
let ofShoals (depths: DepthGrid.Depths) (least: float<m>) : Outcome<Region> =
    let latitudes, longitudes = depths.Grid.Axes
    let rows, columns = latitudes.Length, longitudes.Length
    let isShallow row column =
        row >= 0 && row < rows && column >= 0 && column < columns && depths.IsLess(row * columns + column, least)
    // The sides between shallow and deep cells, each from one corner to the next with the shallow cell on its right.
    let sides = Dictionary<struct (int * int), struct (int * int) list>()
    let add corner next = sides[corner] <- next :: sides.GetValueOrDefault(corner, [])
    for r in 0 .. rows - 1 do
        for c in 0 .. columns - 1 do
            if isShallow r c && sides.Count <= mostCorners then
                if not (isShallow r (c - 1)) then
                    add (struct (r, c)) (struct (r + 1, c))
                if not (isShallow (r + 1) c) then
                    add (struct (r + 1, c)) (struct (r + 1, c + 1))
                if not (isShallow r (c + 1)) then
                    add (struct (r + 1, c + 1)) (struct (r, c + 1))
                if not (isShallow (r - 1) c) then
                    add (struct (r, c + 1)) (struct (r, c))
    let between (axis: float<deg>[]) i = (axis[max 0 (i - 1)] + axis[min i (axis.Length - 1)]) / 2.0
    let ringFrom (start: struct (int * int)) =
        let ring = ResizeArray()
        let mutable corner = start
        while not sides[corner].IsEmpty do
            let struct (row, column) = corner
            ring.Add(Geodesy.position (float (between latitudes row)) (float (between longitudes column)))
            let onwards = sides[corner]
            sides[corner] <- onwards.Tail
            corner <- onwards.Head
        ring.ToArray()
    if sides.Count > mostCorners then
        Outcome.badInput
            $"The shoals of the depth grid have over {mostCorners / 1_000_000} million corners, which is the limit. Use a coarser grid, or a smaller area."
    else
        let rings = Array.ofSeq sides.Keys |> Array.map ringFrom |> Array.filter (fun ring -> ring.Length > 0)
        Outcome.ok (ofShores rings)
