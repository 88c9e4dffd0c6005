/// The form parameters that the resistance methods need of a ship in its condition. Each is given, or else measured
/// from the hull, or else estimated with a notice.
[<RequireQualifiedAccess>]
module HybridNaval.Core.ShipForm

/// Draught forward less draught aft.
let internal trim (ship: Ship) : Outcome<float<m>> =
    match ship.Condition.Lcg, ship.Hull with
    | Some _, Some _ -> Loading.floating ship |> Outcome.map (fun f -> f.Lpp * tan f.Hydrostatics.Attitude.Trim)
    | _ -> Outcome.ok (defaultArg ship.Condition.Trim 0.0<m>)

let private measured (ship: Ship) (particulars: Particulars) (measure: Mesh -> HullForm -> 'T) : 'T option =
    Option.map2 (fun (hull: Hull) form -> measure hull.Mesh form) ship.Hull particulars.Form

let private bulb (spec: ResistanceSpec) (ship: Ship) (draught: float<m>) : Outcome<float<m^2> * float<m>> =
    outcome {
        let found = measured ship (Particulars.design ship) HullEnds.bulb
        let! area =
            spec.BulbArea
            |> Option.orElse (Option.map fst found)
            |> Check.givenOr (fun () -> Check.estimated "resistance.bulb_area_m2" "no bulb" 0.0<m^2>)
        let! height =
            spec.BulbHeight
            |> Option.orElse (found |> Option.filter (fun (a, _) -> a > 0.0<m^2>) |> Option.map snd)
            |> Check.givenOr (fun () ->
                if area > 0.0<m^2> then
                    Check.estimated "resistance.bulb_height_m" "half the design draught" (draught / 2.0)
                else
                    Outcome.ok 0.0<m>)
        return area, height
    }

/// The parameters of Holtrop's method. The waterline is taken to end at the forward perpendicular.
let holtrop (spec: ResistanceSpec) (ship: Ship) : Outcome<Holtrop.Hull> =
    outcome {
        let p = Particulars.inCondition ship
        let! lpp = p.Lpp
        let! length = p.Lwl
        let! breadth = p.Breadth
        let! draught = p.Draught
        let! volume = p.Volume
        let! _ = p.BlockCoefficient
        let! midship = p.MidshipCoefficient
        let! waterplane = p.WaterplaneCoefficient
        let! lcb =
            match ship.Dimensions.LcbFraction, p.Form with
            | None, Some form -> Outcome.ok (form.Hydrostatics.Buoyancy.X - (form.Aft + form.Fore) / 2.0)
            | _ -> p.LcbFraction |> Outcome.map (fun fraction -> fraction * lpp + (length - lpp) / 2.0)
        let! trim = trim ship
        let! bulbArea, bulbHeight = bulb spec ship (defaultArg ship.Dimensions.Draught draught)
        let! transom =
            spec.TransomArea
            |> Option.orElse (measured ship p HullEnds.transomArea)
            |> Check.givenOr (fun () -> Check.estimated "resistance.transom_area_m2" "a dry transom" 0.0<m^2>)
        for diameter in spec.Tunnels do
            do! Check.between "resistance.thruster_diameters_m" 0.0<m> draught diameter
        do! Check.between "resistance.thruster_drag" 0.0 0.1 spec.TunnelDrag
        return
            {
                Length = length
                Breadth = breadth
                DraughtFore = draught + trim / 2.0
                DraughtAft = draught - trim / 2.0
                Volume = volume
                LcbPercent = 100.0 * lcb / length
                MidshipCoefficient = midship
                WaterplaneCoefficient = waterplane * lpp / length
                BulbArea = bulbArea
                BulbHeight = bulbHeight
                TransomArea = transom
                SternShape = spec.SternShape
                WettedArea =
                    spec.WettedArea |> Option.orElse (measured ship p (fun _ form -> form.Hydrostatics.WettedArea))
                EntranceAngle = spec.EntranceAngle |> Option.orElse (measured ship p HullEnds.entranceAngle)
                Appendages = spec.Appendages
                TunnelDragArea = spec.Tunnels |> List.sumBy (fun d -> System.Math.PI * d * d * spec.TunnelDrag)
                Roughness = spec.Roughness
            }
    }

/// The waterline from one end to where it reaches a share of its breadth. Without a hull the two ends are equal
/// parabolas, as long as the waterplane coefficient allows.
let private shoulder
    (key: string)
    (pick: float<m> * float<m> -> float<m>)
    (share: float)
    (given: float<m> option)
    (ship: Ship)
    =
    outcome {
        let p = Particulars.inCondition ship
        let! lpp = p.Lpp
        do! given |> Check.optional (Check.between key (0.001 * lpp) lpp)
        match given |> Option.orElse (measured ship p (fun mesh form -> pick (HullEnds.shoulders mesh form share))) with
        | Some length -> return length
        | None ->
            let! waterplane = p.WaterplaneCoefficient
            let parabola = lpp * System.Math.Clamp(1.5 * (1.0 - waterplane), 0.02, 0.5)
            return! Check.estimated key "a parabolic end to the waterline" (parabola * (1.0 - sqrt (1.0 - share)))
    }

/// The waterline from the stem to 99 % of the breadth.
let internal entrance (ship: Ship) : Outcome<float<m>> =
    shoulder "dimensions.entrance_m" fst 0.99 ship.Dimensions.Entrance ship

/// The waterline from the stern to 99 % of the breadth.
let internal run (ship: Ship) : Outcome<float<m>> = shoulder "dimensions.run_m" snd 0.99 ship.Dimensions.Run ship

/// The waterline from the stem to 95 % of the breadth. A parabola has 0.86 of its entrance there.
let internal bowLength (spec: PoweringSpec) (ship: Ship) : Outcome<float<m>> =
    match spec.BowLength, ship.Hull, ship.Dimensions.Entrance with
    | None, None, Some _ ->
        entrance ship
        |> Outcome.bind (fun e -> Check.estimated "resistance.bow_length_m" "0.86 of the entrance" (0.86 * e))
    | _ -> shoulder "resistance.bow_length_m" fst 0.95 spec.BowLength ship

/// The ship above the water, for the wind's resistance.
let profile (spec: PoweringSpec) (ship: Ship) : Outcome<Fujiwara.Profile> =
    outcome {
        let p = Particulars.inCondition ship
        let! loa = p.Loa
        let! breadth = p.Breadth
        let! draught = p.Draught
        let! depth =
            match p.Depth with
            | Error _ ->
                Check.estimated
                    "dimensions.depth_m"
                    "1.4 times the draught"
                    (1.4 * defaultArg ship.Dimensions.Draught draught)
            | known -> known
        let windage = Windage.profile ship { p with Depth = Outcome.ok depth } spec.Topsides
        let! frontal = windage.Frontal
        let! lateral = windage.Lateral
        let! deck = windage.AboveDeck
        let! forward = windage.CentroidX
        let! height = windage.CentroidHeight
        let! house = windage.HouseHeight
        do! Check.positive "windage.frontal_area_m2" frontal
        do! Check.positive "windage.house_height_m" house
        return
            {
                Loa = loa
                Breadth = breadth
                FrontalArea = frontal
                LateralArea = lateral
                DeckArea = deck
                CentreForward = forward
                CentreHeight = height
                BridgeHeight = max 0.0<m> (depth - draught) + house
            }
    }
