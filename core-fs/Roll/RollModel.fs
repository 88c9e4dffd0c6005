/// Gathers the constants of the parametric-roll equations from a loaded hull.
module HybridNaval.Core.RollModel

open System
open HybridNaval.Core.Coupled
open HybridNaval.Core.Modes

/// Where the total roll inertia comes from. The thesis gives the first two, and they disagree.
type Inertia =
    /// m kxx^2 plus the added inertia of strip theory.
    | Printed of kxx: float<m>
    /// Whatever makes the natural frequency half the encounter frequency.
    | Tuned
    /// Whatever gives this natural period.
    | Period of period: float<s>

/// A ship prepared for the equations. Copy it with `with` to change a coefficient.
[<ReferenceEquality>]
type Model =
    {
        Strips: Strips.Strips
        Kyy: float<m>
        Inertia: Inertia
        Waterline: Waterline.Station[]
        /// The linear hydrostatic stiffness.
        Stiffness: ModeMatrix
        /// K1, K3, K5 and K7 of the righting moment.
        Righting: float<N m> list
        Damping: RollDamping.Model
        /// Strip theory's terms in speed over frequency squared are stiffness written as added mass. Either form gives
        /// the same steady linear motion. The thesis keeps them as mass, which makes heave and pitch flutter in a fast
        /// ship that meets the waves slowly, so by default they are stiffness.
        SpeedTermsAsMass: bool
        /// The roll that counts as a capsize: where GZ vanishes, or where its polynomial ends.
        Capsize: float<rad>
        /// How far G lies below that of the strips' loading. It is 0 but while a cure by GM is tried.
        Lowered: float<m>
    }

    member model.Floating: Floating = model.Strips.Loading.Floating
    member model.Water: Water = model.Floating.Ship.Water

let private potentialBelow
    (depth: float<m>)
    (strips: Strips.Strips)
    (frequency: float<rad / s>)
    : float<kg m^2> * float<kg m^2 / s> =
    let water, d = Radiation.matrices strips 0.0<m / s> frequency, float depth
    let about (x: ModeMatrix) =
        x[Mode.Roll, Mode.Roll]
        - d * (x[Mode.Sway, Mode.Roll] + x[Mode.Roll, Mode.Sway] - d * x[Mode.Sway, Mode.Sway])
    about water.AddedMass * 1.0<kg m^2>, about water.Damping * 1.0<kg m^2 / s>

/// Potential theory's added inertia and wave damping in roll about G, at rest.
let potential (strips: Strips.Strips) (frequency: float<rad / s>) : float<kg m^2> * float<kg m^2 / s> =
    potentialBelow 0.0<m> strips frequency

/// The total inertia of a roll at this frequency, which in parametric roll is half the encounter frequency.
let rollInertia (model: Model) (frequency: float<rad / s>) : float<kg m^2> =
    match model.Inertia with
    | Printed kxx -> model.Floating.Mass * kxx * kxx + fst (potentialBelow model.Lowered model.Strips frequency)
    | Tuned -> model.Righting.Head / (frequency * frequency)
    | Period period -> model.Righting.Head * period * period / (4.0 * Math.PI * Math.PI)

/// The frequency of small free rolls in calm water, with any tank frozen. A tuned model has none of its own.
let naturalFrequency (model: Model) : Outcome<float<rad / s>> =
    let improve (frequency: float<rad / s>) _ = sqrt (model.Righting.Head / rollInertia model frequency)
    match model.Inertia with
    | Tuned ->
        Outcome.badInput
            "Tuned inertia follows the wave, so the wave's frequency must be given. Give --omega, or use the printed inertia."
    | Period period -> Outcome.ok (2.0 * Math.PI / period)
    | Printed kxx -> List.fold improve (sqrt (model.Righting.Head / model.Floating.Mass) / kxx) [ 1..8 ] |> Outcome.ok

/// The righting moment's polynomial and the capsize angle, from the GZ curve to 60 degrees.
let private righting (loading: Loading) : Outcome<float<N m> list * float<rad>> =
    outcome {
        let! levers = Gz.curve loading (Array.ofList GzPolynomial.usualHeels)
        if levers.Length < 5 then
            do!
                Outcome.noSolution
                    "The ship founders before it heels 20 degrees, so its roll is not simulated. Check lcg_m and the freeboard."
        let curve = Gz.Smooth levers
        let points = GzPolynomial.usualPoints curve
        let! polynomial = GzPolynomial.fit 7 loading.Gm points
        let error, peak = GzPolynomial.largestError polynomial points, curve.At(curve.Peak 0.0)
        if error > 0.1 * peak then
            do!
                Outcome.notice
                    "poor-fit"
                    $"The roll equations take GZ as a polynomial, which here misses the curve by up to {Check.text error} m of {Check.text peak} m, so large amplitudes are rough."
        let weight = loading.Floating.Mass * loading.Floating.Ship.Water.Gravity
        return polynomial.Coefficients |> List.map ((*) weight), defaultArg curve.Vanishing curve.LastHeel
    }

/// Takes everything from the hull. Strip theory is classical, with neither transom terms nor surge, as in the thesis.
let prepareWith (inertia: Inertia) (devices: RollDamping.Devices) (loading: Loading) : Outcome<Model> =
    outcome {
        if loading.Gm <= 0.0<m> then
            do!
                Outcome.noSolution
                    $"GM = {Check.text loading.Gm} m is not positive, so the ship is unstable upright and has no roll about it to simulate. Lower KG."
        let! moments, capsize = righting loading
        let! waterline = Waterline.measure 81 (Waterline.usualBand loading.Floating) loading
        let! strips = Strips.prepare Strips.Options.Classical loading
        let! damping = RollDamping.prepareWith devices loading
        let! kyy = loading.Kyy
        return
            {
                Strips = strips
                Kyy = kyy
                Inertia = inertia
                Waterline = waterline
                Stiffness = Radiation.restoring loading
                Righting = moments
                Damping = damping
                SpeedTermsAsMass = false
                Capsize = capsize
                Lowered = 0.0<m>
            }
    }

/// The model of a ship with no device but its bilge keels, if it has any.
let prepare (inertia: Inertia) (keels: Ikeda.Keels option) (loading: Loading) : Outcome<Model> =
    prepareWith inertia { RollDamping.Devices.Bare with Keels = keels } loading

/// Roll in calm water at a speed, with inertia, damping and any tank's moment taken at a frequency.
let oscillator (model: Model) (speed: float<m / s>) (frequency: float<rad / s>) : Hill.Oscillator =
    let _, wave = potentialBelow model.Lowered model.Strips frequency
    let damping = RollDamping.coefficients model.Damping speed frequency wave
    let k (i: int) = model.Righting |> List.tryItem i |> Option.defaultValue 0.0<N m>
    let tank = RollDamping.reaction model.Damping frequency
    {
        Inertia = rollInertia model frequency + tank.Inertia
        B1 = damping.Linear
        B2 = damping.Quadratic
        K1 = k 0 + tank.Stiffness
        K3 = k 1
        K5 = k 2
        K7 = k 3
    }

/// The equations at a speed, in a head sea of this frequency (its own) and amplitude.
/// Heave and pitch take their coefficients at the encounter frequency, and roll at half of it.
let equations (model: Model) (speed: float<m / s>) (frequency: float<rad / s>) (amplitude: float<m>) : Equations =
    let gravity, mass = model.Water.Gravity, model.Floating.Mass
    let encounter = Waves.encounter gravity speed Direction.headSeas frequency
    let water = Radiation.matrices model.Strips speed encounter
    let forces = (Excitation.forces model.Strips speed Direction.headSeas frequency).Total
    let added =
        if model.SpeedTermsAsMass then
            water.AddedMass
        else
            (Radiation.matrices model.Strips 0.0<m / s> encounter).AddedMass
    let wet = blockOf (fun (i, j) -> added[i, j])
    {
        Mass =
            { wet with
                M33 = wet.M33 + float mass
                M55 = wet.M55 + float (mass * model.Kyy * model.Kyy)
            }
        Damping = blockOf (fun (i, j) -> water.Damping[i, j])
        SpeedStiffness = blockOf (fun (i, j) -> float (encounter * encounter) * (added[i, j] - water.AddedMass[i, j]))
        Forces = { Pair.Heave = forces.Heave; Pitch = forces.Pitch }
        Calm = Restoring.calm model.Water model.Stiffness model.Waterline
        Passage = Restoring.passage model.Water (Waves.number gravity frequency) model.Waterline
        Roll = oscillator model speed (encounter / 2.0)
        Amplitude = amplitude
        Encounter = encounter
    }

/// The highest wave for which the equations are offered: a tenth of Lpp, as in the tank, and no more than the draught.
let highestWave (model: Model) : float<m> = min (model.Floating.Lpp / 10.0) model.Floating.Draught

/// The steepest wave, height over length, for which they are offered. The steepest in the tank was 1/12.
let steepestWave: float = 0.1

/// The amplitude of a wave whose height is a thirtieth of its own length or the ship's, whichever is less.
let usualAmplitude (model: Model) (frequency: float<rad / s>) : float<m> =
    min (min model.Floating.Lpp (Waves.length model.Water.Gravity frequency) / 30.0) (highestWave model) / 2.0

/// Refuses an impossible speed or wave, and gives a notice for one outside the equations' range.
let check (model: Model) (speed: float<m / s>) (frequency: float<rad / s>) (amplitude: float<m>) : Outcome<unit> =
    outcome {
        let gravity, lpp = model.Water.Gravity, model.Floating.Lpp
        let ofLength (shipLengths: float) = Waves.frequencyOfLength gravity (shipLengths * lpp)
        do! Check.between "--speed (knots)" 0.0 (Units.toKnots (sqrt (gravity * lpp))) (Units.toKnots speed)
        do! Check.between "--omega (rad/s)" (ofLength 1e4) (ofLength 0.01) frequency
        let length = Waves.length gravity frequency
        do! Check.between "--amplitude (m), short of a breaking wave," 0.0<m> (length / 14.0) amplitude
        do! Check.range "Parametric roll" "the wave height (m)" 0.0<m> (highestWave model) (2.0 * amplitude)
        do! Check.range "Parametric roll" "wave height / length" 0.0 steepestWave (2.0 * amplitude / length)
        do! Check.range "Strip theory" "the Froude number" 0.0 0.4 (Waves.froude gravity lpp speed)
    }
