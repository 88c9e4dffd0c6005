namespace HybridNaval.Core

/// x forward, y to port, z up.
[<Struct>]
type Point = { X: float<m>; Y: float<m>; Z: float<m> }

/// Three indices into a mesh's vertices, anticlockwise as seen from the water.
[<Struct>]
type Triangle = { A: int; B: int; C: int }

/// A triangulated surface. Functions never change the arrays.
[<ReferenceEquality>]
type Mesh = { Vertices: Point[]; Triangles: Triangle[] }

/// A ship's watertight envelope: both sides, closed, faces outwards, z = 0 at the baseline.
[<ReferenceEquality>]
type Hull =
    {
        Mesh: Mesh
        /// Points on edges that were open in the file, such as a missing deck. Past them, buoyancy is an assumption.
        OpenEdge: Point[]
        /// The draught at which the file's z = 0 lay, where that was the waterline.
        DrawnDraught: float<m> option
    }

/// Simple operations on meshes.
[<RequireQualifiedAccess>]
module Mesh =
    /// Moves every vertex. A map that mirrors turns the faces inwards.
    let map (move: Point -> Point) (mesh: Mesh) : Mesh = { mesh with Vertices = Array.map move mesh.Vertices }

    /// The lowest and highest corners of the box round the vertices.
    let bounds (mesh: Mesh) : Point * Point =
        let mutable low = mesh.Vertices[0]
        let mutable high = low
        for p in mesh.Vertices do
            low <- { X = min low.X p.X; Y = min low.Y p.Y; Z = min low.Z p.Z }
            high <- { X = max high.X p.X; Y = max high.Y p.Y; Z = max high.Z p.Z }
        low, high

    /// Where the edge from p to q meets a plane, given their signed distances from it.
    let inline internal crossing (p: Point) (fromP: float<m>) (q: Point) (fromQ: float<m>) : Point =
        let t = fromP / (fromP - fromQ)
        { X = p.X + t * (q.X - p.X); Y = p.Y + t * (q.Y - p.Y); Z = p.Z + t * (q.Z - p.Z) }

    let inline internal same (p: Point) (q: Point) : bool = p.X = q.X && p.Y = q.Y && p.Z = q.Z

    /// A corner with its signed distance from a plane.
    [<Struct>]
    type private Corner = { At: Point; Off: float<m> }

    /// Adds the cut across a triangle whose first corner is alone on its side of the plane.
    let private addCut (segments: ResizeArray<struct (Point * Point)>) (lone: Corner) (next: Corner) (last: Corner) =
        let inline meet (below: Corner) (above: Corner) =
            if above.Off = 0.0<m> then above.At else crossing below.At below.Off above.At above.Off
        let isBelow = lone.Off < 0.0<m>
        let p = if isBelow then meet lone last else meet next lone
        let q = if isBelow then meet lone next else meet last lone
        if not (same p q) then
            segments.Add(struct (p, q))

    /// How many of the rising levels are no higher than a height.
    let private rank (levels: float<m>[]) (height: float<m>) : int =
        let mutable low = 0
        let mutable high = levels.Length
        while low < high do
            let middle = (low + high) / 2
            if levels[middle] <= height then low <- middle + 1 else high <- middle
        low

    /// The slices at rising levels of `height`, in one pass over the faces.
    let internal slices (height: Point -> float<m>) (levels: float<m>[]) (mesh: Mesh) : struct (Point * Point)[][] =
        let points, found = mesh.Vertices, Array.init levels.Length (fun _ -> ResizeArray())
        let ranks = Array.zeroCreate<int> points.Length
        for i in 0 .. points.Length - 1 do
            ranks[i] <- rank levels (height points[i])
        for t in mesh.Triangles do
            let ra, rb, rc = ranks[t.A], ranks[t.B], ranks[t.C]
            for k in min ra (min rb rc) .. max ra (max rb rc) - 1 do
                let inline corner (i: int) = { At = points[i]; Off = height points[i] - levels[k] }
                let a, b, c = corner t.A, corner t.B, corner t.C
                if (rb > k) = (rc > k) then addCut found[k] a b c
                elif (ra > k) = (rc > k) then addCut found[k] b c a
                else addCut found[k] c a b
        found |> Array.map _.ToArray()

    /// The segments in which the plane `distance = 0` cuts the surface. Seen from the positive side, the solid lies
    /// to the left of each. A vertex in the plane counts as on the positive side, and shared ends are equal exactly.
    let slice (distance: Point -> float<m>) (mesh: Mesh) : struct (Point * Point)[] =
        (slices distance [| 0.0<m> |] mesh)[0]
