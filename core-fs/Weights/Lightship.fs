/// A ship's lightship weight and centre, by the general or the itemised method, and the deadweight that it leaves.
module HybridNaval.Core.Lightship

open HybridNaval.Core.WeightSchedule
open HybridNaval.Core.WeightBasis

/// A second opinion on a weight or a height. It does not enter the total.
type CrossCheck<[<Measure>] 'U> = { Quantity: string; Method: string; Value: float<'U> }

/// A weight estimate. Positions are in the hull's axes.
type Weighing =
    {
        /// Empty when the lightship is known and cannot be estimated.
        Items: Item list
        /// With the margins, or as known.
        Lightship: Weight
        /// The error to expect either way: 12 % of what is estimated. Measured for the general method only.
        TypicalError: float<kg>
        /// Likewise, 25 %.
        WorstError: float<kg>
        /// Watson's steel weight at either end of the range of the type's K.
        SteelBand: (float<kg> * float<kg>) option
        Numeral: float<m^2>
        EquipmentNumber: float
        /// None outside the anchor table.
        Equipment: Anchoring.Equipment option
        /// At the design draught.
        Displacement: float<kg>
        /// The draught that carries the ship's stated deadweight.
        DraughtRequired: float<m> option
        Weights: CrossCheck<kg> list
        Heights: CrossCheck<m> list
    }

    /// The deadweight available at the design draught.
    member w.Deadweight: float<kg> = w.Displacement - w.Lightship.Mass

let private otherWeights (basis: Basis) : CrossCheck<kg> list =
    let size, bulkCarrier = basis.Size, basis.Ship.Type = Some ShipType.BulkCarrier
    let forBulk (mass: float<kg>) = if bulkCarrier then Some mass else None
    let slowSpeed =
        basis.Inputs.Plant = WeightCoefficients.Plant.Diesel
        && basis.EngineSpeed |> Outcome.toOption |> Option.exists (fun speed -> speed <= 5.0<1 / s>)
    [
        "steel", "Murray", forBulk (SteelWeight.murray size)
        "steel", "García Garcés", forBulk (SteelWeight.garciaGarces size).Mass
        "steel", "Watson", Outcome.toOption (watsonSteel basis)
        "outfit", "quick, by area", forBulk (OutfitWeight.byArea size)
        "outfit", "quick, by powers", forBulk (OutfitWeight.byPowers size)
        "machinery",
        "quick, slow-speed diesel",
        Outcome.toOption basis.Mcr |> Option.filter (fun _ -> slowSpeed) |> Option.map MachineryWeight.quick
        "lightship",
        "regression on deadweight",
        basis.Ship.Deadweight |> Option.bind (Deadweight.regressionLightship >> forBulk)
    ]
    |> List.choose (fun (quantity, method, mass) ->
        mass
        |> Option.filter (fun mass -> mass > 0.0<kg>)
        |> Option.map (fun mass -> { Quantity = quantity; Method = method; Value = mass }))

let private otherHeights (basis: Basis) : CrossCheck<m> list =
    let size = basis.Size
    let steel =
        [
            "Taggart", SteelWeight.taggartHeight size
            "Schneekluth", SteelWeight.schneekluthHeight (SteelWeight.blockAt size.Depth size) size
            if basis.Ship.Type = Some ShipType.BulkCarrier then
                "García Garcés", (SteelWeight.garciaGarces size).Z
        ]
    [
        for method, height in steel do
            { Quantity = "steel"; Method = method; Value = height }
        { Quantity = "steel"; Method = "mean of the above"; Value = List.averageBy snd steel }
        { Quantity = "steel"; Method = "Parsons"; Value = SteelWeight.parsonsHeight size }
        { Quantity = "outfit"; Method = "by length and depth"; Value = OutfitWeight.height size }
        {
            Quantity = "machinery"
            Method = "by draught and depth"
            Value = MachineryWeight.height size
        }
    ]

/// The items, and their total with its margins.
let private schedule (basis: Basis) : Outcome<Item list * Weight> =
    outcome {
        let inputs = basis.Inputs
        let proposals, usual =
            match inputs.Arrangement with
            | Some plan -> ItemisedWeights.proposals basis plan, ItemisedWeights.margins
            | None -> GeneralWeights.proposals basis, GeneralWeights.margins basis
        let margins =
            {
                Share = defaultArg inputs.MarginShare usual.Share
                Forward = defaultArg inputs.MarginForward usual.Forward
                Up = defaultArg inputs.MarginUp usual.Up
            }
        do! Check.between "weights.margin_percent" 0.0 100.0 (100.0 * margins.Share)
        do! checkPosition "weights.margin_lcg_m" margins.Forward
        do! checkPosition "weights.margin_vcg_m" margins.Up
        let! items = proposals |> Outcome.bind (settle inputs.Changes inputs.Known)
        let total = items |> List.map _.Weight |> sum
        do! Check.positive "The sum of the weight items, in tonnes," (Units.toTonnes total.Mass)
        let length = basis.Size.Length
        for item in items do
            if abs (item.Weight.X - basis.Aft - length / 2.0) > 0.65 * length then
                do!
                    Outcome.notice
                        "doubtful"
                        $"\"{item.Name}\" lies outside the ship, at x = {Check.text item.Weight.X} m. \
                          The aft perpendicular is at x = {Check.text basis.Aft} m."
        return items, withMargins margins total
    }

/// The lightship, where its weight and both centres are given.
let private known (inputs: WeightInputs.Inputs) : Outcome<Weight option> =
    outcome {
        do! inputs.Lightship |> Check.optional (Units.toTonnes >> Check.between "weights.lightship_t" 1e-6 5e6)
        do! inputs.Lcg |> Check.optional (checkPosition "weights.lcg_m")
        do! inputs.Vcg |> Check.optional (checkPosition "weights.vcg_m")
        return Option.map3 (fun mass x z -> { Mass = mass; X = x; Z = z }) inputs.Lightship inputs.Lcg inputs.Vcg
    }

let private itemsAndTotal (basis: Basis) : Outcome<Item list * Weight> =
    outcome {
        let inputs = basis.Inputs
        let! whole = known inputs
        let! items, total =
            match schedule basis, whole with
            | Error _, Some weight when inputs.Changes.IsEmpty -> Outcome.ok ([], weight)
            | estimate, _ -> estimate
        if inputs.Lightship.IsSome && not items.IsEmpty then
            do!
                Outcome.notice
                    "overridden"
                    $"weights.lightship_t replaces the estimate of {Check.text (Units.toTonnes total.Mass)} t, added \
                      items included. The margin takes up the difference."
        let mass = defaultArg inputs.Lightship total.Mass
        return items, { Mass = mass; X = defaultArg inputs.Lcg total.X; Z = defaultArg inputs.Vcg total.Z }
    }

let private deadweightNotices (basis: Basis) (lightship: float<kg>) : Outcome<unit> =
    let tonnes = Units.toTonnes >> Check.text
    let available = basis.Displacement - lightship
    match basis.Ship.Deadweight with
    | _ when available <= 0.0<kg> ->
        Outcome.notice
            "no-deadweight"
            $"The lightship, {tonnes lightship} t, is no less than the displacement, {tonnes basis.Displacement} t: \
              the ship can carry nothing at its design draught."
    | Some wanted when wanted > available ->
        Outcome.notice
            "deadweight-short"
            $"The design draught carries {tonnes available} t, which is {tonnes (wanted - available)} t short of \
              deadweight_t."
    | _ -> Outcome.ok ()

/// The lightship alone. One that is wholly known needs nothing of the ship.
let weight
    (coefficients: WeightCoefficients.Coefficients)
    (inputs: WeightInputs.Inputs)
    (ship: Ship)
    : Outcome<Weight> =
    known inputs
    |> Outcome.bind (
        Check.givenOr (fun () -> ofShip coefficients inputs ship |> Outcome.bind itemsAndTotal |> Outcome.map snd)
    )

/// The whole estimate, at the design draught. A type with no coefficient for a group is refused by name.
let estimate
    (coefficients: WeightCoefficients.Coefficients)
    (inputs: WeightInputs.Inputs)
    (ship: Ship)
    : Outcome<Weighing> =
    outcome {
        let! basis = ofShip coefficients inputs ship
        let! items, lightship = itemsAndTotal basis
        let! number = basis.EquipmentNumber
        let equipment = Anchoring.select coefficients.Anchors number
        if equipment.IsNone then
            do!
                Outcome.notice
                    "out-of-range"
                    $"The equipment number, {Check.text number}, is outside the anchor table, so no anchors or chain \
                      are chosen."
        do! deadweightNotices basis lightship.Mass
        let estimated = items |> List.filter _.Formula.IsSome
        let uncertain =
            if inputs.Lightship.IsSome then
                0.0<kg>
            else
                lightship.Mass * List.sumBy _.Weight.Mass estimated / List.sumBy _.Weight.Mass items
        let numeral = Outcome.get basis.Numeral
        let band (row: WeightCoefficients.TypeRow) (spread: float) =
            watsonWith basis (row.Steel - spread) numeral, watsonWith basis (row.Steel + spread) numeral
        return
            {
                Items = items
                Lightship = lightship
                TypicalError = 0.12 * uncertain
                WorstError = 0.25 * uncertain
                SteelBand = basis.Row |> Option.bind (fun row -> row.SteelSpread |> Option.map (band row))
                Numeral = numeral
                EquipmentNumber = number
                Equipment = equipment
                Displacement = basis.Displacement
                DraughtRequired =
                    ship.Deadweight
                    |> Option.map (fun wanted ->
                        Deadweight.draughtFor basis.Displacement basis.Size.Draught (wanted + lightship.Mass))
                Weights = otherWeights basis
                Heights = otherHeights basis
            }
    }

/// What a voyage at the service speed needs, and the payload left from the available deadweight.
let payload
    (allowances: Deadweight.Allowances)
    (voyage: Deadweight.Voyage)
    (ship: Ship)
    (weighing: Weighing)
    : Outcome<Deadweight.Carried * float<kg>> =
    outcome {
        do! Deadweight.check voyage
        let! speed = Check.required "service_speed_kn" ship.ServiceSpeed
        do! Check.between "service_speed_kn" 0.1 100.0 (Units.toKnots speed)
        let rating =
            voyage.Rating
            |> Option.orElse ship.Mcr
            |> Option.defaultValue (MachineryWeight.roughRating weighing.Displacement speed)
        let carried = Deadweight.carried allowances speed rating voyage
        let payload = Deadweight.payload weighing.Deadweight carried
        if payload < 0.0<kg> then
            do!
                Outcome.notice
                    "negative-payload"
                    $"The voyage needs {Check.text (Units.toTonnes -payload)} t more than the ship can carry, with no \
                      cargo. Shorten the range or deepen the draught."
        return carried, payload
    }
