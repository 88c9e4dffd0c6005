namespace HybridNaval;

/// <summary>What a seakeeping limit applies to.</summary>
public enum SeakeepingCriterion
{
    /// <summary>RMS vertical acceleration at the forward perpendicular, as a share of g.</summary>
    BowAcceleration,

    /// <summary>RMS vertical acceleration at the bridge, as a share of g.</summary>
    BridgeVertical,

    /// <summary>RMS lateral acceleration at the bridge, as a share of g.</summary>
    BridgeLateral,

    /// <summary>RMS roll, in degrees.</summary>
    Roll,

    /// <summary>The probability of a slam in a cycle.</summary>
    Slamming,

    /// <summary>The probability of water on deck in a cycle.</summary>
    DeckWetness,

    /// <summary>The probability that the propeller emerges in a cycle.</summary>
    PropellerEmergence,
}

/// <summary>A response beside its limit, both in the criterion's unit.</summary>
/// <param name="Criterion">What is limited.</param>
/// <param name="Value">The response.</param>
/// <param name="Limit">The most that is allowed.</param>
/// <param name="Passes">Whether the response is within it.</param>
public sealed record SeakeepingCheck(SeakeepingCriterion Criterion, double Value, double Limit, bool Passes);

/// <summary>A random response, in the unit that its property names.</summary>
/// <param name="Rms">Its root mean square. The significant amplitude is twice this.</param>
/// <param name="ProbableMaximum">The most probable largest amplitude in the options' duration.</param>
public sealed record RandomResponse(double Rms, double ProbableMaximum);

/// <summary>How often something happens.</summary>
/// <param name="Probability">In one cycle of the motion relative to the sea.</param>
/// <param name="PerHour">The mean number in an hour.</param>
public sealed record EventRate(double Probability, double PerHour);

/// <summary>The response at a place on board in an irregular sea.</summary>
/// <param name="Point">The place.</param>
/// <param name="UpMetres">Its vertical motion.</param>
/// <param name="RelativeMetres">Its rise less that of the undisturbed sea there.</param>
/// <param name="VerticalG">Its vertical acceleration, as a share of g.</param>
/// <param name="LateralG">Its acceleration along the deck, as a share of g.</param>
/// <param name="SeasicknessPercent">Of unaccustomed people there, within two hours.</param>
public sealed record PointInSea(
    ShipPoint Point,
    RandomResponse UpMetres,
    RandomResponse RelativeMetres,
    RandomResponse VerticalG,
    RandomResponse? LateralG,
    double SeasicknessPercent
);

/// <summary>The highest sea in which a ship stays within its limits, at one speed and direction.</summary>
/// <param name="SpeedKnots">Through the water.</param>
/// <param name="WavesFromDegrees">Clockwise from the bow.</param>
/// <param name="HsMetres">The significant height at which the first limit is reached.</param>
/// <param name="PeakPeriodSeconds">That sea's peak period.</param>
/// <param name="Criterion">The limit reached; null when none is, up to the highest sea considered.</param>
/// <param name="OperabilityPercent">The share of the scatter table's seas that are within the limits.</param>
public sealed record LimitingSea(
    double SpeedKnots,
    double WavesFromDegrees,
    double HsMetres,
    double PeakPeriodSeconds,
    SeakeepingCriterion? Criterion,
    double? OperabilityPercent
);

/// <summary>What an irregular sea does to a ship at one speed and direction.</summary>
public sealed record SeaResponse
{
    /// <summary>Through the water.</summary>
    public required double SpeedKnots { get; init; }

    /// <summary>The sea's main direction, clockwise from the bow.</summary>
    public required double WavesFromDegrees { get; init; }

    /// <summary>Like sway and yaw, it leaves out the waves that all but keep pace with the ship.</summary>
    public required RandomResponse SurgeMetres { get; init; }

    /// <summary>Of the centre of gravity.</summary>
    public required RandomResponse? SwayMetres { get; init; }

    /// <summary>Of the centre of gravity.</summary>
    public required RandomResponse HeaveMetres { get; init; }

    /// <summary>Linear roll, which holds no parametric roll.</summary>
    public required RandomResponse? RollDegrees { get; init; }

    /// <summary>About the centre of gravity.</summary>
    public required RandomResponse PitchDegrees { get; init; }

    /// <summary>With no helm.</summary>
    public required RandomResponse? YawDegrees { get; init; }

    /// <summary>At the deck edge over the forward perpendicular.</summary>
    public required PointInSea Bow { get; init; }

    /// <summary>At the bridge.</summary>
    public required PointInSea Bridge { get; init; }

    /// <summary>At each of the options' points.</summary>
    public required IReadOnlyList<PointInSea> Points { get; init; }

    /// <summary>Of the bottom, a tenth of the length abaft the bow.</summary>
    public required EventRate Slamming { get; init; }

    /// <summary>At the bow; null for a hull that ends at the waterline.</summary>
    public required EventRate? DeckWetness { get; init; }

    /// <summary>Of a quarter of its diameter.</summary>
    public required EventRate PropellerEmergence { get; init; }

    /// <summary>The mean.</summary>
    public required double AddedResistanceNewtons { get; init; }

    /// <summary>Each limit whose response is known.</summary>
    public required IReadOnlyList<SeakeepingCheck> Checks { get; init; }
}
