/// Resistance, power, fuel and carbon intensity over a range of speeds.
[<RequireQualifiedAccess>]
module HybridNaval.Core.PowerCurve

/// What adds to the calm-water resistance. A margin stands in for an added resistance, so there is only one.
[<RequireQualifiedAccess>]
type Allowance =
    /// A share of the calm-water resistance.
    | SeaMargin of float
    | Added of float<N>

/// An operating point with what follows from it.
type Row =
    {
        Point: OperatingPoint
        /// Holtrop's parts, before any calibration.
        Parts: Holtrop.Resistance option
        /// In g/kWh; None with the engine stopped.
        Specific: float option
        Carbon: float<kg / s>
    }

    /// The rating of a year spent at this point on the main engine's fuel alone; None at rest.
    member row.Rating(requirement: Cii.Requirement) : Cii.Rating option =
        if row.Point.Speed > 0.0<m / s> then
            Some(Cii.rate requirement (row.Carbon * 1.0<s>) (row.Point.Speed * 1.0<s>))
        else
            None

[<NoEquality; NoComparison>]
type Analysis =
    {
        Model: PowerModel
        Curve: Row list
        Service: Row
        /// At the first engine limit; None when the ship cannot make headway.
        Fastest: Row option
    }

/// Round speeds from about 0.4 to 1.1 of the service speed, and that speed itself.
let private usualSpeeds (service: float<m / s>) : float<m / s> list =
    let knots = Units.toKnots service
    let step =
        [ 2.0; 1.0; 0.5; 0.2; 0.1 ]
        |> List.tryFind (fun step -> step <= knots / 10.0)
        |> Option.defaultValue (knots / 10.0)
    [ for i in ceil (0.4 * knots / step) .. ceil (1.05 * knots / step) -> Units.ofKnots (i * step) ]
    |> List.filter (fun speed -> abs (speed / service - 1.0) > 1e-6)
    |> List.append [ service ]
    |> List.sort

let private review (model: PowerModel) (rows: Row list) : Outcome<unit> =
    let speedsWhere (holds: OperatingPoint -> bool) = rows |> List.map _.Point |> List.filter holds |> List.map _.Speed
    let knots = Units.toKnots >> Check.text
    outcome {
        match speedsWhere (fun p -> p.Speed > 0.0<m / s>) with
        | [] -> ()
        | moving ->
            do! model.Review(List.min moving)
            do! model.Review(List.max moving)
        match speedsWhere (fun p -> not p.Feasible) with
        | [] -> ()
        | beyond ->
            do!
                Outcome.notice
                    "engine-limit"
                    $"The engine cannot hold {knots (List.min beyond)} kn or more. \
                      Those rows show what would be needed."
        match speedsWhere (fun p -> p.Load > 0.0 && p.Load < 0.07) with
        | [] -> ()
        | idling ->
            do!
                Outcome.notice
                    "out-of-range"
                    $"At {knots (List.max idling)} kn and below the load is under 7 %%, where the fuel curve is \
                      extrapolated."
    }

/// A ship without a service speed takes one from the speeds asked for, to size what must be estimated.
let private withDesignSpeed (spec: PoweringSpec) (ship: Ship) (speeds: float<m / s> list) : Outcome<Ship> =
    match ship.ServiceSpeed, spec.Measured, speeds |> List.filter (fun speed -> speed > 0.0<m / s>) with
    | None, None, (_ :: _ as moving) ->
        Check.estimated "service_speed_kn" "the highest speed asked for" (Units.toKnots (List.max moving))
        |> Outcome.map (fun knots -> { ship with ServiceSpeed = Some(Units.ofKnots knots) })
    | _ -> Outcome.ok ship

/// The curve at the given speeds, or with none at a range round the service speed.
let analyse (spec: PoweringSpec) (ship: Ship) (allowance: Allowance) (speeds: float<m / s> list) : Outcome<Analysis> =
    outcome {
        do! Check.between "The number of speeds" 0.0 10000.0 (float speeds.Length)
        for speed in speeds do
            do! Check.between "speed_kn" 0.0 100.0 (System.Math.Round(Units.toKnots speed, 9))
        match allowance with
        | Allowance.SeaMargin share -> do! Check.between "sea_margin_percent" 0.0 500.0 (100.0 * share)
        | Allowance.Added force -> do! Check.between "added_resistance_n" -1e8<N> 1e8<N> force
        let! model = withDesignSpeed spec ship speeds |> Outcome.bind (Powering.prepare spec)
        let added speed =
            match allowance with
            | Allowance.SeaMargin share -> share * model.Resistance speed
            | Allowance.Added force -> force
        let row (point: OperatingPoint) =
            {
                Point = point
                Parts = model.Holtrop |> Option.map (fun hull -> Holtrop.resistance hull point.Speed)
                Specific = if point.Load > 0.0 then Some(model.Consumption.Specific point.Load) else None
                Carbon = point.FuelRate * model.Consumption.Fuel.Carbon
            }
        let at speed = row (PowerModel.point model speed (added speed))
        let curve = (if speeds.IsEmpty then usualSpeeds model.DesignSpeed else speeds) |> List.map at
        let fastest = PowerModel.fastest model added |> Option.map row
        do! review model curve
        if fastest.IsNone then
            do! Outcome.notice "engine-limit" "The ship cannot make headway against this resistance."
        return { Model = model; Curve = curve; Service = at model.DesignSpeed; Fastest = fastest }
    }
