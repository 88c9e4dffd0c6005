/// Joins faces that ought to share their edges.
module internal HybridNaval.Core.Seams

open System
open System.Collections.Generic
open HybridNaval.Core.Facet

/// Keeps one of the faces that have the same three vertices, in whatever order.
let distinct (mesh: Mesh) : Mesh =
    let seen = HashSet<struct (int * int * int)>(mesh.Triangles.Length)
    let isNew (t: Triangle) =
        let low, high = min t.A (min t.B t.C), max t.A (max t.B t.C)
        seen.Add(struct (low, t.A + t.B + t.C - low - high, high))
    { mesh with Triangles = Array.filter isNew mesh.Triangles }

let private openVertices (table: Edges.Table) =
    table.OpenSides |> Array.collect (fun side -> [| table.From side; table.To side |]) |> Array.distinct

/// Merges each vertex of an open edge with the nearest other vertex within a tolerance.
let private weld (tolerance: float) (table: Edges.Table) : Mesh =
    let points, loose = table.Mesh.Vertices, openVertices table
    // Cells are twice the tolerance wide, so that the eight round the nearest cell corner hold all candidates.
    let cell (vertex: int) (u: float) (v: float) (w: float) =
        let at = times (0.5 / tolerance) (towards points[0] points[vertex])
        struct (int (floor (at.U + u)), int (floor (at.V + v)), int (floor (at.W + w)))
    let cells = Dictionary<struct (int * int * int), int list>()
    let settle (vertex: int) =
        let home = cell vertex 0.0 0.0 0.0
        cells[home] <- vertex :: cells.GetValueOrDefault(home, [])
    let isLoose = HashSet loose
    for vertex in 0 .. points.Length - 1 do
        if not (isLoose.Contains vertex) then
            settle vertex
    let target = Array.init points.Length id
    for vertex in loose do
        let mutable nearest = tolerance
        for k in 0..7 do
            let beside = cell vertex (float (k % 2) - 0.5) (float (k / 2 % 2) - 0.5) (float (k / 4) - 0.5)
            for other in cells.GetValueOrDefault(beside, []) do
                if distance points[vertex] points[other] < nearest then
                    nearest <- distance points[vertex] points[other]
                    target[vertex] <- other
        if target[vertex] = vertex then
            settle vertex
    let renumber (t: Triangle) = { A = target[t.A]; B = target[t.B]; C = target[t.C] }
    { table.Mesh with
        Triangles = table.Mesh.Triangles |> Array.map renumber |> Array.filter isProper
    }

/// For each vertex of an open edge, the nearest other open edge that passes within the tolerance, and how far along.
let private junctions (tolerance: float) (table: Edges.Table) =
    let points = table.Mesh.Vertices
    let vertices = openVertices table |> Array.sortBy (fun v -> points[v].X)
    let xs = vertices |> Array.map (fun v -> float points[v].X)
    let nearest = Dictionary<int, struct (float * int * float)>()
    for side in table.OpenSides do
        let p, q, face = points[table.From side], points[table.To side], table.Mesh.Triangles[side / 3]
        let edge = towards p q
        let reach = min tolerance (0.1 * norm edge)
        let start = Array.BinarySearch(xs, float (min p.X q.X) - reach)
        let mutable i = if start < 0 then ~~~start else start
        while i < xs.Length && xs[i] <= float (max p.X q.X) + reach do
            let v = vertices[i]
            let along = dot edge (towards p points[v]) / dot edge edge
            let gap = distance (moved p (times along edge)) points[v]
            let struct (best, _, _) =
                if gap < reach then
                    nearest.GetValueOrDefault(v, struct (reach, 0, 0.0))
                else
                    struct (0.0, 0, 0.0)
            if gap < best && gap < min along (1.0 - along) * norm edge && v <> face.A && v <> face.B && v <> face.C then
                nearest[v] <- struct (gap, side, along)
            i <- i + 1
    [| for KeyValue(vertex, struct (_, side, along)) in nearest -> side, along, vertex |]

/// Splits open edges at the vertices that lie on or beside them, which zips up patches that were meshed apart.
let private zip (tolerance: float) (table: Edges.Table) : Mesh =
    let splits =
        junctions tolerance table
        |> Array.groupBy (fun (side, _, _) -> side)
        |> Array.map (fun (side, found) -> side, found |> Array.sort |> Array.map (fun (_, _, vertex) -> vertex))
        |> dict
    let splitSide (faces: Triangle list) (side: int) =
        match splits.TryGetValue side with
        | false, _ -> faces
        | true, between ->
            let a, b = table.From side, table.To side
            let holds (t: Triangle) = (t.A, t.B) = (a, b) || (t.B, t.C) = (a, b) || (t.C, t.A) = (a, b)
            let fan (t: Triangle) =
                [
                    for p, q in Array.pairwise [| a; yield! between; b |] ->
                        { A = p; B = q; C = t.A + t.B + t.C - a - b }
                ]
            faces |> List.collect (fun t -> if holds t then fan t else [ t ])
    let split (face: int) (t: Triangle) = List.fold splitSide [ t ] [ 3 * face .. 3 * face + 2 ]
    if splits.Count = 0 then
        table.Mesh
    else
        { table.Mesh with
            Triangles = table.Mesh.Triangles |> Seq.mapi split |> Seq.concat |> Seq.filter isProper |> Array.ofSeq
        }

/// More open edges than this are not zipped, as the search would take minutes.
let private mostOpenEdges = 200_000

/// Closes cracks up to a thousandth of the hull's length, the narrowest first.
let close (table: Edges.Table) : Edges.Table =
    let length = size table.Mesh
    let zipFew tolerance (t: Edges.Table) = if t.OpenSides.Length > mostOpenEdges then t.Mesh else zip tolerance t
    let apply (current: Edges.Table) (step, share: float) =
        let next = if current.OpenSides.Length = 0 then current.Mesh else step (share * length) current
        if next = current.Mesh || ReadOnlySpan(next.Triangles).SequenceEqual(ReadOnlySpan current.Mesh.Triangles) then
            current
        else
            Edges.Table(distinct (merged next))
    List.fold apply table [ weld, 2e-6; weld, 2e-5; zipFew, 2e-6; weld, 2e-4; zipFew, 1e-3 ]
