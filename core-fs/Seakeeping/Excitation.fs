/// The forces of a regular wave on a ship that is held on its course, about G (Salvesen, Tuck and Faltinsen 1970).
/// The wave is exp(i (we t - k x cos(heading) - k y sin(heading))). Diffraction comes from the sections' radiation
/// potentials by Haskind's relation.
module HybridNaval.Core.Excitation

open System
open System.Numerics
open HybridNaval.Core.Contour
open HybridNaval.Core.Modes
open HybridNaval.Core.Scaling
open HybridNaval.Core.Strips

/// Per metre of wave amplitude.
type Forces =
    {
        /// From the pressure of the undisturbed wave.
        FroudeKrylov: Amplitudes
        /// From the hull's disturbance of the wave.
        Diffraction: Amplitudes
    }

    member forces.Total: Amplitudes = forces.FroudeKrylov + forces.Diffraction

/// A wave laid over the strips. None of it depends on the ship's speed.
type internal Incident =
    {
        Frequency: float<rad / s>
        Heading: Heading
        /// The weights that integrate a value at the stations times the wave's phase along the ship.
        Along: Complex[]
        /// That phase at each station.
        Phases: Complex[]
        /// Per panel and its mirror image, the wave's flow through them over i w: the even part, and the odd over -i.
        Even: float[][]
        Odd: float[][]
        /// The wave's mean amplitude over each section's bottom (the Smith effect).
        Felt: float[]
        /// The integral of (n . d)^2 nx dl / B over the waterline that faces the wave, which travels along d.
        Bluntness: float
        FroudeKrylov: Amplitudes
    }

/// Filon's weights: exact for a value that is linear between stations, however short the wave.
let private filon (x: float[]) (number: float) (phases: Complex[]) : Complex[] =
    let weights = Array.zeroCreate<Complex> x.Length
    for i in 0 .. x.Length - 2 do
        let h = x[i + 1] - x[i]
        let t = number * h
        let share =
            if abs t < 1e-3 then
                Complex(0.5, -t / 6.0)
            else
                1.0 / (t * t) *. Complex(1.0 - cos t, sin t - t)
        weights[i] <- weights[i] + h *. share * phases[i]
        weights[i + 1] <- weights[i + 1] + h *. Complex.Conjugate share * phases[i + 1]
    weights

/// Integrals of the wave's pressure over one section, per unit rho g. Sway and roll are over i.
[<Struct>]
type private Pressure = { Heave: float; Sway: float; Roll: float; Area: float; AreaMoment: float; Felt: float }

/// Integrates exp(k (z + i y sine)) over a section's panels, and fills in the flow through each.
let private press (c: Contour) (pole: float) (k: float) (sine: float) (even: float[]) (odd: float[]) : Pressure =
    let inline exponent (p: Complex) = Complex(k * p.Imaginary, k * sine * p.Real)
    let atNodes = Array.zeroCreate<Complex> c.Nodes.Length
    for n in 0 .. c.Nodes.Length - 1 do
        let struct (sin, cos) = Math.SinCos (exponent c.Nodes[n]).Imaginary
        atNodes[n] <- exp (exponent c.Nodes[n]).Real *. Complex(cos, sin)
    let mutable sum = Unchecked.defaultof<Pressure>
    let mutable bottom = 1e-300
    for j in 0 .. c.Panels.Length - 1 do
        let p = c.Panels[j]
        let first, last, rise = atNodes[p.Node], atNodes[p.Node + 1], exponent (c.Nodes[p.Node + 1] - c.Nodes[p.Node])
        let mean =
            if squared rise < 1e-6 then
                0.5 *. (first + last)
            else
                1.0 / squared rise *. ((last - first) * Complex.Conjugate rise)
        let cosine, sin = 2.0 * p.Length * mean.Real, 2.0 * p.Length * mean.Imaginary
        let ny, nz = p.Normal.Real, p.Normal.Imaginary
        let layer = ny * (if abs sine < 1e-6 then cosine * p.Middle.Real else sin / (k * sine))
        even[j] <- nz * cosine - sine * ny * sin
        odd[j] <- nz * sin + sine * ny * cosine
        bottom <- bottom + 2.0 * p.Length * abs nz
        sum <-
            {
                Heave = sum.Heave - nz * cosine
                Sway = sum.Sway + ny * sin
                Roll = sum.Roll + SectionFlow.rollNormal pole p * sin
                Area = sum.Area + layer
                AreaMoment = sum.AreaMoment + layer * (p.Middle.Imaginary - pole)
                Felt = sum.Felt + abs nz * cosine
            }
    { sum with Felt = sum.Felt / bottom }

/// The integrals along the ship of a sectional value, and of x times it.
let private integrate (x: float[]) (along: Complex[]) (value: int -> Complex) : struct (Complex * Complex) =
    let mutable sum = Complex.Zero
    let mutable moment = Complex.Zero
    for i in 0 .. x.Length - 1 do
        let part = along[i] * value i
        sum <- sum + part
        moment <- moment + x[i] *. part
    struct (sum, moment)

let internal incident (strips: Strips) (Heading angle as heading: Heading) (frequency: float<rad / s>) : Incident =
    let k = float (Waves.number strips.Water.Gravity frequency)
    let struct (sine, cosine) = Angle.sinCos angle
    let phases = strips.X |> Array.map (fun x -> Complex.FromPolarCoordinates(1.0, -k * cosine * x))
    let along = filon strips.X (k * cosine) phases
    let blank () = strips.Contours |> Array.map (fun c -> Array.zeroCreate<float> c.Panels.Length)
    let even, odd = blank (), blank ()
    let pressures =
        strips.Contours
        |> Array.mapi (fun i contour ->
            let p, factor = press contour strips.Pole k sine even[i] odd[i], strips.AreaFactors[i]
            { p with
                Heave = strips.BreadthFactors[i] * p.Heave
                Sway = factor * p.Sway
                Roll = factor * p.Roll
                Area = factor * p.Area
                AreaMoment = factor * p.AreaMoment
            })
    let weight = float (strips.Water.Density * strips.Water.Gravity)
    let total (factor: Complex) (part: Pressure -> float) =
        let struct (sum, moment) = integrate strips.X along (fun i -> Complex(part pressures[i], 0.0))
        struct (weight * factor * sum, weight * factor * moment)
    // The fore-and-aft force is the pressure gradient over the volume.
    let gradient = if strips.Options.Surge then Complex(0.0, k * cosine) else Complex.Zero
    let struct (surge, _) = total gradient _.Area
    let struct (surgeMoment, _) = total gradient _.AreaMoment
    let struct (heave, heaveMoment) = total Complex.One _.Heave
    let struct (sway, swayMoment) = total Complex.ImaginaryOne _.Sway
    let struct (roll, _) = total Complex.ImaginaryOne _.Roll
    let push (side: Complex) =
        let across = side.Real * cosine + side.Imaginary * sine
        if across < 0.0 then across * across / squared side * side.Real else 0.0
    {
        Frequency = frequency
        Heading = heading
        Along = along
        Phases = phases
        Even = even
        Odd = odd
        Felt = pressures |> Array.map _.Felt
        Bluntness = Array.sumBy push strips.Facing / float strips.Loading.Floating.Breadth
        FroudeKrylov =
            {
                Surge = surge
                Sway = sway
                Heave = heave
                Roll = roll - strips.GmShortfall * sway
                Pitch = surgeMoment - heaveMoment
                Yaw = swayMoment
            }
    }

/// With the sections' momentum q and the shapes T of the modes, the force is the integral of (i we T + U T') q dx,
/// plus U T q at the stern. Sway, roll and yaw are zero unless `lateral`.
let internal diffraction
    (lateral: bool)
    (strips: Strips)
    (blend: Blend)
    (wave: Incident)
    (speed: float<m / s>)
    (encounter: float<rad / s>)
    : Amplitudes =
    let u, rate, stern = float speed, Complex(0.0, float encounter), strips.Stern
    let scale = float (strips.Water.Density * wave.Frequency)
    let forceAndMoment (factor: Complex) (potential: SectionFlow.Flow -> Complex[]) (flow: float[][]) =
        let struct (sum, moment) = integrate strips.X wave.Along (fun i -> blend.Sum(i, potential, flow[i]))
        let shed =
            if strips.Options.Transom then
                u * wave.Phases[stern] * blend.Sum(stern, potential, flow[stern])
            else
                Complex.Zero
        struct (factor * (rate * sum + shed), factor * (rate * moment + u * sum + strips.X[stern] * shed))
    let struct (heave, heaveMoment) = forceAndMoment (Complex(0.0, -scale)) _.HeavePotential wave.Even
    let sideways (potential: SectionFlow.Flow -> Complex[]) =
        if lateral then
            forceAndMoment (Complex(-scale, 0.0)) potential wave.Odd
        else
            struct (Complex.Zero, Complex.Zero)
    let struct (sway, swayMoment) = sideways _.SwayPotential
    let struct (roll, _) = sideways _.RollPotential
    {
        Surge = Radiation.surgeInertia strips * (encounter / wave.Frequency) * wave.FroudeKrylov.Surge
        Sway = sway
        Heave = heave
        Roll = roll
        Pitch = -heaveMoment
        Yaw = swayMoment
    }

/// The exciting forces of a wave of this frequency: its own, not that of encounter.
let forces (strips: Strips) (speed: float<m / s>) (heading: Heading) (frequency: float<rad / s>) : Forces =
    let wave, encounter =
        incident strips heading frequency, Waves.encounter strips.Water.Gravity speed heading frequency
    {
        FroudeKrylov = wave.FroudeKrylov
        Diffraction = diffraction true strips (Blend(strips, encounter)) wave speed encounter
    }
