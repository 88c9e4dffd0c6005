using Plotly.NET;

namespace HybridNaval.Reports;

/// <summary>Turns a chart into a Plotly.NET figure.</summary>
internal static class ChartRenderer
{
    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    private static readonly string[] Palette = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999"];
    private static readonly string[] Dashes = ["solid", "dot", "dashdot"];
    private static readonly string[] Symbols = ["circle", "square", "diamond", "triangle-up", "x"];

    /// <summary>Text that plotly.js shows as typed: it would read tags and entities.</summary>
    public static string Literal(string text) =>
        Cells.Printable(text).Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);

    public static GenericChart Figure(Chart chart)
    {
        var traces = chart.Series.Select((series, i) => Fill(new Trace(Kind(chart, series)), TraceAttributes(chart, series, series.Colour ?? i)));
        return GenericChart.NewMultiChart(traces.ToFSharpList(), Fill(new Layout(), LayoutAttributes(chart)), new Config(), new DisplayOptions());
    }

    /// <summary>An object that stands in a list, such as a slider, from its attributes by dotted path.</summary>
    public static Dictionary<string, object> Nested(Dictionary<string, object> attributes) => Nest([], attributes);

    private static string Kind(Chart chart, Series series) => chart.Polar && series.Kind == "scatter" ? "scatterpolar" : series.Kind;

    private static IEnumerable<KeyValuePair<string, object>> TraceAttributes(Chart chart, Series series, int colour)
    {
        yield return new("name", Literal(series.Name));
        yield return new("showlegend", series.Name.Length > 0);
        if (series.Kind is "scatter" or "bar")
        {
            yield return new("marker.color", Palette[colour % Palette.Length]);
        }

        if (series.Kind is "scatter")
        {
            yield return new("marker.symbol", Symbols[colour % Symbols.Length]);
            yield return new("line.color", Palette[colour % Palette.Length]);
            yield return new("line.dash", Dashes[colour / Palette.Length % Dashes.Length]);
        }

        foreach (var (path, value) in series.Attributes)
        {
            yield return new(chart.Polar ? path switch { "x" => "theta", "y" => "r", _ => path } : path, value);
        }
    }

    // The title is the page's, where it can wrap.
    private static IEnumerable<KeyValuePair<string, object>> LayoutAttributes(Chart chart)
    {
        var layout = new Dictionary<string, object>
        {
            ["font.family"] = "system-ui, sans-serif",
            ["margin.l"] = 60,
            ["margin.r"] = chart.Polar ? 60 : 20,
            ["margin.t"] = 30,
            ["margin.b"] = 50,
            ["showlegend"] = chart.Series.Any(s => s.Name.Length > 0),
            ["legend.orientation"] = "h",
            ["legend.yref"] = "container",
            ["legend.y"] = 0,
            ["legend.yanchor"] = "bottom",
            ["hoverlabel.namelength"] = -1,
        };
        if (chart.Polar)
        {
            layout["polar.angularaxis.direction"] = "clockwise";
            layout["polar.angularaxis.rotation"] = 90;
            layout["polar.angularaxis.dtick"] = 30;
            layout["polar.radialaxis.angle"] = 90;
            layout["polar.radialaxis.tickangle"] = 90;
        }

        foreach (var (axis, title) in chart.Polar ? [] : new[] { ("xaxis", chart.XAxis), ("yaxis", chart.YAxis) })
        {
            layout[$"{axis}.title.text"] = Literal(title);
            layout[$"{axis}.automargin"] = true;
            layout[$"{axis}.exponentformat"] = "power";
            layout[$"{axis}.minexponent"] = 5;
            layout[$"{axis}.zerolinecolor"] = "#999";
        }

        if (chart.EqualScales)
        {
            layout["yaxis.scaleanchor"] = "x";
        }

        return layout.Concat(chart.Layout);
    }

    private static T Fill<T>(T target, IEnumerable<KeyValuePair<string, object>> attributes)
        where T : DynamicObj.DynamicObj
    {
        Nest(target.Properties, attributes);
        return target;
    }

    private static Dictionary<string, object> Nest(Dictionary<string, object> tree, IEnumerable<KeyValuePair<string, object>> attributes)
    {
        foreach (var (path, value) in attributes)
        {
            var names = path.Split('.');
            names[..^1].Aggregate(tree, Branch)[names[^1]] = value;
        }

        return tree;
    }

    private static Dictionary<string, object> Branch(Dictionary<string, object> parent, string name) =>
        (Dictionary<string, object>)(parent[name] = parent.GetValueOrDefault(name) as Dictionary<string, object> ?? []);
}
