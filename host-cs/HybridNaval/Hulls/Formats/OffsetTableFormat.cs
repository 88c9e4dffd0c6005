using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>
/// The classic table of half-breadths: stations down the side and waterlines across the top, or the other way round.
/// The notice says how each axis was read.
/// </summary>
internal static partial class OffsetTableFormat
{
    public static SectionDrawing Read(TableFile table, HullSource source)
    {
        var (down, across, cells, notes) = Cut(table, source);
        var isTurned = IsTurned(down, across);
        var (along, up) = isTurned ? (across, down) : (down, across);
        var rows = isTurned ? [.. along.Values.Select((_, i) => cells.Select(row => row[i]).ToArray())] : cells;
        var grid = new OffsetGrid(along.Values, up.Values, rows).Checked(source);
        var (scaled, reading) = OffsetScale.Apply(grid, along, up, source.UnitInNotes(notes), source);
        var joints = grid.CanBeFaired ? "monotone cubics" : "straight lines";
        source.Notices.Add("hull-table", $"Read as {grid.Stations.Length} stations by {grid.Waterlines.Length} waterlines, {reading}, joined by {joints}.");
        var hasDeck = !grid.CanBeFaired || scaled.Waterlines[^1] >= 0.99 * source.Options.DepthMetres;
        return new SectionDrawing(grid.CanBeFaired ? scaled.Faired(source) : scaled.Straight(), 1, hasDeck);
    }

    // By the labels; without any, the stations are those that span more.
    private static bool IsTurned(OffsetEdge down, OffsetEdge across) =>
        NamesHeight().IsMatch(down.Label)
        || (!NamesLength().IsMatch(down.Label) && !NamesHeight().IsMatch(across.Label) && (NamesLength().IsMatch(across.Label) || across.Span > 2 * down.Span));

    private static (OffsetEdge Down, OffsetEdge Across, double?[][] Cells, string Notes) Cut(TableFile table, HullSource source)
    {
        var rows = table.Rows;
        var top = Enumerable
            .Range(0, Math.Clamp(rows.Count - 1, 0, TableFile.MostTitleRows))
            .FirstOrDefault(r => IsHeader(rows[r]) && rows[r + 1].HasNumbers, -1);
        var header = top >= 0 ? rows[top] : throw source.Error($"It is no hull file that can be read. {HullFormats.Known}");
        var columns = Enumerable.Range(0, header.Cells.Count).Where(c => IsPosition(header[c])).ToList();
        if (columns[0] == 0)
        {
            throw table.Error(
                header,
                "The numbers have no header. Name the columns x, z and y; or, for stations by waterlines, "
                    + "put the waterlines' heights in the first row, after an empty or named corner cell."
            );
        }

        // Where both a station's name and its x are given, x stands last.
        var side = columns[0] - 1;
        if (rows[top + 1].Cells.Take(side).Any(cell => cell.Length > 0) && !NamesLength().IsMatch(header[side]) && !NamesHeight().IsMatch(header[side]))
        {
            throw table.Error(
                header,
                $"Column {side + 1} is headed \"{header[side]}\", which is neither x nor a waterline's height. Correct it, or remove the column."
            );
        }

        var data = rows.Skip(top + 1).Where(row => row.HasNumbers).ToList();
        table.CheckWidth(data, columns[^1] + 1);
        double? HalfBreadth(TableRow row, int column) => row[column].Trim('-', '–', '—').Length == 0 ? null : table.Number(row, column, "a half-breadth");
        var corner = header[side].Split('\\', StringSplitOptions.TrimEntries);
        return (
            Edge(table, header, corner[0], data.ConvertAll(row => (row, row[side]))),
            Edge(table, header, corner.ElementAtOrDefault(1) ?? "", columns.ConvertAll(c => (header, header[c]))),
            [.. data.Select(row => columns.Select(c => HalfBreadth(row, c)).ToArray())],
            table.Notes(header)
        );
    }

    // A header names two positions or more, and nothing else after the first. A title may have a year for its first.
    private static bool IsHeader(TableRow row) =>
        (NumberText.IsNumber(row[0]) || !IsPosition(row[0]))
        && row.Cells.SkipWhile(cell => !IsPosition(cell)).Where(cell => cell.Length > 0).ToList() is [_, _, ..] positions
        && positions.TrueForAll(IsPosition);

    private static bool IsPosition(string cell) => NumberText.IsNumber(NumberIn(cell));

    private static string NumberIn(string cell) =>
        NumberText.IsNumber(cell) || Position().Match(cell) is not { Success: true } found ? cell : found.Groups[1].Value;

    private static OffsetEdge Edge(TableFile table, TableRow header, string corner, List<(TableRow Row, string Text)> cells)
    {
        var units = cells
            .Select(cell => UnitWords.LengthInLabel(cell.Text))
            .Append(UnitWords.LengthInHeader(corner, $"{table.Name}, line {header.Line}"))
            .Where(unit => unit is not null)
            .Distinct()
            .ToList();
        return units.Count > 1
            ? throw table.Error(header, "The stations or the waterlines are not all in one unit. Give them in one.")
            : new(
                [.. cells.Select(cell => table.Number(cell.Row, NumberIn(cell.Text), "a station or waterline"))],
                $"{corner} {cells[0].Text}".Trim(),
                units.FirstOrDefault()
            );
    }

    // A cell with one number among words: "WL 0.5", "z = 0.5 m".
    [GeneratedRegex(@"^\P{N}*?([-+]?[.,]?[0-9](?:[0-9.,\u00A0\u202F]{0,30}[0-9])?(?:[eE][-+]?[0-9]+)?)\P{N}*$")]
    private static partial Regex Position();

    [GeneratedRegex(@"^(z|wl|waterl[iİı]ne|he[iİı]ght)s?(\b|_|\d)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NamesHeight();

    [GeneratedRegex(@"^(x|st|sta|stn|stat[iİı]on|frame)s?(\b|_|\d)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NamesLength();
}
