namespace HybridNaval;

/// <summary>What to do where or when the forecast says nothing.</summary>
public enum BeyondForecast
{
    /// <summary>Refuse the voyage.</summary>
    Stop,

    /// <summary>Hold the nearest field in time, and take the sea outside the forecast's area as calm.</summary>
    Hold,

    /// <summary>Take the sea as calm.</summary>
    Calm,
}

/// <summary>A made-up circular storm, for trying the router with no forecast.</summary>
/// <param name="Centre">Where it is at the departure.</param>
public sealed record Storm(GeoPosition Centre)
{
    /// <summary>The significant wave height at its centre.</summary>
    public double HsMetres { get; init; } = 10;

    /// <summary>The distance at which the waves have fallen to 37 % of that.</summary>
    public double RadiusNauticalMiles { get; init; } = 250;

    /// <summary>Where it goes, clockwise from north.</summary>
    public double CourseDegrees { get; init; } = 90;

    /// <summary>How fast it goes.</summary>
    public double SpeedKnots { get; init; }
}

/// <summary>The limits of a voyage, besides the engine's and those of the ship's own [seakeeping] table.</summary>
public sealed record VoyageLimits
{
    /// <summary>The highest significant wave height that may be met. By default only the ship's responses limit it.</summary>
    public double? HsMetres { get; init; }

    /// <summary>The most that may be seasick at the bridge within two hours. By default 10 for passenger ships and ferries, and no limit for others.</summary>
    public double? SeasicknessPercent { get; init; }

    /// <summary>For MSC.1/Circ.1228: how near to resonance is dangerous, as a share of the roll period.</summary>
    public double ResonanceBand { get; init; } = Core.DangerZones.Settings.Default.Band;

    /// <summary>For MSC.1/Circ.1228: lower waves close nothing.</summary>
    public double DangerousHsMetres { get; init; } = Core.DangerZones.Settings.Default.LeastHeight;

    /// <summary>The ship's own polar, in place of the circular's rule on the roll period.</summary>
    public RollPolar? RollPolar { get; init; }

    /// <summary>The highest probability in <see cref="RollPolar"/> that may be met.</summary>
    public double RollRiskPercent { get; init; } = 5;
}

/// <summary>When and how a voyage is sailed. With an arrival it takes least fuel, and without one least time.</summary>
public sealed record VoyageOptions
{
    /// <summary>By default the given route's first time, or else the forecast's, or else the present minute.</summary>
    public DateTimeOffset? Departure { get; init; }

    /// <summary>The latest arrival.</summary>
    public DateTimeOffset? Arrival { get; init; }

    /// <summary>Whether the ship must arrive at that time, and not before.</summary>
    public bool ArriveExactly { get; init; }

    /// <summary>The highest engine setting, as the speed that it gives in calm water. By default the service speed for least time, and otherwise all that the engine gives.</summary>
    public double? SpeedKnots { get; init; }

    /// <summary>The least speed through the water. By default 5 knots, or 0.4 of the top speed if that is less, and the weather may then slow the ship to 1 knot.</summary>
    public double? LeastSpeedKnots { get; init; }

    /// <summary>The weather. Give this, <see cref="WeatherFiles"/> or <see cref="Storm"/>; with none the sea is calm.</summary>
    public Forecast? Forecast { get; init; }

    /// <summary>NetCDF and GRIB files, of which only the voyage's area and times are read.</summary>
    public IReadOnlyList<string> WeatherFiles { get; init; } = [];

    /// <summary>A synthetic storm.</summary>
    public Storm? Storm { get; init; }

    /// <summary>What to do where or when the forecast says nothing.</summary>
    public BeyondForecast BeyondForecast { get; init; }

    /// <summary>How the weather slows the ship: one of <see cref="SpeedLoss.Methods"/>.</summary>
    public string Model { get; init; } = "strip-theory";

    /// <summary>The limits on motions and the dangerous zones, or null for none. The engine's limits always hold.</summary>
    public VoyageLimits? Limits { get; init; } = new();

    /// <summary>The water that may be used.</summary>
    public Waters Waters { get; init; } = new();

    /// <summary>The longest step of the integration, at top speed. By default 1/250 of the voyage, and 10 nm at most.</summary>
    public double? StepMinutes { get; init; }
}
