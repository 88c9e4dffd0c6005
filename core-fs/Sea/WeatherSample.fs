/// The weather at one place and time, and what stands in for the parts that a forecast lacks.
module HybridNaval.Core.WeatherSample

open System
open HybridNaval.Core.WeatherField

/// Where a sample is not simply the forecast's own value.
[<Flags>]
type Caveats =
    | None = 0
    /// The cell has no data, so the nearest sea value within reach is used.
    | NearestSea = 1
    /// Inside the forecast's area, but with no data within reach. The weather is unknown, and its numbers are 0.
    | NoData = 2
    /// Outside the forecast's area. The weather is unknown, and its numbers are 0.
    | OutsideArea = 4
    /// Before, after or in a gap between the forecast's times. The numbers are those of the nearest time.
    | OutsideTime = 8
    /// The current has no data here, though wind or waves have: it is taken as 0.
    | NoCurrent = 16
    /// The wave height is estimated from the wind.
    | HeightFromWind = 32
    /// The waves are taken to come from where the wind does.
    | DirectionFromWind = 64
    /// Neither waves nor wind have a direction, so both are taken to come from ahead.
    | NoDirection = 128
    /// The period is estimated from the height.
    | PeriodFromHeight = 256
    /// The wind is estimated from the waves.
    | WindFromWaves = 512

/// How the parts that a forecast lacks are estimated.
type Fallbacks =
    {
        /// Rising wind speeds at 10 m, one for each of `WaveHeights`.
        WindSpeeds: float<m / s>[]
        /// The rising wave heights that go with those winds. Either is estimated from the other, up to the last.
        WaveHeights: float<m>[]
        /// Tp / sqrt(Hs), in seconds and metres.
        PeriodFactor: float
        /// Whether a forecast of waves alone gets a wind. Otherwise the air is still.
        WindFromWaves: bool
        /// Whether a forecast of wind alone gets waves. Otherwise the sea is flat.
        WavesFromWind: bool
    }

    /// The probable open-sea heights of the WMO Beaufort scale at V = 0.836 B^1.5, and the period of a fully developed
    /// sea (Pierson and Moskowitz 1964: Hs = 0.21 U^2 / g and wp = 0.877 g / U, so Tp = 5.0 sqrt(Hs)).
    static member Default: Fallbacks =
        {
            WindSpeeds = [| for force in Beaufort.scale -> Beaufort.wind (float force.Number) |]
            WaveHeights = [| for force in Beaufort.scale -> force.ProbableHeight |]
            PeriodFactor = 5.0
            WindFromWaves = true
            WavesFromWind = true
        }

/// The energy, mean and zero-crossing periods over the peak period, for the two-parameter spectrum.
let private ratios =
    let ratio = Spectrum.periodRatio Spectrum.Shape.TwoParameter
    [|
        MathNet.Numerics.SpecialFunctions.Gamma 1.25 / 1.25 ** 0.25
        ratio Spectrum.PeriodKind.Mean
        ratio Spectrum.PeriodKind.ZeroCrossing
    |]

/// The weather at one place and time. Every number is finite. Angles are worked out only when asked for.
[<Struct>]
type Sample =
    {
        /// Significant height.
        WaveHeight: float<m>
        /// East part of the unit vector towards where the waves come from. Both parts are 0 with no direction.
        WavesFromEast: float
        WavesFromNorth: float
        /// The period as the forecast gives it.
        Period: float<s>
        /// Which of the four periods that is.
        PeriodKind: Quantity
        /// At 10 m. It is given even where the wind has no direction, and so no parts.
        WindSpeed: float<m / s>
        /// Where the air goes.
        WindEast: float<m / s>
        WindNorth: float<m / s>
        /// Where the water goes.
        CurrentEast: float<m / s>
        CurrentNorth: float<m / s>
        Caveats: Caveats
    }

    /// No waves, wind or current. Copy it with `with` to describe other weather.
    static member Calm: Sample =
        {
            WaveHeight = 0.0<m>
            WavesFromEast = 0.0
            WavesFromNorth = 0.0
            Period = 0.0<s>
            PeriodKind = Quantity.PeakPeriod
            WindSpeed = 0.0<m / s>
            WindEast = 0.0<m / s>
            WindNorth = 0.0<m / s>
            CurrentEast = 0.0<m / s>
            CurrentNorth = 0.0<m / s>
            Caveats = Caveats.None
        }

    /// Whether any of these caveats applies.
    member sample.Has(caveats: Caveats) : bool = sample.Caveats &&& caveats <> Caveats.None

    /// False outside the forecast's area or times, and where it has no data.
    member sample.IsKnown: bool = not (sample.Has(Caveats.NoData ||| Caveats.OutsideArea ||| Caveats.OutsideTime))

    /// The period as a peak period, for the two-parameter spectrum. It is 0 in a flat calm.
    member sample.PeakPeriod: float<s> =
        if sample.PeriodKind = Quantity.PeakPeriod then
            sample.Period
        else
            sample.Period / ratios[int sample.PeriodKind - int Quantity.EnergyPeriod]

    /// The compass direction that the waves come from.
    member sample.WavesFrom: float<deg> = Geodesy.courseOf sample.WavesFromEast sample.WavesFromNorth

    /// The compass direction that the wind comes from.
    member sample.WindFrom: float<deg> = Geodesy.courseOf (0.0 - float sample.WindEast) (0.0 - float sample.WindNorth)

    /// Where a ship on a course meets the waves: ahead if they have no direction.
    member sample.WavesFromBow(course: float<deg>) : FromBow =
        if sample.Has Caveats.NoDirection then
            FromBow 0.0<deg>
        else
            Direction.fromBow course sample.WavesFrom

    /// Where a ship on a course meets the true wind: ahead if it has no direction.
    member sample.WindFromBow(course: float<deg>) : FromBow =
        if sample.Has Caveats.NoDirection then
            FromBow 0.0<deg>
        else
            Direction.fromBow course sample.WindFrom

    /// The same weather with these waves.
    member sample.WithWaves(height: float<m>, comeFrom: float<deg>, peakPeriod: float<s>) : Sample =
        let struct (east, north) = Angle.sinCos comeFrom
        let rest = sample
        { rest with
            WaveHeight = height
            WavesFromEast = east
            WavesFromNorth = north
            Period = peakPeriod
            PeriodKind = Quantity.PeakPeriod
        }

    /// The same weather with this wind.
    member sample.WithWind(speed: float<m / s>, comesFrom: float<deg>) : Sample =
        let struct (east, north) = Angle.sinCos comesFrom
        let rest = sample
        { rest with WindSpeed = speed; WindEast = -speed * east; WindNorth = -speed * north }

/// The code and sentence for each caveat that applies.
let internal notices (caveats: Caveats) : Notice list =
    [
        Caveats.NearestSea,
        "nearest-sea",
        "Where the forecast has no data, the nearest sea value within 30 nm (or 1.5 grid rows, if more) is used."
        Caveats.NoData,
        "no-data",
        "The forecast has no data here, nor within 30 nm or 1.5 grid rows: the weather is unknown."
        Caveats.OutsideArea, "outside-forecast", "This is outside the forecast's area: the weather is unknown."
        Caveats.OutsideTime, "outside-forecast", "This is outside the forecast's times: the nearest field is held."
        Caveats.NoCurrent, "no-current", "Where the forecast has no current, it is taken as 0."
        Caveats.HeightFromWind,
        "estimated",
        "The forecast has no wave height, so it is estimated from the wind (Beaufort scale, open sea, no swell)."
        Caveats.DirectionFromWind,
        "estimated",
        "Where the forecast has no wave direction, the waves are taken to come from where the wind does."
        Caveats.NoDirection,
        "estimated",
        "Where the forecast has no direction for waves or wind, both are taken from ahead."
        Caveats.PeriodFromHeight,
        "estimated",
        "Where the forecast has no wave period, that of a fully developed sea of the same height is used."
        Caveats.WindFromWaves,
        "estimated",
        "The forecast has no wind, so it is estimated from the wave height (Beaufort scale) and blows with the waves."
    ]
    |> List.filter (fun (caveat, _, _) -> caveats.HasFlag caveat)
    |> List.map (fun (_, code, message) -> { Code = code; Message = message })
