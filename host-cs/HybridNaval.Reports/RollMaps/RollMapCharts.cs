using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

/// <summary>The charts of a sweep: one for each combination of the lists that are not its axes.</summary>
internal static class RollMapCharts
{
    public const int Most = 24;

    private const string RollAxis = "Roll amplitude (deg)",
        HeightAxis = "Wave height (m)",
        ChanceAxis = "Probability (%)";

    public static IEnumerable<Chart> Of(RollMapResult result)
    {
        var plan = result.Plan;
        var top = Math.Max(10, result.Cells.Max(c => c.RollAmplitudeDegrees) ?? 0);
        var waves = plan.ByTuning
            ? new WaveAxis(RollWords.TuningAxis, c => c.Tuning, c => $"a tuning of {Show(c.Tuning, 2)}")
            : new WaveAxis("Wave frequency (rad/s)", c => c.WaveFrequencyRadiansPerSecond, c => $"{Show(c.WaveFrequencyRadiansPerSecond, 3)} rad/s");
        return result.Kind switch
        {
            _ when result.Seas.Count > 0 => Probabilities(result),
            RollMapKind.Polar => result
                .Cells.GroupBy(c => (waves.Value(c), c.WaveAmplitudeMetres))
                .Select(cells =>
                    Polar(
                        $"Roll in waves {Show(2 * cells.Key.WaveAmplitudeMetres, 2)} m high, at {waves.Words(cells.First())}",
                        plan,
                        RollAxis,
                        top,
                        cells.Select(c => (c.SpeedKnots, c.WavesFromDegrees, c.RollAmplitudeDegrees))
                    )
                ),
            RollMapKind.Bifurcation => Bifurcations(result, waves),
            RollMapKind.Basin => [Basin(result, waves, top)],
            _ => result.Cells.GroupBy(c => (c.SpeedKnots, c.WavesFromDegrees)).Select(cells => Amplitudes([.. cells], plan, waves, top)),
        };
    }

    private static string Sailing(double speed, double from) => $"at {Show(speed, 1)} knots, waves from {Show(from, 0)}°";

    private static Chart Amplitudes(List<RollMapCell> cells, MapPlan plan, WaveAxis waves, double top)
    {
        var title = $"Roll amplitude {Sailing(cells[0].SpeedKnots, cells[0].WavesFromDegrees)}";
        if (plan.Amplitudes.Length == 1 || plan.Waves.Length == 1)
        {
            var (axis, x) = plan.Waves.Length > 1 ? (waves.Title, waves.Value) : (HeightAxis, c => 2 * c.WaveAmplitudeMetres);
            return new(title, axis, RollAxis, Series.Line("", cells, x, c => c.RollAmplitudeDegrees).Dotted());
        }

        var (rows, heights) = (cells.GroupBy(c => c.WaveAmplitudeMetres).ToList(), plan.Amplitudes.Select(amplitude => 2 * amplitude).ToList());
        var map = Series
            .Heatmap(RollAxis, plan.Waves, heights, rows.Select(row => row.Select(c => c.RollAmplitudeDegrees ?? double.NaN)))
            .With("zmin", 0)
            .With("zmax", top);
        Series Boundary(string name, string colour, double width) =>
            Series
                .Trace(name, "contour")
                .With("x", Series.Plotted(plan.Waves))
                .With("y", Series.Plotted(heights))
                .With("z", rows.Select(row => Series.Plotted(row.Select(c => c.FloquetMultiplier ?? double.NaN))).ToArray())
                .With("autocontour", false)
                .With("contours.start", 1)
                .With("contours.end", 1)
                .With("contours.coloring", "none")
                .With("line.color", colour)
                .With("line.width", width)
                .With("showscale", false)
                .With("hoverinfo", "skip");

        // Black on white shows against every colour of the map.
        Series[] boundary = cells.Any(c => c.FloquetMultiplier > 1) ? [Boundary("", "white", 6), Boundary("Floquet boundary", "black", 2)] : [];
        return new(title, waves.Title, HeightAxis, [map, .. boundary]);
    }

    private static IEnumerable<Chart> Bifurcations(RollMapResult result, WaveAxis waves)
    {
        var overHeight = result.Plan.Amplitudes.Length > 1;
        var (axis, x) = overHeight ? (HeightAxis, c => 2 * c.WaveAmplitudeMetres) : (waves.Title, waves.Value);
        string Held(RollMapCell cell) => overHeight ? $"at {waves.Words(cell)}" : $"in waves {Show(2 * cell.WaveAmplitudeMetres, 2)} m high";
        return result
            .Cells.GroupBy(c => (c.SpeedKnots, Fixed: Held(c)))
            .Select(cells =>
            {
                Series Branch(string name, RollBranch branch) =>
                    Series.Line(name, [.. cells.Where(c => c.Branch == branch)], x, c => c.RollAmplitudeDegrees).Dotted();
                return new Chart(
                    $"Roll swept up and down at {Show(cells.Key.SpeedKnots, 1)} knots, {cells.Key.Fixed}",
                    axis,
                    RollAxis,
                    Branch("Swept up", RollBranch.Up),
                    Branch("Swept down", RollBranch.Down).With("line.dash", "dash").With("marker.symbol", "square-open")
                );
            });
    }

    private static Chart Basin(RollMapResult result, WaveAxis waves, double top)
    {
        var (plan, first) = (result.Plan, result.Cells[0]);
        var rows = result.Cells.Chunk(plan.StartAngles.Length).Select(row => row.Select(c => c.RollAmplitudeDegrees ?? double.NaN));
        return new(
            $"Basins at {Show(first.SpeedKnots, 1)} knots, in waves {Show(2 * first.WaveAmplitudeMetres, 2)} m high at {waves.Words(first)}; "
                + $"{Show(plan.CapsizeDegrees, 0)}° is a capsize",
            "Heel at the start (deg)",
            "Rate of roll at the start (deg/s)",
            Series.Heatmap("Final roll amplitude (deg)", plan.StartAngles, plan.StartRates, rows).With("zmin", 0).With("zmax", top)
        );
    }

    private static IEnumerable<Chart> Probabilities(RollMapResult result)
    {
        var (plan, passing) = (result.Plan, $"Probability of passing {Show(result.Plan.Angle)}°");
        if (plan.WavesFrom.Length == 1)
        {
            return result.Seas.GroupBy(s => s.SpeedKnots).Select(seas => OverSeas($"{passing} {Sailing(seas.Key, plan.WavesFrom[0])}", [.. seas]));
        }

        if (plan.Scatter is not null)
        {
            var risks = result.LongTerm.Select(r => (r.SpeedKnots, r.WavesFromDegrees, Percent: (double?)100 * r.Probability.Estimate)).ToList();
            return [Polar($"{passing} over the seas of {plan.Scatter}", plan, ChanceAxis, Math.Max(1, risks.Max(r => r.Percent) ?? 0), risks)];
        }

        return result
            .Seas.GroupBy(s => (s.HsMetres, s.PeakPeriodSeconds))
            .Select(seas =>
                Polar(
                    $"{passing} in a sea of {Show(seas.Key.HsMetres, 1)} m and {Show(seas.Key.PeakPeriodSeconds, 1)} s",
                    plan,
                    ChanceAxis,
                    100,
                    seas.Select(s => (s.SpeedKnots, s.WavesFromDegrees, (double?)100 * s.Probability.Estimate))
                )
            );
    }

    /// <summary>Lines with their intervals for a few periods, and otherwise colours.</summary>
    private static Chart OverSeas(string title, List<RollMapSea> seas)
    {
        const string Height = "Significant wave height (m)";
        var periods = seas.OrderBy(s => s.HsMetres).GroupBy(s => s.PeakPeriodSeconds).OrderBy(period => period.Key).ToList();
        if (periods.Count <= 4)
        {
            return new(
                title + ", with 95 % intervals",
                Height,
                ChanceAxis,
                [
                    .. periods.Select(period =>
                        Series
                            .Line($"Peak period {Show(period.Key, 1)} s", [.. period], s => s.HsMetres, s => 100 * s.Probability.Estimate)
                            .Dotted()
                            .With("error_y.array", Series.Plotted(period.Select(s => 100 * (s.Probability.High - s.Probability.Estimate))))
                            .With("error_y.arrayminus", Series.Plotted(period.Select(s => 100 * (s.Probability.Estimate - s.Probability.Low))))
                    ),
                ]
            );
        }

        var heights = seas.Select(s => s.HsMetres).Distinct().Order().ToList();
        static double Percent(IEnumerable<RollMapSea> period, double height) =>
            100 * period.FirstOrDefault(s => s.HsMetres == height && s.MeanLargestRollDegrees is not null)?.Probability.Estimate ?? double.NaN;
        var rows = heights.Select(height => periods.Select(period => Percent(period, height)));
        return new(
            title,
            "Peak period (s)",
            Height,
            Series.Heatmap(ChanceAxis, periods.Select(period => period.Key), heights, rows).With("zmin", 0).With("zmax", 100)
        );
    }

    /// <summary>A sector for each speed and direction off the bow. A sweep of one side is mirrored to the other.</summary>
    private static Chart Polar(string title, MapPlan plan, string quantity, double top, IEnumerable<(double Speed, double From, double? Value)> points)
    {
        static double Gap(IEnumerable<double> values, double alone) =>
            values.Distinct().Order().ToList() is { Count: > 1 } all ? all.Zip(all.Skip(1), (a, b) => b - a).Min() : alone;
        double Relative(double from) => Core.Direction.wrap(from - plan.Course);
        var sectors = points.Where(p => p.Value is not null).Select(p => (p.Speed, Angle: Relative(p.From), Value: p.Value!.Value)).ToList();
        if (plan.WavesFrom.All(from => Relative(from) <= 180))
        {
            sectors.AddRange([.. sectors.Where(s => s.Angle is > 0 and < 180).Select(s => s with { Angle = 360 - s.Angle })]);
        }

        var ring = Gap(plan.Speeds, 1);
        var series = Series
            .Trace("", "barpolar")
            .With("theta", Series.Plotted(sectors.Select(s => s.Angle)))
            .With("base", Series.Plotted(sectors.Select(s => s.Speed - (ring / 2))))
            .With("r", Series.Plotted(sectors.Select(_ => ring)))
            .With("width", Math.Min(90, Gap(plan.WavesFrom.Select(Relative), 15)))
            .With("hovertext", sectors.Select(s => $"{Show(s.Speed, 1)} kn, {Show(s.Angle, 0)}°: {Show(s.Value, 1)}").ToArray())
            .With("hoverinfo", "text")
            .With("marker.color", Series.Plotted(sectors.Select(s => s.Value)))
            .With("marker.colorscale", "Viridis")
            .With("marker.cmin", 0)
            .With("marker.cmax", top)
            .With("marker.line.width", 0)
            .With("marker.colorbar.title.text", quantity)
            .With("marker.colorbar.title.side", "right")
            .With("marker.colorbar.x", 1.08);
        return new(title, "Waves from, clockwise from the bow (deg)", "Speed (kn)", series)
        {
            Polar = true,
            Layout = new()
            {
                ["polar.barmode"] = "overlay",
                ["polar.radialaxis.range"] = new[] { plan.Speeds[0] - ring, plan.Speeds[^1] + (ring / 2) },
                ["polar.radialaxis.tickvals"] = plan
                    .Speeds.Where((_, i) => i % (1 + (plan.Speeds.Length / 8)) == 0)
                    .Select(speed => Math.Round(speed, 1))
                    .ToArray(),
                ["polar.radialaxis.ticksuffix"] = " kn",
            },
        };
    }

    /// <summary>The regular waves as the user listed them: by tuning or by frequency.</summary>
    private sealed record WaveAxis(string Title, Func<RollMapCell, double> Value, Func<RollMapCell, string> Words);
}
