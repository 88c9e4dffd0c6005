/// GM and GZ of a hull that is balanced in sinkage and trim on a cosine wave along its length. The pressure is
/// hydrostatic from the wave's surface, and the water is level across each section.
module HybridNaval.Core.HullInWaves

open System

/// A regular wave that stands still along the ship.
type Wave =
    {
        Length: float<m>
        Height: float<m>
        /// How far a crest lies forward of midships, in wavelengths.
        Crest: float
    }

/// A loaded ship cut into strips of equal length.
[<ReferenceEquality>]
type Body =
    private
        {
            Sections: Section[]
            /// The middle of each strip, forward of midships.
            Xs: float[]
            /// The sum of the immersed areas in calm water.
            Area: float
            /// G forward of midships, and the height of it that gives the strips the ship's own GM in calm water.
            Lcg: float
            Kg: float
            Draught: float
            Slope: float
            Upright: Bonjean.Curves[]
        }

/// Sums over the strips, for a water surface at Level + Slope x plus the wave.
type private Afloat =
    {
        Level: float
        Slope: float
        Total: Bonjean.Immersed
        AreaX: float
        BreadthX: float
        BreadthXX: float
    }

let private immerse
    (xs: float[])
    (curves: Bonjean.Curves[])
    (elevation: float[])
    (level: float)
    (slope: float)
    : Afloat =
    let mutable total = Bonjean.dry
    let mutable areaX = 0.0
    let mutable breadthX = 0.0
    let mutable breadthXX = 0.0
    for i in 0 .. xs.Length - 1 do
        let x = xs[i]
        let part = Bonjean.at curves[i] (level + slope * x + elevation[i])
        total <- total.Plus(1.0, part)
        areaX <- areaX + part.Area * x
        breadthX <- breadthX + part.Breadth * x
        breadthXX <- breadthXX + part.Breadth * x * x
    {
        Level = level
        Slope = slope
        Total = total
        AreaX = areaX
        BreadthX = breadthX
        BreadthXX = breadthXX
    }

let private km (afloat: Afloat) : float = (afloat.Total.MomentZ + afloat.Total.Inertia) / afloat.Total.Area

/// Cuts the hull into 200 strips.
let prepare (loading: Loading) : Body =
    let f, count = loading.Floating, 200
    let low, high = Mesh.bounds f.Hull.Mesh
    let stations = Array.init count (fun i -> low.X + (high.X - low.X) * (float i + 0.5) / float count)
    let sections = Section.cutAll f.Hull.Mesh stations
    let xs, upright =
        stations |> Array.map (fun x -> float (x - f.Midships)), sections |> Array.map (Bonjean.tabulate 400 0.0)
    let slope = tan f.Hydrostatics.Attitude.Trim
    let calm = immerse xs upright (Array.zeroCreate count) (float f.Draught) slope
    let kg = km calm - float loading.Gm
    {
        Sections = sections
        Xs = xs
        Area = calm.Total.Area
        Lcg = calm.AreaX / calm.Total.Area + (calm.Total.MomentZ / calm.Total.Area - kg) * slope
        Kg = kg
        Draught = float f.Draught
        Slope = slope
        Upright = upright
    }

/// The water's height at each strip.
let private surface (body: Body) (wave: Wave) : float[] =
    body.Xs
    |> Array.map (fun x -> float wave.Height / 2.0 * cos (2.0 * Math.PI * (x / float wave.Length - wave.Crest)))

/// Newton's method on level and slope, in steps that are kept short. None where the ship founders.
let private balance
    (body: Body)
    (heel: float<rad>)
    (curves: Bonjean.Curves[])
    (elevation: float[])
    (start: float * float)
    =
    let length = Array.last body.Xs - body.Xs[0]
    let size = sqrt (body.Area / float body.Xs.Length)
    let rec search (steps: int) (level: float) (slope: float) : Afloat option =
        let now = immerse body.Xs curves elevation level slope
        let lever = now.Total.MomentZ - now.Total.Area * body.Kg * cos heel
        let excess, moment = now.Total.Area - body.Area, now.AreaX - now.Total.Area * body.Lcg + lever * slope
        if abs excess <= 1e-6 * body.Area && abs moment <= 1e-6 * body.Area * length then
            Some now
        elif steps = 200 || abs slope > 1.0 then
            None
        else
            // A hull that is all dry or all wet has no waterplane: a little is added, so that the step has a direction.
            let a, b = now.Total.Breadth + 1e-3 * size, now.BreadthX
            let c = b - now.Total.Breadth * body.Lcg
            let d = now.BreadthXX - b * body.Lcg + 1e-3 * size * length * length
            let rise, tilt = (b * moment - d * excess) / (a * d - b * c), (c * excess - a * moment) / (a * d - b * c)
            let share = min 1.0 (0.3 * size / (1.0 + 0.1 * float steps) / (abs rise + abs tilt * length / 2.0))
            search (steps + 1) (level + share * rise) (slope + share * tilt)
    start ||> search 0

/// GM = KB + I / volume - KG on a wave, corrected for free surfaces. None where no trim balances the ship.
let gm (body: Body) (wave: Wave) : float<m> option =
    balance body 0.0 body.Upright (surface body wave) (body.Draught, body.Slope)
    |> Option.map (fun afloat -> (km afloat - body.Kg) * 1.0<m>)

/// GZ by heel and then by wave, corrected for free surfaces. None where no trim balances the ship.
/// It is quickest when each wave is like the one before.
let levers (body: Body) (heels: float<rad>[]) (waves: Wave[]) : float<m> option[][] =
    let surfaces = waves |> Array.map (surface body)
    let atHeel (heel: float<rad>) =
        let curves = body.Sections |> Array.map (Bonjean.tabulate 128 heel)
        let solve (start: float * float) (elevation: float[]) =
            match balance body heel curves elevation start with
            | Some afloat ->
                Some((-afloat.Total.MomentY / afloat.Total.Area - body.Kg * sin heel) * 1.0<m>),
                (afloat.Level, afloat.Slope)
            | None -> None, start
        surfaces |> Array.mapFold solve (body.Draught * cos heel, body.Slope) |> fst
    Array.Parallel.map atHeel heels
