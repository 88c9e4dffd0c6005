namespace HybridNaval;

/// <summary>The ways to lose stability in waves that MSC.1/Circ.1627 tells apart.</summary>
public enum FailureMode
{
    /// <summary>Rolling beam on to wind and waves, without power.</summary>
    DeadShip,

    /// <summary>A stiff ship throwing people sideways.</summary>
    ExcessiveAcceleration,

    /// <summary>Losing the righting lever on a following crest.</summary>
    PureLoss,

    /// <summary>Roll that the changing stability in head or following seas builds up.</summary>
    ParametricRoll,

    /// <summary>Being carried by a following wave, and broaching.</summary>
    SurfRiding,
}

/// <summary>How a ship stands at one level of one failure mode.</summary>
public enum ImoStanding
{
    /// <summary>It is not vulnerable.</summary>
    Passes,

    /// <summary>It may be vulnerable.</summary>
    Fails,

    /// <summary>The mode is not checked for such a ship, which counts as not vulnerable.</summary>
    NotApplicable,

    /// <summary>The level was not run, or needs a service speed that is not known.</summary>
    NotJudged,
}

/// <summary>One level of one failure mode.</summary>
/// <param name="Standing">The outcome.</param>
/// <param name="Checks">The quantities behind it. All must pass, but of C1 and C2 either will do.</param>
public sealed record ImoLevel(ImoStanding Standing, IReadOnlyList<StabilityCheck> Checks);

/// <summary>One failure mode.</summary>
/// <param name="Mode">Which.</param>
/// <param name="LevelOne">The simple, cautious check.</param>
/// <param name="LevelTwo">The closer one, which is computed for pure loss and parametric roll only.</param>
public sealed record ModeScreening(FailureMode Mode, ImoLevel LevelOne, ImoLevel LevelTwo)
{
    /// <summary>Whether either level shows that the ship is not vulnerable; null where neither was judged.</summary>
    public bool? Cleared =>
        (LevelOne.Standing, LevelTwo.Standing) switch
        {
            (ImoStanding.Passes or ImoStanding.NotApplicable, _) or (_, ImoStanding.Passes) => true,
            (ImoStanding.NotJudged, ImoStanding.NotJudged) => null,
            _ => false,
        };
}

/// <summary>The IS Code's severe wind and rolling criterion. An angle or area is null where GZ never reaches the wind's lever.</summary>
public sealed record WeatherCriterionResult
{
    /// <summary>The steady wind's pressure.</summary>
    public required double PressurePascals { get; init; }

    /// <summary>The steady wind's heeling lever, lw1.</summary>
    public required double SteadyLeverMetres { get; init; }

    /// <summary>The gust's heeling lever, lw2.</summary>
    public required double GustLeverMetres { get; init; }

    /// <summary>The roll to windward from the steady heel.</summary>
    public required double RollDegrees { get; init; }

    /// <summary>The heel in the steady wind.</summary>
    public double? SteadyHeelDegrees { get; init; }

    /// <summary>The heel at which the deck edge goes under amidships; null if it stays dry.</summary>
    public double? DeckImmersionDegrees { get; init; }

    /// <summary>Where area b ends: at 50 degrees, the flooding angle, or where GZ falls to the gust's lever.</summary>
    public double? LastHeelDegrees { get; init; }

    /// <summary>The work that the gust does on the ship.</summary>
    public double? AreaAMetreRadians { get; init; }

    /// <summary>The work that the ship can take up.</summary>
    public double? AreaBMetreRadians { get; init; }

    /// <summary>The steady heel, and b over a.</summary>
    public required IReadOnlyList<StabilityCheck> Checks { get; init; }

    /// <summary>Whether both checks pass.</summary>
    public bool Passes => Checks.All(check => check.Passes);
}

/// <summary>The highest KG at one draught, with the rise that free surfaces cause. A limit is null where no KG passes.</summary>
/// <param name="DraughtMetres">Amidships.</param>
/// <param name="DisplacementTonnes">At that draught.</param>
/// <param name="KmMetres">Height of the metacentre, from which the least GM follows.</param>
/// <param name="KgMetres">For the IS Code: its criteria on the GZ curve and its weather criterion together.</param>
/// <param name="Governing">The name of the criterion that fails first above it.</param>
/// <param name="GeneralKgMetres">For the criteria on the GZ curve alone.</param>
/// <param name="WeatherKgMetres">For the weather criterion alone.</param>
/// <param name="ParametricRollKgMetres">For level 1 of parametric roll.</param>
/// <param name="PureLossKgMetres">For level 1 of pure loss; also null for a ship too slow to be checked.</param>
public sealed record KgLimit(
    double DraughtMetres,
    double DisplacementTonnes,
    double KmMetres,
    double? KgMetres,
    string? Governing,
    double? GeneralKgMetres,
    double? WeatherKgMetres,
    double? ParametricRollKgMetres,
    double? PureLossKgMetres
);

/// <summary>GM over ten positions of one of C1's waves.</summary>
/// <param name="WavelengthMetres">The wave's length.</param>
/// <param name="WaveHeightMetres">Its height.</param>
/// <param name="Weight">Its share of the time.</param>
/// <param name="MeanGmMetres">The mean.</param>
/// <param name="GmSwingMetres">Half the range.</param>
/// <param name="LeastGmMetres">The least.</param>
/// <param name="ResonantSpeedKnots">The speed at which the wave is met twice in each roll; null without a positive GM.</param>
/// <param name="Passes">Whether the swing is small enough, or that speed out of reach.</param>
public sealed record GmInWave(
    double WavelengthMetres,
    double WaveHeightMetres,
    double Weight,
    double MeanGmMetres,
    double GmSwingMetres,
    double LeastGmMetres,
    double? ResonantSpeedKnots,
    bool Passes
);

/// <summary>One speed and heading of C2.</summary>
/// <param name="SpeedKnots">The ship's speed.</param>
/// <param name="WavesFromDegrees">0 for head seas and 180 for following seas.</param>
/// <param name="RollsDegrees">The largest roll in waves as long as the ship and 0, 0.01 ... 0.1 times as high; 90 is a capsize.</param>
/// <param name="Share">Of the North Atlantic's seas in which the roll passes 25 degrees.</param>
public sealed record RollExposure(double SpeedKnots, double WavesFromDegrees, IReadOnlyList<double> RollsDegrees, double Share);

/// <summary>The worst of ten positions of a wave as long as the ship. 90 degrees stands for that or more.</summary>
/// <param name="WaveHeightMetres">The wave's height.</param>
/// <param name="VanishingAngleDegrees">The least angle of vanishing stability.</param>
/// <param name="HeelDegrees">The largest heel under the circular's lever.</param>
public sealed record LossInWave(double WaveHeightMetres, double VanishingAngleDegrees, double HeelDegrees);

/// <summary>A ship against the weather criterion and the second-generation criteria.</summary>
public sealed record ImoResult
{
    /// <summary>The ship that was screened.</summary>
    public required Ship Ship { get; init; }

    /// <summary>Metacentric height, corrected for free surfaces.</summary>
    public required double GmMetres { get; init; }

    /// <summary>KG with the rise that free surfaces cause, to set beside the limits.</summary>
    public required double FluidKgMetres { get; init; }

    /// <summary>The condition's roll period, or else the IS Code's estimate; null without a positive GM.</summary>
    public double? RollPeriodSeconds { get; init; }

    /// <summary>The levers at every degree, on which the weather criterion is judged.</summary>
    public required IReadOnlyList<RightingLever> Curve { get; init; }

    /// <summary>The weather criterion.</summary>
    public required WeatherCriterionResult Weather { get; init; }

    /// <summary>The five failure modes, in the order of <see cref="FailureMode"/>.</summary>
    public required IReadOnlyList<ModeScreening> Modes { get; init; }

    /// <summary>The highest KG at the condition's own draught.</summary>
    public required KgLimit Limit { get; init; }

    /// <summary>The highest KG by rising draught, the condition's own included.</summary>
    public required IReadOnlyList<KgLimit> LimitingKg { get; init; }

    /// <summary>The waves of C1. Like the two lists below, it is empty where that level 2 was not run.</summary>
    public IReadOnlyList<GmInWave> GmInWaves { get; init; } = [];

    /// <summary>The runs of C2.</summary>
    public IReadOnlyList<RollExposure> RollExposures { get; init; } = [];

    /// <summary>The angles behind CR1 and CR2.</summary>
    public IReadOnlyList<LossInWave> LossInWaves { get; init; } = [];

    /// <summary>What to know about the result.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];
}
