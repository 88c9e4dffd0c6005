/// Seakeeping limits, the wave height at which a ship reaches them, and the share of time that it stays within them.
module HybridNaval.Core.Operability

open MathNet.Numerics.Distributions
open HybridNaval.Core.Events
open HybridNaval.Core.Seaway
open HybridNaval.Core.Spectrum

/// What is limited.
[<RequireQualifiedAccess>]
type Criterion =
    | BowAcceleration
    | BridgeVertical
    | BridgeLateral
    | Roll
    | Slamming
    | DeckWetness
    | PropellerEmergence

/// The most that is allowed: RMS accelerations as shares of g, RMS roll, and probabilities per cycle. None is no limit.
type Limits =
    {
        BowAcceleration: float option
        BridgeVertical: float option
        BridgeLateral: float option
        Roll: float<deg> option
        Slamming: float option
        DeckWetness: float option
        PropellerEmergence: float option
    }

/// The general limits of NORDFORSK, Assessment of Ship Performance in a Seaway (1987), which has none for the propeller.
[<RequireQualifiedAccess>]
module Nordforsk =
    let naval: Limits =
        {
            BowAcceleration = Some 0.275
            BridgeVertical = Some 0.2
            BridgeLateral = Some 0.1
            Roll = Some 4.0<deg>
            Slamming = Some 0.03
            DeckWetness = Some 0.05
            PropellerEmergence = None
        }

    let fastSmallCraft: Limits = { naval with BowAcceleration = Some 0.65; BridgeVertical = Some 0.275 }

    /// The bow's limits fall linearly with length beyond 100 m.
    let merchant (length: float<m>) : Limits =
        { naval with
            BowAcceleration = Some(Numerics.interpolate [| 100.0<m>; 330.0<m> |] [| 0.275; 0.05 |] length)
            BridgeVertical = Some 0.15
            BridgeLateral = Some 0.12
            Roll = Some 6.0<deg>
            Slamming = Some(Numerics.interpolate [| 100.0<m>; 300.0<m> |] [| 0.03; 0.01 |] length)
        }

    /// The naval limits for a frigate, and the merchant ones for any other ship.
    let forShip (floating: Floating) : Limits =
        if floating.Ship.Type = Some ShipType.Frigate then naval else merchant floating.Lpp

/// Refuses a limit that is not above 0, or a probability above 1.
let internal checkLimits (limits: Limits) : Outcome<Limits> =
    outcome {
        do! Check.optional (Check.positive "seakeeping.bow_acceleration_g") limits.BowAcceleration
        do! Check.optional (Check.positive "seakeeping.bridge_vertical_g") limits.BridgeVertical
        do! Check.optional (Check.positive "seakeeping.bridge_lateral_g") limits.BridgeLateral
        do! Check.optional (Check.positive "seakeeping.roll_deg") limits.Roll
        let probability (event: string) = Check.optional (Check.between $"seakeeping.{event}_probability" 1e-12 1.0)
        do! probability "slamming" limits.Slamming
        do! probability "deck_wetness" limits.DeckWetness
        do! probability "propeller_emergence" limits.PropellerEmergence
        return limits
    }

/// One response beside its limit, both in the limit's unit.
type Verdict =
    {
        Criterion: Criterion
        Value: float
        Limit: float
        /// The factor on the wave height that would bring the response to its limit, if it stayed linear.
        Headroom: float
    }

    member verdict.Passes: bool = verdict.Value <= verdict.Limit

/// A verdict for each limit that is set and whose response is known.
let judge (gravity: float<m / s^2>) (limits: Limits) (s: Statistics) : Verdict list =
    let level criterion (limit: float option) (value: float option) =
        (limit, value) ||> Option.map2 (fun l v -> { Criterion = criterion; Value = v; Limit = l; Headroom = l / v })
    let event criterion (limit: float option) (value: Occurrence option) =
        (limit, value)
        ||> Option.map2 (fun l v ->
            let headroom = if l < 1.0 then sqrt (v.Rarity / -log l) else infinity
            { Criterion = criterion; Value = v.Probability; Limit = l; Headroom = headroom })
    let inG (signal: Signal<m / s^2>) = signal.Rms / gravity
    [
        level Criterion.BowAcceleration limits.BowAcceleration (Some(inG s.BowAcceleration))
        level Criterion.BridgeVertical limits.BridgeVertical (Some(inG s.BridgeVertical))
        level Criterion.BridgeLateral limits.BridgeLateral (Option.map inG s.BridgeLateral)
        level
            Criterion.Roll
            (Option.map float limits.Roll)
            (s.Roll |> Option.map (fun r -> float (Units.toDegrees r.Rms)))
        event Criterion.Slamming limits.Slamming (Some s.Slamming)
        event Criterion.DeckWetness limits.DeckWetness s.DeckWetness
        event Criterion.PropellerEmergence limits.PropellerEmergence (Some s.PropellerEmergence)
    ]
    |> List.choose id

/// The significant wave height at which a ship first reaches a limit.
type Limiting =
    {
        Height: float<m>
        PeakPeriod: float<s>
        /// None when no sea that can exist reaches a limit; the height is then the highest that was considered.
        Criterion: Criterion option
    }

/// No sea higher than this is considered.
let highestSea: float<m> = 20.0<m>

/// Only roll is not linear in the height, so scaling the height by the least headroom soon settles.
let private search
    (limits: Limits)
    (course: Course)
    (peakPeriod: float<s>)
    (inSea: float<m> -> Statistics)
    (start: float<m>)
    =
    let gravity = course.Vessel.Strips.Water.Gravity
    let rec settle (height: float<m>) (left: int) =
        match judge gravity limits (inSea height) |> List.sortBy _.Headroom with
        | nearest :: _ when nearest.Headroom < 1.0 || height < highestSea ->
            let next = min (height * nearest.Headroom) highestSea
            if left = 0 || next = 0.0<m> || abs (nearest.Headroom - 1.0) < 2e-4 then
                { Height = next; PeakPeriod = peakPeriod; Criterion = Some nearest.Criterion }
            else
                settle next (left - 1)
        | _ -> { Height = highestSea; PeakPeriod = peakPeriod; Criterion = None }
    settle start 30

/// The limiting height at one peak period.
let limitingHeight (limits: Limits) (course: Course) (peakPeriod: float<s>) : Limiting =
    search limits course peakPeriod (statistics course peakPeriod) (min (0.03 * course.Vessel.Floating.Lpp) highestSea)

/// Peak periods in equal ratios from 3 to 18 s, or shorter ones for a boat or a model.
let typicalPeriods (floating: Floating) : float<s>[] =
    let scale = sqrt (floating.Lpp / floating.Ship.Water.Gravity)
    let shortest, longest = min 3.0<s> (1.2 * scale), min 18.0<s> (8.0 * scale)
    Numerics.spaced 16 0.0 1.0 |> Array.map (fun t -> shortest * (longest / shortest) ** t)

/// The lowest limiting height among the periods, passing over those at which it would be too steep a sea to exist.
let worstPeriod (limits: Limits) (course: Course) (peakPeriods: float<s>[]) : Limiting =
    let gravity, longest = course.Vessel.Strips.Water.Gravity, Array.max peakPeriods
    let lower (worst: Limiting) (period: float<s>) =
        let inSea, height = statistics course period, min worst.Height (steepest course.Shape period)
        if judge gravity limits (inSea height) |> List.forall _.Passes then
            worst
        else
            search limits course period inSea height
    // Periods in the middle are the likeliest to be worst, and once one is found the others take a single look.
    let middle = Array.average peakPeriods
    peakPeriods
    |> Array.sortBy (fun period -> abs (period - middle))
    |> Array.fold
        lower
        {
            Height = min highestSea (steepest course.Shape longest)
            PeakPeriod = longest
            Criterion = None
        }

/// One cell of a scatter table. The weights need not add up to anything.
type Cell = { Height: float<m>; Period: float<s>; Weight: float }

/// How often each sea occurs.
type Scatter = { Kind: PeriodKind; Cells: Cell[] }

/// The North Atlantic all year, from the model of DNV-RP-C205: Hs is Weibull (scale 3.041 m, shape 1.484, location
/// 0.661 m), and ln Tz is normal with mean 0.70 + 1.27 Hs^0.131 and deviation 0.1334 + 0.0264 exp(-0.1906 Hs).
let northAtlantic: Scatter =
    let below (height: float) = Weibull.CDF(1.484, 3.041, max 0.0 (height - 0.661))
    let cell (height: float, period: float) =
        let shorter (t: float) =
            LogNormal.CDF(0.7 + 1.27 * height ** 0.131, 0.1334 + 0.0264 * exp (-0.1906 * height), t)
        {
            Height = height * 1.0<m>
            Period = period * 1.0<s>
            Weight =
                (below (height + 0.125) - below (height - 0.125)) * (shorter (period + 0.5) - shorter (period - 0.5))
        }
    {
        Kind = PeriodKind.ZeroCrossing
        Cells = Array.allPairs [| 0.625..0.25..17.0 |] [| 3.5 .. 18.5 |] |> Array.map cell
    }

/// Refuses a table that is not one of seas.
let internal checkScatter (scatter: Scatter) : Outcome<unit> =
    outcome {
        for cell in scatter.Cells do
            do! Check.notNegative "a height in the scatter table" cell.Height
            do! Check.between "a period in the scatter table" 0.1<s> 60.0<s> cell.Period
            do! Check.notNegative "a count in the scatter table" cell.Weight
        do! Check.positive "the sum of the scatter table" (scatter.Cells |> Array.sumBy _.Weight)
        let periods = scatter.Cells |> Array.distinctBy _.Period
        do! Check.between "the number of different periods in the scatter table" 1.0 500.0 (float periods.Length)
    }

/// The share of a checked table's seas in which the ship is within all limits.
let share (limits: Limits) (scatter: Scatter) (course: Course) : float =
    let ratio, occurring =
        periodRatio course.Shape scatter.Kind, scatter.Cells |> Array.filter (fun c -> c.Weight > 0.0)
    let workable (period: float<s>, cells: Cell[]) =
        let limit = limitingHeight limits course (period / ratio)
        cells |> Array.sumBy (fun cell -> if cell.Height <= limit.Height then cell.Weight else 0.0)
    (occurring |> Array.groupBy _.Period |> Array.sumBy workable) / Array.sumBy _.Weight occurring
