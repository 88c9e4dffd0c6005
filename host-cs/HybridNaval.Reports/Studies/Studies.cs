namespace HybridNaval.Reports;

/// <summary>The published studies, recomputed by the library's own methods.</summary>
public static class Studies
{
    private static readonly IReadOnlyList<Study> All = [.. Parts.Of<Study>().OrderBy(study => study.Name, StringComparer.Ordinal)];

    /// <summary>The names of the studies.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. All.Select(study => study.Name)];

    /// <summary>Every printed result of a study, beside the library's value.</summary>
    /// <exception cref="InputException">No study has that name.</exception>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    public static IReadOnlyList<PublishedValue> Published(string study, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(study);
        var found = Find(study);
        return After([.. found.Steps(withFigures: false)], () => Rows(found), progress, cancellationToken);
    }

    /// <summary>The tables, errata and figures of one study, or of all.</summary>
    /// <exception cref="InputException">No study has that name.</exception>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    public static Document Reproduce(string? study = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var chosen = study is null ? All : [Find(study)];
        Document Whole() =>
            study is null
                ? new("reproduce", "The published studies, recomputed") { Sections = [.. chosen.Select(Section)], JoinsTables = true }
                : Section(chosen[0]) with
                {
                    Command = "reproduce",
                };
        return After([.. chosen.SelectMany(one => one.Steps(withFigures: true))], Whole, progress, cancellationToken);
    }

    private static Study Find(string name) => HybridNaval.Names.Pick("study", name, All, study => study.Name);

    private static IReadOnlyList<PublishedValue> Rows(Study study) => [.. study.Rows().Select(PublishedValue.From)];

    private static T After<T>(Action[] steps, Func<T> finish, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var (gate, done) = (new Lock(), 0);
        Parallel.ForEach(steps, new ParallelOptions { CancellationToken = cancellationToken, MaxDegreeOfParallelism = Environment.ProcessorCount }, step =>
        {
            step();
            lock (gate)
            {
                progress?.Report(++done / (steps.Length + 1.0));
            }
        });
        var result = finish();
        progress?.Report(1);
        return result;
    }

    private static Document Section(Study study)
    {
        var rows = Rows(study);
        var figures = study.Figures();
        var errata = rows.Where(row => row.Status is PublishedStatus.Erratum or PublishedStatus.Mismatch);
        return figures with
        {
            Command = study.Name,
            Title = study.Title,
            Verdicts = [Summary(study, rows), .. figures.Verdicts],
            Notes = [$"Source: {study.Citation}", .. figures.Notes],
            Tables = [RowTable("published", "Printed and computed values", study, rows), RowTable("errata", "Errata", study, errata), .. figures.Tables],
        };
    }

    private static Verdict Summary(Study study, IReadOnlyList<PublishedValue> rows)
    {
        int Count(PublishedStatus status) => rows.Count(row => row.Status == status);
        var fitted = rows.Count(row => row is { Status: PublishedStatus.Match, Fitted: true });
        var mismatches = Count(PublishedStatus.Mismatch);
        return new Verdict(
            study.Title,
            $"{Count(PublishedStatus.Match)} printed values match, {Count(PublishedStatus.Erratum)} are errata, "
                + $"{Count(PublishedStatus.NotRebuildable)} cannot be rebuilt and {mismatches} differ for no known cause."
                + (fitted > 0 ? $" Inputs were fitted to {fitted} of the matches (marked fitted), so those are no independent evidence." : ""),
            mismatches == 0 ? Tone.Good : Tone.Bad
        );
    }

    private static Table RowTable(string name, string title, Study study, IEnumerable<PublishedValue> rows) =>
        Table.Of(
            name,
            title,
            rows,
            ("study", "Study", "", _ => study.Name, null),
            ("id", "Id", "", r => r.Id, null),
            ("quantity", "Quantity", "", r => r.Quantity, null),
            ("unit", "Unit", "", r => r.Unit, null),
            ("printed", "Printed", "", r => r.Printed, null),
            ("computed", "Computed", "", r => r.Computed, null),
            ("tolerance", "Tolerance", "", r => r.Computed is null ? null : r.Tolerance, null),
            ("status", "Status", "", r => r.Status, null),
            ("fitted", "Fitted", "", r => r.Fitted, null),
            ("note", "Note", "", r => r.Note, null)
        );
}
