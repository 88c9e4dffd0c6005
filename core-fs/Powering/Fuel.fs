/// Fuel and CO2, after the Fourth IMO GHG Study (2020) and resolution MEPC.364(79).
[<RequireQualifiedAccess>]
module HybridNaval.Core.Fuel

open System

type Kind =
    {
        Name: string
        /// Mass of CO2 per mass of fuel, tank to wake.
        Carbon: float
        /// Lower calorific value.
        Energy: float<N m / kg>
    }

/// The base consumption of one kind of engine on one fuel, in g/kWh, by the year of build.
type Baseline =
    {
        Engine: string
        Fuel: string
        Before1984: float option
        From1984To2000: float option
        After2000: float
        /// Whether consumption follows the load curve.
        VariesWithLoad: bool
    }

type Tables =
    {
        Kinds: Kind list
        Baselines: Baseline list
        /// The factor on the base consumption: a polynomial in the load, from the constant up.
        LoadCurve: float list
    }

let private kinds: Kind list =
    [
        { Name = "MDO"; Carbon = 3.206; Energy = 42.7e6<N m / kg> }
        { Name = "LFO"; Carbon = 3.151; Energy = 41.2e6<N m / kg> }
        { Name = "HFO"; Carbon = 3.114; Energy = 40.2e6<N m / kg> }
        { Name = "LPG-propane"; Carbon = 3.0; Energy = 46.3e6<N m / kg> }
        { Name = "LPG-butane"; Carbon = 3.03; Energy = 45.7e6<N m / kg> }
        { Name = "ethane"; Carbon = 2.927; Energy = 46.4e6<N m / kg> }
        { Name = "LNG"; Carbon = 2.75; Energy = 48.0e6<N m / kg> }
        { Name = "methanol"; Carbon = 1.375; Energy = 19.9e6<N m / kg> }
        { Name = "ethanol"; Carbon = 1.913; Energy = 26.8e6<N m / kg> }
    ]

let private baselines: Baseline list =
    [
        "slow-speed", "HFO", Some 205.0, Some 185.0, 175.0, true
        "slow-speed", "MDO", Some 190.0, Some 175.0, 165.0, true
        "slow-speed", "methanol", None, None, 350.0, true
        "medium-speed", "HFO", Some 215.0, Some 195.0, 185.0, true
        "medium-speed", "MDO", Some 200.0, Some 185.0, 175.0, true
        "medium-speed", "methanol", None, None, 370.0, true
        "high-speed", "HFO", Some 225.0, Some 205.0, 195.0, true
        "high-speed", "MDO", Some 210.0, Some 190.0, 185.0, true
        "LNG-Otto-medium-speed", "LNG", None, Some 173.0, 156.0, true
        "lean-burn-spark-ignited", "LNG", None, Some 156.0, 156.0, true
        "gas-turbine", "HFO", Some 305.0, Some 305.0, 305.0, false
        "gas-turbine", "MDO", Some 300.0, Some 300.0, 300.0, false
        "gas-turbine", "LNG", None, None, 203.0, false
        "steam-turbine-or-boiler", "HFO", Some 340.0, Some 340.0, 340.0, false
        "steam-turbine-or-boiler", "MDO", Some 320.0, Some 320.0, 320.0, false
        "steam-turbine-or-boiler", "LNG", Some 285.0, Some 285.0, 285.0, false
        "auxiliary", "HFO", Some 225.0, Some 205.0, 195.0, false
        "auxiliary", "MDO", Some 210.0, Some 190.0, 185.0, false
        "auxiliary", "LNG", None, None, 156.0, false
    ]
    |> List.map (fun (engine, fuel, early, middle, late, varies) ->
        {
            Engine = engine
            Fuel = fuel
            Before1984 = early
            From1984To2000 = middle
            After2000 = late
            VariesWithLoad = varies
        })

let published: Tables = { Kinds = kinds; Baselines = baselines; LoadCurve = [ 1.280; -0.710; 0.455 ] }

/// What an engine burns.
type Consumption =
    {
        Fuel: Kind
        /// In g/kWh.
        Base: float
        /// Empty for a consumption that does not vary with load.
        LoadCurve: float list
    }

    /// Specific consumption in g/kWh at a share of the rating. The curve ends at full load.
    member c.Specific(load: float) : float =
        if c.LoadCurve.IsEmpty then
            c.Base
        else
            c.Base * Numerics.polynomial c.LoadCurve (min load 1.0)

    /// The fuel burnt at a brake power, by an engine of a rating.
    member c.Rate(power: float<W>, rating: float<W>) : float<kg / s> =
        c.Specific(power / rating) * power * 1e-3<kg> / 3.6e6<N m>

/// The rows with a name, in any letter case, or a refusal that lists the names.
let internal named (key: string) (nameOf: 'T -> string) (rows: 'T list) (name: string) : Outcome<'T list> =
    match rows |> List.filter (fun row -> String.Equals(nameOf row, name, StringComparison.OrdinalIgnoreCase)) with
    | [] ->
        let known = rows |> List.map nameOf |> List.distinct |> String.concat ", "
        Outcome.badInput $"{key} \"{name}\" has no coefficients. Use one of: {known}."
    | found -> Outcome.ok found

/// A fuel by its name.
let kind (tables: Tables) (name: string) : Outcome<Kind> =
    named "fuel.type" (fun (k: Kind) -> k.Name) tables.Kinds name |> Outcome.map List.head

let private forYear (row: Baseline) (built: int) : Outcome<float> =
    let tabulated =
        if built < 1984 then row.Before1984
        elif built <= 2000 then row.From1984To2000
        else Some row.After2000
    tabulated
    |> Check.givenOr (fun () ->
        Outcome.badInput
            $"No consumption is tabulated for a {row.Engine} engine on {row.Fuel} built in {built}. \
              Give fuel.sfoc_g_kwh.")

/// The tabulated consumption. A fuel that the engine has no row for burns the same energy as in its first row.
let tabulated (tables: Tables) (engine: string) (fuel: Kind) (built: int) : Outcome<Consumption> =
    outcome {
        let! rows = named "fuel.engine" (fun (b: Baseline) -> b.Engine) tables.Baselines engine
        let row = rows |> List.tryFind (fun row -> row.Fuel = fuel.Name) |> Option.defaultValue rows.Head
        let! listed = kind tables row.Fuel
        let! specific = forYear row built
        if listed <> fuel then
            do!
                Outcome.notice
                    "estimated"
                    $"No consumption is tabulated for a {row.Engine} engine on {fuel.Name}, so that on {row.Fuel} is \
                      scaled by calorific value. Give fuel.sfoc_g_kwh."
        return
            {
                Fuel = fuel
                Base = specific * (listed.Energy / fuel.Energy)
                LoadCurve = if row.VariesWithLoad then tables.LoadCurve else []
            }
    }

/// The same load curve through a maker's figure, in g/kWh at a share of the rating.
let through (specific: float) (load: float) (consumption: Consumption) : Consumption =
    { consumption with Base = specific * consumption.Base / consumption.Specific load }
