/// A bounding-volume hierarchy over a mesh's faces, so that a ray or a plane visits only those near it.
module internal HybridNaval.Core.BoxTree

open System.Numerics

/// A box round faces First to Last of the tree's order. A branch has no faces of its own, and its two children follow
/// it. Skip is the node after all that it holds.
[<Struct>]
type Node = { Low: Point; High: Point; First: int; Last: int; Skip: int }

/// The nodes, root first, and the faces in the order to which they refer.
[<ReferenceEquality>]
type Tree = { Nodes: Node[]; Faces: int[] }

// Coordinates are finite, so these spare the test for NaN in `min` and `max`.
let inline lesser (a: float<'U>) (b: float<'U>) : float<'U> = if a < b then a else b
let inline greater (a: float<'U>) (b: float<'U>) : float<'U> = if a > b then a else b
let inline private lowest (p: Point) (q: Point) = { X = lesser p.X q.X; Y = lesser p.Y q.Y; Z = lesser p.Z q.Z }
let inline private highest (p: Point) (q: Point) = { X = greater p.X q.X; Y = greater p.Y q.Y; Z = greater p.Z q.Z }

/// Puts first the faces whose centres lie before the middle of their widest spread, and says where the others start.
let private split (centres: Vector4[]) (faces: int[]) (first: int) (last: int) : int =
    let mutable low = centres[first]
    let mutable high = low
    for i in first..last do
        low <- Vector4.MinNative(low, centres[i])
        high <- Vector4.MaxNative(high, centres[i])
    let d = high - low
    let axis =
        if d.X >= d.Y && d.X >= d.Z then Vector4.UnitX
        elif d.Y >= d.Z then Vector4.UnitY
        else Vector4.UnitZ
    let middle = Vector4.Dot(axis, low + high) / 2.0f
    let mutable next = first
    for i in first..last do
        let centre, face = centres[i], faces[i]
        if Vector4.Dot(axis, centre) < middle then
            centres[i] <- centres[next]
            centres[next] <- centre
            faces[i] <- faces[next]
            faces[next] <- face
            next <- next + 1
    if next = first || next > last then (first + last + 1) / 2 else next

let private leaf (mesh: Mesh) (faces: int[]) (first: int) (last: int) (skip: int) : Node =
    let points = mesh.Vertices
    let mutable low = points[mesh.Triangles[faces[first]].A]
    let mutable high = low
    for i in first..last do
        let t = mesh.Triangles[faces[i]]
        let a, b, c = points[t.A], points[t.B], points[t.C]
        low <- lowest (lowest low a) (lowest b c)
        high <- highest (highest high a) (highest b c)
    { Low = low; High = high; First = first; Last = last; Skip = skip }

let ofMesh (mesh: Mesh) : Tree =
    let count, points = mesh.Triangles.Length, mesh.Vertices
    // The centres only decide the order, for which single precision is enough.
    let centres, faces = Array.zeroCreate<Vector4> count, Array.zeroCreate<int> count
    for face in 0 .. count - 1 do
        let t = mesh.Triangles[face]
        let a, b, c = points[t.A], points[t.B], points[t.C]
        centres[face] <- Vector4(float32 (a.X + b.X + c.X), float32 (a.Y + b.Y + c.Y), float32 (a.Z + b.Z + c.Z), 0.0f)
        faces[face] <- face
    let nodes = ResizeArray<Node>()
    let rec build (depth: int) (first: int) (last: int) =
        let index = nodes.Count
        if last - first < 12 || depth = 60 then
            nodes.Add(leaf mesh faces first last (index + 1))
        else
            nodes.Add Unchecked.defaultof<Node>
            let second = split centres faces first last
            build (depth + 1) first (second - 1)
            build (depth + 1) second last
            let one = nodes[index + 1]
            let other = nodes[one.Skip]
            nodes[index] <-
                {
                    Low = lowest one.Low other.Low
                    High = highest one.High other.High
                    First = first
                    Last = first - 1
                    Skip = nodes.Count
                }
    if count > 0 then
        build 0 0 (count - 1)
    { Nodes = nodes.ToArray(); Faces = faces }
