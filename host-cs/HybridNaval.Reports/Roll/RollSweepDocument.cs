using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

internal sealed class RollSweepDocument : DocumentBuilder<RollSweepResult>
{
    protected override Document Build(RollSweepResult result) =>
        new("roll", $"Parametric roll of {result.Ship.Label}")
        {
            Verdicts = [Judge(result)],
            Notes =
            [
                $"{RollWords.Method(result.Model, result.Inertia)} {result.Cells.Count} cases, {Extent(result)}. Each starts from 2° and lasts 160 waves; "
                    + "waves steeper than 1 in 10 are left blank.",
                RollWords.Accuracy,
            ],
            Values =
            [
                new("model", "Model", "", result.Model),
                new("inertia", "Roll inertia", "", result.Inertia),
                new("roll_period_s", "Natural roll period, about a fixed axis", "s", result.RollPeriodSeconds, 2),
                new("worst_roll_amplitude_deg", "Worst steady roll", "deg", result.Worst?.RollAmplitudeDegrees, 1),
                new("capsized", "Capsizes in any run", "", result.Cells.Any(cell => cell.Capsized)),
                new("onset_wave_height_m", "Lowest wave that starts the roll", "m", result.Onset?.WaveHeightMetres, 2),
            ],
            Tables =
            [
                Table.Of(
                    "by_speed",
                    "Onset and worst case at each speed",
                    result.BySpeed,
                    ("speed_kn", "Speed", "kn", s => s.SpeedKnots, 1),
                    ("onset_wave_height_m", "Onset: wave height", "m", s => s.Onset?.WaveHeightMetres, 2),
                    ("onset_wavelength_m", "Onset: wavelength", "m", s => s.Onset?.WavelengthMetres, 1),
                    ("onset_tuning", "Onset: tuning", "", s => s.Onset?.Tuning, 2),
                    ("worst_roll_amplitude_deg", "Worst: roll", "deg", s => s.Worst?.RollAmplitudeDegrees, 1),
                    ("worst_wave_height_m", "Worst: wave height", "m", s => s.Worst?.WaveHeightMetres, 2),
                    ("worst_wavelength_m", "Worst: wavelength", "m", s => s.Worst?.WavelengthMetres, 1),
                    ("worst_tuning", "Worst: tuning", "", s => s.Worst?.Tuning, 2)
                ),
                Table.Of(
                    "cells",
                    "Every run",
                    result.Cells,
                    ("speed_kn", "Speed", "kn", c => c.SpeedKnots, 1),
                    ("tuning", "Tuning", "", c => c.Tuning, 2),
                    ("omega_rad_s", "Wave frequency", "rad/s", c => c.WaveFrequencyRadiansPerSecond, 3),
                    ("wave_height_m", "Wave height", "m", c => c.WaveHeightMetres, 2),
                    ("roll_amplitude_deg", "Roll", "deg", c => c.RollAmplitudeDegrees, 1),
                    ("capsized", "Capsized", "", c => c.Capsized, null)
                ) with
                {
                    DataOnly = true,
                },
            ],
            Charts = result.WorstRun is { } run ? Charts(result, run) : [],
            Notices = result.Notices,
        };

    private static Chart[] Charts(RollSweepResult result, RollResult run) =>
        [
            Map(result, run.Options.SpeedKnots),
            BySpeed(result),
            .. RollDocument.Histories(run, result.Worst is null ? "The run that dies away most slowly" : "The worst run"),
        ];

    private static string Extent(RollSweepResult result)
    {
        string Span(Func<RollCell, double> value, int decimals) => $"{Show(result.Cells.Min(value), decimals)} to {Show(result.Cells.Max(value), decimals)}";
        return $"at {Span(c => c.SpeedKnots, 1)} knots, in waves {Span(c => c.WaveHeightMetres, 2)} m high, "
            + $"met at {Span(c => c.Tuning, 1)} times the roll frequency";
    }

    private static Verdict Judge(RollSweepResult result)
    {
        static string Where(RollCell cell) =>
            $"{Show(cell.WaveHeightMetres, 2)} m high and {Show(cell.WavelengthMetres, 0)} m long at {Show(cell.SpeedKnots, 1)} knots";
        if (result is not { Worst: { RollAmplitudeDegrees: { } degrees } worst, Onset: { } onset })
        {
            var ran = result.Cells.Count(cell => cell.RollAmplitudeDegrees is not null);
            var left = ran < result.Cells.Count ? $" {result.Cells.Count - ran} more waves were too steep or too high for the model." : "";
            return new(
                RollWords.Topic,
                $"None was found in {ran} runs in regular head seas, {Extent(result)}.{left} Other headings and irregular seas were not searched.",
                ran < result.Cells.Count ? Tone.Caution : Tone.Neutral
            );
        }

        var outcome = worst.Capsized
            ? $"passes {Show(degrees, 0)}°, which counts as a capsize,"
            : $"settles at {Show(degrees, 0)}°, after a peak of {Show(result.WorstRun!.LargestRollDegrees, 0)}°,";
        return new(
            RollWords.Topic,
            $"The ship can roll parametrically in head seas. The lowest wave that starts it is {Where(onset)}. "
                + $"At worst the roll {outcome} in waves {Where(worst)}.",
            degrees >= 10 ? Tone.Bad : Tone.Caution
        );
    }

    private static Chart Map(RollSweepResult result, double speed)
    {
        var cells = result
            .Cells.Where(cell => cell.SpeedKnots == speed)
            .DistinctBy(cell => (cell.Tuning, cell.WaveHeightMetres))
            .OrderBy(cell => cell.Tuning)
            .ToList();
        var rows = cells.GroupBy(cell => cell.WaveHeightMetres).ToList();
        var map = Series.Heatmap(
            "Roll amplitude (deg)",
            rows[0].Select(c => c.Tuning),
            rows.Select(row => row.Key),
            rows.Select(row => row.Select(c => c.RollAmplitudeDegrees ?? double.NaN))
        );
        return new(
            $"Roll amplitude at {Show(speed, 1)} knots",
            RollWords.TuningAxis,
            "Wave height (m)",
            map.With("zmin", 0).With("zmax", Math.Max(10, result.Worst?.RollAmplitudeDegrees ?? 0))
        );
    }

    private static Chart BySpeed(RollSweepResult result) =>
        new(
            "Worst roll over all wave heights",
            RollWords.TuningAxis,
            "Roll amplitude (deg)",
            [
                .. result
                    .Cells.GroupBy(cell => cell.SpeedKnots)
                    .Select(speed =>
                        Series.Line(
                            $"{Show(speed.Key, 1)} kn",
                            [.. speed.GroupBy(cell => cell.Tuning).OrderBy(tuning => tuning.Key)],
                            tuning => tuning.Key,
                            tuning => tuning.Max(cell => cell.RollAmplitudeDegrees)
                        )
                    ),
            ]
        )
        {
            Layout = new()
            {
                ["yaxis.autorangeoptions.include"] = new List<int> { 0, 10 },
            },
        };
}
