/// The IMO carbon intensity indicator, for ships of 5,000 GT and above over a calendar year: reference lines of
/// MEPC.353(78), ratings of MEPC.354(78), reductions to 2030 of MEPC.400(83). The corrections of MEPC.355(78) are
/// not applied. Sizes are tonnes of deadweight or gross tonnage, and intensities g of CO2 per size and nautical mile.
[<RequireQualifiedAccess>]
module HybridNaval.Core.Cii

/// A reference line A capacity^-C. It holds from its size up to that of the type's next line.
type Line =
    {
        ShipType: string
        ByGrossTonnage: bool
        SizeFrom: float
        /// Stands in for the size in the reference line only.
        FixedCapacity: float option
        A: float
        C: float
        /// The ratios of attained to required at which B, C, D and E begin.
        Boundaries: float list
    }

type Tables =
    {
        /// In rising size for each type.
        Lines: Line list
        /// The required reduction in percent, by year.
        Reductions: Map<int, float>
    }

let private lines: Line list =
    [
        "bulk-carrier", false, 0.0, None, 4745.0, 0.622, [ 0.86; 0.94; 1.06; 1.18 ]
        "bulk-carrier", false, 279000.0, Some 279000.0, 4745.0, 0.622, [ 0.86; 0.94; 1.06; 1.18 ]
        "gas-carrier", false, 0.0, None, 8104.0, 0.639, [ 0.85; 0.95; 1.06; 1.25 ]
        "gas-carrier", false, 65000.0, None, 14405.0e7, 2.071, [ 0.81; 0.91; 1.12; 1.44 ]
        "tanker", false, 0.0, None, 5247.0, 0.61, [ 0.82; 0.93; 1.08; 1.28 ]
        "container", false, 0.0, None, 1984.0, 0.489, [ 0.83; 0.94; 1.07; 1.19 ]
        "general-cargo", false, 0.0, None, 588.0, 0.3885, [ 0.83; 0.94; 1.06; 1.19 ]
        "general-cargo", false, 20000.0, None, 31948.0, 0.792, [ 0.83; 0.94; 1.06; 1.19 ]
        "refrigerated", false, 0.0, None, 4600.0, 0.557, [ 0.78; 0.91; 1.07; 1.2 ]
        "combination", false, 0.0, None, 5119.0, 0.622, [ 0.87; 0.96; 1.06; 1.14 ]
        "lng-carrier", false, 0.0, Some 65000.0, 14779.0e10, 2.673, [ 0.78; 0.92; 1.1; 1.37 ]
        "lng-carrier", false, 65000.0, None, 14479.0e10, 2.673, [ 0.78; 0.92; 1.1; 1.37 ]
        "lng-carrier", false, 100000.0, None, 9.827, 0.0, [ 0.89; 0.98; 1.06; 1.13 ]
        "vehicle-carrier", true, 0.0, None, 330.0, 0.329, [ 0.86; 0.94; 1.06; 1.16 ]
        "vehicle-carrier", true, 30000.0, None, 3627.0, 0.59, [ 0.86; 0.94; 1.06; 1.16 ]
        "vehicle-carrier", true, 57700.0, Some 57700.0, 3627.0, 0.59, [ 0.86; 0.94; 1.06; 1.16 ]
        "roro-cargo", true, 0.0, None, 1967.0, 0.485, [ 0.76; 0.89; 1.08; 1.27 ]
        "roro-passenger", true, 0.0, None, 2023.0, 0.46, [ 0.76; 0.92; 1.14; 1.3 ]
        "roro-passenger-high-speed", true, 0.0, None, 4196.0, 0.46, [ 0.76; 0.92; 1.14; 1.3 ]
        "cruise", true, 0.0, None, 930.0, 0.383, [ 0.87; 0.95; 1.06; 1.16 ]
    ]
    |> List.map (fun (shipType, byGrossTonnage, from, capacity, a, c, boundaries) ->
        {
            ShipType = shipType
            ByGrossTonnage = byGrossTonnage
            SizeFrom = from
            FixedCapacity = capacity
            A = a
            C = c
            Boundaries = boundaries
        })

let private reductions: Map<int, float> =
    Map
        [
            2019, 0.0
            2020, 1.0
            2021, 2.0
            2022, 3.0
            2023, 5.0
            2024, 7.0
            2025, 9.0
            2026, 11.0
            2027, 13.625
            2028, 16.25
            2029, 18.875
            2030, 21.5
        ]

let published: Tables = { Lines = lines; Reductions = reductions }

/// A ship as the regulation sees it, and the year that it is rated for.
type Subject =
    {
        /// A type of the reference lines.
        ShipType: string
        Deadweight: float<kg> option
        GrossTonnage: float option
        Year: int
        /// In percent; None for the tabulated one.
        Reduction: float option
    }

/// What is required of a ship in one year.
type Requirement = { Line: Line; Size: float; Reference: float; Required: float }

type Rating =
    {
        Attained: float
        /// Attained over required.
        Ratio: float
        /// A to E.
        Letter: char
    }

/// The regulation's name for a type of ship. A type that it does not cover keeps its own name, and is refused by it.
let internal typeName (shipType: ShipType) : string =
    match shipType with
    | ShipType.ChemicalTanker -> "tanker"
    | ShipType.Coaster -> "general-cargo"
    | ShipType.RoroFerry -> "roro-passenger"
    | ShipType.Passenger -> "cruise"
    | other -> ShipType.name other

/// The reference line of a ship, and the intensity that is required of it in the subject's year.
let requirement (tables: Tables) (subject: Subject) : Outcome<Requirement> =
    outcome {
        let! lines = Fuel.named "The CII's ship type" (fun (l: Line) -> l.ShipType) tables.Lines subject.ShipType
        let key, given =
            if lines.Head.ByGrossTonnage then
                "cii.gross_tonnage", subject.GrossTonnage
            else
                "deadweight_t", subject.Deadweight |> Option.map Units.toTonnes
        let! size = Check.required key given
        do! Check.between key 1.0 1e6 size
        let! reduction =
            subject.Reduction
            |> Option.orElse (tables.Reductions.TryFind subject.Year)
            |> Check.givenOr (fun () ->
                Outcome.badInput $"No CII reduction is tabulated for {subject.Year}. Give cii.reduction_percent.")
        do! Check.between "cii.reduction_percent" 0.0 99.0 reduction
        if defaultArg subject.GrossTonnage size < 5000.0 then
            do! Outcome.notice "out-of-range" "The CII applies to ships of 5,000 GT and above; this one seems smaller."
        let line = lines |> List.tryFindBack (fun line -> line.SizeFrom <= size) |> Option.defaultValue lines.Head
        let reference = line.A * defaultArg line.FixedCapacity size ** -line.C
        return
            {
                Line = line
                Size = size
                Reference = reference
                Required = reference * (1.0 - reduction / 100.0)
            }
    }

/// Rates the CO2 emitted over a distance above zero.
let rate (requirement: Requirement) (carbon: float<kg>) (distance: float<m>) : Rating =
    let attained = carbon / 1e-3<kg> / (requirement.Size * (distance / Units.nauticalMile))
    let ratio = attained / requirement.Required
    let passed = requirement.Line.Boundaries |> List.filter (fun boundary -> ratio >= boundary)
    { Attained = attained; Ratio = ratio; Letter = char (int 'A' + passed.Length) }

/// The CO2 from the fuels burnt, each given by name and mass.
let emitted (fuels: Fuel.Tables) (burnt: (string * float<kg>) list) : Outcome<float<kg>> =
    let carbon (name: string, mass: float<kg>) =
        Check.between "cii.fuel.mass_t" 0.0 1e7 (Units.toTonnes mass)
        |> Outcome.bind (fun () -> Fuel.kind fuels name)
        |> Outcome.map (fun fuel -> fuel.Carbon * mass)
    if burnt.IsEmpty then
        Outcome.badInput "cii.fuel is missing: add a [[cii.fuel]] table with type and mass_t for each fuel burnt."
    else
        burnt |> Seq.map carbon |> Outcome.all |> Outcome.map Array.sum
