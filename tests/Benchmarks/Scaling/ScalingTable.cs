namespace HybridNaval.Benchmarks;

/// <summary>One command at its usual size and at ten times that, and how many times the time and memory that job needs.</summary>
internal sealed record Growth(string Work, Finished Usual, Finished Large, int TimeNeeded, int MemoryNeeded, Check Check)
{
    /// <summary>What the larger job must stay under.</summary>
    public double? MostBytes { get; init; }
}

/// <summary>Time and peak memory of whole commands at two sizes.</summary>
internal static class ScalingTable
{
    // Two timings of one job can differ by this factor.
    private const double Noise = 1.25;

    private static readonly (string Name, Func<Bench, Growth> Measure)[] Jobs =
    [
        ("triangles", ScaledJobs.Triangles),
        ("stations", ScaledJobs.Stations),
        ("cells", ScaledJobs.Cells),
        ("voyage", ScaledJobs.Voyage),
        ("forecast", ScaledJobs.Forecast),
    ];

    public static string Names => string.Join(", ", Jobs.Select(job => job.Name));

    public static Check[] Print(Bench bench)
    {
        var rows = bench.Settings.Choose(Jobs).Select(measure => measure(bench)).ToList();
        Text.PrintHeader("Work", "Time", "Growth", "Peak memory", "Growth", "Answer");
        foreach (var row in rows)
        {
            var (usual, large) = (row.Usual, row.Large);
            var cap = row.MostBytes is { } most ? $", {(large.PeakBytes < most ? "under" : "**over**")} {most / 1e9} GB" : "";
            Text.PrintRow(
                row.Work,
                $"{Text.Time(usual.Seconds)} to {Text.Time(large.Seconds)}",
                Factor(large.Seconds / usual.Seconds, row.TimeNeeded),
                $"{usual.PeakBytes / 1e6:N0} to {large.PeakBytes / 1e6:N0} MB{cap}",
                Factor((double)large.PeakBytes / usual.PeakBytes, row.MemoryNeeded),
                row.Check.ToString()
            );
        }

        return [.. rows.Select(row => row.Check)];
    }

    private static string Factor(double grown, int needed) => $"{(grown <= Noise * needed ? $"{grown:F1}" : $"**{grown:F1}**")} (needs {needed})";
}
