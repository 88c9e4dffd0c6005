namespace HybridNaval.Benchmarks;

/// <summary>What our time is set beside. Its own is null when it was not run.</summary>
internal sealed record Beside(string Name, double? Seconds);

/// <summary>The ratio to reach: at least so many times as fast, or at most so many times as long.</summary>
internal sealed record Target(double Ratio, bool IsSpeedUp)
{
    public static Target Faster(double times) => new(times, IsSpeedUp: true);

    public static Target AtMost(double times) => new(times, IsSpeedUp: false);
}

/// <summary>One line of the table of speeds.</summary>
internal sealed record Row(string Work, double Seconds, Beside Beside, Target Target, Check Check)
{
    /// <summary>A sentence for under the table.</summary>
    public string? Note { get; init; }

    public static void PrintHeader() => Text.PrintHeader("Work", "Ours", "Beside", "Ratio", "Target", "Answer");

    public void Print()
    {
        var (bound, sense) = Target.IsSpeedUp ? ("at least", "as fast") : ("at most", "as long");
        var (beside, ratio, target) = ("not run", "", $"{bound} {Target.Ratio:#,0.#}");
        if (Beside.Seconds is { } theirs)
        {
            var times = Target.IsSpeedUp ? theirs / Seconds : Seconds / theirs;
            var met = Target.IsSpeedUp ? times >= Target.Ratio : times <= Target.Ratio;
            (beside, ratio) = (Text.Time(theirs), $"{Text.Figure(times)} times {sense}");
            target += met ? ": met" : ": **missed**";
        }

        Text.PrintRow(Work, Text.Time(Seconds), $"{Beside.Name}: {beside}", ratio, target, Check.ToString());
    }
}
