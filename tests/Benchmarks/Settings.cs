namespace HybridNaval.Benchmarks;

/// <summary>What to run. Each path is null when it was not given.</summary>
internal sealed record Settings(string[] Rows, bool Quick, bool Scaling)
{
    public string? Tool { get; init; }

    public string? Pdstrip { get; init; }

    public string? Meshmagick { get; init; }

    public string? ScalarRoll { get; init; }

    public string? Simroute { get; init; }

    public required string Python { get; init; }

    /// <summary>The one kernel that this process was started to time.</summary>
    public string? Kernel { get; init; }

    /// <summary>The chosen ones of a table's rows, in the table's order.</summary>
    public IEnumerable<T> Choose<T>((string Name, T Row)[] rows)
    {
        var names = Array.ConvertAll(rows, row => row.Name);
        return Rows.Except(names).FirstOrDefault() is { } unknown
            ? throw new BenchmarkException($"There is no row \"{unknown}\". Choose from {string.Join(", ", names)}.")
            : rows.Where(row => Rows.Length == 0 || Rows.Contains(row.Name)).Select(row => row.Row);
    }
}
