/// A real ship's pace in weather, from her powering model and a method of speed loss, tabulated once for the search.
module internal HybridNaval.Core.Propulsion

open HybridNaval.Core.WeatherSample
open HybridNaval.Core.Steaming
open HybridNaval.Core.ResponseTables

/// The speed at which a rising function passes zero, to 0.1 mm/s, given that it is `above` zero at `high`.
/// It is the Illinois rule, inlined because the search calls it millions of times.
let inline private crossing (high: float<m / s>) (above: float) ([<InlineIfLambda>] excess: float<m / s> -> float) =
    let mutable a, fa, b, fb = 0.6 * high, excess (0.6 * high), high, above
    if fa > 0.0 then
        b <- a
        fb <- fa
        a <- 0.01 * high
        fa <- excess a
    let mutable passes = if fa > 0.0 then 0 else 30
    while passes > 0 do
        let c = (a * fb - b * fa) / (fb - fa)
        if abs (c - b) < 1e-4<m / s> then
            passes <- 0
        else
            let fc = excess c
            if fc * fb < 0.0 then
                a <- b
                fa <- fb
            else
                fa <- fa / 2.0
            fb <- fc
            passes <- passes - 1
        b <- c
    if fa > 0.0 && a = 0.01 * high then 0.0<m / s> else b

let private paceOf (model: PowerModel) (speed: float<m / s>) (power: float<W>) : Pace =
    { Speed = speed; Power = power; FuelRate = model.Consumption.Rate(power, model.Rating) }

let private calmPower (model: PowerModel) (speed: float<m / s>) = (PowerModel.point model speed 0.0<N>).BrakePower

/// By an empirical formula: the engine is set for the calm-water speed that the formula's loss brings down to the
/// ordered one, and for `fastest` at most. Where the formula gives no result the ship is taken to be stopped.
let byFormula
    (model: PowerModel)
    (fastest: float<m / s>)
    (encounter: Exposure -> Encounter)
    (formula: LossFormula)
    : Exposure -> float<m / s> -> Pace =
    let power = Numerics.spaced 257 0.0<m / s> fastest |> Array.map (calmPower model >> float) |> Curve
    fun sea ordered ->
        let at (speed: float<m / s>) (setting: float<m / s>) = paceOf model speed (power.At(setting / fastest) * 1.0<W>)
        if sea.Height = 0.0<m> && sea.WindSpeed = 0.0<m / s> then
            at ordered ordered
        else
            let met = encounter sea
            let inline speedAt setting =
                LossFormula.speed formula { met with CalmSpeed = setting } |> ValueOption.defaultValue 0.0<m / s>
            let most = speedAt fastest
            if most <= ordered then
                at most fastest
            else
                at
                    ordered
                    (crossing fastest (float (most - ordered)) (fun setting -> float (speedAt setting - ordered)))

/// The sea as the formulas see it. The Beaufort number is that of the wind, or of the waves where the wind is not known.
let encounter (scale: Beaufort.Force list) (sea: Exposure) : Encounter =
    let byWaves = sea.Caveats &&& Caveats.WindFromWaves <> Caveats.None || sea.WindSpeed = 0.0<m / s>
    {
        CalmSpeed = 0.0<m / s>
        Height = sea.Height
        Beaufort =
            if byWaves then
                Beaufort.ofWaveHeight scale sea.Height
            else
                Beaufort.ofWind scale sea.WindSpeed
        From = sea.Waves
    }

let seaOf (height: float<m>) (peakPeriod: float<s>) : Spectrum.SeaState =
    { Height = height; PeakPeriod = peakPeriod; Shape = Spectrum.Shape.TwoParameter }

/// The mean added resistance in long-crested seas, which goes as the square of their height. It is taken as zero from
/// directions that the method does not cover.
let waveResistance (fastest: float<m / s>) (method: AddedResistance.Method) : Exposure -> float<m / s> -> float<N> =
    let nodes = SeaNodes fastest
    let means = nodes.Periods |> Array.map (seaOf 1.0<m> >> method.Mean)
    let inUnitSea period angle speed =
        if method.Covers nodes.Angles[angle] then
            float (means[period] nodes.Angles[angle] nodes.Speeds[speed])
        else
            0.0
    // Strip theory solves the ship at each speed and angle when first asked. Any search asks for the higher speeds, on
    // one thread, so they are asked for here on all.
    Array.allPairs [| nodes.Speeds.Length / 2 .. nodes.Speeds.Length - 1 |] [| 0 .. nodes.Angles.Length - 1 |]
    |> Array.Parallel.iter (fun (speed, angle) -> inUnitSea 0 angle speed |> ignore)
    let table = SeaTable(nodes, inUnitSea)
    fun sea speed -> table.At(sea, speed) * float (sea.Height * sea.Height) * 1.0<N>

/// A wind resistance by the ship's speed V, the true wind U and its direction. It goes as (V + U)^2 when both are
/// scaled alike, so one table by V / (V + U) and the angle holds it.
let windResistance
    (plain: float<m / s> -> float<m / s> -> FromBow -> float<N>)
    : float<m / s> -> float<m / s> -> FromBow -> float<N> =
    let shares = Numerics.spaced 101 0.0<m / s> 1.0<m / s>
    let atAngle angle =
        shares |> Array.map (fun ship -> float (plain ship (1.0<m / s> - ship) (FromBow angle))) |> Curve
    let table = Numerics.spaced 181 0.0<deg> 180.0<deg> |> Array.map atAngle |> Surface
    fun speed wind from ->
        let sum = float (speed + wind)
        if wind > 0.0<m / s> then
            table.At(Direction.offBow from / 180.0<deg>, float speed / sum) * sum * sum * 1.0<N>
        else
            0.0<N>

/// By forces: calm-water and added resistance go through the propeller to the engine, which gives no more than its
/// limits allow, nor more power than `fastest` takes in calm water unless `usesAllPower`.
let byForces
    (model: PowerModel)
    (fastest: float<m / s>)
    (usesAllPower: bool)
    (added: Exposure -> float<m / s> -> float<N>)
    : Exposure -> float<m / s> -> Pace =
    let mostPower = if usesAllPower then model.Rating else calmPower model fastest
    let at (speed: float<m / s>) (resistance: float<N>) =
        PowerModel.point model speed (resistance - model.Resistance speed)
    let mostResistance (speed: float<m / s>) =
        let byPower = Drive.resistance model.Drive speed mostPower
        let excess (share: float) = (at speed (share * byPower)).Utilisation - 1.0
        if excess 1.0 <= 0.0 then byPower else Roots.between 0.0 1.0 excess * byPower
    // The propeller's equations need some way on.
    let speeds = Numerics.spaced 65 0.0<m / s> fastest |> Array.map (max (1e-3 * fastest))
    let limits = Array.map mostResistance speeds
    let most = Curve(Array.map float limits)
    let calm = Numerics.spaced 257 0.0<m / s> fastest |> Array.map (model.Resistance >> float) |> Curve
    // By speed, and by the square root of the share of the greatest resistance.
    let power =
        Array.zip speeds limits
        |> Array.map (fun (speed, limit) ->
            Numerics.spaced 49 0.0 1.0
            |> Array.map (fun root -> float (at speed (root * root * limit)).BrakePower)
            |> Curve)
        |> Surface
    fun sea ordered ->
        let isCalm = sea.Height = 0.0<m> && sea.WindSpeed = 0.0<m / s>
        let inline share (speed: float<m / s>) =
            (calm.At(speed / fastest) + (if isCalm then 0.0 else float (added sea speed))) / most.At(speed / fastest)
        let needed = share ordered
        let speed =
            if needed <= 1.0 + 1e-6 then
                ordered
            else
                crossing ordered (needed - 1.0) (fun speed -> share speed - 1.0)
        paceOf model speed (power.At(speed / fastest, sqrt (max 0.0 needed)) * 1.0<W>)

/// The speeds that a ship may be ordered to make.
type SpeedRange = { Steerage: float<m / s>; Slowest: float<m / s>; Fastest: float<m / s> }

/// From 5 knots, or 0.4 of the top speed if that is less, to what the engine gives in calm water. The weather
/// may slow her to 1 knot, unless a least speed is given.
let speedRange (model: PowerModel) (slowest: float<m / s> option) (fastest: float<m / s> option) : Outcome<SpeedRange> =
    outcome {
        let knots (speed: float<m / s>) = Check.text (Units.toKnots speed)
        do! Check.optional (Units.toKnots >> Check.between "--speed (knots)" 0.5 100.0) fastest
        let! top =
            PowerModel.fastest model (fun _ -> 0.0<N>)
            |> Option.map _.Speed
            |> Check.givenOr (fun () ->
                Outcome.noSolution "The engine cannot drive this ship. Check engine.mcr_kw and the propeller.")
        let asked = defaultArg fastest top
        if asked > 1.001 * top then
            do!
                Outcome.notice
                    "engine-limit"
                    $"The engine gives {knots top} kn in calm water, so that is used and not {knots asked} kn."
        let high = min asked top
        let low = defaultArg slowest (min (Units.ofKnots 5.0) (0.4 * high))
        do! Check.between "--min-speed (knots)" 0.1 (Units.toKnots high) (Units.toKnots low)
        return
            {
                Steerage = defaultArg slowest (min low (Units.ofKnots 1.0))
                Slowest = low
                Fastest = high
            }
    }
