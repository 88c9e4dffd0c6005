/// A loaded ship as the weather criterion and the second-generation criteria see it.
module HybridNaval.Core.ImoShip

/// What a ship file adds for these criteria.
type Given =
    {
        Topsides: Windage.Description
        /// Both keels together.
        BilgeKeelArea: float<m^2>
        /// Seen from the side.
        BarKeelArea: float<m^2>
        /// Without it, only a rectangular midship section counts as sharp.
        SharpBilge: bool option
        /// In place of the Code's, for restricted service.
        WindPressure: float<N / m^2> option
    }

    static member Unknown: Given =
        {
            Topsides = Windage.Description.Unknown
            BilgeKeelArea = 0.0<m^2>
            BarKeelArea = 0.0<m^2>
            SharpBilge = None
            WindPressure = None
        }

/// The ship with everything that the criteria ask of it.
type Subject =
    {
        Loading: Loading
        Given: Given
        Lwl: float<m>
        /// Amidships.
        Depth: float<m>
        FullDraught: float<m>
        /// At full load.
        MidshipCoefficient: float
        SharpBilge: bool
        /// The starboard deck edge amidships.
        DeckEdge: Point
        LateralArea: float<m^2>
        /// The centroid of the lateral area, above the water.
        CentroidHeight: float<m>
        /// C in T = 2 C B / sqrt(GM), where the condition gives its roll period.
        MeasuredGyration: float option
    }

    member ship.Floating: Floating = ship.Loading.Floating

    /// On Lpp, at this draught.
    member ship.BlockCoefficient: float =
        let f = ship.Floating
        f.Hydrostatics.Volume / (f.Lpp * f.Breadth * f.Draught)

    /// At the service speed, if that is known.
    member ship.Froude: float option =
        let f = ship.Floating
        f.Ship.ServiceSpeed |> Option.map (Waves.froude f.Ship.Water.Gravity f.Lpp)

    /// An area in per cent of a length times the breadth.
    member internal ship.Percent(area: float<m^2>, length: float<m>) : float =
        100.0 * area / (length * ship.Floating.Breadth)

let private periodOf (gyration: float) (breadth: float<m>) (gm: float<m>) : float<s> =
    2.0<s> * gyration * float breadth / sqrt (float gm)

/// The natural roll period T = 2 C B / sqrt(GM), in which C = 0.373 + 0.023 B/d - 0.043 Lwl/100
/// (IS Code 2008, part A, 2.3.4). GM must be positive.
let estimatedRollPeriod (lwl: float<m>) (breadth: float<m>) (draught: float<m>) (gm: float<m>) : float<s> =
    periodOf (0.373 + 0.023 * breadth / draught - 0.043 * lwl / 100.0<m>) breadth gm

/// The ship's natural roll period, with the measured C where there is one. None without a positive GM.
let rollPeriod (ship: Subject) : float<s> option =
    let f, gm = ship.Floating, ship.Loading.Gm
    let period =
        match ship.MeasuredGyration with
        | Some gyration -> periodOf gyration f.Breadth gm
        | None -> estimatedRollPeriod ship.Lwl f.Breadth f.Draught gm
    if gm > 0.0<m> && period > 0.0<s> then Some period else None

/// The depth and the deck edge amidships, neither above the hull that there is.
let private deck (floating: Floating) : Outcome<float<m> * Point> =
    outcome {
        let section = Section.cut floating.Hull.Mesh floating.Midships
        let top = section.Segments |> Array.fold (fun highest (struct (p, _)) -> max highest p.Z) floating.Draught
        let! depth =
            floating.Ship.Dimensions.Depth
            |> Check.givenOr (fun () -> Check.estimated "dimensions.depth_m" "the top of the hull amidships" top)
        if depth > 1.01 * top then
            do!
                Outcome.notice
                    "criteria"
                    $"The hull ends at {Check.text top} m amidships, below depth_m = {Check.text depth}, so the IMO criteria take that as the deck."
        let height = min depth top
        if height <= floating.Draught then
            do!
                Outcome.badInput
                    "The ship has no freeboard amidships, so the IMO criteria cannot be judged. Lower the draught, or use a hull file that reaches the deck."
        // A cambered deck is highest on the centreline, so its edge is the corner that a heeled waterline meets first.
        let edge =
            (Section.below (height * (1.0 + 1e-9)) section).Segments
            |> Array.collect (fun (struct (p, q)) -> [| p; q |])
            |> Array.fold
                (fun (best: Point) p -> if p.Z - 0.5 * p.Y > best.Z - 0.5 * best.Y then p else best)
                { X = floating.Midships; Y = 0.0<m>; Z = height }
        return height, edge
    }

/// Measures or estimates what the criteria need.
let prepare (given: Given) (loading: Loading) : Outcome<Subject> =
    outcome {
        let floating = loading.Floating
        let ship, plane = floating.Ship, floating.Lpp * floating.Breadth
        if floating.EndsAtWaterline then
            do!
                Outcome.badInput
                    "The hull ends at the waterline, so the IMO criteria cannot be judged. Use a hull file that reaches the deck."
        do! Check.positive "The draught amidships (m)" floating.Draught
        do! Check.between "The area of the bilge keels (m2)" 0.0<m^2> plane given.BilgeKeelArea
        do! Check.between "imo.bar_keel_area_m2" 0.0<m^2> plane given.BarKeelArea
        do! Check.optional (Check.between "imo.wind_pressure_pa" 1.0<N / m^2> 1e4<N / m^2>) given.WindPressure
        let! depth, edge = deck floating
        let design = Particulars.design ship
        let! fullDraught = design.Draught
        let! midship = design.MidshipCoefficient
        let! lwl = floating.Particulars.Lwl
        let profile = Windage.profile ship { floating.Particulars with Depth = Outcome.ok depth } given.Topsides
        let! area = profile.Lateral
        let! centroid = profile.CentroidHeight
        let subject =
            {
                Loading = loading
                Given = given
                Lwl = lwl
                Depth = depth
                FullDraught = fullDraught
                MidshipCoefficient = midship
                SharpBilge = defaultArg given.SharpBilge (midship > 0.9999)
                DeckEdge = edge
                LateralArea = area
                CentroidHeight = centroid
                MeasuredGyration =
                    ship.Condition.RollPeriod
                    |> Option.filter (fun _ -> loading.Gm > 0.0<m>)
                    |> Option.map (fun period ->
                        float period * sqrt (float loading.Gm) / (2.0 * float floating.Breadth))
            }
        match rollPeriod subject with
        | Some period when ship.Condition.RollPeriod.IsNone ->
            do! Check.estimated "condition.roll_period_s" "the IS Code's formula" period |> Outcome.map ignore
        | None when loading.Gm > 0.0<m> -> do! Check.missing "condition.roll_period_s"
        | _ -> ()
        if given.BilgeKeelArea + given.BarKeelArea = 0.0<m^2> && not subject.SharpBilge then
            do!
                Outcome.notice
                    "estimated"
                    "Neither [bilge_keels] nor imo.sharp_bilge is given, so the IMO criteria take a round bilge without keels."
        return subject
    }

/// The same ship with G raised, or lowered for a negative rise.
let internal raised (rise: float<m>) (ship: Subject) : Subject =
    let loading = ship.Loading
    { ship with
        Loading =
            { loading with
                Gravity = { loading.Gravity with Z = loading.Gravity.Z + rise }
                Gm = loading.Gm - rise
            }
    }

/// The same ship at another draught, with its trim and KG. The side that comes out of the water adds to the windage.
let internal atDraught (draught: float<m>) (ship: Subject) : Outcome<Subject> =
    outcome {
        let floating = ship.Floating
        let attitude, emerged = floating.Hydrostatics.Attitude, floating.Draught - draught
        let level = attitude.Level - emerged * cos attitude.Trim
        do! HullForm.checkDraught floating.Hull.Mesh draught
        let! loading =
            Loading.ofFloating
                { floating with
                    Ship =
                        { floating.Ship with
                            Condition = { floating.Ship.Condition with Kg = Some ship.Loading.Gravity.Z }
                        }
                    Hydrostatics = Hydrostatics.at floating.Hull.Mesh { attitude with Level = level }
                    Draught = draught
                }
        let strip = floating.Lpp * emerged
        let area = ship.LateralArea + strip
        let moment = ship.LateralArea * (ship.CentroidHeight + emerged) + strip * emerged / 2.0
        do! Check.positive $"windage.lateral_area_m2, corrected to a draught of {Check.text draught} m," area
        return { ship with Loading = loading; LateralArea = area; CentroidHeight = moment / area }
    }
