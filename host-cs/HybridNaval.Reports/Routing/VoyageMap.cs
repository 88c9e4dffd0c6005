using HybridNaval.Core;
using Caveats = HybridNaval.Core.WeatherSample.Caveats;

namespace HybridNaval.Reports;

/// <summary>The chart of a voyage: the coast, both tracks, and the waves at times that a slider chooses. Longitudes run on past 180.</summary>
internal sealed class VoyageMap
{
    private const int Moments = 13;
    private const int Columns = 90;
    private const int Rows = 50;
    private const double Aspect = 2.6;

    private static readonly string[] ShipColours = [Palette.Colour(Palette.Black), Palette.Colour(Palette.Vermilion)];

    private readonly VoyagePlan plan;
    private readonly double west,
        east,
        south,
        north,
        stretch;

    private VoyageMap(VoyagePlan plan)
    {
        this.plan = plan;
        var points = Passages.SelectMany(passage => Unwrapped(Track(passage))).ToList();
        var (x, y) = ((points.Min(p => p.X) + points.Max(p => p.X)) / 2, (points.Min(p => p.Y) + points.Max(p => p.Y)) / 2);
        stretch = 1 / double.CosPi(y / 180);
        var half = 1.25 * Math.Max(0.05, points.Max(p => Math.Max(Math.Abs(p.Y - y), Math.Abs(p.X - x) / stretch / Aspect)));
        var across = Math.Min(Math.Max(180, points.Max(p => p.X) - x), half * stretch * Aspect);
        (west, east, south, north) = (x - across, x + across, Math.Max(-85, y - half), Math.Min(85, y + half));
    }

    private Passage[] Passages => plan.Baseline is { } baseline ? [plan.Passage, baseline] : [plan.Passage];

    public static Chart Of(VoyagePlan plan) => new VoyageMap(plan).Draw();

    private static IEnumerable<GeoPosition> Track(Passage passage) => passage.Legs.Select(leg => leg.To).Prepend(passage.From);

    /// <summary>Each longitude within half a turn of the one before.</summary>
    private static List<(double X, double Y)> Unwrapped(IEnumerable<GeoPosition> points, double? near = null)
    {
        var last = near;
        return [.. points.Select(p => ((last = last + Geodesy.wrapLongitude(p.LongitudeDegrees - last ?? 0) ?? p.LongitudeDegrees).Value, p.LatitudeDegrees))];
    }

    private static Series Path(string name, IReadOnlyList<(double X, double Y)> points) => Series.Line(name, points, p => p.X, p => p.Y);

    private static (double X, double Y) Where(Passage passage, DateTimeOffset time)
    {
        var points = Unwrapped(Track(passage));
        double[] times = [0, .. passage.Legs.Select(leg => (leg.Arrival - passage.Departure).TotalHours)];
        var hours = (time - passage.Departure).TotalHours;
        return (Core.Numerics.interpolate(times, [.. points.Select(p => p.X)], hours), Core.Numerics.interpolate(times, [.. points.Select(p => p.Y)], hours));
    }

    private Chart Draw()
    {
        var passage = plan.Passage;
        var times = plan.Weather.IsCalm
            ? []
            : Enumerable.Range(0, Moments).Select(i => passage.Departure + ((passage.Arrival - passage.Departure) * i / (Moments - 1))).ToList();
        var fields = times.Select(Field).ToList();
        var highest = fields.SelectMany(field => field.SelectMany(row => row)).Where(double.IsFinite).DefaultIfEmpty().Max();
        var quantity = plan.Weather.HasWaves || plan.Weather.HasWind ? "Significant wave height (m)" : "Current (kn)";
        var closed = plan.Options.Waters.ClosedAreas.Concat(plan.Options.Waters.MovingAreas.Select(moving => moving.Area)).ToList();
        List<Series> always =
        [
            Filled("", Coastline.Rings.Where(MayShow).Select(ring => ring.Select(GeoPosition.Of)), "#d9d2bd", "#8a8370"),
            .. closed.Count == 0
                ? []
                : new[] { Filled("Closed area", closed.Select(area => area.Boundary), "rgba(136,34,85,0.3)", "#882255").With("fillpattern.shape", "/") },
            .. plan.Baseline is null
                ? []
                : new[] { Path("Baseline", Unwrapped(Track(plan.Baseline))).With("line.dash", "dash") with { Colour = Palette.Vermilion } },
            Path("Plan", Unwrapped(Track(passage))).With("line.width", 3) with
            {
                Colour = Palette.Black,
            },
        ];
        var layout = new Attributes
        {
            ["xaxis.range"] = new[] { west, east },
            ["yaxis.range"] = new[] { south, north },
            ["xaxis.constrain"] = "domain",
            ["yaxis.constrain"] = "domain",
            ["xaxis.zeroline"] = false,
            ["yaxis.zeroline"] = false,
            ["yaxis.scaleratio"] = stretch,
        };
        if (times.Count > 0)
        {
            layout["sliders"] = new[] { Slider(times, always.Count) };
            layout["margin.t"] = 80;
        }

        var waves = fields.Select(
            (field, i) =>
                Series
                    .Heatmap(quantity, Core.Numerics.spaced(Columns, west, east), Core.Numerics.spaced(Rows, south, north), field)
                    .With("colorscale", new object[][] { [0, "#f2f8fd"], [0.5, "#8cc0e4"], [1, "#3b6fc4"] })
                    .With("zmin", 0)
                    .With("zmax", Math.Max(0.1, highest))
                    .With("zsmooth", "best")
                    .With("visible", i == Moments / 2)
        );
        var ships = times.Select(
            (time, i) =>
                Path("Ship at that time", [.. Passages.Select(of => Where(of, time))])
                    .With("mode", "markers")
                    .With("marker.size", 13)
                    .With("marker.symbol", "circle")
                    .With("marker.color", ShipColours)
                    .With("marker.line.color", "white")
                    .With("marker.line.width", 2)
                    .With("visible", i == Moments / 2)
        );
        return new("The voyage", "Longitude, east (deg)", "Latitude, north (deg)", [.. waves, .. always, .. ships])
        {
            EqualScales = true,
            Wide = true,
            Layout = layout,
        };
    }

    /// <summary>Each step shows one field and one pair of ships, with the series between them.</summary>
    private static Dictionary<string, object> Slider(List<DateTimeOffset> times, int always) =>
        new Attributes
        {
            ["active"] = Moments / 2,
            ["y"] = 1.02,
            ["yanchor"] = "bottom",
            ["font.color"] = "rgba(0,0,0,0)",
            ["font.size"] = 1,
            ["currentvalue.prefix"] = "Drag to choose the time: ",
            ["currentvalue.font.color"] = "#444",
            ["currentvalue.font.size"] = 13,
            ["steps"] = times
                .Select(
                    (time, i) =>
                    {
                        var one = Enumerable.Range(0, Moments).Select(k => k == i).ToList();
                        bool[] visible = [.. one, .. Enumerable.Repeat(true, always), .. one];
                        return new Dictionary<string, object>
                        {
                            ["label"] = UtcTime.Text(time),
                            ["method"] = "restyle",
                            ["args"] = new object[] { "visible", visible },
                        };
                    }
                )
                .ToArray(),
        }.NestIn([]);

    private double[][] Field(DateTimeOffset time) =>
        [
            .. Core
                .Numerics.spaced(Rows, south, north)
                .Select(latitude =>
                    Core.Numerics.spaced(Columns, west, east)
                        .Select(longitude =>
                        {
                            var sample = plan.Weather.At(Geodesy.position(latitude, longitude), Weather.timeOf(time));
                            var value =
                                plan.Weather.HasWaves || plan.Weather.HasWind
                                    ? sample.WaveHeight
                                    : Units.toKnots(double.Hypot(sample.CurrentEast, sample.CurrentNorth));
                            return sample.Has(Caveats.NoData | Caveats.OutsideArea | Caveats.OutsideTime) ? double.NaN : Math.Round(value, 2);
                        })
                        .ToArray()
                ),
        ];

    /// <summary>Whether the box round a shore meets the view. Most of the world's do not.</summary>
    private bool MayShow(Position[] shore)
    {
        var (left, right, low, high) = (180.0, -180.0, 90.0, -90.0);
        foreach (var point in shore)
        {
            (left, right) = (Math.Min(left, point.Longitude), Math.Max(right, point.Longitude));
            (low, high) = (Math.Min(low, point.Latitude), Math.Max(high, point.Latitude));
        }

        var apart = Math.Abs(Geodesy.wrapLongitude((left + right - west - east) / 2));
        return low < north && high > south && 2 * apart <= right - left + east - west;
    }

    /// <summary>Rings pressed into the view, without the points that a screen could not tell apart.</summary>
    private Series Filled(string name, IEnumerable<IEnumerable<GeoPosition>> rings, string fill, string edge)
    {
        var (pixel, margin) = ((east - west) / 1500, (east - west) / 100);
        var points = new List<(double X, double Y)>();
        foreach (var ring in rings.Select(ring => Unwrapped(ring)))
        {
            if (Math.Abs(ring[^1].X - ring[0].X) > 180)
            {
                // It circles the south pole.
                ring.AddRange([(ring[^1].X, -90), (ring[0].X, -90)]);
            }

            var (left, right) = (ring.Min(p => p.X), ring.Max(p => p.X));
            foreach (var turn in Enumerable.Range(-2, 5).Select(i => 360.0 * i).Where(turn => left + turn < east && right + turn > west))
            {
                var first = points.Count;
                foreach (var (x, y) in ring)
                {
                    var pressed = (X: Math.Clamp(x + turn, west - margin, east + margin), Y: Math.Clamp(y, south - margin, north + margin));
                    if (points.Count == first || Math.Abs(pressed.X - points[^1].X) + (stretch * Math.Abs(pressed.Y - points[^1].Y)) > pixel)
                    {
                        points.Add(pressed);
                    }
                }

                var isSeen = points.Count - first > 2 && points[first..].Exists(p => p.Y > south) && points[first..].Exists(p => p.Y < north);
                points.RemoveRange(first, isSeen ? 0 : points.Count - first);
                points.AddRange(isSeen ? [points[first], (double.NaN, double.NaN)] : []);
            }
        }

        return Path(name, points)
            .With("fill", "toself")
            .With("fillcolor", fill)
            .With("line.color", edge)
            .With("line.width", 0.7)
            .With("line.dash", "solid")
            .With("hoverinfo", "skip");
    }
}
