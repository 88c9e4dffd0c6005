/// Takes offsets off a hull.
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.Offsets

open HybridNaval.Core.Facet

/// The port half of a section from keel to deck. Pieces that lie one above another, as a bulb does under a stem, are
/// joined along the centre plane. None if a piece does not reach that plane.
let private outline (slack: float) (section: Section) : Point[] option =
    let centred (p: Point) (q: Point) = { Mesh.crossing p p.Y q q.Y with Y = 0.0<m> }
    let port =
        [|
            for struct (p, q) in section.Segments do
                if p.Y > 0.0<m> || q.Y > 0.0<m> then
                    (if p.Y < 0.0<m> then centred p q else p), (if q.Y < 0.0<m> then centred q p else q)
        |]
    let next = port |> Array.filter (fun (p, _) -> p.Y > 0.0<m>) |> dict
    let follow (p: Point) = if p.Y > 0.0<m> && next.ContainsKey p then Some(next[p], next[p]) else None
    let pieces =
        port
        |> Array.filter (fun (p, _) -> p.Y = 0.0<m>)
        |> Array.sortBy (fun (p, _) -> p.Z)
        |> Array.map (fun (p, q) -> [| p; q; yield! Seq.unfold follow q |> Seq.truncate port.Length |])
    let points = Array.concat pieces
    let whole = Section.area (infinity * 1.0<m>) section
    let held = 2.0 * (if points.Length > 0 then (Polygon.area points).U else 0.0)
    if abs (held - float whole) <= 0.01 * float whole + slack then Some points else None

/// Drops the points that lie within a tolerance of the line through those kept (Douglas and Peucker, 1973).
let rec private thin (tolerance: float) (points: Point[]) : Point[] =
    if points.Length < 3 then
        points
    else
        let a, b = points[0], Array.last points
        let off (i: int) =
            if distance a b > 0.0 then
                2.0 * norm (areaVector a b points[i]) / distance a b
            else
                distance a points[i]
        let worst = [| 1 .. points.Length - 2 |] |> Array.maxBy off
        if off worst <= tolerance then
            [| a; b |]
        else
            Array.append (thin tolerance points[..worst]) (Array.tail (thin tolerance points[worst..]))

/// Port half sections from stern to bow, closer together towards the ends, each from keel to deck.
let take (stations: int) (hull: Hull) : Outcome<Point[][]> =
    let low, high = Mesh.bounds hull.Mesh
    // The area that a section may lose, as a small one does at a tip that lies just off the centre plane.
    let slack = 1e-4 * float ((high.Y - low.Y) * (high.Z - low.Z))
    let at (section: Section) =
        let x = section.Station
        match outline slack section with
        | Some points ->
            Outcome.ok (points |> thin (1e-4 * float (high.Y - low.Y)) |> Array.map (fun p -> { p with X = x }))
        | None ->
            Outcome.badInput
                $"The section at x = {Check.text x} m has a piece off the centre plane or is not symmetric, which offsets cannot describe. Export it as STL."
    Check.between "stations" 3.0 (float Loft.MaxPoints) (float stations)
    |> Outcome.bind (fun () ->
        Numerics.spaced stations 2e-6 (1.0 - 2e-6)
        |> Array.map (Numerics.crowded low.X high.X)
        |> Section.cutAll hull.Mesh
        |> Seq.map at
        |> Outcome.all)
