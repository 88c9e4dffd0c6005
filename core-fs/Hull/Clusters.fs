/// The integrals of `Hydrostatics.at` for a hull that is floated many times. Each box of a tree holds the moments of its
/// faces, so a box that is wholly wet counts in one step, and only faces near the waterline are clipped.
module internal HybridNaval.Core.Clusters

open HybridNaval.Core.Facet

/// Over a box's faces, the integrals of 1, x, y, z, xx, yy, zz, xy, xz and yz times each of the normal's three
/// components, and then the area.
[<Literal>]
let private Width = 31

/// A mesh with the moments of each node of its tree, about its first vertex.
[<ReferenceEquality>]
type Clustered = { Mesh: Mesh; Tree: BoxTree.Tree; Moments: float[] }

/// The mean over a triangle of a product of two coordinates, from its corners and their sum.
let inline private mean (sum: Vector) (a: Vector) (b: Vector) (c: Vector) ([<InlineIfLambda>] f: Vector -> float) =
    (f sum + f a + f b + f c) * (1.0 / 12.0)

let private addFace (moments: float[]) (at: int) (mesh: Mesh) (t: Triangle) : unit =
    let points = mesh.Vertices
    let a, b, c = towards points[0] points[t.A], towards points[0] points[t.B], towards points[0] points[t.C]
    let n, s = normal points t, add a (add b c)
    let inline put (k: int) (value: float) =
        let i = at + 3 * k
        moments[i] <- moments[i] + value * n.U
        moments[i + 1] <- moments[i + 1] + value * n.V
        moments[i + 2] <- moments[i + 2] + value * n.W
    put 0 1.0
    put 1 (s.U / 3.0)
    put 2 (s.V / 3.0)
    put 3 (s.W / 3.0)
    put 4 (mean s a b c (fun p -> p.U * p.U))
    put 5 (mean s a b c (fun p -> p.V * p.V))
    put 6 (mean s a b c (fun p -> p.W * p.W))
    put 7 (mean s a b c (fun p -> p.U * p.V))
    put 8 (mean s a b c (fun p -> p.U * p.W))
    put 9 (mean s a b c (fun p -> p.V * p.W))
    moments[at + Width - 1] <- moments[at + Width - 1] + norm n

let inline private addNode (source: float[]) (node: int) (target: float[]) (at: int) : unit =
    for k in 0 .. Width - 1 do
        target[at + k] <- target[at + k] + source[Width * node + k]

let ofMesh (mesh: Mesh) : Clustered =
    let tree = BoxTree.ofMesh mesh
    let moments = Array.zeroCreate<float>(Width * tree.Nodes.Length)
    for index in tree.Nodes.Length - 1 .. -1 .. 0 do
        let node = tree.Nodes[index]
        for i in node.First .. node.Last do
            addFace moments (Width * index) mesh mesh.Triangles[tree.Faces[i]]
        if node.Last < node.First then
            addNode moments (index + 1) moments (Width * index)
            addNode moments tree.Nodes[index + 1].Skip moments (Width * index)
    { Mesh = mesh; Tree = tree; Moments = moments }

/// Turns the moments of wet faces into the earth's axes x, y and z, in which their origin lies at `height`.
let private addWet (sums: Hydrostatics.Sums) (x: Vector, y: Vector, z: Vector) (height: float) (wet: float[]) : unit =
    let flux (k: int) = z.U * wet[3 * k] + z.V * wet[3 * k + 1] + z.W * wet[3 * k + 2]
    let first (a: Vector) = a.U * flux 1 + a.V * flux 2 + a.W * flux 3
    let second (a: Vector) (b: Vector) =
        let squares = a.U * b.U * flux 4 + a.V * b.V * flux 5 + a.W * b.W * flux 6
        squares
        + (a.U * b.V + a.V * b.U) * flux 7
        + (a.U * b.W + a.W * b.U) * flux 8
        + (a.V * b.W + a.W * b.V) * flux 9
    let volume = first z + height * flux 0
    sums.Volume <- sums.Volume + volume * 1.0<m^3>
    sums.VolumeX <- sums.VolumeX + (second x z + height * first x) * 1.0<m^4>
    sums.VolumeY <- sums.VolumeY + (second y z + height * first y) * 1.0<m^4>
    sums.VolumeZ <- sums.VolumeZ + (second z z + height * (first z + volume)) * 0.5<m^4>
    sums.Area <- sums.Area - flux 0 * 1.0<m^2>
    sums.AreaX <- sums.AreaX - first x * 1.0<m^3>
    sums.AreaY <- sums.AreaY - first y * 1.0<m^3>
    sums.AreaXX <- sums.AreaXX - second x x * 1.0<m^4>
    sums.AreaYY <- sums.AreaYY - second y y * 1.0<m^4>
    sums.Wetted <- sums.Wetted + wet[Width - 1] * 1.0<m^2>

/// The earth's axes as directions in the hull's.
let private earthAxes (attitude: Attitude) : Vector * Vector * Vector =
    let origin = { X = 0.0<m>; Y = 0.0<m>; Z = 0.0<m> }
    let inHull (earth: Point) = towards origin (Attitude.toHull attitude earth)
    inHull { origin with X = 1.0<m> }, inHull { origin with Y = 1.0<m> }, inHull { origin with Z = 1.0<m> }

/// What `Hydrostatics.at` gives, but for rounding.
let at (hull: Clustered) (attitude: Attitude) : Hydrostatics =
    let points, nodes, (x, y, z) = hull.Mesh.Vertices, hull.Tree.Nodes, earthAxes attitude
    let pivot = points[0]
    let origin = Attitude.toEarth attitude pivot
    let level = float attitude.Level
    // Heights are taken from the hull's origin, so that a deck which lies exactly in the water stays dry.
    let inline heightOf (p: Point) = z.U * float p.X + z.V * float p.Y + z.W * float p.Z - level
    let inline placed (p: Point) =
        let r = towards pivot p
        { X = dot x r * 1.0<m>; Y = dot y r * 1.0<m>; Z = heightOf p * 1.0<m> }
    let spread, margin = { U = abs z.U; V = abs z.V; W = abs z.W }, 1e-9 * distance nodes[0].Low nodes[0].High
    let sums, wet = Hydrostatics.Sums(), Array.zeroCreate<float> Width
    let mutable index = 0
    while index < nodes.Length do
        let node = &nodes[index]
        let middle, reach = heightOf node.Low + heightOf node.High, dot spread (towards node.Low node.High) + margin
        if middle > reach then
            index <- node.Skip
        elif middle < -reach then
            addNode hull.Moments index wet 0
            index <- node.Skip
        else
            for i in node.First .. node.Last do
                let t = hull.Mesh.Triangles[hull.Tree.Faces[i]]
                sums.AddClipped(placed points[t.A], placed points[t.B], placed points[t.C])
            index <- index + 1
    addWet sums (x, y, z) (heightOf pivot) wet
    sums.ToHydrostatics(attitude, { origin with Z = attitude.Level })
