module DangerZoneTests

open Expecto
open HybridNaval.Core
open HybridNaval.Core.WeatherSample
open HybridNaval.Core.Steaming
open HybridNaval.Core.DangerZones

let private sea (angle: float) (period: float) (height: float) =
    Exposure.Of(Sample.Calm.WithWaves(height * 1.0<m>, angle * 1.0<deg>, period * 1.0<s>), 0.0<deg>)

// Worked from MSC.1/Circ.1228: L, knots, angle off the bow, Tw, Hs, TR; then TE and the warnings.
let private cases =
    [
        260.0, 12.0, 0.0, 15.0, 6.0, 24.0, 11.8421053, [ Danger.Parametric ]
        120.0, 14.0, 90.0, 12.0, 4.0, 12.5, 12.0, [ Danger.Synchronous; Danger.Parametric ]
        120.0, 16.0, 180.0, 10.0, 5.5, 14.0, 21.4285714, [ Danger.HighWaves ]
        60.0, 16.0, 160.0, 7.0, 2.0, 9.0, 24.6440937, [ Danger.SurfRiding ]
        200.0, 22.0, 180.0, 6.0, 2.0, 20.0, -27.0, []
        200.0, 15.0, 30.0, 8.0, 3.0, 22.0, 5.19053858, []
    ]

[<Tests>]
let tests =
    testList
        "routing/dangerous zones"
        [
            for length, knots, angle, period, height, roll, encounter, expected in cases do
                test $"{length} m at {knots} kn, waves {angle} degrees off the bow" {
                    let met, speed = sea angle period height, Units.ofKnots knots
                    near 1e-5 encounter (float (encounterPeriod met.PeakPeriod met.Waves speed)) "TE"
                    Expect.equal
                        (warnings 0.1 { Length = length * 1.0<m>; RollPeriod = Some(roll * 1.0<s>) } met speed)
                        expected
                        "warnings"
                }
            test "the speed for surf-riding" {
                near 1e-5 20.7846097 (Units.toKnots (surfRidingSpeed 100.0<m> (FromBow 150.0<deg>))) "knots"
            }
            test "the IS Code's roll period" {
                near 1e-4<s> 20.0721296<s> (ImoShip.estimatedRollPeriod 230.0<m> 32.2<m> 11.0<m> 1.2<m>) "period"
            }
            test "low waves and estimated periods close nothing" {
                let zones = limit Settings.Default { Length = 260.0<m>; RollPeriod = Some 24.0<s> }
                let ask met = zones met (Units.ofKnots 12.0)
                Expect.equal (ask (sea 0.0 15.0 6.0)) (ValueSome "parametric-roll") "high"
                Expect.equal (ask (sea 0.0 15.0 1.9)) ValueNone "low"
                Expect.equal (ask { sea 0.0 15.0 6.0 with Caveats = Caveats.PeriodFromHeight }) ValueNone "estimated"
            }
        ]
