using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

internal sealed class MotionDocument : DocumentBuilder<MotionResult>
{
    protected override Document Build(MotionResult result) =>
        new("motions", $"Motions of {result.Ship.Label}")
        {
            Verdicts = [.. MotionVerdicts.Of(result)],
            Values =
            [
                new("roll_period_s", "Natural roll period, free to sway and yaw", "s", result.RollPeriodSeconds, 2),
                new("lcg_m", "LCG, where the motions are given", "m", result.CentreOfGravity.XMetres, 2),
                new("kg_m", "KG", "m", result.CentreOfGravity.ZMetres, 2),
                new("wave_amplitude_m", "Regular waves' amplitude, for the roll damping", "m", result.WaveAmplitudeMetres, 2),
            ],
            Tables = [.. SeaTables.Of(result), .. WaveTables.Of(result)],
            Charts = new Deferred<Chart>(() => MotionCharts.Of(result)),
            Notes = [.. Notes(result)],
            Notices = result.Notices,
        };

    private static IEnumerable<string> Notes(MotionResult result)
    {
        var options = result.Options;
        var damping = options.Theory.ViscousRollDamping ? "Ikeda's roll damping" : "no viscous roll damping";
        yield return $"Linear strip theory in deep water, on {options.Theory.Stations} sections, with {damping}. It holds no parametric roll. "
            + "Waves from 0° are head seas and from 90° are on the starboard beam.";
        if (result.Responses.Any(response => response.KeepsPace))
        {
            yield return "A curve has a gap where the ship keeps pace with the waves, as the theory fails there.";
        }

        if (options.Sea is not null || result.Limits.Count > 0)
        {
            var spectrum = options.Shape.Peakedness == 1 ? "the two-parameter spectrum" : $"the JONSWAP spectrum (gamma {Show(options.Shape.Peakedness)})";
            var crests = options.Shape.SpreadingPower is { } power ? $"spread as cos^{Show(power)}" : "long-crested";
            yield return $"Seas have {spectrum} and are {crests}. The limits are NORDFORSK's (1987) unless the ship file's [seakeeping] table changes them. "
                + "They are limits of work and comfort, and say nothing of capsizing.";
        }
    }
}

internal sealed class MotionSection() : ReportSection(30, "Motions in waves")
{
    private static readonly string[] Shown = ["Limiting", "Heave", "Roll", "Pitch"];

    public override Document Build(Ship ship)
    {
        var document = Document.Of(Motions.Analyse(ship, new() { LimitingHeights = true }));
        return document with { Charts = [.. document.Charts.Where(chart => Shown.Any(start => chart.Title.StartsWith(start, StringComparison.Ordinal)))] };
    }
}
