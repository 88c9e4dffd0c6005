/// A hull cut into transverse strips, in the axes of motion. Each strip is solved once at each frequency of a ladder,
/// when that rung is first needed, and the solutions then serve every speed and heading.
module HybridNaval.Core.Strips

open System
open System.Numerics
open HybridNaval.Core.Contour
open HybridNaval.Core.Scaling
open HybridNaval.Core.SectionFlow

/// How finely a hull is divided, and which terms strip theory keeps.
type Options =
    {
        /// Sections along the immersed hull, closer towards its ends.
        Stations: int
        /// Panels on one side of a section, roughly.
        Panels: int
        /// The ratio of neighbouring frequencies at which sections are solved. Cubics interpolate between them.
        FrequencyRatio: float
        /// The end terms of a flow that leaves the stern at speed.
        Transom: bool
        /// The fore-and-aft wave force and its pitch moment, which classical strip theory leaves out.
        Surge: bool
    }

    static member Default: Options = { Stations = 41; Panels = 20; FrequencyRatio = 1.15; Transom = true; Surge = true }

    /// Salvesen, Tuck and Faltinsen's theory with neither end terms nor surge.
    static member Classical: Options = { Options.Default with Transom = false; Surge = false }

/// A prepared hull. It is immutable to its users and safe to share between threads.
[<ReferenceEquality>]
type Strips =
    internal
        {
            Given: Loading
            Chosen: Options
            /// From aft to fore, measured from G.
            X: float[]
            /// The trapezoid weight of each station.
            Lengths: float[]
            Contours: Contour[]
            /// The station at which the flow leaves the stern.
            Stern: int
            /// The height of G above the water.
            Pole: float
            /// The hull's GM less that of the panels. Waves heel a ship by its GM, which is a small difference.
            GmShortfall: float
            /// Corrections to each strip's breadth and area, for the undisturbed wave's pressure.
            BreadthFactors: float[]
            AreaFactors: float[]
            /// The waterline's length by the way that it faces: the sums of (nx, ny) dl in each degree.
            Facing: Complex[]
            /// The draught of the largest section.
            Draught: float<m>
            Lowest: float<rad / s>
            /// The logarithm of the ladder's ratio.
            Step: float
            Ladder: Lazy<Flow[]>[]
        }

    member strips.Loading: Loading = strips.Given
    member strips.Options: Options = strips.Chosen
    member internal strips.Water: Water = strips.Given.Floating.Ship.Water

/// The ladder's ends, as w sqrt(B / g). Past them a section's flow has reached its limit, or no longer matters.
let private lowestRung, highestRung = 1e-3, 12.0

let private stations (count: int) (body: Mesh) (outline: struct (Point * Point)[]) : float<m>[] =
    let immersed = body.Vertices |> Array.filter (fun p -> p.Z < 0.0<m>)
    let low, high = Mesh.bounds { body with Vertices = Array.append immersed [| for struct (p, _) in outline -> p |] }
    Numerics.spaced count 0.0 1.0 |> Array.map (Numerics.crowded low.X high.X)

let private facing (outline: struct (Point * Point)[]) : Complex[] =
    outline
    |> Array.map (fun (struct (p, q)) -> Complex(float (q.Y - p.Y), float (p.X - q.X)))
    |> Array.groupBy (fun normal -> int (round (Units.toDegrees normal.Phase / 1.0<deg>)))
    |> Array.map (snd >> Array.reduce (+))

/// The aftmost station, or the foot of a raked transom: the flow cannot follow buttocks steeper than about 30 degrees.
let private separation (x: float[]) (contours: Contour[]) : int =
    let follows (i: int) =
        area contours[i + 1] - area contours[i] < 0.6 * breadth contours[i + 1] * (x[i + 1] - x[i])
        || x[i + 1] - x[0] > 0.03 * (Array.last x - x[0])
    seq { 0 .. x.Length - 2 } |> Seq.find follows

/// The metacentric height that the pressure on the panels amounts to.
let private panelGm (pole: float) (lengths: float[]) (contours: Contour[]) : float =
    let total (measure: Contour -> float) =
        Array.fold2 (fun sum length c -> sum + length * measure c) 0.0 lengths contours
    let moment (c: Contour) = c.Panels |> Array.sumBy (fun p -> -2.0 * p.Middle.Real * rollNormal pole p * p.Length)
    total moment / total area

/// Factors near 1, linear in x, that give the strips' parts the hull's exact total and centre. Without them, the least
/// error in a centre would pitch or yaw the ship in a wave too long to have a slope.
let private corrections (x: float[]) (parts: float[]) (total: float) (centre: float) : float[] =
    let moment (order: int) = Array.fold2 (fun sum x part -> sum + pown (x - centre) order * part) 0.0 x parts
    let m0, m1, m2 = moment 0, moment 1, moment 2
    let factors = x |> Array.map (fun x -> total * (m2 - m1 * (x - centre)) / (m0 * m2 - m1 * m1))
    if factors |> Array.forall (fun f -> abs (f - 1.0) < 0.5) then
        factors
    else
        Array.create x.Length 1.0

let private check (options: Options) : Outcome<unit> =
    outcome {
        do! Check.between "stations" 5.0 401.0 (float options.Stations)
        do! Check.between "panels" 6.0 100.0 (float options.Panels)
        do! Check.between "the frequency ratio" 1.005 1.5 options.FrequencyRatio
    }

let private noticeForm (floating: Floating) (twin: bool) : Outcome<unit> =
    outcome {
        if floating.Lpp < 3.0 * floating.Breadth && not twin then
            do!
                Outcome.notice
                    "out-of-range"
                    $"Strip theory: L/B = {Check.text (floating.Lpp / floating.Breadth)} is below 3, and the theory is for slender hulls."
        if abs floating.Hydrostatics.Buoyancy.Y > 0.005 * floating.Breadth then
            do!
                Outcome.notice
                    "asymmetric-hull"
                    "Strip theory mirrors the port side about y = 0, but this hull is not symmetric about that plane. Check the hull file."
        if twin then
            do!
                Outcome.notice
                    "twin-hull"
                    "Strip theory traps waves between twin hulls, so it overstates their resonances, most of all at speed."
    }

/// Cuts and panels the hull. No flow is solved yet, so a model that is asked for few frequencies costs little.
let prepare (options: Options) (loading: Loading) : Outcome<Strips> =
    outcome {
        do! check options
        let floating, body = loading.Floating, Loading.body loading
        let outline = Mesh.slice (fun p -> p.Z + 1e-6 * floating.Breadth) body
        if outline.Length = 0 then
            do! Outcome.badInput "The hull has no waterline, so it has no motions in waves. Check the draught."
        let places = stations options.Stations body outline
        let aft, fore = places[0], Array.last places
        // The end sections are cut just inside, so that a transom or a blunt bow is found.
        let inside (x: float<m>) = x |> max (aft + 5e-4 * (fore - aft)) |> min (fore - 5e-4 * (fore - aft))
        let contours =
            Section.cutAll body (Array.map inside places) |> Array.map (ofSection options.Panels floating.Breadth)
        let x = places |> Array.map float
        let lengths = Numerics.trapezoidWeights x
        let parts (measure: Contour -> float) = Array.map2 (fun length c -> length * measure c) lengths contours
        let h, place = floating.Hydrostatics, Loading.toMotionAxes loading
        let missed = Array.sum (parts area) / float h.Volume - 1.0
        if not (abs missed < 0.25) then
            do!
                Outcome.badInput
                    $"The hull's port sections, mirrored, miss its volume by {Check.text (100.0 * missed)} %%. Motions need a hull that is symmetric about y = 0, and enough stations."
        if abs missed > 0.02 then
            do!
                Outcome.notice
                    "coarse-strips"
                    $"The strips miss the hull's volume by {Check.text (100.0 * missed)} %%. Use more stations and panels."
        let apart (c: Contour) = c.Waterline |> Array.exists (fun (inner, _) -> inner > 0.0)
        let twin = 3 * (Array.filter apart contours).Length > contours.Length
        do! noticeForm floating twin
        let pole, areaFactors = float (place loading.Gravity).Z, corrections x (parts area) (float h.Volume) 0.0
        let geometries, gravity = Array.map (geometry pole) contours, floating.Ship.Water.Gravity
        // The water between twin hulls resonates in narrow bands.
        let step = log options.FrequencyRatio / (if twin then 5.0 else 1.0)
        let lowest = lowestRung * sqrt (gravity / floating.Breadth)
        let rung (i: int) =
            let number = float (Waves.number gravity (lowest * exp (float i * step)))
            lazy (geometries |> Array.map (fun g -> solve g number))
        return
            {
                Given = loading
                Chosen = options
                X = x
                Lengths = lengths
                Contours = contours
                Stern = separation x contours
                Pole = pole
                GmShortfall = float loading.Gm - panelGm pole (Array.map2 (*) lengths areaFactors) contours
                BreadthFactors = corrections x (parts breadth) (float h.WaterplaneArea) (float (place h.Flotation).X)
                AreaFactors = areaFactors
                Facing = facing outline
                Draught = -1.0<m> * ((Array.maxBy area contours).Nodes |> Array.map _.Imaginary |> Array.min)
                Lowest = lowest
                Step = step
                Ladder = Array.init (int (log (highestRung / lowestRung) / step) + 2) rung
            }
    }

/// The four solutions nearest to a frequency, with the weights of the cubic through them.
[<Sealed>]
type internal Blend(strips: Strips, frequency: float<rad / s>) =
    let top = strips.Ladder.Length - 1
    let place = Math.Clamp(log (abs frequency / strips.Lowest) / strips.Step, 0.0, float top)
    let first = Math.Clamp(int place - 1, 0, top - 3)
    let t = place - float first
    let wa, wb = -(t - 1.0) * (t - 2.0) * (t - 3.0) / 6.0, t * (t - 2.0) * (t - 3.0) / 2.0
    let wc, wd = -t * (t - 1.0) * (t - 3.0) / 2.0, t * (t - 1.0) * (t - 2.0) / 6.0
    let a, b = strips.Ladder[first].Value, strips.Ladder[first + 1].Value
    let c, d = strips.Ladder[first + 2].Value, strips.Ladder[first + 3].Value

    let masses, dampings = Array.zeroCreate<Terms> a.Length, Array.zeroCreate<Terms> a.Length

    let mix (p: Terms) (q: Terms) (r: Terms) (s: Terms) : Terms =
        Terms.Zero.Plus(wa, p).Plus(wb, q).Plus(wc, r).Plus(wd, s)

    do
        for i in 0 .. a.Length - 1 do
            masses[i] <- mix a[i].AddedMass b[i].AddedMass c[i].AddedMass d[i].AddedMass
            dampings[i] <- radiated (mix a[i].Waves b[i].Waves c[i].Waves d[i].Waves)

    /// By station.
    member _.AddedMass: Terms[] = masses

    /// By station, over density and frequency.
    member _.Damping: Terms[] = dampings

    /// The sum over a station's panels of a potential times a weight. A negative frequency conjugates the potential.
    member _.Sum(i: int, potential: Flow -> Complex[], weights: float[]) : Complex =
        let p, q, r, s = potential a[i], potential b[i], potential c[i], potential d[i]
        let mutable sum = Complex.Zero
        for j in 0 .. p.Length - 1 do
            sum <- sum + weights[j] *. (wa *. p[j] + wb *. q[j] + wc *. r[j] + wd *. s[j])
        if frequency < 0.0<rad / s> then Complex.Conjugate sum else sum

/// One strip at one frequency.
type Strip =
    {
        /// Forward of G.
        X: float<m>
        Area: float<m^2>
        /// On the waterline.
        Breadth: float<m>
        /// With roll about G.
        Coefficients: Coefficients
    }

/// The strips from aft to fore, at a frequency of oscillation.
let sections (strips: Strips) (frequency: float<rad / s>) : Strip[] =
    let blend = Blend(strips, frequency)
    strips.Contours
    |> Array.mapi (fun i contour ->
        {
            X = strips.X[i] * 1.0<m>
            Area = area contour * 1.0<m^2>
            Breadth = breadth contour * 1.0<m>
            Coefficients = dimensional strips.Water frequency blend.AddedMass[i] blend.Damping[i]
        })
