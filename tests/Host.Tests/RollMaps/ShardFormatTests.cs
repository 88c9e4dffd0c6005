using System.Globalization;
using System.Text.Json.Nodes;

namespace HybridNaval.Tests;

/// <summary>The files in Format1 were written by the first release. Every later one must read them, so they are never written again.</summary>
public sealed class ShardFormatTests
{
    private static readonly string[] Sweep = ["roll-map", "ts", "--tuning", "2,2.1", "--amplitude", "0.2", "--duration", "50"];

    [Fact]
    public void Shards_in_regular_waves_merge_whole()
    {
        var (first, second) = (Fixture("regular-1-of-2.json"), Fixture("regular-2-of-2.json"));
        var map = RollMaps.Merge([RollMapShard.Load(second), RollMapShard.Load(first)]);
        double[] speeds = [0, 4],
            tunings = [2, 2.2],
            amplitudes = [0.2, 0.6, 9];
        Assert.Equal(
            from speed in speeds
            from tuning in tunings
            from amplitude in amplitudes
            select (speed, tuning, amplitude),
            map.Cells.Select(cell => (cell.SpeedKnots, cell.Tuning, cell.WaveAmplitudeMetres))
        );
        Assert.Equal(Written(first, second), map.Cells.Select(cell => (cell.RollAmplitudeDegrees, cell.FloquetMultiplier)));
        Assert.All(map.Cells, cell => Assert.Equal(cell.WaveAmplitudeMetres == 9, cell.Ending == RollEnding.Breaking));
        Assert.Equal((RollMapKind.Amplitude, RollModel.ThirdOrder), (map.Kind, map.Model));
    }

    [Fact]
    public void Shards_in_irregular_seas_merge_whole()
    {
        var (first, second) = (Fixture("irregular-1-of-2.json"), Fixture("irregular-2-of-2.json"));
        var map = RollMaps.Merge([RollMapShard.Load(first), RollMapShard.Load(second)]);
        Assert.Equal([(1.0, 5), (2.0, 8)], map.Seas.Select(sea => (sea.HsMetres, sea.FirstSeed)));
        Assert.Equal(
            Written(first, second).Chunk(3).Select(runs => (runs.Average(run => run.Roll), runs.Count(run => run.Roll > 8))),
            map.Seas.Select(sea => (sea.MeanLargestRollDegrees, sea.Passed))
        );
    }

    [Fact]
    public void A_resume_file_gives_back_its_pieces()
    {
        using var folder = new TempFolder();
        var shard = RollMapShard.Load(Fixture("regular-1-of-2.json"));
        File.Copy(Fixture("regular-1-of-2.resume"), folder.PathOf("work"));
        using var record = new ResumeFile(folder.PathOf("work"), shard.Layout, 1, 2);
        Assert.Equal([0, 2], record.Finished.Keys.Order());
        Assert.All(record.Finished, piece => Assert.Equal(shard.Pieces[piece.Key], piece.Value));
    }

    [Fact]
    public void A_resume_file_of_a_later_format_is_refused_and_kept()
    {
        using var folder = new TempFolder();
        const string Later = "HybridNaval sweep, format 2, job 0123456789abcdef, shard 1/1\n";
        var path = folder.Write("work", Later);
        Tool.Refuses("a record of format 2", [.. Sweep, "--resume", path]);
        Assert.Equal(Later, File.ReadAllText(path));
    }

    [Fact]
    public void Oversized_files_are_refused_unread()
    {
        using var folder = new TempFolder();
        var path = folder.PathOf("large.json");
        using (var file = File.Create(path))
        {
            file.SetLength(ResultFile.MostBytes + 1);
        }

        Tool.Refuses("128 MB", "merge", path);
        Tool.Refuses("128 MB", [.. Sweep, "--resume", path]);
        Assert.Equal(ResultFile.MostBytes + 1, new FileInfo(path).Length);
    }

    [Fact]
    public void A_damaged_shard_is_refused_or_gives_the_same_cells()
    {
        using var folder = new TempFolder();
        var (bytes, other, random) = (File.ReadAllBytes(Fixture("regular-1-of-2.json")), RollMapShard.Load(Fixture("regular-2-of-2.json")), new Random(1));
        RollMapResult Merged(byte[] first)
        {
            File.WriteAllBytes(folder.PathOf("part.json"), first);
            return RollMaps.Merge([RollMapShard.Load(folder.PathOf("part.json")), other]);
        }

        var (whole, refused) = (Merged(bytes).Cells, 0);
        for (var trial = 0; trial < 400; trial++)
        {
            var (at, letter) = (random.Next(bytes.Length), "019-e,\"[{n\\ \0"u8[random.Next(13)]);
            byte[] damaged = (trial % 4) switch
            {
                0 => bytes[..at],
                1 => [.. bytes[..at], .. bytes[(at + 1)..]],
                _ => [.. bytes[..at], letter, .. bytes[(at + 1)..]],
            };
            try
            {
                Assert.Equal(
                    whole.Select(cell => (cell.Tuning, cell.RollAmplitudeDegrees)),
                    Merged(damaged).Cells.Select(cell => (Math.Round(cell.Tuning, 7), cell.RollAmplitudeDegrees))
                );
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.InRange(refused, 200, 400);
    }

    private static string Fixture(string name) => Path.Combine(Shared.Checkout, "tests", "Host.Tests", "RollMaps", "Format1", name);

    /// <summary>The rolls and multipliers as the files spell them, in the order of their pieces.</summary>
    private static IEnumerable<(double? Roll, double? Floquet)> Written(params string[] paths)
    {
        static double? Number(string text) => text.Length == 0 ? null : double.Parse(text, CultureInfo.InvariantCulture);
        return from path in paths
            from row in JsonNode.Parse(File.ReadAllText(path))!.Rows("pieces")
            let words = row.Text("readings").Split(' ')
            orderby Number(words[0])
            from word in words[1..^1]
            select (Number(word.Split(',')[1]), Number(word.Split(',')[2]));
    }
}
