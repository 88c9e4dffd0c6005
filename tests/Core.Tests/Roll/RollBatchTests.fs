module RollBatchTests

open System
open Expecto
open MathNet.Numerics.Distributions
open HybridNaval.Core
open HybridNaval.Core.RollRun
open RollFixtures

let private atTuning tuning =
    let model, speed = flaredModel.Value, 2.0<m / s>
    let natural = RollModel.naturalFrequency model |> Outcome.get
    RollModel.equations model speed (Waves.headSeaFrequency 9.81<m / s^2> speed (tuning * natural)) 0.0<m>

let private batch order (settings: Settings) e (amplitudes: float<m>[]) =
    amplitudes
    |> Array.map (fun a -> ({ Wave = a; Start = { Value = settings.StartAngle; Rate = 0.0 } }: RollBatch.Case))
    |> RollBatch.simulate order settings e
    |> Array.map _.Run

/// The heave, roll and pitch after so many steps of the plain equations, and the largest roll in the last twentieth.
let private plain (order: Order) (step: float<s>) (steps: int) (e: Coupled.Equations) (start: Coupled.State) =
    let alone, h = reduced order e, float step
    let rates (time: float) (s: Coupled.State) =
        let phase = System.Numerics.Complex.FromPolarCoordinates(1.0, float e.Encounter * time)
        if order = ThirdOrder then
            Coupled.rates e phase s
        else
            { s with Phi = Hill.rates alone phase s.Phi }
    let next (s: Coupled.State) (time: float) =
        let k1 = rates time s
        let k2 = rates (time + h / 2.0) (s.Moved(k1, h / 2.0))
        let k3 = rates (time + h / 2.0) (s.Moved(k2, h / 2.0))
        let k4 = rates (time + h) (s.Moved(k3, h))
        s.Moved(k1, h / 6.0).Moved(k2, h / 3.0).Moved(k3, h / 3.0).Moved(k4, h / 6.0)
    let states = Array.init steps (fun i -> float i * h) |> Array.scan next start
    Array.last states, states[steps - steps / 20 ..] |> Array.map (fun s -> abs s.Phi.Value) |> Array.max

[<Tests>]
let tests =
    testList
        "roll/batches"
        [
            for order in [ SecondOrder; HillDuffing; ThirdOrder ] do
                for name, width in [ "portable", RollKernel.Portable; "512-bit", RollKernel.Wide ] do
                    test $"the {order} kernel in {name} vectors follows the plain equations" {
                        let e, step, steps = atTuning 2.05, 0.1<s>, 1203
                        let settings = { usualSettings 1.5 e with Step = step; Duration = float steps * step }
                        let starts =
                            Numerics.spaced 11 0.1<m> 1.1<m>
                            |> Array.map (fun a -> startOf order e a { Value = 0.4; Rate = -0.1 * float a })
                        let found = together width ignore settings (termsOf order e).Value starts
                        for start, (run, last) in Array.zip starts found do
                            let expected, largest =
                                plain order step steps { e with Amplitude = start.Amplitude } start.State
                            within 1e-9 largest run.Amplitude.Value "amplitude"
                            for a, b in [ expected.Z, last.Z; expected.Phi, last.Phi; expected.Theta, last.Theta ] do
                                near 1e-10 a.Value b.Value "place"
                                near 1e-10 a.Rate b.Rate "rate"
                    }
            test "neither the width of the vectors nor a run's place in the batch changes its last bit" {
                let e = atTuning 2.05
                let settings = { usualSettings 0.5 e with Duration = 60.0<s> }
                let cases: RollBatch.Case[] =
                    Numerics.spaced 131 0.0<m> 4.5<m>
                    |> Array.map (fun a -> { Wave = a; Start = { Value = 0.1; Rate = 0.0 } })
                let run width = RollBatch.simulateWith width ignore ThirdOrder settings e
                let portable = run RollKernel.Portable cases
                Expect.isGreaterThan (portable |> Array.distinctBy _.Run.Ending).Length 1 "kinds of ending"
                Expect.equal (Array.rev (run RollKernel.Wide (Array.rev cases))) portable "finishes"
            }
            for order in [ SecondOrder; HillDuffing; ThirdOrder ] do
                test $"every lane of a {order} batch is the single run, whatever befalls its neighbours" {
                    let e, amplitudes = atTuning 2.05, Numerics.spaced 19 0.0<m> 4.5<m>
                    let settings = { usualSettings 0.5 e with Duration = 201.7<s> }
                    let runs = batch order settings e amplitudes
                    Expect.isGreaterThan (Array.distinctBy _.Ending runs).Length 1 "kinds of ending"
                    for amplitude, run in Array.zip amplitudes runs do
                        Expect.equal run (simulate order settings { e with Amplitude = amplitude }) $"at {amplitude} m"
                }
            for order in [ SecondOrder; HillDuffing; ThirdOrder ] do
                test $"a small {order} roll grows where, and as fast as, the Floquet multiplier says" {
                    let verdicts =
                        [
                            for tuning in Numerics.spaced 9 1.8 2.2 do
                                let e, amplitudes = atTuning tuning, Numerics.spaced 24 0.05<m> 1.2<m>
                                let usual = { usualSettings 1.0 e with StartAngle = 1e-50 }
                                let after share =
                                    batch order { usual with Duration = share * usual.Duration } e amplitudes
                                let multipliers = RollBatch.floquet order e amplitudes |> Array.map Option.get
                                for half, whole, multiplier in Array.zip3 (after 0.5) (after 1.0) multipliers do
                                    let growth = (whole.Amplitude.Value / half.Amplitude.Value) ** (1.0 / 80.0)
                                    if max growth multiplier > 1.0 then
                                        near 1e-3 multiplier growth $"growth in a period at a tuning of {tuning}"
                                    growth > 1.0
                        ]
                    Expect.containsAll verdicts [ true; false ] "both sides of the boundary"
                }
            test "in a low wave the third-order multiplier is that of Hill's equation" {
                let e = { atTuning 2.0 with Amplitude = 0.02<m> }
                let multiplier = RollBatch.floquet ThirdOrder e [| e.Amplitude |] |> Array.exactlyOne
                near 1e-4 (Hill.floquet (Coupled.hillDuffing e)) multiplier.Value "multiplier"
            }
            test "two continued runs end where one of twice the length does" {
                let e = { atTuning 2.0 with Amplitude = 0.8<m> }
                let lasting periods =
                    { usualSettings 1.5 e with
                        Duration = periods * 2.0 * Math.PI / e.Encounter
                        StartAngle = 0.001
                    }
                let both =
                    RollBatch.continued SecondOrder [| lasting 20.0, e; lasting 20.0, e |] |> Seq.map fst |> Array.ofSeq
                Expect.isGreaterThan both[1].Amplitude.Value (1.1 * both[0].Amplitude.Value) "still growing"
                within 1e-9 (simulate SecondOrder (lasting 40.0) e).Amplitude.Value both[1].Amplitude.Value "roll"
            }
            test "the ends of the interval leave 2.5 % in each tail of the binomial" {
                let p = Exceedance.ofTrials 0.95 7.0 40.0
                near 1e-9 0.025 (Binomial.CDF(p.High, 40, 7.0)) "upper"
                near 1e-9 0.975 (Binomial.CDF(p.Low, 40, 6.0)) "lower"
                let none = Exceedance.ofTrials 0.95 0.0 20.0
                Expect.equal none.Low 0.0 "no event"
                near 1e-9 (1.0 - 0.025 ** 0.05) none.High "no event"
            }
            test "the interval over weighted seas covers the true probability 95 times in 100 or more" {
                let random, seas = Random 6, [| 0.6, 0.0; 0.3, 0.1; 0.09, 0.5; 0.01, 0.9 |]
                let truth = seas |> Array.sumBy (fun (weight, p) -> weight * p)
                let covers _ =
                    let found =
                        seas
                        |> Array.map (fun (weight, p) ->
                            let events = Binomial.Sample(random, p, 20)
                            ({ Weight = 50.0 * weight; Events = events; Trials = 20 }: Exceedance.Stratum))
                        |> Exceedance.ofStrata 0.95
                    found.Low <= truth && truth <= found.High && found.High - found.Low < 0.3
                Expect.isGreaterThanOrEqual (List.filter covers [ 1..400 ]).Length 380 "intervals that cover"
            }
            test "a polar is linear between its nodes, mirrored to port, and 0 in calm water" {
                let exact (speed: float) (angle: float) (height: float) = height * (1.0 + speed) * (200.0 - angle) / 1e4
                let node speed angle height : RollPolar.Node =
                    {
                        Speed = speed * 1.0<m / s>
                        Waves = FromBow(angle * 1.0<deg>)
                        Height = height * 1.0<m>
                        PeakPeriod = 9.0<s>
                        Probability = exact speed angle height
                    }
                let nodes =
                    [|
                        for speed, angle in List.allPairs [ 0.0; 2.0; 5.0 ] [ 0.0; 60.0; 180.0 ] do
                            for height in [ 2.0; 6.0 ] -> node speed angle height
                    |]
                let polar = RollPolar.ofNodes nodes |> Outcome.get
                let at height = polar.At(3.0<m / s>, FromBow 260.0<deg>, height, 12.0<s>)
                near 1e-12 (exact 3.0 100.0 4.5) (at 4.5<m>) "between"
                near 1e-12 (exact 3.0 100.0 0.5) (at 0.5<m>) "below the lowest sea"
                near 1e-12 (exact 3.0 100.0 6.0) (at 9.0<m>) "above the highest"
                refused "ahead to astern" (RollPolar.ofNodes nodes[..3])
            }
        ]
