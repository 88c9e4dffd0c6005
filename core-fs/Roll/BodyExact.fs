/// Heave, roll and pitch about G at any heading, with buoyancy and the Froude-Krylov force on the wetted hull of each
/// instant. Radiation and diffraction are those of strip theory. Speed and course are held.
///
/// Fluid memory is exact for the linear part of the motion, which is known wave by wave, sway and yaw included.
/// Only the departure from it meets constant coefficients: roll's at its natural frequency, and those of heave and
/// pitch at the frequency of encounter.
module HybridNaval.Core.BodyExact

open System
open System.Numerics
open HybridNaval.Core.Modes
open HybridNaval.Core.WaveTrain

/// A loaded hull, tabulated once. It is safe to share between threads; copy it with `with` to try other damping.
[<ReferenceEquality>]
type Model =
    {
        /// The linear ship. Its own damping law is not used.
        Vessel: Vessel.Vessel
        Damping: RollDamping.Model
        Hull: Sliced
        /// How far below G, on the centreline, the vertical radiation and diffraction force acts on the heeled hull.
        ForceBelowG: float<m>
        /// The roll that counts as a capsize: where GZ vanishes, or 90 degrees.
        Capsize: float<rad>
    }

    member model.Loading: Loading = model.Vessel.Strips.Loading
    member model.Water: Water = model.Vessel.Floating.Ship.Water

    /// Of small free rolls at rest, with sway and yaw free.
    member model.NaturalFrequency: float<rad / s> = model.Vessel.Rolling.Value.NaturalFrequency

/// The tables of a hull's slices.
and [<ReferenceEquality>] Sliced = internal { Body: WettedHull.Body }

/// Prepares a ship. The condition's roll period, where given, fixes the roll inertia.
let prepare (damping: RollDamping.Model) (loading: Loading) : Outcome<Model> =
    outcome {
        if loading.Gm <= 0.0<m> then
            do!
                Outcome.noSolution
                    $"GM = {Check.text loading.Gm} m is not positive, so there is no upright ship to roll. Lower KG."
        let! levers = Gz.curve loading (Gz.heelsTo 90.0<deg> 5.0<deg>)
        if levers.Length < 5 then
            do! Outcome.noSolution "The ship founders before it heels 20 degrees. Check lcg_m and the freeboard."
        let curve = Gz.Smooth levers
        let! vessel = Strips.prepare Strips.Options.Default loading |> Outcome.bind (Vessel.ofStrips Vessel.inviscid)
        return
            {
                Vessel = vessel
                Damping = damping
                Hull = { Body = WettedHull.ofLoading loading }
                ForceBelowG = 0.0<m>
                Capsize = defaultArg curve.Vanishing curve.LastHeel
            }
    }

/// The loading with another roll period, or with none, so that its radius of gyration fixes the roll inertia.
let withRollPeriod (period: float<s> option) (loading: Loading) : Loading =
    let ship = loading.Floating.Ship
    let changed = { ship with Condition = { ship.Condition with RollPeriod = period } }
    { loading with Floating = { loading.Floating with Ship = changed } }

/// The roll period that is twice the period of encounter.
let tunedPeriod (encounter: float<rad / s>) : Outcome<float<s>> =
    Check.between "For tuned inertia, the encounter frequency (rad/s)" 0.01<rad / s> 100.0<rad / s> (abs encounter)
    |> Outcome.map (fun () -> 4.0 * Math.PI / abs encounter)

/// The amplitude of a wave whose height is a thirtieth of its own length or the ship's, whichever is less.
let usualAmplitude (model: Model) (frequency: float<rad / s>) : float<m> =
    min model.Vessel.Floating.Lpp (Waves.length model.Water.Gravity frequency) / 60.0

/// Refuses an impossible speed, heading or sea, and gives a notice for one outside the model's range.
let check (model: Model) (speed: float<m / s>) (Heading angle as heading: Heading) (sea: Sea) : Outcome<unit> =
    outcome {
        let gravity, lpp, own = model.Water.Gravity, model.Vessel.Floating.Lpp, frequency sea
        let slowest, fastest = Waves.frequencyOfLength gravity (1e3 * lpp), Waves.frequencyOfLength gravity (0.02 * lpp)
        do! Check.between "--speed (knots)" 0.0 (Units.toKnots (sqrt (gravity * lpp))) (Units.toKnots speed)
        do! Check.finite "--waves-from" angle
        let length = Waves.length gravity own
        match sea with
        | Regular(amplitude, _) ->
            do! Check.between "--omega (rad/s)" slowest fastest own
            do! Check.between "--amplitude (m), short of a breaking wave," 0.0<m> (length / 14.0) amplitude
            do! Check.range "Body-exact roll" "wave height / length" 0.0 0.1 (2.0 * amplitude / length)
        | Irregular(state, _) ->
            let shortest = 2.0 * Math.PI / min fastest 25.0<rad / s>
            do! Check.between "The peak --period (s)" shortest (2.0 * Math.PI / slowest) state.PeakPeriod
            do! Check.between "--hs (m), short of a breaking sea," 0.0<m> (length / 10.0) state.Height
            if state.Shape.Spreading.IsNone && angle % 180.0<deg> = 0.0<deg> then
                do!
                    Outcome.notice
                        "no-roll-moment"
                        "Long crests from dead ahead or astern give no roll moment, so the starting heel may die away before a group of high waves comes. A real sea keeps the ship rolling: try --spreading 2, or a heading 10 degrees off."
        do! Check.range "Strip theory" "the Froude number" 0.0 0.4 (Waves.froude gravity lpp speed)
        if abs (Waves.encounter gravity speed heading own) < Motions.slowEncounter * own then
            do!
                Outcome.notice
                    "zero-encounter"
                    "The ship nearly keeps pace with the waves. Strip theory is poor there, and surf-riding and broaching are not simulated."
    }

/// The constant coefficients of roll at a speed, with sway and yaw free.
type Rolling =
    {
        /// The natural one, with any tank frozen.
        Frequency: float<rad / s>
        /// The ship's, the water's and any tank's together.
        Inertia: float<kg m^2>
        TankStiffness: float<N m>
        /// The equivalent linear damping at amplitudes of 0 to 30 degrees, in steps of 2.5.
        Damping: float<kg m^2 / s>[]
    }

let private amplitudeStep: float<rad> = Units.toRadians 2.5<deg>

/// The damping moment at a rate of roll. It is the equivalent damping at the amplitude whose mean rate this is, which
/// is exact for linear and quadratic damping. Past the table, damping that still grows goes on growing.
let internal dampingMoment (roll: Rolling) (rate: float) : float =
    let b, place = roll.Damping, 3.0 * Math.PI / 8.0 * abs rate / float roll.Frequency / amplitudeStep
    let i = if place < float (b.Length - 1) then int place else b.Length - 2
    let value = float (b[i] + (place - float i) * (b[i + 1] - b[i]))
    rate * Math.Max(value, Math.Min(float b[i], float b[i + 1]))

/// The inertia and the wave damping of a roll at a frequency, with sway and yaw free.
let private swaying (model: Model) (speed: float<m / s>) (frequency: float<rad / s>) =
    let water = Radiation.matrices model.Vessel.Strips speed frequency
    let struct (_, _, moment) = Vessel.rollMode (Vessel.impedance model.Vessel water frequency)
    let stiffness = model.Vessel.Floating.Mass * model.Water.Gravity * model.Loading.Gm
    (stiffness - moment.Real * 1.0<N m>) / (frequency * frequency), moment.Imaginary * 1.0<N m> / frequency

/// The damping beyond that of potential theory, without the tank's. A decay record holds that of the swaying ship.
let private viscous (model: Model) (speed: float<m / s>) (frequency: float<rad / s>) : float<rad> -> float<kg m^2 / s> =
    let _, wave =
        if model.Damping.Measured.IsSome then
            swaying model 0.0<m / s> frequency
        else
            RollModel.potential model.Vessel.Strips frequency
    fun amplitude -> RollDamping.total { model.Damping with Tank = None } speed frequency amplitude wave - wave

let private rolling (model: Model) (speed: float<m / s>) (encounter: float<rad / s>) : Rolling =
    let stiffness = model.Vessel.Floating.Mass * model.Water.Gravity * model.Loading.Gm
    let inertia (frequency: float<rad / s>) =
        max (0.5 * model.Vessel.Rolling.Value.Inertia) (fst (swaying model speed frequency))
    let natural = List.fold (fun frequency _ -> sqrt (stiffness / inertia frequency)) model.NaturalFrequency [ 1..4 ]
    // A tank's moment changes fast with frequency, so it is taken where parametric roll would be.
    let half = encounter / 2.0 |> max (0.7 * natural) |> min (1.4 * natural)
    let reaction, beyond = RollDamping.reaction model.Damping half, viscous model speed natural
    let linear =
        snd (swaying model speed natural) + (RollDamping.tankImpedance model.Damping half).Imaginary * 1.0<N m> / half
    {
        Frequency = natural
        Inertia = inertia natural + reaction.Inertia
        TankStiffness = reaction.Stiffness
        Damping = Array.init 13 (fun i -> max 0.0<_> (linear + beyond (float i * amplitudeStep)))
    }

/// Every constant of the equations, for one ship at one speed in one sea.
[<ReferenceEquality>]
type Equations =
    internal
        {
            Model: Model
            Sea: Sea
            Roll: Rolling
            /// The water's, in heave and pitch. Strip theory's terms in speed over frequency squared are stiffness.
            Added: Coupled.Block
            Damping: Coupled.Block
            Stiffness: Coupled.Block
            /// Of the regular wave or the spectrum's peak, without its sign.
            Encounter: float<rad / s>
            /// The highest frequency that a time step must resolve.
            Fastest: float<rad / s>
            /// Each wave's signals: the water at each slice, and then the heave force, roll moment and pitch moment
            /// that linear theory has beyond the slices and the constant coefficients.
            Forcing: WaveSum.Harmonic[]
        }

    member e.Rolling: Rolling = e.Roll
    member e.EncounterFrequency: float<rad / s> = e.Encounter

/// The natural frequency of heave or pitch alone.
let private natural (vessel: Vessel.Vessel) (mode: Mode) (dry: float) : float<rad / s> =
    let withAdded (added: float) = sqrt (vessel.Restoring[mode, mode] / (dry + added)) * 1.0<rad / s>
    withAdded (Radiation.matrices vessel.Strips 0.0<m / s> (withAdded dry)).AddedMass[mode, mode]

/// The equations with the constant coefficients of heave and pitch taken at a multiple of their usual frequency.
let internal equationsAt (multiple: float) (model: Model) (speed: float<m / s>) (heading: Heading) (sea: Sea) =
    let vessel, body, gravity = model.Vessel, model.Hull.Body, model.Water.Gravity
    let mass, pitchInertia = float vessel.Floating.Mass, float vessel.PitchInertia
    let heaving, pitching = natural vessel Mode.Heave mass, natural vessel Mode.Pitch pitchInertia
    let met (own: float<rad / s>) = abs (Waves.encounter gravity speed heading own)
    // Far from resonance there is next to no wave damping, and free heave and pitch would never die away.
    let reference = multiple * (met (frequency sea) |> max (0.6 * heaving) |> min (1.4 * heaving))
    let moving, still =
        Radiation.matrices vessel.Strips speed reference, Radiation.matrices vessel.Strips 0.0<_> reference
    let speedStiffness (i: Mode, j: Mode) =
        float (reference * reference) * (still.AddedMass[i, j] - moving.AddedMass[i, j])
    let roll = rolling model speed (if sea.IsRegular then met (frequency sea) else 2.0 * model.NaturalFrequency)
    let rollStiffness = vessel.Floating.Mass * gravity * model.Loading.Gm + roll.TankStiffness
    let forcing (wave: Wave) : WaveSum.Harmonic =
        let solved = Motions.undamped vessel (Excitation.incident vessel.Strips wave.Heading wave.Frequency) speed
        let response, small = solved.Response, viscous model speed (abs solved.Solved) 0.0
        let w, motion = float response.Encounter, response.Motion
        let devices =
            Complex(0.0, float (solved.Solved * small)) + RollDamping.tankImpedance model.Damping solved.Solved
        let rolled = motion.Roll / (1.0 + devices * solved.Receptance)
        let constant = Vessel.impedance vessel { moving with AddedMass = still.AddedMass } response.Encounter
        let needed (row: Mode) =
            let term (column: Mode) = (constant row column + speedStiffness (row, column)) * motion[column]
            term Mode.Heave + term Mode.Pitch
        let rollNeeded = Complex(float rollStiffness - w * w * float roll.Inertia, w * float roll.Damping[0]) * rolled
        let water = WettedHull.wave body (float (Waves.number gravity wave.Frequency)) wave.Heading
        let force, rollMoment, pitchMoment = WettedHull.linearForces body water
        let rest = [| needed Mode.Heave - force; rollNeeded - rollMoment; needed Mode.Pitch - pitchMoment |]
        let size = Complex.FromPolarCoordinates(float wave.Amplitude, wave.Phase)
        { Encounter = w; Signals = Array.append water rest |> Array.map ((*) size) }
    {
        Model = model
        Sea = sea
        Roll = roll
        Added = Coupled.blockOf (fun (i, j) -> still.AddedMass[i, j])
        Damping = Coupled.blockOf (fun (i, j) -> moving.Damping[i, j])
        Stiffness = Coupled.blockOf speedStiffness
        Encounter = met (frequency sea)
        Fastest = List.max [ heaving; pitching; roll.Frequency; met (frequency sea) ]
        Forcing = waves heading sea |> Array.map forcing
    }

/// The equations for a speed, a heading and a sea that have passed `check`.
let equations (model: Model) (speed: float<m / s>) (heading: Heading) (sea: Sea) : Equations =
    equationsAt 1.0 model speed heading sea
