using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>Positions along one edge of a table of offsets, the words that label them, and metres in any unit that they name.</summary>
internal sealed record OffsetEdge(double[] Values, string Label, double? Unit)
{
    public double Span => Values.Max() - Values.Min();
}

/// <summary>Tells lengths from station numbers and from fractions of the main dimensions, and turns all into metres.</summary>
internal static partial class OffsetScale
{
    /// <summary>The grid in ship's metres, and words that say how it was read.</summary>
    public static (OffsetGrid Grid, string Reading) Apply(OffsetGrid grid, OffsetEdge along, OffsetEdge up, double? titleUnit, HullSource source)
    {
        var options = source.Options;
        var common = titleUnit ?? along.Unit ?? up.Unit;
        (double Factor, string Words) Length(string axis, double? unit) => (source.Factor(unit), $"with {axis} in {source.UnitName(unit)}");
        (double Factor, string Words) Share(double? whole, string key, double parts, string words) =>
            (
                (whole ?? throw source.Error($"The table is given {words}, so it needs dimensions.{key}: add it to the ship file, or give it with --set."))
                    / parts,
                words
            );

        var (last, widest, highest) = (grid.Stations[^1], grid.HalfBreadths.Max(row => row.Max()) ?? 0, grid.Waterlines[^1]);
        var xIsShare = Ratio().IsMatch(along.Label) || (along.Unit is null && last <= 1.1 && widest > 0.9);
        var xIsNumber = !xIsShare && along is { Unit: null, Label: ['s' or 'S', ..] } && last is >= 10 and <= 11 or >= 20 and <= 22;
        var yIsShare = widest is > 0.98 and < 1.02 && (xIsShare || (xIsNumber && common is null) || options.BreadthMetres > 2.5 * source.Factor(common));
        var zIsShare = Ratio().IsMatch(up.Label) || (up.Unit is null && yIsShare && highest <= 2.5);
        var stations = last < 15 ? 10 : 20;
        var x =
            xIsShare ? Share(options.LppMetres, "lpp_m", Whole(along), "with x over Lpp")
            : xIsNumber ? Share(options.LppMetres, "lpp_m", stations, $"with station numbers 0 to {stations} from aft (not lengths, which would be headed x)")
            : Length("x", along.Unit ?? common);
        var y = yIsShare ? Share(options.BreadthMetres, "breadth_m", 2, "with half-breadths over B/2") : Length("half-breadths", common);
        var z =
            !zIsShare ? Length("z", up.Unit ?? common)
            : OverDepth().IsMatch(up.Label) ? Share(options.DepthMetres, "depth_m", Whole(up), "with z over the depth")
            : Share(options.DesignDraughtMetres, "draught_m", Whole(up), "with z over the design draught");
        var scaled = new OffsetGrid(
            [.. grid.Stations.Select(v => v * x.Factor)],
            [.. grid.Waterlines.Select(v => v * z.Factor)],
            [.. grid.HalfBreadths.Select(row => Array.ConvertAll(row, v => v * y.Factor))]
        );
        return (scaled, $"{x.Words}, {z.Words}, {y.Words}");
    }

    private static double Whole(OffsetEdge edge) => edge.Label.Contains('%') ? 100 : 1;

    [GeneratedRegex(@"[xz][ _]*(/|over)[ _]*(l|t|d)|%", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Ratio();

    [GeneratedRegex(@"(/|(?i:over))[ _]*(D\b|(?i:depth))", RegexOptions.CultureInvariant)]
    private static partial Regex OverDepth();
}
