namespace HybridNaval.Core

/// A ship floating upright in its condition. It needs no centre of gravity.
type Floating =
    {
        Ship: Ship
        Hull: Hull
        Hydrostatics: Hydrostatics
        Particulars: Particulars
        /// x of midships, in hull axes.
        Midships: float<m>
        Lpp: float<m>
        Breadth: float<m>
        /// Amidships.
        Draught: float<m>
    }

    /// Displacement.
    member f.Mass: float<kg> = f.Hydrostatics.Volume * f.Ship.Water.Density

    /// Whether the hull stops at this waterline or at its design waterline, as a panel or section file of the wetted
    /// surface does. Nothing is then known of its freeboard, so it gets no GZ or wetness verdict.
    member f.EndsAtWaterline: bool =
        let draughts = f.Draught :: List.choose id [ f.Ship.Dimensions.Draught; f.Hull.DrawnDraught ]
        (snd (Mesh.bounds f.Hull.Mesh)).Z <= List.max draughts + 0.005 * abs f.Draught

/// A floating ship with its centre of gravity: what stability and motions start from.
type Loading =
    {
        Floating: Floating
        /// G in hull axes, so that z is KG.
        Gravity: Point
        /// The virtual rise of G that slack tanks cause.
        FreeSurface: float<m>
        /// Transverse metacentric height, corrected for free surfaces. It may be negative.
        Gm: float<m>
        /// Dry radius of gyration in roll.
        Kxx: Outcome<float<m>>
        /// Dry radius of gyration in pitch and yaw.
        Kyy: Outcome<float<m>>
    }

/// Floats a ship in its loading condition.
[<RequireQualifiedAccess>]
module Loading =
    /// The ship's real hull, or else one generated from its main dimensions, with a notice.
    let hull (ship: Ship) : Outcome<Hull> = Particulars.hull ship (Particulars.design ship)

    /// Refuses a hull that floats with an open edge under water, where its volume would be a guess. A file of the
    /// wetted surface alone may trim a little past its edge, with a notice.
    let private checkDry (floating: Floating) : Outcome<unit> =
        let attitude = floating.Hydrostatics.Attitude
        let immersion (p: Point) = attitude.Level - (Attitude.toEarth attitude p).Z
        let deepest = floating.Hull.OpenEdge |> Array.sortByDescending immersion |> Array.tryHead
        match deepest |> Option.map (fun p -> p, immersion p / abs floating.Draught) with
        | Some(p, share) when share > 0.005 ->
            let fact = $"The hull file ends {Check.text (immersion p)} m under water at {Facet.place p}"
            if floating.EndsAtWaterline && share < 0.05 then
                Outcome.notice "open-edge" $"{fact}, so the buoyancy above that edge is missing."
            else
                Outcome.badInput $"{fact}. Lower the draught or the trim, or extend the hull's sides in the file."
        | _ -> Outcome.ok ()

    let private givenKg (condition: Condition) (h: Hydrostatics) : float<m> option =
        condition.Kg |> Option.orElse (condition.Gm |> Option.map (fun gm -> h.KmT - gm))

    /// The upright ship. The condition's displacement or its draught amidships is held, at its trim or LCG.
    let floating (ship: Ship) : Outcome<Floating> =
        outcome {
            let condition = ship.Condition
            let particulars, lazyHull = Particulars.withHull ship
            let! hull = lazyHull.Value
            let! draught = particulars.Draught
            do! HullForm.checkDraught hull.Mesh draught
            let! lpp = particulars.Lpp
            let! breadth = particulars.Breadth
            let designDraught =
                ship.Dimensions.Draught |> Option.orElse hull.DrawnDraught |> Option.defaultValue draught
            let! design =
                match particulars.Form with
                | Some form when designDraught = draught -> Outcome.ok form
                | _ -> HullForm.measure hull.Mesh designDraught
            let midships = Particulars.midships design lpp
            let pivoted (attitude: Attitude) =
                { attitude with Level = draught * cos attitude.Trim - midships * sin attitude.Trim }
            let place (attitude: Attitude) =
                match condition.Draught, condition.Displacement with
                | None, Some mass -> Equilibrium.sink hull.Mesh (mass / ship.Water.Density) (pivoted attitude)
                | _ -> Outcome.ok (Hydrostatics.at hull.Mesh (pivoted attitude))
            let! start = place { Attitude.level draught with Trim = atan (defaultArg condition.Trim 0.0<m> / lpp) }
            let balanced (lcg: float<m>) (h: Hydrostatics) =
                let kg = defaultArg (givenKg condition h) h.Buoyancy.Z
                Equilibrium.balance place { X = lcg; Y = 0.0<m>; Z = kg } h.Attitude
            let! hydrostatics =
                match condition.Lcg with
                // Twice, because a KG that follows from GM moves with the trim.
                | Some lcg -> balanced lcg start |> Outcome.bind (balanced lcg)
                | None -> Outcome.ok start
            let afloat =
                {
                    Ship = ship
                    Hull = hull
                    Hydrostatics = hydrostatics
                    Particulars = particulars
                    Midships = midships
                    Lpp = lpp
                    Breadth = breadth
                    Draught = Attitude.draughtAt hydrostatics.Attitude midships
                }
            do! checkDry afloat
            return afloat
        }

    /// Adds the centre of gravity, from the condition's KG or GM.
    let ofFloating (floating: Floating) : Outcome<Loading> =
        outcome {
            let h, condition = floating.Hydrostatics, floating.Ship.Condition
            let! kg =
                givenKg condition h
                |> Check.givenOr (fun () ->
                    Outcome.badInput
                        $"condition \"{condition.Name}\": kg_m is missing. Add kg_m or gm_m to its [[condition]], or give --kg or --gm.")
            let freeSurface = condition.FreeSurfaceMoment / floating.Mass
            return
                {
                    Floating = floating
                    Gravity = { X = h.Buoyancy.X - (kg - h.Buoyancy.Z) * tan h.Attitude.Trim; Y = 0.0<m>; Z = kg }
                    FreeSurface = freeSurface
                    Gm = (h.KmT - kg) / cos h.Attitude.Trim - freeSurface
                    Kxx =
                        condition.Kxx
                        |> Check.givenOr (fun () ->
                            Check.estimated "condition.kxx_m" "0.35 B" (0.35 * floating.Breadth))
                    Kyy = Particulars.pitchRadius condition floating.Lpp
                }
        }

    /// The ship afloat with its centre of gravity.
    let ofShip (ship: Ship) : Outcome<Loading> = floating ship |> Outcome.bind ofFloating

    /// From hull axes to the axes of motion: level, with the origin in the waterplane on the vertical through G.
    let toMotionAxes (loading: Loading) : Point -> Point =
        let attitude = loading.Floating.Hydrostatics.Attitude
        let toEarth = Attitude.toEarth attitude
        let g = toEarth loading.Gravity
        fun point ->
            let p = toEarth point
            { X = p.X - g.X; Y = p.Y; Z = p.Z - attitude.Level }

    /// The hull in the axes of motion.
    let body (loading: Loading) : Mesh = Mesh.map (toMotionAxes loading) loading.Floating.Hull.Mesh
