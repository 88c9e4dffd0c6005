/// What both lightship methods start from: the ship's data, given or estimated.
module internal HybridNaval.Core.WeightBasis

open HybridNaval.Core.WeightSchedule
open HybridNaval.Core.WeightCoefficients

/// The outcomes are bound only by the items that need them, so a given item asks for nothing.
type Basis =
    {
        Ship: Ship
        Inputs: WeightInputs.Inputs
        Coefficients: Coefficients
        Particulars: Particulars
        Size: Size
        /// x of the aft perpendicular.
        Aft: float<m>
        Displacement: float<kg>
        EngineRoomX: float<m>
        DeckhouseX: float<m>
        Mcr: Outcome<float<W>>
        EngineSpeed: Outcome<float<1 / s>>
        Numeral: Outcome<float<m^2>>
        HouseHeight: Outcome<float<m>>
        EquipmentNumber: Outcome<float>
    }

    member basis.Row: TypeRow option = basis.Coefficients.Types |> List.tryFind (fun r -> Some r.Type = basis.Ship.Type)

/// A coefficient from the user or from the ship's own type. Another type's is never borrowed.
let coefficient (basis: Basis) (what: string) (key: string) (given: 'T option) (pick: TypeRow -> 'T option) =
    given
    |> Option.orElse (basis.Row |> Option.bind pick)
    |> Check.givenOr (fun () ->
        match basis.Ship.Type with
        | None -> Check.missing "type"
        | Some shipType ->
            Outcome.badInput
                $"type = \"{ShipType.name shipType}\" has no published {what} coefficient: \
                  give weights.{key} or weights.{what}_t.")

/// Watson's steel weight for a K and a numeral.
let watsonWith (basis: Basis) (k: float) (numeral: float<m^2>) : float<kg> =
    SteelWeight.watson k numeral (SteelWeight.blockAt (0.8 * basis.Size.Depth) basis.Size)

/// Watson's steel weight, with a notice outside the range of the ships behind the type's K.
let watsonSteel (basis: Basis) : Outcome<float<kg>> =
    outcome {
        let! k = coefficient basis "steel" "steel_coefficient" basis.Inputs.SteelCoefficient (_.Steel >> Some)
        let! numeral = basis.Numeral
        match basis.Row |> Option.bind _.Numerals with
        | Some(low, high) -> do! Check.range "Watson's steel weight" "the numeral E" low high numeral
        | None -> ()
        return watsonWith basis k numeral
    }

/// Watson's steel at Parsons's centre.
let structure (basis: Basis) : Outcome<Proposal> =
    outcome {
        let ship, size = basis.Ship, basis.Size
        let! lcb =
            match ship.Dimensions.LcbFraction, ship.Hull, ship.ServiceSpeed with
            | None, None, Some speed ->
                9.7 - 45.0 * Waves.froude ship.Water.Gravity size.Length speed
                |> Check.estimated "dimensions.lcb_percent" "9.7 - 45 Fn"
                |> Outcome.map (fun percent -> percent / 100.0)
            | _ -> basis.Particulars.LcbFraction
        let height = SteelWeight.parsonsHeight size
        do! Check.range "The height of the steel" "its share of the depth" 0.35 0.75 (height / size.Depth)
        let at = basis.Aft + SteelWeight.parsonsCentre lcb size, height
        return propose Group.Steel "structure" "Watson: K E^1.36 (0.65 + 0.5 Cb')" at (watsonSteel basis)
    }

/// The main engines with their formula. The constant is that for a diesel weighed by its rpm.
let engines (basis: Basis) (constant: float) (at: float<m> * float<m>) : Proposal =
    let item = propose Group.Machinery "main engine"
    match basis.Coefficients.DryWeights |> List.tryFind (fun (plant, _) -> plant = basis.Inputs.Plant) with
    | Some(_, rate) -> item $"{Check.text rate} t/kW" at (basis.Mcr |> Outcome.map (fun mcr -> rate * mcr))
    | None ->
        outcome {
            let! mcr = basis.Mcr
            let! speed = basis.EngineSpeed
            do!
                Check.range
                    "The weight of a diesel by its rpm (see weights.plant)"
                    "rpm"
                    50.0
                    1000.0
                    (60.0 * float speed)
            return MachineryWeight.diesels constant (defaultArg basis.Ship.EngineCount 1) mcr speed
        }
        |> item $"{Check.text constant} (MCR/rpm)^0.84 each" at

let private check (ship: Ship) (inputs: WeightInputs.Inputs) : Outcome<unit> =
    outcome {
        let! _ = Description.validate ship
        let! _ = Windage.validate inputs.Topsides
        let within key low high (value: float<'U> option) =
            Check.optional (float >> Check.between $"weights.{key}" low high) value
        do! within "erections_m2" 0.0 1e5 inputs.Erections
        do! within "houses_m2" 0.0 1e5 inputs.Houses
        do! within "steel_coefficient" 0.001 0.2 inputs.SteelCoefficient
        do! within "outfit_coefficient_t_m2" 0.001 10.0 (inputs.OutfitCoefficient |> Option.map (fun c -> c / 1000.0))
        do! within "machinery_coefficient" 0.001 10.0 inputs.MachineryCoefficient
        do! inputs.EngineRoomX |> Check.optional (checkPosition "weights.engine_room_x_m")
        do! inputs.DeckhouseX |> Check.optional (checkPosition "weights.deckhouse_x_m")
        match inputs.EngineRoomHeights with
        | Some(bottom, top) ->
            do! Check.between "weights.engine_room_top_m" 0.0<m> 100.0<m> top
            do! Check.between "weights.double_bottom_m" 0.0<m> top bottom
        | None -> ()
    }

/// Cargo ships have their engine room aft, as the study's ship has.
let private usualEngineRoom (shipType: ShipType option) : float * string =
    match shipType with
    | Some(ShipType.OffshoreSupply | ShipType.Tug | ShipType.Research | ShipType.Frigate | ShipType.Fishing)
    | Some(ShipType.RoroFerry | ShipType.Passenger) -> 0.45, "an engine room near midships, at 0.45 Lpp"
    | _ -> 0.11, "an engine room aft, at 0.11 Lpp"

let private equipmentNumber (size: Size) (displacement: float<kg>) (above: Windage.Profile) : Outcome<float> =
    outcome {
        let! houses = above.HouseHeight
        let! side = above.Lateral
        return Anchoring.number displacement size.Breadth (size.Depth - size.Draught + houses) side
    }

/// The design draught's dimensions, whatever the ship's loading condition.
let sizeOf (particulars: Particulars) : Outcome<Size> =
    outcome {
        let! length = particulars.Lpp
        let! breadth = particulars.Breadth
        let! depth = particulars.Depth
        let! draught = particulars.Draught
        let! block = particulars.BlockCoefficient
        // A box measured from its mesh can come out a rounding error above 1.
        let block = if abs (block - 1.0) < 1e-9 then 1.0 else block
        let size = { Length = length; Breadth = breadth; Depth = depth; Draught = draught; Block = block }
        do! checkSize size
        return size
    }

let ofShip (coefficients: Coefficients) (inputs: WeightInputs.Inputs) (ship: Ship) : Outcome<Basis> =
    outcome {
        do! check ship inputs
        let particulars = Particulars.design ship
        let! size = sizeOf particulars
        let! volume = particulars.Volume
        let factor = defaultArg inputs.DisplacementFactor ship.Water.Density
        do! Check.between "weights.displacement_factor_t_m3" 0.9 1.3 (factor / 1000.0<kg / m^3>)
        let displacement = factor * volume
        let aft =
            match particulars.Form with
            | Some form -> Particulars.midships form size.Length - size.Length / 2.0
            | None -> 0.0<m>
        let share, usual = usualEngineRoom ship.Type
        let! engineRoom =
            inputs.EngineRoomX
            |> Check.givenOr (fun () -> Check.estimated "weights.engine_room_x_m" usual (aft + share * size.Length))
        let superstructure =
            match inputs.Erections, inputs.Houses with
            | None, None ->
                Outcome.notice
                    "estimated"
                    $"weights.erections_m2 and weights.houses_m2 are not given, so they add \
                      {Check.text coefficients.Superstructure} m2 to Watson's numeral."
                |> Outcome.map (fun () -> coefficients.Superstructure)
            | erections, houses ->
                Outcome.ok (SteelWeight.superstructureTerm (defaultArg erections 0.0<m^2>) (defaultArg houses 0.0<m^2>))
        let roughRating (speed: float<m / s>) =
            MachineryWeight.roughRating displacement speed / 1000.0
            |> Check.estimated "engine.mcr_kw" "rough: displacement^(2/3) V^3 / 600"
            |> Outcome.map (fun kilowatts -> 1000.0 * kilowatts)
        let above = Windage.profile ship particulars inputs.Topsides
        return
            {
                Ship = ship
                Inputs = inputs
                Coefficients = coefficients
                Particulars = particulars
                Size = size
                Aft = aft
                Displacement = displacement
                EngineRoomX = engineRoom
                DeckhouseX = defaultArg inputs.DeckhouseX engineRoom
                Mcr =
                    ship.Mcr
                    |> Check.givenOr (fun () ->
                        ship.ServiceSpeed
                        |> Option.filter (fun speed -> speed > 0.0<m / s>)
                        |> Check.required "engine.mcr_kw (or service_speed_kn)"
                        |> Outcome.bind roughRating)
                EngineSpeed =
                    ship.EngineSpeed
                    |> Check.givenOr (fun () ->
                        Check.estimated "engine.rpm" "a slow-speed diesel" 100.0<1 / s>
                        |> Outcome.map (fun rpm -> rpm / 60.0))
                Numeral = superstructure |> Outcome.map (fun term -> SteelWeight.numeral term size)
                HouseHeight = above.HouseHeight
                EquipmentNumber = equipmentNumber size displacement above
            }
    }
