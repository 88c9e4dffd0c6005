namespace HybridNaval;

/// <summary>A place on board, in the hull's axes.</summary>
/// <param name="XMetres">Forward.</param>
/// <param name="YMetres">To port.</param>
/// <param name="ZMetres">Above the baseline.</param>
public sealed record ShipPoint(double XMetres, double YMetres, double ZMetres)
{
    internal static ShipPoint Of(Core.Point point) => new(point.X, point.Y, point.Z);

    internal Core.Point ToCore() => new(XMetres, YMetres, ZMetres);
}

/// <summary>How finely strip theory divides the hull, and which of its terms it keeps.</summary>
public sealed record StripTheory
{
    private static readonly Core.Strips.Options Usual = Core.Strips.Options.Default;

    /// <summary>Sections along the hull, 5 to 401; 41 by default.</summary>
    public int Stations { get; init; } = Usual.Stations;

    /// <summary>Panels on one side of a section, 6 to 100; 20 by default.</summary>
    public int Panels { get; init; } = Usual.Panels;

    /// <summary>Whether the flow leaves the stern at speed, which adds the theory's end terms.</summary>
    public bool TransomTerms { get; init; } = Usual.Transom;

    /// <summary>Whether the wave's fore-and-aft force and its pitch moment count. Classical strip theory has neither.</summary>
    public bool SurgeTerms { get; init; } = Usual.Surge;

    /// <summary>Whether Ikeda's viscous damping is added to the wave damping of roll.</summary>
    public bool ViscousRollDamping { get; init; } = true;

    internal Core.Strips.Options ToCore() => new(Stations, Panels, Usual.FrequencyRatio, TransomTerms, SurgeTerms);
}

/// <summary>What to compute of a ship's motions. The responses to regular waves always come.</summary>
public sealed record MotionOptions
{
    /// <summary>By default the service speed, or else rest. The limiting heights then add rest and half speed.</summary>
    public IReadOnlyList<double>? SpeedsKnots { get; init; }

    /// <summary>Where the waves come from, clockwise from the bow: by default every 45 degrees, and 15 for the limiting heights.</summary>
    public IReadOnlyList<double>? WavesFromDegrees { get; init; }

    /// <summary>The regular waves' own frequencies; by default those that move the ship.</summary>
    public IReadOnlyList<double>? WaveFrequenciesRadiansPerSecond { get; init; }

    /// <summary>The regular waves' amplitude, on which only the viscous roll damping depends; Lpp / 200 by default.</summary>
    public double? WaveAmplitudeMetres { get; init; }

    /// <summary>Places at which to give motion, acceleration and relative motion as well.</summary>
    public IReadOnlyList<ShipPoint> Points { get; init; } = [];

    /// <summary>An irregular sea in which to give statistics and judge the limits.</summary>
    public SeaState? Sea { get; init; }

    /// <summary>
    /// The form of all the seas. By default it is the two-parameter spectrum: long-crested, or spread as cos² when limiting
    /// heights are sought, since a long-crested head or following sea would never roll the ship.
    /// </summary>
    public SpectrumShape? Spectrum { get; init; }

    /// <summary>The time over which the probable maxima are taken.</summary>
    public double DurationHours { get; init; } = 3;

    /// <summary>Whether to find the limiting wave heights: at the period of <see cref="Sea"/>, or else at the worst period.</summary>
    public bool LimitingHeights { get; init; }

    /// <summary>The seas over which to give the operability. It brings the limiting heights with it.</summary>
    public ScatterTable? Scatter { get; init; }

    /// <summary>Whether to give the added mass, damping and exciting forces of the ship and its sections.</summary>
    public bool Coefficients { get; init; }

    /// <summary>The method's resolution and terms.</summary>
    public StripTheory Theory { get; init; } = new();

    internal bool SeeksLimits => LimitingHeights || Scatter is not null;

    internal SpectrumShape Shape => Spectrum ?? new(SpreadingPower: SeeksLimits ? 2 : null);
}
