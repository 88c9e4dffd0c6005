using HybridNaval.Core;

namespace HybridNaval;

/// <summary>A part of a file's grid: the file's row and column numbers, south to north and west to east.</summary>
internal sealed record GridWindow(int[] Rows, int[] Columns, WeatherGrid.Grid Grid)
{
    /// <summary>Every so many rows and columns, and the last of each.</summary>
    public GridWindow Thinned(int stride)
    {
        T[] Some<T>(T[] all) => [.. all.Where((_, i) => i % stride == 0 || i == all.Length - 1)];
        var (latitudes, longitudes) = Grid.Axes;
        return new(Some(Rows), Some(Columns), WeatherGrid.Grid.Create(Some(latitudes), Some(longitudes)).ResultValue.Value);
    }
}

/// <summary>The latitudes and longitudes of a file, put in rising order whatever order it stores them in.</summary>
internal sealed class FileGrid
{
    private readonly Line[] rows;
    private readonly Line[] columns;

    /// <exception cref="InvalidDataException">They are no grid.</exception>
    public FileGrid(double[] latitudes, double[] longitudes)
    {
        if (
            latitudes.Length == 0
            || longitudes.Length == 0
            || (long)latitudes.Length * longitudes.Length > 10_000_000_000
            || !latitudes.All(y => Math.Abs(y) < 90.001)
            || !longitudes.All(x => Math.Abs(x) <= 720)
        )
        {
            throw new InvalidDataException("its coordinates are not degrees of latitude and longitude");
        }

        rows = [.. latitudes.Select((y, index) => new Line(index, y)).OrderBy(row => row.Degrees)];
        columns = FromWest(longitudes);
        Whole = WindowOf(rows, columns);
    }

    public GridWindow Whole { get; }

    public GeoArea Area => GeoArea.Of(Whole.Grid.Area);

    /// <summary>Whether two grids have the same nodes, as far as single precision tells.</summary>
    public bool Matches(FileGrid other) => ReferenceEquals(this, other) || (Same(rows, other.rows) && Same(columns, other.columns));

    /// <summary>The same nodes as a window of a matching grid, in this file's numbering.</summary>
    public GridWindow Like(FileGrid other, GridWindow window)
    {
        static int[] Renumber(int[] theirs, int[] allTheirs, int[] allMine)
        {
            var mine = allTheirs.Zip(allMine).ToDictionary();
            return [.. theirs.Select(index => mine[index])];
        }

        return ReferenceEquals(this, other)
            ? window
            : window with
            {
                Rows = Renumber(window.Rows, other.Whole.Rows, Whole.Rows),
                Columns = Renumber(window.Columns, other.Whole.Columns, Whole.Columns),
            };
    }

    /// <summary>The nodes that a reading anywhere in the area can use, or null if the grid is elsewhere.</summary>
    public GridWindow? Cut(GeoArea wanted, double reachDegrees)
    {
        var (area, grid) = (wanted.ToCore(), Whole.Grid);
        var northward = reachDegrees + (1.5 * grid.LatitudeStep) + 0.001;
        var highest = Math.Min(90, Math.Max(Math.Abs(area.South), Math.Abs(area.North)));
        var eastward = (reachDegrees / Math.Max(0.05, double.CosPi(highest / 180))) + (1.5 * grid.LongitudeStep) + 0.001;
        var (west, width) = (area.West - eastward, area.East - area.West + (2 * eastward));

        var someRows = rows.Where(row => row.Degrees >= area.South - northward && row.Degrees <= area.North + northward).ToArray();
        var someColumns = columns
            .Select(c => c with { Degrees = west + Direction.wrap(c.Degrees - west) })
            .Where(c => c.Degrees <= west + width)
            .OrderBy(c => c.Degrees)
            .ToArray();

        // An area can meet a regional grid at both its ends. The gap between them must not become a cell.
        var inTwoParts = grid.Area.East - grid.Area.West < 359.999 && someColumns.Skip(1).Any(c => c.Index == columns[0].Index);
        return someRows.Length == 0 || someColumns.Length == 0 ? null : WindowOf(someRows, width >= 360 || inTwoParts ? columns : someColumns);
    }

    /// <summary>The one node nearest to a position, or null off the grid.</summary>
    public GridWindow? NodeAt(Position at)
    {
        if (Cut(GeoArea.Around([GeoPosition.Of(at)]), 0) is not { } near || !Whole.Grid.Contains(at))
        {
            return null;
        }

        var (row, column) = Math.DivRem(near.Grid.NodeAt(at), near.Columns.Length);
        return near with { Rows = [near.Rows[row]], Columns = [near.Columns[column]] };
    }

    private static bool Same(Line[] a, Line[] b) =>
        a.Length == b.Length && a.Zip(b).All(pair => Math.Abs(Geodesy.wrapLongitude(pair.First.Degrees - pair.Second.Degrees)) < 1e-4);

    // The grid starts after its widest gap. That serves 0 to 360, -180 to 180, and a region across either seam.
    private static Line[] FromWest(double[] longitudes)
    {
        var sorted = longitudes.Select((x, index) => new Line(index, Geodesy.wrapLongitude(x))).OrderBy(c => c.Degrees).ToList();
        double GapBefore(int i) => i == 0 ? sorted[0].Degrees + 360 - sorted[^1].Degrees : sorted[i].Degrees - sorted[i - 1].Degrees;

        // Some global grids repeat their first column at the end. A survey's columns may be closer than that rounding.
        var rounding = Math.Min(1e-4, (longitudes.Max() - longitudes.Min()) / (4 * longitudes.Length));
        sorted = [.. sorted.Where((_, i) => GapBefore(i) > rounding)];
        var widest = Enumerable.Range(0, sorted.Count).DefaultIfEmpty().MaxBy(GapBefore);
        var first = sorted.Count > 0 && GapBefore(widest) > 1.1 * GapBefore(0) ? widest : 0;
        return [.. sorted.Skip(first), .. sorted.Take(first).Select(c => c with { Degrees = c.Degrees + 360 })];
    }

    private static GridWindow WindowOf(Line[] rows, Line[] columns)
    {
        var grid = WeatherGrid.Grid.Create([.. rows.Select(r => r.Degrees)], [.. columns.Select(c => c.Degrees)]);
        return grid.IsOk
            ? new([.. rows.Select(r => r.Index)], [.. columns.Select(c => c.Index)], grid.ResultValue.Value)
            : throw new InvalidDataException("its latitudes or longitudes repeat");
    }

    /// <summary>A row or column, by its number in the file.</summary>
    private sealed record Line(int Index, double Degrees);
}
