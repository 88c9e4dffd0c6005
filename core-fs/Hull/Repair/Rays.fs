/// Casts rays at a mesh. What they meet depends on neither its winding nor how its faces are joined.
module internal HybridNaval.Core.Rays

open HybridNaval.Core.BoxTree
open HybridNaval.Core.Facet

/// Where a ray meets a face, in lengths of its direction, and whether it comes from the face's front.
[<Struct>]
type Hit = { Along: float; Face: int; Enters: bool }

/// A mesh prepared for rays.
[<Sealed>]
type Tree(mesh: Mesh) =
    let points = mesh.Vertices
    let boxes = ofMesh mesh

    /// Moller and Trumbore (1997).
    let meet (origin: Point) (direction: Vector) (face: int) (hits: ResizeArray<Hit>) =
        let t = mesh.Triangles[face]
        let ab, ac, out = towards points[t.A] points[t.B], towards points[t.A] points[t.C], towards points[t.A] origin
        let p, q = cross direction ac, cross out ab
        let facing = dot ab p
        let u, v, along = dot out p / facing, dot direction q / facing, dot ac q / facing
        if u >= 0.0 && v >= 0.0 && u + v <= 1.0 && along > 0.0 && facing * facing > 1e-24 * dot ab ab * dot ac ac then
            hits.Add { Along = along; Face = face; Enters = facing > 0.0 }

    member _.Mesh = mesh

    /// Every face that a ray meets, nearest first.
    member _.Cast(origin: Point, direction: Vector) : Hit[] =
        let inverse (d: float) = if d = 0.0 then 1e150 else 1.0 / d
        let u, v, w = inverse direction.U, inverse direction.V, inverse direction.W
        let hits = ResizeArray()
        let mutable index = 0
        while index < boxes.Nodes.Length do
            let node = boxes.Nodes[index]
            let a, b = towards origin node.Low, towards origin node.High
            let near =
                greater (lesser (a.U * u) (b.U * u)) (greater (lesser (a.V * v) (b.V * v)) (lesser (a.W * w) (b.W * w)))
            let far =
                lesser
                    (greater (a.U * u) (b.U * u))
                    (lesser (greater (a.V * v) (b.V * v)) (greater (a.W * w) (b.W * w)))
            if near <= far * (1.0 + 1e-12) && far >= 0.0 then
                for i in node.First .. node.Last do
                    meet origin direction boxes.Faces[i] hits
                index <- index + 1
            else
                index <- node.Skip
        hits.Sort(fun a b -> a.Along.CompareTo b.Along)
        hits.ToArray()

    /// Whether a point lies inside the mesh, which must be closed. The ray is skew, so as to miss edges.
    member tree.Holds(point: Point) : bool =
        let hits = tree.Cast(point, { U = 0.137; V = 0.583; W = 0.801 })
        Array.sumBy (fun hit -> if hit.Enters then -1 else 1) hits > 0

let toPort = { zero with V = 1.0 }

/// Starting points, to starboard of a box, for rays to port that are spread evenly over its profile.
let athwartships (count: int) (low: Point, high: Point) : Point[] =
    Array.init count (fun i ->
        let struct (along, up) = spread i
        {
            X = low.X + along * (high.X - low.X)
            Y = 2.0 * low.Y - high.Y
            Z = low.Z + up * (high.Z - low.Z)
        })
