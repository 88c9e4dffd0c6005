using System.Text.Json;

namespace HybridNaval;

/// <summary>One part of a sweep. <c>Document.Of(shard).Save("part.json")</c> writes the file that <see cref="Load"/> reads.</summary>
public sealed class RollMapShard
{
    internal const int Format = 1,
        MostShards = 100_000,
        MostRuns = 1_000_000;

    internal RollMapShard(MapLayout layout, int number, int count, IReadOnlyDictionary<int, Reading[]> pieces) =>
        (Layout, Number, Count, Pieces, Job) = (layout, number, count, pieces, layout.Plan.Job());

    /// <summary>Which part this is, from 1 to <see cref="Count"/>.</summary>
    public int Number { get; }

    /// <summary>How many parts the sweep has.</summary>
    public int Count { get; }

    /// <summary>The same in all the parts of one sweep, and different for any other ship or options.</summary>
    public string Job { get; }

    internal MapLayout Layout { get; }

    internal IReadOnlyDictionary<int, Reading[]> Pieces { get; }

    /// <summary>The file that it was read from.</summary>
    internal string? Source { get; private init; }

    /// <summary>Reads a shard file.</summary>
    /// <exception cref="InputException">The file is missing, is no shard, is damaged, is too large or has a later format.</exception>
    public static RollMapShard Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return ResultFile.Read(path, "a whole shard of a sweep. Run that shard of roll-map again, to a .json file", root => Read(path, root));
    }

    private static RollMapShard Read(string path, JsonElement root)
    {
        var (values, tables) = (root.GetProperty("values"), root.GetProperty("tables"));
        if (values.GetProperty("shard_format").GetInt32() is not Format and var format)
        {
            throw new InputException($"{path} is a shard of format {format}, and this version reads format {Format}. Merge with the version that wrote it.");
        }

        var plan = MapPlan.Parse(tables.GetProperty("plan")[0].GetProperty("plan").GetString() ?? "");
        var (job, number, count) = (plan.Job(), values.GetProperty("shard").GetInt32(), values.GetProperty("shards").GetInt32());
        if (job != values.GetProperty("job").GetString() || plan.Notices.Any(notice => notice is null) || number < 1 || number > count || count > MostShards)
        {
            throw new FormatException();
        }

        var layout = new MapLayout(plan);
        var pieces = tables
            .GetProperty("pieces")
            .EnumerateArray()
            .Select(row => Reading.OfLine(job, row.GetProperty("readings").GetString() ?? "") ?? throw new FormatException())
            .ToDictionary(line => line.Piece, line => line.Readings);
        var isWhole = pieces.Count == layout.PiecesOf(number, count).Count() && pieces.All(piece => layout.Holds(number, count, piece.Key, piece.Value));
        return isWhole ? new(layout, number, count, pieces) { Source = path } : throw new FormatException();
    }
}
