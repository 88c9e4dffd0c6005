/// The dangerous conditions of IMO MSC.1/Circ.1228 (2007), section 4.2. Its formulas take the speed in knots.
module HybridNaval.Core.DangerZones

open HybridNaval.Core.WeatherSample
open HybridNaval.Core.Steaming

[<RequireQualifiedAccess>]
type Danger =
    | SurfRiding
    | HighWaves
    | Synchronous
    | Parametric

    member danger.Name: string =
        match danger with
        | SurfRiding -> "surf-riding"
        | HighWaves -> "high-waves"
        | Synchronous -> "synchronous-roll"
        | Parametric -> "parametric-roll"

/// What the circular leaves open.
type Settings =
    {
        /// Two periods are "nearly equal" within this share of the roll period.
        Band: float
        /// Lower waves close nothing.
        LeastHeight: float<m>
    }

    /// The band of SIMROUTE (Grifoll, Boren and Castells-Sanabra 2022). The height is this library's choice.
    static member Default: Settings = { Band = 0.1; LeastHeight = 2.0<m> }

/// The ship's length between perpendiculars, and her natural roll period if it is known.
type Subject = { Length: float<m>; RollPeriod: float<s> option }

/// TE = 3 Tw^2 / (3 Tw + V cos a). Negative when the ship overtakes the waves.
let encounterPeriod (period: float<s>) (waves: FromBow) (speed: float<m / s>) : float<s> =
    3.0 * float period * period / (3.0 * float period + Units.toKnots speed * Angle.cos (Direction.offBow waves))

/// V = 1.8 sqrt(L) / cos(180 - a), above which a ship may surf-ride in waves within 45 degrees of the stern.
let surfRidingSpeed (length: float<m>) (waves: FromBow) : float<m / s> =
    Units.ofKnots (1.8 * sqrt (float length) / Angle.cos (180.0<deg> - Direction.offBow waves))

let private applies (band: float) (ship: Subject) (danger: Danger) (sea: Exposure) (speed: float<m / s>) : bool =
    let isAstern = Direction.offBow sea.Waves > 135.0<deg>
    let encounter () = encounterPeriod sea.PeakPeriod sea.Waves speed
    match danger, ship.RollPeriod with
    | Danger.SurfRiding, _ -> isAstern && speed > surfRidingSpeed ship.Length sea.Waves
    | Danger.HighWaves, _ ->
        isAstern
        && sea.Height > 0.04 * ship.Length
        && 1.56<m / s^2> * sea.PeakPeriod * sea.PeakPeriod > 0.8 * ship.Length
        && encounter () >= 1.8 * sea.PeakPeriod
        && encounter () <= 3.0 * sea.PeakPeriod
    | Danger.Synchronous, Some roll -> abs (abs (encounter ()) - roll) <= band * roll
    | Danger.Parametric, Some roll ->
        let met = abs (encounter ())
        abs (2.0 * met - roll) <= band * roll || abs (met - roll) <= band * roll
    | _, None -> false

let private all = [ Danger.SurfRiding; Danger.HighWaves; Danger.Synchronous; Danger.Parametric ]

/// The plain flags, at any wave height.
let warnings (band: float) (ship: Subject) (sea: Exposure) (speed: float<m / s>) : Danger list =
    all |> List.filter (fun danger -> applies band ship danger sea speed)

/// The check is not made where the period or direction of the waves is only an estimate.
let internal unchecked: Caveats = Caveats.PeriodFromHeight ||| Caveats.DirectionFromWind ||| Caveats.NoDirection

/// The zones as a limit of a route.
let limit (settings: Settings) (ship: Subject) : Limit =
    let rec first (dangers: Danger list) (sea: Exposure) (speed: float<m / s>) =
        match dangers with
        | [] -> ValueNone
        | danger :: rest ->
            if applies settings.Band ship danger sea speed then
                ValueSome danger.Name
            else
                first rest sea speed
    fun sea speed ->
        if sea.Height < settings.LeastHeight || sea.Caveats &&& unchecked <> Caveats.None then
            ValueNone
        else
            first all sea speed
