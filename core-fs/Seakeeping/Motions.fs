/// Linear motions in six degrees of freedom in a regular wave, at any speed and heading.
module HybridNaval.Core.Motions

open System
open System.Numerics
open HybridNaval.Core.Modes
open HybridNaval.Core.Strips
open HybridNaval.Core.Vessel

/// The response to one wave, per metre of its amplitude.
type Response =
    {
        Speed: float<m / s>
        Heading: Heading
        /// The wave's own.
        Frequency: float<rad / s>
        /// Negative when the ship overtakes the wave.
        Encounter: float<rad / s>
        /// True when the ship all but keeps pace with the wave, where strip theory fails.
        KeepsPace: bool
        /// Of G. Sway, roll and yaw are zero for a vessel without `Rolling`.
        Motion: Amplitudes
        /// The mean added resistance over the amplitude squared, from the waves that the ship's motion makes.
        MotionResistance: float<N / m^2>
        /// What the bow's reflection of short waves changes in it.
        ShortWaveCorrection: float<N / m^2>
    }

    member response.AddedResistance: float<N / m^2> = response.MotionResistance + response.ShortWaveCorrection

/// A response with wave damping alone in roll, and what it takes to add more without solving again.
type internal Undamped =
    {
        Response: Response
        /// The encounter frequency at which it was solved.
        Solved: float<rad / s>
        /// Roll per unit roll moment.
        Receptance: Complex
        SwayPerRoll: Complex
        YawPerRoll: Complex
    }

/// Nothing restores surge, sway and yaw, so they grow without bound as the encounter frequency goes to zero.
/// Below this share of the wave's frequency, a response is flagged and solved at that share.
let private slowestEncounter: float = 0.05

/// Below this share they still mean little, and sums and charts leave them out.
let internal slowEncounter: float = StripResistance.slowEncounter

let private solvedAt (frequency: float<rad / s>) (encounter: float<rad / s>) : float<rad / s> =
    let floor = slowestEncounter * frequency
    if encounter < 0.0<rad / s> then min encounter -floor else max encounter floor

let internal undamped (vessel: Vessel) (wave: Excitation.Incident) (speed: float<m / s>) : Undamped =
    let strips = vessel.Strips
    let encounter = Waves.encounter strips.Water.Gravity speed wave.Heading wave.Frequency
    let solved = solvedAt wave.Frequency encounter
    let blend = Blend(strips, solved)
    let water = Radiation.ofBlend strips blend speed solved
    let force = wave.FroudeKrylov + Excitation.diffraction vessel.Rolling.IsSome strips blend wave speed solved
    let z = impedance vessel water solved
    let struct (heave, pitch) = solvePair z Mode.Heave Mode.Pitch force.Heave force.Pitch
    let struct (swayPerRoll, yawPerRoll, rollMoment) = rollMode z
    let struct (sway, yaw, receptance) =
        if vessel.Rolling.IsSome then
            let struct (sway, yaw) = solvePair z Mode.Sway Mode.Yaw force.Sway force.Yaw
            struct (sway, yaw, Complex.Reciprocal rollMoment)
        else
            struct (Complex.Zero, Complex.Zero, Complex.Zero)
    let roll = receptance * (force.Roll - z Mode.Roll Mode.Sway * sway - z Mode.Roll Mode.Yaw * yaw)
    let motion =
        {
            Surge = force.Surge / z Mode.Surge Mode.Surge
            Sway = sway + swayPerRoll * roll
            Heave = heave
            Roll = roll
            Pitch = pitch
            Yaw = yaw + yawPerRoll * roll
        }
    let struct (resistance, correction) = StripResistance.at strips blend wave speed solved motion
    {
        Response =
            {
                Speed = speed
                Heading = wave.Heading
                Frequency = wave.Frequency
                Encounter = encounter
                KeepsPace = solved <> encounter
                Motion = motion
                MotionResistance = resistance
                ShortWaveCorrection = correction
            }
        Solved = solved
        Receptance = receptance
        SwayPerRoll = swayPerRoll
        YawPerRoll = yawPerRoll
    }

/// The roll with this much damping beyond the waves'.
let private dampedRoll (viscous: float<kg m^2 / s>) (u: Undamped) : Complex =
    u.Response.Motion.Roll / (1.0 + Complex(0.0, float (u.Solved * viscous)) * u.Receptance)

/// The response with another roll, and the sway and yaw that go with it.
let internal withRoll (roll: Complex) (u: Undamped) : Response =
    let motion, change = u.Response.Motion, roll - u.Response.Motion.Roll
    let sway, yaw = motion.Sway + u.SwayPerRoll * change, motion.Yaw + u.YawPerRoll * change
    { u.Response with Motion = { motion with Sway = sway; Roll = roll; Yaw = yaw } }

/// What the law adds to the wave damping, by roll amplitude. It starts from the wave damping at rest: that at speed holds
/// the stern's end term, which is no wave. Apply it to the frequency once.
let internal viscousAt (vessel: Vessel) (rolling: Rolling) (speed: float<m / s>) (frequency: float<rad / s>) =
    let still = Radiation.matrices vessel.Strips 0.0<m / s> frequency
    let potential = still.Damping[Mode.Roll, Mode.Roll] * 1.0<kg m^2 / s>
    fun (roll: float<rad>) -> rolling.Damping speed frequency roll potential - potential

/// The damping at the amplitude that it leads to. More amplitude damps more, so the plain iteration swings about the
/// answer; the geometric mean of one amplitude and the next settles, and is exact at resonance with quadratic damping.
let internal settle (damping: float<rad> -> float<kg m^2 / s>) (amplitude: float<kg m^2 / s> -> float<rad>) =
    let rec improve (guess: float<rad>) (left: int) =
        let viscous = damping guess
        let next = min (amplitude viscous) (Math.PI / 2.0)
        if left = 0 || next < 1e-9 || abs (next - guess) < 1e-4 * guess then
            viscous
        else
            improve (sqrt (guess * next)) (left - 1)
    improve 0.1 40

let private froude (vessel: Vessel) (speed: float<m / s>) : float =
    Waves.froude vessel.Strips.Water.Gravity vessel.Floating.Lpp speed

/// Refuses speeds and headings that are none, and gives notice of a speed beyond strip theory.
let internal checkCourses (vessel: Vessel) (speeds: float<m / s>[]) (headings: Heading[]) : Outcome<unit> =
    outcome {
        for speed in speeds do
            do! Check.between "speed" 0.0 200.0 (Units.toKnots speed)
        for Heading angle in headings do
            do! Check.finite "waves-from" angle
        do! Check.range "Strip theory" "the Froude number" 0.0 0.4 (froude vessel (Array.fold max 0.0<m / s> speeds))
    }

/// Gives notice of the speeds and headings at which the added resistance is least to be trusted.
let internal checkResistance (vessel: Vessel) (speeds: float<m / s>[]) (headings: Heading[]) : Outcome<unit> =
    let offBow = Direction.ofHeading >> Direction.offBow
    if
        Array.exists (fun h -> offBow h > 45.0<deg>) headings || Array.exists (fun u -> froude vessel u < 0.1) speeds
    then
        Outcome.notice
            "prefer-snnm"
            "Strip theory's added resistance is for waves within 45 degrees of the bow and a Froude number of 0.1 or more; in beam seas it misses all that the motions cause. Elsewhere SNNM (in speed-loss) is the better choice."
    else
        Outcome.ok ()

let private inWave (vessel: Vessel) (amplitude: float<m>) (wave: Excitation.Incident) (speed: float<m / s>) : Response =
    let u = undamped vessel wave speed
    match vessel.Rolling with
    | Some rolling when u.Response.Motion.Roll <> Complex.Zero ->
        let viscous = viscousAt vessel rolling speed (abs u.Solved)
        withRoll (dampedRoll (settle viscous (fun b -> float amplitude * (dampedRoll b u).Magnitude)) u) u
    | _ -> u.Response

/// The responses at every speed, heading and wave frequency, the last varying fastest.
/// The wave's amplitude matters only to the viscous roll damping.
let sweep
    (vessel: Vessel)
    (amplitude: float<m>)
    (speeds: float<m / s>[])
    (headings: Heading[])
    (frequencies: float<rad / s>[])
    : Outcome<Response[]> =
    outcome {
        do! Check.positive "amplitude" amplitude
        do! Check.between "amplitude (m)" 0.0<m> 50.0<m> amplitude
        let count = float speeds.Length * float headings.Length * float frequencies.Length
        do! Check.between "the number of speeds times headings times frequencies" 1.0 1e6 count
        do! checkCourses vessel speeds headings
        for frequency in frequencies do
            do! Check.between "omega" 1e-3<rad / s> 100.0<rad / s> frequency
        let responses =
            Array.allPairs headings frequencies
            |> Array.map (fun (heading, frequency) ->
                speeds |> Array.map (inWave vessel amplitude (Excitation.incident vessel.Strips heading frequency)))
            |> Array.transpose
            |> Array.concat
        if responses |> Array.exists _.KeepsPace then
            do!
                Outcome.notice
                    "zero-encounter"
                    "The ship keeps pace with some of these waves. Strip theory fails at zero encounter frequency, so the flagged results are not to be trusted; nor does it cover surf-riding and broaching."
        return responses
    }

/// The response to one wave.
let regular
    (vessel: Vessel)
    (amplitude: float<m>)
    (speed: float<m / s>)
    (heading: Heading)
    (frequency: float<rad / s>)
    : Outcome<Response> =
    sweep vessel amplitude [| speed |] [| heading |] [| frequency |] |> Outcome.map Array.exactlyOne

/// The coefficients and forces with which a response was solved, apart from the viscous damping.
let terms (vessel: Vessel) (response: Response) : Radiation.Matrices * Excitation.Forces =
    let strips, solved = vessel.Strips, solvedAt response.Frequency response.Encounter
    let wave, blend = Excitation.incident strips response.Heading response.Frequency, Blend(strips, solved)
    Radiation.ofBlend strips blend response.Speed solved,
    {
        FroudeKrylov = wave.FroudeKrylov
        Diffraction = Excitation.diffraction true strips blend wave response.Speed solved
    }

/// How far in time a complex amplitude leads the wave's crest at G. For an overtaken wave that is minus its argument.
let lead (response: Response) (value: Complex) : float<deg> =
    if value = Complex.Zero then
        0.0<deg>
    else
        Units.toDegrees value.Phase * Math.CopySign(1.0, float response.Encounter)

/// A wave amplitude for when none is named: Lpp / 200.
let typicalAmplitude (floating: Floating) : float<m> = floating.Lpp / 200.0

/// A speed for a ship that names none: a Froude number of 0.2.
let internal typicalSpeed (floating: Floating) : float<m / s> = 0.2 * sqrt (floating.Ship.Water.Gravity * floating.Lpp)

/// Frequencies in equal ratios that show all of a ship's motions: waves from 0.15 to 10 ship lengths, and on past the
/// natural frequency of roll, which is one of them.
let typicalFrequencies (vessel: Vessel) : float<rad / s>[] =
    let ofLength (ratio: float) = Waves.frequencyOfLength vessel.Strips.Water.Gravity (ratio * vessel.Floating.Lpp)
    let roll = vessel.Rolling |> Option.map _.NaturalFrequency |> Option.defaultValue (ofLength 1.0)
    let steps (frequency: float<rad / s>) = int (round (log (frequency / roll) / 0.04))
    let lowest = max (ofLength 200.0) (min (ofLength 10.0) (0.7 * roll))
    [| for i in steps lowest .. steps (ofLength 0.15) -> roll * exp (0.04 * float i) |]

/// The response at a place on board, per metre of wave amplitude.
[<Struct>]
type AtPoint =
    {
        Forward: Complex
        ToPort: Complex
        Up: Complex
        /// The point's rise less that of the undisturbed wave there.
        Relative: Complex
        /// In m/s^2.
        VerticalAcceleration: Complex
        /// Along the deck, as felt on board: it includes the share of gravity that roll brings. In m/s^2.
        LateralAcceleration: Complex
    }

/// The response at a point given in the hull's axes. Apply it to the point once, then to each response.
let atPoint (vessel: Vessel) (point: Point) : Response -> AtPoint =
    let place, gravity = Loading.toMotionAxes vessel.Strips.Loading point, vessel.Strips.Water.Gravity
    let x, y, z = float place.X, float place.Y, float place.Z - vessel.Strips.Pole
    fun response ->
        let m, (Heading angle) = response.Motion, response.Heading
        let struct (sine, cosine) = Angle.sinCos angle
        let lag = float (Waves.number gravity response.Frequency) * (x * cosine + y * sine)
        let up, toPort = m.Heave + y * m.Roll - x * m.Pitch, m.Sway + x * m.Yaw - z * m.Roll
        let squared = float (response.Encounter * response.Encounter)
        {
            Forward = m.Surge + z * m.Pitch - y * m.Yaw
            ToPort = toPort
            Up = up
            Relative = up - Complex.FromPolarCoordinates(1.0, -lag)
            VerticalAcceleration = -squared * up
            LateralAcceleration = float gravity * m.Roll - squared * toPort
        }
