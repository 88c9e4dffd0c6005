/// Builds a closed hull through transverse sections, with straight lines between their points.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Loft

open System
open HybridNaval.Core.Facet

/// The most stations, and the most points in one.
[<Literal>]
let internal MaxPoints: int = 2000

let private inboard (p: Point) = { p with Y = 0.0<m> }
let private closed (half: Point[]) = [| inboard half[0]; yield! half; inboard (Array.last half) |]
let private anticlockwise (ring: Point[]) (outline: Point[]) =
    if (Polygon.area ring).U < 0.0 then Array.rev outline else outline

/// The port half of a contour round both sides, from its lowest point on the centre plane to its highest.
let private portOf (contour: Point[]) : Point[] =
    let ring = anticlockwise contour contour
    let port =
        [|
            for p, q in Array.pairwise (Array.append ring [| ring[0] |]) do
                if p.Y >= 0.0<m> then
                    p
                if p.Y * q.Y < 0.0<m^2> then
                    inboard (Mesh.crossing p p.Y q q.Y)
        |]
    let leaves (i: int) = port[i].Y = 0.0<m> && port[(i + 1) % port.Length].Y > 0.0<m>
    let first = [| 0 .. port.Length - 1 |] |> Array.filter leaves |> Array.minBy (fun i -> port[i].Z)
    let turned = Array.append port[first..] port[.. first - 1]
    turned[.. 1 + Array.findIndexBack (fun (p: Point) -> p.Y > 0.0<m>) turned]

/// A section as a port half from keel to deck. It may be given for either side or both, in either direction.
let private half (section: Point[]) : Outcome<Point[]> =
    let ys = section |> Array.map _.Y
    let port, starboard = Array.max ys, -(Array.min ys)
    let outline =
        if min port starboard > 0.5 * max port starboard then
            portOf section
        else
            let one =
                section |> Array.map (fun p -> { p with Y = max 0.0<m> (if port >= starboard then p.Y else -p.Y) })
            if max port starboard > 0.0<m> then
                anticlockwise (closed one) one
            else
                Array.sortBy _.Z one
    let zs = outline |> Array.map _.Z
    let climb = Array.pairwise zs |> Array.sumBy (fun (a, b) -> abs (b - a))
    let kept, given = 2.0 * (Polygon.area (closed outline)).U, abs (Polygon.area section).U
    let station = $"The section at x = {Check.text section[0].X}"
    outcome {
        if climb > 2.5 * (Array.max zs - Array.min zs) then
            do! Outcome.badInput $"{station} runs up and down. List its points in order along the outline."
        if min port starboard > 0.5 * max port starboard && abs (kept - given) > 0.02 * given then
            do! Outcome.badInput $"{station} is not symmetric. Give one side, or the whole hull as a mesh."
        if min port starboard > 0.05 * max port starboard && min port starboard <= 0.5 * max port starboard then
            do! Outcome.badInput $"{station} has half-breadths of both signs. Give one side, or both in full."
        return outline
    }

/// Which points of two outlines to join: the path that keeps them closest once both are scaled to a unit square.
let private pairs (aft: Point[]) (fore: Point[]) : (int * int) list =
    let scaled (outline: Point[]) =
        let low, high = Mesh.bounds { Vertices = outline; Triangles = [||] }
        outline
        |> Array.map (fun p ->
            { zero with
                V = p.Y / max high.Y 1e-9<m>
                W = (p.Z - low.Z) / max (high.Z - low.Z) 1e-9<m>
            })
    let a, b = scaled aft, scaled fore
    let gap (p: Vector) (q: Vector) = norm (add p (times -1.0 q))
    let cost = Array2D.create a.Length b.Length 0.0
    let via (i: int) (j: int) (h: int, k: int) =
        if h < 0 || k < 0 then
            infinity
        else
            cost[h, k] + (gap a[h] a[i] + gap b[k] b[j]) * (pown (gap a[h] b[k]) 2 + pown (gap a[i] b[j]) 2)
    let best (i: int) (j: int) = [ i - 1, j - 1; i - 1, j; i, j - 1 ] |> List.minBy (via i j)
    for i in 0 .. a.Length - 1 do
        for j in (if i = 0 then 1 else 0) .. b.Length - 1 do
            cost[i, j] <- via i j (best i j)
    let rec back (path: (int * int) list) (i: int, j: int) =
        if i + j = 0 then (0, 0) :: path else back ((i, j) :: path) (best i j)
    back [] (a.Length - 1, b.Length - 1)

/// The faces between two rings. Equal numbers of points are joined in order.
let private strip (inOrder: bool) (aft: Point[], fore: Point[]) : Point[] list =
    let inner (ring: Point[]) = ring[1 .. ring.Length - 2]
    let path =
        if inOrder then
            List.init aft.Length (fun i -> i, i)
        else
            [
                0, 0
                yield! pairs (inner aft) (inner fore) |> List.map (fun (i, j) -> i + 1, j + 1)
                aft.Length - 1, fore.Length - 1
            ]
    [ for (i, j), (h, k) in List.pairwise path -> [| aft[i]; aft[h]; fore[k]; fore[j] |] ]

/// Half sections as rings, closed level to the centre plane. Those of a twin hull, which start and end at one height
/// and off the centre plane, are closed on themselves.
let private rings (halves: Point[][]) : Point[][] =
    let trimmed (outline: Point[]) =
        let isWeb (p: Point) = p.Y = 0.0<m> && p.Z = outline[0].Z
        outline |> Array.filter (isWeb >> not)
    let isApart (outline: Point[]) =
        outline.Length > 2 && outline[0].Z = (Array.last outline).Z && outline |> Array.forall (fun p -> p.Y > 0.0<m>)
    if halves |> Array.forall (trimmed >> isApart) then
        halves |> Array.map trimmed |> Array.map (fun outline -> [| outline[0]; yield! outline; outline[0] |])
    else
        Array.map closed halves

/// The hull through sections in metres, in any order. Two sections at one x make a step. Where `hasDeck` is false the
/// sections stop short of the real deck, and their top is an open edge.
let hull (hasDeck: bool) (sections: Point[][]) : Outcome<Hull> =
    outcome {
        let given = sections |> Array.filter (fun section -> section.Length > 0)
        if (given |> Array.distinctBy (fun section -> section[0].X)).Length < 2 then
            do! Outcome.badInput "It has fewer than two stations. Give sections from stern to bow."
        if
            given.Length > MaxPoints
            || given |> Array.exists (fun s -> s.Length > MaxPoints)
            || Array.sumBy Array.length given > 100 * MaxPoints
        then
            do!
                Outcome.badInput
                    $"It is past the limit of {MaxPoints} stations, {MaxPoints} points in one or {100 * MaxPoints} in all. Thin it out."
        let fromAft = if (Array.head given).[0].X > (Array.last given).[0].X then Array.rev given else given
        let! halves =
            fromAft |> List.ofArray |> List.sortBy (fun section -> section[0].X) |> Seq.map half |> Outcome.all
        let all = rings halves
        let inOrder = all |> Array.forall (fun ring -> ring.Length = all[0].Length)
        let faces = [| Array.rev all[0]; yield! Array.pairwise all |> Seq.collect (strip inOrder); Array.last all |]
        let mesh = faces |> Array.collect Polygon.corners |> ofCorners |> bothSides
        if mesh.Triangles.Length = 0 then
            do! Outcome.badInput "Its sections have no breadth. Check the half-breadths."
        do! CrossCheck.solid mesh
        let top = halves |> Array.map (Array.maxBy (fun p -> p.Z, p.Y))
        return
            {
                Mesh = mesh
                OpenEdge = (if hasDeck then [||] else Array.append top (Array.map mirror top))
                DrawnDraught = None
            }
    }

/// Monotone cubics (Fritsch and Carlson, 1980) through values at rising positions, with `parts` steps in each interval.
let private refine (parts: int) (positions: float<m>[]) (values: float<m>[]) : float<m>[] =
    let xs = Array.map float positions
    let curve = MathNet.Numerics.Interpolation.CubicSpline.InterpolatePchipSorted(xs, Array.map float values)
    Array.init (parts * (xs.Length - 1) + 1) (fun k ->
        let i = k / parts
        if k % parts = 0 then
            values[i]
        else
            let value = curve.Interpolate(xs[i] + (xs[i + 1] - xs[i]) * float (k % parts) / float parts) * 1.0<m>
            max (min values[i] values[i + 1]) (min (max values[i] values[i + 1]) value))

/// The sections of a full table of half-breadths, one row for each station, faired both ways by monotone cubics.
/// Stations and waterlines rise, and there are at least three of each.
let faired (stations: float<m>[]) (waterlines: float<m>[]) (halfBreadths: float<m>[][]) : Point[][] =
    let parts (wanted: int) (positions: float<m>[]) = Math.Clamp(wanted / (positions.Length - 1), 1, 8)
    let along, up = refine (parts 60 stations) stations, refine (parts 30 waterlines) waterlines
    let heights = up waterlines
    halfBreadths
    |> Array.map up
    |> Array.transpose
    |> Array.map along
    |> Array.transpose
    |> Array.map2 (fun x ys -> Array.map2 (fun y z -> { X = x; Y = y; Z = z }) ys heights) (along stations)
