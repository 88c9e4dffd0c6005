using System.Text.RegularExpressions;
using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed partial class VoyageTests
{
    private static readonly GeoPosition West = new(45, -40);
    private static readonly GeoPosition East = new(45, -26);
    private static readonly VoyageOptions Calm = new() { Departure = Voyages.Noon };
    private static readonly string[] Ocean = ["route", "container", "--from", "45,-40", "--to", "45,-26", "--depart", "2026-01-10T12:00Z"];

    // The geodesic's length by GeographicLib, over the speed.
    [Theory]
    [InlineData(40.5, -69.0, 49.5, -6.5, 18, 146.452952)]
    [InlineData(34.8, 140.5, 37.7, -123.0, 20, 222.681237)]
    [InlineData(0, 0, 0, 90, 20, 270.484724)]
    [InlineData(-30, -20, 40, -20, 14, 298.890868)]
    public void With_no_land_or_weather_the_least_time_is_on_the_geodesic(double lat1, double lon1, double lat2, double lon2, double knots, double hours)
    {
        var (start, finish) = (Core.Geodesy.position(lat1, lon1), Core.Geodesy.position(lat2, lon2));
        var task = new Core.Router.Task<Core.Position>(
            Core.Ocean.empty(Core.Ocean.globe),
            Core.Steaming.cubic(4e-4, 1, Core.Units.ofKnots(knots)),
            0,
            [
                [start, .. Core.LandPath.chords(start, finish)],
            ],
            Core.Router.Settings.For(Core.Geodesy.distance(start, finish)),
            Microsoft.FSharp.Core.FuncConvert.FromAction<double>(_ => { })
        );
        Close.Relative(hours, Core.Router.leastTime(task).Value.End.Time / 3600, 0.0005, "time");
    }

    [Fact]
    public void In_calm_water_the_fuel_is_that_of_the_power_curve()
    {
        var plan = Routing.Plan(Voyages.Container, West, East, Calm with { Arrival = Voyages.Noon.AddHours(36) }).Passage;
        var knots = plan.DistanceNauticalMiles / 36;
        Assert.All(plan.Legs, leg => Close.Relative(knots, leg.SpeedKnots, 1e-4, "speed"));
        var daily = Tool.Json("power", "container", "--speed", FormattableString.Invariant($"{knots}")).Rows("curve")[0].Number("fuel_t_day");
        Close.Relative(1.5 * daily, plan.FuelTonnes, 0.002, "fuel");
        Close.Relative(3.114 * plan.FuelTonnes, plan.Co2Tonnes, 1e-9, "CO2 of heavy fuel oil");
    }

    [Theory]
    [InlineData("bowditch", "speed_kn")]
    [InlineData("snnm", "speed_with_propeller_kn")]
    [InlineData("strip-theory", "speed_with_propeller_kn")]
    public void In_a_steady_head_sea_the_speed_is_that_of_the_speed_loss_command(string method, string key)
    {
        var sea = new WeatherConditions
        {
            HsMetres = 5,
            WavesFromDegrees = 0,
            PeriodSeconds = 11,
        }.WithWind(30, 0);
        var forecast = Forecast.FromFunction(new(40, 50, -45, -35), 5, [Voyages.Noon, Voyages.Noon.AddDays(2)], (_, _) => sea);
        var route = new Route("north", [new(new(44, -40)), new(new(46, -40))]);
        var sailed = Routing
            .Evaluate(
                Voyages.Container,
                route,
                new()
                {
                    Forecast = forecast,
                    Model = method,
                    Limits = null,
                }
            )
            .Passage;
        var expected = Tool.Json("speed-loss", "container", "--hs", "5", "--period", "11", "--waves-from", "0", "--wind", "30", "--method", method)
            .Rows("methods")
            .Single(row => row.Text("method") == method);
        Close.Relative(expected.Number(key), sailed.Legs[0].SpeedKnots, 0.005, "speed");
        Assert.Equal("engine", sailed.Legs[0].Limit);
    }

    [Fact]
    public void An_impossible_arrival_is_answered_with_the_earliest_which_can_then_be_met()
    {
        string[] stormy = [.. Ocean, "--storm", "45,-33", "--storm-hs", "6", "--model", "bowditch", "--no-limits"];
        var (exit, output, error) = Tool.Run([.. stormy, "--arrive", "2026-01-11T00:00Z"]);
        Assert.Equal((2, ""), (exit, output));
        var earliest = Earliest().Match(error).Groups[1].Value;
        var hours = (UtcTime.Parse("earliest", earliest) - Voyages.Noon).TotalHours;
        Assert.InRange(Tool.Json([.. stormy, "--arrive", earliest]).Value("duration_h"), 0.99 * hours, hours + 0.001);
    }

    [Fact]
    public void An_exact_arrival_is_kept_and_a_latest_one_need_not_be()
    {
        Close.Absolute(48, Tool.Json([.. Ocean, "--arrive-at", "2026-01-12T12:00Z"]).Value("duration_h"), 0.01, "exactly");
        var late = Tool.Json([.. Ocean, "--arrive", "2026-03-01"]);
        Close.Relative(late.Value("distance_nm") / 5, late.Value("duration_h"), 1e-4, "at the least speed");
        Assert.Contains("as late as", Tool.Run([.. Ocean, "--arrive-at", "2026-03-01"]).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_area_is_kept_out_of_only_while_it_is_closed()
    {
        var range = new ClosedArea("range", [new(44, -34), new(46.5, -34), new(46.5, -32), new(44, -32)]);
        double Miles(int untilHours) =>
            Routing
                .Plan(Voyages.Container, West, East, Calm with { Waters = new() { ClosedAreas = [range with { Until = Voyages.Noon.AddHours(untilHours) }] } })
                .Passage.DistanceNauticalMiles;
        Close.Relative(Routing.ShortestPath(West, East).DistanceNauticalMiles, Miles(5), 0.001, "open in time");
        Close.Relative(Routing.ShortestPath(West, East, new() { ClosedAreas = [range] }).DistanceNauticalMiles, Miles(100), 0.005, "closed throughout");
    }

    [Fact]
    public void A_moving_area_is_met_where_it_has_moved_to()
    {
        // The ship is at 33 W after 12.4 h. By then the area, going north at 12 knots, has come 150 nm.
        var area = new ClosedArea("storm", [new(42, -34), new(43, -34), new(43, -32), new(42, -32)]);
        VoyageOptions Going(double course) => Calm with { Waters = new() { MovingAreas = [new(area, course, 12)] } };
        var straight = Routing.ShortestPath(West, East);
        Assert.Throws<NoSolutionException>(() => Routing.Evaluate(Voyages.Container, straight, Going(5)));
        Close.Relative(
            straight.DistanceNauticalMiles / 24,
            Routing.Evaluate(Voyages.Container, straight, Going(180)).Passage.DurationHours,
            1e-6,
            "going away"
        );
    }

    [Fact]
    public void Limits_that_a_straight_route_meets_are_named_and_a_plan_keeps_them()
    {
        var options = Calm with
        {
            Storm = new(new(44.3, -33)) { HsMetres = 12, RadiusNauticalMiles = 120 },
            SpeedKnots = 20,
            Model = "snnm",
            Limits = new() { HsMetres = 8 },
        };
        var straight = Routing.Evaluate(Voyages.Container, Routing.ShortestPath(West, East), options).Passage;
        Assert.Contains(straight.Legs, leg => leg is { Limit: not (null or "engine" or "wave-height") });
        Assert.Contains(straight.Legs, leg => leg is { Limit: "wave-height", BreaksLimit: true });
        var plan = Routing.Plan(Voyages.Container, West, East, options).Passage;
        Assert.DoesNotContain(plan.Legs, leg => leg.BreaksLimit);
        Assert.InRange(plan.Legs.Max(leg => leg.HsMetres), 1, 8);
    }

    [Fact]
    public void A_given_route_keeps_its_track_and_names_when_its_speeds_are_optimised()
    {
        var route = new Route("dog-leg", [new(West) { Name = "A" }, new(new(47, -33)) { Name = "B" }, new(East) { Name = "C" }]);
        var options = Calm with
        {
            Storm = new(new(46, -30)) { HsMetres = 7, RadiusNauticalMiles = 100 },
            Model = "snnm",
            Limits = null,
            Arrival = Voyages.Noon.AddHours(40),
        };
        var plan = Routing.OptimiseSpeeds(Voyages.Container, route, options);
        Close.Relative(route.DistanceNauticalMiles, plan.Passage.DistanceNauticalMiles, 1e-6, "length");
        Assert.Equal(["A", "B", "C"], plan.Passage.ToRoute("").Waypoints.Select(waypoint => waypoint.Name).OfType<string>());
        Assert.True(plan.Passage.FuelTonnes < plan.Baseline!.FuelTonnes);
    }

    [Fact]
    public void Progress_rises_to_one_and_a_search_can_be_cancelled()
    {
        var options = Calm with { Storm = new(new(45, -33)), Model = "bowditch", Limits = null };
        var shares = new List<double>();
        Routing.Plan(Voyages.Container, West, East, options, new Sink(shares.Add));
        Assert.Equal(shares.Order(), shares);
        Assert.True(shares is [< 0.2, .., 1]);
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => Routing.Plan(Voyages.Container, West, East, options, new Sink(_ => source.Cancel()), source.Token));
    }

    [Fact]
    public void Every_format_is_written_and_says_that_it_is_not_for_navigation()
    {
        using var folder = new TempFolder();
        string[] files = [.. new[] { "rtz", "gpx", "geojson", "html", "json" }.Select(extension => folder.PathOf($"plan.{extension}"))];
        var plan = Tool.Json([
            "route",
            "container",
            "--from",
            "41 00 N 176 00 E",
            "--to",
            "41,-176",
            "--speed",
            "18",
            .. files.SelectMany(file => new[] { "--out", file }),
        ]);
        Assert.All(files, file => Assert.Contains("Not for navigation", File.ReadAllText(file), StringComparison.Ordinal));
        Assert.All(files[..2], file => Close.Relative(plan.Value("fuel_t"), Tool.Json("route", "container", "--route", file).Value("fuel_t"), 0.001, file));
        var track = (float?[])
            Document.Of(Routing.Plan(Voyages.Container, new(41, 176), new(41, -176))).Charts[0].Series.Single(series => series.Name == "Plan").Attributes["x"];
        Assert.Equal((176, 184), (track.Min(), track.Max()));
    }

    [Theory]
    [InlineData("--speed", "--speed", "0")]
    [InlineData("--min-speed", "--speed", "10", "--min-speed", "12")]
    [InlineData("bowditch", "--model", "bowdich")]
    [InlineData("suez", "--close-canal", "sues")]
    [InlineData("--clearance", "--clearance", "-1")]
    [InlineData("--max-latitude", "--max-latitude", "40")]
    [InlineData("--storm", "--storm-hs", "5")]
    [InlineData("Keep one", "--arrive", "2026-02-01", "--arrive-at", "2026-02-01")]
    [InlineData("--step-minutes", "--step-minutes", "0")]
    public void Bad_input_is_refused_by_name(string words, params string[] flags) => Tool.Refuses(words, [.. Ocean, .. flags]);

    [GeneratedRegex(@"earliest possible arrival is (\S+Z)")]
    private static partial Regex Earliest();

    private sealed class Sink(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
