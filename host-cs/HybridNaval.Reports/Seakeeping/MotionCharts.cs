using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

/// <summary>The polars of the limits and the curves of the responses.</summary>
internal static class MotionCharts
{
    private const int MostSpeeds = 4;
    private const int MostCurves = 13;

    public static IEnumerable<Chart> Of(MotionResult result)
    {
        if (result.Limits.Count > 0)
        {
            var period = result.Options.Sea is null ? "the worst period" : $"a peak period of {Show(result.Limits[0].PeakPeriodSeconds, 1)} s";
            yield return Polar($"Limiting wave height, at {period}", "Significant wave height (m)", result, limit => limit.HsMetres);
        }

        if (result.Options.Scatter is { } scatter)
        {
            yield return Polar($"Operability in {scatter.Name}", "Time within the limits (%)", result, limit => limit.OperabilityPercent);
        }

        foreach (var responses in Spread([.. result.Responses.GroupBy(r => r.SpeedKnots)], MostSpeeds))
        {
            var speed = responses.Key == 0 ? "at rest" : $"at {Show(responses.Key)} knots";
            foreach (var (mode, unit, of) in WaveTables.Modes.Where(m => m.Of(responses.First()) is not null).OrderBy(m => IsHorizontal(m.Mode)))
            {
                var slowest = IsHorizontal(mode) ? Core.Motions.slowEncounter : 0;
                yield return Curves($"{mode} {speed}", $"{mode} per wave amplitude ({unit}/m)", responses, r =>
                    Math.Abs(r.EncounterFrequencyRadiansPerSecond) < slowest * r.WaveFrequencyRadiansPerSecond ? null : of(r)?.Amplitude
                );
            }

            yield return Curves($"Added resistance {speed}", "Per wave amplitude² (kN/m²)", responses, r => r.AddedResistanceNewtonsPerSquareMetre / 1000);
        }
    }

    private static bool IsHorizontal(MotionMode mode) => mode is MotionMode.Surge or MotionMode.Sway or MotionMode.Yaw;

    // At most this many of the items, evenly from the first to the last.
    private static IEnumerable<T> Spread<T>(List<T> items, int most) =>
        items.Count <= most ? items : Enumerable.Range(0, most).Select(i => items[i * (items.Count - 1) / (most - 1)]);

    private static Chart Curves(string title, string axis, IEnumerable<WaveResponse> responses, Func<WaveResponse, double?> value) =>
        new(
            title,
            "Wave frequency (rad/s)",
            axis,
            [
                .. Spread([.. responses.GroupBy(r => r.WavesFromDegrees)], MostCurves)
                    .Select(direction =>
                        Series
                            .Line(
                                $"From {Show(direction.Key)}°",
                                [.. direction.OrderBy(r => r.WaveFrequencyRadiansPerSecond)],
                                r => r.WaveFrequencyRadiansPerSecond,
                                r => r.KeepsPace ? null : value(r)
                            )
                            .With("mode", direction.Count() < 12 ? "lines+markers" : "lines")
                    ),
            ]
        );

    private static Chart Polar(string title, string radius, MotionResult result, Func<LimitingSea, double?> value)
    {
        Series Ring(IGrouping<double, LimitingSea> limits)
        {
            var oneSide = limits.All(limit => limit.WavesFromDegrees <= 180);
            var ring = limits
                .Concat(oneSide ? limits.Select(limit => limit with { WavesFromDegrees = 360 - limit.WavesFromDegrees }) : [])
                .OrderBy(limit => limit.WavesFromDegrees)
                .ToList();
            return Series
                .Line($"{Show(limits.Key)} knots", [.. ring, ring[0]], limit => limit.WavesFromDegrees, value)
                .With("mode", ring.Count < 12 ? "markers" : "lines");
        }

        return new(
            title,
            "Waves from, clockwise from the bow (deg)",
            radius,
            [.. Spread([.. result.Limits.GroupBy(limit => limit.SpeedKnots)], 8).Select(Ring)]
        )
        {
            Polar = true,
            Layout = new() { ["polar.radialaxis.range"] = new[] { 0, 1.08 * Math.Max(0.1, result.Limits.Max(value) ?? 0) } },
        };
    }
}
