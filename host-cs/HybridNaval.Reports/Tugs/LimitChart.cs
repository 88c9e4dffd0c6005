namespace HybridNaval.Reports;

/// <summary>The limiting wind around the ship: a shaded field in which the tugs hold her, and a mark for the present wind.</summary>
internal static class LimitChart
{
    private static readonly string[] Bearings = ["Ahead", "30°", "60°", "Stbd", "120°", "150°", "Astern", "210°", "240°", "Port", "300°", "330°"];

    public static Chart Of(TugAssessment result)
    {
        // Towards the bow and stern the limit has no bound, so the rim is set by the beam and the field runs out to it.
        var beam = result.Limits.Where(limit => limit.FromBowDegrees % 180 == 90).Max(limit => limit.TotalKnots ?? 0);
        var rim = 10 * Math.Ceiling(Math.Max(Math.Max(1.6 * beam, 1.15 * result.WindKnots), 20) / 10);
        WindLimit[] round = [.. result.Limits, result.Limits[0]];
        Series Curve(string name, Func<WindLimit, double?> knots) => Series.Line(name, round, l => l.FromBowDegrees, l => Math.Min(knots(l) ?? rim, rim));
        var labelled = result.Limits.Where(l => l.FromBowDegrees % 30 == 0 && l.TotalKnots > 0.2 * rim && l.TotalKnots < 0.92 * rim).ToList();
        List<Series> series =
        [
            Curve("Go: the tugs hold her", l => l.TotalKnots).With("fill", "toself").With("fillcolor", "rgba(176,216,243,0.85)").With("line.width", 3),
            Series
                .Markers("", labelled.Select(l => l.FromBowDegrees), labelled.Select(l => l.TotalKnots!.Value))
                .With("mode", "text")
                .With("textposition", labelled.Select(l => l.FromBowDegrees < 180 ? "middle right" : "middle left").ToArray())
                .With("hoverinfo", "skip")
                .With("text", labelled.Select(l => $"<b>  {Cells.Show(Math.Floor(l.TotalKnots!.Value), 0)}  </b>").ToArray()),
        ];
        if (result.Limits.Any(l => l.EitherTugKnots < 0.99 * l.TotalKnots))
        {
            series.Add(Curve("One tug at full pull", l => l.EitherTugKnots).With("line.dash", "dash") with { Colour = Palette.Vermilion });
        }

        if (result.WindKnots > 0)
        {
            series.Add(
                Series
                    .Markers($"This wind, {Cells.Show(result.WindKnots, 0)} kn", [result.Loads[0].FromBowDegrees!.Value], [result.WindKnots])
                    .With("marker.size", 13) with
                {
                    Colour = Palette.Black,
                }
            );
        }

        return new(
            $"Limiting wind with {Cells.Show(result.LimitsPullTonnes)} t of pull: blue is go",
            "Wind from, clockwise from the bow (deg)",
            "Mean wind at 10 m (kn)",
            series
        )
        {
            Polar = true,
            Layout = new()
            {
                ["polar.bgcolor"] = "#FBE3D0",
                ["polar.radialaxis.range"] = new[] { 0, rim },
                ["polar.radialaxis.ticksuffix"] = " kn",
                ["polar.radialaxis.gridcolor"] = "#999",
                ["polar.angularaxis.gridcolor"] = "#bbb",
                ["polar.angularaxis.tickvals"] = Enumerable.Range(0, Bearings.Length).Select(i => 30 * i).ToArray(),
                ["polar.angularaxis.ticktext"] = Bearings,
            },
        };
    }
}
