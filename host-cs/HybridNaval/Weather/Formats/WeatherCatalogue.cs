namespace HybridNaval;

/// <summary>What the files that are opened together have declared so far. They share equal grids, buffers and one set of limits.</summary>
internal sealed class WeatherCatalogue
{
    private const string OneGrid = "Use fewer files, or regrid them to one coarser grid.";

    private readonly List<(double[] Latitudes, double[] Longitudes, FileGrid Grid)> grids = [];
    private long axisPoints;
    private double fields;
    private double[] scratch = [];

    public WeatherCatalogue() => Chunks = new(Garbage);

    public GarbageBudget Garbage { get; } = new();

    public ChunkCache Chunks { get; }

    /// <summary>Room to decode one whole field, which the next one overwrites.</summary>
    public double[] Scratch(int points) => scratch = scratch.Length == points ? scratch : new double[points];

    public void AddFields(double count) =>
        WeatherLimits.Check(
            fields += count,
            WeatherLimits.Fields,
            "fields (variables times their times) with the files before it",
            "Use fewer files, or cut them to the times needed."
        );

    /// <exception cref="InvalidDataException">They are no grid.</exception>
    public FileGrid GridOf(double[] latitudes, double[] longitudes)
    {
        foreach (var known in grids)
        {
            if (known.Latitudes.AsSpan().SequenceEqual(latitudes) && known.Longitudes.AsSpan().SequenceEqual(longitudes))
            {
                return known.Grid;
            }
        }

        WeatherLimits.Check(grids.Count + 1, WeatherLimits.Grids, "different grids with the files before it", OneGrid);
        WeatherLimits.Check(axisPoints += latitudes.Length + longitudes.Length, WeatherLimits.AllAxisPoints, "rows and columns in different grids", OneGrid);
        grids.Add((latitudes, longitudes, new(latitudes, longitudes)));
        return grids[^1].Grid;
    }
}
