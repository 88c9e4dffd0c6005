namespace HybridNaval;

/// <summary>An irregular sea.</summary>
/// <param name="HsMetres">Significant wave height.</param>
/// <param name="PeriodSeconds">The period that <paramref name="PeriodKind"/> names.</param>
/// <param name="PeriodKind">Which period is given.</param>
public sealed record SeaState(double HsMetres, double PeriodSeconds, PeriodKind PeriodKind = PeriodKind.Peak)
{
    internal Core.Spectrum.SeaState ToCore(SpectrumShape shape, NoticeList notices) =>
        notices.Take(Core.Spectrum.seaState(shape.ToCore(), PeriodKind.ToCore(), HsMetres, PeriodSeconds));
}

/// <summary>The form of a sea, apart from its height and period.</summary>
/// <param name="Peakedness">JONSWAP's gamma, from 1 (the two-parameter spectrum) to 10.</param>
/// <param name="SpreadingPower">n in cos^n spreading, usually 2; null for a long-crested sea.</param>
public sealed record SpectrumShape(double Peakedness = 1, double? SpreadingPower = null)
{
    /// <summary>The two-parameter (Bretschneider, ITTC) spectrum of the open ocean, long-crested.</summary>
    public static SpectrumShape TwoParameter { get; } = new();

    /// <summary>The mean JONSWAP spectrum of a growing sea, long-crested.</summary>
    public static SpectrumShape Jonswap { get; } = new(Core.Spectrum.Shape.Jonswap.Peakedness);

    internal Core.Spectrum.Shape ToCore() => new(Peakedness, SpreadingPower.ToOption());
}
