using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;

namespace HybridNaval.Tests;

/// <summary>A box of 100 by 20 by 10 m in every format, and what tests need to measure a hull.</summary>
internal static class HullSamples
{
    public const string Obj = """
        # box
        o hull
        v 0 -10 0
        v 100 -10 0
        v 100 10 0
        v 0 10 0
        v 0 -10 10
        v 100 -10 10
        v 100 10 10
        v 0 10 10
        vn 0 0 1
        f 1//1 4//1 3//1 2//1
        f -4 -3 -2 -1
        f 1/1 2/1 6/1 5/1
        f 2 3 7 6
        f 3 4 8 7
        f 4 1 5 8
        """;

    public static IReadOnlyDictionary<string, string> Texts { get; } =
        new Dictionary<string, string>
        {
            ["obj"] = Obj,
            ["ascii stl"] = AsciiStl(),
            ["gdf"] = """
                a quarter, with the waterline at half depth
                1.0 9.80665   ULEN GRAV
                1 1   ISX ISY
                3
                0 0 -5  0 10 -5  50 10 -5  50 0 -5
                0 10 -5  0 10 5  50 10 5  50 10 -5
                5.0D1 0 -5  50 10 -5  50 10 5  50 0 5
                """,
            ["gf"] = """
                Box
                P:M
                *
                tank
                2
                -20,2
                3,0
                3,3
                -10,2
                3,0
                3,3
                0,0,0
                *
                box
                2
                -328.08399,3
                0.,0.
                32.808399,0.,CHINE
                32.808399,32.808399
                0.,3
                0.,0.
                32.808399,0.
                32.808399,32.808399
                0.,0.,0.
                **
                TANK.C
                0
                0.98
                0,0,0
                tank
                ***
                TANK.C
                FRESH WATER
                4
                1.0
                0,0,0
                1
                TANK.C
                **
                HULL.C
                0
                1.
                0.,0.,0.
                box
                ***
                HULL
                SALT WATER
                1
                1.025
                0.,0.,0.
                1
                HULL.C
                ****
                """,
            ["mgf"] = "Box\n\n\n\n100.0\n1\n-50\n3\n10 10\n10 0\n0 0\n2\n50\n3\n10 10\n10 0\n0 0\n",
            ["pdstrip"] = "2 F 5\n-50 4 0\n-10 -10\n10 10\n10 0 0 10\n50 4 0\n-10 -10 10 10\n10 0 0 10\n",
            ["vessel.js"] = """
                {"structure": {"hull": {"attributes": {"LOA": 100, "BOA": 20, "Depth": 10},
                "halfBreadths": {"waterlines": [0, 1, 1.5], "stations": [0, 1], "table": [[1, 1], [1, 1], [null, null]]}}}}
                """,
            ["list"] = "x,z,y\n0,0,0\n0,0,10\n0,10,10\n100,0,0\n100,0,10\n100,10,10\n",
            ["list in mm"] = "Offsets of a box\nX [mm];Y [mm];Z [mm]\n0;10000,0;10000\n0;10000;0\n\n100000;10000;10000\n100000;10000;0\n",
            ["table"] = "x,0,5,10\n0,10,10,10\n30,10,10,10\n100,10,10,10\n",
            ["table with names"] =
                "Half-breadths (mm)\nStation\tx (m)\tWL 0 m\tWL 2,5 m\tWL 10 m\nAP\t0\t10000\t10000\t10000\n5\t50\t10000\t10000\t10000\nFP\t100\t10000\t10000\t10000\n",
            ["table turned"] = ",0,50,100\n10,10,10,10\n0,10,10,10\n",
        };

    public static Hull Read(string text, HullOptions? options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    public static Hull Read(byte[] bytes, HullOptions? options = null) => HullReader.Read(() => bytes, "hull.dat", options ?? new(), null, default);

    public static Core.Hydrostatics At(this Hull hull, double draught) => Core.HydrostaticsModule.at(hull.Geometry.Mesh, Core.AttitudeModule.level(draught));

    public static string Said(this Hull hull) => string.Join('\n', hull.Notices.Select(notice => notice.Message));

    public static void AssertIsBox(Hull hull)
    {
        var h = hull.At(5);
        Close.Relative(10_000, h.Volume, 1e-6, "volume");
        Close.Relative(2.5, h.Buoyancy.Z, 1e-6, "KB");
        Close.Relative(20.0 / 3, h.BmT, 1e-6, "BMt");
        Close.Relative(2000, h.WaterplaneArea, 1e-6, "waterplane");
        Close.Relative(3200, h.WettedArea, 1e-6, "wetted surface");
        Close.Absolute(0, h.Buoyancy.Y, 1e-6, "TCB");
    }

    public static void AssertRefused(string words, Func<object?> read) =>
        Assert.Contains(words, Assert.Throws<InputException>(read).Message, StringComparison.Ordinal);

    public static byte[] BinaryStl()
    {
        using var stream = new MemoryStream();
        StlFormat.Write(Read(Obj).Geometry.Mesh, stream);
        return stream.ToArray();
    }

    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Fastest))
        {
            stream.Write(bytes);
        }

        return packed.ToArray();
    }

    /// <summary>A workbook whose second sheet holds the rows, away from its corner.</summary>
    public static byte[] Workbook(params object[][] rows)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Notes").Cell(1, 1).Value = "See the next sheet";
        workbook.AddWorksheet("Data").Cell(3, 2).InsertData(rows);
        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    private static string AsciiStl()
    {
        var mesh = Read(Obj).Geometry.Mesh;
        string Vertex(int i) => FormattableString.Invariant($"  vertex {mesh.Vertices[i].X:E} {mesh.Vertices[i].Y} {mesh.Vertices[i].Z}\n");
        return $"solid box\n{string.Concat(mesh.Triangles.Select(t => $"facet normal 0 0 0\n outer loop\n{Vertex(t.A)}{Vertex(t.B)}{Vertex(t.C)} endloop\nendfacet\n"))}endsolid box\n";
    }
}
