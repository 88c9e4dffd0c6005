namespace HybridNaval;

/// <summary>A ship's motions in waves. The lists that were not asked for are empty.</summary>
public sealed record MotionResult
{
    /// <summary>The ship that was analysed.</summary>
    public required Ship Ship { get; init; }

    /// <summary>What was asked for.</summary>
    public required MotionOptions Options { get; init; }

    /// <summary>The regular waves' amplitude, at which the viscous roll damping was found.</summary>
    public required double WaveAmplitudeMetres { get; init; }

    /// <summary>The centre of gravity, at which the motions are given.</summary>
    public required ShipPoint CentreOfGravity { get; init; }

    /// <summary>At rest, free to sway and yaw. Null when KG is unknown or GM is not positive: there is then no sway, roll or yaw.</summary>
    public required double? RollPeriodSeconds { get; init; }

    /// <summary>The responses to regular waves, by speed, direction and frequency.</summary>
    public required IReadOnlyList<WaveResponse> Responses { get; init; }

    /// <summary>The responses in the irregular sea, by speed and direction.</summary>
    public IReadOnlyList<SeaResponse> InSea { get; init; } = [];

    /// <summary>The limiting wave heights, by speed and direction.</summary>
    public IReadOnlyList<LimitingSea> Limits { get; init; } = [];

    /// <summary>The ship's coefficients and forces, in the order of <see cref="Responses"/>.</summary>
    public IReadOnlyList<ShipCoefficients> Coefficients { get; init; } = [];

    /// <summary>The sections' coefficients when they oscillate at each of the frequencies.</summary>
    public IReadOnlyList<SectionCoefficients> Sections { get; init; } = [];

    /// <summary>What to know about the result.</summary>
    public required IReadOnlyList<Notice> Notices { get; init; }
}
