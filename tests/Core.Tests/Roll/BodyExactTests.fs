module BodyExactTests

open System
open System.Numerics
open Expecto
open MathNet.Numerics
open HybridNaval.Core
open HybridNaval.Core.WaveTrain
open HybridNaval.Core.WettedHull

let private modelWith (devices: RollDamping.Devices) (ship: Ship) =
    let loading = Loading.ofShip ship |> Outcome.get
    RollDamping.prepareWith devices loading |> Outcome.bind (fun d -> BodyExact.prepare d loading) |> Outcome.get

let private modelOf =
    modelWith { RollDamping.Devices.Bare with Keels = Some { Length = 30.0<m>; Width = 0.4<m> } }

let private transom = lazy (modelOf (SeakeepingFixtures.transomShip 1.0))

let private bare = lazy (modelWith RollDamping.Devices.Bare RollFixtures.flared.Floating.Ship)

let private flaredSlice =
    lazy
        (let section = Section.cut (RollFixtures.flaredMesh |> Mesh.map (fun p -> { p with Z = p.Z - 3.0<m> })) 17.2<m>
         section, SliceTable.ofSections 1.0<m> [| section |])

let private linearShip (model: BodyExact.Model) =
    let law = RollDamping.total { model.Damping with Tank = None }
    { Outcome.get (Vessel.ofStrips law model.Vessel.Strips) with Tank = model.Damping.Tank }

/// The complex amplitude of a motion at a frequency, by least squares.
let private harmonic (frequency: float<rad / s>) (samples: RollRun.Sample[]) (motion: RollRun.Sample -> float) =
    let phases = samples |> Array.map (fun s -> frequency * s.Time)
    let fit = Fit.LinearCombination(phases, Array.map motion samples, Func<_, _> cos, Func<_, _> sin)
    Complex(fit[0], -fit[1])

/// The worst error of heave, roll and pitch, phase included, over each one's peak at this speed and heading.
let private linearErrors (model: BodyExact.Model) (speed: float<m / s>) (heading: Heading) : float list =
    let amplitude, linear, floating = 1e-5 * model.Vessel.Floating.Lpp, linearShip model, model.Vessel.Floating
    let ofLength (lengths: float) = Waves.frequencyOfLength model.Water.Gravity (lengths * floating.Lpp)
    let pairs =
        frequencyMetAt model.Water.Gravity speed heading model.NaturalFrequency :: List.map ofLength [ 0.5; 1.2; 3.0 ]
        |> List.map (fun frequency ->
            let rao = Motions.regular linear amplitude speed heading frequency |> Outcome.get
            // At rest, a resonance with next to no damping takes long to build up.
            let longer = if speed = 0.0<m / s> && frequency = model.NaturalFrequency then 4.0 else 1.0
            let settings (usual: RollRun.Settings) =
                { usual with Duration = longer * usual.Duration; StartAngle = 0.0; Stride = 3 }
            let run = BodyExactRun.run settings model speed heading (Regular(amplitude, frequency)) |> Outcome.get
            let steady = harmonic rao.Encounter run.History[3 * run.History.Length / 4 ..]
            [
                rao.Motion.Heave, steady (fun s -> s.Heave / amplitude)
                rao.Motion.Roll, steady (fun s -> s.Roll / float amplitude)
                rao.Motion.Pitch, steady (fun s -> s.Pitch / float amplitude)
            ])
    List.transpose pairs
    |> List.map (fun motion ->
        let peak = motion |> List.map (fst >> Complex.Abs) |> List.max
        (motion |> List.map (fun (rao, run) -> (run - rao).Magnitude) |> List.max) / max peak 1e-9)

/// GZ of the slices at a heel, free to sink and trim.
let private lever (model: BodyExact.Model) (heel: float<rad>) : float<m> =
    let body = model.Hull.Body
    let at (x: float[]) = forces body (calm body) { Heave = x[0]; Roll = heel; Pitch = x[1] }
    let weight, length = body.SpecificWeight * body.Volume, float model.Vessel.Floating.Lpp
    let unbalanced (x: float[]) = [| (at x).Heave / weight; (at x).Pitch / weight / length |]
    let balanced = RootFinding.Broyden.FindRoot(Func<_, _> unbalanced, [| 0.01; 0.001 |], 1e-9, 500)
    -(at balanced).Roll / weight * 1.0<m>

let private gzError (model: BodyExact.Model) : float<m> =
    Gz.curve model.Loading (Gz.heelsTo 77.0<deg> 3.5<deg>)
    |> Outcome.get
    |> Array.map (fun exact -> abs (lever model exact.Heel - exact.Gz))
    |> Array.max

/// The largest change of energy in an undamped swing from 45 degrees, over that energy. The potential energy is
/// measured on the mesh, not on the tables.
let private energyDrift (model: BodyExact.Model) : float =
    let none: Coupled.Block = { M33 = 0.0; M35 = 0.0; M53 = 0.0; M55 = 0.0 }
    let e = BodyExact.equations model 0.0<m / s> Direction.headSeas (Regular(0.0<m>, 1.0<rad / s>))
    let free = { e with Damping = none; Roll = { e.Roll with Damping = Array.zeroCreate 2 } }
    let mesh, height = Loading.body model.Loading, model.Hull.Body.Height * 1.0<m>
    let aboutG, mass = Mesh.map (fun p -> { p with Z = p.Z - height }) mesh, model.Vessel.Floating.Mass
    let energy ({ Position = x; Rate = v }: BodyExactRun.State) =
        let attitude = { Heel = x.Roll; Trim = x.Pitch; Level = -height - x.Heave * 1.0<m> }
        let wet = Hydrostatics.at aboutG attitude
        let depth = attitude.Level - (Attitude.toEarth attitude wet.Buoyancy).Z
        let climb, a = v.Heave + float model.ForceBelowG * sin x.Roll * v.Roll, e.Added
        float (model.Water.Gravity * (mass * x.Heave * 1.0<m> + model.Water.Density * wet.Volume * depth))
        + (float mass * v.Heave ** 2.0 + float e.Roll.Inertia * v.Roll ** 2.0 + a.M33 * climb ** 2.0) / 2.0
        + (float model.Vessel.PitchInertia + a.M55) * v.Pitch ** 2.0 / 2.0
        + a.M35 * climb * v.Pitch
    let rest: BodyExactRun.State = { Position = Triple.Zero; Rate = Triple.Zero }
    let start, energies = { rest with Position = { Heave = 0.0; Roll = Math.PI / 4.0; Pitch = 0.01 } }, ResizeArray()
    BodyExactRun.integrate free ((BodyExactRun.usualSettings e).Step / 2.0) 2000 start (fun step state ->
        if step % 20 = 0 then
            energies.Add(energy state)
        true)
    (energies |> Seq.map (fun now -> abs (now - energy start)) |> Seq.max) / (energy start - energy rest)

/// The RMS of heave, roll and pitch in an hour of a mild sea, over the spectral one.
let private rmsRatios
    (model: BodyExact.Model)
    (speed: float<m / s>)
    (heading: Heading)
    (sea: Spectrum.SeaState)
    (seed: int)
    =
    let settings (usual: RollRun.Settings) = { usual with Duration = 3600.0<s>; StartAngle = 0.0; Stride = 2 }
    let run = BodyExactRun.run settings model speed heading (Irregular(sea, seed)) |> Outcome.get
    let spectral =
        Places.ofFloating Places.Given.Unknown model.Vessel.Floating
        |> Outcome.bind (fun places -> Seaway.courses (linearShip model) places sea.Shape [| speed |] [| heading |])
        |> Outcome.map (fun courses -> Seaway.statistics (courses[0][0]) sea.PeakPeriod sea.Height)
        |> Outcome.get
    let rms (motion: RollRun.Sample -> float) = sqrt (run.History[200..] |> Array.averageBy (fun s -> motion s ** 2.0))
    [
        rms (_.Heave >> float) / float spectral.Heave.Rms
        rms _.Roll / spectral.Roll.Value.Rms
        rms _.Pitch / spectral.Pitch.Rms
    ]

let private mild: Spectrum.SeaState =
    { Height = 0.5<m>; PeakPeriod = 9.0<s>; Shape = Spectrum.Shape.TwoParameter }

[<Tests>]
let tests =
    testList
        "roll/body-exact"
        [
            for speed, heading in [ 0.0, 180.0; 0.0, 90.0; 6.0, 135.0; 6.0, 270.0; 6.0, 60.0; 6.0, 0.0 ] do
                test $"small waves give the RAOs within 3 percent of their peaks at {speed} m/s, heading {heading}" {
                    let errors = linearErrors transom.Value (speed * 1.0<m / s>) (Heading(heading * 1.0<deg>))
                    near 0.03 0.0 (List.max errors) $"heave, roll and pitch: {errors}"
                }

            test "so they do with an anti-roll tank" {
                let tank: UTube.Shape =
                    {
                        Length = 4.0<m>
                        Span = 11.0<m>
                        ReservoirWidth = 2.0<m>
                        DuctHeight = 0.4<m>
                        DuctZ = 3.0<m>
                        Level = 2.0<m>
                        DampingRatio = 0.2
                    }
                let model =
                    modelWith { RollDamping.Devices.Bare with Tank = Some tank } (SeakeepingFixtures.transomShip 1.0)
                near 0.03 0.0 (List.max (linearErrors model 2.0<m / s> (Heading 120.0<deg>))) "the largest error"
            }

            test "calm water gives the GZ curve within 2 mm, past deck immersion and with slack tanks" {
                let barge = shipOn (boxMesh 60.0 12.0 5.0) 3.5 4.0
                let slack = { barge with Condition = { barge.Condition with FreeSurfaceMoment = 5e5<kg m> } }
                for model in [ transom.Value; modelOf slack ] do
                    near 0.002<m> 0.0<m> (gzError model) "the largest error"
            }

            test "without damping it conserves energy, wherever the water's vertical force acts" {
                for below in [ 0.0<m>; 2.0<m> ] do
                    near 0.005 0.0 (energyDrift { transom.Value with ForceBelowG = below }) "the drift"
            }

            test "the slices' own wave force is the Froude-Krylov force of strip theory" {
                let model = transom.Value
                let body, frequency = model.Hull.Body, Waves.frequencyOfLength model.Water.Gravity 200.0<m>
                let on (heading: Heading) =
                    linearForces body (wave body (float (Waves.number model.Water.Gravity frequency)) heading),
                    (Excitation.forces model.Vessel.Strips 0.0<m / s> heading frequency).FroudeKrylov
                let (heave, _, pitch), strips = on (Heading 150.0<deg>)
                near 0.02 0.0 (heave / strips.Heave - 1.0).Magnitude "heave"
                near 0.05 0.0 (pitch / strips.Pitch - 1.0).Magnitude "pitch"
                // A very long wave heels the ship by its weight times GM times the slope.
                let _, roll, _ = linearForces body (wave body 1e-5 (Heading 90.0<deg>))
                let stiffness = float (model.Vessel.Floating.Mass * model.Water.Gravity * model.Loading.Gm)
                within 0.002 (-1e-5 * stiffness) roll.Imaginary "roll"
            }

            // An hour holds some 60 independent groups of the narrow roll response, so its RMS is known to about 6 %.
            for speed, heading, spreading in [ 5.0, 135.0, None; 5.0, 60.0, None; 0.0, 90.0, Some 2.0 ] do
                test $"a mild sea gives the spectral RMS at {speed} m/s, heading {heading}" {
                    let sea = { mild with Shape = { mild.Shape with Spreading = spreading } }
                    for ratio in rmsRatios transom.Value (speed * 1.0<m / s>) (Heading(heading * 1.0<deg>)) sea 1 do
                        near 0.06 1.0 ratio "simulated over spectral"
                }

            test "on a crest or in a trough, the heeled slices feel the pressure integrated over the section" {
                let model = modelOf (shipOn (boxMesh 60.0 12.0 6.0) 3.5 4.0)
                let body, k, heel, cells = model.Hull.Body, 0.05, 0.4, 300
                let crest = (wave body k Direction.headSeas)[..3] |> fun w -> w |> Array.map (fun v -> (v / w[0]).Real)
                for zeta in [ 1.5; -1.5 ] do
                    let water = body.Slices |> Array.collect (fun _ -> Array.map ((*) zeta) crest)
                    let middle (i: int) = (float i + 0.5) / float cells
                    let lifts =
                        [|
                            for i, j in Array.allPairs [| 0 .. cells - 1 |] [| 0 .. cells - 1 |] do
                                let y, z = 12.0 * middle i - 6.0, 6.0 * middle j - 4.0
                                let depth = zeta - 0.5 - y * sin heel - z * cos heel
                                if depth > 0.0 then
                                    y * cos heel - z * sin heel, 1.0 - k * zeta * exp (-k * depth)
                        |]
                    let cell, found =
                        60.0 * 72.0 / float (cells * cells), forces body water { Triple.Zero with Roll = heel }
                    within 0.002 (cell * Array.sumBy snd lifts) (found.Heave / body.SpecificWeight + body.Volume) "lift"
                    let arm = cell * (lifts |> Array.sumBy (fun (y, lift) -> y * lift)) / body.Volume
                    near 0.002 arm (found.Roll / body.SpecificWeight / body.Volume) "lever"
            }

            test "a free roll has the period and the damping of the ship's decay record" {
                let ship, period = SeakeepingFixtures.transomShip 1.0, 12.0<s>
                let model =
                    modelWith
                        { RollDamping.Devices.Bare with
                            Decay = Some { Period = period; Ratio = 0.02; Quadratic = 0.0 }
                        }
                        { ship with Condition = { ship.Condition with RollPeriod = Some period } }
                let settings (usual: RollRun.Settings) =
                    { usual with Step = period / 64.0; Duration = 5.0 * period; Stride = 1 }
                let run = BodyExactRun.run settings model 0.0<m / s> Direction.headSeas (Regular(0.0<m>, 1.0<rad / s>))
                let rolls = (Outcome.get run).History |> Array.map _.Roll
                within 0.005 (exp (-10.0 * Math.PI * 0.02)) (Array.last rolls / rolls[0]) "after five periods"
            }

            property "a slice's table gives the volume and the moments of its heeled section" (fun a b ->
                let heel, immersion = inRange -1.5 1.5 a, inRange -2.5 2.5 b
                let section, table = flaredSlice.Value
                let turned (p: Point) =
                    { p with Y = p.Y * cos heel - p.Z * sin heel; Z = p.Y * sin heel + p.Z * cos heel }
                let heeled =
                    { section with
                        Segments = section.Segments |> Array.map (fun (struct (p, q)) -> struct (turned p, turned q))
                    }
                // Thin horizontal strips, each from one side of the section to the other.
                let strips, level = 500, immersion * 1.0<m>
                let thickness = Section.depth level heeled / float strips
                let integral (across: float -> float) (byDepth: float -> float) =
                    Seq.init strips (fun i ->
                        let z = level - (float i + 0.5) * thickness
                        heeled.Segments
                        |> Array.sumBy (fun (struct (p, q)) ->
                            if (p.Z < z) = (q.Z < z) then
                                0.0
                            else
                                float (sign (q.Z - p.Z))
                                * across (float (p.Y + (q.Y - p.Y) * (z - p.Z) / (q.Z - p.Z))))
                        |> (*) (byDepth (float (level - z)) * float thickness))
                    |> Seq.sum
                let found, side = SliceTable.at table heel immersion, fun (y: float) -> y * y / 2.0
                // The section's whole area is about 48 m2, and its half-breadth 4 m.
                near 0.005 (integral id (fun _ -> 1.0)) found.Volume "volume"
                near 0.005 (integral id id) found.Depth "moment of depth"
                near 0.02 (integral side (fun _ -> 1.0)) found.Side "moment to the side"
                near 0.2 (integral side id) found.SideDepth "product")

            test "the summed signals are those of each wave's cosine, risen from calm" {
                let random = Random 3
                let waves: WaveSum.Harmonic[] =
                    Array.init 5 (fun _ ->
                        {
                            Encounter = 2.0 * random.NextDouble() - 0.5
                            Signals = Array.init 11 (fun _ -> Complex(random.NextDouble(), random.NextDouble() - 0.5))
                        })
                let sum = WaveSum.Signals(waves, 0.3<s>, 6.0<s>)
                for time in Seq.init 100 (fun i -> 0.3 * float i) do
                    let found, risen = sum.Next(), pown (sin (Math.PI / 2.0 * min 1.0 (time / 6.0))) 2
                    for i in 0..10 do
                        let each (w: WaveSum.Harmonic) =
                            w.Signals[i].Magnitude * cos (w.Encounter * time + w.Signals[i].Phase)
                        near 1e-12 (risen * Array.sumBy each waves) found[i] $"signal {i} at {time} s"
            }

            test "a seed fixes the sea, and its waves hold the sea's energy" {
                let train seed = waves Direction.headSeas (Irregular(mild, seed))
                Expect.equal (train 7) (train 7) "the same seed"
                Expect.notEqual (train 7) (train 8) "another seed"
                within
                    0.01
                    mild.Height
                    (4.0 * sqrt (train 7 |> Array.sumBy (fun w -> w.Amplitude * w.Amplitude / 2.0)))
                    "Hs"
            }

            property "the wave found for an encounter frequency is met at it"
            <| fun a b c ->
                let speed, heading = inRange 0.0 15.0 a * 1.0<m / s>, Heading(inRange 0.0 360.0 b * 1.0<deg>)
                let met, g = inRange 0.1 3.0 c * 1.0<rad / s>, Water.Sea.Gravity
                within 1e-9 met (abs (Waves.encounter g speed heading (frequencyMetAt g speed heading met))) "encounter"

            test "parametric roll hardly depends on the frequency at which the constant coefficients are taken" {
                let model = bare.Value
                let roll (multiple: float) (tuning: float) =
                    let wave = Regular(1.0<m>, tuning * model.NaturalFrequency)
                    let e = BodyExact.equationsAt multiple model 0.0<m / s> Direction.headSeas wave
                    (BodyExactRun.simulate (BodyExactRun.usualSettings e) e).Amplitude.Value
                let worst = List.maxBy (roll 1.0) [ 2.05; 2.1; 2.15; 2.2; 2.3; 2.4 ]
                Expect.isGreaterThan (roll 1.0 worst) (Units.toRadians 10.0<deg>) "it rolls"
                for multiple in [ 0.7; 1.3 ] do
                    within 0.1 (roll 1.0 worst) (roll multiple worst) $"at {multiple} times the frequency"
            }
        ]
