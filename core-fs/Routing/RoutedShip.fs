/// Puts a real ship's powering, speed loss, motions and dangerous zones together for the router.
module internal HybridNaval.Core.RoutedShip

open HybridNaval.Core.WeatherSample
open HybridNaval.Core.Steaming
open HybridNaval.Core.PassagePlan

/// The ship as seakeeping sees her.
[<NoEquality; NoComparison>]
type Seakeeper = { Vessel: Vessel.Vessel; Places: Places.Places; Limits: Operability.Limits }

/// The limits that are not the ship's own.
type Prudence =
    {
        Zones: DangerZones.Settings
        /// The share of people who may be seasick in two hours. None is 0.1 for a ship with passengers, or else no limit.
        Seasickness: float option
        /// The highest significant wave height that may be met.
        HighestWaves: float<m> option
        /// In place of the circular's rule on the roll period: the ship's own polar, and the highest probability allowed.
        RollPolar: (RollPolar.Polar * float) option
    }

[<NoEquality; NoComparison>]
type Choices =
    {
        Spec: PoweringSpec
        Power: PowerModel
        Speeds: Propulsion.SpeedRange
        /// Otherwise she uses no more than her top speed takes in calm water.
        UsesAllPower: bool
        Method: SpeedLossMethod
        /// None keeps no limit but the engine's.
        Prudence: Prudence option
        /// Called only if the motions are needed.
        Seakeeper: unit -> Seakeeper
    }

[<NoEquality; NoComparison>]
type Routed =
    {
        Model: ShipModel
        /// For the dangerous zones. None where there are no waves.
        Subject: DangerZones.Subject option
        /// The notices of the methods' ranges, for a plan that was made with the model.
        Review: Plan -> Outcome<unit>
    }

/// NORDFORSK sets no limit on the propeller's emergence, so this one stands in.
let propellerEmergence: float = 0.1

/// The roll period that is given, or that a given radius of gyration leads to, or else the IS Code's.
let private rollPeriod (vessel: Vessel.Vessel) : Outcome<float<s> option> =
    let floating = vessel.Floating
    match vessel.Rolling, floating.Ship.Condition with
    | _, { RollPeriod = Some period } -> Outcome.ok (Some period)
    | Some rolling, { Kxx = Some _ } -> Outcome.ok (Some(2.0 * System.Math.PI / rolling.NaturalFrequency))
    | Some _, _ ->
        floating.Particulars.Lwl
        |> Outcome.bind (fun lwl ->
            ImoShip.estimatedRollPeriod lwl floating.Breadth floating.Draught vessel.Strips.Loading.Gm
            |> Check.estimated "condition.roll_period_s" "the IS Code's formula, for the dangerous zones")
        |> Outcome.map Some
    | None, _ ->
        Outcome.notice "not-checked" "Roll and its resonance are not checked. Give kg_m or gm_m for a positive GM."
        |> Outcome.map (fun () -> None)

let private byPolar (polar: RollPolar.Polar) (most: float) : Limit =
    fun sea speed ->
        let known = sea.Height > 0.0<m> && sea.Caveats &&& DangerZones.unchecked = Caveats.None
        if known && polar.At(speed, sea.Waves, sea.Height, sea.PeakPeriod) > most then
            ValueSome "roll-polar"
        else
            ValueNone

let private limitsOf
    (ship: Ship)
    (prudence: Prudence)
    (own: Operability.Limits)
    (responses: MotionLimits.Responses)
    (subject: DangerZones.Subject)
    : Outcome<Limit[]> =
    outcome {
        do! Check.between "--resonance-band" 0.0 0.5 prudence.Zones.Band
        do! Check.optional (Check.positive "--max-hs") prudence.HighestWaves
        do! Check.notNegative "--dangerous-hs" prudence.Zones.LeastHeight
        do! Check.optional ((*) 100.0 >> Check.between "--max-seasickness (%)" 0.1 100.0) prudence.Seasickness
        let hasPassengers = ship.Type = Some ShipType.Passenger || ship.Type = Some ShipType.RoroFerry
        let seasickness = prudence.Seasickness |> Option.orElse (if hasPassengers then Some 0.1 else None)
        let limits =
            { own with
                PropellerEmergence = own.PropellerEmergence |> Option.orElse (Some propellerEmergence)
            }
        let highest = defaultArg prudence.HighestWaves (infinity * 1.0<m>)
        let height (sea: Exposure) _ = if sea.Height > highest then ValueSome "wave-height" else ValueNone
        do! Check.optional (snd >> (*) 100.0 >> Check.between "--max-roll-risk (%)" 0.0 100.0) prudence.RollPolar
        let zones =
            match prudence.RollPolar with
            | None -> [| DangerZones.limit prudence.Zones subject |]
            | Some(polar, most) ->
                [| DangerZones.limit prudence.Zones { subject with RollPeriod = None }; byPolar polar most |]
        return Array.append [| height; MotionLimits.limit responses limits seasickness |] zones
    }

let private exposureOf (leg: PlanLeg) = Exposure.Of(leg.Worst, leg.Course)

/// Strip theory up to 45 degrees off the bow, SNNM from the beam aft, and a straight line between. Abaft the beam strip
/// theory gives a thrust that real ships do not get, and a router would steer for it.
let private withSnnmAstern (strip: AddedResistance.Method) (snnm: AddedResistance.Method) : AddedResistance.Method =
    let share (from: FromBow) = Numerics.interpolate [| 45.0<deg>; 90.0<deg> |] [| 1.0; 0.0 |] (Direction.offBow from)
    let mean (sea: Spectrum.SeaState) =
        let ahead, astern = strip.Mean sea, snnm.Mean sea
        fun from speed ->
            [ share from, ahead; 1.0 - share from, astern ]
            |> List.sumBy (fun (weight, force) -> if weight > 0.0 then weight * force from speed else 0.0<N>)
    { strip with
        Covers = snnm.Covers
        Mean = mean
        Review = fun sea from -> (if share from > 0.5 then strip else snnm).Review sea from
    }

/// Strip theory shares the seakeeper's sections, where there is one.
let private methodOf (ship: Ship) (c: Choices) (seakeeper: Seakeeper option) : Outcome<PreparedMethod> =
    let prepare = SpeedLossMethod.prepare SpeedLossTables.Published c.Spec ship
    outcome {
        let! chosen =
            match seakeeper with
            | Some own when c.Method.IsStripTheory ->
                Outcome.ok (PreparedMethod.Force(StripTheoryResistance.ofVessel own.Vessel))
            | _ -> prepare c.Method
        let! astern = if c.Method.IsStripTheory then prepare SpeedLossMethod.Snnm else Outcome.ok chosen
        match chosen, astern with
        | PreparedMethod.Force strip, PreparedMethod.Force snnm when c.Method.IsStripTheory ->
            return PreparedMethod.Force(withSnnmAstern strip snnm)
        | _ -> return chosen
    }

/// The pace by a method, and the notices of its range on a plan's legs, the roughest first.
let private paceOf (ship: Ship) (c: Choices) (prepared: PreparedMethod) =
    let tables, fastest = SpeedLossTables.Published, c.Speeds.Fastest
    match prepared with
    | PreparedMethod.Formula formula ->
        let encounter = Propulsion.encounter tables.Beaufort
        let review (legs: PlanLeg[]) = formula.Review { encounter (exposureOf legs[0]) with CalmSpeed = legs[0].Speed }
        Outcome.ok (Propulsion.byFormula c.Power fastest encounter formula, review)
    | PreparedMethod.Force method ->
        let review (legs: PlanLeg[]) =
            let covered, others = legs |> Array.partition (fun leg -> method.Covers (exposureOf leg).Waves)
            outcome {
                for leg in Array.truncate 1 covered do
                    let sea = exposureOf leg
                    do! method.Review (Propulsion.seaOf sea.Height sea.PeakPeriod) sea.Waves leg.Speed
                if others.Length > 0 then
                    do!
                        Outcome.notice
                            "out-of-range"
                            $"{method.Name} does not cover the waves' direction on {others.Length} legs, so they add no resistance there, and the route may be drawn to them."
            }
        let waves = Propulsion.waveResistance fastest method
        SpeedLossMethod.wind tables c.Spec ship
        |> Outcome.map Propulsion.windResistance
        |> Outcome.map (fun wind ->
            let added (sea: Exposure) speed = waves sea speed + wind speed sea.WindSpeed sea.Wind
            Propulsion.byForces c.Power fastest c.UsesAllPower added, review)

let private reviewOf (c: Choices) (ofMethod: PlanLeg[] -> Outcome<unit>) (plan: Plan) : Outcome<unit> =
    let rough =
        plan.Legs
        |> Array.filter (fun leg -> leg.Worst.WaveHeight > 0.0<m>)
        |> Array.sortByDescending _.Worst.WaveHeight
    outcome {
        do! c.Power.Review(min c.Speeds.Fastest (plan.Legs |> Array.maxBy _.Speed).Speed)
        // A plan's mean speeds may stray where a formula has no result, which does not undo the plan.
        do! if rough.Length > 0 && (ofMethod rough).IsOk then ofMethod rough else Outcome.ok ()
        for polar, _ in c.Prudence |> Option.bind _.RollPolar |> Option.toList do
            for leg in Array.truncate 1 rough do
                do! polar.Review(leg.Speed, leg.Worst.WaveHeight, leg.Worst.PeakPeriod)
        if
            c.Prudence.IsSome
            && rough |> Array.exists (fun leg -> leg.Caveats &&& DangerZones.unchecked <> Caveats.None)
        then
            do!
                Outcome.notice
                    "not-checked"
                    "Where the forecast has no wave period or direction, the dangerous zones of MSC.1/Circ.1228 and any roll polar are not checked."
    }

/// The ship for a forecast. With neither waves nor wind in it, only her powering is needed.
let prepare (ship: Ship) (c: Choices) (forecast: Weather.Forecast) : Outcome<Routed> =
    let routed pace limits subject review =
        {
            Model =
                {
                    Steerage = c.Speeds.Steerage
                    Slowest = c.Speeds.Slowest
                    Fastest = c.Speeds.Fastest
                    Pace = pace
                    Limits = limits
                }
            Subject = subject
            Review = reviewOf c review
        }
    outcome {
        if forecast.HasWaves || forecast.HasWind then
            let seakeeper = c.Prudence |> Option.map (fun _ -> c.Seakeeper())
            let! pace, review = methodOf ship c seakeeper |> Outcome.bind (paceOf ship c)
            let! lpp = (Particulars.design ship).Lpp
            match c.Prudence, seakeeper with
            | None, _
            | _, None -> return routed pace [||] (Some { Length = lpp; RollPeriod = ship.Condition.RollPeriod }) review
            | Some prudence, Some seakeeper ->
                let! solved = MotionLimits.solve seakeeper.Vessel seakeeper.Places MotionLimits.openSea c.Speeds.Fastest
                let! period = rollPeriod seakeeper.Vessel
                let subject: DangerZones.Subject = { Length = lpp; RollPeriod = period }
                let! limits = limitsOf ship prudence seakeeper.Limits solved subject
                return routed pace limits (Some subject) review
        else
            let pace = Propulsion.byForces c.Power c.Speeds.Fastest c.UsesAllPower (fun _ _ -> 0.0<N>)
            return routed pace [||] None (fun _ -> Outcome.ok ())
    }

/// The plain flags of MSC.1/Circ.1228 in a leg's highest waves.
let warnings (routed: Routed) (band: float) (leg: PlanLeg) : DangerZones.Danger list =
    match routed.Subject with
    | Some subject when leg.Worst.WaveHeight > 0.0<m> && not (leg.Worst.Has DangerZones.unchecked) ->
        DangerZones.warnings band subject (exposureOf leg) leg.Speed
    | _ -> []
