namespace HybridNaval.Benchmarks;

/// <summary>Whether an answer is right, and the evidence. Every comparison fails on NaN.</summary>
internal sealed record Check(bool Passes, string Evidence)
{
    public static Check operator &(Check a, Check b) => new(a.Passes && b.Passes, $"{a.Evidence}; {b.Evidence}");

    public static Check AtMost(string what, double value, double limit, string unit = "") =>
        new(value <= limit, $"{what} {Text.Figure(value, 2)}{unit} (limit {limit}{unit})");

    /// <summary>A relative difference, in per cent.</summary>
    public static Check Near(string what, double value, double expected, double percent) =>
        AtMost(what, Math.Round(100 * Math.Abs((value / expected) - 1), 4), percent, " %");

    public override string ToString() => Passes ? $"Right: {Evidence}" : $"**WRONG**: {Evidence}";
}
