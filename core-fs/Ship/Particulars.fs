namespace HybridNaval.Core

/// A ship's particulars at one draught. Each is given, or else measured from the hull, or else estimated with a
/// notice, or else a problem that asks for its key. An analysis binds only those that it needs.
type Particulars =
    {
        Lpp: Outcome<float<m>>
        Lwl: Outcome<float<m>>
        Loa: Outcome<float<m>>
        Breadth: Outcome<float<m>>
        Depth: Outcome<float<m>>
        Draught: Outcome<float<m>>
        Volume: Outcome<float<m^3>>
        /// On Lpp.
        BlockCoefficient: Outcome<float>
        MidshipCoefficient: Outcome<float>
        /// On Lpp.
        WaterplaneCoefficient: Outcome<float>
        /// The centre of buoyancy forward of midships, as a fraction of Lpp.
        LcbFraction: Outcome<float>
        /// The real hull at this draught, on an even keel; None when the ship has no hull file.
        Form: HullForm option
    }

/// Resolves a ship's particulars.
[<RequireQualifiedAccess>]
module Particulars =
    let private measured (hull: Hull option) (draught: Outcome<float<m>>) : Outcome<HullForm> option =
        hull |> Option.map (fun h -> draught |> Outcome.bind (HullForm.measure h.Mesh))

    /// What is measured where there is a hull, or else the fallback.
    let private fromForm (form: Outcome<HullForm> option) measure (fallback: unit -> Outcome<'T>) () : Outcome<'T> =
        match form with
        | Some form -> form |> Outcome.bind measure
        | None -> fallback ()

    let private product (a: Outcome<float<'U>>) (b: Outcome<float<'V>>) : Outcome<float<'U 'V>> =
        a |> Outcome.bind (fun a -> b |> Outcome.map (fun b -> a * b))

    let private ratio (a: Outcome<float<'U>>) (b: Outcome<float<'V>>) : Outcome<float<'U / 'V>> =
        product a (b |> Outcome.map (fun b -> 1.0 / b))

    /// The draught at which a real hull displaces the condition's mass, on an even keel.
    let private levelDraught (ship: Ship) (hull: Hull) (mass: float<kg>) : Outcome<float<m>> =
        Equilibrium.sink hull.Mesh (mass / ship.Water.Density) (Attitude.level 0.0<m>) |> Outcome.map _.Attitude.Level

    let private designDraught (ship: Ship) : Outcome<float<m>> =
        let drawn = ship.Hull |> Option.bind _.DrawnDraught
        match
            List.tryPick id [ ship.Dimensions.Draught; drawn; ship.Condition.Draught ],
            ship.Hull,
            ship.Condition.Displacement
        with
        | Some draught, _, _ -> Outcome.ok draught
        | None, Some hull, Some mass -> levelDraught ship hull mass
        | _ -> Outcome.badInput "dimensions.draught_m is missing: add it to the ship file, or give --draught."

    /// Refuses a draught, under its key, that exceeds the given depth.
    let internal underDeck (key: string) (given: Dimensions) (draught: float<m>) : Outcome<float<m>> =
        match given.Depth with
        | Some depth when draught > depth ->
            Outcome.badInput
                $"{key} = {Check.text draught} is above the deck: depth_m is {Check.text depth}. Lower the draught or correct the depth."
        | _ -> Outcome.ok draught

    /// x of midships: half of Lpp aft of the stem at the design waterline, wherever the hull file has its origin.
    let internal midships (design: HullForm) (lpp: float<m>) : float<m> = design.Stem - lpp / 2.0

    /// The radius of gyration in pitch.
    let internal pitchRadius (condition: Condition) (lpp: float<m>) : Outcome<float<m>> =
        condition.Kyy |> Check.givenOr (fun () -> Check.estimated "condition.kyy_m" "0.25 Lpp" (0.25 * lpp))

    let private midshipCoefficient (breadth: Outcome<float<m>>) (draught: Outcome<float<m>>) (form: HullForm) =
        ratio (Outcome.ok form.MidshipArea) (product breadth draught)

    /// Cb = 0.70 + atan((23 - 100 Fn) / 4) / 8: Townsin's fit of the mean line in Watson and Gilfillan (1977).
    let private blockFromSpeed (ship: Ship) (lpp: Outcome<float<m>>) : Outcome<float> =
        match ship.ServiceSpeed with
        | None -> Check.missing "dimensions.block_coefficient"
        | Some speed ->
            lpp
            |> Outcome.bind (fun length ->
                0.7 + atan ((23.0 - 100.0 * Waves.froude ship.Water.Gravity length speed) / 4.0) / 8.0
                |> Check.estimated "dimensions.block_coefficient" "Watson and Gilfillan's line for the service speed")

    /// Schneekluth and Bertram (1998): (1 + 2 Cb) / 3 for average sections. A slack midship section needs more, and
    /// then their 0.95 Cp + 0.17 (1 - Cp)^(1/3) for U sections is the least that a waterplane can be.
    let private waterplaneFromBlock (midship: float option) (block: float) : Outcome<float> =
        let average = (1.0 + 2.0 * block) / 3.0
        let least (cm: float) = let cp = min 1.0 (block / cm) in max cp (0.95 * cp + 0.17 * System.Math.Cbrt(1.0 - cp))
        match Option.map least midship with
        | Some cw when cw > average ->
            Check.estimated "dimensions.waterplane_coefficient" "0.95 Cp + 0.17 (1 - Cp)^(1/3)" cw
        | _ -> Check.estimated "dimensions.waterplane_coefficient" "(1 + 2 Cb) / 3" average

    /// Schneekluth and Bertram (1998): -13.5 + 19.4 Cp per cent forward. Our limits hold it below Cp = 0.55, and bring
    /// it back to midships as the ship becomes a box.
    let private lcbFromPrismatic (cp: float) : Outcome<float> =
        max (-13.5 + 19.4 * 0.55) (min (-13.5 + 19.4 * cp) (25.0 * max 0.0 (1.0 - cp)))
        |> Check.estimated "dimensions.lcb_percent" "Schneekluth and Bertram's line for the prismatic coefficient"
        |> Outcome.map (fun percent -> percent / 100.0)

    /// The particulars at the design draught.
    let design (ship: Ship) : Particulars =
        let given = ship.Dimensions
        let draught = designDraught ship |> Outcome.bind (underDeck "draught_m" ship.Dimensions)
        let form = measured ship.Hull draught
        let extent (pick: Point -> Point -> float<m>) = ship.Hull |> Option.map (fun h -> Mesh.bounds h.Mesh ||> pick)
        let standIn key basis value () =
            match value with
            | Some value -> Check.estimated key basis value
            | None -> Check.missing key
        let lpp =
            given.Lpp
            |> Check.givenOr (
                fromForm
                    form
                    (fun f -> Check.estimated "dimensions.lpp_m" "the waterline length" (f.Stem - f.Aft))
                    (standIn "dimensions.lpp_m" "the waterline length" given.Lwl)
            )
        let breadth =
            given.Breadth
            |> Check.givenOr (fromForm form (_.Breadth >> Outcome.ok) (fun () -> Check.missing "dimensions.breadth_m"))
        let box = product (product lpp breadth) draught
        let stated =
            match given.Volume, ship.Condition.Displacement with
            | Some volume, _ -> Some volume
            | None, Some mass when given.BlockCoefficient.IsNone && ship.Hull.IsNone && not ship.Condition.Ballast ->
                Some(mass / ship.Water.Density)
            | None, _ -> None
        let volume =
            match stated, given.BlockCoefficient with
            | Some volume, _ -> Outcome.ok volume
            | None, Some block -> product box (Outcome.ok block)
            | None, None ->
                fromForm form (_.Hydrostatics.Volume >> Outcome.ok) (fun () -> product box (blockFromSpeed ship lpp)) ()
        let fits (block: float) =
            if block > 1.0 + 1e-9 && stated.IsSome then
                Outcome.badInput
                    $"The volume or displacement gives a block coefficient of {Check.text block}, and it cannot exceed 1. Check it against lpp_m, breadth_m and draught_m."
            else
                Outcome.ok block
        let block = given.BlockCoefficient |> Check.givenOr (fun () -> ratio volume box |> Outcome.bind fits)
        let midshipFromBlock (cb: float) =
            1.0 / (1.0 + (max 0.0 (1.0 - cb)) ** 3.5)
            |> Check.estimated "dimensions.midship_coefficient" "1 / (1 + (1 - Cb)^3.5)"
        let midship =
            given.MidshipCoefficient
            |> Check.givenOr (
                fromForm form (midshipCoefficient breadth draught) (fun () -> Outcome.bind midshipFromBlock block)
            )
        let fromLpp key basis (factor: float) () = lpp |> Outcome.bind (fun l -> Check.estimated key basis (factor * l))
        {
            Lpp = lpp
            Lwl =
                given.Lwl
                |> Check.givenOr (fromForm form (_.Length >> Outcome.ok) (fromLpp "dimensions.lwl_m" "Lpp" 1.0))
            Loa =
                given.Loa
                |> Option.orElse (extent (fun low high -> high.X - low.X))
                |> Check.givenOr (fromLpp "dimensions.loa_m" "1.05 Lpp" 1.05)
            Breadth = breadth
            Depth =
                given.Depth
                |> Check.givenOr (standIn "dimensions.depth_m" "the top of the hull" (extent (fun _ high -> high.Z)))
            Draught = draught
            Volume = volume
            BlockCoefficient = block
            MidshipCoefficient = midship
            WaterplaneCoefficient =
                given.WaterplaneCoefficient
                |> Check.givenOr (
                    fromForm
                        form
                        (fun f -> ratio (Outcome.ok f.Hydrostatics.WaterplaneArea) (product lpp breadth))
                        (fun () -> block |> Outcome.bind (waterplaneFromBlock given.MidshipCoefficient))
                )
            LcbFraction =
                given.LcbFraction
                |> Check.givenOr (
                    fromForm
                        form
                        (fun f -> lpp |> Outcome.map (fun l -> (f.Hydrostatics.Buoyancy.X - midships f l) / l))
                        (fun () -> ratio block midship |> Outcome.bind lcbFromPrismatic)
                )
            Form = form |> Option.bind Outcome.toOption
        }

    /// The real hull, or else one generated from the particulars at the design draught, with a notice.
    let internal hull (ship: Ship) (design: Particulars) : Outcome<Hull> =
        let generated () =
            outcome {
                let! lpp = design.Lpp
                let! breadth = design.Breadth
                let! draught = design.Draught
                let! block = design.BlockCoefficient
                let! midship = design.MidshipCoefficient
                let! waterplane = design.WaterplaneCoefficient
                let! lcb = design.LcbFraction
                let! depth =
                    ship.Dimensions.Depth
                    |> Check.givenOr (fun () -> Check.estimated "dimensions.depth_m" "T / 0.7" (draught / 0.7))
                do!
                    Outcome.notice
                        "generated-hull"
                        "There is no hull file, so a form is generated from the main dimensions. What depends on its shape is a concept-stage estimate; add a [hull] table for the real ship."
                if ship.Dimensions.WaterplaneCoefficient.IsNone then
                    do!
                        Outcome.notice
                            "generated-hull"
                            "Without dimensions.waterplane_coefficient, the generated hull's KM can be 10 % off, which may be more than GM."
                return!
                    GeneratedHull.create
                        GeneratedHull.Style.Merchant
                        {
                            Lpp = lpp
                            Lwl = defaultArg ship.Dimensions.Lwl lpp
                            Breadth = breadth
                            Draught = draught
                            Depth = depth
                            BlockCoefficient = block
                            MidshipCoefficient = midship
                            WaterplaneCoefficient = waterplane
                            LcbFraction = lcb
                        }
            }
        Check.givenOr generated ship.Hull

    /// Away from the design draught the hull is measured, real or generated, so that all analyses float the same ship.
    let private atDraught (ship: Ship) (design: Particulars) (hull: Outcome<Hull>) (draught: Outcome<float<m>>) =
        let form = hull |> Outcome.bind (fun h -> draught |> Outcome.bind (HullForm.measure h.Mesh))
        let plane = product design.Lpp design.Breadth
        let volume = form |> Outcome.map _.Hydrostatics.Volume
        let lcb (f: HullForm) (lpp: float<m>) =
            let middle = if ship.Hull.IsSome then midships (defaultArg design.Form f) lpp else lpp / 2.0
            (f.Hydrostatics.Buoyancy.X - middle) / lpp
        { design with
            Lwl = form |> Outcome.map _.Length
            Draught = draught
            Volume = volume
            BlockCoefficient = ratio volume (product plane draught)
            MidshipCoefficient = form |> Outcome.bind (midshipCoefficient design.Breadth draught)
            WaterplaneCoefficient = ratio (form |> Outcome.map _.Hydrostatics.WaterplaneArea) plane
            LcbFraction = form |> Outcome.bind (fun f -> design.Lpp |> Outcome.map (lcb f))
            Form = ship.Hull |> Option.bind (fun _ -> Outcome.toOption form)
        }

    /// The particulars in the ship's loading condition, and its hull, which is generated only when it is asked for.
    let internal withHull (ship: Ship) : Particulars * Lazy<Outcome<Hull>> =
        let design = design ship
        let hull = lazy (hull ship design)
        let isDesignMass (mass: float<kg>) =
            ship.Hull.IsNone
            && Outcome.toOption design.Volume
               |> Option.exists (fun v -> abs (mass / ship.Water.Density / v - 1.0) < 1e-9)
        let draught =
            match ship.Condition.Draught, ship.Condition.Displacement with
            | Some draught, _ -> Outcome.ok draught
            | None, Some mass when not (isDesignMass mass) ->
                hull.Value |> Outcome.bind (fun h -> levelDraught ship h mass)
            | None, _ -> design.Draught
        match draught, design.Draught with
        | Ok actual, Ok planned when actual.Value = planned.Value -> design, hull
        | _ -> atDraught ship design hull.Value (draught |> Outcome.bind (underDeck "draught_m" ship.Dimensions)), hull

    /// The particulars at the mean draught of the ship's loading condition.
    let inCondition (ship: Ship) : Particulars = fst (withHull ship)
