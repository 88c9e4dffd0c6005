/// A mesh light enough to draw. It is for pictures only.
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.Sketch

open System.Collections.Generic

/// Merges the vertices in each cell of a grid into their mean.
let private clustered (cells: float) (mesh: Mesh) : Mesh =
    let low, high = Mesh.bounds mesh
    let cell (value: float<m>) (low: float<m>) (high: float<m>) (count: float) =
        int (count * (value - low) / (high - low))
    let numbers, members = Dictionary(), ResizeArray<ResizeArray<Point>>()
    let merge (p: Point) =
        let key = struct (cell p.X low.X high.X (3.0 * cells), cell p.Y low.Y high.Y cells, cell p.Z low.Z high.Z cells)
        if numbers.TryAdd(key, members.Count) then
            members.Add(ResizeArray())
        members[numbers[key]].Add p
        numbers[key]
    let merged = Array.map merge mesh.Vertices
    {
        Vertices =
            [| for ps in members -> { X = Seq.averageBy _.X ps; Y = Seq.averageBy _.Y ps; Z = Seq.averageBy _.Z ps } |]
        Triangles =
            mesh.Triangles
            |> Array.map (fun t -> { A = merged[t.A]; B = merged[t.B]; C = merged[t.C] })
            |> Array.filter (fun t -> t.A <> t.B && t.B <> t.C && t.C <> t.A)
    }

/// The mesh itself, or a coarser one if it has more than 30,000 triangles.
let ofMesh (mesh: Mesh) : Mesh = if mesh.Triangles.Length <= 30_000 then mesh else clustered 40.0 mesh
