namespace HybridNaval;

/// <summary>Looks over a sweep before it starts, so that it is not refused halfway.</summary>
internal static class MapReview
{
    private const int CoarsestStep = 2;

    /// <summary>Refuses an impossible speed, frequency, step or duration, or a sweep of breaking waves only, and gives one notice of each kind.</summary>
    public static IEnumerable<Notice> Of(MapLayout layout, MapRunner runner, CancellationToken cancellationToken) =>
        [.. Waves(layout, runner, cancellationToken), .. Timing(layout, runner)];

    private static List<Notice> Waves(MapLayout layout, MapRunner runner, CancellationToken cancellationToken)
    {
        var (found, any) = (new Dictionary<string, Notice>(), false);
        for (var line = 0; line < layout.Lines; line++)
        {
            for (var run = layout.IsIrregular ? 0 : layout.RunsPerLine - 1; run >= 0; run--)
            {
                cancellationToken.ThrowIfCancellationRequested();
                var check = runner.Check(line, run);
                if (check.IsError)
                {
                    new NoticeList().Take(runner.Check(line, run, scale: 0));
                    continue;
                }

                any = true;
                foreach (var notice in check.ResultValue.Notices)
                {
                    found[notice.Message.Split('=')[0]] = new(notice.Code, notice.Message);
                }

                // The highest wave of a line has every notice that a lower one has.
                if (layout.Plan.Kind != RollMapKind.Bifurcation)
                {
                    break;
                }
            }
        }

        if (!any)
        {
            new NoticeList().Take(runner.Check(0, 0));
        }

        return [.. found.Values];
    }

    /// <summary>Tries a given step or duration on the first and the last wave, which in head seas are the slowest and the quickest.</summary>
    private static List<Notice> Timing(MapLayout layout, MapRunner runner)
    {
        if ((layout.Plan.Step ?? layout.Plan.Duration) is null)
        {
            return [];
        }

        var usual = Math.Min(runner.UsualStep(0, 0), runner.UsualStep(layout.Lines - 1, layout.SweepsFrequency ? layout.RunsPerLine / 2 : 0));
        var fault = $"--step is more than {CoarsestStep} times the usual {Core.Check.text(usual)} s, so the quickest motions are poorly resolved.";
        return layout.Plan.Step > CoarsestStep * usual ? [new("coarse-step", $"{fault} Shorten it, or leave it out.")] : [];
    }
}
