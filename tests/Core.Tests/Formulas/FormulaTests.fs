/// Terms that the comparisons of whole ships do not feel, each against a closed form or its published statement.
module FormulaTests

open System
open Expecto
open HybridNaval.Core
open HybridNaval.Core.WeatherSample

let private box = shipOn (boxMesh 100.0 20.0 10.0) 5.0 7.0
let private trimmed = { box with Condition = { box.Condition with Trim = Some 2.0<m> } }

/// 100 by 16 m at a draught of 6 m, with no hull.
let private outlined =
    let metres (value: float) = Some(value * 1.0<m>)
    let dimensions =
        { Dimensions.Unknown with
            Lpp = metres 100.0
            Loa = metres 100.0
            Breadth = metres 16.0
            Depth = metres 9.0
            Draught = metres 6.0
        }
    { Ship.Unknown with Dimensions = dimensions }

let private estimateTests =
    [
        test "Cb from speed follows Townsin's line, 0.70 at Fn 0.23 and pi / 32 from it at 0.04 either side" {
            for froude, block in [ 0.19, 0.798175; 0.23, 0.7; 0.27, 0.601825 ] do
                let design = Particulars.design { outlined with ServiceSpeed = Some(froude * sqrt 981.0<m^2 / s^2>) }
                near 1e-6 block (Outcome.get design.BlockCoefficient) $"Cb at Fn {froude}"
        }
        // Isherwood (1972), at 90 degrees: CN = 0.2627 - 0.508 C / Loa, with C from the bow.
        test "a beam wind on an area that lies forward turns the bow downwind" {
            let topsides = { Windage.Description.Unknown with CentroidX = Some 10.0<m> }
            let method = WindLoad.Method.Isherwood(Isherwood.table, None)
            let model = WindLoad.model Hensen.published method topsides outlined |> Outcome.get
            let turning = (model.Load 1.0<m / s> (FromBow 270.0<deg>)).Turning.Value
            near 1e-9 0.0595 (float (turning / model.Lateral) / (0.5 * 1.28 * 100.0)) "CN"
        }
    ]

let private stabilityTests =
    [
        test "a trimmed box has half its trim more draught at the bow, and half less at the stern" {
            let floating = Loading.floating trimmed |> Outcome.get
            let draughtAt = Attitude.draughtAt floating.Hydrostatics.Attitude
            near 1e-9<m> 4.0<m> (draughtAt 0.0<m>) "aft"
            near 1e-9<m> 5.0<m> floating.Draught "amidships"
            near 1e-9<m> 6.0<m> (draughtAt 100.0<m>) "forward"
        }
        test "G of a trimmed box lies where the wall-sided formula puts it" {
            let loading = Loading.ofShip trimmed |> Outcome.get
            let bm, slope = 100.0 * 100.0 / (12.0 * 5.0), 0.02
            near 1e-9 (50.0 + slope * (2.5 + bm - 7.0 + bm * slope * slope / 2.0)) (float loading.Gravity.X) "LCG"
        }
        test "a wave of no height leaves a trimmed box its own GM" {
            let loading = Loading.ofShip trimmed |> Outcome.get
            let gm = HullInWaves.gm (HullInWaves.prepare loading) { Length = 100.0<m>; Height = 0.0<m>; Crest = 0.0 }
            near 1e-4<m> loading.Gm gm.Value "GM"
        }
        test "a box that rises shows the wind a taller rectangle" {
            let given = { ImoShip.Given.Unknown with Topsides.CentroidHeight = Some 2.5<m> }
            let light =
                Loading.ofShip { box with LateralWindage = Some 500.0<m^2> }
                |> Outcome.bind (ImoShip.prepare given)
                |> Outcome.bind (ImoShip.atDraught 3.0<m>)
                |> Outcome.get
            near 1e-6<m^2> 700.0<m^2> light.LateralArea "the area"
            near 1e-6<m> 3.5<m> light.CentroidHeight "its centroid"
        }
        test "the limits on GZ are those of the IS Code 2008, part A, 2.2" {
            let assessment = Loading.ofShip box |> Outcome.bind (IntactCriteria.assess IntactCriteria.general)
            let code =
                [
                    "area_0_30", 0.055
                    "area_0_40", 0.09
                    "area_30_40", 0.03
                    "max_gz", 0.2
                    "angle_of_max_gz", 25.0
                    "initial_gm", 0.15
                ]
            Expect.equal [ for c in (Outcome.get assessment).Criteria -> c.Name, c.Limit ] code "limits"
        }
        test "kL of MSC.1/Circ.1627 rises without a step to 1.125 at the stern and 1.254 at the bow" {
            let at along = LevelOne.lateralAcceleration 9.81<m / s^2> (0.8, 0.5, 13.0<s>) (along, 30.0<m>)
            for along, kl in [ 0.0, 1.125; 0.1999, 1.0; 0.6501, 1.0; 1.0, 1.254 ] do
                near 5e-4 kl (at along / at 0.5) $"kL at {along} L"
        }
    ]

/// Wall-sided, 100 by 14 m, with a straight wedge of this length for a bow.
let private wedge (entrance: float) : Ship =
    let half (x: float) =
        let y = 7.0 * min 1.0 ((100.0 - x) / entrance)
        [| for y, z in [ 0.0, 0.0; y, 0.0; y, 10.0 ] -> { X = x * 1.0<m>; Y = y * 1.0<m>; Z = z * 1.0<m> } |]
    shipOn ([| 0.0..2.0..100.0 |] |> Array.map half |> Loft.hull true |> Outcome.get).Mesh 5.0 5.0

let private waveTests =
    [
        // A wedge's bluntness is the squared sine of its half angle. The blunter bow is on the least CU, of 10.
        for entrance, bluntness, cu in [ 28.0, 1.0 / 17.0, 49.765; 14.0, 1.0 / 5.0, 10.0 ] do
            test $"in short waves a wedge of {entrance} m has the resistance of Tsujimoto et al. (2008)" {
                let vessel = SeakeepingFixtures.vesselOf { Strips.Options.Default with Stations = 15 } (wedge entrance)
                let response = SeakeepingFixtures.respond vessel (0.2 * sqrt 981.0) 180.0 3.5
                let expected = 0.5 * 1025.0 * 9.81 * 14.0 * bluntness * (1.0 + 0.2 * cu)
                within 0.02 expected (float response.AddedResistance) "at Fn 0.2"
            }
        test "DNV's model of the North Atlantic has the mean period of the IMO's table" {
            let mean (table: Operability.Scatter) =
                (table.Cells |> Array.sumBy (fun cell -> cell.Weight * cell.Period))
                / Array.sumBy (fun (cell: Operability.Cell) -> cell.Weight) table.Cells
            within 0.01 (mean ImoSeas.scatter) (mean Operability.northAtlantic) "Tz"
        }
    ]

let private dampingTests =
    [
        // ITTC 7.5-02-07-04.5. With w^2 T / g = 1/2, its A1 is 1 + 2^1.2 / e and its A2 is 1/2 + 2 / e.
        test "Ikeda's factor on wave damping has its published hump and plateau" {
            let form: Ikeda.Form =
                {
                    Length = 100.0<m>
                    Breadth = 15.0<m>
                    Draught = 4.905<m>
                    Block = 0.6
                    Midship = 0.95
                    Kg = 5.0<m>
                }
            let atRest = { Ikeda.Components.Zero with Wave = 1.0<kg m^2 / s> }
            let factor tau = float (Ikeda.atSpeed Water.Sea form (tau * 9.81<m / s>) 1.0<rad / s> atRest).Wave
            let a1, a2 = 1.845165, 1.235759
            within 1e-5 (a1 - (a2 - 1.0) * tanh 1.0 / 2.0) (factor 0.25) "at U w / g = 1/4"
            within 1e-5 a2 (factor 1.0) "at high speed"
        }
        test "a tank's coupling is the angular momentum of its water about G" {
            let shape: UTube.Shape =
                {
                    Length = 2.0<m>
                    Span = 6.0<m>
                    ReservoirWidth = 0.8<m>
                    DuctHeight = 0.2<m>
                    DuctZ = 1.5<m>
                    Level = 1.2<m>
                    DampingRatio = 0.2
                }
            // The water's path as (y, z) from a G at 4 m, and its flow when the slope grows at 1 rad/s.
            let path, flow = [ -3.0, -1.3; -3.0, -2.5; 3.0, -2.5; 3.0, -1.3 ], 2.0 * 0.8 * 3.0
            let swept = path |> List.pairwise |> List.sumBy (fun ((y0, z0), (y1, z1)) -> y0 * z1 - y1 * z0)
            within 1e-12 (1025.0 * flow * swept) (float (UTube.ofShape Water.Sea 4.0<m> shape).Coupling) "coupling"
            let atSevenMetres = Loading.ofShip box |> Outcome.bind (RollDamping.prepare None) |> Outcome.get
            let lowered =
                RollDamping.withKg 4.0<m> { atSevenMetres with Tank = Some(UTube.ofShape Water.Sea 7.0<m> shape) }
            within 1e-12 (1025.0 * flow * swept) (float lowered.Tank.Value.Coupling) "after G is lowered"
        }
    ]

/// The fuel for 36 km to the east at 10 m/s, in two steps, of a ship that burns what she reads from the weather.
let private burnt (weather: float<s> -> Sample) (rate: Steaming.Exposure -> float) : float =
    let ocean = { Ocean.empty Ocean.plane with Weather = Some(fun _ time -> weather time) }
    let ship =
        { Steaming.cubic 4e-4 1.0<m / s> 20.0<m / s> with
            Pace = fun sea speed -> { Speed = speed; Power = 0.0<W>; FuelRate = rate sea * 1.0<kg / s> }
        }
    let points: Ocean.Place[] = [| { East = 0.0<m>; North = 0.0<m> }; { East = 36e3<m>; North = 0.0<m> } |]
    float (Sailing.follow ocean ship 18e3<m> 0.0<s> points [| Sailing.Order.Speed 10.0<m / s> |]).Value.End.Fuel

let private sailingTests =
    [
        test "a ship heads into a cross current, and meets the waves on that heading" {
            let sea =
                { Sample.Calm with
                    WaveHeight = 2.0<m>
                    WavesFromNorth = 1.0
                    CurrentNorth = 10.0<m / s> / sqrt 3.0
                }
            let offBow = burnt (fun _ -> sea) (fun met -> float (Direction.offBow met.Waves)) / 3600.0
            near 1e-6 120.0 offBow "waves from the north, on a heading 30 degrees south of east"
        }
        test "high waves from astern begin at 0.04 L in height and 0.8 L in length (MSC.1/Circ.1228)" {
            let isHigh (height: float<m>) (wavelength: float) =
                let sea = Sample.Calm.WithWaves(height, 180.0<deg>, sqrt (wavelength / 1.56) * 1.0<s>)
                DangerZones.warnings
                    0.1
                    { Length = 100.0<m>; RollPeriod = None }
                    (Steaming.Exposure.Of(sea, 0.0<deg>))
                    (Units.ofKnots 12.0)
                |> List.contains DangerZones.Danger.HighWaves
            Expect.equal
                [ isHigh 4.01<m> 81.0; isHigh 3.99<m> 81.0; isHigh 4.01<m> 79.0 ]
                [ true; false; false ]
                "warnings"
        }
        test "a sea that rises steadily is integrated exactly" {
            let rising (time: float<s>) = { Sample.Calm with WaveHeight = time * 1e-3<m / s> }
            within 1e-9 (1e-3 * 3600.0 * 3600.0 / 2.0) (burnt rising (fun met -> float met.Height)) "the integral of Hs"
        }
    ]

[<Tests>]
let tests = testList "formulas" (estimateTests @ stabilityTests @ waveTests @ dampingTests @ sailingTests)
