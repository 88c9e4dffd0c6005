using HybridNaval.Core;
using static System.FormattableString;
using static HybridNaval.Reports.RoutingStudy;
using Solved = HybridNaval.Core.RoutingStudy.Solved;
using Track = HybridNaval.Core.Sailing.Track<HybridNaval.Core.Ocean.Place>;

namespace HybridNaval.Reports;

/// <summary>The routing study's grid, and the tracks, fuel and speeds of each scenario.</summary>
internal static class RoutingFigures
{
    private const string East = "East (nm)";
    private const string North = "North (nm)";
    private const string Elapsed = "Time since departure (h)";

    public static IEnumerable<Chart> Of(Solved[] scenarios) =>
        [Grid(RoutingCase.printedOne), .. scenarios.SelectMany(s => new[] { Tracks(s), Fuel(s), Speeds(s), Progress(s) })];

    private static string Label(Solved s) => $"Case {Core.RoutingStudy.printedFor(s.Scenario).Case}, {(IsRetimed(s) ? "retimed (fitted)" : "as printed")}";

    private static double Miles(double metres) => metres / Units.nauticalMile;

    private static Series Shape(string name, IReadOnlyList<(double X, double Y)> corners, string fill) =>
        Series.Line(name, [.. corners, corners[0]], p => p.X, p => p.Y).With("fill", "toself").With("fillcolor", fill).With("line.width", 0);

    private static Series Land(RoutingCase.Scenario s) => Shape("Land", [.. s.Land.Head.Select(p => (Miles(p.East), Miles(p.North)))], "#b9ad88");

    private static Series[] Both(Solved s, Func<string, Track, Series> draw) =>
        [
            draw("Optimum", s.Shown.Optimum.Value) with
            {
                Colour = Palette.Blue,
            },
            draw("Constant speed", s.Shown.Baseline.Value).With("line.dash", "dash") with
            {
                Colour = Palette.Vermilion,
            },
        ];

    private static Chart Grid(RoutingCase.Scenario s)
    {
        var (low, high) = (s.Land.Head[0], s.Land.Head[2]);
        var nodes = RoutingCase
            .grid(s)
            .SelectMany(stage => stage)
            .Where(p => !(p.East > low.East && p.East < high.East && p.North > low.North && p.North < high.North))
            .ToList();
        return new(
            "Routing: the grid of stages and lanes",
            East,
            North,
            Land(s),
            Series.Line("Great circle", [0, Miles(s.Legs * s.LegLength)], [0, 0]),
            Series.Markers("Nodes", nodes.Select(p => Miles(p.East)), nodes.Select(p => Miles(p.North))).With("marker.size", 4) with
            {
                Colour = Palette.Blue,
            }
        )
        {
            Wide = true,
        };
    }

    private static Chart Tracks(Solved s)
    {
        Series StormAt(int hours, string dash) =>
            Shape(
                    Invariant($"Storm at {hours} h"),
                    [.. s.Scenario.Storm.Select(p => (Miles(p.East), Miles(p.North + s.Scenario.Drift.At(RoutingCase.hours(hours)).North)))],
                    "rgba(204,121,167,0.12)"
                )
                .With("line.width", 1.5)
                .With("line.dash", dash) with
            {
                Colour = Palette.Pink,
            };
        return new(
            $"{Label(s)}: tracks, land and storm",
            East,
            North,
            [
                Land(s.Scenario),
                StormAt(0, "dot"),
                StormAt(150, "dash"),
                StormAt(210, "solid"),
                .. Both(s, (name, track) => Series.Line(name, track.Points, p => Miles(p.East), p => Miles(p.North))),
            ]
        );
    }

    private static Chart Fuel(Solved s)
    {
        var printed = Core.RoutingStudy.printedFor(s.Scenario);
        var (least, most) = (Tonnes(s.Curve[^1].Optimum.Value)!.Value, Tonnes(s.Curve[0].Baseline.Value)!.Value);
        Series Window(string name, double first, double last, string fill) =>
            Shape(name, [(Hours(first), least), (Hours(first), most), (Hours(last), most), (Hours(last), least)], fill);
        return new(
            $"{Label(s)}: fuel against arrival time",
            "Arrival time (h)",
            "Fuel (t)",
            [
                .. s.Window is { Value: var (first, last) } ? new[] { Window("Varying speed pays", first, last, "rgba(0,158,115,0.15)") } : [],
                Window("Printed window", printed.WindowStart, printed.WindowEnd, "rgba(0,0,0,0)").With("line.width", 1).With("line.dash", "dot") with
                {
                    Colour = Palette.Black,
                },
                Series.Line("Optimum", s.Curve, c => Hours(c.Arrival), c => Tonnes(c.Optimum?.Value)) with
                {
                    Colour = Palette.Blue,
                },
                Series.Line("Constant speed", s.Curve, c => Hours(c.Arrival), c => Tonnes(c.Baseline?.Value)).With("line.dash", "dash") with
                {
                    Colour = Palette.Vermilion,
                },
                Series.Markers("Optimum, printed", [Hours(s.Shown.Arrival)], [Units.toTonnes(printed.Optimum)]) with
                {
                    Colour = Palette.Blue,
                },
                Series.Markers("Constant, printed", [Hours(s.Shown.Arrival)], [Units.toTonnes(printed.Baseline)]) with
                {
                    Colour = Palette.Vermilion,
                },
            ]
        );
    }

    private static Chart Speeds(Solved s) => new($"{Label(s)}: speed against time", Elapsed, "Speed (kn)", Both(s, (name, track) =>
            {
                var sailed = Ocean.distances(Ocean.plane, track.Points);
                double Knots(int k) => Units.toKnots((sailed[k] - sailed[k - 1]) / (track.Tallies[k].Time - track.Tallies[k - 1].Time));
                return Series.Line(name, track.Tallies.Select(t => Hours(t.Time)), sailed.Select((_, k) => Knots(Math.Max(1, k)))).With("line.shape", "vh");
            })) { Layout = new() { ["yaxis.range"] = new[] { 15, 24 } } };

    private static Chart Progress(Solved s)
    {
        var (storm, lane) = (s.Scenario.Storm, -s.Scenario.LaneSpacing);
        var closed = Enumerable
            .Range(0, (int)Hours(s.Shown.Arrival) + 1)
            .Where(hours => lane - s.Scenario.Drift.At(RoutingCase.hours(hours)).North is var y && y >= storm[0].North && y <= storm[2].North)
            .ToList();
        var (west, east) = (Miles(storm[0].East), Miles(storm[2].East));
        return new(
            $"{Label(s)}: distance against time",
            Elapsed,
            East,
            [
                Shape("Storm on the short track", [(closed[0], west), (closed[0], east), (closed[^1], east), (closed[^1], west)], "rgba(204,121,167,0.35)"),
                .. Both(s, (name, track) => Series.Line(name, track.Tallies.Select(t => Hours(t.Time)), track.Points.Select(p => Miles(p.East)))),
            ]
        );
    }
}
