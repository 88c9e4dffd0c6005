/// Splits polygons into triangles that keep their sense of rotation.
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.Polygon

open HybridNaval.Core.Facet

/// The area vector of a closed outline, which need not be flat.
let area (outline: Point[]) : Vector =
    Seq.fold add zero (seq { for i in 1 .. outline.Length - 2 -> areaVector outline[0] outline[i] outline[i + 1] })

/// Ear clipping, seen along the outline's mean normal. The ear with the shortest cut goes first, so that a deck is
/// closed straight across.
let triangulate (outline: Point[]) : Triangle[] =
    let n = outline.Length
    let up = area outline
    let turn a b c = dot up (areaVector outline[a] outline[b] outline[c])
    let flat = 1e-13 * dot up up
    let next, previous = Array.init n (fun i -> (i + 1) % n), Array.init n (fun i -> (i + n - 1) % n)
    let covers a b c p =
        turn c a p >= -flat
        && turn a b p >= -flat
        && turn b c p >= -flat
        && [ a; b; c ] |> List.forall (fun corner -> distance outline[corner] outline[p] > 0.0)
    // True ears rank before flat corners, and those before the rest, which only a tangled outline needs.
    let rank b =
        let a, c = previous[b], next[b]
        let mutable p = next[c]
        let convex = turn a b c > flat
        while convex && p <> a && not (covers a b c p) do
            p <- next[p]
        let kind =
            if convex && p = a then 0
            elif abs (turn a b c) <= flat then 1
            else 2
        struct (kind, distance outline[a] outline[c], b)
    let ranks = Array.init n rank
    let queue = System.Collections.Generic.SortedSet ranks
    [|
        while queue.Count > 2 do
            let struct (_, _, b) = queue.Min
            let a, c = previous[b], next[b]
            yield { A = a; B = b; C = c }
            queue.Remove ranks[b] |> ignore
            next[a] <- c
            previous[c] <- a
            for i in [ a; c ] do
                queue.Remove ranks[i] |> ignore
                ranks[i] <- rank i
                queue.Add ranks[i] |> ignore
    |]

/// The corners of a face's triangles, three by three. A warped quadrilateral is split in four about its centre, which
/// gives the volume of the bilinear patch; either diagonal would bias it.
let corners (face: Point[]) : Point[] =
    let distinct =
        face
        |> Array.indexed
        |> Array.filter (fun (i, p) -> not (Mesh.same p face[(i + 1) % face.Length]))
        |> Array.map snd
    let isWarped (a: Point) (b: Point) (c: Point) (d: Point) =
        let up, middle = area distinct, centre distinct
        abs (dot up (add (towards a b) (towards c d))) > 1e-9 * norm up ** 1.5
        && [ a, b; b, c; c, d; d, a ] |> List.forall (fun (p, q) -> dot up (areaVector p q middle) >= 0.0)
    match distinct with
    | [| _; _; _ |] -> distinct
    | [| a; b; c; d |] when isWarped a b c d ->
        let middle = centre distinct
        [| a; b; middle; b; c; middle; c; d; middle; d; a; middle |]
    | _ when distinct.Length < 3 -> [||]
    | _ -> triangulate distinct |> Array.collect (fun t -> [| distinct[t.A]; distinct[t.B]; distinct[t.C] |])
