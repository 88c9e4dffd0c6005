using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

internal sealed class RollMapDocument : DocumentBuilder<RollMapResult>
{
    private const int MostRowsShown = 120;

    protected override Document Build(RollMapResult result)
    {
        var (plan, charts) = (result.Plan, RollMapCharts.Of(result).Take(RollMapCharts.Most + 1).ToList());
        var document = new Document("roll-map", $"Roll map of {result.ShipName}")
        {
            Notes =
            [
                $"{RollWords.Method(plan.Model, plan.Inertia)} {HowToRead(result)}",
                plan.Model == RollModel.BodyExact ? RollWords.BodyExact : RollWords.Accuracy,
                .. charts.Count > RollMapCharts.Most
                    ? [$"Only the first {RollMapCharts.Most} charts are drawn. The table \"cells\" holds every result."]
                    : Array.Empty<string>(),
            ],
            Values =
            [
                new("kind", "Kind of map", "", result.Kind),
                new("model", "Model", "", result.Model),
                new("roll_period_s", "Natural roll period", "s", result.RollPeriodSeconds, 2),
                new("capsize_angle_deg", "Roll that counts as a capsize", "deg", result.CapsizeAngleDegrees, 1),
                new("course_deg", "Course", "deg", plan.Course, 0),
                new("runs", "Runs", "", result.Cells.Count + (result.Seas.Count * plan.Realisations), 0),
            ],
            Charts = [.. charts.Take(RollMapCharts.Most)],
            Notices = result.Notices,
        };
        return result.Seas.Count > 0 ? WithSeas(document, result) : WithCells(document, result);
    }

    private static string HowToRead(RollMapResult result) =>
        result.Kind switch
        {
            _ when result.Seas.Count > 0 => $"Runs in each sea: {result.Plan.Realisations}, each of "
                + $"{(result.Plan.Duration is { } seconds ? $"{Show(seconds, 0)} s" : "half an hour")}. The 95 % intervals are Clopper and Pearson's; "
                + "they cover chance, not the model's error.",
            RollMapKind.Bifurcation =>
                "Each run starts from the roll that the last one left. Where the two branches differ, the roll depends on what came before.",
            RollMapKind.Basin => "Each run starts from its own heel and rate of roll, with a crest at the centre of gravity.",
            _ => $"Each run starts from {Show(result.Plan.StartAngles is [var angle] ? angle : 2.0)}°."
                + (result.Model == RollModel.BodyExact ? "" : " Where the Floquet multiplier is above 1, any small roll grows."),
        };

    private static Document WithCells(Document document, RollMapResult result)
    {
        var cells = result.Cells;
        var worst = cells.Where(c => c.RollAmplitudeDegrees is not null).MaxBy(c => c.RollAmplitudeDegrees);
        var capsizes = cells.Count(c => c.Ending == RollEnding.Capsized);
        var table = Table.Of(
            "cells",
            "Every run",
            cells,
            [
                ("speed_kn", "Speed", "kn", c => c.SpeedKnots, 1),
                ("waves_from_deg", "Waves from", "deg", c => c.WavesFromDegrees, 0),
                ("omega_rad_s", "Wave frequency", "rad/s", c => c.WaveFrequencyRadiansPerSecond, 3),
                ("tuning", "Tuning", "", c => c.Tuning, 3),
                ("wave_amplitude_m", "Wave amplitude", "m", c => c.WaveAmplitudeMetres, 2),
                ("wave_height_m", "Wave height", "m", c => 2 * c.WaveAmplitudeMetres, 2),
                .. OwnColumns(result.Kind),
                ("roll_amplitude_deg", "Roll", "deg", c => c.RollAmplitudeDegrees, 1),
                ("capsized", "Capsized", "", c => c.Ending == RollEnding.Capsized, null),
                ("ending", "Ending", "", c => c.Ending, null),
                ("floquet_multiplier", "Floquet multiplier", "", c => c.FloquetMultiplier, 3),
            ]
        );
        var size = Show(worst?.RollAmplitudeDegrees, capsizes > 0 ? 0 : 1);
        var largest =
            capsizes > 0 ? $"{capsizes} of {cells.Count} runs capsize, passing {size}°; one is" : $"The largest roll of {cells.Count} runs is {size}°,";
        var verdict = worst is null
            ? "No run has a result."
            : $"{largest} at {Show(worst.SpeedKnots, 1)} knots, "
                + $"in waves {Show(2 * worst.WaveAmplitudeMetres, 2)} m high from {Show(worst.WavesFromDegrees, 0)}°, "
                + $"met at {Show(worst.Tuning, 2)} times the roll frequency.";
        return document with
        {
            Verdicts =
            [
                new(
                    "Roll",
                    verdict,
                    worst is null ? Tone.Caution
                        : worst.RollAmplitudeDegrees >= 10 ? Tone.Bad
                        : Tone.Neutral
                ),
            ],
            Values =
            [
                .. document.Values,
                new("worst_roll_amplitude_deg", "Worst roll", "deg", worst?.RollAmplitudeDegrees, 1),
                new("capsized", "Capsizes in any run", "", capsizes > 0),
            ],
            Tables = [table with { DataOnly = cells.Count > MostRowsShown }],
        };
    }

    private static (string, string, string, Func<RollMapCell, object?>, int?)[] OwnColumns(RollMapKind kind) =>
        kind switch
        {
            RollMapKind.Bifurcation => [("branch", "Branch", "", c => c.Branch, null)],
            RollMapKind.Basin =>
            [
                ("start_angle_deg", "Starting heel", "deg", c => c.StartAngleDegrees, 1),
                ("start_rate_deg_s", "Starting rate", "deg/s", c => c.StartRateDegreesPerSecond, 1),
            ],
            _ => [],
        };

    private static (string, string, string, Func<T, object?>, int?)[] ProbabilityColumns<T>(Func<T, RollProbability> of) =>
        [
            ("probability", "Probability", "", row => of(row).Estimate, 4),
            ("probability_low", "95 %: from", "", row => of(row).Low, 4),
            ("probability_high", "95 %: to", "", row => of(row).High, 4),
        ];

    private static Document WithSeas(Document document, RollMapResult result)
    {
        static string Percent(double share) => Show(100 * share, share > 0 ? Math.Clamp(-1 - (int)Math.Floor(Math.Log10(share)), 0, 6) : 0);
        static string Words(RollProbability p) => $"{Percent(p.Estimate)} % (95 % interval {Percent(p.Low)} to {Percent(p.High)} %)";
        var (plan, worst) = (result.Plan, result.Seas.MaxBy(s => (s.Passed, s.MeanLargestRollDegrees))!);
        var risk = result.LongTerm.MaxBy(r => r.Probability.Estimate);
        var cells = Table.Of(
            "cells",
            "Every sea",
            result.Seas,
            [
                ("speed_kn", "Speed", "kn", s => s.SpeedKnots, 1),
                ("waves_from_deg", "Waves from", "deg", s => s.WavesFromDegrees, 0),
                ("hs_m", "Hs", "m", s => s.HsMetres, 2),
                ("peak_period_s", "Peak period", "s", s => s.PeakPeriodSeconds, 2),
                ("seed", "First seed", "", s => s.FirstSeed, 0),
                ("roll_amplitude_deg", "Mean largest roll", "deg", s => s.MeanLargestRollDegrees, 1),
                ("capsized", "Capsized", "", s => s.Capsized > 0, null),
                ("capsizes", "Capsizes", "runs", s => s.Capsized, 0),
                ("passed", "Runs past the angle", "", s => s.Passed, 0),
                .. ProbabilityColumns<RollMapSea>(s => s.Probability),
            ]
        );
        var longTerm = Table.Of(
            "long_term",
            $"Over the seas of {plan.Scatter}",
            result.LongTerm,
            [
                ("speed_kn", "Speed", "kn", r => r.SpeedKnots, 1),
                ("waves_from_deg", "Waves from", "deg", r => r.WavesFromDegrees, 0),
                .. ProbabilityColumns<RollMapRisk>(r => r.Probability),
            ]
        );
        var highest = risk?.Probability ?? worst.Probability;
        var where = risk is null
            ? $"at {Show(worst.SpeedKnots, 1)} knots in a sea of {Show(worst.HsMetres, 1)} m and {Show(worst.PeakPeriodSeconds, 1)} s from "
                + $"{Show(worst.WavesFromDegrees, 0)}°"
            : $"over the seas of {plan.Scatter}, at {Show(risk.SpeedKnots, 1)} knots with waves from {Show(risk.WavesFromDegrees, 0)}°";
        return document with
        {
            Verdicts =
            [
                new(
                    "Roll",
                    $"The highest probability of passing {Show(plan.Angle)}° in one run is {Words(highest)}, {where}.",
                    highest.Estimate > 0 ? Tone.Bad : Tone.Neutral
                ),
            ],
            Values =
            [
                .. document.Values,
                new("angle_deg", "Angle", "deg", plan.Angle, 1),
                new("realisations", "Runs in each sea", "", plan.Realisations, 0),
                new("probability", "Highest probability", "", highest.Estimate, 4),
                new("probability_low", "Its 95 % interval: from", "", highest.Low, 4),
                new("probability_high", "Its 95 % interval: to", "", highest.High, 4),
            ],
            Tables = [cells with { DataOnly = result.Seas.Count > MostRowsShown }, .. risk is null ? [] : new[] { longTerm }],
        };
    }
}
