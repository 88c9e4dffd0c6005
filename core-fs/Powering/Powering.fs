/// Builds a ship's powering model from what is known of it.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Powering

/// A hull in one condition with its drive.
[<NoEquality; NoComparison>]
type private Driven = { Resistance: float<m / s> -> float<N>; Drive: Drive }

let private check (spec: PoweringSpec) (ship: Ship) : Outcome<unit> =
    outcome {
        do! ship.Mcr |> Check.optional (fun mcr -> Check.positive "engine.mcr_kw" (mcr / 1000.0<W>))
        do! ship.EngineSpeed |> Check.optional (fun rate -> Check.positive "engine.rpm" (rate * 60.0<s>))
        do! spec.Propeller.RatedSpeed |> Check.optional (fun rate -> Check.positive "propeller.rpm" (rate * 60.0<s>))
        do! Check.between "engine.power_limit_fraction" 0.01 1.0 spec.PowerLimit
        do! Check.between "propeller.shaft_efficiency" 0.5 1.0 spec.Propeller.ShaftEfficiency
        do! spec.Propeller.Efficiency |> Check.optional (Check.between "propeller.efficiency" 0.1 1.0)
        do! spec.Measured |> Check.optional Calibration.check
    }

let private designSpeed (spec: PoweringSpec) (ship: Ship) : Outcome<float<m / s>> =
    match ship.ServiceSpeed, spec.Measured with
    | Some speed, _ ->
        Check.between "service_speed_kn" 0.01 100.0 (Units.toKnots speed) |> Outcome.map (fun () -> speed)
    | None, Some measured ->
        Units.toKnots (fst (List.last measured.Points))
        |> Check.estimated "service_speed_kn" "the highest measured speed"
        |> Outcome.map Units.ofKnots
    | None, None -> Check.missing "service_speed_kn"

let private holtrop (spec: PoweringSpec) (ship: Ship) : Outcome<Holtrop.Model> =
    ShipForm.holtrop spec.Resistance ship |> Outcome.bind (Holtrop.prepare spec.Resistance.Edition ship.Water)

/// The same ship on an even keel at another draught; None for the design draught.
let private levelAt (ship: Ship) (draught: float<m> option) : Outcome<Ship> =
    outcome {
        let design = Particulars.design ship
        let! planned = design.Draught
        let! volume = design.Volume
        return
            { ship with
                Dimensions = { ship.Dimensions with Draught = Some planned; Volume = Some volume }
                Condition = { Condition.Design with Draught = draught }
            }
    }

/// A given wetted area holds at the design draught, and gains or loses a strip along each side with the draught.
let private sidesAdjusted (design: Holtrop.Model) (spec: PoweringSpec) (model: Holtrop.Model) : Holtrop.Model =
    if spec.Resistance.WettedArea.IsSome then
        let strip = 2.0 * model.Hull.Length * (model.Hull.Draught - design.Hull.Draught)
        let change = max strip (-0.9 * model.WettedArea)
        { model with
            WettedArea = model.WettedArea + change
            TotalArea = model.TotalArea + change
        }
    else
        model

let private serviceOf (speed: float<m / s>) (driven: Driven) : Machinery.Service =
    Drive.power driven.Drive speed ((1.0 + Machinery.seaMargin) * driven.Resistance speed)

let private constantDrive (spec: PoweringSpec) (efficiency: float) : Drive =
    {
        Propulsor = Propulsor.Efficiency efficiency
        ShaftEfficiency = spec.Propeller.ShaftEfficiency
    }

/// The ship in its condition, and at its design draught, with Holtrop's resistance under any calibration.
let private predicted (spec: PoweringSpec) (ship: Ship) (speed: float<m / s>) (hull: Holtrop.Model) =
    outcome {
        let at draught = levelAt ship draught |> Outcome.bind (holtrop spec) |> Machinery.quietly
        let! design = at None
        let hull = sidesAdjusted design spec hull
        let! reference =
            match spec.Measured |> Option.bind _.Draught with
            | Some draught -> at (Some draught) |> Outcome.map (sidesAdjusted design spec)
            | None -> Outcome.ok hull
        if
            spec.Measured |> Option.exists _.Draught.IsNone
            && abs (hull.Hull.Draught / design.Hull.Draught - 1.0) > 0.01
        then
            do!
                Outcome.notice
                    "estimated"
                    $"The measured power has no draught_m, so it is taken to hold at this condition's \
                      {Check.text hull.Hull.Draught} m."
        let driven (driveOf: Holtrop.Model -> Outcome<Drive>) (model: Holtrop.Model) =
            outcome {
                let! factor =
                    match spec.Measured with
                    | Some measured ->
                        driveOf reference |> Machinery.quietly |> Outcome.bind (Calibration.factor measured reference)
                    | None -> Outcome.ok (fun _ -> 1.0)
                let! drive = driveOf model
                return { Resistance = (fun v -> factor v * (Holtrop.resistance model v).Total); Drive = drive }
            }
        let service driveOf = driven driveOf design |> Outcome.map (serviceOf speed) |> Machinery.quietly
        let! driveOf =
            match spec.Propeller.Efficiency with
            | Some efficiency -> Outcome.ok (fun _ -> Outcome.ok (constantDrive spec efficiency))
            | None ->
                Machinery.count spec.Propeller ship
                |> Outcome.bind (fun count ->
                    let fitted propeller model = Drive.behind spec.Propeller model count propeller
                    Machinery.propeller spec.Propeller ship design speed count (fitted >> service)
                    |> Outcome.map fitted)
        let! actual = driven driveOf hull
        return Some hull, actual, service driveOf
    }

/// A measured curve on a ship that Holtrop's method cannot take.
let private measuredAlone (spec: PoweringSpec) (speed: float<m / s>) (measured: MeasuredPower) (why: string) =
    outcome {
        do! Outcome.notice "estimated" $"[speed_power] is used alone, with no model of hull or propeller. {why}"
        let! efficiency =
            spec.Propeller.Efficiency
            |> Check.givenOr (fun () -> Check.estimated "propeller.efficiency" "a usual value" 0.65)
        let drive = constantDrive spec efficiency
        let! resistance = Calibration.measuredResistance measured drive
        let driven = { Resistance = resistance; Drive = drive }
        return None, driven, Outcome.ok (serviceOf speed driven)
    }

/// The model of a ship in its condition. A measured power takes precedence over the prediction, and a missing
/// propeller, engine or fuel is estimated with a notice.
let prepare (spec: PoweringSpec) (ship: Ship) : Outcome<PowerModel> =
    outcome {
        do! check spec ship
        let! speed = designSpeed spec ship
        let! hull, driven, service =
            match holtrop spec ship, spec.Measured with
            | Error(BadInput why | NoSolution why), Some measured when measured.Points.Length > 1 ->
                measuredAlone spec speed measured why
            | hull, _ -> hull |> Outcome.bind (predicted spec ship speed)
        let! rating = Machinery.rating ship service
        let! ratedSpeed =
            match driven.Drive.Propulsor with
            | Propulsor.Screws _ -> Machinery.ratedSpeed spec.Propeller ship service |> Outcome.map Some
            | Propulsor.Efficiency _ -> Outcome.ok None
        let! consumption = Machinery.consumption spec.Fuel ship rating
        let review (speed: float<m / s>) =
            match spec.Measured with
            | Some measured when measured.Points.Length > 1 -> Calibration.review measured speed
            | _ -> hull |> Check.optional (fun model -> Holtrop.review model speed)
        return
            {
                Resistance = driven.Resistance
                Holtrop = hull
                Drive = driven.Drive
                Rating = rating
                RatedSpeed = ratedSpeed
                PowerLimit = spec.PowerLimit
                Consumption = consumption
                DesignSpeed = speed
                Review = review
            }
    }
