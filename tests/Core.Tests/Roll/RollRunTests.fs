module RollRunTests

open System
open System.Numerics
open Expecto
open HybridNaval.Core
open HybridNaval.Core.RollRun
open RollFixtures

let private inWave amplitude = RollModel.equations flaredModel.Value 4.0<m / s> 1.1<rad / s> amplitude

let private settings (e: Coupled.Equations) = { usualSettings 1.0 e with Stride = 1 }

let private oneDegreeOfFreedom zeta beta cubic h ratio =
    let e = Mathieu.damped zeta ratio h
    { e with
        Oscillator = { e.Oscillator with B2 = beta * 1.0<kg m^2>; K3 = cubic * 1.0<N m> }
    }

[<Tests>]
let tests =
    testList
        "roll/equations"
        [
            test "with the nonlinear terms off, heave and pitch follow the RAO within 0.5 %" {
                let e = Coupled.linearised (inWave 0.5<m>)
                let vessel = Vessel.ofStrips Vessel.inviscid flaredModel.Value.Strips |> Outcome.get
                let rao =
                    (Motions.regular vessel 0.5<m> 4.0<m / s> Direction.headSeas 1.1<rad / s> |> Outcome.get).Motion
                for sample in (simulate ThirdOrder (settings e) e).History |> Array.skip 3000 do
                    let wave = Complex.FromPolarCoordinates(0.5, e.Encounter * sample.Time)
                    near (0.0025 * rao.Heave.Magnitude) (rao.Heave * wave).Real (float sample.Heave) "heave"
                    near (0.0025 * rao.Pitch.Magnitude) (rao.Pitch * wave).Real sample.Pitch "pitch"
            }
            test "e0, e1 and e2 are the harmonics of the stiffness under linear heave and pitch" {
                let e = inWave 0.7<m>
                let hill, linear = Coupled.hillDuffing e, withLinearMotion e
                for t in [ 0.0<s>; 0.9<s>; 2.3<s> ] do
                    let s, phase =
                        linear { Time = t; Heave = 0.0<m>; Roll = 0.0; Pitch = 0.0 },
                        Complex.FromPolarCoordinates(1.0, e.Encounter * t)
                    let expected = Coupled.restoring e.Calm e.Passage (0.7 * phase) (float s.Heave, 0.0, s.Pitch)
                    within 1e-9 expected.RollStiffness (hill.Added phase) "stiffness"
            }
            test "a free roll decays as the damped oscillator does" {
                let run =
                    rollAlone
                        { Step = 0.05<s>; Duration = 40.0<s>; StartAngle = 0.1; Capsize = 1.0; Stride = 100 }
                        (Mathieu.damped 0.05 2.0 0.0)
                let w = sqrt (1.0 - 0.0025)
                for s in run.History do
                    let t = float s.Time
                    near 1e-7 (0.1 * exp (-0.05 * t) * (cos (w * t) + 0.05 / w * sin (w * t))) s.Roll "roll"
            }
            test "quadratic damping limits the roll as averaging predicts" {
                let run =
                    rollAlone
                        { Step = 0.05<s>; Duration = 1500.0<s>; StartAngle = 0.05; Capsize = 1.5; Stride = 0 }
                        (oneDegreeOfFreedom 0.02 0.3 0.0 0.2 2.0)
                within 0.015 (3.0 * Math.PI * (0.1 - 0.04) / (8.0 * 0.3)) run.Amplitude.Value "amplitude"
                Expect.equal run.Ending Settled "ending"
            }
            test "an unlimited roll ends as a capsize, at the capsize angle" {
                let run =
                    rollAlone
                        { Step = 0.05<s>; Duration = 500.0<s>; StartAngle = 0.05; Capsize = 0.8; Stride = 0 }
                        (Mathieu.damped 0.01 2.0 0.5)
                Expect.equal (run.Ending, run.Amplitude) (Capsized, Some 0.8) "ending"
            }
            property "Floquet analysis changes its verdict at the edges of Mathieu's first zone" (fun x ->
                let q = inRange 0.02 0.15 x
                let zone = (Mathieu.chart q |> Outcome.get).First
                let unstable p = Hill.floquet (Mathieu.damped 0.0 (1.0 / sqrt p) (q / p)) > 1.0 + 1e-6
                List.map unstable [ zone.Low - 1e-4; zone.Low + 1e-4; zone.High - 1e-4; zone.High + 1e-4 ] =
                    [ false; true; true; false ])
            test "the sweep's onset is where Floquet analysis puts it" {
                let model =
                    { flaredModel.Value with
                        Righting = [ flaredModel.Value.Righting.Head ]
                        Damping.Eddy = 0.0<kg m^2>
                    }
                let natural = RollModel.naturalFrequency model |> Outcome.get
                let speed = 2.0<m / s>
                let frequency = Waves.headSeaFrequency 9.81<m / s^2> speed (2.0 * natural)
                let slice =
                    RollSweep.atSpeed ignore model HillDuffing [ 2.0 ] (RollSweep.usualHeights model) speed
                    |> Outcome.get
                let multiplier share =
                    RollModel.equations model speed frequency (share * slice.Onset.Value.Height / 2.0)
                    |> Coupled.hillDuffing
                    |> Hill.floquet
                Expect.isTrue
                    (multiplier 0.85 < 1.0 && multiplier 1.05 > 1.0)
                    $"multipliers {multiplier 0.85} and {multiplier 1.05}"
            }
            test "a fast ship that meets waves slowly flutters only if the speed terms are mass" {
                let at asMass =
                    RollModel.equations
                        { flaredModel.Value with SpeedTermsAsMass = asMass }
                        7.0<m / s>
                        0.3<rad / s>
                        0.01<m>
                Expect.equal (Coupled.isStable (at false), Coupled.isStable (at true)) (true, false) "stability"
                let steady = Coupled.response (at true)
                near 1e-9 0.0 ((Coupled.response (at false)).Heave - steady.Heave).Magnitude "the same steady heave"
                let last = Array.last (simulate ThirdOrder (settings (at false)) (at false)).History
                near 1e-4<m> (withLinearMotion (at true) last).Heave last.Heave "heave at the end of a run"
            }
            test "each reading of the inertia gives its own natural frequency" {
                let model = flaredModel.Value
                let frequency inertia w =
                    sqrt (model.Righting.Head / RollModel.rollInertia { model with Inertia = inertia } w)
                within 1e-12 0.7<rad / s> (frequency RollModel.Tuned 0.7<rad / s>) "tuned"
                within
                    1e-12
                    (2.0 * Math.PI / 9.0<s>)
                    (frequency (RollModel.Period 9.0<s>) 0.7<rad / s>)
                    "from the period"
                Expect.isLessThan
                    (frequency model.Inertia 0.7<rad / s>)
                    (sqrt (9.81<m / s^2> * flared.Gm) / 2.8<m>)
                    "the water adds inertia"
            }
            property "no wave gives NaN" (fun height frequency ->
                let e =
                    RollModel.equations
                        flaredModel.Value
                        6.0<m / s>
                        (inRange 0.6 2.0 frequency * 1.0<rad / s>)
                        (inRange 0.0 12.0 height * 1.0<m>)
                let run = simulate ThirdOrder { settings e with Duration = 60.0<s> } e
                Option.forall Double.IsFinite run.Amplitude
                && run.History |> Array.forall (fun s -> Double.IsFinite(float s.Heave + s.Roll + s.Pitch)))
        ]
