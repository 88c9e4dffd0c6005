using static System.FormattableString;

namespace HybridNaval.Reports;

internal sealed class SpeedLossDocument : DocumentBuilder<SpeedLossResult>
{
    protected override Document Build(SpeedLossResult result) =>
        new("speed-loss", $"Speed loss: {result.Ship.Label}")
        {
            Verdicts = [Verdict(result)],
            Notes =
            [
                "The first four methods are empirical and give the speed directly. "
                    + "The others give the waves' added resistance, and the speed at which the ship, with the wind's resistance, "
                    + "takes its calm-water power: at a constant efficiency, and then through the propeller's curves and the engine's limits. "
                    + "None includes slowing down by choice.",
                "Strip theory is for waves within 45° of the bow. Towards the beam, abaft it and at low speed, SNNM is the better choice.",
            ],
            Values =
            [
                new("calm_speed_kn", "Speed in calm water", "kn", result.CalmSpeedKnots, 2),
                new("hs_m", "Significant wave height", "m", result.HsMetres, 2),
                new("peak_period_s", "Peak period", "s", result.PeakPeriodSeconds, 1),
                new("waves_from_bow_deg", "Waves from, clockwise from the bow", "deg", result.WavesFromBowDegrees, 0),
                new("wind_kn", "Wind at 10 m", "kn", result.WindKnots, 1),
                new("beaufort", "Beaufort number", "", result.Beaufort),
                new("calm_resistance_n", "Resistance in calm water", "N", result.CalmResistanceNewtons, 0),
                new("wind_resistance_n", "Wind resistance", "N", result.WindResistanceNewtons, 0),
                new("weather_factor", "IMO weather factor fw", "", result.WeatherFactor, 3),
            ],
            Tables = [Methods(result), Polar(result)],
            Charts = [PolarChart(result), Bars(result)],
            Notices = result.Notices,
        };

    private static Verdict Verdict(SpeedLossResult result)
    {
        var answered = result.Methods.Where(m => m.SpeedKnots is not null).ToList();
        var trusted = answered.Where(m => m.InRange).ToList();
        var (shown, which) = trusted.Count > 0 ? (trusted, "In range") : (answered, "None is in range; these are extrapolated");
        var (low, high) = (Invariant($"{shown.Min(m => m.SpeedKnots):F1}"), Invariant($"{shown.Max(m => m.SpeedKnots):F1}"));
        var sea = Invariant($"In waves of {result.HsMetres:0.##} m at force {result.Beaufort}, from {result.WavesFromBowDegrees:0.#}° clockwise from the bow");
        var held =
            shown.Exists(m => m is { AddedResistanceNewtons: not null, SpeedWithPropellerKnots: null }) ? " The propeller may not make way at all."
            : shown.Where(m => m.Limit is not null).Min(m => m.SpeedWithPropellerKnots) is { } least
                ? Invariant($" The engine's limits may hold it to {least:F1} kn.")
            : "";
        return shown.Count == 0
            ? new Verdict("Speed loss", $"{sea}, no method asked for gives a speed.", Tone.Caution)
            : new Verdict(
                "Speed loss",
                Invariant($"{sea}, the ship makes {(low == high ? low : $"{low} to {high}")} kn in place of {result.CalmSpeedKnots:F1}.{held} ")
                    + $"{which}: {string.Join(", ", shown.Select(m => m.Method))}.",
                trusted.Count > 0 ? Tone.Neutral : Tone.Caution
            );
    }

    private static Table Methods(SpeedLossResult result) =>
        Table.Of(
            "methods",
            "The methods side by side",
            result.Methods,
            ("method", "Method", "", m => m.Method, null),
            ("speed_kn", "Speed", "kn", m => m.SpeedKnots, 2),
            ("loss_percent", "Loss", "%", m => m.LossPercent, 1),
            ("added_resistance_n", "Added resistance", "N", m => m.AddedResistanceNewtons, 0),
            ("speed_with_propeller_kn", "With propeller", "kn", m => m.SpeedWithPropellerKnots, 2),
            ("engine_limit", "Engine limit", "", m => m.Limit, null),
            ("in_range", "In range", "", m => m.InRange, null)
        );

    private static Table Polar(SpeedLossResult result) =>
        Table.Of(
            "polar",
            "Speed by the direction of the weather",
            result.Methods.SelectMany(m => m.Polar.Select(point => (m.Method, Point: point))),
            ("method", "Method", "", row => row.Method, null),
            ("waves_from_bow_deg", "From the bow", "deg", row => row.Point.FromBowDegrees, 0),
            ("speed_kn", "Speed", "kn", row => row.Point.SpeedKnots, 2)
        ) with
        {
            DataOnly = true,
        };

    private static Chart PolarChart(SpeedLossResult result)
    {
        var drawn = result.Methods.Where(m => m.Polar.Any(point => point.SpeedKnots is not null)).ToList();
        var angles = result.Methods[0].Polar.Select(point => point.FromBowDegrees).ToList();
        var speeds = drawn.SelectMany(m => m.Polar).Select(point => point.SpeedKnots).OfType<double>().Append(result.CalmSpeedKnots).ToList();
        var spread = Math.Max(0.05 * result.CalmSpeedKnots, speeds.Max() - speeds.Min());
        Series Line(MethodSpeed m) =>
            Series.Line(m.Method, m.Polar, p => p.FromBowDegrees, p => p.SpeedKnots) with
            {
                Colour = SpeedLoss.Methods.ToList().IndexOf(m.Method),
            };
        return new Chart(
            "Speed by the direction of the weather",
            "Waves from, clockwise from the bow (deg)",
            "Speed (kn)",
            [
                .. drawn.Select(Line),
                Series.Dashed("calm water", angles, angles.Select(_ => result.CalmSpeedKnots)).With("line.width", 1) with
                {
                    Colour = Palette.Black,
                },
            ]
        )
        {
            Polar = true,
            Layout = new() { ["polar.radialaxis.range"] = new[] { Math.Max(0, speeds.Min() - (0.5 * spread)), speeds.Max() + (0.1 * spread) } },
        };
    }

    private static Chart Bars(SpeedLossResult result)
    {
        Series Group(string name, bool inRange) =>
            Series.Bars(
                name,
                result.Methods.Select(m => m.SpeedKnots is null ? $"{m.Method} (no result)" : m.Method),
                result.Methods.Select(m => m.InRange == inRange && m.SpeedKnots is { } speed ? result.CalmSpeedKnots - speed : double.NaN)
            );
        return new Chart("Speed lost in this sea", "Method", "Loss (kn)", Group("In range", true), Group("Extrapolated", false))
        {
            Layout = new() { ["barmode"] = "overlay" },
        };
    }
}

internal sealed class SpeedLossSection() : ReportSection(50, "Speed loss")
{
    public override Document Build(Ship ship) => Document.Of(SpeedLoss.Analyse(ship));
}
