/// Estimates the propeller, engine and fuel that a ship file leaves out. They are sized for the service speed at the
/// design draught, with a sea margin of 15 % on the resistance.
[<RequireQualifiedAccess>]
module internal HybridNaval.Core.Machinery

let seaMargin: float = 0.15

/// The share of the rating that the service speed takes, sea margin included.
let private serviceLoad = 0.9

/// The brake power and propeller state at the service speed.
type Service = (struct (float<W> * ScrewPoint voption))

/// An outcome without its notices, for a trial or a second condition whose notices would mislead.
let quietly (result: Outcome<'T>) : Outcome<'T> = result |> Result.map (fun estimate -> { estimate with Notices = [] })

let count (spec: PropellerSpec) (ship: Ship) : Outcome<int> =
    match spec.Count, ship.Type with
    | Some count, _ -> Check.between "propeller.count" 1.0 6.0 (float count) |> Outcome.map (fun () -> count)
    | None, Some(ShipType.Passenger | ShipType.RoroFerry | ShipType.Frigate | ShipType.Tug | ShipType.OffshoreSupply) ->
        Check.estimated "propeller.count" "usual for the type" 2.0 |> Outcome.map int
    | None, _ -> Outcome.ok 1

/// The propeller's rated speed where it is known. An engine of up to 300 rpm is taken to drive it directly.
let private knownRate (spec: PropellerSpec) (ship: Ship) : float<1 / s> option =
    spec.RatedSpeed |> Option.orElse (ship.EngineSpeed |> Option.filter (fun rate -> rate <= 5.0< / s>))

/// The rated speed that puts the service point on the engine's nominal propeller curve, P ~ n^3.
let private nominalRate (ship: Ship) (struct (power, screw): Service) : float<1 / s> =
    let load = ship.Mcr |> Option.map (fun mcr -> power / mcr) |> Option.defaultValue serviceLoad
    screw
    |> ValueOption.map (fun point -> point.Rate / System.Math.Cbrt load)
    |> ValueOption.defaultValue 0.0< / s>

/// With a known rated speed, the pitch that matches it. Otherwise the most efficient one.
let private pitch (spec: PropellerSpec) (ship: Ship) (serviceAt: float -> Outcome<Service>) : Outcome<float> =
    outcome {
        let trials = Numerics.spaced 37 0.5 1.4 |> Array.map (fun ratio -> ratio, serviceAt ratio)
        // A measured power may be too little to turn the finest pitches; only if none works is that an error.
        let working =
            trials
            |> Array.choose (fun (ratio, trial) -> Outcome.toOption trial |> Option.map (fun point -> ratio, point))
        if working.Length = 0 then
            do! snd (Array.last trials) |> Outcome.map ignore
        let estimated = Check.estimated "propeller.pitch_ratio"
        match knownRate spec ship with
        | None ->
            let efficiency (struct (_, screw): Service) = screw |> ValueOption.map _.OpenWaterEfficiency
            return!
                estimated "the most efficient at the service speed" (working |> Array.maxBy (snd >> efficiency) |> fst)
        | Some rate ->
            let slowness = working |> Array.map (fun (_, point) -> rate / nominalRate ship point)
            if slowness[0] > 1.0 || Array.last slowness < 1.0 then
                do!
                    Outcome.notice
                        "out-of-range"
                        $"No B-series pitch suits {Check.text (rate * 60.0<s>)} rpm on this diameter. \
                          Give propeller.diameter_m, and propeller.rpm if there is a gearbox."
            return! estimated "matched to the rated rpm" (Numerics.interpolate slowness (Array.map fst working) 1.0)
    }

/// As large as the draught allows, and as a known rpm allows by the rule D = 16.2 kW^0.2 / rpm^0.6. Where the rating is
/// not known, it is about twice the effective power.
let private diameter (spec: PropellerSpec) (ship: Ship) (design: Holtrop.Model) (speed: float<m / s>) (count: int) =
    let draught, rating =
        design.Hull.Draught, defaultArg ship.Mcr (2.0 * (Holtrop.resistance design speed).Total * speed)
    [
        "0.7 of the design draught", 0.7 * draught
        if design.Hull.Block > 0.75 then
            "0.395 T + 1.3 m, for full ships", 0.395 * draught + 1.3<m>
        for rate in Option.toList (knownRate spec ship) do
            "usual for the power and rpm", 16.2<m> * (rating / 1000.0<W> / float count) ** 0.2 / (rate * 60.0<s>) ** 0.6
    ]
    |> List.minBy snd
    ||> Check.estimated "propeller.diameter_m"

/// The propeller as given, completed. `service` works out the service point with a trial propeller.
let propeller
    (spec: PropellerSpec)
    (ship: Ship)
    (design: Holtrop.Model)
    (speed: float<m / s>)
    (count: int)
    (service: BSeries.Propeller -> Outcome<Service>)
    : Outcome<BSeries.Propeller> =
    outcome {
        let draught = design.Hull.Draught
        let! diameter = spec.Diameter |> Check.givenOr (fun () -> diameter spec ship design speed count)
        let! blades =
            spec.Blades
            |> Check.givenOr (fun () -> Check.estimated "propeller.blades" "the usual number" 4.0 |> Outcome.map int)
        let trial: BSeries.Propeller =
            {
                Diameter = diameter
                Blades = blades
                AreaRatio = 0.6
                PitchRatio = defaultArg spec.PitchRatio 0.8
            }
        let keller (struct (_, screw): Service) =
            let thrust = screw |> ValueOption.map _.Thrust |> ValueOption.defaultValue 0.0<N>
            let immersion = max 0.0<m> (draught - 0.525 * diameter)
            let least =
                BSeries.kellerAreaRatio design.Water (if count = 1 then 0.2 else 0.1) immersion blades diameter thrust
            System.Math.Clamp(least, 0.4, 1.05)
            |> Check.estimated "propeller.area_ratio" "Keller's rule, from 0.4 to 1.05"
        let! area = spec.AreaRatio |> Check.givenOr (fun () -> service trial |> Outcome.bind keller)
        let withPitch (ratio: float) = { trial with AreaRatio = area; PitchRatio = ratio }
        let! ratio = spec.PitchRatio |> Check.givenOr (fun () -> pitch spec ship (withPitch >> service))
        return withPitch ratio
    }

/// The engines' rating together.
let rating (ship: Ship) (service: Outcome<Service>) : Outcome<float<W>> =
    ship.Mcr
    |> Check.givenOr (fun () ->
        service
        |> Outcome.bind (fun (struct (power, _)) ->
            power / serviceLoad / 1000.0<W>
            |> Check.estimated "engine.mcr_kw" "the service speed at 90 % of the rating, with a sea margin of 15 %")
        |> Outcome.map (fun kilowatts -> kilowatts * 1000.0<W>))

/// The propeller's revolutions at the rating.
let ratedSpeed (spec: PropellerSpec) (ship: Ship) (service: Outcome<Service>) : Outcome<float<1 / s>> =
    knownRate spec ship
    |> Check.givenOr (fun () ->
        service
        |> Outcome.bind (fun point ->
            nominalRate ship point * 60.0<s>
            |> Check.estimated "propeller.rpm" "matched to the propeller at the service speed")
        |> Outcome.map (fun rpm -> rpm / 60.0<s>))

/// What the engine burns. Its kind follows from its rpm, or else its size, as in the Fourth IMO GHG Study.
let consumption (spec: FuelSpec) (ship: Ship) (rating: float<W>) : Outcome<Fuel.Consumption> =
    outcome {
        let assumed (key: string) (name: string) () =
            Outcome.notice "estimated" $"fuel.{key} is not given, so {name} is used." |> Outcome.map (fun () -> name)
        let usualEngine =
            match ship.EngineSpeed with
            | Some rate when rate > 15.0< / s> -> "high-speed"
            | Some rate when rate > 5.0< / s> -> "medium-speed"
            | None when rating < 3e6<W> -> "medium-speed"
            | _ -> "slow-speed"
        let! engine =
            if spec.Specific.IsSome then
                Outcome.ok (defaultArg spec.Engine usualEngine)
            else
                spec.Engine |> Check.givenOr (assumed "engine" usualEngine)
        let! name = spec.Fuel |> Check.givenOr (assumed "type" (if rating < 3e6<W> then "MDO" else "HFO"))
        let! fuel = Fuel.kind spec.Tables name
        match spec.Specific with
        | None -> return! Fuel.tabulated spec.Tables engine fuel (defaultArg spec.Built 2001)
        | Some specific ->
            do! Check.between "fuel.sfoc_g_kwh" 50.0 1000.0 specific
            do! Check.between "fuel.sfoc_load" 0.1 1.0 spec.SpecificLoad
            let! modern = Fuel.tabulated spec.Tables engine fuel 2001 |> quietly
            return Fuel.through specific spec.SpecificLoad modern
    }
