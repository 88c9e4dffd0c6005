namespace HybridNaval.Reports;

/// <summary>One set of points in a chart. A value that is not finite leaves a gap.</summary>
public sealed record Series
{
    private Series(string name, string kind, Attributes attributes) => (Name, Kind, Attributes) = (name, kind, attributes);

    /// <summary>Its entry in the legend; empty for none.</summary>
    public string Name { get; }

    /// <summary>The plotly.js trace type.</summary>
    internal string Kind { get; }

    /// <summary>Its data, and whatever else it sets.</summary>
    internal Attributes Attributes { get; private init; }

    /// <summary>Its place in the <see cref="Palette"/>; by default the next that is free.</summary>
    internal int? Colour { get; init; }

    /// <summary>A line through the points.</summary>
    public static Series Line(string name, IEnumerable<double> x, IEnumerable<double> y) =>
        new(
            name,
            "scatter",
            new()
            {
                ["mode"] = "lines",
                ["x"] = Plotted(x),
                ["y"] = Plotted(y),
            }
        );

    /// <summary>A dashed line through the points.</summary>
    public static Series Dashed(string name, IEnumerable<double> x, IEnumerable<double> y) => Line(name, x, y).With("line.dash", "dash");

    /// <summary>A marker at each point.</summary>
    public static Series Markers(string name, IEnumerable<double> x, IEnumerable<double> y) => Line(name, x, y).With("mode", "markers").With("marker.size", 8);

    /// <summary>A bar for each label.</summary>
    public static Series Bars(string name, IEnumerable<string> labels, IEnumerable<double> y) =>
        new(name, "bar", new() { ["x"] = labels.Select(ChartText.Wrapped).ToArray(), ["y"] = Plotted(y) });

    /// <summary>Colours on a grid, with one row of values for each y. The name heads the colour bar.</summary>
    public static Series Heatmap(string name, IEnumerable<double> x, IEnumerable<double> y, IEnumerable<IEnumerable<double>> rows) =>
        new(
            "",
            "heatmap",
            new()
            {
                ["x"] = Plotted(x),
                ["y"] = Plotted(y),
                ["z"] = rows.Select(Plotted).ToArray(),
                ["colorscale"] = "Viridis",
                ["colorbar.title.text"] = ChartText.Literal(name),
                ["colorbar.title.side"] = "right",
            }
        );

    internal static Series Line<T>(string name, IReadOnlyList<T> items, Func<T, double> x, Func<T, double?> y) =>
        Line(name, items.Select(x), items.Select(item => y(item) ?? double.NaN));

    /// <summary>Any other plotly.js trace; set its attributes with <see cref="With"/>.</summary>
    internal static Series Trace(string name, string kind) => new(name, kind, []);

    /// <summary>Numbers as a chart needs them: seven digits, and null for a gap.</summary>
    internal static float?[] Plotted(IEnumerable<double> values) => [.. values.Select(v => float.IsFinite((float)v) ? (float?)v : null)];

    /// <summary>The line with a marker at each of its points.</summary>
    internal Series Dotted() => With("mode", "lines+markers");

    /// <summary>Sets a plotly.js attribute by its dotted path. Pass users' text through <see cref="ChartText.Literal"/>.</summary>
    internal Series With(string path, object value) => this with { Attributes = new(Attributes) { [path] = value } };
}
