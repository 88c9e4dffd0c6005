/// Which faces meet along which edges. Side k of face f has the number 3 f + k.
module internal HybridNaval.Core.Edges

open System
open System.Collections.Generic

/// The sides of a mesh's faces, grouped by the edge that they lie on.
[<Sealed>]
type Table(mesh: Mesh) =
    let corner (face: int) (k: int) =
        let t = mesh.Triangles[face]
        match k % 3 with
        | 0 -> t.A
        | 1 -> t.B
        | _ -> t.C

    let sides = Array.init (3 * mesh.Triangles.Length) id
    let edgeOf = Array.zeroCreate<int> sides.Length

    let starts =
        let key (side: int) =
            let a, b = corner (side / 3) side, corner (side / 3) (side + 1)
            (int64 (min a b) <<< 32) + int64 (max a b)
        let keys = Array.map key sides
        Array.Sort(keys, sides)
        let found = ResizeArray()
        for i in 0 .. keys.Length - 1 do
            if i = 0 || keys[i] <> keys[i - 1] then
                found.Add i
            edgeOf[sides[i]] <- found.Count - 1
        found.Add keys.Length
        found.ToArray()

    let openSides =
        [|
            for side in 0 .. sides.Length - 1 do
                if starts[edgeOf[side] + 1] - starts[edgeOf[side]] = 1 then
                    side
        |]

    member _.Mesh = mesh
    member _.Count = starts.Length - 1
    member _.From(side: int) = corner (side / 3) side
    member _.To(side: int) = corner (side / 3) (side + 1)
    member _.EdgeOf(side: int) = edgeOf[side]
    member _.SidesOn(edge: int) = ArraySegment(sides, starts[edge], starts[edge + 1] - starts[edge])

    /// How many faces meet along a side: 1 at an open edge, 2 in a sound surface.
    member _.Valence(side: int) = starts[edgeOf[side] + 1] - starts[edgeOf[side]]

    /// The other side on an edge of two faces.
    member _.Twin(side: int) = sides[starts[edgeOf[side]]] + sides[starts[edgeOf[side]] + 1] - side

    member _.OpenSides: int[] = openSides

/// The patches that hang together by edges of two faces which `joins` allows, and the faces to reverse so that each
/// patch is wound one way.
let patches (joins: int -> int -> bool) (table: Table) : int[][] * bool[] =
    let count = table.Mesh.Triangles.Length
    let seen, reverse = Array.zeroCreate<bool> count, Array.zeroCreate<bool> count
    let grow (seed: int) =
        let patch = ResizeArray [ seed ]
        let mutable next = 0
        seen[seed] <- true
        while next < patch.Count do
            let face = patch[next]
            next <- next + 1
            for side in 3 * face .. 3 * face + 2 do
                if table.Valence side = 2 then
                    let twin = table.Twin side
                    if not seen[twin / 3] && joins side twin then
                        seen[twin / 3] <- true
                        reverse[twin / 3] <- reverse[face] <> (table.From side = table.From twin)
                        patch.Add(twin / 3)
        patch.ToArray()
    [|
        for face in 0 .. count - 1 do
            if not seen[face] then
                grow face
    |],
    reverse

/// Whether any side of these faces passes a test.
let anySide (test: int -> bool) (faces: int[]) : bool =
    faces |> Array.exists (fun f -> test (3 * f) || test (3 * f + 1) || test (3 * f + 2))

/// The sides that no side runs against, joined into loops that pass no vertex twice. They run as a lid would.
let rims (table: Table) : int[][] =
    let arriving = Dictionary<int, Stack<int>>()
    let unmatched = ResizeArray()
    for edge in 0 .. table.Count - 1 do
        let sides = table.SidesOn edge
        if sides.Count <> 2 || table.From sides[0] = table.From sides[1] then
            let up, down = sides.ToArray() |> Array.partition (fun side -> table.From side < table.To side)
            unmatched.AddRange(if up.Length > down.Length then up[down.Length ..] else down[up.Length ..])
    for side in unmatched do
        arriving.TryAdd(table.To side, Stack()) |> ignore
        arriving[table.To side].Push side
    let loops, path, visited = ResizeArray(), ResizeArray<int>(), Dictionary<int, int>()
    for first in unmatched do
        let mutable vertex = table.To first
        while arriving[vertex].Count > 0 do
            visited[vertex] <- path.Count
            path.Add(arriving[vertex].Pop())
            vertex <- table.From path[path.Count - 1]
            match visited.TryGetValue vertex with
            | true, start ->
                let loop = path.GetRange(start, path.Count - start).ToArray()
                loops.Add loop
                path.RemoveRange(start, loop.Length)
                for side in loop do
                    visited.Remove(table.To side) |> ignore
            | _ -> ()
    loops.ToArray()
