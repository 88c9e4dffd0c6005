using HybridNaval.Core;
using Caveats = HybridNaval.Core.WeatherSample.Caveats;
using Quantity = HybridNaval.Core.WeatherField.Quantity;

namespace HybridNaval;

/// <summary>The periods that forecasts give.</summary>
public enum ForecastPeriod
{
    /// <summary>Of the spectrum's peak.</summary>
    Peak,

    /// <summary>2π m₋₁ / m₀, which ECMWF calls the mean wave period.</summary>
    Energy,

    /// <summary>2π m₀ / m₁.</summary>
    Mean,

    /// <summary>2π √(m₀ / m₂).</summary>
    ZeroCrossing,
}

/// <summary>The weather at one place and time. Null is not known.</summary>
public sealed record WeatherConditions
{
    private const Caveats Elsewhere = Caveats.OutsideArea | Caveats.OutsideTime;

    /// <summary>The significant wave height.</summary>
    public double? HsMetres { get; init; }

    /// <summary>Where the waves come from, clockwise from north.</summary>
    public double? WavesFromDegrees { get; init; }

    /// <summary>The wave period.</summary>
    public double? PeriodSeconds { get; init; }

    /// <summary>Which period that is.</summary>
    public ForecastPeriod PeriodKind { get; init; }

    /// <summary>How fast the air moves eastwards.</summary>
    public double? WindEastMetresPerSecond { get; init; }

    /// <summary>How fast the air moves northwards.</summary>
    public double? WindNorthMetresPerSecond { get; init; }

    /// <summary>The height of that wind above the sea.</summary>
    public double WindHeightMetres { get; init; } = 10;

    /// <summary>How fast the water moves eastwards.</summary>
    public double? CurrentEastMetresPerSecond { get; init; }

    /// <summary>How fast the water moves northwards.</summary>
    public double? CurrentNorthMetresPerSecond { get; init; }

    /// <summary>Values borrowed from nearby, and what a voyage would assume for those that are null.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>The speed of the wind.</summary>
    public double? WindKnots => Knots(WindEastMetresPerSecond, WindNorthMetresPerSecond);

    /// <summary>Where the wind comes from, clockwise from north.</summary>
    public double? WindFromDegrees => Compass(-WindEastMetresPerSecond, -WindNorthMetresPerSecond);

    /// <summary>The speed of the current.</summary>
    public double? CurrentKnots => Knots(CurrentEastMetresPerSecond, CurrentNorthMetresPerSecond);

    /// <summary>Where the current sets to, clockwise from north.</summary>
    public double? CurrentToDegrees => Compass(CurrentEastMetresPerSecond, CurrentNorthMetresPerSecond);

    /// <summary>The same weather with a wind of this speed, from this compass direction.</summary>
    public WeatherConditions WithWind(double knots, double fromDegrees)
    {
        var wind = WeatherSample.Sample.Calm.WithWind(Units.ofKnots(knots), fromDegrees);
        return this with { WindEastMetresPerSecond = wind.WindEast, WindNorthMetresPerSecond = wind.WindNorth };
    }

    /// <summary>What a forecast gives, or null if all of it is elsewhere or at other times.</summary>
    internal static WeatherConditions? Of(Weather.Forecast model, GeoPosition position, DateTimeOffset moment)
    {
        var (at, time) = (position.ToCore(), Weather.timeOf(moment));
        if (model.IsCalm)
        {
            return new()
            {
                HsMetres = 0,
                WindEastMetresPerSecond = 0,
                WindNorthMetresPerSecond = 0,
                CurrentEastMetresPerSecond = 0,
                CurrentNorthMetresPerSecond = 0,
            };
        }

        var all = Enum.GetValues<Quantity>().Select(quantity => model.Given(quantity, at, time)?.Value).ToList();
        Weather.Given? Known(Quantity quantity) => all[(int)quantity] is { } given && (given.Lacks & ~Caveats.NearestSea) == 0 ? given : null;

        var present = all.OfType<Weather.Given>().ToList();
        if (present.TrueForAll(given => (given.Lacks & Elsewhere) != 0))
        {
            return null;
        }

        var notices = new NoticeList();
        var lacks = present.Aggregate(Caveats.None, (sum, given) => sum | given.Lacks);
        notices.Add(WeatherSample.notices((lacks | model.At(at, time).Caveats) & ~Elsewhere));
        if ((lacks & Elsewhere) != 0)
        {
            notices.Add("outside-forecast", "Some of the files do not cover this position and time, so their values are left out.");
        }

        var kind = Enum.GetValues<ForecastPeriod>().FirstOrDefault(period => Known(QuantityOf(period)) is not null);
        return new()
        {
            HsMetres = Known(Quantity.WaveHeight)?.First,
            WavesFromDegrees = Compass(Known(Quantity.WaveDirection)?.First, Known(Quantity.WaveDirection)?.Second),
            PeriodSeconds = Known(QuantityOf(kind))?.First,
            PeriodKind = kind,
            WindEastMetresPerSecond = Known(Quantity.Wind)?.First,
            WindNorthMetresPerSecond = Known(Quantity.Wind)?.Second,
            CurrentEastMetresPerSecond = Known(Quantity.Current)?.First,
            CurrentNorthMetresPerSecond = Known(Quantity.Current)?.Second,
            Notices = notices.ToList(),
        };
    }

    internal WeatherSample.Sample ToCore()
    {
        var (east, north) = WavesFromDegrees is { } from ? Angle.sinCos(from) : (0, 0);
        var toTenMetres = WeatherField.toTenMetres(WindHeightMetres);
        return new(
            HsMetres ?? 0,
            east,
            north,
            PeriodSeconds ?? 0,
            QuantityOf(PeriodKind),
            toTenMetres * Units.ofKnots(WindKnots ?? 0),
            toTenMetres * (WindEastMetresPerSecond ?? 0),
            toTenMetres * (WindNorthMetresPerSecond ?? 0),
            CurrentEastMetresPerSecond ?? 0,
            CurrentNorthMetresPerSecond ?? 0,
            Caveats.None
        );
    }

    private static Quantity QuantityOf(ForecastPeriod period) => Quantity.PeakPeriod + (int)period;

    private static double? Knots(double? east, double? north) => (east, north) is ({ } x, { } y) ? Units.toKnots(double.Hypot(x, y)) : null;

    private static double? Compass(double? east, double? north) => (east, north) is ({ } x, { } y) && (x != 0 || y != 0) ? Geodesy.courseOf(x, y) : null;
}
