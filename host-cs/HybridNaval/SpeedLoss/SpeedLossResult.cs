namespace HybridNaval;

/// <summary>A method's speed with the weather from one side.</summary>
/// <param name="FromBowDegrees">Where the waves come from, clockwise from the bow.</param>
/// <param name="SpeedKnots">Null where the method gives no result.</param>
public sealed record PolarSpeed(double FromBowDegrees, double? SpeedKnots);

/// <summary>One method's answer. A value is null where the method gives none.</summary>
public sealed record MethodSpeed
{
    /// <summary>One of <see cref="SpeedLoss.Methods"/>.</summary>
    public required string Method { get; init; }

    /// <summary>Never below zero. An added-resistance method holds the power at a constant propulsive efficiency.</summary>
    public required double? SpeedKnots { get; init; }

    /// <summary>Of the calm-water speed, as the formula gives it, so that it may pass 100.</summary>
    public required double? LossPercent { get; init; }

    /// <summary>Of the waves alone, at the calm-water speed.</summary>
    public required double? AddedResistanceNewtons { get; init; }

    /// <summary>At the same brake power through the propeller's curves, or at an engine limit if that comes first.</summary>
    public required double? SpeedWithPropellerKnots { get; init; }

    /// <summary>The limit that holds that speed down, if any.</summary>
    public required EngineLimit? Limit { get; init; }

    /// <summary>Whether the ship and the sea are within the method's range.</summary>
    public required bool InRange { get; init; }

    /// <summary>Why there is no result, or else what is out of range.</summary>
    public required IReadOnlyList<string> Remarks { get; init; }

    /// <summary>The speed as the same wind and waves go round the ship.</summary>
    public required IReadOnlyList<PolarSpeed> Polar { get; init; }
}

/// <summary>A ship's speed in one sea, by each method.</summary>
public sealed record SpeedLossResult
{
    /// <summary>The ship that was analysed.</summary>
    public required Ship Ship { get; init; }

    /// <summary>The methods, in the order asked for.</summary>
    public required IReadOnlyList<MethodSpeed> Methods { get; init; }

    /// <summary>The speed in calm water at the same setting.</summary>
    public required double CalmSpeedKnots { get; init; }

    /// <summary>Significant wave height.</summary>
    public required double HsMetres { get; init; }

    /// <summary>Of the spectrum's highest point.</summary>
    public required double PeakPeriodSeconds { get; init; }

    /// <summary>Where the waves come from, clockwise from the bow.</summary>
    public required double WavesFromBowDegrees { get; init; }

    /// <summary>At 10 m; null where the wind is left out.</summary>
    public required double? WindKnots { get; init; }

    /// <summary>The force that Aertssen's and Kwon's methods use.</summary>
    public required int Beaufort { get; init; }

    /// <summary>At the calm-water speed.</summary>
    public required double? CalmResistanceNewtons { get; init; }

    /// <summary>Above that of still air, at the calm-water speed.</summary>
    public required double? WindResistanceNewtons { get; init; }

    /// <summary>The IMO's fw, which is for its own representative sea; null for a ship that it does not cover.</summary>
    public required double? WeatherFactor { get; init; }

    /// <summary>What was estimated, and what is out of range.</summary>
    public required IReadOnlyList<Notice> Notices { get; init; }
}
