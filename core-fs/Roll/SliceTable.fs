/// The immersed part of a transverse slice of a hull, tabulated over heel and immersion, in SI. The origin is the
/// slice's point on the centreline of the calm waterplane. Y runs to port along the water surface, and D is the depth.
module internal HybridNaval.Core.SliceTable

open System
open System.Runtime.CompilerServices

/// Nodes from -reach to reach, nine times closer in the middle than at the ends.
[<Sealed>]
type Axis(reach: float) =
    let half, slope = 48, 0.2
    let nodes =
        Numerics.spaced (2 * half + 1) -1.0 1.0 |> Array.map (fun u -> reach * u * (slope + (1.0 - slope) * abs u))
    let scale = 4.0 * (1.0 - slope) / reach

    member _.Nodes: float[] = nodes
    member _.Middle: int = half

    /// The interval that holds a value, or the nearest one.
    [<MethodImpl(MethodImplOptions.AggressiveInlining)>]
    member _.Cell(value: float) : int =
        let steps = (sqrt (slope * slope + scale * abs value) - slope) * (float half / (2.0 * (1.0 - slope)))
        let out = if steps < float half then int steps else half - 1
        if value >= 0.0 then half + out else half - 1 - out

/// Integrals over the immersed volume.
[<Struct>]
type Immersed =
    {
        Volume: float
        /// Of D. Times rho g it is the potential energy of the displaced water.
        Depth: float
        /// Of Y.
        Side: float
        /// Of Y D.
        SideDepth: float
    }

/// `Waterline` is the integral of Y over the slice's waterplane.
[<Struct>]
type private Node = { Immersed: Immersed; Waterline: float }

/// Nodes by heel to starboard, then by immersion. A heel to port is the mirror image.
type Table = private { Heels: Axis; Levels: Axis; Nodes: Node[] }

/// Adds the integrals of 1, Z, Y and Y Z by Green's theorem along an edge. Two Gauss points are exact for them.
let inline private addEdge (sums: float[]) (at: int) (weight: float) (y0: float, z0: float) (y1: float, z1: float) =
    let offset, share = 0.5 / sqrt 3.0, weight * (z1 - z0) / 2.0
    let ya, za = y0 + (0.5 - offset) * (y1 - y0), z0 + (0.5 - offset) * (z1 - z0)
    let yb, zb = y0 + (0.5 + offset) * (y1 - y0), z0 + (0.5 + offset) * (z1 - z0)
    sums[4 * at] <- sums[4 * at] + share * (ya + yb)
    sums[4 * at + 1] <- sums[4 * at + 1] + share * (ya * za + yb * zb)
    sums[4 * at + 2] <- sums[4 * at + 2] + share * (ya * ya + yb * yb) / 2.0
    sums[4 * at + 3] <- sums[4 * at + 3] + share * (ya * ya * za + yb * yb * zb) / 2.0

/// Every immersion at one heel. An edge is visited only at the levels that cut it; above them it is a running sum.
let private row (levels: Axis) (length: float) (edges: struct (Point * Point)[]) (heel: float) : Node[] =
    let struct (sin, cos) = Math.SinCos heel
    let heights = levels.Nodes
    let whole, cut = Array.zeroCreate (4 * heights.Length + 4), Array.zeroCreate (4 * heights.Length)
    let waterline = Array.zeroCreate heights.Length
    for struct (p, q) in edges do
        let rising = (q.Y - p.Y) * sin + (q.Z - p.Z) * cos > 0.0<m>
        let low, high, weight =
            (if rising then p else q), (if rising then q else p), (if rising then length else -length)
        let y0, z0 = float (low.Y * cos - low.Z * sin), float (low.Y * sin + low.Z * cos)
        let y1, z1 = float (high.Y * cos - high.Z * sin), float (high.Y * sin + high.Z * cos)
        let mutable i = levels.Cell z0
        while i < heights.Length && heights[i] <= z1 do
            if heights[i] > z0 then
                let y = y0 + (y1 - y0) * (heights[i] - z0) / (z1 - z0)
                addEdge cut i weight (y0, z0) (y, heights[i])
                waterline[i] <- waterline[i] + weight * y * y / 2.0
            i <- i + 1
        addEdge whole i weight (y0, z0) (y1, z1)
    for k in 4 .. whole.Length - 1 do
        whole[k] <- whole[k] + whole[k - 4]
    heights
    |> Array.mapi (fun i height ->
        let sum (k: int) = whole[4 * i + k] + cut[4 * i + k]
        // Upright, the two sides cancel, and rounding must not heel the ship.
        let odd = if heel = 0.0 then 0.0 else 1.0
        {
            Immersed =
                {
                    Volume = sum 0
                    Depth = height * sum 0 - sum 1
                    Side = odd * sum 2
                    SideDepth = odd * (height * sum 2 - sum 3)
                }
            Waterline = odd * waterline[i]
        })

/// The table of a slice of this length, from cuts evenly spaced along it. Each is averaged with its mirror image.
let ofSections (length: float<m>) (sections: Section[]) : Table =
    let edges = sections |> Array.collect _.Segments
    let mirror (p: Point) = { p with Y = -p.Y }
    let both = Array.append edges (edges |> Array.map (fun (struct (p, q)) -> struct (mirror q, mirror p)))
    let radius = edges |> Array.fold (fun r (struct (p, _)) -> max r (Double.Hypot(float p.Y, float p.Z))) 1e-6
    let heels, levels = Axis(Units.toRadians 110.0<deg>), Axis(1.001 * radius)
    let share = float length / float (2 * sections.Length)
    {
        Heels = heels
        Levels = levels
        Nodes = heels.Nodes[heels.Middle ..] |> Array.collect (row levels share both)
    }

/// Hermite's cubic at the fraction t of an interval, from the values and slopes at its ends: its value and slope.
let inline private hermite
    (t: float)
    (width: float, perWidth: float)
    (a: float, slopeA: float)
    (b: float, slopeB: float)
    =
    let mean = (b - a) * perWidth
    let second, third = 3.0 * mean - 2.0 * slopeA - slopeB, slopeA + slopeB - 2.0 * mean
    a + width * t * (slopeA + t * (second + t * third)), slopeA + t * (2.0 * second + 3.0 * t * third)

/// The slice at a heel to the water surface, with its origin this far under it. Volume and Side are the exact
/// derivatives of one bicubic for Depth, so the interpolation neither makes nor loses energy.
let at (table: Table) (heel: float) (immersion: float) : Immersed =
    let heels, levels = table.Heels.Nodes, table.Levels.Nodes
    // These comparisons put NaN at an end of the table.
    let inline within (nodes: float[]) (x: float) =
        if x < nodes[nodes.Length - 1] then
            (if x > nodes[0] then x else nodes[0])
        else
            nodes[nodes.Length - 1]
    let angle, level = within heels (abs heel), within levels immersion
    let j, i = table.Heels.Cell angle, table.Levels.Cell level
    let turn, rise = heels[j + 1] - heels[j], levels[i + 1] - levels[i]
    let perTurn, perRise = 1.0 / turn, 1.0 / rise
    let s, t = (angle - heels[j]) * perTurn, (level - levels[i]) * perRise
    let inline along (first: int) =
        let a = table.Nodes[first]
        let b = table.Nodes[first + 1]
        let depth, volume =
            hermite t (rise, perRise) (a.Immersed.Depth, a.Immersed.Volume) (b.Immersed.Depth, b.Immersed.Volume)
        let side, waterline = hermite t (rise, perRise) (a.Immersed.Side, a.Waterline) (b.Immersed.Side, b.Waterline)
        depth, volume, side, waterline, a.Immersed.SideDepth + t * (b.Immersed.SideDepth - a.Immersed.SideDepth)
    let first = (j - table.Heels.Middle) * levels.Length + i
    let depth0, volume0, side0, waterline0, product0 = along first
    let depth1, volume1, side1, waterline1, product1 = along (first + levels.Length)
    let depth, byHeel = hermite s (turn, perTurn) (depth0, -side0) (depth1, -side1)
    let volume, _ = hermite s (turn, perTurn) (volume0, -waterline0) (volume1, -waterline1)
    let sign, beyond = (if heel < 0.0 then -1.0 else 1.0), immersion - level
    {
        Volume = volume
        Depth = depth + beyond * volume
        Side = -sign * byHeel
        SideDepth = sign * (product0 + s * (product1 - product0) - beyond * byHeel)
    }
