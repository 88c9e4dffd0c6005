/// The itemised method of Carral Amenedo, Bulkcarrier Neopanamax 120.000 TPM. Each item sits where it does in that
/// ship, scaled by length and depth, or moved with the engine room and the deckhouse.
module internal HybridNaval.Core.ItemisedWeights

open HybridNaval.Core.WeightSchedule
open HybridNaval.Core.WeightInputs
open HybridNaval.Core.WeightBasis

let margins: Margins = { Share = 0.05; Forward = 1.0<m>; Up = 0.5<m> }

/// Bulk carriers take the mean of three estimates at the centre of García Garcés; other types take Watson's alone.
let private steel (basis: Basis) : Outcome<Proposal> =
    if basis.Ship.Type = Some ShipType.BulkCarrier then
        let garcia = SteelWeight.garciaGarces basis.Size
        watsonSteel basis
        |> Outcome.map (fun watson -> List.average [ SteelWeight.murray basis.Size; garcia.Mass; watson ])
        |> propose Group.Steel "structure" "mean of Murray, García Garcés and Watson" (basis.Aft + garcia.X, garcia.Z)
        |> Outcome.ok
    else
        structure basis

let private anchoring (basis: Basis) (plan: Arrangement) : Outcome<float<kg>> =
    basis.EquipmentNumber
    |> Outcome.bind (fun number ->
        match Anchoring.select basis.Coefficients.Anchors number with
        | Some row -> Outcome.ok (plan.MooringGear + float plan.Anchors * row.Anchor)
        | None ->
            Outcome.badInput
                $"The equipment number, {Check.text number}, is outside the anchor table: \
                  give the weight_t of the weights.item \"anchoring and mooring\".")

let private wettedSurface (basis: Basis) (plan: Arrangement) : Outcome<float<m^2>> =
    plan.WettedSurface
    |> Option.orElse (basis.Particulars.Form |> Option.map _.Hydrostatics.WettedArea)
    |> Check.givenOr (fun () ->
        basis.Particulars.Volume
        |> Outcome.map (WettedSurface.mumford basis.Size.Length basis.Size.Draught)
        |> Outcome.bind (Check.estimated "weights.arrangement.wetted_surface_m2" "1.7 L T + volume / T"))

let private electrical (size: Size) (plan: Arrangement) : Outcome<float<kg>> =
    outcome {
        let mass = OutfitWeight.electrical size.Length (float plan.Generators.Count * plan.Generators.Power)
        do! Check.range "The electrical installation" "lpp_m" 60.0<m> 500.0<m> size.Length
        do!
            Outcome.notice
                "doubtful"
                $"The published formula gives {Check.text (Units.toTonnes mass)} t for the electrical installation, \
                  which is far too little. Give that item's weight if you know it."
        return mass
    }

let private hullOutfit (basis: Basis) (plan: Arrangement) (steel: Outcome<float<kg>>) : Proposal list =
    let size, rates, depth = basis.Size, basis.Coefficients.Outfit, basis.Size.Depth
    let along (share: float) = basis.Aft + share * size.Length
    let item = propose Group.Outfit
    let sure name formula at mass = item name formula at (Outcome.ok mass)
    [
        steel
        |> Outcome.map (fun mass -> OutfitWeight.paintShare rates mass * mass)
        |> item "paint" "0.55 to 0.8 % of the steel" (along 0.5, depth / 2.0)
        wettedSurface basis plan
        |> Outcome.map (fun wetted -> OutfitWeight.anodes rates wetted plan.AnodeFactor plan.AnodeYears)
        |> item "cathodic protection" "by wetted surface and years" (along 0.5, 0.407 * depth)
        anchoring basis plan |> item "anchoring and mooring" "gear and anchors" (along 0.971, depth + 3.45<m>)
        Check.required "service_speed_kn" basis.Ship.ServiceSpeed
        |> Outcome.map (OutfitWeight.trialSpeed >> OutfitWeight.steeringGear rates (OutfitWeight.rudderArea size))
        |> item "steering gear" "by rudder area and trial speed" (along 0.0, 0.742 * depth)
        OutfitWeight.fireFighting rates (MachineryWeight.engineRoomVolume plan.EngineRoomLength size)
        |> sure "fire-fighting" "by engine-room volume" (basis.EngineRoomX, 0.696 * depth)
        electrical size plan |> item "electrical installation" "by length and generator power" (along 0.5, depth)
        OutfitWeight.piping rates size |> sure "hull piping and pumps" "by length and breadth" (along 0.5, depth)
        OutfitWeight.accessHatches plan.Holds
        |> sure "access hatches" "by holds" (along 0.53, OutfitWeight.accessHatchHeight size)
        OutfitWeight.manholesAndLadders plan.WinchHouses plan.Holds plan.Tanks
        |> sure "manholes and ladders" "by holds and tanks" (along 0.5, depth / 2.0)
        OutfitWeight.railings plan.AccommodationDecks size.Length
        |> sure "railings" "by decks and length" (along 0.5, depth)
        OutfitWeight.accommodationLadder plan.AccommodationLadder
        |> sure "accommodation ladder" "by its length" (along 0.449, depth)
        rates.HatchCovers * plan.HatchCovers |> sure "hatch covers" "by their area" (along 0.551, depth + 3.0<m>)
    ]

let private houseOutfit (basis: Basis) (plan: Arrangement) (height: float<m>) : Proposal list =
    let rates, x = basis.Coefficients.Outfit, basis.DeckhouseX
    let up (share: float) = basis.Size.Depth + share * height
    let rooms = x, up 0.366
    let sure name formula at mass = propose Group.Outfit name formula at (Outcome.ok mass)
    [
        rates.Navigation |> sure "navigation" "similar ships" (x, up 1.08)
        OutfitWeight.lifeSaving rates plan.Crew |> sure "life-saving" "by crew" (x, up 0.166)
        OutfitWeight.accommodation rates plan.AccommodationFloor plan.Rooms
        |> sure "accommodation" "by floor area and rooms" rooms
        OutfitWeight.steelDoors plan.AccommodationDecks plan.WinchHouses |> sure "steel doors" "by decks" rooms
        OutfitWeight.windows plan.Crew |> sure "windows" "by crew" rooms
        OutfitWeight.outsideStairs plan.AccommodationDecks
        |> sure "outside stairs" "by decks" (x - 0.0326 * basis.Size.Length, snd rooms)
    ]

let private machinery (basis: Basis) (plan: Arrangement) : Proposal list =
    let size, constants = basis.Size, basis.Coefficients
    let room = basis.EngineRoomX, 0.325 * size.Depth
    let sure name formula at mass = propose Group.Machinery name formula at (Outcome.ok mass)
    [
        engines basis constants.ItemisedDiesel room
        basis.Mcr
        |> Outcome.map (MachineryWeight.remainder constants.ItemisedRemainder)
        |> propose Group.Machinery "rest of propulsion plant" $"{Check.text constants.ItemisedRemainder} MCR^0.7" room
        MachineryWeight.restOfEngineRoom (MachineryWeight.engineRoomVolume plan.EngineRoomLength size)
        |> sure "rest of engine room" "by its volume" room
        MachineryWeight.shaftGenerator plan.ShaftGenerator plan.PowerFactor
        |> sure "shaft generator" "by its kVA" room
        MachineryWeight.generators plan.Generators |> sure "generator sets" "dry weight and seating" room
        plan.EmergencyGenerator
        |> Option.fold (fun _ set -> MachineryWeight.generators set) 0.0<kg>
        |> sure "emergency generator" "dry weight and seating" (basis.EngineRoomX, size.Depth)
        MachineryWeight.shafting plan.Shafting size
        |> sure
            "shafting outside the engine room"
            "by its length"
            (basis.Aft + 0.385 * (basis.EngineRoomX - basis.Aft), 0.186 * size.Depth)
    ]

let private check (basis: Basis) (plan: Arrangement) : Outcome<unit> =
    outcome {
        let key (name: string) = $"weights.arrangement.{name}"
        for name, value in
            [
                "mooring_gear_t", Units.toTonnes plan.MooringGear
                "anchors", plan.Anchors
                "wetted_surface_m2", float (defaultArg plan.WettedSurface 0.0<m^2>)
                "anode_factor", plan.AnodeFactor
                "anode_years", plan.AnodeYears
                "crew", plan.Crew
                "accommodation_m2", float plan.AccommodationFloor
                "accommodation_decks", plan.AccommodationDecks
                "bathrooms", plan.Rooms.Bathrooms
                "suites", plan.Rooms.Suites
                "single_cabins", plan.Rooms.Singles
                "double_cabins", plan.Rooms.Doubles
                "other_rooms", plan.Rooms.Others
                "holds", plan.Holds
                "tanks", plan.Tanks
                "winch_houses", plan.WinchHouses
                "accommodation_ladder_m", float plan.AccommodationLadder
                "hatch_covers_m2", float plan.HatchCovers
                "shafting_m", float plan.Shafting
                "shaft_generator_kw", float plan.ShaftGenerator / 1000.0
            ] do
            do! Check.between (key name) 0.0 1e6 value
        do! Check.between (key "engine_room_length_m") 0.0<m> basis.Size.Length plan.EngineRoomLength
        do! Check.between (key "power_factor") 0.1 1.0 plan.PowerFactor
        for name, sets in [ "generator", Some plan.Generators; "emergency", plan.EmergencyGenerator ] do
            for set in Option.toList sets do
                do! Check.notNegative (key $"{name}_count") (float set.Count)
                do! Check.between (key $"{name}_kw") 0.0 1e6 (float set.Power / 1000.0)
                do! Check.between (key $"{name}_rpm") 10.0 1e5 (60.0 * float set.Speed)
                do! checkMass (key $"{name}_dry_t") set.Dry
        if basis.Inputs.Plant = WeightCoefficients.Plant.DieselElectric then
            do! Outcome.badInput "The itemised method has no diesel-electric plant. Use weights.method = \"general\"."
    }

let proposals (basis: Basis) (plan: Arrangement) : Outcome<Proposal list> =
    outcome {
        do! check basis plan
        let! structure = steel basis
        let! houseHeight = basis.HouseHeight
        let painted =
            basis.Inputs.Known Group.Steel
            |> Option.orElse (changeOf basis.Inputs.Changes structure.Title |> Option.bind _.Mass)
            |> Check.givenOr (fun () -> structure.Estimate)
        return structure :: hullOutfit basis plan painted @ houseOutfit basis plan houseHeight @ machinery basis plan
    }
