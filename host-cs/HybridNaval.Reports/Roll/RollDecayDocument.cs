using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

internal sealed class RollDecayDocument : DocumentBuilder<RollDecayResult>
{
    private const int MostPlotted = 4000;

    protected override Document Build(RollDecayResult result)
    {
        var stride = (result.Samples.Count / MostPlotted) + 1;
        var plotted = result.Samples.Where((_, i) => i % stride == 0).ToList();
        return new("roll-decay", "Roll decay")
        {
            Verdicts =
            [
                new(
                    "Roll decay",
                    $"The roll period is {Show(result.PeriodSeconds, 2)} s. Linear damping is {Show(100 * result.DampingRatio, 2)} % of critical, "
                        + $"and quadratic damping is {Show(result.QuadraticPerRadian, 3)} per radian.",
                    result.Notices.Count > 0 ? Tone.Caution : Tone.Neutral
                ),
            ],
            Notes =
            [
                $"φ'' + 2ζωφ' + qφ'|φ'| + ω²(1 + cφ²)φ = 0 is fitted to {result.Samples.Count} samples, from "
                    + $"{Show(result.Samples[0].TimeSeconds, 1)} to {Show(result.Samples[^1].TimeSeconds, 1)} s at full scale. "
                    + "To use the result in the analyses, name the record as roll_decay in the ship's [[condition]].",
            ],
            Values =
            [
                new("roll_period_s", "Natural roll period", "s", result.PeriodSeconds, 3),
                new("roll_period_error_s", "Standard error of the period", "s", result.PeriodErrorSeconds, 4),
                new("damping_ratio", "Linear damping ζ, share of critical", "", result.DampingRatio, 4),
                new("damping_ratio_error", "Standard error of ζ", "", result.DampingRatioError, 4),
                new("quadratic_per_rad", "Quadratic damping q", "1/rad", result.QuadraticPerRadian, 4),
                new("quadratic_error_per_rad", "Standard error of q", "1/rad", result.QuadraticErrorPerRadian, 4),
                new("cubic_per_rad2", "Cubic stiffness c", "1/rad²", result.CubicPerSquareRadian, 3),
                new("offset_deg", "Reading at rest", "deg", result.OffsetDegrees, 2),
                new("residual_deg", "Record less fit, RMS", "deg", result.ResidualDegrees, 3),
            ],
            Tables =
            [
                Table.Of(
                    "series",
                    "The record and the fit",
                    result.Samples,
                    ("time_s", "Time", "s", s => s.TimeSeconds, 2),
                    ("roll_deg", "Roll", "deg", s => s.RollDegrees, 2),
                    ("fitted_deg", "Fitted", "deg", s => s.FittedDegrees, 2)
                ) with
                {
                    DataOnly = true,
                },
            ],
            Charts =
            [
                new(
                    "The decay and its fit",
                    "Time (s)",
                    "Roll (deg)",
                    Series.Markers("Record", plotted.Select(s => s.TimeSeconds), plotted.Select(s => s.RollDegrees)).With("marker.size", 4),
                    Series.Line("Fit", plotted, s => s.TimeSeconds, s => s.FittedDegrees).With("line.width", 1)
                )
                {
                    Wide = true,
                },
            ],
            Notices = result.Notices,
        };
    }
}
