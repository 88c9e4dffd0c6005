using ClosedXML.Excel;
using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed class WeightsCommandTests : IDisposable
{
    private const string TenLines = """
        format = 1
        name = "Feeder"
        type = "container"
        service_speed_kn = 17
        [dimensions]
        lpp_m = 134
        breadth_m = 22.5
        depth_m = 11.3
        draught_m = 8.2
        block_coefficient = 0.66

        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Ten_lines_give_weights_and_tugs_in_the_report_and_name_the_keys_that_add_more()
    {
        var ship = Ship.Load(folder.Write("feeder.toml", TenLines));
        var (weights, tugs) = (new WeightsSection().Build(ship), new TugsSection().Build(ship));
        Close.Relative(0.36 * 134 * 22.5, (double?)weights.Values.Single(v => v.Key == "outfit_t").Content, 1e-12, "outfit");
        Assert.Contains(weights.Notices, notice => notice.Message.StartsWith("engine.mcr_kw is not given", StringComparison.Ordinal));
        Assert.Contains(tugs.Notices, notice => notice.Message.StartsWith("windage.lateral_area_m2 is not given", StringComparison.Ordinal));
        Assert.Contains("pull_t", tugs.Verdicts.Single().Text, StringComparison.Ordinal);
        Assert.Single(tugs.Charts);
    }

    [Fact]
    public void The_example_file_and_the_study_describe_one_ship()
    {
        var study = new NoticeList().Take(Core.Lightship.estimate(Core.WeightCoefficients.published, Core.WeightsCase.inputs, Core.WeightsCase.ship)).Lightship;
        var example = Weights.Estimate(Ship.Load("bulk-carrier"));
        Close.Relative(study.Mass, 1000 * example.LightshipTonnes, 1e-12, "lightship");
        Close.Relative(study.X, example.LcgMetres, 1e-12, "LCG");
    }

    [Theory]
    [InlineData(
        "lightship_t",
        "weights.erections_m2=500 weights.houses_m2=1500 weights.steel_coefficient=0.033 weights.margin_percent=6 engine.mcr_kw=22000 service_speed_kn=15 windage.house_height_m=26 windage.lateral_area_m2=4000"
    )]
    [InlineData(
        "outfit_t",
        "mooring_gear_t=430 anchors=4 wetted_surface_m2=16000 anode_factor=2 anode_years=3 crew=31 accommodation_m2=1400 accommodation_decks=7 bathrooms=8 suites=10 single_cabins=8 double_cabins=8 other_rooms=11 holds=8 tanks=47 winch_houses=1 accommodation_ladder_m=16 hatch_covers_m2=2800"
    )]
    [InlineData(
        "machinery_t",
        "engine_room_length_m=27 shafting_m=6 shaft_generator_kw=800 power_factor=0.7 generator_count=4 generator_kw=1000 generator_rpm=700 generator_dry_t=33 emergency_kw=475 emergency_rpm=1000 emergency_dry_t=4"
    )]
    [InlineData("lcg_m", "weights.engine_room_x_m=30 weights.deckhouse_x_m=200 weights.margin_lcg_m=2 weights.lcg_m=120")]
    [InlineData("vcg_m", "weights.margin_vcg_m=1 weights.vcg_m=13 weights.outfit_t=2000")]
    [InlineData(
        "consumables_t",
        "weights.voyage.range_nm=13000 weights.voyage.rating_kw=22000 weights.voyage.main_sfoc_g_kwh=170 weights.voyage.auxiliary_kw=2000 weights.voyage.auxiliary_sfoc_g_kwh=190 weights.voyage.load_percent=90 weights.voyage.port_days=30 weights.voyage.crew=40"
    )]
    [InlineData(
        "payload_t",
        "weights.voyage.stores_t=10 weights.displacement_factor_t_m3=1.035 weights.steel_t=17000 weights.machinery_t=1500 weights.lightship_t=21000"
    )]
    public void Each_key_raises_its_result(string result, string settings)
    {
        var before = Tool.Json("weights", "bulk-carrier").Value(result);
        foreach (var setting in settings.Split(' '))
        {
            var full = result is "outfit_t" or "machinery_t" ? $"weights.arrangement.{setting}" : setting;
            Assert.True(Tool.Json("weights", "bulk-carrier", "--set", full).Value(result) > before, full);
        }
    }

    [Fact]
    public void A_type_with_no_coefficients_is_refused_until_they_are_given()
    {
        var path = folder.Write("ferry.toml", TenLines.Replace("container", "research", StringComparison.Ordinal) + "[engine]\nmcr_kw = 1000\nrpm = 1000");
        Tool.Refuses("\"research\" has no published outfit coefficient", "weights", path);
        var json = Tool.Json("weights", path, "--set", "weights.outfit_coefficient_t_m2=0.5", "--set", "weights.machinery_coefficient=0.8");
        Close.Relative(0.5 * 134 * 22.5, json.Value("outfit_t"), 1e-12, "outfit");
        Close.Relative(12 + (0.8 * Math.Pow(1000, 0.7)), json.Value("machinery_t"), 1e-12, "machinery");
    }

    [Theory]
    [InlineData("[weights]\nmethod = \"itemised\"", "needs a [weights.arrangement] table")]
    [InlineData("[weights.arrangement]\ncrew = 20", "mooring_gear_t is missing, and so are: accommodation_m2")]
    [InlineData("[[weights.item]]\nname = \"crane\"\nweight_t = 40", "give its group")]
    [InlineData("[[condition]]\n[[condition.load]]\nweight_t = 40\nvgc_m = 3", "Did you mean")]
    [InlineData("[[condition]]\n[[condition.load]]\nweight_t = -40\nvcg_m = 3", "line 13")]
    [InlineData("[weights]\ndouble_bottom_m = 2", "go together")]
    public void A_faulty_table_is_named(string table, string words) => Tool.Refuses(words, "weights", folder.Write("ship.toml", TenLines + table));

    [Fact]
    public void Listed_loads_give_the_condition_its_mass_and_centre()
    {
        var ship = Ship.Load(
            folder.Write(
                "ship.toml",
                TenLines
                    + """
                    [weights]
                    lightship_t = 4000
                    lcg_m = 58
                    vcg_m = 9
                    [[condition]]
                    name = "laden"
                    [[condition.load]]
                    name = "boxes"
                    weight_t = 12000
                    lcg_m = 70
                    vcg_m = 8
                    free_surface_moment_t_m = 1600
                    [[condition]]
                    name = "light"
                    lightship = true
                    """
            )
        );
        var laden = ship.ToLoading(new());
        Close.Relative(16e6, laden.Floating.Mass, 1e-6, "displacement");
        Close.Absolute(8.25, laden.Gravity.Z, 1e-9, "KG");
        Close.Absolute(67, laden.Gravity.X, 1e-3, "LCG");
        Close.Absolute(0.1, laden.FreeSurface, 1e-6, "free surface");
        Assert.Equal(4e6, ship.InCondition("light").ToCore(new()).Condition.Displacement.Value);
    }

    [Fact]
    public void The_workbook_holds_the_schedule_as_numbers_and_names_as_text()
    {
        var ship = folder.Write("ship.toml", TenLines + "[[weights.item]]\nname = \"=1+1\"\ngroup = \"outfit\"\nweight_t = 40\nlcg_m = 60\nvcg_m = 20");
        var json = Tool.Json("weights", ship, "--out", folder.PathOf("weights.xlsx"));
        using var book = new XLWorkbook(folder.PathOf("weights.xlsx"));
        var items = book.Worksheet("items").RowsUsed().Skip(1).ToList();
        var added = items.Single(row => row.Cell(2).GetText() == "=1+1");
        Assert.False(added.Cell(2).HasFormula);
        Assert.Equal(800, added.Cell(7).GetDouble());
        Close.Relative(json.Value("lightship_t"), 1.02 * items.Sum(row => row.Cell(3).GetDouble()), 1e-12, "items and margin");
        Close.Relative(json.Value("lightship_t"), book.Worksheet("totals").LastRowUsed()!.Cell(2).GetDouble(), 1e-12, "total");
    }
}
