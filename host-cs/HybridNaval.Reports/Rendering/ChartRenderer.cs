using Plotly.NET;

namespace HybridNaval.Reports;

/// <summary>Turns a chart into a Plotly.NET figure, in the one style that all charts share.</summary>
internal static class ChartRenderer
{
    private static Attributes Symbols =>
        new()
        {
            ["mode"] = "lines+markers",
            ["marker.size"] = 7,
            ["marker.maxdisplayed"] = 7,
        };

    public static GenericChart Figure(Chart chart)
    {
        var places = Places(chart.Series);
        var traces = chart.Series.Zip(places, (series, place) =>
        {
            var trace = new Trace(chart.Polar && series.Kind == "scatter" ? "scatterpolar" : series.Kind);
            TraceAttributes(chart, series, place).Then(NeedsSymbols(series, chart.Series, places) ? Symbols : []).NestIn(trace.Properties);
            return trace;
        });
        var layout = new Layout();
        LayoutAttributes(chart).NestIn(layout.Properties);
        return GenericChart.NewMultiChart(traces.ToFSharpList(), layout, new Config(), new DisplayOptions());
    }

    // A series that chooses no colour takes the first that no other has chosen. Black is too heavy for a bar.
    private static List<int> Places(IReadOnlyList<Series> all)
    {
        var (places, next) = (new List<int>(), 0);
        foreach (var series in all)
        {
            while (series.Colour is null && (all.Any(other => other.Colour == next) || (series.Kind == "bar" && next == Palette.Black)))
            {
                next++;
            }

            places.Add(series.Colour ?? next++);
        }

        return places;
    }

    private static Attributes TraceAttributes(Chart chart, Series series, int place)
    {
        var style = new Attributes { ["name"] = ChartText.Literal(series.Name), ["showlegend"] = series.Name.Length > 0 };
        if (series.Kind == "bar")
        {
            style["marker.color"] = Palette.Colour(place);
            style["marker.pattern.shape"] = Palette.Pattern(place);
            style["marker.pattern.fillmode"] = "overlay";
            style["marker.pattern.fgcolor"] = "white";
            style["marker.pattern.solidity"] = 0.15;
        }
        else if (series.Kind == "scatter")
        {
            style["marker.color"] = style["line.color"] = Palette.Colour(place);
            style["marker.symbol"] = Palette.Symbol(place);
            style["line.dash"] = Palette.Dash(place);
            style["cliponaxis"] = false;
        }

        var own = series.Attributes.Select(pair => chart.Polar && pair.Key is "x" or "y" ? new(pair.Key == "x" ? "theta" : "r", pair.Value) : pair);
        return style.Then(own);
    }

    // Lines of one dash can go by colour alone only while they keep to the first colours.
    private static bool NeedsSymbols(Series series, IReadOnlyList<Series> all, List<int> places) =>
        DashOf(series) is { } dash && places.Where((_, i) => DashOf(all[i]) == dash).ToList() is { Count: > 1 } alike && alike.Max() >= Palette.MostByColour;

    // The dash of a plain line in the legend, and null for any other series.
    private static string? DashOf(Series series) =>
        series is { Kind: "scatter", Name.Length: > 0 } && series.Attributes["mode"] is "lines" && !series.Attributes.ContainsKey("fill")
            ? (string)series.Attributes.GetValueOrDefault("line.dash", "solid")
            : null;

    // The title is the page's, where it can wrap. Thousands are parted by a space, as a comma is a decimal sign to many readers.
    private static Attributes LayoutAttributes(Chart chart) =>
        new Attributes
        {
            ["font.family"] = "system-ui, sans-serif",
            ["separators"] = ".\u202f",
            ["margin.l"] = 60,
            ["margin.r"] = chart.Polar ? 60 : 20,
            ["margin.t"] = 30,
            ["margin.b"] = chart.Polar ? 10 : 50,
            ["showlegend"] = chart.Series.Any(s => s.Name.Length > 0),
            ["legend.orientation"] = "h",
            ["legend.traceorder"] = "normal",
            ["legend.yref"] = "container",
            ["legend.y"] = 0,
            ["legend.yanchor"] = "bottom",
            ["hoverlabel.namelength"] = -1,
        }
            .Then(chart.Polar ? PolarAxes() : CartesianAxes(chart))
            .Then(chart.Layout);

    // The circle stops short of the bottom, which leaves room for its lowest label above the legend.
    private static Attributes PolarAxes() =>
        new()
        {
            ["polar.domain.y"] = new[] { 0.09, 1 },
            ["polar.angularaxis.direction"] = "clockwise",
            ["polar.angularaxis.rotation"] = 90,
            ["polar.angularaxis.dtick"] = 30,
            ["polar.angularaxis.gridcolor"] = "#ddd",
            ["polar.radialaxis.angle"] = 90,
            ["polar.radialaxis.tickangle"] = 90,
            ["polar.radialaxis.nticks"] = 6,
            ["polar.radialaxis.gridcolor"] = "#ddd",
        };

    private static Attributes CartesianAxes(Chart chart)
    {
        var axes = chart.EqualScales ? new Attributes { ["yaxis.scaleanchor"] = "x" } : [];
        foreach (var (axis, title) in new[] { ("xaxis", chart.XAxis), ("yaxis", chart.YAxis) })
        {
            axes[$"{axis}.title.text"] = ChartText.Literal(title);
            axes[$"{axis}.title.standoff"] = 8;
            axes[$"{axis}.ticks"] = "outside";
            axes[$"{axis}.tickcolor"] = "#ccc";
            axes[$"{axis}.automargin"] = true;
            axes[$"{axis}.exponentformat"] = "power";
            axes[$"{axis}.minexponent"] = 5;
            axes[$"{axis}.zerolinecolor"] = "#999";
        }

        return axes;
    }
}
