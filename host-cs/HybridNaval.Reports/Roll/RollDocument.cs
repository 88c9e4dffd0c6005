using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

internal sealed class RollDocument : DocumentBuilder<RollResult>
{
    public static IEnumerable<Chart> Histories(RollResult run, string title)
    {
        var lastPeriods = run.Series.Where(s => s.TimeSeconds >= run.Series[^1].TimeSeconds - (3 * run.RollPeriodSeconds)).ToList();
        yield return new(
            $"{title}: roll against time",
            "Time (s)",
            "Roll (deg)",
            Series.Line("", run.Series, s => s.TimeSeconds, s => s.RollDegrees).With("line.width", 1)
        );
        yield return new(
            $"{title}: the last three roll periods",
            "Time (s)",
            "Roll and pitch (deg), heave (m)",
            Series.Line("Roll (deg)", lastPeriods, s => s.TimeSeconds, s => s.RollDegrees),
            Series.Line("Pitch (deg)", lastPeriods, s => s.TimeSeconds, s => s.PitchDegrees),
            Series.Line("Heave (m)", lastPeriods, s => s.TimeSeconds, s => s.HeaveMetres)
        );
    }

    protected override Document Build(RollResult result) =>
        new("roll", $"Parametric roll of {result.Ship.Label}")
        {
            Verdicts = [Judge(result)],
            Values =
            [
                new("roll_amplitude_deg", "Roll amplitude", "deg", result.RollAmplitudeDegrees, 1),
                new("largest_roll_deg", "Largest roll on the way", "deg", result.LargestRollDegrees, 1),
                .. Given(new("rms_roll_deg", "RMS roll", "deg", result.RmsRollDegrees, 2), result.RmsRollDegrees),
                new("capsized", "Capsized", "", result.Capsized),
                new("model", "Model", "", result.Options.Model),
                new("inertia", "Roll inertia", "", result.Options.Inertia),
                new("speed_kn", "Speed", "kn", result.Options.SpeedKnots, 2),
                new("waves_from_bow_deg", "Waves from, clockwise from the bow", "deg", result.Options.WavesFromDegrees, 0),
                .. Waves(result.Options),
                new("wavelength_m", "Wavelength", "m", result.WavelengthMetres, 1),
                new("encounter_rad_s", "Encounter frequency", "rad/s", result.EncounterFrequencyRadiansPerSecond, 3),
                new("roll_period_s", "Natural roll period", "s", result.RollPeriodSeconds, 2),
                new("tuning", "Encounter over roll frequency", "", result.EncounterFrequencyRadiansPerSecond * result.RollPeriodSeconds / Math.Tau, 3),
                .. Given(
                    new("floquet_multiplier", "Floquet multiplier (above 1, a small roll grows)", "", result.FloquetMultiplier, 3),
                    result.FloquetMultiplier
                ),
                new("start_angle_deg", "Starting angle", "deg", result.Options.StartAngleDegrees, 1),
                new("capsize_angle_deg", "Capsize angle", "deg", result.CapsizeAngleDegrees, 1),
                new("duration_s", "Duration", "s", result.Options.DurationSeconds, 0),
            ],
            Tables =
            [
                Table.Of(
                    "series",
                    "Motions",
                    result.Series,
                    ("time_s", "Time", "s", s => s.TimeSeconds, 2),
                    ("heave_m", "Heave", "m", s => s.HeaveMetres, 3),
                    ("roll_deg", "Roll", "deg", s => s.RollDegrees, 2),
                    ("pitch_deg", "Pitch", "deg", s => s.PitchDegrees, 2)
                ) with
                {
                    DataOnly = true,
                },
                Table.Of(
                    "coefficients",
                    "Constants of the equations",
                    result.Coefficients,
                    ("name", "Name", "", c => c.Name, null),
                    ("value", "Value", "", c => c.Value, null),
                    ("unit", "Unit", "", c => c.Unit, null),
                    ("phase_deg", "Phase", "deg", c => c.PhaseDegrees, 1)
                ) with
                {
                    DataOnly = true,
                },
            ],
            Charts = [.. Histories(result, "This run")],
            Notes =
            [
                RollWords.Method(result.Options.Model!.Value, result.Options.Inertia!.Value),
                .. result.Options.Model == RollModel.BodyExact ? [RollWords.BodyExact] : Array.Empty<string>(),
                RollWords.Accuracy,
            ],
            Notices = result.Notices,
        };

    private static Value[] Given(Value value, double? number) => number is null ? [] : [value];

    private static Value[] Waves(RollOptions used) =>
        used is { Sea: { } sea, Spectrum: { } shape }
            ?
            [
                new("hs_m", "Significant wave height", "m", sea.HsMetres, 2),
                new("period_s", "Wave period", "s", sea.PeriodSeconds, 2),
                new("period_kind", "Kind of period", "", sea.PeriodKind),
                new("gamma", "Peakedness", "", shape.Peakedness, 1),
                new("spreading", "Spreading power (0 for long crests)", "", shape.SpreadingPower ?? 0, 1),
                new("seed", "Seed", "", (double?)used.Seed, 0),
            ]
            :
            [
                new("wave_amplitude_m", "Wave amplitude", "m", used.WaveAmplitudeMetres, 3),
                new("omega_rad_s", "Wave frequency", "rad/s", used.WaveFrequencyRadiansPerSecond, 3),
            ];

    // 25 degrees is the roll at which MSC.1/Circ.1627 counts parametric roll as a failure.
    private static Tone BySize(RollResult result) => result.LargestRollDegrees > 25 ? Tone.Bad : Tone.Caution;

    private static Verdict Judge(RollResult result)
    {
        var (text, tone) = result switch
        {
            { Capsized: true } => ($"The roll passes {Show(result.CapsizeAngleDegrees, 0)}°, which counts as a capsize.", Tone.Bad),
            { RmsRollDegrees: { } rms } => (
                $"The roll reaches {Show(result.LargestRollDegrees, 1)}° in {Show(result.Options.DurationSeconds!.Value / 60, 0)} minutes of this sea, "
                    + $"with an RMS of {Show(rms, 1)}°. That is one realisation, and another seed may roll much more.",
                BySize(result)
            ),
            _ when result.Options.WavesFromDegrees % 180 != 0 => (
                $"The roll reaches {Show(result.LargestRollDegrees, 1)}° and ends at {Show(result.RollAmplitudeDegrees, 1)}°. "
                    + "At this heading the waves also roll the ship directly.",
                BySize(result)
            ),
            { Grows: true } => (
                $"The roll grows, reaches {Show(result.LargestRollDegrees, 0)}° and ends at {Show(result.RollAmplitudeDegrees, 0)}°.",
                Tone.Bad
            ),
            _ => (
                "The roll does not grow in this one wave. That does not show that the ship is safe: "
                    + "a slightly different wave may start it, and the report searches for one.",
                Tone.Caution
            ),
        };
        return new(RollWords.Topic, text, tone);
    }
}
