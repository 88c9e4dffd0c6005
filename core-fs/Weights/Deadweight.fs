/// What a ship can carry, and what a voyage leaves for cargo. After Carral Amenedo, Bulkcarrier Neopanamax 120.000 TPM.
module HybridNaval.Core.Deadweight

/// The voyage for which the ship is stored.
type Voyage =
    {
        Range: float<m>
        /// The main engines' rating in the fuel formula. The default is the ship's.
        Rating: float<W> option
        /// Fuel per unit of work.
        MainConsumption: float<kg / (W s)>
        AuxiliaryConsumption: float<kg / (W s)>
        /// Of the generators that run, at sea and in port.
        AuxiliaryPower: float<W>
        /// The share of their rating at which all engines run.
        Load: float
        /// Between bunkerings.
        TimeInPort: float<s>
        Crew: int
        Stores: float<kg>
    }

/// The study's allowances.
type Allowances =
    {
        /// As a share of the fuel.
        LubricatingOil: float
        /// For one person and day.
        Water: float<kg>
        /// For one person and day.
        Provisions: float<kg>
        /// With effects.
        Person: float<kg>
    }

/// The study's figures.
let allowances: Allowances = { LubricatingOil = 0.03; Water = 90.0<kg>; Provisions = 5.0<kg>; Person = 125.0<kg> }

/// All that is carried beside the cargo.
type Carried =
    {
        MainFuel: float<kg>
        AuxiliaryFuel: float<kg>
        PortFuel: float<kg>
        LubricatingOil: float<kg>
        Water: float<kg>
        Provisions: float<kg>
        Crew: float<kg>
        Stores: float<kg>
    }

    member c.Consumables: float<kg> =
        c.MainFuel + c.AuxiliaryFuel + c.PortFuel + c.LubricatingOil + c.Water + c.Provisions

/// What a voyage at a speed needs, with the main engines of this rating.
let carried (allowances: Allowances) (speed: float<m / s>) (rating: float<W>) (voyage: Voyage) : Carried =
    let time = voyage.Range / speed
    let main = time * voyage.MainConsumption * rating * voyage.Load
    let auxiliary (hours: float<s>) = hours * voyage.AuxiliaryConsumption * voyage.AuxiliaryPower * voyage.Load
    let personDays = float voyage.Crew * time / 86400.0<s>
    {
        MainFuel = main
        AuxiliaryFuel = auxiliary time
        PortFuel = auxiliary voyage.TimeInPort
        LubricatingOil = allowances.LubricatingOil * (main + auxiliary (time + voyage.TimeInPort))
        Water = allowances.Water * personDays
        Provisions = allowances.Provisions * personDays
        Crew = allowances.Person * float voyage.Crew
        Stores = voyage.Stores
    }

/// The deadweight that is left for cargo.
let payload (deadweight: float<kg>) (carried: Carried) : float<kg> =
    deadweight - carried.Consumables - carried.Crew - carried.Stores

/// The draught that floats another mass, at the same block coefficient.
let draughtFor (displacement: float<kg>) (draught: float<m>) (mass: float<kg>) : float<m> =
    draught * mass / displacement

/// The study's line through large bulk carriers: lightship = 0.2006 deadweight - 2658.7 t. Its ships are not known.
let regressionLightship (deadweight: float<kg>) : float<kg> = 0.2006 * deadweight - Units.ofTonnes 2658.7

let internal check (voyage: Voyage) : Outcome<unit> =
    outcome {
        let key (name: string) = $"weights.voyage.{name}"
        do! Check.between (key "range_nm") 0.0 1e5 (voyage.Range / Units.nauticalMile)
        do!
            voyage.Rating
            |> Check.optional (fun rating -> Check.between (key "rating_kw") 0.0 1e6 (float rating / 1000.0))
        do! Check.between (key "main_sfoc_g_kwh") 50.0 1000.0 (float voyage.MainConsumption * 3.6e9)
        do! Check.between (key "auxiliary_sfoc_g_kwh") 50.0 1000.0 (float voyage.AuxiliaryConsumption * 3.6e9)
        do! Check.between (key "auxiliary_kw") 0.0 1e6 (float voyage.AuxiliaryPower / 1000.0)
        do! Check.between (key "load_percent") 5.0 110.0 (100.0 * voyage.Load)
        do! Check.between (key "port_days") 0.0 1000.0 (float voyage.TimeInPort / 86400.0)
        do! Check.notNegative (key "crew") (float voyage.Crew)
        do! WeightSchedule.checkMass (key "stores_t") voyage.Stores
    }
