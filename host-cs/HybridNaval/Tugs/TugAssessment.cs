namespace HybridNaval;

/// <summary>One load on a ship, in tonnes of force. Null is what the method does not give.</summary>
/// <param name="Source">Wind, current, waves or their total.</param>
/// <param name="FromBowDegrees">Where it comes from, clockwise from the bow.</param>
/// <param name="ToStarboardTonnes">The bare lateral force.</param>
/// <param name="PracticalToStarboardTonnes">The same with Hensen's margin.</param>
/// <param name="AheadTonnes">The bare longitudinal force, which is left to the ship's engine.</param>
/// <param name="YawMomentTonneMetres">About midships; positive when the bow turns to starboard.</param>
public sealed record TugLoad(
    string Source,
    double? FromBowDegrees,
    double ToStarboardTonnes,
    double PracticalToStarboardTonnes,
    double? AheadTonnes,
    double? YawMomentTonneMetres
);

/// <summary>The mean wind at 10 m in which the tugs just hold the ship. Null where that wind has no lateral load.</summary>
/// <param name="FromBowDegrees">Where it comes from, clockwise from the bow.</param>
/// <param name="TotalKnots">For all tugs together.</param>
/// <param name="EitherTugKnots">For the first of the two tugs to run out.</param>
public sealed record WindLimit(double FromBowDegrees, double? TotalKnots, double? EitherTugKnots);

/// <summary>Whether tugs can hold a ship, and up to what wind.</summary>
public sealed record TugAssessment
{
    /// <summary>The ship that was analysed.</summary>
    public required Ship Ship { get; init; }

    /// <summary>The wind coefficients used.</summary>
    public required WindMethod WindMethod { get; init; }

    /// <summary>The current coefficients used.</summary>
    public required CurrentMethod CurrentMethod { get; init; }

    /// <summary>The basis of the required pull, the verdict and the limits.</summary>
    public required PullBasis Basis { get; init; }

    /// <summary>The bollard pull that holds the ship.</summary>
    public required double RequiredPullTonnes { get; init; }

    /// <summary>The bare loads over the tugs' efficiency.</summary>
    public required double RequiredByEfficiencyTonnes { get; init; }

    /// <summary>The sum of Hensen's practical pulls.</summary>
    public required double RequiredByMarginTonnes { get; init; }

    /// <summary>The bollard pull needed at the bow.</summary>
    public required double BowTugTonnes { get; init; }

    /// <summary>The bollard pull needed at the stern.</summary>
    public required double SternTugTonnes { get; init; }

    /// <summary>The bollard pull at hand.</summary>
    public double? PullTonnes { get; init; }

    /// <summary>False when the required pull equals or exceeds that at hand; null with no tugs.</summary>
    public bool? Go { get; init; }

    /// <summary>For the wind's direction, as a mean speed at 10 m. Null with no tugs, or with the wind dead ahead or astern.</summary>
    public double? LimitingWindKnots { get; init; }

    /// <summary>The same at the height where the wind is measured.</summary>
    public double? LimitingWindAtHeightKnots { get; init; }

    /// <summary>The mean wind at 10 m.</summary>
    public required double WindKnots { get; init; }

    /// <summary>The windage from the side.</summary>
    public required double LateralAreaSquareMetres { get; init; }

    /// <summary>The windage from ahead.</summary>
    public required double FrontalAreaSquareMetres { get; init; }

    /// <summary>About the waterline; only Blendermann's method gives it.</summary>
    public double? WindHeelingMomentTonneMetres { get; init; }

    /// <summary>Wind, current, waves and their total.</summary>
    public required IReadOnlyList<TugLoad> Loads { get; init; }

    /// <summary>For every 5 degrees from the bow, with the current and waves held.</summary>
    public required IReadOnlyList<WindLimit> Limits { get; init; }

    /// <summary>The pull for which the limits hold: that at hand, or else the next round figure above the required one.</summary>
    public double? LimitsPullTonnes { get; init; }

    /// <summary>What was estimated or is out of range.</summary>
    public required IReadOnlyList<Notice> Notices { get; init; }
}
