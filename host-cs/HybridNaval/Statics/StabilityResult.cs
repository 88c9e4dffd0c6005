namespace HybridNaval;

/// <summary>The righting lever at one heel.</summary>
/// <param name="HeelDegrees">Starboard down.</param>
/// <param name="GzMetres">At free trim, corrected for free surfaces.</param>
/// <param name="TrimDegrees">Bow down.</param>
public sealed record RightingLever(double HeelDegrees, double GzMetres, double TrimDegrees);

/// <summary>One point of the cross curves: GZ = KN - KG sin(heel).</summary>
/// <param name="DisplacementTonnes">The displacement.</param>
/// <param name="HeelDegrees">The heel.</param>
/// <param name="KnMetres">The lever about the baseline, at free trim from an even keel.</param>
public sealed record CrossCurvePoint(double DisplacementTonnes, double HeelDegrees, double KnMetres);

/// <summary>One quantity beside its limit.</summary>
/// <param name="Name">Its key, such as <c>area_ratio</c>.</param>
/// <param name="Description">What it measures.</param>
/// <param name="Unit">The unit of the value and the limit.</param>
/// <param name="Value">What the ship has; null, which fails, where it has no such value.</param>
/// <param name="Limit">What it is held to.</param>
/// <param name="IsUpperLimit">Whether the limit is the most that is allowed, and not the least.</param>
/// <param name="Passes">Whether the value is within the limit.</param>
public sealed record StabilityCheck(string Name, string Description, string Unit, double? Value, double Limit, bool IsUpperLimit, bool Passes);

/// <summary>A ship's intact stability.</summary>
public sealed record StabilityResult
{
    /// <summary>The ship that was analysed.</summary>
    public required Ship Ship { get; init; }

    /// <summary>Its mass.</summary>
    public required double DisplacementTonnes { get; init; }

    /// <summary>Height of G above the baseline.</summary>
    public required double KgMetres { get; init; }

    /// <summary>x of G in the hull's axes.</summary>
    public required double LcgMetres { get; init; }

    /// <summary>Metacentric height, corrected for free surfaces. It may be negative.</summary>
    public required double GmMetres { get; init; }

    /// <summary>The virtual rise of G that slack tanks cause.</summary>
    public required double FreeSurfaceCorrectionMetres { get; init; }

    /// <summary>The levers at the heels asked for. Like all below, it is empty for a hull that ends at the waterline.</summary>
    public IReadOnlyList<RightingLever> Gz { get; init; } = [];

    /// <summary>The levers at every degree to 90, on which the criteria are judged.</summary>
    public IReadOnlyList<RightingLever> Curve { get; init; } = [];

    /// <summary>Where a ship with negative GM comes to rest; null if it is stable upright or never rests.</summary>
    public double? LollAngleDegrees { get; init; }

    /// <summary>Where GZ falls to zero; null if it is never positive, or still so at 90 degrees.</summary>
    public double? VanishingAngleDegrees { get; init; }

    /// <summary>c1, c3, c5 and c7 in GZ = c1 heel + c3 heel^3 + ..., with heel in radians, fitted to 60 degrees.</summary>
    public IReadOnlyList<double> PolynomialMetres { get; init; } = [];

    /// <summary>The polynomial's largest distance from the curve.</summary>
    public double? PolynomialErrorMetres { get; init; }

    /// <summary>The cross curves.</summary>
    public IReadOnlyList<CrossCurvePoint> CrossCurves { get; init; } = [];

    /// <summary>The IS Code's general criteria, with the higher GM for a fishing vessel.</summary>
    public IReadOnlyList<StabilityCheck> Checks { get; init; } = [];

    /// <summary>Whether every criterion is met; null where there is no GZ curve.</summary>
    public bool? Passes => Checks.Count == 0 ? null : Checks.All(criterion => criterion.Passes);

    /// <summary>What to know about the result.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];
}
