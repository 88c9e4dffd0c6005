namespace HybridNaval;

/// <summary>The ways to state a sea's period.</summary>
public enum PeriodKind
{
    /// <summary>Of the spectrum's highest point.</summary>
    Peak,

    /// <summary>The mean period T1.</summary>
    Mean,

    /// <summary>The mean time between upward crossings of the still-water level.</summary>
    ZeroCrossing,
}

internal static class PeriodKinds
{
    public static Core.Spectrum.PeriodKind ToCore(this PeriodKind kind) =>
        kind switch
        {
            PeriodKind.Mean => Core.Spectrum.PeriodKind.Mean,
            PeriodKind.ZeroCrossing => Core.Spectrum.PeriodKind.ZeroCrossing,
            _ => Core.Spectrum.PeriodKind.Peak,
        };
}
