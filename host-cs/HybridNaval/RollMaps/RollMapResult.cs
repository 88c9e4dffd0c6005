namespace HybridNaval;

/// <summary>How a run of a map ended.</summary>
/// <remarks>Shard files hold these by number, so their order is fixed.</remarks>
public enum RollEnding
{
    /// <summary>The roll was steady at the end, or had died away.</summary>
    Settled,

    /// <summary>The roll was still changing.</summary>
    Unsettled,

    /// <summary>The roll passed the capsize angle.</summary>
    Capsized,

    /// <summary>Heave or pitch ran away. There is no result.</summary>
    Diverged,

    /// <summary>The wave would break, so it was not run.</summary>
    Breaking,
}

/// <summary>The two halves of a bifurcation diagram.</summary>
public enum RollBranch
{
    /// <summary>The wave's height or frequency is rising.</summary>
    Up,

    /// <summary>It is falling again.</summary>
    Down,
}

/// <summary>One run in a regular wave.</summary>
/// <param name="SpeedKnots">The ship's speed.</param>
/// <param name="WavesFromDegrees">Where the wave comes from.</param>
/// <param name="WaveFrequencyRadiansPerSecond">The wave's own frequency.</param>
/// <param name="Tuning">Encounter frequency over natural roll frequency.</param>
/// <param name="WaveAmplitudeMetres">Half the wave's height.</param>
public sealed record RollMapCell(double SpeedKnots, double WavesFromDegrees, double WaveFrequencyRadiansPerSecond, double Tuning, double WaveAmplitudeMetres)
{
    /// <summary>In a basin, the heel at the start.</summary>
    public double? StartAngleDegrees { get; init; }

    /// <summary>In a basin, the rate of roll at the start.</summary>
    public double? StartRateDegreesPerSecond { get; init; }

    /// <summary>In a bifurcation diagram, which half this is.</summary>
    public RollBranch? Branch { get; init; }

    /// <summary>The largest roll in the last twentieth of the run, or the capsize angle; null where there is no result.</summary>
    public double? RollAmplitudeDegrees { get; init; }

    /// <summary>How the run ended.</summary>
    public RollEnding Ending { get; init; }

    /// <summary>The growth of a small roll in one encounter period: above 1 the upright is unstable. Null for the body-exact model.</summary>
    public double? FloquetMultiplier { get; init; }
}

/// <summary>A probability with its 95 % confidence interval.</summary>
/// <param name="Estimate">The share of the runs.</param>
/// <param name="Low">The interval's lower end.</param>
/// <param name="High">Its upper end.</param>
public sealed record RollProbability(double Estimate, double Low, double High);

/// <summary>All the realisations of one irregular sea, at one speed and direction.</summary>
/// <param name="SpeedKnots">The ship's speed.</param>
/// <param name="WavesFromDegrees">Where the waves come from.</param>
/// <param name="HsMetres">Significant wave height.</param>
/// <param name="PeakPeriodSeconds">The peak period.</param>
/// <param name="FirstSeed">The seed of the first realisation.</param>
/// <param name="Passed">The runs that passed the angle, capsized or have no result.</param>
/// <param name="Capsized">The runs that capsized.</param>
/// <param name="MeanLargestRollDegrees">The mean of each run's largest roll; null if none has a result.</param>
/// <param name="Probability">Of passing the angle during one run.</param>
public sealed record RollMapSea(
    double SpeedKnots,
    double WavesFromDegrees,
    double HsMetres,
    double PeakPeriodSeconds,
    int FirstSeed,
    int Passed,
    int Capsized,
    double? MeanLargestRollDegrees,
    RollProbability Probability
);

/// <summary>The probability of passing the angle during one run, over a whole scatter table.</summary>
/// <param name="SpeedKnots">The ship's speed.</param>
/// <param name="WavesFromDegrees">Where the waves come from.</param>
/// <param name="Probability">Each sea's, weighted by how often it occurs.</param>
public sealed record RollMapRisk(double SpeedKnots, double WavesFromDegrees, RollProbability Probability);

/// <summary>A finished sweep.</summary>
public sealed record RollMapResult
{
    internal RollMapResult(MapPlan plan) => Plan = plan;

    /// <summary>The ship's name and condition.</summary>
    public string ShipName => Plan.Ship;

    /// <summary>What the map shows.</summary>
    public RollMapKind Kind => Plan.Kind;

    /// <summary>The equations.</summary>
    public RollModel Model => Plan.Model;

    /// <summary>Of small free rolls.</summary>
    public double RollPeriodSeconds => Math.Tau / Plan.NaturalFrequency;

    /// <summary>The roll that counts as a capsize.</summary>
    public double CapsizeAngleDegrees => Plan.CapsizeDegrees;

    /// <summary>The runs in regular waves; empty for irregular seas.</summary>
    public IReadOnlyList<RollMapCell> Cells { get; init; } = [];

    /// <summary>The results in irregular seas; empty for regular waves.</summary>
    public IReadOnlyList<RollMapSea> Seas { get; init; } = [];

    /// <summary>The results over a scatter table; empty without one.</summary>
    public IReadOnlyList<RollMapRisk> LongTerm { get; init; } = [];

    /// <summary>What to know about the result.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    internal MapPlan Plan { get; }
}
