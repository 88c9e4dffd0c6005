namespace HybridNaval.Reports;

/// <summary>Says why the sections of a report give different figures for what looks like one quantity.</summary>
internal static class Disagreements
{
    private const string NotGiven = " is not given, so ",
        Used = " is used";

    /// <summary>A note for the roll period, and one for each missing key that the sections guess in different ways.</summary>
    public static IReadOnlyList<string> Among(IReadOnlyList<Document> sections) => [.. RollPeriods(sections), .. Guesses(sections)];

    // The label of each period gives its basis after a comma.
    private static string[] RollPeriods(IReadOnlyList<Document> sections)
    {
        var periods = (
            from section in sections
            from value in section.Values
            where value is { Key: "roll_period_s", Content: double }
            select new
            {
                section.Title,
                Seconds = Cells.Show(value.Content, 2),
                Basis = value.Label.Split(',', 2)[^1].Trim(),
            }
        ).ToList();
        if (periods.DistinctBy(period => period.Seconds).Count() < 2)
        {
            return [];
        }

        var each = periods.Select(period => $"{period.Seconds} s in {period.Title} ({period.Basis})");
        return
        [
            $"The roll period is not given, and each method finds its own: {string.Join("; ", each)}. The IS Code's formula goes by the main "
                + "dimensions and GM, and the other methods by the ship's and the water's inertia. Give condition.roll_period_s, and all will use it.",
        ];
    }

    // The core words every guess as "KEY is not given, so VALUE is used (BASIS)."
    private static IEnumerable<string> Guesses(IReadOnlyList<Document> sections) =>
        from section in sections
        from notice in section.Notices
        let parts = notice.Message.TrimEnd('.').Split([NotGiven, Used], 3, StringSplitOptions.None)
        where notice.Code == "estimated" && parts.Length == 3
        group new
        {
            section.Title,
            Value = parts[1],
            Basis = parts[2],
        } by parts[0] into guesses
        let each = guesses.DistinctBy(guess => guess.Value).Select(guess => $"{guess.Value} in {guess.Title}{guess.Basis}").ToList()
        where each.Count > 1
        select $"{guesses.Key} is not given, and each method makes its own guess: {string.Join("; ", each)}. Give it, and all will use it.";
}
