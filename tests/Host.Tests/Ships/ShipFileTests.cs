using System.Text;

namespace HybridNaval.Tests;

public sealed class ShipFileTests : IDisposable
{
    private const string Feeder = """
        name = "Añil"
        type = "container"
        [dimensions]
        lpp_m = 134
        breadth_m = 22.5
        depth_m = 11.3
        draught_m = 8.2
        block_coefficient = 0.66
        [[condition]]
        name = "full"
        kg_m = 9.1
        [[condition]]
        name = "ballast"
        displacement_t = 9000
        gm_m = 3
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("lpp_m = 134", "llp_m = 134", "line 4: dimensions.llp_m is not a known key. Did you mean \"lpp_m\"?")]
    [InlineData("lpp_m = 134", "kg_m = 134", "It belongs under [condition]")]
    [InlineData("[dimensions]", "[dimension]", "Did you mean \"dimensions\"?")]
    [InlineData("22.5", "22,5", "line 5: cannot read `breadth_m = 22,5`")]
    [InlineData("22.5", "\"wide\"", "line 5: dimensions.breadth_m must be a number")]
    [InlineData("= 22.5", "= 2\u00A0200", "no thousands separator")]
    [InlineData("22.5", "nan", "line 5: dimensions.breadth_m must be a finite number")]
    [InlineData("9000", "1e-300", "line 14: condition.displacement_t must be 0, or from 1e-12")]
    [InlineData("22.5", "-22.5", "line 5: dimensions.breadth_m must be from")]
    [InlineData("0.66", "1.2", "line 8: dimensions.block_coefficient must be from 0.1 to 1; got 1.2")]
    [InlineData("8.2", "12", "line 7: dimensions.draught_m = 12 is above the deck")]
    [InlineData("depth_m = 11.3", "beam_m = 11.3", "dimensions.breadth_m is given again")]
    [InlineData("\"container\"", "\"containr\"", "Did you mean \"container\"?")]
    [InlineData("gm_m = 3", "gm_m = 3\nkg_m = 7", "line 16: condition.kg_m and gm_m are both given")]
    [InlineData("\"ballast\"", "\"full\"", "is used twice")]
    [InlineData("type =", "format = 2\ntype =", "reads format 1")]
    [InlineData("[dimensions]", "[hull]\nunits = \"mm\"\n[dimensions]", "hull.file is missing")]
    [InlineData("[dimensions]", "[hull]\nfile = \"none.stl\"\n[dimensions]", "none.stl")]
    [InlineData("[dimensions]", "[bilge_keels]\nlength_m = 30\n[dimensions]", "bilge_keels.width_m is missing")]
    [InlineData("kg_m = 9.1", "", "kg_m is missing")]
    [InlineData("breadth_m = 22.5", "", "dimensions.breadth_m is missing")]
    public void A_fault_is_named_with_its_place(string right, string wrong, string words) =>
        Tool.Refuses(words, "stability", folder.Write("ship.toml", Feeder.Replace(right, wrong, StringComparison.Ordinal)));

    [Fact]
    public void An_empty_file_is_refused() => Tool.Refuses("is empty", "stability", folder.Write("ship.toml", ""));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("iso-8859-1")]
    public void A_file_as_Windows_saves_it_in_other_spellings_reads_the_same(string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var text = Feeder
            .Replace("draught_m", "Draft_m", StringComparison.Ordinal)
            .Replace("breadth_m", "BEAM_M", StringComparison.Ordinal)
            .Replace("container", "Container", StringComparison.Ordinal);
        var ship = Ship.Load(folder.Write("my ship.toml.txt", [.. encoding.GetPreamble(), .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))]));
        Assert.Equal(("Añil", ShipType.Container, 8.2, 22.5), (ship.Name, ship.Type, ship.Dimensions.DraughtMetres, ship.Dimensions.BreadthMetres));
    }

    [Fact]
    public void An_override_goes_to_the_chosen_condition_and_replaces_its_alternative()
    {
        var ship = Ship.Load(folder.Write("ship.toml", Feeder), "Ballast", ["condition.kg_m=7.5", "condition.draft_m=5", "dimensions.depth_m=12"]);
        Assert.Equal(
            new LoadingCondition
            {
                Name = "ballast",
                KgMetres = 7.5,
                DraughtMetres = 5,
            },
            ship.Condition
        );
        Assert.Equal((12, 9.1), (ship.Dimensions.DepthMetres, ship.InCondition("full").Condition.KgMetres));
    }

    [Theory]
    [InlineData("no such file", "nothing.toml")]
    [InlineData("The choices are: GM 0.37, GM 0.50", "ts", "--condition", "light")]
    [InlineData("table.key=value", "ts", "--set", "depth")]
    [InlineData("both given", "ts", "--kg", "3", "--gm", "1")]
    [InlineData("decimal point", "ts", "--kg", "3,1")]
    [InlineData("Did you mean \"--draught\"", "ts", "--draugt", "2")]
    public void A_bad_argument_is_named(string words, params string[] arguments) => Tool.Refuses(words, ["stability", .. arguments]);

    [Fact]
    public void New_writes_a_ship_that_is_the_example_and_replaces_nothing()
    {
        var path = folder.PathOf("mi barco.toml");
        Assert.Equal(0, Tool.Run("new", path, "--from", "ts").Exit);
        Assert.Equal(Tool.Json("hydrostatics", "ts").Value("volume_m3"), Tool.Json("hydrostatics", path).Value("volume_m3"));
        Tool.Refuses("already exists", "new", path);
    }

    [Fact]
    public void The_template_is_a_ship_of_its_stated_block_coefficient()
    {
        Assert.Equal(0, Tool.Run("new", folder.PathOf("feeder.toml")).Exit);
        Close.Relative(0.66 * 134 * 22.5 * 8.2, Tool.Json("hydrostatics", folder.PathOf("feeder.toml")).Value("volume_m3"), 0.005, "volume");
    }
}
