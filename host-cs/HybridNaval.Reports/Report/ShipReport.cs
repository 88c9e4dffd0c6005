namespace HybridNaval.Reports;

/// <summary>Every analysis that a ship's description allows, as one document.</summary>
public static class ShipReport
{
    private static readonly IReadOnlyList<ReportSection> Sections = [.. Parts.Of<ReportSection>().OrderBy(section => section.Order)];

    /// <summary>Runs the analyses side by side, reporting the fraction done. Where one cannot run, a verdict says why and which key would add it.</summary>
    /// <exception cref="InputException">The ship is impossible, or no analysis can run.</exception>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    public static Document For(Ship ship, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(ship);
        var notices = new NoticeList();
        notices.Take(Core.ParticularsModule.inCondition(ship.ToCore(notices)).Draught);
        var running = Sections.Select(section => Task.Run(() => Attempt(section, ship), cancellationToken)).ToList();
        List<Task> waiting = [.. running];
        while (waiting.Count > 0)
        {
            waiting.RemoveAt(Task.WaitAny([.. waiting], cancellationToken));
            progress?.Report(1 - ((double)waiting.Count / running.Count));
        }

        cancellationToken.ThrowIfCancellationRequested();
        var attempts = running.ConvertAll(task => task.GetAwaiter().GetResult());
        if (attempts.All(attempt => attempt.Document is null))
        {
            throw new InputException(attempts[0].Obstacle!);
        }

        Document[] sections = [.. attempts.Select(attempt => attempt.Document).OfType<Document>()];
        return new Document("report", ship.Label)
        {
            Sections = [.. sections],
            Notes = Disagreements.Among(sections),
            Verdicts =
            [
                .. attempts
                    .Where(attempt => attempt.Obstacle is not null)
                    .GroupBy(attempt => attempt.Obstacle, attempt => attempt.Title)
                    .Select(left => new Verdict("Not analysed", $"{string.Join(", ", left)}. {left.Key}", Tone.Caution)),
            ],
        };
    }

    private static (string Title, Document? Document, string? Obstacle) Attempt(ReportSection section, Ship ship)
    {
        try
        {
            return (section.Title, section.Build(ship) with { Title = section.Title }, null);
        }
        catch (Exception e) when (e is InputException or NoSolutionException)
        {
            return (section.Title, null, e.Message);
        }
    }
}
