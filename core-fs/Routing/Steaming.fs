/// A ship as the router sees her: what a speed costs in some weather, and what holds her back.
module HybridNaval.Core.Steaming

open HybridNaval.Core.WeatherSample

/// The weather as a ship meets it.
[<Struct>]
type Exposure =
    {
        /// Significant wave height.
        Height: float<m>
        PeakPeriod: float<s>
        Waves: FromBow
        /// The true wind at 10 m.
        WindSpeed: float<m / s>
        Wind: FromBow
        Caveats: Caveats
    }

    static member Of(sample: Sample, heading: float<deg>) : Exposure =
        let waves = if sample.WaveHeight > 0.0<m> then sample.WavesFromBow heading else FromBow 0.0<deg>
        let isAligned = sample.WaveHeight > 0.0<m> && sample.Has(Caveats.WindFromWaves ||| Caveats.DirectionFromWind)
        {
            Height = sample.WaveHeight
            PeakPeriod = sample.PeakPeriod
            Waves = waves
            WindSpeed = sample.WindSpeed
            Wind =
                if not (sample.WindSpeed > 0.0<m / s>) then FromBow 0.0<deg>
                elif isAligned then waves
                else sample.WindFromBow heading
            Caveats = sample.Caveats
        }

/// A steady speed through the water, and what it takes.
[<Struct>]
type Pace = { Speed: float<m / s>; Power: float<W>; FuelRate: float<kg / s> }

/// The name of what a ship must not do, such as slam too often, if she does it in this weather at this speed through
/// the water. It need not be monotonic in the speed.
type Limit = Exposure -> float<m / s> -> string voption

[<NoEquality; NoComparison>]
type ShipModel =
    {
        /// To be slowed below this by the weather is a breach.
        Steerage: float<m / s>
        /// The range of speeds through the water that may be ordered.
        Slowest: float<m / s>
        Fastest: float<m / s>
        /// The ordered speed, or the highest below it that the engine gives.
        Pace: Exposure -> float<m / s> -> Pace
        Limits: Limit[]
    }

/// A ship that burns c V^3 in any weather, with c in tonnes an hour per knot cubed.
let cubic (c: float) (slowest: float<m / s>) (fastest: float<m / s>) : ShipModel =
    let rate = Units.ofTonnes c / 3600.0<s> / pown (float (Units.ofKnots 1.0)) 3
    {
        Steerage = slowest
        Slowest = slowest
        Fastest = fastest
        Pace = fun _ v -> { Speed = v; Power = 0.0<W>; FuelRate = rate * float (v * v * v) }
        Limits = [||]
    }

/// What a ship does with an order.
[<Struct>]
type internal Reaction =
    {
        Pace: Pace
        /// What keeps her below the ordered speed, or what she breaks.
        HeldBy: string voption
        /// No speed in her range keeps the limits. She sails on as ordered.
        IsBreach: bool
    }

let private broken (limits: Limit[]) (exposure: Exposure) (speed: float<m / s>) : string voption =
    let mutable i, name = 0, ValueNone
    while i < limits.Length && name.IsNone do
        name <- limits[i] exposure speed
        i <- i + 1
    name

/// The highest speed below a forbidden one that keeps the limits, and the limit just above it. It steps down by a
/// twentieth of the range, since resonance forbids bands of speed, and then halves the last step five times.
let private slowed (ship: ShipModel) (exposure: Exposure) (forbidden: float<m / s>) (cause: string voption) =
    let stride = (ship.Fastest - ship.Slowest) / 20.0
    let mutable high, low, cause, isAllowed = forbidden, forbidden, cause, false
    while not isAllowed && high > ship.Slowest do
        low <- max ship.Slowest (high - stride)
        match broken ship.Limits exposure low with
        | ValueNone -> isAllowed <- true
        | name ->
            high <- low
            cause <- name
    if isAllowed then
        for _ in 1..5 do
            let middle = (low + high) / 2.0
            if (broken ship.Limits exposure middle).IsNone then low <- middle else high <- middle
    struct ((if isAllowed then ValueSome low else ValueNone), cause)

/// Steps 1 to 4 of the leg's fuel: power for the ordered speed, less speed until the engine and every limit allow it.
let internal respond (ship: ShipModel) (exposure: Exposure) (ordered: float<m / s>) : Reaction =
    let wanted = max ship.Slowest (min ship.Fastest ordered)
    let pace = ship.Pace exposure wanted
    if pace.Speed < ship.Steerage then
        { Pace = pace; HeldBy = ValueSome "least-speed"; IsBreach = true }
    else
        match broken ship.Limits exposure pace.Speed with
        | ValueNone ->
            let heldBy = if pace.Speed < 0.999 * wanted then ValueSome "engine" else ValueNone
            { Pace = pace; HeldBy = heldBy; IsBreach = false }
        | cause ->
            match slowed ship exposure pace.Speed cause with
            | ValueSome speed, cause -> { Pace = ship.Pace exposure speed; HeldBy = cause; IsBreach = false }
            | ValueNone, cause -> { Pace = pace; HeldBy = cause; IsBreach = true }
