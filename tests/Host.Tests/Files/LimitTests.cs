using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace HybridNaval.Tests;

/// <summary>Input past a limit is refused by the real tool, within a heap far smaller than reading it would take.</summary>
public sealed class LimitTests : IDisposable
{
    private const string Voyage = "route container --depart 2026-01-10T00:00Z";
    private const string Areas = $"{Voyage} --from 40,-60 --to 41,-60 --closed FILE";

    private static readonly Dictionary<string, (string Command, string Words, Action<FileStream> Write)> Cases = new()
    {
        ["a ship file's size"] = ("stability FILE.toml", "limit of 1 MB", file => file.SetLength(1L << 30)),
        ["a table's size"] = ("roll-decay FILE", "limit of 64 MB", file => file.SetLength(1L << 30)),
        ["an STL's size"] = ("hydrostatics FILE", "limit of 400 MB", file => Sparse(file, Repeated("solid a\n", "facet\n", 1000), 1L << 30)),
        ["an STL's triangles"] = ("hydrostatics FILE", "3000000 triangles", file =>
            Sparse(file, [.. new byte[80], .. BitConverter.GetBytes(7_000_000)], 84 + (50L * 7_000_000))
        ),
        ["an OBJ's triangles"] = ("hydrostatics FILE", "3000000 triangles", file =>
            file.Write(Repeated("v 0 0 0\nv 1 0 0\nv 0 1 0\n", "f 1 2 3\n", 3_000_001))
        ),
        ["gzip, unpacked"] = ("hydrostatics FILE", "unpacked, is larger", file => file.Write(Repeated([], HullSamples.Gzip(new byte[1 << 20]), 1000))),
        ["xlsx, unpacked"] = ("roll-decay FILE", "unpacked, is larger", file => file.Write(Samples.Zip(("sheet.xml", new byte[65 << 20])))),
        ["rtzp, unpacked"] = ($"{Voyage} --route FILE", "limit of 16 MB", file => file.Write(Samples.Zip(("a.rtz", new byte[17 << 20])))),
        ["rows"] = ("roll-decay FILE", "1000000 rows", file => file.Write(Repeated("", "1,2\n", 3_000_000))),
        ["cells"] = ("roll-decay FILE", "5000000 cells", file => file.Write(Repeated([], Repeated("\n", "1 ", 100), 60_000))),
        ["TOML nesting"] = ("stability FILE.toml", "nest", file => file.Write(Repeated("a = [\"\\\"\", ", "[", 500_000))),
        ["JSON nesting"] = (Areas, "64 deep", file => file.Write(Repeated("", "[", 500_000))),
        ["XML nesting"] = ($"{Voyage} --route FILE", "64 deep", file => file.Write(Repeated("", "<gpx>", 500_000))),
        ["a sweep's size"] = ("roll-map ts --speed 0:20:0.01 --omega 0.5:1.5:0.001 --amplitude 0.5:2:0.001", "number of runs", _ => { }),
    };

    private readonly TempFolder folder = new();

    public static TheoryData<string> Limits => [.. Cases.Keys];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Limits))]
    public async Task The_tool_refuses_input_past_the_limit_on(string limit)
    {
        var (command, words, write) = Cases[limit];
        var arguments = command.Split(' ');
        using (var file = File.Create(folder.PathOf(Array.Find(arguments, word => word.StartsWith("FILE", StringComparison.Ordinal)) ?? "unused")))
        {
            write(file);
        }

        await AssertRefuses(words, arguments);
    }

    [SkippableFact]
    public async Task The_tool_refuses_a_forecast_past_the_limit_on_grid_cells()
    {
        static string Axis(double first) =>
            string.Join(", ", Enumerable.Range(0, 20_000).Select(i => FormattableString.Invariant($"{first + (i / 10_000.0)}")));
        var source = folder.Write(
            "fine.cdl",
            $$"""
            netcdf fine { dimensions: time = 2; lat = 20000; lon = 20000;
            variables: double lat(lat); double lon(lon); double time(time); time:units = "days since 2026-01-10";
              float swh(time, lat, lon); swh:_ChunkSizes = 1, 100, 100;
            data: lat = {{Axis(39.5)}}; lon = {{Axis(-61)}}; time = 0, 2; }
            """
        );
        try
        {
            using var ncgen = Process.Start("ncgen", ["-k", "netCDF-4", "-o", folder.PathOf("fine.nc"), source]);
            await ncgen.WaitForExitAsync();
        }
        catch (Win32Exception)
        {
            Skip.If(true, "ncgen (netcdf-bin) is not installed.");
        }

        await AssertRefuses("million", $"{Voyage} --from 40,-60 --to 41,-60 --weather fine.nc".Split(' '));
    }

    [Fact]
    public void Other_limits_are_named()
    {
        void Refused(string words, byte[] bytes, Func<string, object> read) => HullSamples.AssertRefused(words, () => read(folder.Write("a.toml", bytes)));
        Refused("100000 characters", Repeated("", "1", 100_001), TableFile.Read);
        Refused("5000 columns", Repeated("", "1,", 5001), TableFile.Read);
        Refused("64 deep", Samples.Zip(("sheet.xml", Repeated("", "<a>", 100_000))), TableFile.Read);
        Refused("1000000 cells", Samples.Zip(("sheet.xml", [.. "<f t='array' ref='A9:Z50000'/>"u8])), TableFile.Read);
        Refused("2000000 XML elements", Repeated("<gpx>", "<a/>", 2_000_001), Route.Load);
        Refused("1000000 points", Repeated("[", "0,", 4_000_001), ClosedArea.Load);
        Refused("64 deep", Repeated("", "{\"hull\":", 100_000), path => Hull.Load(path));
        Refused("1000 conditions", Repeated("", "[[condition]]\n", 1001), path => Ship.Load(path));
        Refused("nest", Repeated("a = ", "{a = ", 100_000), path => Ship.Load(path));
        Refused("nest", [.. Repeated("", "a.", 100), .. "a = 1"u8], path => Ship.Load(path));

        var random = new Random(1);
        var corners = string.Join(',', Enumerable.Range(0, 5000).Select(_ => $"[{random.Next(90)},{random.Next(80)}]"));
        Refused("more than 1000 times", Encoding.UTF8.GetBytes($"{{\"type\": \"Polygon\", \"coordinates\": [[{corners}]]}}"), ClosedArea.Load);
        HullSamples.AssertRefused("nautical miles", new Route("", [.. Enumerable.Range(0, 200).Select(i => new Waypoint(new(0, 170 * (i % 2))))]).ToGeoJson);
    }

    [Fact]
    public void A_workbook_cannot_bring_in_another_file()
    {
        var entity = $"<!DOCTYPE x [<!ENTITY e SYSTEM \"{new Uri(folder.Write("other.txt", "1850")).AbsoluteUri}\">]>";
        var workbook = Samples.WithSheet(HullSamples.Workbook(["speed", "power"], [10, 1200], [12, 777]), sheet =>
            Encoding.UTF8.GetBytes(
                Encoding.UTF8.GetString(sheet).Replace("?>", $"?>{entity}", StringComparison.Ordinal).Replace(">777<", ">&e;<", StringComparison.Ordinal)
            )
        );
        HullSamples.AssertRefused("not a readable .xlsx", () => MeasuredPower.Load(folder.Write("a.xlsx", workbook)));
    }

    private async Task AssertRefuses(string words, string[] arguments)
    {
        var (exit, error) = await ToolProcess.Run(folder.PathOf(""), arguments);
        Assert.True(exit == 1, $"exit {exit}: {error}");
        Assert.Contains(words, error, StringComparison.Ordinal);
    }

    private static void Sparse(FileStream file, ReadOnlySpan<byte> start, long length)
    {
        file.Write(start);
        file.SetLength(length);
    }

    private static byte[] Repeated(string start, string part, int times) => Repeated(Encoding.UTF8.GetBytes(start), Encoding.UTF8.GetBytes(part), times);

    private static byte[] Repeated(byte[] start, byte[] part, int times)
    {
        using var all = new MemoryStream();
        all.Write(start);
        for (var i = 0; i < times; i++)
        {
            all.Write(part);
        }

        return all.ToArray();
    }
}
