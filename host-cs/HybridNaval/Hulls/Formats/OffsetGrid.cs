namespace HybridNaval;

/// <summary>Half-breadths by station and waterline. Null means that there is no hull there.</summary>
internal sealed record OffsetGrid(double[] Stations, double[] Waterlines, double?[][] HalfBreadths)
{
    private const int MaxOffsets = 100 * Core.Loft.MaxPoints;

    /// <summary>Whether every station has a value on the top waterline and there are enough for a curve.</summary>
    public bool CanBeFaired => Stations.Length > 2 && Waterlines.Length > 2 && HalfBreadths.All(row => row[^1] is not null);

    /// <summary>The grid with rising stations and waterlines. Repeats, gaps and negative values are refused.</summary>
    public OffsetGrid Checked(HullSource source)
    {
        if (Stations.Length is < 2 or > Core.Loft.MaxPoints || Waterlines.Length is < 2 or > Core.Loft.MaxPoints)
        {
            throw source.Error(
                $"A table of offsets needs 2 to {Core.Loft.MaxPoints} stations and waterlines; it has {Stations.Length} and {Waterlines.Length}."
            );
        }

        if (Stations.Length * Waterlines.Length > MaxOffsets)
        {
            throw TextFile.TooMany(source.Name, MaxOffsets, "offsets");
        }

        var (along, up) = (Order(Stations, "station", source), Order(Waterlines, "waterline", source));
        var sorted = new OffsetGrid([.. Stations.Order()], [.. Waterlines.Order()], [.. along.Select(i => up.Select(j => HalfBreadths[i][j]).ToArray())]);
        foreach (var (x, row) in sorted.Stations.Zip(sorted.HalfBreadths))
        {
            for (var (j, last) = (Array.FindIndex(row, y => y > 0), Array.FindLastIndex(row, y => y > 0)); j >= 0 && j < last; j++)
            {
                _ = row[j]
                    ?? throw source.Error(
                        $"The station at x = {Core.Check.text(x)} has no half-breadth at z = {Core.Check.text(sorted.Waterlines[j])}, between two that it has. "
                            + "Fill it in, with 0 if there is no hull."
                    );
            }

            if (row.Min() < -0.01 * row.Max())
            {
                throw source.Error($"The station at x = {Core.Check.text(x)} has a negative half-breadth. Give half-breadths of 0 or more.");
            }
        }

        return sorted;
    }

    /// <summary>Sections of straight lines. A gap under a section counts as 0, and gaps above it lower its deck.</summary>
    public Core.Point[][] Straight() => [.. Stations.Zip(HalfBreadths, (x, row) =>
            {
                var top = Array.FindLastIndex(row, y => y is not null) is >= 0 and var last ? last : row.Length - 1;
                return row.Select((_, j) => new Core.Point(x, row[Math.Min(j, top)] ?? 0, Waterlines[Math.Min(j, top)])).ToArray();
            })];

    /// <summary>Sections through curves, for a grid in metres.</summary>
    public Core.Point[][] Faired(HullSource source)
    {
        var halfBreadths = Array.ConvertAll(HalfBreadths, row => Array.ConvertAll(row, y => y ?? 0));
        static bool AreApart(double[] positions) => positions.Zip(positions.Skip(1), (a, b) => b - a).All(step => step > 1e-9);
        return
            AreApart(Stations)
            && AreApart(Waterlines)
            && halfBreadths.Append(Stations).Append(Waterlines).SelectMany(row => row).All(size => Math.Abs(size) < 1e9)
            ? Core.Loft.faired(Stations, Waterlines, halfBreadths)
            : throw source.Error("An offset is far too large, or two stations or waterlines all but coincide. Check the numbers and their unit.");
    }

    private static int[] Order(double[] positions, string what, HullSource source) =>
        positions.GroupBy(position => position).FirstOrDefault(same => same.Count() > 1 || !double.IsFinite(same.Key)) is { } repeated
            ? throw source.Error(
                $"The {what} at {Core.Check.text(repeated.Key)} appears twice. Give each once; for a list of points, name the columns x, z and y."
            )
            : [.. Enumerable.Range(0, positions.Length).OrderBy(i => positions[i])];
}
