/// A fair hull from main dimensions, for the concept stage. Every waterline is y = b(z) (1 - u^n)^q, where b(z) is the
/// midship section and u runs from midships to the stem or stern. Waterlines grow finer towards the keel and fuller
/// towards the deck; three fullness parameters are solved for on the mesh itself. See docs/generated-hull.md.
[<RequireQualifiedAccess>]
module HybridNaval.Core.GeneratedHull

open System
open MathNet.Numerics.LinearAlgebra
open MathNet.Numerics.RootFinding

/// What the form must have. The coefficients are on Lpp.
type Target =
    {
        Lpp: float<m>
        /// Where it exceeds Lpp, the waterline reaches aft of the aft perpendicular.
        Lwl: float<m>
        Breadth: float<m>
        Draught: float<m>
        Depth: float<m>
        BlockCoefficient: float
        MidshipCoefficient: float
        WaterplaneCoefficient: float
        /// The centre of buoyancy forward of midships, as a fraction of Lpp.
        LcbFraction: float
    }

/// The features that main dimensions leave free.
type Style =
    {
        /// How many times faster the waterlines grow fine towards the keel aft than forward. It sets the LCF.
        SternVee: float
        /// The stem's overhang at the deck, as a fraction of Lpp.
        StemRake: float
        /// The stern's greatest overhang, as a fraction of Lpp.
        SternOverhang: float
        /// The transom's breadth at the deck, as a fraction of the ship's.
        Transom: float
        /// The fullness parameter that the bow gains at the deck, beyond the flare that it has at the waterline.
        BowFlare: float
    }

    /// A single-screw merchant ship without a bulb.
    static member Merchant: Style =
        { SternVee = 2.5; StemRake = 0.03; SternOverhang = 0.02; Transom = 0.6; BowFlare = 0.8 }

let private smoothStep (t: float) = t * t * (3.0 - 2.0 * t)

/// The midship section as (half-breadth, height) up to the top of the bilge. As `size` goes from 0 to 1 a circular
/// bilge grows into a quarter ellipse; from 1 to 2 that turns into a wineglass of half the enclosing rectangle.
let private bilge (target: Target) (size: float) : (float<m> * float<m>)[] =
    let half = target.Breadth / 2.0
    let radius = size * max half target.Draught
    let wide, high, hollow = min radius half, min radius target.Draught, max 0.0 (size - 1.0)
    Numerics.spaced 13 0.0 0.5
    |> Array.map (fun turn ->
        let rise = 1.0 - Double.CosPi turn
        half - wide * (1.0 - (1.0 - hollow) * Double.SinPi turn - hollow * smoothStep rise), high * rise)

/// The midship section from keel to deck, with one point on the waterline.
let private midship (target: Target) : (float<m> * float<m>)[] =
    let half, draught = target.Breadth / 2.0, target.Draught
    let excess (size: float) =
        let ys, zs = Array.append (bilge target size) [| half, draught |] |> Array.unzip
        Numerics.trapezoid zs ys / (half * draught) - target.MidshipCoefficient
    let size =
        if excess 0.0 <= 0.0 then 0.0
        elif excess 2.0 >= 0.0 then 2.0
        else Bisection.FindRoot(Func<float, float> excess, 0.0, 2.0, 1e-10)
    let turn = bilge target size
    let side (count: int) (bottom: float<m>) (top: float<m>) =
        if top > bottom then Numerics.spaced (count + 1) bottom top |> Array.tail else [||]
    let top = snd (Array.last turn)
    let heights =
        Array.append (side (int (ceil (10.0 * (1.0 - top / draught)))) top draught) (side 6 draught target.Depth)
    Array.append turn (heights |> Array.map (fun z -> half, z))

/// Half-breadth over that amidships, at u from midships (0) to the end (1). Low fullness is hollow, high is blunt.
let private waterline (fullness: float) : float -> float =
    let s = Math.Clamp(fullness, -8.0, 12.0)
    // A share of parabola keeps a hollow end from thinning to a cusp.
    let parabola, n, q = 0.2 / (1.0 + exp s), 2.0 + exp s, 0.6 + 0.9 * exp (-s / 2.0)
    fun u -> parabola * (1.0 - u * u) + (1.0 - parabola) * (1.0 - u ** n) ** q

/// Where each waterline has its points, from midships to the end.
let private along: float[] = Numerics.spaced 31 0.0 0.5 |> Array.map Double.SinPi

/// One waterline's points from stern to stem. `free` holds the fullness aft, that forward, and its fall to the keel.
let private row (style: Style) (target: Target) (free: Vector<float>) (half: float<m>, z: float<m>) : Point[] =
    let length, stern = target.Lpp, target.Lpp - max target.Lwl target.Lpp
    let wet = z / target.Draught
    let dry = if wet > 1.0 then (z - target.Draught) / (target.Depth - target.Draught) else 0.0
    // The propeller aperture and the forefoot are cut away only as far as the coefficients leave room.
    let room = 1.0 - target.BlockCoefficient / (target.MidshipCoefficient * target.WaterplaneCoefficient)
    let cut = Math.Clamp(0.3 * room, 0.0, 0.05)
    let aft, fore =
        if wet > 1.0 then
            -style.SternOverhang * tanh (4.0 * cut * (wet - 1.0) / max style.SternOverhang 1e-9),
            style.StemRake * dry * dry
        else
            cut * (1.0 - pown wet 4), -cut * (1.0 - sqrt (wet * (2.0 - wet)))
    let fall = if wet > 1.0 then max 0.0 free[2] else free[2]
    let aftFullness = free[0] - style.SternVee * fall * (1.0 - (wet + sqrt wet) / 2.0)
    let foreFullness = free[1] - fall * (1.0 - sqrt wet) + style.BowFlare * dry * dry
    let transom = style.Transom * smoothStep dry
    let at (tip: float<m>) (u: float) (share: float) =
        { X = (1.0 - u) * length / 2.0 + u * tip; Y = half * share; Z = z }
    let run, entrance = waterline aftFullness, waterline foreFullness
    Array.append
        (Array.rev along |> Array.map (fun u -> at (stern + aft * length) u (transom + (1.0 - transom) * run u)))
        (Array.tail along |> Array.map (fun u -> at (length + fore * length) u (entrance u)))

/// The port half through rows of points, closed to the centre plane at bottom, transom and top.
let private portHalf (rows: Point[][]) : Mesh =
    let inboard (p: Point) = { p with Y = 0.0<m> }
    let grid =
        [| Array.map inboard rows[0]; yield! rows; Array.map inboard (Array.last rows) |]
        |> Array.map (fun points -> Array.append [| inboard points[0] |] points)
    let n = grid[0].Length
    {
        Vertices = Array.concat grid
        Triangles =
            [|
                for j in 0 .. grid.Length - 2 do
                    for i in j * n .. j * n + n - 2 do
                        // Diagonals rise towards each end, along the lines of equal breadth.
                        if i % n >= n / 2 then
                            { A = i; B = i + n; C = i + n + 1 }
                            { A = i; B = i + n + 1; C = i + 1 }
                        else
                            { A = i; B = i + n; C = i + 1 }
                            { A = i + 1; B = i + n; C = i + n + 1 }
            |]
    }

/// Levenberg and Marquardt's iteration. It returns the nearest point that it finds where there is no root.
let private solve (miss: Vector<float> -> Vector<float>) (start: Vector<float>) : Vector<float> =
    let unit = Matrix<float>.Build.DenseIdentity start.Count
    let rec search (steps: int) (damping: float) (x: Vector<float>) (error: Vector<float>) =
        if steps = 0 || error.L2Norm() < 1e-9 then
            x
        else
            let slopes =
                Matrix<float>.Build.DenseOfColumnVectors
                    [| for e in unit.EnumerateColumns() -> (miss (x + 1e-6 * e) - error) / 1e-6 |]
            let step = (slopes.Transpose() * slopes + damping * unit).Solve(slopes.Transpose() * error)
            let next = x - step / max 1.0 (step.InfinityNorm())
            let nextError = miss next
            if nextError.L2Norm() < error.L2Norm() then
                search (steps - 1) (max 1e-14 (damping / 10.0)) next nextError
            else
                search (steps - 1) (damping * 30.0) x error
    search 60 1e-6 start (miss start)

let private check (target: Target) : Outcome<unit> =
    outcome {
        do! Check.positive "dimensions.lpp_m" target.Lpp
        do! Check.positive "dimensions.lwl_m" target.Lwl
        do! Check.positive "dimensions.breadth_m" target.Breadth
        do! Check.positive "dimensions.draught_m" target.Draught
        do! Check.notNegative "dimensions.depth_m less draught_m" (target.Depth - target.Draught)
        do! Check.between "dimensions.block_coefficient" 0.2 (1.0 + 1e-9) target.BlockCoefficient
        do! Check.between "dimensions.midship_coefficient" 0.5 1.0 target.MidshipCoefficient
        do! Check.between "dimensions.waterplane_coefficient" 0.4 1.1 target.WaterplaneCoefficient
        do! Check.between "dimensions.lcb_percent" -15.0 15.0 (100.0 * target.LcbFraction)
        do! Check.range "Generated hull" "the block coefficient" 0.35 0.92 target.BlockCoefficient
    }

/// The hull, with x = 0 at the aft perpendicular and a flat deck. Coefficients that no such form has are refused.
let create (style: Style) (target: Target) : Outcome<Hull> =
    outcome {
        do! check target
        let section = midship target
        let immersed = section |> Array.filter (fun (_, z) -> z <= target.Draught)
        let plane = target.Lpp * target.Breadth / 2.0
        let miss (free: Vector<float>) =
            let h =
                Hydrostatics.at (portHalf (Array.map (row style target free) immersed)) (Attitude.level target.Draught)
            Vector<float>.Build.Dense
                [|
                    h.Volume / (plane * target.Draught * target.BlockCoefficient) - 1.0
                    h.WaterplaneArea / (plane * target.WaterplaneCoefficient) - 1.0
                    4.0 * (h.Buoyancy.X / target.Lpp - 0.5 - target.LcbFraction)
                |]
        let free = solve miss (Vector<float>.Build.Dense [| 1.0; 1.0; 0.5 |])
        let bulges = target.BlockCoefficient > 1.08 * target.MidshipCoefficient * target.WaterplaneCoefficient
        if bulges || not ((miss free).InfinityNorm() < 0.004) then
            do!
                Outcome.badInput
                    $"No hull could be generated with block_coefficient {Check.text target.BlockCoefficient}, midship_coefficient {Check.text target.MidshipCoefficient}, waterplane_coefficient {Check.text target.WaterplaneCoefficient} and lcb_percent {Check.text (100.0 * target.LcbFraction)}. The block coefficient should lie a little under the product of the other two, and a full ship has its LCB near midships. Correct them, or give a hull file."
        let mesh = Facet.bothSides (portHalf (Array.map (row style target free) section))
        return { Mesh = mesh; OpenEdge = [||]; DrawnDraught = None }
    }
