namespace HybridNaval;

/// <summary>The weather in which tugs must hold a ship. Directions are where it comes from, clockwise from north, and by default the starboard beam.</summary>
public sealed record TugOptions
{
    /// <summary>The ship's heading.</summary>
    public double CourseDegrees { get; init; }

    /// <summary>Mean wind speed. With no wind, current or waves given, it is 25 knots.</summary>
    public double? WindKnots { get; init; }

    /// <summary>Where the wind comes from.</summary>
    public double? WindFromDegrees { get; init; }

    /// <summary>The height above the water at which the wind is measured.</summary>
    public double WindHeightMetres { get; init; } = 10;

    /// <summary>Gust speed over mean speed.</summary>
    public double GustFactor { get; init; } = 1;

    /// <summary>Speed of the current.</summary>
    public double? CurrentKnots { get; init; }

    /// <summary>Where the current comes from. Tide tables give where it goes to.</summary>
    public double? CurrentFromDegrees { get; init; }

    /// <summary>Significant wave height.</summary>
    public double? HsMetres { get; init; }

    /// <summary>Where the waves come from.</summary>
    public double? WavesFromDegrees { get; init; }

    /// <summary>Only to check that the waves are short enough for the formula.</summary>
    public double? WavelengthMetres { get; init; }

    /// <summary>Deep water by default.</summary>
    public double? WaterDepthMetres { get; init; }
}
