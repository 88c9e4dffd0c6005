using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

/// <summary>The tables of responses and limits in irregular seas.</summary>
internal static class SeaTables
{
    public static IEnumerable<Table> Of(MotionResult result)
    {
        if (result.InSea.Count > 0)
        {
            yield return Summary(result);
            yield return Statistics(result) with
            {
                DataOnly = true,
            };
            yield return Events(result) with
            {
                DataOnly = true,
            };
            yield return Criteria(result) with
            {
                DataOnly = result.InSea.Count > 1,
            };
        }

        if (result.InSea.Count > 0 && result.Options.Points.Count > 0)
        {
            yield return Points(result);
        }

        if (result.Limits.Count > 0)
        {
            yield return Limits(result);
        }
    }

    private static Table Summary(MotionResult result) =>
        Table.Of(
            "sea",
            "In the sea: RMS motions and accelerations",
            result.InSea,
            ("speed_kn", "Speed", "kn", r => r.SpeedKnots, null),
            ("waves_from_deg", "From", "deg", r => r.WavesFromDegrees, null),
            ("heave_rms_m", "Heave", "m", r => r.HeaveMetres.Rms, 2),
            ("roll_rms_deg", "Roll", "deg", r => r.RollDegrees?.Rms, 2),
            ("pitch_rms_deg", "Pitch", "deg", r => r.PitchDegrees.Rms, 2),
            ("bow_acceleration_rms_g", "Bow", "g", r => r.Bow.VerticalG.Rms, 3),
            ("bridge_vertical_rms_g", "Bridge", "g", r => r.Bridge.VerticalG.Rms, 3),
            ("seasick_percent", "Seasick", "%", r => r.Bridge.SeasicknessPercent, 0),
            ("added_resistance_n", "Added resistance", "N", r => r.AddedResistanceNewtons, 0),
            ("passes", "Within limits", "", r => r.Checks.All(check => check.Passes), null)
        );

    private static Table Statistics(MotionResult result) =>
        Table.Of(
            "statistics",
            $"RMS and probable maxima in {Show(result.Options.DurationHours)} hours",
            result.InSea.SelectMany(r => Quantities(r).Select(quantity => (Case: r, quantity.Name, quantity.Unit, quantity.Value))),
            ("speed_kn", "Speed", "kn", row => row.Case.SpeedKnots, null),
            ("waves_from_deg", "From", "deg", row => row.Case.WavesFromDegrees, null),
            ("quantity", "Quantity", "", row => row.Name, null),
            ("unit", "Unit", "", row => row.Unit, null),
            ("rms", "RMS", "", row => row.Value?.Rms, 3),
            ("probable_maximum", "Probable maximum", "", row => row.Value?.ProbableMaximum, 3)
        );

    private static (string Name, string Unit, RandomResponse? Value)[] Quantities(SeaResponse r) =>
        [
            ("surge", "m", r.SurgeMetres),
            ("sway", "m", r.SwayMetres),
            ("heave", "m", r.HeaveMetres),
            ("roll", "deg", r.RollDegrees),
            ("pitch", "deg", r.PitchDegrees),
            ("yaw", "deg", r.YawDegrees),
            ("bow-relative-motion", "m", r.Bow.RelativeMetres),
            ("bow-acceleration", "g", r.Bow.VerticalG),
            ("bridge-vertical", "g", r.Bridge.VerticalG),
            ("bridge-lateral", "g", r.Bridge.LateralG),
        ];

    private static Table Events(MotionResult result) =>
        Table.Of(
            "events",
            "Slamming, deck wetness and propeller emergence",
            result.InSea.SelectMany(r =>
                new (SeaResponse Case, SeakeepingCriterion Name, EventRate? Rate)[]
                {
                    (r, SeakeepingCriterion.Slamming, r.Slamming),
                    (r, SeakeepingCriterion.DeckWetness, r.DeckWetness),
                    (r, SeakeepingCriterion.PropellerEmergence, r.PropellerEmergence),
                }
            ),
            ("speed_kn", "Speed", "kn", row => row.Case.SpeedKnots, null),
            ("waves_from_deg", "From", "deg", row => row.Case.WavesFromDegrees, null),
            ("event", "Event", "", row => row.Name, null),
            ("probability", "Probability a cycle", "", row => row.Rate?.Probability, 4),
            ("per_hour", "Times an hour", "", row => row.Rate?.PerHour, 1)
        );

    private static Table Criteria(MotionResult result) =>
        Table.Of(
            "criteria",
            "Limits: RMS accelerations in g, RMS roll in degrees, events as probabilities",
            result.InSea.SelectMany(r => r.Checks.Select(check => (Case: r, Check: check))),
            ("speed_kn", "Speed", "kn", row => row.Case.SpeedKnots, null),
            ("waves_from_deg", "From", "deg", row => row.Case.WavesFromDegrees, null),
            ("name", "Criterion", "", row => row.Check.Criterion, null),
            ("value", "Value", "", row => row.Check.Value, 3),
            ("limit", "Limit", "", row => row.Check.Limit, 3),
            ("passes", "Passes", "", row => row.Check.Passes, null)
        );

    private static Table Points(MotionResult result) =>
        Table.Of(
            "points_in_sea",
            "At the points: RMS motions and accelerations",
            result.InSea.SelectMany(r => r.Points.Select(point => (Case: r, At: point))),
            ("speed_kn", "Speed", "kn", row => row.Case.SpeedKnots, null),
            ("waves_from_deg", "From", "deg", row => row.Case.WavesFromDegrees, null),
            ("x_m", "x", "m", row => row.At.Point.XMetres, null),
            ("y_m", "y", "m", row => row.At.Point.YMetres, null),
            ("z_m", "z", "m", row => row.At.Point.ZMetres, null),
            ("up_rms_m", "Up", "m", row => row.At.UpMetres.Rms, 2),
            ("relative_rms_m", "Relative", "m", row => row.At.RelativeMetres.Rms, 2),
            ("vertical_rms_g", "Vertical", "g", row => row.At.VerticalG.Rms, 3),
            ("lateral_rms_g", "Lateral", "g", row => row.At.LateralG?.Rms, 3),
            ("seasick_percent", "Seasick", "%", row => row.At.SeasicknessPercent, 0)
        );

    private static Table Limits(MotionResult result) =>
        Table.Of(
            "limits",
            "Limiting significant wave height",
            result.Limits,
            ("speed_kn", "Speed", "kn", l => l.SpeedKnots, null),
            ("waves_from_deg", "From", "deg", l => l.WavesFromDegrees, null),
            ("hs_m", "Hs", "m", l => l.HsMetres, 1),
            ("peak_period_s", "Peak period", "s", l => l.PeakPeriodSeconds, 1),
            ("criterion", "First limit", "", l => l.Criterion, null),
            ("operability_percent", "Operability", "%", l => l.OperabilityPercent, 1)
        );
}
