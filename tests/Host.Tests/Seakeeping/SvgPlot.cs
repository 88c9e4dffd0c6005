using System.Xml.Linq;
using static System.FormattableString;

namespace HybridNaval.Tests.Seakeeping;

/// <summary>Points drawn as a line or as markers, in a colour of the palette. Only a named curve is in the legend.</summary>
internal sealed record Curve(string Name, int Colour, bool IsLine, IEnumerable<(double X, double Y)> Points);

/// <summary>One small plot. Its y axis starts at zero, and ends at <see cref="Top"/> where that is given.</summary>
internal sealed record Plot(string Title, string XAxis, params Curve[] Curves)
{
    public double? Top { get; init; }
}

/// <summary>Draws plots side by side as SVG, which a Markdown page can show and a diff can follow.</summary>
internal static class SvgPlot
{
    private const int Width = 300;
    private const int Height = 230;
    private const int Left = 42;
    private const int Bottom = 40;
    private const int Margin = 26;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly string[] Palette = ["#0072B2", "#D55E00", "#009E73", "#000000"];

    public static string Draw(int columns, params Plot[] plots)
    {
        var rows = (plots.Length + columns - 1) / columns;
        var (width, height) = (columns * Width, (rows * Height) + Margin);
        var named = plots.SelectMany(plot => plot.Curves).Where(curve => curve.Name.Length > 0).DistinctBy(curve => curve.Name).ToList();
        var root = Element("svg", ("viewBox", $"0 0 {width} {height}"), ("width", width), ("font-family", "sans-serif"), ("font-size", 12));
        root.Add(Element("rect", ("width", width), ("height", height), ("fill", "white")));
        root.Add(plots.Select((plot, i) => Panel(plot, i % columns * Width, i / columns * Height)));
        foreach (var (i, curve) in named.Index())
        {
            var (x, y) = (Left + (i * (width - Left) / named.Count), height - 12.0);
            root.Add(Marks(curve, curve.IsLine ? [(x, y), (x + 20, y)] : [(x + 10, y)]), Text(x + 26, y + 4, "start", curve.Name));
        }

        return root + "\n";
    }

    private static XElement Panel(Plot plot, int left, int top)
    {
        var all = plot.Curves.SelectMany(curve => curve.Points).ToList();
        var (xs, ys) = (Ticks(all.Min(p => p.X), all.Max(p => p.X)), Ticks(Math.Min(0, all.Min(p => p.Y)), plot.Top ?? all.Max(p => p.Y)));
        var (right, floor) = (Width - 12, Height - Bottom);
        double X(double x) => Left + ((right - Left) * (x - xs[0]) / (xs[^1] - xs[0]));
        double Y(double y) => floor - ((floor - Margin) * (y - ys[0]) / (ys[^1] - ys[0]));
        XElement Rule(double x1, double y1, double x2, double y2) => Element("path", ("d", Invariant($"M{x1:F1} {y1:F1}L{x2:F1} {y2:F1}")), ("stroke", "#ddd"));
        var panel = Element("g", ("transform", $"translate({left} {top})"));
        panel.Add(Text((Left + right) / 2, 17, "middle", plot.Title), Text((Left + right) / 2, Height - 8, "middle", plot.XAxis));
        panel.Add(xs.Select(x => new[] { Rule(X(x), Margin, X(x), floor), Text(X(x), floor + 15, "middle", Invariant($"{x:G4}")) }));
        panel.Add(ys.Select(y => new[] { Rule(Left, Y(y), right, Y(y)), Text(Left - 5, Y(y) + 4, "end", Invariant($"{y:G4}")) }));

        // A nested picture clips what rises past the top.
        var frame = Element("svg", ("y", Margin - 4), ("width", Width), ("height", Height), ("viewBox", $"0 {Margin - 4} {Width} {Height}"));
        frame.Add(plot.Curves.Select(curve => Marks(curve, [.. curve.Points.Select(p => (X(p.X), Y(p.Y)))])));
        panel.Add(frame);
        return panel;
    }

    private static XElement Marks(Curve curve, (double X, double Y)[] points)
    {
        string[] shapes = ["m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0", "m-3 -3h6v6h-6z", "m0 -4l4 7h-8z", "m0 -4l4 4l-4 4l-4 -4z"];
        var path = points.Select((p, i) => Invariant($"{(curve.IsLine && i > 0 ? 'L' : 'M')}{p.X:F1} {p.Y:F1}{(curve.IsLine ? "" : shapes[curve.Colour])}"));
        return Element("path", ("d", string.Concat(path)), ("fill", "none"), ("stroke", Palette[curve.Colour]), ("stroke-width", curve.IsLine ? "1.6" : "1.1"));
    }

    private static double[] Ticks(double low, double high)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10((high - low) / 5)));
        var step = new[] { 1, 2, 5, 10 }.Select(factor => factor * decade).First(size => (high - low) / size <= 6);
        var first = (int)Math.Floor((low / step) + 1e-9);
        return [.. Enumerable.Range(first, (int)Math.Ceiling((high / step) - 1e-9) - first + 1).Select(i => i * step)];
    }

    private static XElement Text(double x, double y, string anchor, string text)
    {
        var element = Element("text", ("x", Math.Round(x)), ("y", Math.Round(y)), ("text-anchor", anchor));
        element.Value = text;
        return element;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(a => new XAttribute(a.Name, a.Value)));
}
