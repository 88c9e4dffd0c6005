using System.Globalization;
using System.Text;

namespace HybridNaval;

/// <summary>Offsets as a list of points in the columns x, z and y, station by station along each outline.</summary>
internal static class OffsetListFormat
{
    private static readonly string[][] Headers =
    [
        ["x", "station", "longitudinal"],
        ["y", "half-breadth", "half-beam", "transverse"],
        ["z", "height", "waterline", "vertical"],
    ];

    public static bool Recognises(TableFile table) => Headers.All(table.Has);

    public static SectionDrawing Read(TableFile table, HullSource source)
    {
        var columns = Array.ConvertAll(Headers, table.Column);
        var units = Array.ConvertAll(columns, column => table.Factor(column, UnitWords.Lengths));

        // For a header that names no unit, a title's holds, or else another header's.
        var usual = units.Contains(null) ? source.UnitInNotes(columns[0].Notes) ?? Array.Find(units, unit => unit is not null) : null;
        if (usual is not (null or 1))
        {
            source.Notices.Add("hull-table", $"A column without a unit is read in {source.UnitName(usual)}.");
        }

        var factors = Array.ConvertAll(units, unit => source.Factor(unit ?? usual));
        var (xs, ys, zs) = (columns[0].Values, columns[1].Values, columns[2].Values);
        var points = xs.Select((x, i) => new Core.Point(x * factors[0], ys[i] * factors[1], zs[i] * factors[2]));
        var sections = points.GroupBy(p => p.X).Select(section => section.ToArray()).ToArray();
        return sections.Count(section => section.Length == 1) > Math.Max(2, sections.Length / 4)
            ? throw source.Error("Many of its points share their x with no other. The points of a station must have exactly the same x.")
            : new SectionDrawing(sections, 1, HasDeck: true);
    }

    public static string Write(Core.Point[][] sections)
    {
        var text = new StringBuilder("x_m,z_m,y_m\n");
        foreach (var p in sections.SelectMany(section => section))
        {
            text.Append(CultureInfo.InvariantCulture, $"{p.X:F6},{p.Z:F6},{p.Y:F6}\n");
        }

        return text.ToString();
    }
}
