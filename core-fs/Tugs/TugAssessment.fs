/// Can these tugs hold this ship in this weather, and up to what wind?
module HybridNaval.Core.TugAssessment

open HybridNaval.Core.ShipLoad
open HybridNaval.Core.BollardPull

/// Wind, current and waves, each named by where it comes from.
type Conditions =
    {
        /// The mean speed.
        Wind: float<m / s>
        WindFrom: FromBow
        /// Where the wind is measured, above the water.
        WindHeight: float<m>
        /// The gust speed over the mean.
        Gust: float
        Current: float<m / s>
        CurrentFrom: FromBow
        /// Significant height.
        WaveHeight: float<m>
        WavesFrom: FromBow
        WaveLength: float<m> option
        /// None is deep water.
        WaterDepth: float<m> option
    }

    /// No wind, current or waves, each of them on the starboard beam.
    static member Calm: Conditions =
        {
            Wind = 0.0<m / s>
            WindFrom = FromBow 90.0<deg>
            WindHeight = 10.0<m>
            Gust = 1.0
            Current = 0.0<m / s>
            CurrentFrom = FromBow 90.0<deg>
            WaveHeight = 0.0<m>
            WavesFrom = FromBow 90.0<deg>
            WaveLength = None
            WaterDepth = None
        }

/// The tugs and the methods.
type Setup =
    {
        /// The bollard pull of all tugs together. Without it there is no verdict and no limiting wind.
        Pull: float<N> option
        /// The part of it that is at the bow.
        BowShare: float
        /// Forward of midships. The default is 0.4 Lpp.
        BowX: float<m> option
        /// Forward of midships, and so negative. The default is -0.4 Lpp.
        SternX: float<m> option
        Efficiency: float
        Basis: Basis
        Constants: Hensen.Constants
        Wind: WindLoad.Method
        Current: CurrentLoad.Method
        Topsides: Windage.Description
    }

    /// The method of the Talara study, with no tugs yet.
    static member Default: Setup =
        {
            Pull = None
            BowShare = 0.5
            BowX = None
            SternX = None
            Efficiency = 0.6
            Basis = Basis.Efficiency
            Constants = Hensen.published
            Wind = WindLoad.Method.Hensen
            Current = CurrentLoad.Method.Hensen None
            Topsides = Windage.Description.Unknown
        }

/// One load as it is, and with Hensen's margin.
type Part = { Bare: Load; Practical: Load }

/// The limits for one direction of the wind, as mean speeds at 10 m. None where that wind has no lateral load.
type Limit =
    {
        From: FromBow
        /// Where the pull of all tugs together runs out.
        Total: float<m / s> option
        /// Where the first of the two tugs runs out.
        EitherTug: float<m / s> option
    }

type Assessment =
    {
        LateralArea: float<m^2>
        FrontalArea: float<m^2>
        /// The mean wind at 10 m.
        WindAtTenMetres: float<m / s>
        Wind: Part
        Current: Part
        Waves: Part
        Total: Part
        /// About the waterline, where the wind method gives it.
        WindHeeling: float<N m> option
        RequiredByEfficiency: float<N>
        RequiredByMargin: float<N>
        /// On the chosen basis, as is all that follows.
        Required: float<N>
        BowTug: float<N>
        SternTug: float<N>
        /// False when the required pull equals or exceeds that of all tugs together.
        Go: bool option
        /// For the wind's own direction. None with no tugs.
        Limit: Limit option
        /// For every 5 degrees from the bow, with the current and waves held. Empty with no tugs.
        Limits: Limit list
    }

let private total (parts: Part list) : Part =
    parts |> List.reduce (fun a b -> { Bare = add a.Bare b.Bare; Practical = add a.Practical b.Practical })

let private check (setup: Setup) (c: Conditions) : Outcome<unit> =
    outcome {
        do! Check.between "--wind" 0.0 250.0 (Units.toKnots c.Wind)
        do! Check.between "--wind-height" 0.5<m> 300.0<m> c.WindHeight
        do! Check.between "--gust, the gust speed over the mean," 1.0 3.0 c.Gust
        do! Check.between "--current" 0.0 20.0 (Units.toKnots c.Current)
        do! Check.between "--hs" 0.0<m> 30.0<m> c.WaveHeight
        for flag, FromBow angle in
            [ "--wind-from", c.WindFrom; "--current-from", c.CurrentFrom; "--waves-from", c.WavesFrom ] do
            do! Check.finite flag angle
        do! c.WaveLength |> Check.optional (Check.positive "--wave-length")
        do! c.WaterDepth |> Check.optional (Check.positive "--water-depth")
        do! setup.Pull |> Check.optional (toTonnesForce >> Check.between "--pull (tugs.pull_t)" 1e-6 1e5)
        do! Check.between "The bow tug's share of the pull" 0.0 1.0 setup.BowShare
        do! Check.between "--efficiency (tugs.efficiency)" 0.01 1.0 setup.Efficiency
        do! Check.between "tugs.air_density_kg_m3" 0.5<kg / m^3> 2.0<kg / m^3> setup.Constants.AirDensity
        do! Check.between "tugs.wind_cy" 0.01 5.0 setup.Constants.WindLateral
        do! Check.between "tugs.wind_cx" 0.01 5.0 setup.Constants.WindFrontal
    }

/// Water depth over draught. The deeper end of a trimmed ship must be afloat too.
let private depthRatio (ship: Ship) (c: Conditions) (draught: float<m>) : Outcome<float> =
    let deepest = draught + abs (defaultArg ship.Condition.Trim 0.0<m>) / 2.0
    match c.WaterDepth with
    | Some depth when depth <= deepest ->
        Outcome.badInput
            $"--water-depth {Check.text depth} leaves no water under the keel: the draught is {Check.text deepest} m. \
              Give the depth of the water, not the clearance."
    | Some depth -> Outcome.ok (depth / draught)
    | None when c.Current > 0.0<m / s> ->
        Outcome.notice
            "estimated"
            "--water-depth is not given, so deep water is used. A current's load in shallow water is up to five times \
             as great."
        |> Outcome.map (fun () -> infinity)
    | None -> Outcome.ok infinity

let private areaNotice (setup: Setup) (ship: Ship) (draught: float<m>) : Outcome<unit> =
    match ship.Dimensions.Draught with
    | Some design when ship.LateralWindage.IsSome && setup.Topsides.AreasDraught.IsNone && draught < 0.98 * design ->
        Outcome.notice
            "doubtful"
            $"The windage areas are used as given, although the ship floats {Check.text (design - draught)} m above \
              its design draught. If they hold for another draught, give it as windage.areas_draught_m."
    | _ -> Outcome.ok ()

let private loadNotices (c: Conditions) (lpp: float<m>) (loads: Load list) : Outcome<unit> =
    outcome {
        match c.WaveLength with
        | Some length when c.WaveHeight > 0.0<m> && length > lpp / 2.0 ->
            do!
                Outcome.notice
                    "out-of-range"
                    $"The waves are {Check.text length} m long, more than half the ship. \
                      The formula is for short waves, and overstates their drift force."
        | _ -> ()
        let forces = loads |> List.map _.ToStarboard
        if List.min forces < 0.0<N> && List.max forces > 0.0<N> then
            do!
                Outcome.notice
                    "loads-cancel"
                    "Loads from opposite sides partly cancel. A lull in one of them removes that relief."
        if
            loads.Head.Turning.IsNone && loads.Head.ToStarboard <> 0.0<N> && Direction.offBow c.WindFrom <> 90.0<deg>
        then
            do!
                Outcome.notice
                    "no-yaw-moment"
                    "The default wind method gives no yaw moment, and an oblique wind loads one tug more than the \
                     other. Use --wind-method blendermann for their shares."
    }

let private overloadNotices (setup: Setup) (pull: float<N>) (bow: float<N>) (stern: float<N>) : Outcome<unit> =
    outcome {
        for name, needed, has in [ "bow", bow, setup.BowShare * pull; "stern", stern, (1.0 - setup.BowShare) * pull ] do
            if needed > 0.0<N> && needed >= has then
                do!
                    Outcome.notice
                        "tug-overloaded"
                        $"The total pull is enough, but the {name} tug needs {Check.text (toTonnesForce needed)} t \
                          and has {Check.text (toTonnesForce has)} t."
    }

/// `demand` is the load that a mean wind of 1 m/s puts on the tugs, and `other` that of current and waves.
let private limit
    (setup: Setup)
    (split: Load -> float<N> * float<N>)
    (demand: Load)
    (other: Load)
    (pull: float<N>)
    (from: FromBow)
    =
    let (bow, stern), (otherBow, otherStern) = split demand, split other
    {
        From = from
        Total = limitingWind pull other.ToStarboard demand.ToStarboard
        EitherTug =
            [
                limitingWind (setup.BowShare * pull) otherBow bow
                limitingWind ((1.0 - setup.BowShare) * pull) otherStern stern
            ]
            |> List.choose id
            |> List.sort
            |> List.tryHead
    }

/// The loads on a ship with no headway, and the pull that holds her. The longitudinal force is left to her engine.
let assess (setup: Setup) (c: Conditions) (ship: Ship) : Outcome<Assessment> =
    outcome {
        do! check setup c
        let! _ = Description.validate ship
        let! _ = Windage.validate setup.Topsides
        let constants, particulars = setup.Constants, Particulars.inCondition ship
        let! lpp = particulars.Lpp
        let! draught = particulars.Draught
        let bowX, sternX = defaultArg setup.BowX (0.4 * lpp), defaultArg setup.SternX (-0.4 * lpp)
        do! Check.between "tugs.bow_tug_forward_m" (0.01 * lpp) (0.7 * lpp) bowX
        do! Check.between "tugs.stern_tug_aft_m" (0.01 * lpp) (0.7 * lpp) -sternX
        let! ratio = depthRatio ship c draught
        let! model = WindLoad.model constants setup.Wind setup.Topsides ship
        do! areaNotice setup ship draught
        let! current =
            if c.Current > 0.0<m / s> then
                CurrentLoad.load constants setup.Current ship ratio c.Current c.CurrentFrom
            else
                Outcome.ok { Ahead = None; ToStarboard = 0.0<N>; Turning = None }
        let mean = Hensen.windAtTenMetres c.WindHeight c.Wind
        let part (margin: float) (bare: Load) = { Bare = scale 1.0 bare; Practical = scale margin bare }
        let windPart (speed: float<m / s>) from = part constants.WindMargin (model.Load (c.Gust * speed) from)
        let wind, current = windPart mean c.WindFrom, part constants.CurrentMargin current
        let waves = part constants.WaveMargin (Hensen.waves constants ship.Water.Density lpp c.WaveHeight c.WavesFrom)
        do! loadNotices c lpp [ wind.Bare; current.Bare; waves.Bare ]
        let demand (basis: Basis) (parts: Part list) =
            match basis with
            | Basis.Efficiency -> scale (1.0 / setup.Efficiency) (total parts).Bare
            | Basis.Margin -> (total parts).Practical
        let required (basis: Basis) = abs (demand basis [ wind; current; waves ]).ToStarboard
        let bow, stern = share bowX sternX (demand setup.Basis [ wind; current; waves ])
        let go = setup.Pull |> Option.map (fun pull -> required setup.Basis < pull)
        if go = Some true then
            do! overloadNotices setup setup.Pull.Value (abs bow) (abs stern)
        let limitAt (pull: float<N>) (from: FromBow) =
            let perSpeed = demand setup.Basis [ windPart 1.0<m / s> from ]
            limit setup (share bowX sternX) perSpeed (demand setup.Basis [ current; waves ]) pull from
        return
            {
                LateralArea = model.Lateral
                FrontalArea = model.Frontal
                WindAtTenMetres = mean
                Wind = wind
                Current = current
                Waves = waves
                Total = total [ wind; current; waves ]
                WindHeeling = model.HeelingLever |> Option.map (fun lever -> lever * abs wind.Bare.ToStarboard)
                RequiredByEfficiency = required Basis.Efficiency
                RequiredByMargin = required Basis.Margin
                Required = required setup.Basis
                BowTug = abs bow
                SternTug = abs stern
                Go = go
                Limit = setup.Pull |> Option.map (fun pull -> limitAt pull c.WindFrom)
                Limits =
                    [
                        for pull in Option.toList setup.Pull do
                            for step in 0..71 -> limitAt pull (FromBow(5.0<deg> * float step))
                    ]
            }
    }
