/// The thesis's four loaded vessels as inputs to the library's roll model, and its 39 tank runs simulated.
module HybridNaval.Core.RollThesis

open HybridNaval.Core.RollRun
open HybridNaval.Core.RollThesisTables

let private curvesOf (vessel: Vessel) : RollThesisCurves.Curves =
    if vessel.Name = rs.Name then RollThesisCurves.rs else RollThesisCurves.ts

/// A vessel in one loading condition, on its reconstructed hull.
[<ReferenceEquality>]
type Case =
    {
        Vessel: Vessel
        Load: Load
        Loading: Loading
        /// With the fitted flare, and the printed radius of gyration, GZ polynomial and pitch stiffness.
        Model: RollModel.Model
        /// With everything from the hull, as for any other ship.
        FromHull: RollModel.Model
    }

    /// Such as "RS, GM 0.34".
    member case.Label: string =
        $"""{case.Vessel.Name}, GM {case.Load.Gm.ToString("F2", System.Globalization.CultureInfo.InvariantCulture)}"""

    /// The vessel's printed tables.
    member internal case.Curves: RollThesisCurves.Curves = curvesOf case.Vessel

    /// The place of the condition in them.
    member internal case.Index: int = List.findIndex ((=) case.Load) case.Vessel.Loads

    /// The speed at a Froude number on Lpp.
    member case.Speed(froude: float) : float<m / s> =
        froude * sqrt (case.Model.Water.Gravity * case.Vessel.Lpp * 1.0<m>)

/// The models were at 1:30, so their friction is that of fresh water with its viscosity scaled up to full size.
let private tankWater: Water = { Water.Sea with Viscosity = 1.14e-6<m^2 / s> * 30.0 ** 1.5 }

let private waterline (vessel: Vessel) : Waterline.Station[] =
    [|
        for aft, _, breadth, _, flare in (curvesOf vessel).Stations ->
            { X = (vessel.Lcb - aft) * 1.0<m>; HalfBreadth = breadth * 0.5<m>; Flare = flare }
    |]

/// The loading with the printed hydrostatics in place of the reconstructed hull's.
let internal printedLoading (vessel: Vessel) (loading: Loading) : Loading =
    let at (aft: float) (up: float) =
        { X = (vessel.Lcb - aft) * 1.0<m>; Y = 0.0<m>; Z = (vessel.Draught + up) * 1.0<m> }
    let printed =
        { loading.Floating.Hydrostatics with
            Volume = vessel.Volume * 1.0<m^3>
            Buoyancy = at vessel.Lcb vessel.Vcb
            WaterplaneArea = vessel.WaterplaneArea * 1.0<m^2>
            Flotation = at vessel.Lcf 0.0
            TransverseInertia = (vessel.Kmt - vessel.Vcb) * vessel.Volume * 1.0<m^4>
            LongitudinalInertia = (vessel.Kml - vessel.Vcb) * vessel.Volume * 1.0<m^4>
        }
    Loading.ofFloating { loading.Floating with Hydrostatics = printed } |> Outcome.get

let private prepare (vessel: Vessel) (hull: Hull) (load: Load) : Outcome<Case> =
    outcome {
        let metres (value: float) = Some(value * 1.0<m>)
        let! loading =
            Loading.ofShip
                { Ship.Unknown with
                    Type = Some ShipType.Fishing
                    Dimensions =
                        { Dimensions.Unknown with
                            Lpp = metres vessel.Lpp
                            Breadth = metres vessel.Beam
                            Draught = metres vessel.Draught
                        }
                    Hull = Some hull
                    Condition =
                        { Condition.Design with Kg = metres (vessel.Draught + load.Vcg); Kyy = metres vessel.Kyy }
                    Water = tankWater
                }
        let! model = RollModel.prepare (RollModel.Printed(vessel.Kxx * 1.0<m>)) None loading
        let stiffness = Radiation.restoring (printedLoading vessel loading)
        let pitch =
            Restoring.named (Restoring.calm tankWater stiffness model.Waterline)
            |> List.findIndex (fun (name, _, _) -> name = "M_theta")
        return
            {
                Vessel = vessel
                Load = load
                Loading = loading
                FromHull = model
                Model =
                    { model with
                        Waterline = waterline vessel
                        Stiffness = stiffness.With(Modes.Mode.Pitch, Modes.Mode.Pitch, 1000.0 * vessel.Restoring[pitch])
                        Righting = [ for k in load.Righting -> k * 1000.0<N m> ]
                        SpeedTermsAsMass = true
                        Capsize = Units.toRadians 60.0<deg>
                    }
            }
    }

/// The four cases, on the hulls of the rs and ts examples.
let cases (rsHull: Hull) (tsHull: Hull) : Outcome<Case[]> =
    [|
        for vessel, hull in [ rs, rsHull; ts, tsHull ] do
            for load in vessel.Loads -> vessel, hull, load
    |]
    |> Array.Parallel.map (fun (vessel, hull, load) -> prepare vessel hull load)
    |> Outcome.all

/// The case that a tank run was made with.
let caseOf (cases: Case[]) (run: TankRun) : Case = cases |> Array.find (fun case -> case.Load = run.Load)

/// The equations of a tank run, for the case's model or a changed one.
let equations (case: Case) (model: RollModel.Model) (run: TankRun) : Coupled.Equations =
    RollModel.equations model (case.Speed run.Froude) (run.WaveFrequency * 1.0<rad / s>) (run.WaveAmplitude * 1.0<m>)

/// The thesis's step of 0.035 s. It prints no start and plots 200 s, too short to settle, so runs last 600 s from a
/// heel of 2 degrees.
let settings: Settings =
    {
        Step = 0.035<s>
        Duration = 600.0<s>
        StartAngle = Units.toRadians 2.0<deg>
        Capsize = Units.toRadians 60.0<deg>
        Stride = 0
    }

/// A simulated amplitude beside the measured one. A run that capsizes or diverges counts as 60 degrees.
type Prediction = { Run: TankRun; Degrees: float; Capsized: bool }

let internal prediction (run: TankRun) (ending: Ending) (amplitude: float<rad> option) : Prediction =
    {
        Run = run
        Degrees = float (Units.toDegrees (defaultArg amplitude settings.Capsize))
        Capsized = ending = Capsized || ending = Diverged
    }

/// The thesis's model with the tuned inertia in place of the printed one.
let tuned (case: Case) : RollModel.Model = { case.Model with Inertia = RollModel.Tuned }

/// The model from the hull, damped by these skegs too, as `roll` runs the examples.
let withSkegs (skegs: IkedaSkeg.Skeg list) (case: Case) : RollModel.Model =
    let damping = RollDamping.prepareWith { RollDamping.Devices.Bare with Skegs = skegs } case.Loading
    { case.FromHull with Damping = Outcome.get damping }

/// Simulates all 39 runs, each with the model that is chosen for its case.
let predict (cases: Case[]) (order: Order) (choose: Case -> RollModel.Model) : Prediction[] =
    Array.ofList tankRuns
    |> Array.Parallel.map (fun run ->
        let case = caseOf cases run
        let result = equations case (choose case) run |> simulate order settings
        prediction run result.Ending result.Amplitude)

/// The baseline to beat: the mean of the measured amplitudes, guessed for every run.
let guessTheMean: Prediction[] =
    let mean = List.averageBy _.RollDegrees tankRuns
    [| for run in tankRuns -> { Run = run; Degrees = mean; Capsized = false } |]

/// How well predictions meet the tank.
type Score =
    {
        MeanErrorDegrees: float
        WithinFiveDegrees: int
        /// Runs on the right side of 10 degrees.
        RightVerdicts: int
        /// Runs that reached 10 degrees in the tank, and less here.
        Missed: int
        Capsizes: int
    }

/// Scores predictions, of which there must be at least one.
let score (predictions: Prediction[]) : Score =
    let error (p: Prediction) = abs (p.Degrees - p.Run.RollDegrees)
    let count (holds: Prediction -> bool) = (Array.filter holds predictions).Length
    {
        MeanErrorDegrees = Array.averageBy error predictions
        WithinFiveDegrees = count (fun p -> error p <= 5.0)
        RightVerdicts = count (fun p -> (p.Degrees >= 10.0) = (p.Run.RollDegrees >= 10.0))
        Missed = count (fun p -> p.Degrees < 10.0 && p.Run.RollDegrees >= 10.0)
        Capsizes = count _.Capsized
    }
