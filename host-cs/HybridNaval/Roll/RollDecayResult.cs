using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>One fitted sample of a decay record.</summary>
/// <param name="TimeSeconds">At full scale.</param>
/// <param name="RollDegrees">As recorded.</param>
/// <param name="FittedDegrees">By the fitted equation.</param>
public sealed record RollDecaySample(double TimeSeconds, double RollDegrees, double FittedDegrees);

/// <summary>The fit of φ'' + 2ζωφ' + qφ'|φ'| + ω²(1 + cφ²)φ = 0 to a record of free roll, at full scale, with φ in radians.</summary>
public sealed record RollDecayResult
{
    internal RollDecayResult(Core.RollDecay.Fit fit, IReadOnlyList<Notice> notices)
    {
        (PeriodSeconds, DampingRatio, QuadraticPerRadian) = (fit.Decay.Period, fit.Decay.Ratio, fit.Decay.Quadratic);
        (PeriodErrorSeconds, DampingRatioError, QuadraticErrorPerRadian) = (fit.Error.Period, fit.Error.Ratio, fit.Error.Quadratic);
        (CubicPerSquareRadian, OffsetDegrees, ResidualDegrees) = (fit.Cubic, toDegrees(fit.Offset), toDegrees(fit.Residual));
        Samples = [.. fit.Samples.Select(s => new RollDecaySample(s.Item1, toDegrees(s.Item2), toDegrees(s.Item3)))];
        Notices = notices;
    }

    /// <summary>2π/ω, the undamped period of small rolls.</summary>
    public double PeriodSeconds { get; }

    /// <summary>ζ, the linear damping as a share of critical.</summary>
    public double DampingRatio { get; }

    /// <summary>q, the quadratic damping over the roll inertia.</summary>
    public double QuadraticPerRadian { get; }

    /// <summary>The period's standard error, if the noise is white.</summary>
    public double PeriodErrorSeconds { get; }

    /// <summary>The standard error of ζ.</summary>
    public double DampingRatioError { get; }

    /// <summary>The standard error of q.</summary>
    public double QuadraticErrorPerRadian { get; }

    /// <summary>c, which lets the period change with the amplitude. The analyses take GZ from the hull instead.</summary>
    public double CubicPerSquareRadian { get; }

    /// <summary>What the instrument reads at rest.</summary>
    public double OffsetDegrees { get; }

    /// <summary>The root mean square of the record less the fit.</summary>
    public double ResidualDegrees { get; }

    /// <summary>The part of the record that was fitted.</summary>
    public IReadOnlyList<RollDecaySample> Samples { get; }

    /// <summary>What to know about the result.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    internal Core.RollDamping.Decay ToCore() => new(PeriodSeconds, DampingRatio, QuadraticPerRadian);
}
