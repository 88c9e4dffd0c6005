namespace HybridNaval;

/// <summary>The speed coefficient Cu of Kwon's method.</summary>
public enum KwonVariant
{
    /// <summary>The table as it is usually reprinted.</summary>
    Reprinted,

    /// <summary>With plus for the four doubtful signs at Cb 0.75 and 0.80.</summary>
    Plus,

    /// <summary>Cu = 1.</summary>
    WithoutCu,
}

/// <summary>The three head-sea formulas of Kwon's method.</summary>
public enum KwonForm
{
    /// <summary>Loaded ships other than container ships.</summary>
    Loaded,

    /// <summary>The same in ballast.</summary>
    Ballast,

    /// <summary>Container ships at normal load.</summary>
    Container,
}

/// <summary>
/// The weather and the engine setting. Directions are where things come from, clockwise from north. With no height,
/// wind or force, the sea is the IMO's representative one: Hs 3 m, a mean period of 6.7 s and a wind of 12.6 m/s.
/// </summary>
public sealed record SpeedLossOptions
{
    /// <summary>Significant wave height; by default the probable one for the wind.</summary>
    public double? HsMetres { get; init; }

    /// <summary>By default that of a fully developed sea.</summary>
    public double? PeriodSeconds { get; init; }

    /// <summary>What kind of period that is.</summary>
    public PeriodKind PeriodKind { get; init; }

    /// <summary>The form of the sea.</summary>
    public SpectrumShape Spectrum { get; init; } = SpectrumShape.TwoParameter;

    /// <summary>Where the waves come from.</summary>
    public double WavesFromDegrees { get; init; }

    /// <summary>The true mean wind. Without it or a force, the wind's resistance is left out.</summary>
    public double? WindKnots { get; init; }

    /// <summary>Where the wind was measured.</summary>
    public double WindHeightMetres { get; init; } = 10;

    /// <summary>By default that of the waves.</summary>
    public double? WindFromDegrees { get; init; }

    /// <summary>By default that of the wind, or else of the wave height.</summary>
    public int? Beaufort { get; init; }

    /// <summary>The ship's heading.</summary>
    public double CourseDegrees { get; init; }

    /// <summary>The speed in calm water; by default the service speed.</summary>
    public double? SpeedKnots { get; init; }

    /// <summary>The brake power, in place of that speed.</summary>
    public double? BrakePowerKilowatts { get; init; }

    /// <summary>Some of <see cref="SpeedLoss.Methods"/>; empty for all.</summary>
    public IReadOnlyList<string> Methods { get; init; } = [];

    /// <summary>Kwon's speed coefficient.</summary>
    public KwonVariant KwonVariant { get; init; }

    /// <summary>By default it follows from the ship's type and ballast.</summary>
    public KwonForm? KwonForm { get; init; }
}
