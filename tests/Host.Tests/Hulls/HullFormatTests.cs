using System.Text;
using static HybridNaval.Tests.HullSamples;

namespace HybridNaval.Tests;

public sealed class HullFormatTests
{
    public static TheoryData<string> Formats => [.. Texts.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Each_format_is_known_by_its_content_however_it_is_saved(string format)
    {
        var text = Texts[format];
        AssertIsBox(Read(text));
        AssertIsBox(Read("\uFEFF" + text.Replace("\n", "\r\n", StringComparison.Ordinal)));
        AssertIsBox(Read(Encoding.Unicode.GetBytes(text)));
        AssertIsBox(Read(Gzip(Encoding.UTF8.GetBytes(text))));
    }

    [Fact]
    public void A_binary_stl_may_start_with_solid()
    {
        var bytes = BinaryStl();
        "solid facet"u8.CopyTo(bytes);
        AssertIsBox(Read(bytes));
    }

    [Fact]
    public void A_table_is_read_from_a_workbook() =>
        AssertIsBox(Read(Workbook(["Table of offsets"], ["x", 0, 2.5, 10], [0, 10, 10, 10], [12.125, 10, 10, 10], [100, 10, 10, 10])));

    [Theory]
    [InlineData("x/L,z/T=0,1,2\n0,1,1,1\n0.5,1,1,1\n1,1,1,1\n")]
    [InlineData("x/L,z/D=0,0.5,1\n0,1,1,1\n0.5,1,1,1\n1,1,1,1\n")]
    [InlineData("Station,0,1,2\n0,1,1,1\n5,1,1,1\n10,1,1,1\n")]
    [InlineData("Station,0,5,10\n0,10,10,10\n10,10,10,10\n20,10,10,10\n")]
    public void Fractions_and_station_numbers_are_scaled_by_the_dimensions(string text)
    {
        AssertIsBox(
            Read(
                text,
                new()
                {
                    LppMetres = 100,
                    BreadthMetres = 20,
                    DesignDraughtMetres = 5,
                    DepthMetres = 10,
                }
            )
        );
        AssertRefused("dimensions.lpp_m", () => Read(text));
    }

    [Theory]
    [InlineData("ascii stl")]
    [InlineData("gdf")]
    [InlineData("gf")]
    [InlineData("mgf")]
    [InlineData("pdstrip")]
    [InlineData("vessel.js")]
    public void A_truncated_text_file_says_so(string format) => AssertRefused("truncated", () => Read(Texts[format][..^15]));

    [Fact]
    public void A_truncated_binary_file_says_so()
    {
        AssertRefused("truncated: its header promises 12 triangles, and it holds 9", () => Read(BinaryStl()[..^120]));
        AssertRefused("truncated", () => Read(Gzip(BinaryStl())[..^30]));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("Dear yard,\nplease send the lines.\n", "The formats are")]
    [InlineData("0,0,0\n0,0,10\n100,0,10\n", "Name the columns")]
    [InlineData("x,z,y\n0,0,0\n0,1O,10\n", "line 3")]
    [InlineData("x,z,y\n0,0,0\n0,10,10\n", "fewer than two stations")]
    [InlineData("x_yd,z,y\n0,0,0\n0,10,10\n", "unit")]
    [InlineData("x,0,5,10\n0,10,,10\n100,10,10,10\n", "no half-breadth at z = 5")]
    [InlineData("x,0,5,10\n0,10,10,10\n0,10,10,10\n", "twice")]
    [InlineData("x,n/a,5,10\n0,9,10,10\n100,8,10,10\n", "Column 2")]
    [InlineData("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n", "vertex 9")]
    [InlineData("2 F 5\n-50 3 0\n0 10,5 10,5\n", "line 3: Its numbers seem to have decimal commas")]
    [InlineData("x 0 5 10\n0   10 10\n100 10 10 10\n", "line 2: it has 3 cells under 4 headers")]
    [InlineData("x_mm;z_mm;y_mm\n0;0;0\n0;0;10.000\n0;10.000;10.000\n", "line 3: \"10.000\" could have a decimal mark")]
    [InlineData("solid a\nendsolid a\n", "no faces")]
    public void A_faulty_file_gets_a_message_that_names_the_cause(string text, string words) => AssertRefused(words, () => Read(text));

    [Fact]
    public void An_impossible_option_is_refused_by_its_key()
    {
        Tool.Refuses("hull.units \"yards\" is not known. The choices are: m, cm, mm, ft, in.", "hydrostatics", "wigley", "--set", "hull.units=yards");
        Tool.Refuses("hull.up \"x\" is not known. The choices are: z, -z, y, -y.", "hydrostatics", "wigley", "--set", "hull.up=x");
        Tool.Refuses("hull.z_origin", "hydrostatics", "wigley", "--set", "hull.z_origin=deck");
        AssertRefused("named member", () => Read(Obj, new() { Units = (LengthUnit)9 }));
        AssertRefused("hull.z_origin", () => Read(Obj, new() { ZOrigin = ZOrigin.Waterline }));
        AssertRefused("hull.scale", () => Read(Obj, new() { Scale = double.NaN }));
        AssertRefused("hull.watertight_to_m", () => Read(Obj, new() { WatertightToMetres = -1 }));
    }

    [Fact]
    public void A_size_that_is_not_credible_is_questioned()
    {
        AssertRefused("not credible", () => Read(Obj, new() { Scale = 1000 }));
        AssertRefused("lpp_m is 328", () => Read(Obj, new() { LppMetres = 328 }));
        Assert.Contains("breadth_m is 30", Read(Obj, new() { BreadthMetres = 30 }).Said(), StringComparison.Ordinal);
        Assert.Contains("watertight_to_m", Read(Obj, new() { DepthMetres = 7 }).Said(), StringComparison.Ordinal);
        Assert.Empty(
            Read(
                Obj,
                new()
                {
                    LppMetres = 98,
                    BreadthMetres = 20,
                    DepthMetres = 10,
                }
            ).Notices
        );
    }

    [Fact]
    public void Options_scale_cut_and_place_the_hull()
    {
        Close.Relative(20_000 * Math.Pow(0.3048 * 2, 3), Read(Obj, new() { Units = LengthUnit.Feet, Scale = 2 }).At(99).Volume, 1e-9, "feet at twice the size");
        Close.Relative(14_000, Read(Obj, new() { WatertightToMetres = 7 }).At(99).Volume, 1e-9, "watertight to 7 m");
        Close.Relative(10_000, Read(Texts["gdf"], new() { DesignDraughtMetres = 4 }).At(4).Volume, 1e-9, "a keel under the baseline");
        AssertIsBox(Read(Texts["gf"], new() { Units = LengthUnit.Feet }));
    }

    [Fact]
    public void Faults_above_the_watertight_height_do_not_matter()
    {
        // A pyramid of a deckhouse that reaches 3 m down through the deck.
        const string Untidy = $"{Obj}\nv 20 -8 7\nv 60 -8 7\nv 40 8 7\nv 40 0 30\nf 9 11 10\nf 9 10 12\nf 10 11 12\nf 11 9 12\n";
        AssertRefused("hull.watertight_to_m", () => Read(Untidy));
        var hull = Read(Untidy, new() { WatertightToMetres = 6 });
        Close.Relative(12_000, hull.At(99).Volume, 1e-9, "volume");
        Assert.Empty(hull.Geometry.OpenEdge);
    }

    [Fact]
    public void Loading_reports_its_progress_and_can_be_cancelled()
    {
        using var folder = new TempFolder();
        using var source = new CancellationTokenSource();
        var (path, shares) = (folder.Write("box.obj", Obj), new List<double>());
        Ship.Load(path, progress: new Sink(shares.Add));
        Assert.Equal([0, .. shares.Order().Skip(1).SkipLast(1), 1], shares);
        Assert.Throws<OperationCanceledException>(() => Ship.Load(path, null, null, new Sink(_ => source.Cancel()), source.Token));
    }

    private sealed class Sink(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
