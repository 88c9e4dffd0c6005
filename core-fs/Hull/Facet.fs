/// Vector arithmetic on points and triangles, for building and repairing meshes.
module internal HybridNaval.Core.Facet

open System.Collections.Generic

/// A direction or an area vector, without its unit.
[<Struct>]
type Vector = { U: float; V: float; W: float }

let zero = { U = 0.0; V = 0.0; W = 0.0 }
let inline add (a: Vector) (b: Vector) = { U = a.U + b.U; V = a.V + b.V; W = a.W + b.W }
let inline times (k: float) (a: Vector) = { U = k * a.U; V = k * a.V; W = k * a.W }
let inline towards (p: Point) (q: Point) = { U = float (q.X - p.X); V = float (q.Y - p.Y); W = float (q.Z - p.Z) }
let inline dot (a: Vector) (b: Vector) = a.U * b.U + a.V * b.V + a.W * b.W
let inline cross (a: Vector) (b: Vector) =
    { U = a.V * b.W - a.W * b.V; V = a.W * b.U - a.U * b.W; W = a.U * b.V - a.V * b.U }
let inline norm (a: Vector) = sqrt (dot a a)
let distance (p: Point) (q: Point) = norm (towards p q)

let mirror (p: Point) = { p with Y = 0.0<m> - p.Y }

let centre (points: Point[]) =
    {
        X = Array.averageBy _.X points
        Y = Array.averageBy _.Y points
        Z = Array.averageBy _.Z points
    }

let inline areaVector (a: Point) (b: Point) (c: Point) = times 0.5 (cross (towards a b) (towards a c))
let normal (points: Point[]) (t: Triangle) = areaVector points[t.A] points[t.B] points[t.C]
let reversed (t: Triangle) = { t with B = t.C; C = t.B }
let isProper (t: Triangle) = t.A <> t.B && t.B <> t.C && t.C <> t.A

/// Points are equal where their coordinates are, so 0 and -0 are one.
let private byPlace =
    { new IEqualityComparer<Point> with
        member _.Equals(p, q) = Mesh.same p q
        member _.GetHashCode p =
            let inline bits (x: float<m>) = (float x + 0.0).GetHashCode()
            System.HashCode.Combine(bits p.X, bits p.Y, bits p.Z)
    }

/// The mesh with equal points merged, without the faces that this collapses and without unused points.
let merged (mesh: Mesh) : Mesh =
    let places, points = Dictionary<Point, int> byPlace, ResizeArray()
    let numbers = Array.create mesh.Vertices.Length -1
    let index (vertex: int) =
        if numbers[vertex] < 0 && not (places.TryGetValue(mesh.Vertices[vertex], &numbers[vertex])) then
            numbers[vertex] <- points.Count
            places.Add(mesh.Vertices[vertex], points.Count)
            points.Add mesh.Vertices[vertex]
        numbers[vertex]
    let triangles = ResizeArray mesh.Triangles.Length
    for t in mesh.Triangles do
        let a, b, c = mesh.Vertices[t.A], mesh.Vertices[t.B], mesh.Vertices[t.C]
        if not (Mesh.same a b || Mesh.same b c || Mesh.same c a) then
            triangles.Add { A = index t.A; B = index t.B; C = index t.C }
    { Vertices = points.ToArray(); Triangles = triangles.ToArray() }

/// The mesh of a list of triangles, given by their corners.
let ofCorners (corners: Point[]) : Mesh =
    merged
        {
            Vertices = corners
            Triangles = Array.init (corners.Length / 3) (fun i -> { A = 3 * i; B = 3 * i + 1; C = 3 * i + 2 })
        }

/// A half with its mirror image. Faces in the centre plane go, as they would lie inside.
let bothSides (half: Mesh) : Mesh =
    let n = half.Vertices.Length
    let onCentre (i: int) = half.Vertices[i].Y = 0.0<m>
    let faces = half.Triangles |> Array.filter (fun t -> not (onCentre t.A && onCentre t.B && onCentre t.C))
    merged
        {
            Vertices = Array.append half.Vertices (Array.map mirror half.Vertices)
            Triangles = Array.append faces (faces |> Array.map (fun t -> { A = t.A + n; B = t.C + n; C = t.B + n }))
        }

/// The longest side of the box round a mesh: the yardstick of every tolerance, wherever the origin lies.
let size (mesh: Mesh) : float =
    let low, high = Mesh.bounds mesh
    float (max (high.X - low.X) (max (high.Y - low.Y) (high.Z - low.Z)))

let area (mesh: Mesh) (face: int) : float = norm (normal mesh.Vertices mesh.Triangles[face])
let surface (mesh: Mesh) : float = mesh.Triangles |> Array.sumBy (fun t -> norm (normal mesh.Vertices t))

let moved (p: Point) (by: Vector) = { X = p.X + by.U * 1.0<m>; Y = p.Y + by.V * 1.0<m>; Z = p.Z + by.W * 1.0<m> }

/// The mesh of the faces whose index passes a test.
let keep (test: int -> bool) (mesh: Mesh) : Mesh =
    { mesh with
        Triangles =
            [|
                for i in 0 .. mesh.Triangles.Length - 1 do
                    if test i then
                        mesh.Triangles[i]
            |]
    }

/// The part of a mesh where `beyond` is not positive, left open along the cut. `onto` puts a point in that plane.
let clip (beyond: Point -> float<m>) (onto: Point -> Point) (mesh: Mesh) : Mesh =
    let corners = ResizeArray()
    for t in mesh.Triangles do
        let a, b, c = mesh.Vertices[t.A], mesh.Vertices[t.B], mesh.Vertices[t.C]
        let outline =
            [|
                for p, q in [| a, b; b, c; c, a |] do
                    let inner, outer = if beyond p < beyond q then p, q else q, p
                    if beyond p <= 0.0<m> then
                        p
                    if beyond inner < 0.0<m> && beyond outer > 0.0<m> then
                        onto (Mesh.crossing inner (beyond inner) outer (beyond outer))
            |]
        if outline |> Array.exists (fun p -> beyond p < 0.0<m>) then
            for i in 1 .. outline.Length - 2 do
                corners.AddRange [| outline[0]; outline[i]; outline[i + 1] |]
    ofCorners (corners.ToArray())

/// A place, for a message.
let place (p: Point) : string =
    let text (x: float<m>) = Check.text (System.Math.Round(float x, 3))
    $"x = {text p.X}, y = {text p.Y}, z = {text p.Z}"

/// The i-th point of Roberts's evenly spread sequence in the unit square.
let spread (i: int) : struct (float * float) =
    struct ((0.5 + 0.7548776662466927 * float (i + 1)) % 1.0, (0.5 + 0.5698402909980532 * float (i + 1)) % 1.0)

/// The volume of the cones from one of a surface's vertices to its faces: what it holds, if it is closed.
let volume (mesh: Mesh) : float =
    let points, apex = mesh.Vertices, mesh.Vertices[mesh.Triangles[0].A]
    mesh.Triangles |> Array.sumBy (fun t -> dot (towards apex points[t.A]) (normal points t) / 3.0)
