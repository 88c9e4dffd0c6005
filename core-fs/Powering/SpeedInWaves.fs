/// The speed-loss methods side by side, for one ship in one sea.
[<RequireQualifiedAccess>]
module HybridNaval.Core.SpeedInWaves

/// What the engine is held at.
[<RequireQualifiedAccess>]
type Setting =
    | ServiceSpeed
    /// The power of a calm-water speed.
    | CalmSpeed of float<m / s>
    | BrakePower of float<W>

/// One method's answer.
type Row =
    {
        Method: SpeedLossMethod
        /// For an added-resistance method, at a constant propulsive efficiency.
        Loss: SpeedLoss option
        /// Of the waves alone, at the calm-water speed.
        AddedResistance: float<N> option
        /// At the same brake power through the propeller's curves, or at an engine limit if that comes first.
        Driven: OperatingPoint option
        InRange: bool
        /// Why there is no result, or else what is out of range.
        Remarks: string list
        /// The speed with the weather from each of `directions`.
        Polar: float<m / s> option[]
    }

type Analysis =
    {
        Conditions: SeaConditions.Conditions
        CalmSpeed: float<m / s>
        CalmResistance: float<N> option
        /// Above that of still air, at the calm-water speed.
        WindResistance: float<N> option
        /// The IMO's fw, which is for its own representative sea.
        WeatherFactor: float option
        Rows: Row list
    }

/// The directions of the polar plot, clockwise from the bow.
let directions: float<deg>[] = Numerics.spaced 73 0.0<deg> 360.0<deg>

/// What the methods share. The powering model and the wind's force are None where the ship file does not allow them.
[<NoEquality; NoComparison>]
type private Context =
    {
        Conditions: SeaConditions.Conditions
        CalmSpeed: float<m / s>
        Draught: float<m> option
        Model: PowerModel option
        Wind: (SeaConditions.Conditions -> float<m / s> -> float<N>) option
    }

let private reason (BadInput message | NoSolution message) = message

/// A part that the rest can do without: its problem becomes a notice.
let private optional (consequence: string) (part: Outcome<'T>) : Outcome<'T option> =
    match part with
    | Ok _ -> part |> Outcome.map Some
    | Error problem -> Outcome.notice "no-result" $"{consequence} {reason problem}" |> Outcome.map (fun () -> None)

/// Port and starboard are alike to every method, so weather that mirrors another is solved once.
let private polar (conditions: SeaConditions.Conditions) (speed: SeaConditions.Conditions -> float<m / s> option) =
    let turned = directions |> Array.map (fun angle -> SeaConditions.turned (FromBow angle) conditions)
    let offBow (c: SeaConditions.Conditions) = Direction.offBow c.WavesFrom, Direction.offBow c.WindFrom
    let speeds = turned |> Array.distinctBy offBow |> Array.map (fun c -> offBow c, speed c) |> dict
    turned |> Array.map (fun c -> speeds[offBow c])

let private encounter (calmSpeed: float<m / s>) (c: SeaConditions.Conditions) : Encounter =
    {
        CalmSpeed = calmSpeed
        Height = c.Sea.Height
        Beaufort = c.Beaufort
        From = c.WavesFrom
    }

/// The speed that an added-resistance method gives, by one way of solving for it.
let private solved (context: Context) (force: AddedResistance.Method) (solve: PowerModel -> _ -> 'T option) =
    let waves = force.Mean context.Conditions.Sea
    fun (c: SeaConditions.Conditions) ->
        match context.Model, context.Wind with
        | Some model, Some wind when force.Covers c.WavesFrom ->
            solve model (fun speed -> waves c.WavesFrom speed + wind c speed)
        | _ -> None

let private atConstantEfficiency (context: Context) (force: AddedResistance.Method) =
    solved context force (fun model added ->
        PowerModel.speedAtEffectivePower model.Resistance context.CalmSpeed added |> Option.orElse (Some 0.0<m / s>))

let private byForce (context: Context) (force: AddedResistance.Method) (blank: Row) : Outcome<Row> =
    outcome {
        let c, calm = context.Conditions, context.CalmSpeed
        if not (force.Covers c.WavesFrom) then
            do!
                Outcome.noSolution
                    $"{force.Name} is not applicable to waves from {Check.text (Direction.offBow c.WavesFrom)} \
                      degrees off the bow. SNNM is the better choice there."
        do! force.Review c.Sea c.WavesFrom calm
        // The methods are linear in the waves' energy, which cannot hold once the keel leaves the water.
        do!
            context.Draught
            |> Check.optional (fun draught -> Check.range force.Name "Hs / draught" 0.0 1.0 (c.Sea.Height / draught))
        let throughPropeller (model: PowerModel) added =
            PowerModel.atPowerWithinLimits model (PowerModel.point model calm 0.0<N>).BrakePower added
        let speed, driven = atConstantEfficiency context force c, solved context force throughPropeller c
        if speed.IsSome && driven.IsNone then
            do!
                Outcome.notice
                    "engine-limit"
                    $"{force.Name}: the propeller cannot drive the ship against this weather, so it makes no way."
        return
            { blank with
                Loss = speed |> Option.map (fun v -> { Speed = v; RawLoss = 1.0 - v / calm })
                AddedResistance = Some(force.Mean c.Sea c.WavesFrom calm)
                Driven = driven
            }
    }

let private row (context: Context) (method: SpeedLossMethod) (prepared: Outcome<PreparedMethod>) : Outcome<Row> =
    let meeting = encounter context.CalmSpeed
    let speed =
        match Outcome.toOption prepared with
        | Some(PreparedMethod.Formula formula) -> meeting >> LossFormula.speed formula >> Option.ofValueOption
        | Some(PreparedMethod.Force force) -> atConstantEfficiency context force
        | None -> fun _ -> None
    let blank =
        {
            Method = method
            Loss = None
            AddedResistance = None
            Driven = None
            InRange = false
            Remarks = []
            Polar = polar context.Conditions speed
        }
    let answer =
        prepared
        |> Outcome.bind (function
            | PreparedMethod.Force force -> byForce context force blank
            | PreparedMethod.Formula formula ->
                LossFormula.estimate formula (meeting context.Conditions)
                |> Outcome.map (fun loss -> { blank with Loss = Some loss }))
    match answer with
    | Ok found ->
        let doubts =
            found.Notices
            |> List.filter (fun n -> n.Code = "out-of-range" || n.Code = "prefer-snnm")
            |> List.map _.Message
        Ok { found with Value = { found.Value with InRange = doubts.IsEmpty; Remarks = doubts } }
    | Error problem ->
        let lead = if problem.IsBadInput then $"{SpeedLossMethod.name method} gives no result. " else ""
        Outcome.notice "no-result" (lead + reason problem)
        |> Outcome.map (fun () -> { blank with Remarks = [ reason problem ] })

let private calmSpeed (spec: PoweringSpec) (ship: Ship) (setting: Setting) : Outcome<float<m / s>> =
    match setting with
    | Setting.ServiceSpeed -> Check.required "service_speed_kn" ship.ServiceSpeed
    | Setting.CalmSpeed speed -> Outcome.ok speed
    | Setting.BrakePower power ->
        outcome {
            do! Check.between "power" 1e-3 1e6 (power / 1000.0<W>)
            let! model = Powering.prepare spec ship
            match PowerModel.atPower model power (fun _ -> 0.0<N>) with
            | Some point -> return point.Speed
            | None -> return! Outcome.noSolution "No speed takes that brake power. Check that it is in kW."
        }

/// Refuses particulars that contradict each other, which would otherwise only silence some of the methods.
let private checkParticulars (ship: Ship) : Outcome<unit> =
    let p = Particulars.inCondition ship
    let hasDraught = ship.Dimensions.Draught.IsSome || ship.Condition.Draught.IsSome
    outcome {
        if hasDraught then
            do! p.Draught |> Outcome.map ignore
        if hasDraught && p.Lpp.IsOk && p.Breadth.IsOk then
            do! p.BlockCoefficient |> Outcome.map ignore
    }

/// The IMO weather factor of a ship, which is refused for a type without a line.
let internal weatherFactor (lines: WeatherFactor.Line list) (ship: Ship) : Outcome<float> =
    outcome {
        let! shipType = Check.required "type" ship.Type
        let! deadweight = Check.required "deadweight_t" ship.Deadweight
        return! WeatherFactor.estimate lines shipType deadweight
    }

let private context
    (tables: SpeedLossTables)
    (spec: PoweringSpec)
    (ship: Ship)
    (conditions: SeaConditions.Conditions)
    (speed: float<m / s>)
    =
    outcome {
        let consequence = "The added-resistance methods give no speed."
        let! model = Powering.prepare spec ship |> optional consequence
        do! model |> Check.optional (fun model -> model.Review speed)
        if model |> Option.exists (fun model -> not (PowerModel.point model speed 0.0<N>).Feasible) then
            do!
                Outcome.notice
                    "engine-limit"
                    $"The engine cannot hold {Check.text (Units.toKnots speed)} kn even in calm water."
        let! wind =
            match conditions.Wind with
            | None -> Outcome.ok (Some(fun _ _ -> 0.0<N>))
            | Some wind ->
                SpeedLossMethod.wind tables spec ship
                |> Outcome.map (fun force (c: SeaConditions.Conditions) speed -> force speed wind c.WindFrom)
                |> optional consequence
        return
            {
                Conditions = conditions
                CalmSpeed = speed
                Draught = Outcome.toOption (Particulars.inCondition ship).Draught
                Model = model
                Wind = wind
            }
    }

/// Runs the methods. One that cannot run gives a row with no result and the reason.
let analyse
    (tables: SpeedLossTables)
    (spec: PoweringSpec)
    (methods: SpeedLossMethod list)
    (setting: Setting)
    (weather: SeaConditions.Given)
    (described: Ship)
    : Outcome<Analysis> =
    outcome {
        let! conditions = SeaConditions.complete tables.Beaufort weather
        let! speed = calmSpeed spec described setting
        do! Check.between "speed_kn" 0.01 100.0 (Units.toKnots speed)
        let ship = { described with ServiceSpeed = described.ServiceSpeed |> Option.orElse (Some speed) }
        do! checkParticulars ship
        let! shared = context tables spec ship conditions speed
        let! rows =
            methods |> Seq.map (fun m -> row shared m (SpeedLossMethod.prepare tables spec ship m)) |> Outcome.all
        let! factor = weatherFactor tables.WeatherFactor ship |> optional "There is no weather factor."
        return
            {
                Conditions = conditions
                CalmSpeed = speed
                CalmResistance = shared.Model |> Option.map (fun model -> model.Resistance speed)
                WindResistance =
                    conditions.Wind
                    |> Option.bind (fun _ -> shared.Wind)
                    |> Option.map (fun wind -> wind conditions speed)
                WeatherFactor = factor
                Rows = List.ofArray rows
            }
    }
