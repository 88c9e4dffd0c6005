/// The printed results of Carral Amenedo, Bulkcarrier Neopanamax 120.000 TPM, beside the library's. Each row starts
/// from the figures printed before it, so that one slip is not counted twice. The study often truncates, so a
/// tolerance is one unit of the last printed digit.
module internal HybridNaval.Core.WeightsStudy

open System
open HybridNaval.Core.PrintedRows
open HybridNaval.Core.WeightSchedule
open HybridNaval.Core.WeightCoefficients
open HybridNaval.Core.WeightsCase

let private t = Units.toTonnes
let private plan = arrangement
let private printed (name: string) = printedItems |> List.find (fun (item, _) -> item = name) |> snd

let private itemOf (clean: Lightship.Weighing) (name: string) =
    t (clean.Items |> List.find (fun item -> item.Name = name)).Weight.Mass

let private steelMean = List.average [ 17305.0; 18241.0; 19101.0 ]

let private steelRows () =
    let rounded, garcia = { size with Block = 0.89 }, SteelWeight.garciaGarces size
    let houses = SteelWeight.superstructureTerm 0.0<m^2> inputs.Houses.Value
    let numeral = float (SteelWeight.numeral houses { size with Draught = 0.8 * size.Depth })
    [
        slip
            "W01"
            "steel, Murray"
            "t"
            17305.0
            1.0
            (t (SteelWeight.murray rounded))
            "Probably from an earlier round of dimensions: L 245 m and D 21.5 m give 17,303 t."
        slip "W02" "steel, García Garcés" "t" 18241.0 1.0 (t garcia.Mass) "A depth of 21.30 m gives the printed value."
        sound "W03" "steel ZG, García Garcés" "m" 10.69 0.01 (float garcia.Z)
        sound "W04" "steel XG, García Garcés" "m" 118.23 0.01 (float garcia.X)
        sound "W05" "block coefficient at 0.8 D" "-" 0.896 0.001 (SteelWeight.blockAt (0.8 * size.Depth) rounded)
        |> noted "With Cb = 0.89."
        slip
            "W06"
            "Watson numeral E"
            "m2"
            16521.0
            1.0
            numeral
            "L = 245 m gives the printed value. Both put 0.8 D in place of the draught; with T it is 16,438."
        slip
            "W07"
            "Watson numeral E as substituted in the weight"
            "m2"
            16563.0
            1.0
            numeral
            "A second value of E, which follows from no printed input."
        slip
            "W08"
            "steel, Watson"
            "t"
            19101.0
            1.0
            (t (SteelWeight.watson 0.032 16563.0<m^2> 0.896))
            "Follows from neither printed E. E = 16,521 with Cb' = 0.89 gives 19,103 t."
        sound "W09" "steel, mean of three" "t" 18215.0 1.0 steelMean
    ]

let private equipmentRows (clean: Lightship.Weighing) =
    let item, rates, short = itemOf clean, published.Outfit, { size with Length = 245.0<m> }
    let stale, houses = Units.ofTonnes 17834.0, inputs.Topsides.HouseHeight.Value
    let number = Anchoring.number (Units.ofTonnes 142167.0) size.Breadth (5.4<m> + houses) ship.LateralWindage.Value
    let anchor = t (Anchoring.select published.Anchors number).Value.Anchor
    let trial = OutfitWeight.trialSpeed ship.ServiceSpeed.Value
    [
        sound
            "W10"
            "outfit coefficient Ke"
            "t/m2"
            0.145
            0.001
            (t (OutfitWeight.byArea short) / float (short.Length * short.Breadth))
        sound "W11" "outfit, area formula" "t" 1506.0 1.0 (t (OutfitWeight.byArea short)) |> noted "With L = 245 m."
        sound "W12" "outfit, power formula" "t" 2891.0 1.0 (t (OutfitWeight.byPowers size))
        slip
            "W13"
            "steel weight used for paint"
            "t"
            17834.0
            1.0
            (truncate steelMean)
            "A stale figure: the study adopts 18,215 t, which gives 104.7 t of paint."
        sound "W14" "paint coefficient" "-" 0.0058 0.0001 (OutfitWeight.paintShare rates stale)
        sound "W15" "paint" "t" 103.0 1.0 (Math.Round(OutfitWeight.paintShare rates stale, 4) * t stale)
        |> noted "For 17,834 t of steel."
        sound "W16" "cathodic protection" "t" 12.0 1.0 (item "cathodic protection")
        sound "W17" "sum of tier heights" "m" 21.7 0.1 (float houses)
        slip
            "W18"
            "displacement used in the equipment number"
            "t"
            142167.0
            1.0
            (t clean.Displacement)
            "142,172 t elsewhere. It has no effect."
        slip
            "W19"
            "freeboard listed for the equipment number"
            "m"
            5.9
            0.1
            (float (size.Depth - size.Draught))
            "Listed as 5.9 m and used as 5.4 m. D - T gives EN 5,307, and anchors of 16.1 t in place of 15.4 t."
        sound "W20" "equipment number" "-" 5197.0 1.0 number |> noted "With a freeboard of 5.4 m."
        sound "W21" "mass of one anchor" "t" 15.4 0.1 anchor |> noted "For EN 5,197."
        lost
            "W22"
            "mooring gear from chart"
            "t"
            420.0
            1.0
            None
            "Read from a chart in the textbook, so it is an input here."
        slip
            "W23"
            "anchoring and mooring"
            "t"
            464.0
            1.0
            (t plan.MooringGear + float plan.Anchors * anchor)
            "A slip in adding 420 and 46.2."
        sound "W24" "rudder area" "m2" 67.3 0.1 (float (OutfitWeight.rudderArea size))
        sound "W25" "trial speed" "kn" 14.84 0.01 (Units.toKnots trial)
        slip
            "W26"
            "steering coefficient in the symbolic formula"
            "-"
            0.00224
            1e-05
            rates.Steering
            "A zero too many. The result is worked with 0.0224."
        sound "W27" "steering gear" "t" 11.10 0.01 (t (OutfitWeight.steeringGear rates 67.3<m^2> trial))
        sound "W28" "life-saving" "t" 13.0 1.0 (item "life-saving")
        sound
            "W29"
            "engine-room volume"
            "m3"
            11855.0
            1.0
            (float (MachineryWeight.engineRoomVolume plan.EngineRoomLength size))
        slip
            "W30"
            "fire-fighting"
            "t"
            29.0
            1.0
            (t (OutfitWeight.fireFighting rates 11855.0<m^3>))
            "The final + 1 is dropped, and 29.64 truncated."
        sound "W31" "life-saving plus fire-fighting" "t" 42.0 1.0 (printed "life-saving" + printed "fire-fighting")
        |> noted "From the printed items."
        sound
            "W32"
            "auxiliary plant power"
            "kW"
            2850.0
            1.0
            (float plan.Generators.Count * float plan.Generators.Power / 1000.0)
        sound "W33" "cable length lc" "-" 103.34 0.01 (OutfitWeight.cableLength size.Length)
        slip
            "W34"
            "electrical installation"
            "t"
            2.85
            0.01
            (item "electrical installation")
            "The cable term is left out."
        sound "W35" "hull piping and pumps" "t" 117.4 0.1 (item "hull piping and pumps")
        |> noted "The root covers L B."
    ]

let private accommodationRows (clean: Lightship.Weighing) =
    let item, rates = itemOf clean, published.Outfit
    let none: OutfitWeight.Rooms = { Bathrooms = 0; Suites = 0; Singles = 0; Doubles = 0; Others = 0 }
    let rooms = OutfitWeight.rooms rates >> t
    [
        sound "W36" "floors, ceilings, insulation" "t" 112.0 1.0 (t (rates.Surfaces * plan.AccommodationFloor))
        sound "W37" "bathrooms" "t" 3.5 0.1 (rooms { none with Bathrooms = plan.Rooms.Bathrooms })
        sound "W38" "suites" "t" 7.17 0.01 (rooms { none with Suites = plan.Rooms.Suites })
        sound "W39" "single cabins" "t" 2.52 0.01 (rooms { none with Singles = plan.Rooms.Singles })
        sound "W40" "double cabins" "t" 2.87 0.01 (rooms { none with Doubles = plan.Rooms.Doubles })
        sound "W41" "air conditioning" "t" 27.5 0.1 (t (rates.AirConditioning * plan.AccommodationFloor))
        slip
            "W42"
            "accommodation remainder"
            "t"
            20.63
            0.01
            (t (OutfitWeight.accommodationRemainder plan.AccommodationFloor plan.Rooms))
            "The cause is not known. The printed value is 0.015 times the floor area."
        sound "W43" "accommodation total" "t" 176.0 1.0 (List.sum [ 112.0; 3.5; 7.17; 2.52; 2.87; 27.5; 20.63 ])
        |> noted "From the printed items."
        sound "W44" "access hatches" "t" 2.85 0.01 (item "access hatches")
        sound "W45" "access hatches ZG" "m" 23.8 0.1 (float (OutfitWeight.accessHatchHeight size))
        sound "W46" "manholes and ladders" "t" 14.36 0.01 (item "manholes and ladders")
        slip "W47" "steel doors" "t" 4.48 0.01 (item "steel doors") "Worked with seven decks in place of six."
        sound "W48" "windows" "t" 3.6 0.1 (item "windows")
        sound "W49" "outside stairs" "t" 5.4 0.1 (item "outside stairs")
        slip "W50" "railings" "t" 9.04 0.01 (item "railings") "L = 236 m gives the printed value."
        sound "W51" "accommodation ladder" "t" 2.25 0.01 (item "accommodation ladder")
        sound "W52" "hatch cover 1" "t" 73.0 1.0 (t (rates.HatchCovers * 297.0<m^2>))
        sound "W53" "hatch covers 2-7, each" "t" 101.0 1.0 (t (rates.HatchCovers * 409.0<m^2>))
        sound "W54" "hatch covers total" "t" 679.0 1.0 (item "hatch covers")
    ]

let private machineryRows (clean: Lightship.Weighing) =
    let item, mcr = itemOf clean, ship.Mcr.Value
    [
        sound "W55" "machinery, overall formula" "t" 1816.0 1.0 (t (MachineryWeight.quick mcr))
        sound
            "W56"
            "main engine, formula"
            "t"
            973.0
            1.0
            (t (MachineryWeight.diesels published.ItemisedDiesel 1 mcr ship.EngineSpeed.Value))
        |> noted "With kW in a constant that seems meant for horsepower. The total takes the catalogue weight."
        slip
            "W57"
            "rest of propulsion plant"
            "t"
            574.0
            1.0
            (item "rest of propulsion plant")
            "Worked with 20,000 kW in place of 21,600 kW."
        sound
            "W58"
            "rest of engine room"
            "t"
            395.0
            1.0
            (t (MachineryWeight.restOfEngineRoom 11855.0<m^3> + MachineryWeight.shafting plan.Shafting size))
        |> noted "It includes the shafting."
        sound
            "W59"
            "propulsion plant total"
            "t"
            1530.0
            1.0
            (List.sumBy printed [ "main engine"; "rest of propulsion plant"; "rest of engine room" ])
        |> noted "From the printed items."
        sound "W60" "shaft generator" "t" 4.6 0.1 (item "shaft generator")
        sound "W61" "generator seating" "t" 5.7 0.1 (t (MachineryWeight.seating plan.Generators))
        sound
            "W62"
            "emergency generator seating"
            "t"
            0.6
            0.1
            (t (MachineryWeight.seating plan.EmergencyGenerator.Value))
        |> noted "For 200 kW, although the text rates the set at 475 kW."
        sound "W63" "generator sets" "t" 114.9 0.1 (item "generator sets")
        sound "W64" "emergency generator" "t" 3.75 0.01 (item "emergency generator")
        sound "W65" "shafting outside the engine room" "t" 45.99 0.01 (item "shafting outside the engine room")
        |> noted "Right, but W58 holds it already, so the total counts it twice."
    ]

let private totalRows (clean: Lightship.Weighing) =
    let asPrinted =
        clean.Items
        |> List.map (fun item -> { item.Weight with Mass = Units.ofTonnes (printed item.Name) })
        |> sum
        |> withMargins ItemisedWeights.margins
    let displacement, lightship = Units.ofTonnes 142172.0, Units.ofTonnes 22644.0
    let available, required = displacement - lightship, ship.Deadweight.Value + lightship
    let shortfall = required - displacement
    [
        sound "W66" "steel ZG, Taggart" "m" 11.78 0.01 (float (SteelWeight.taggartHeight size))
        sound "W67" "steel ZG, Schneekluth" "m" 9.28 0.01 (float (SteelWeight.schneekluthHeight 0.896 size))
        sound "W68" "steel ZG, mean" "m" 10.58 0.01 (List.average [ 10.69; 11.78; 9.28 ])
        |> noted "From the printed heights."
        sound "W69" "machinery ZG" "m" 10.28 0.01 (float (MachineryWeight.height size))
        sound "W70" "outfit ZG" "m" 24.0 0.01 (float (OutfitWeight.height size))
        sound "W71" "lightship with 5 % margin" "t" 22644.0 1.0 (t asPrinted.Mass) |> noted "From the printed items."
        lost
            "W72"
            "lightship XG"
            "m"
            108.55
            1.0
            (Some(float asPrinted.X))
            "Many positions are given only in words. The study seems to have put its margin at the aft perpendicular."
        lost
            "W73"
            "lightship ZG"
            "m"
            11.36
            0.15
            (Some(float asPrinted.Z))
            "As W72: a margin on the baseline leaves the centre 0.5 m too low, which is the unsafe side."
        sound "W74" "displacement" "t" 142172.0 1.0 (t clean.Displacement)
        sound "W75" "deadweight available" "t" 119528.0 1.0 (t available)
        sound "W76" "deadweight shortfall" "t" 472.0 1.0 (t shortfall)
        sound "W77" "shortfall over displacement" "%" 0.33 0.01 (100.0 * shortfall / displacement)
        slip "W78" "lightship, as repeated in the text" "t" 22652.0 1.0 (t asPrinted.Mass) "22,644 t everywhere else."
        lost
            "W79"
            "regression slope, lightship on deadweight"
            "-"
            0.2006
            0.0001
            None
            "The list of ships behind the line is lost."
        lost "W80" "regression intercept" "t" -2658.7 0.1 None "As W79."
        sound "W81" "displacement required" "t" 142644.0 1.0 (t required)
        sound "W82" "draught required" "m" 14.90 0.01 (float (Deadweight.draughtFor displacement size.Draught required))
    ]

let private voyageRows () =
    let mcr = ship.Mcr.Value
    let carried = Deadweight.carried Deadweight.allowances ship.ServiceSpeed.Value voyage.Rating.Value voyage
    let adopted =
        { carried with
            MainFuel = Units.ofTonnes 2575.43
            AuxiliaryFuel = Units.ofTonnes 251.92
            PortFuel = Units.ofTonnes 169.3
            LubricatingOil = Units.ofTonnes 89.9
            Water = Units.ofTonnes 97.0
            Provisions = Units.ofTonnes 5.4
        }
    [
        slip
            "W83"
            "main-engine rating used for fuel"
            "kW"
            21660.0
            1.0
            (float mcr / 1000.0)
            "The weights are worked with 21,600 kW. Which rating is right is not known."
        sound "W84" "diesel, main engine" "t" 2575.43 0.01 (t carried.MainFuel)
        slip
            "W85"
            "diesel, generators at sea"
            "t"
            251.92
            0.01
            (t carried.AuxiliaryFuel)
            "A slip of 0.02 t, with no effect."
        sound "W86" "diesel total" "t" 2827.35 0.01 (2575.43 + 251.92) |> noted "From the printed items."
        sound "W87" "LNG in port" "t" 169.30 0.01 (t carried.PortFuel)
        sound "W88" "lubricating oil" "t" 89.9 0.1 (t carried.LubricatingOil)
        sound "W89" "fresh water" "l" 96428.0 1.0 (float carried.Water)
        sound "W90" "fresh water in tonnes" "t" 96.42 0.01 (t carried.Water)
        sound "W91" "fresh water adopted" "t" 97.0 1.0 (t carried.Water) |> noted "Rounded up."
        sound "W92" "provisions" "t" 5.358 0.001 (t carried.Provisions)
        sound "W93" "provisions adopted" "t" 5.4 0.1 (t carried.Provisions)
        sound "W94" "consumables" "t" 3188.95 0.01 (t adopted.Consumables) |> noted "From the printed items."
        sound "W95" "consumables adopted" "t" 3189.0 1.0 (t adopted.Consumables)
        sound "W96" "crew" "t" 3.75 0.01 (t carried.Crew)
        sound "W97" "payload" "t" 116747.0 1.0 (t (Deadweight.payload ship.Deadweight.Value adopted))
        |> noted "Taken from 120,000 t, although only 119,528 t are available."
    ]

/// All 97 printed values.
let rows () : PublishedRow list =
    let clean = Lightship.estimate published inputs ship |> Outcome.get
    steelRows ()
    @ equipmentRows clean
    @ accommodationRows clean
    @ machineryRows clean
    @ totalRows clean
    @ voyageRows ()
