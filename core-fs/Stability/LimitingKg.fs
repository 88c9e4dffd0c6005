/// The highest G at which a ship meets each set of criteria. Each KG includes the rise that free surfaces cause.
module HybridNaval.Core.LimitingKg

open HybridNaval.Core.ImoShip

/// The limits at one draught. A limit is None where no G above the baseline passes.
type Limit =
    {
        Draught: float<m>
        Mass: float<kg>
        Km: float<m>
        /// The IS Code: the criteria on the GZ curve and the weather criterion together.
        Kg: float<m> option
        /// The name of the criterion that fails first above that KG.
        Governing: string option
        General: float<m> option
        Weather: float<m> option
        /// Level 1.
        ParametricRoll: float<m> option
        /// Level 1. Also None for a ship too slow to be checked.
        PureLoss: float<m> option
    }

/// Half the full draught to a tenth more than it, as far as there is freeboard.
let internal usualDraughts (ship: Subject) : float<m> list =
    [ for tenths in 5..11 -> ship.FullDraught * float tenths / 10.0 ]
    |> List.filter (fun d -> d < 0.95 * ship.Depth)

/// The highest KG that passes, with one just above it that fails. It is sought downwards from KM, because a very stiff
/// ship can fail as well.
let private highest (km: float<m>) (passes: float<m> -> bool) : (float<m> * float<m>) option =
    Numerics.spaced 41 km 0.0<m>
    |> Array.pairwise
    |> Array.tryFind (snd >> passes)
    |> Option.map (Numerics.bisect 13 passes)

/// The limits at the ship's own draught, from its GZ curve. A rise of G takes the rise times sin(heel) from GZ.
let ofCurve (ship: Subject) (levers: Gz.Lever[]) : Limit =
    let loading, f = ship.Loading, ship.Floating
    let own = loading.Gravity.Z + loading.FreeSurface
    let km = own + loading.Gm
    let moved (kg: float<m>) = raised (kg - own) ship
    // The three searches try mostly the same heights, so each is judged once.
    let judged = System.Collections.Generic.Dictionary<float<m>, string list * string list>()
    let failures (kg: float<m>) : string list * string list =
        if not (judged.ContainsKey kg) then
            let shifted = Array.map (Gz.raised (kg - own)) levers
            let curve, flooding = Gz.Smooth shifted, f.Ship.Condition.FloodingAngle
            let general = IntactCriteria.judge (IntactCriteria.limitsFor f.Ship) (km - kg) flooding curve
            let weather = WeatherCriterion.judge (WeatherCriterion.rulesFor f) (moved kg) shifted curve
            judged[kg] <-
                (general |> List.filter (_.Passes >> not) |> List.map _.Name,
                 weather.Requirements |> List.filter (_.Passes >> not) |> List.map _.Name)
        judged[kg]
    let either (general: string list, weather: string list) = general @ weather
    // A curve that ends before 40 degrees is that of a ship that founders, whatever its KG.
    let onCurve (pick: string list * string list -> string list) =
        if levers.Length > 40 then highest km (failures >> pick >> List.isEmpty) else None
    let planes = LevelOne.waterplanes LevelOne.published ship
    let atLevelOne (check: Subject -> LevelOne.Finding) =
        highest km (fun kg -> (check (moved kg)).Standing = LevelOne.Standing.Passes) |> Option.map snd
    let both = onCurve either
    {
        Draught = f.Draught
        Mass = f.Mass
        Km = km
        Kg = Option.map snd both
        Governing = both |> Option.bind (fst >> failures >> either >> List.tryHead)
        General = onCurve fst |> Option.map snd
        Weather = onCurve snd |> Option.map snd
        ParametricRoll = atLevelOne (LevelOne.parametricRoll planes)
        PureLoss = atLevelOne (LevelOne.pureLoss LevelOne.published planes)
    }

/// The limits at another draught, with the trim, free-surface moment and flooding angle of the ship's condition.
let at (draught: float<m>) (ship: Subject) : Outcome<Limit> =
    outcome {
        if not (draught > 0.0<m> && draught < ship.Depth) then
            do!
                Outcome.badInput
                    $"A draught of the limiting KG curve must lie between 0 and the depth, {Check.text ship.Depth} m; got {Check.text draught}."
        if ship.Floating.Ship.Condition.FloodingAngle.IsSome then
            do!
                Outcome.notice
                    "criteria"
                    "The limiting KG curve takes the condition's flooding angle at every draught. At a deeper draught the real angle is less."
        let! other = atDraught draught ship
        // The curve's own notices speak of a condition that the user did not give.
        let levers = Gz.curve other.Loading (Gz.heelsTo 90.0<deg> 1.0<deg>) |> Outcome.toOption
        return ofCurve other (defaultArg levers [||])
    }
