namespace HybridNaval;

/// <summary>Which dimensions of a NetCDF variable are its rows, columns and times (-1 for none), in whatever order they come.</summary>
internal sealed record CfLayout(NetCdfVariable Variable, int Row, int Column, int Time)
{
    private const int BlockValues = 1 << 20;

    // Nodes this near each other are read in one block with those between them, which is quicker than a block for each.
    private const int NearNodes = 64;

    /// <summary>The index that is read in each other dimension, such as depth or height.</summary>
    public long[] Start { get; } = new long[Variable.Shape.Length];

    /// <summary>The dimension along which ERA5 keeps final and preliminary data, each missing where the other is not.</summary>
    public int Versions { get; set; } = -1;

    /// <summary>Reads a window block by block, so that memory goes with the window and not with the file.</summary>
    public float[][] Read(int[] frames, GridWindow window, Action<int>? advance)
    {
        var result = Array.ConvertAll(frames, _ => new float[window.Rows.Length * window.Columns.Length]);
        var columnRuns = Run.Of(window.Columns, NearNodes, BlockValues);
        var width = columnRuns.Max(run => run.Length);
        var rowRuns = Run.Of(window.Rows, NearNodes, BlockValues / width);
        foreach (var times in Run.Of(frames, 1, BlockValues / width / rowRuns.Max(run => run.Length)))
        {
            foreach (var rows in rowRuns)
            {
                foreach (var columns in columnRuns)
                {
                    Copy(times, rows, columns, result, window.Columns.Length);
                    advance?.Invoke(times.Places.Length * rows.Places.Length * columns.Places.Length);
                }
            }
        }

        return result;
    }

    private void Copy(Run times, Run rows, Run columns, float[][] frames, int width)
    {
        var (start, count) = ((long[])Start.Clone(), Array.ConvertAll(Start, _ => 1L));
        (start[Row], count[Row], start[Column], count[Column]) = (rows.First, rows.Length, columns.First, columns.Length);
        if (Time >= 0)
        {
            (start[Time], count[Time]) = (times.First, times.Length);
        }

        int Stride(int dimension) => (int)count.Skip(dimension + 1).Aggregate(1L, (a, b) => a * b);
        var (values, perTime, perRow, perColumn) = (Block(start, count), Stride(Time), Stride(Row), Stride(Column));
        for (var t = 0; t < times.Places.Length; t++)
        {
            for (var r = 0; r < rows.Places.Length; r++)
            {
                var line = frames[times.Places[t]].AsSpan(rows.Places[r] * width);
                var first = (times.Offsets[t] * perTime) + (rows.Offsets[r] * perRow);
                for (var c = 0; c < columns.Places.Length; c++)
                {
                    line[columns.Places[c]] = (float)values[first + (columns.Offsets[c] * perColumn)];
                }
            }
        }
    }

    private double[] Block(long[] start, long[] count)
    {
        var values = Variable.Read(start, count);
        if (Versions < 0)
        {
            return values;
        }

        start[Versions] = 1;
        return [.. values.Zip(Variable.Read(start, count), (final, preliminary) => double.IsNaN(final) ? preliminary : final)];
    }

    /// <summary>A stretch of one dimension: how far into it each wanted index lies, and its place in the list of those wanted.</summary>
    private sealed record Run(int First, int[] Offsets, int[] Places)
    {
        public int Length => Offsets[^1] + 1;

        /// <summary>Joins indices that are at most a step apart, up to a length.</summary>
        public static List<Run> Of(int[] indices, int step, int longest)
        {
            int[] sorted = [.. indices],
                places = [.. Enumerable.Range(0, indices.Length)];
            Array.Sort(sorted, places);
            var runs = new List<Run>();
            for (int start = 0, end = 1; start < sorted.Length; end++)
            {
                var first = sorted[start];
                if (end == sorted.Length || sorted[end] - sorted[end - 1] > step || sorted[end] - first >= longest)
                {
                    runs.Add(new(first, Array.ConvertAll(sorted[start..end], index => index - first), places[start..end]));
                    start = end;
                }
            }

            return runs;
        }
    }
}
