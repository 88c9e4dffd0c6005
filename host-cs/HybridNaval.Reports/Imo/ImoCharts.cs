namespace HybridNaval.Reports;

/// <summary>The charts of the IMO criteria.</summary>
internal static class ImoCharts
{
    public static IEnumerable<Chart> Of(ImoResult result)
    {
        yield return Weather(result);
        if (result.LimitingKg.Count > 1)
        {
            yield return Limits(result);
        }

        if (result.RollExposures.Count > 0)
        {
            yield return new(
                "Parametric roll, level 2: where the roll passes 25°",
                "Speed (kn)",
                "North Atlantic seas (%)",
                [
                    .. result
                        .RollExposures.GroupBy(r => r.WavesFromDegrees)
                        .Select(runs => Series.Line(runs.Key == 0 ? "Head seas" : "Following seas", [.. runs], r => r.SpeedKnots, r => 100 * r.Share).Dotted()),
                ]
            )
            {
                Layout = new()
                {
                    ["yaxis.autorangeoptions.include"] = new List<double> { -0.1, 1 },
                },
            };
        }

        if (result.LossInWaves.Count > 0)
        {
            yield return new(
                "Pure loss, level 2: the worst crest of a ship-length wave",
                "Wave height (m)",
                "Angle (deg)",
                Series.Line("Vanishing stability", result.LossInWaves, w => w.WaveHeightMetres, w => w.VanishingAngleDegrees),
                Series.Line("Heel under the lever", result.LossInWaves, w => w.WaveHeightMetres, w => w.HeelDegrees)
            );
        }
    }

    private static Chart Weather(ImoResult result)
    {
        var weather = result.Weather;
        var windward = (weather.SteadyHeelDegrees ?? 0) - weather.RollDegrees;
        var mirrored = result.Curve.Skip(1).Reverse().Select(l => l with { HeelDegrees = -l.HeelDegrees, GzMetres = -l.GzMetres });
        var curve = mirrored.Concat(result.Curve).Where(l => l.HeelDegrees >= windward - 5 && l.HeelDegrees <= 60).ToList();
        double[] span = [curve[0].HeelDegrees, curve[^1].HeelDegrees];
        double[] heels = [.. curve.Select(l => l.HeelDegrees)],
            levers = [.. curve.Select(l => l.GzMetres)];
        List<Series> series =
        [
            Series.Line("GZ", heels, levers) with
            {
                Colour = Palette.Blue,
            },
            Series.Dashed("Steady wind", span, [weather.SteadyLeverMetres, weather.SteadyLeverMetres]),
            Series.Line("Gust", span, [weather.GustLeverMetres, weather.GustLeverMetres]) with
            {
                Colour = Palette.Black,
            },
        ];
        if (weather.LastHeelDegrees is { } last)
        {
            var along = Core.Numerics.spaced(200, windward, last);
            Series Area(string name, Func<double, double, double> side) =>
                Series
                    .Line(
                        name,
                        [windward, .. along, last],
                        [
                            weather.GustLeverMetres,
                            .. along.Select(heel => side(Core.Numerics.interpolate(heels, levers, heel), weather.GustLeverMetres)),
                            weather.GustLeverMetres,
                        ]
                    )
                    .With("fill", "toself")
                    .With("line.width", 0);
            series.AddRange(Area("Area a", Math.Min) with { Colour = Palette.Orange }, Area("Area b", Math.Max) with { Colour = Palette.Blue });
        }

        return new("Weather criterion", "Heel to leeward (deg)", "Lever (m)", series);
    }

    private static Chart Limits(ImoResult result)
    {
        (string Name, Func<KgLimit, double?> Kg)[] curves =
        [
            ("GZ criteria", l => l.GeneralKgMetres),
            ("Weather criterion", l => l.WeatherKgMetres),
            ("Parametric roll, level 1", l => l.ParametricRollKgMetres),
            ("Pure loss, level 1", l => l.PureLossKgMetres),
        ];
        return new(
            "Limiting KG",
            "Draught (m)",
            "Highest KG (m)",
            [
                .. curves
                    .Where(c => result.LimitingKg.Any(l => c.Kg(l) is not null))
                    .Select(c => Series.Line(c.Name, result.LimitingKg, l => l.DraughtMetres, c.Kg).Dotted()),
                Series.Markers("This condition", [result.Limit.DraughtMetres], [result.FluidKgMetres]).With("marker.size", 12) with
                {
                    Colour = Palette.Black,
                },
            ]
        );
    }
}
