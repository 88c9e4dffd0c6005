using System.Buffers.Binary;
using System.Text;

namespace HybridNaval.Benchmarks;

/// <summary>An hourly forecast of wind and waves on a quarter-degree grid, with one storm that crosses the North Atlantic.</summary>
internal sealed record StormForecast(double West, double South, int Columns, int Rows)
{
    private const int Times = 97;
    private const double Spacing = 0.25;

    // The format's tags and types.
    private const int DimensionList = 10,
        VariableList = 11,
        AttributeList = 12,
        Characters = 2,
        Floats = 5;

    // Each is a function of the storm's strength at the place, from 0 to 1.
    private static readonly (string Name, string Units, Func<double, double> Value)[] Fields =
    [
        ("swh", "m", storm => 1.5 + (4.5 * storm)),
        ("mwd", "degree", storm => 300 - (90 * storm)),
        ("pp1d", "s", storm => 8 + (4 * storm)),
        ("u10", "m s-1", storm => 6 + (8 * storm)),
        ("v10", "m s-1", storm => -3 + (15 * storm)),
    ];

    public static DateTime Start { get; } = new(2026, 1, 10);

    public static StormForecast World { get; } = new(-180, -90, 1440, 721);

    /// <summary>A tenth of the world's nodes.</summary>
    public static StormForecast NorthAtlantic { get; } = new(-85, 15, 400, 260);

    /// <summary>Writes classic NetCDF with 64-bit offsets.</summary>
    public void Write(string path)
    {
        var hours = Axis(Times, 0, 1);
        var (latitudes, longitudes) = (Axis(Rows, South, Spacing), Axis(Columns, West, Spacing));
        Variable[] variables =
        [
            new("time", $"hours since {Start:yyyy-MM-dd HH:mm:ss}", [0], [hours]),
            new("latitude", "degrees_north", [1], [latitudes]),
            new("longitude", "degrees_east", [2], [longitudes]),
            .. Fields.Select(field => new Variable(
                field.Name,
                field.Units,
                [0, 1, 2],
                hours.SelectMany(hour =>
                {
                    var along = Array.ConvertAll(longitudes, longitude => Bell((longitude + 40 - (hour / 8)) / 7));
                    var across = latitudes.Select(latitude => Bell((latitude - 51) / 4));
                    return across.Select(y => Array.ConvertAll(along, x => field.Value(x * y)));
                })
            )),
        ];
        using var file = new BufferedStream(File.Create(path), 1 << 20);
        file.Write(Header(variables, Header(variables, 0).Length));
        var bytes = new byte[4 * Math.Max(Times, Math.Max(Rows, Columns))];
        foreach (var line in variables.SelectMany(variable => variable.Lines))
        {
            for (var i = 0; i < line.Length; i++)
            {
                BinaryPrimitives.WriteSingleBigEndian(bytes.AsSpan(4 * i), (float)line[i]);
            }

            file.Write(bytes, 0, 4 * line.Length);
        }
    }

    private static double Bell(double x) => Math.Exp(-Math.Min(x * x, 50));

    private static double[] Axis(int count, double first, double step) => [.. Enumerable.Range(0, count).Select(i => first + (i * step))];

    private static byte[] Numbers(params int[] values) =>
        [.. values.SelectMany(value => new[] { (byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value })];

    private static byte[] Name(string text) => [.. Numbers(text.Length), .. Encoding.ASCII.GetBytes(text), .. new byte[-text.Length & 3]];

    private byte[] Header(Variable[] variables, long offset)
    {
        int[] lengths = [Times, Rows, Columns];
        List<byte> header = [.. "CDF\u0002"u8, .. Numbers(0, DimensionList, lengths.Length)];
        header.AddRange(lengths.Zip(variables, (length, axis) => Name(axis.Name).Concat(Numbers(length))).SelectMany(bytes => bytes));
        header.AddRange(Numbers(0, 0, VariableList, variables.Length));
        foreach (var (name, units, dimensions, _) in variables)
        {
            var size = dimensions.Aggregate(4, (bytes, dimension) => bytes * lengths[dimension]);
            header.AddRange([.. Name(name), .. Numbers([dimensions.Length, .. dimensions])]);
            header.AddRange([.. Numbers(AttributeList, 1), .. Name("units"), .. Numbers(Characters), .. Name(units)]);
            header.AddRange(Numbers(Floats, size, (int)(offset >> 32), (int)offset));
            offset += size;
        }

        return [.. header];
    }

    private sealed record Variable(string Name, string Units, int[] Dimensions, IEnumerable<double[]> Lines);
}
