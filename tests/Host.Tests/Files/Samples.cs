using System.IO.Compression;
using System.Text.Json;

namespace HybridNaval.Tests;

/// <summary>A clean file of each kind that users write, and all that is read from it.</summary>
internal static class Samples
{
    public static readonly Dictionary<string, (string Text, Func<string, object> Read)> Tables = new()
    {
        ["power"] = ("ship speed (kn),power (kW)\n8.5,950.5\n12.125,2400\n16,12500.25\n", path => MeasuredPower.Load(path).Points),
        ["scatter list"] = ("significant wave height (m),tz (s),count\n1.5,6.5,1200.5\n2.5,7.5,20500\n", Scatter),
        ["scatter grid"] = ("Hs/Tz,6.5,7.5\n1.5,1200.5,20500\n2.5,0,5\n", Scatter),
        ["decay"] = (File.ReadAllText(Format1Tests.PathOf("decay.csv")).Split('\n', 2)[1], path => DecayFile.Read(TableFile.Read(path))),
        ["offset list"] = ("station (mm),height (mm),y (mm)\n0,0,0\n0,0,8125.5\n0,10500,10250\n100000,0,0\n100000,0,7750\n100000,10500,9125\n", path =>
            Volume(path)
        ),
        ["offset grid"] = ("station (mm),0,2500,10500.5\n0,1500,4125,8250\n30500,8000,9500.5,10000\n100000,500,1250,4500\n", path => Volume(path)),
    };

    public static readonly Dictionary<string, (string Text, Func<string, object> Read)> Texts = new()
    {
        ["ship"] = (
            "name = \"Añil\"\ntype = \"container\"\n[dimensions]\nlpp_m = 134.5\n[[condition]]\nname = \"Cádiz\"\nballast = true\ntrim_m = -0.5\n",
            path => Ship.Load(path)
        ),
        ["areas"] = (
            """
            {"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {"name": "Cádiz", "until": "2024-01-02T08:00+02:00", "radius_nm": 2.5},
             "geometry": {"type": "Point", "coordinates": [-6.5, 36.5]}},
            {"type": "Feature", "geometry": {"type": "MultiPolygon", "coordinates": [[[[2, 40], [3.5, 40], [3, 41], [2, 41]], [[2.5, 40.2], [2.7, 40.2], [2.6, 40.4]]]]}}]}
            """,
            path => ClosedArea.Load(path).Select(area => area with { Notices = [] }).ToList()
        ),
        ["rtz"] = (Passage.ToRtz(), Waypoints),
        ["gpx"] = (Passage.ToGpx(), Waypoints),
    };

    public static Route Passage =>
        new("Cádiz", [new(new(36.5, -6.5)) { Name = "Añil", Time = new(2024, 1, 13, 8, 0, 0, TimeSpan.Zero) }, new(new(36.25, -7.25)) { SpeedKnots = 12.5 }]);

    /// <summary>Every public property as JSON, which refuses NaN and infinity.</summary>
    public static string Whole(object read) => JsonSerializer.Serialize(read, WithFields);

    public static byte[] Zip(params (string Name, byte[] Bytes)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                var entry = archive.CreateEntry(name, CompressionLevel.Fastest);
                entry.LastWriteTime = new(2024, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>A workbook with the XML of its table's sheet changed.</summary>
    public static byte[] WithSheet(byte[] workbook, Func<byte[], byte[]> change)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        return Zip([
            .. archive.Entries.Select(entry =>
            {
                var bytes = TextFile.Bytes(entry.Open(), entry.Name, TextFile.MaxBytes);
                return (entry.FullName, entry.Name == "sheet2.xml" ? change(bytes) : bytes);
            }),
        ]);
    }

    private static JsonSerializerOptions WithFields { get; } = new() { IncludeFields = true };

    private static object Scatter(string path) => ScatterTable.Load(path) with { Name = "" };

    private static double Volume(string path) => Core.HydrostaticsModule.enclosedVolume(Hull.Load(path).Geometry.Mesh);

    private static object Waypoints(string path) => Route.Load(path) with { Notices = [] };
}
