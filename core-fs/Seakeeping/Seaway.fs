/// A ship's responses in an irregular sea, by linear superposition (St. Denis and Pierson 1953). The moments are
/// integrated over the waves' own frequency, so following seas need no care where encounter frequencies fold.
module HybridNaval.Core.Seaway

open System
open System.Numerics
open HybridNaval.Core.Events
open HybridNaval.Core.Motions
open HybridNaval.Core.Places
open HybridNaval.Core.Scaling
open HybridNaval.Core.Spectrum
open HybridNaval.Core.Vessel

/// What a sea does to a ship. Whatever depends on roll is None for a vessel without `Rolling`.
/// Surge, sway and yaw leave out the waves that all but keep pace with the ship, which helm and propeller answer.
type Statistics =
    {
        Surge: Signal<m>
        Sway: Signal<m> option
        Heave: Signal<m>
        Roll: Signal<rad> option
        Pitch: Signal<rad>
        Yaw: Signal<rad> option
        /// Vertical, at the forward perpendicular.
        BowAcceleration: Signal<m / s^2>
        /// Against the sea surface, at the forward perpendicular.
        BowRelativeMotion: Signal<m>
        BridgeVertical: Signal<m / s^2>
        BridgeLateral: Signal<m / s^2> option
        Slamming: Occurrence
        DeckWetness: Occurrence option
        PropellerEmergence: Occurrence
        /// The share of people at the bridge who are seasick within two hours.
        Seasickness: float
        /// The mean.
        AddedResistance: float<N>
    }

/// The responses that are followed through the spectrum.
type private Channel =
    | Surge = 0
    | Sway = 1
    | Heave = 2
    | Roll = 3
    | Pitch = 4
    | Yaw = 5
    | BowAcceleration = 6
    | BowRelative = 7
    | BridgeVertical = 8
    | BridgeLateral = 9
    | KeelRelative = 10
    | DeckRelative = 11
    | PropellerRelative = 12

let private isSlow (r: Response) : bool = abs r.Encounter < slowEncounter * r.Frequency

/// Apply it to the places once. It gives a response's channels in their order.
let private channels (vessel: Vessel) (places: Places) : Response -> Complex[] =
    let at = atPoint vessel
    let bow, bridge, keel = at places.Bow, at places.Bridge, at places.Keel
    let deck, propeller = at (defaultArg places.Deck places.Bow), at places.Propeller
    fun r ->
        let m, atBow, atBridge = r.Motion, bow r, bridge r
        let brisk = if isSlow r then 0.0 else 1.0
        [|
            brisk * m.Surge
            brisk * m.Sway
            m.Heave
            m.Roll
            m.Pitch
            brisk * m.Yaw
            atBow.VerticalAcceleration
            atBow.Relative
            atBridge.VerticalAcceleration
            atBridge.LateralAcceleration
            (keel r).Relative
            (deck r).Relative
            (propeller r).Relative
        |]

/// One frequency and direction. Each channel is Upright + PerRoll * roll, so roll can be damped anew for every sea.
type internal Band =
    {
        Solution: Undamped
        Encounter: float
        Upright: Complex[]
        PerRoll: Complex[]
        /// Roll is Moment / (Impedance + i we viscous damping).
        Moment: Complex
        Impedance: Complex
        /// How much the impedance's real part changes across the band.
        Spread: float
    }

let private bandsOf (read: Response -> Complex[]) (row: Undamped[]) : Band[] =
    let impedance (i: int) =
        let receptance = row[Math.Clamp(i, 0, row.Length - 1)].Receptance
        if receptance = Complex.Zero then Complex.One else Complex.Reciprocal receptance
    row
    |> Array.mapi (fun i u ->
        let upright = read (withRoll Complex.Zero u)
        {
            Solution = u
            Encounter = float u.Solved
            Upright = upright
            PerRoll = Array.map2 (-) (read (withRoll Complex.One u)) upright
            Moment = u.Response.Motion.Roll * impedance i
            Impedance = impedance i
            Spread = abs (impedance (i + 1) - impedance (i - 1)).Real / 2.0
        })

/// The mean of 1 / |Z|^2 over a band, where Z = real + i loss. Resonance may be narrower than a band, so near it the
/// mean is taken exactly.
let inline private response (real: float) (loss: float) (spread: float) : float =
    let size = real * real + loss * loss
    if abs real < 4.0 * spread && loss <> 0.0 then
        Math.Atan2(spread * abs loss, size - spread * spread / 4.0) / (spread * abs loss)
    else
        1.0 / size

/// A band's roll: the phase at its middle, and the mean square across it.
let inline private bandRoll (viscous: float<kg m^2 / s>) (band: Band) : Complex =
    let z = band.Impedance + Complex(0.0, band.Encounter * float viscous)
    sqrt (response z.Real z.Imaginary band.Spread / squared z) *. (band.Moment * Complex.Conjugate z)

/// A ship at one speed and heading, ready for seas of any height and period.
[<ReferenceEquality>]
type Course =
    internal
        {
            Vessel: Vessel
            Places: Places
            Shape: Shape
            Velocity: float<m / s>
            Main: Heading
            Directions: SeaGrid.Part<Band[]>[]
        }

    member course.Speed: float<m / s> = course.Velocity
    member course.Heading: Heading = course.Main

/// The courses by speed, then heading. This is the costly step; headings 15 degrees apart share their work.
let courses
    (vessel: Vessel)
    (places: Places)
    (shape: Shape)
    (speeds: float<m / s>[])
    (headings: Heading[])
    : Outcome<Course[][]> =
    let points = [ places.Bow; places.Keel; places.Bridge; places.Propeller ] @ Option.toList places.Deck
    let course (speed: float<m / s>) (heading: Heading) (directions: SeaGrid.Part<Band[]>[]) =
        {
            Vessel = vessel
            Places = places
            Shape = shape
            Velocity = speed
            Main = heading
            Directions = directions
        }
    bandsOf (channels vessel places)
    |> SeaGrid.solve vessel shape (points |> List.forall (fun p -> p.Y = 0.0<m>)) speeds headings
    |> Outcome.map (Array.map2 (fun speed -> Array.map2 (course speed) headings) speeds)

/// A band with the variance that a sea of unit height has in it.
[<Struct>]
type private Wave = { Band: Band; Variance: float; Mirrored: bool }

let private wavesOf (course: Course) (peakPeriod: float<s>) : Wave[] =
    let variances = SeaGrid.variances course.Vessel course.Shape peakPeriod
    let waves = ResizeArray(course.Directions.Length * variances.Length)
    for part in course.Directions do
        for i in 0 .. variances.Length - 1 do
            if variances[i] > 1e-14 then
                waves.Add
                    {
                        Band = part.Responses[i]
                        Variance = part.Share * variances[i]
                        Mirrored = part.Mirrored
                    }
    waves.ToArray()

let private signalOf (unit: float<'U>) (m0: float) (m2: float) : Signal<'U> =
    {
        Rms = sqrt m0 * unit
        Crossing = if m0 > 0.0 then sqrt (m2 / m0) * 1.0<rad / s> else 0.0<rad / s>
    }

/// m0 of roll in a sea of unit height.
let private rollVariance (viscous: float<kg m^2 / s>) (waves: Wave[]) : float =
    let mutable sum = 0.0
    for wave in waves do
        let band = wave.Band
        let loss = band.Impedance.Imaginary + band.Encounter * float viscous
        sum <- sum + wave.Variance * squared band.Moment * response band.Impedance.Real loss band.Spread
    sum

/// The viscous roll damping at the natural frequency that dissipates the same mean power as in the random motion.
/// For quadratic damping that is the damping at an amplitude of 1.88 times the RMS.
let private viscousDamping (course: Course) (waves: Wave[]) : float<m> -> float<kg m^2 / s> =
    match course.Vessel.Rolling with
    | None -> fun _ -> 0.0<kg m^2 / s>
    | Some rolling ->
        let viscous = viscousAt course.Vessel rolling course.Speed rolling.NaturalFrequency
        let amplitude (damping: float<kg m^2 / s>) = 0.75 * sqrt (2.0 * Math.PI * rollVariance damping waves)
        fun height -> settle viscous (fun damping -> float height * amplitude damping)

/// m0 and m2 of each channel in a sea of unit height.
let private moments (viscous: float<kg m^2 / s>) (waves: Wave[]) : struct (float[] * float[]) =
    let count = int Channel.PropellerRelative + 1
    let m0, m2 = Array.zeroCreate count, Array.zeroCreate count
    for wave in waves do
        let band, roll = wave.Band, bandRoll viscous wave.Band
        for c in 0 .. count - 1 do
            let part = wave.Variance * squared (band.Upright[c] + band.PerRoll[c] * roll)
            m0[c] <- m0[c] + part
            m2[c] <- m2[c] + part * band.Encounter * band.Encounter
    struct (m0, m2)

/// The statistics in a sea of this peak period and significant height. Apply it to the period once, then to each height.
let statistics (course: Course) (peakPeriod: float<s>) : float<m> -> Statistics =
    let vessel, places, gravity = course.Vessel, course.Places, course.Vessel.Strips.Water.Gravity
    let waves = wavesOf course peakPeriod
    let damping, elevation = viscousDamping course waves, Loading.toMotionAxes vessel.Strips.Loading >> _.Z
    let resistance =
        waves |> Array.sumBy (fun wave -> 2.0 * wave.Variance * wave.Band.Solution.Response.AddedResistance)
    fun height ->
        let struct (m0, m2) = moments (damping height) waves
        let signal (channel: Channel) (unit: float<'U>) = signalOf (float height * unit) m0[int channel] m2[int channel]
        let rolling (value: Signal<'V>) = vessel.Rolling |> Option.map (fun _ -> value)
        let vertical = signal Channel.BridgeVertical 1.0<m / s^2>
        {
            Surge = signal Channel.Surge 1.0<m>
            Sway = rolling (signal Channel.Sway 1.0<m>)
            Heave = signal Channel.Heave 1.0<m>
            Roll = rolling (signal Channel.Roll 1.0)
            Pitch = signal Channel.Pitch 1.0
            Yaw = rolling (signal Channel.Yaw 1.0)
            BowAcceleration = signal Channel.BowAcceleration 1.0<m / s^2>
            BowRelativeMotion = signal Channel.BowRelative 1.0<m>
            BridgeVertical = vertical
            BridgeLateral = rolling (signal Channel.BridgeLateral 1.0<m / s^2>)
            Slamming =
                signal Channel.KeelRelative 1.0<m>
                |> slamming (slamThreshold gravity vessel.Floating.Lpp) -(elevation places.Keel)
            DeckWetness =
                places.Deck |> Option.map (fun deck -> crossing (elevation deck) (signal Channel.DeckRelative 1.0<m>))
            PropellerEmergence = crossing -(elevation places.Propeller) (signal Channel.PropellerRelative 1.0<m>)
            Seasickness = seasickness gravity vertical
            AddedResistance = resistance * height * height
        }

/// What a sea does at one place on board.
type AtPlace =
    {
        Up: Signal<m>
        /// Against the undisturbed sea surface.
        Relative: Signal<m>
        /// Acceleration.
        Vertical: Signal<m / s^2>
        /// Acceleration along the deck.
        Lateral: Signal<m / s^2> option
    }

/// The statistics at any point in the hull's axes. Apply it to the sea once, then to each point.
let atPlace (course: Course) (peakPeriod: float<s>) (height: float<m>) : Point -> AtPlace =
    let waves = wavesOf course peakPeriod
    let viscous = viscousDamping course waves height
    let responses = waves |> Array.map (fun wave -> withRoll (bandRoll viscous wave.Band) wave.Band.Solution)
    fun point ->
        let near, opposite = atPoint course.Vessel point, atPoint course.Vessel { point with Y = -point.Y }
        let values = Array.map2 (fun (wave: Wave) r -> if wave.Mirrored then opposite r else near r) waves responses
        let signal (value: AtPoint -> Complex) (unit: float<'U>) =
            let moment (order: int) =
                Array.fold2
                    (fun sum wave at -> sum + wave.Variance * squared (value at) * pown wave.Band.Encounter order)
                    0.0
                    waves
                    values
            signalOf (float height * unit) (moment 0) (moment 2)
        {
            Up = signal _.Up 1.0<m>
            Relative = signal _.Relative 1.0<m>
            Vertical = signal _.VerticalAcceleration 1.0<m / s^2>
            Lateral = course.Vessel.Rolling |> Option.map (fun _ -> signal _.LateralAcceleration 1.0<m / s^2>)
        }

/// Gives notice where a sea, or what it does to the ship, strains the theory.
let review (course: Course) (peakPeriod: float<s>) (found: Statistics) : Outcome<unit> =
    outcome {
        let wavelength = Waves.length course.Vessel.Strips.Water.Gravity (2.0 * Math.PI / peakPeriod)
        do!
            Check.range
                "Motions in a sea"
                "the peak's wavelength over Lpp"
                0.1
                100.0
                (wavelength / course.Vessel.Floating.Lpp)
        let slow = wavesOf course peakPeriod |> Array.filter (fun wave -> isSlow wave.Band.Solution.Response)
        if 16.0 * Array.sumBy _.Variance slow > 0.1 then
            do!
                Outcome.notice
                    "zero-encounter"
                    "In some of these cases the ship all but keeps pace with a tenth or more of the sea's energy. Surge, sway and yaw leave those waves out, and the theory covers neither surf-riding nor broaching."
        if found.Roll |> Option.exists (fun roll -> Units.toDegrees roll.Rms > 10.0<deg>) then
            do!
                Outcome.notice
                    "out-of-range"
                    "In some of these cases the RMS roll exceeds 10 degrees, where the righting moment is no longer linear. Take the figure as a warning, not as a prediction."
    }

/// The mean added resistance alone, 2 times the integral of (R / amplitude^2) S dw, which needs no places and no roll.
/// The result takes the peak period and the significant height.
let addedResistance
    (vessel: Vessel)
    (shape: Shape)
    (speed: float<m / s>)
    (heading: Heading)
    : Outcome<float<s> -> float<m> -> float<N>> =
    outcome {
        let! solved = SeaGrid.solve vessel shape true [| speed |] [| heading |] (Array.map _.Response.AddedResistance)
        do! checkResistance vessel [| speed |] [| heading |]
        return
            fun peakPeriod height ->
                let variances = SeaGrid.variances vessel shape peakPeriod
                let mean (part: SeaGrid.Part<float<N / m^2>[]>) =
                    part.Share * Array.sum (Array.map2 (*) part.Responses variances)
                2.0 * height * height * Array.sumBy mean (solved[0][0])
    }
