/// A loading condition built from the lightship and a list of loads.
module HybridNaval.Core.LoadList

open HybridNaval.Core.WeightSchedule

/// Cargo, fuel, ballast or stores, in the hull's axes.
type Load =
    {
        Name: string
        Mass: float<kg>
        X: float<m> option
        Z: float<m>
        /// Of a slack tank: the liquid's density times its surface's transverse second moment.
        FreeSurfaceMoment: float<kg m>
    }

let private check (condition: Condition) (load: Load) : Outcome<unit> =
    outcome {
        let key (field: string) = $"condition \"{condition.Name}\", load \"{load.Name}\": {field}"
        do! checkMass (key "weight_t") load.Mass
        do! load.X |> Check.optional (checkPosition (key "lcg_m"))
        do! checkPosition (key "vcg_m") load.Z
        do! Check.between (key "free_surface_moment_t_m") 0.0 1e8 (float load.FreeSurfaceMoment / 1000.0)
    }

/// The mass that the condition states by its draught or displacement, if it does.
let private statedMass (ship: Ship) : float<kg> option =
    match ship.Condition.Draught with
    | Some _ ->
        (Particulars.inCondition ship).Volume |> Outcome.toOption |> Option.map (fun v -> v * ship.Water.Density)
    | None -> ship.Condition.Displacement

/// The ship's condition with its displacement, KG, LCG and free-surface moment summed. What the condition states
/// itself wins: a draught or displacement, a KG or GM, an LCG or trim.
let private condition (lightship: Weight) (loads: Load list) (ship: Ship) : Outcome<Condition> =
    outcome {
        let given = ship.Condition
        for load in loads do
            do! check given load
        let total =
            sum (lightship :: [ for load in loads -> { Mass = load.Mass; X = defaultArg load.X 0.0<m>; Z = load.Z } ])
        let tonnes = Units.toTonnes >> Check.text
        let say code (text: string) = Outcome.notice code $"Condition \"{given.Name}\": {text}"
        do!
            say
                "from-weights"
                $"a lightship of {tonnes lightship.Mass} t and the listed loads sum to {tonnes total.Mass} t, \
                  {Check.text total.Z} m above the baseline."
        let stated = statedMass ship
        match stated with
        | Some mass when abs (mass - total.Mass) > 0.01 * mass ->
            do!
                say
                    "overridden"
                    $"its own draught or displacement is kept, and floats {tonnes mass} t. Remove it to float the sum."
        | _ -> ()
        let hasHeight, hasTrim = given.Kg.IsSome || given.Gm.IsSome, given.Lcg.IsSome || given.Trim.IsSome
        if hasHeight then
            do! say "overridden" "its own kg_m or gm_m is kept, in place of the height of the sum."
        let unplaced = loads |> List.tryFind (fun load -> load.X.IsNone && load.Mass > 0.0<kg>)
        match unplaced with
        | Some load when not hasTrim ->
            do! say "estimated" $"load \"{load.Name}\" has no lcg_m, so an even keel is used."
        | _ -> ()
        return
            { given with
                Displacement = if given.Draught.IsSome || stated.IsSome then given.Displacement else Some total.Mass
                Kg = if hasHeight then given.Kg else Some total.Z
                Lcg = if hasTrim || unplaced.IsSome then given.Lcg else Some total.X
                FreeSurfaceMoment =
                    given.FreeSurfaceMoment + List.sumBy (fun (load: Load) -> load.FreeSurfaceMoment) loads
            }
    }

/// The ship in its condition as built from the loads. What the condition states itself wins.
let load (lightship: Weight) (loads: Load list) (ship: Ship) : Outcome<Ship> =
    outcome {
        let! loaded = condition lightship loads ship
        // With no other word on the form, a displacement would be taken for that at the design draught.
        let! block =
            match ship.Hull, ship.Dimensions.Volume with
            | None, None -> (Particulars.design ship).BlockCoefficient |> Outcome.map Some
            | _ -> Outcome.ok ship.Dimensions.BlockCoefficient
        return
            { ship with
                Condition = loaded
                Dimensions = { ship.Dimensions with BlockCoefficient = block }
            }
    }
