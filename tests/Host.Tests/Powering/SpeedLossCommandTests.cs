using System.Text.Json.Nodes;

namespace HybridNaval.Tests;

public sealed class SpeedLossCommandTests
{
    private static JsonNode Method(string method, params string[] flags) =>
        Tool.Json(["speed-loss", "container", "--method", method, .. flags]).Rows("methods").Single();

    [Fact]
    public void Every_method_gives_a_speed_in_a_head_sea()
    {
        var json = Tool.Json("speed-loss", "container", "--hs", "3", "--period", "9", "--set", "deadweight_t=20000");
        var rows = json.Rows("methods");
        Assert.Equal(["bowditch", "aertssen", "khokhlov", "kwon", "stawave-1", "stawave-2", "snnm", "strip-theory"], rows.Select(row => row.Text("method")));
        Assert.All(rows, row => Assert.InRange(row.Number("speed_kn"), 20, 23.9));
        Assert.Equal(6, json.Value("beaufort"));

        // J. Mar. Sci. Eng. 13 (2025) 42, table 15, gives 0.932 for KCS by Kwon's method at force 6.
        Close.Absolute(0.932, rows[3].Number("speed_kn") / 24, 0.001, "Kwon");
        Close.Relative(rows[6].Number("added_resistance_n"), rows[7].Number("added_resistance_n"), 0.5, "strip theory against SNNM");
    }

    [Fact]
    public void Strip_theory_says_where_SNNM_is_the_better_choice()
    {
        foreach (var (from, gives) in new[] { ("75", true), ("150", false) })
        {
            var json = Tool.Json("speed-loss", "wigley", "--hs", "2", "--waves-from", from, "--method", "strip-theory");
            Assert.Contains("SNNM", json.Notices(), StringComparison.Ordinal);
            Assert.Equal(gives, json.Rows("methods")[0]["speed_kn"] is not null);
        }
    }

    [Fact]
    public void A_sea_higher_than_the_draught_is_out_of_range_and_meets_the_torque_limit()
    {
        var row = Method("snnm", "--hs", "12", "--period", "14");
        Assert.False(row["in_range"]!.GetValue<bool>());
        Assert.Equal("torque", row.Text("engine_limit"));
    }

    [Fact]
    public void The_ship_files_profile_reaches_the_wind_resistance()
    {
        double Wind(string centre) =>
            Tool.Json("speed-loss", "container", "--method", "bowditch", "--set", $"windage.centroid_forward_m={centre}").Value("wind_resistance_n");

        // Fujiwara's C_DA(0) falls by 1.162 for each ship length that the centre moves forward.
        var (wind, speed) = (12.6, 24 * 1852 / 3600.0);
        Close.Relative(1.162 * 10 / 243.8 * 0.5 * 1.225 * 900 * wind * (wind + (2 * speed)), Wind("-10") - Wind("0"), 1e-9, "the change");
    }

    [Fact]
    public void Only_the_angle_between_course_and_waves_counts() =>
        Close.Absolute(
            Method("snnm", "--hs", "4", "--wind", "30", "--waves-from", "40").Number("speed_kn"),
            Method("snnm", "--hs", "4", "--wind", "30", "--waves-from", "350", "--course", "30").Number("speed_kn"),
            1e-6,
            "speed"
        );

    [Fact]
    public void A_brake_power_is_the_same_as_the_speed_that_it_gives()
    {
        // KCS takes 11,646 kW at 18 kn by a separate program.
        var (byPower, bySpeed) = (Method("snnm", "--power", "11646"), Method("snnm", "--speed", "18"));
        Close.Absolute(bySpeed.Number("speed_kn"), byPower.Number("speed_kn"), 0.02, "speed");
    }

    [Fact]
    public void Knots_give_what_the_core_gives_in_metres_per_second()
    {
        var formula = Core.Bowditch.formula(Core.Bowditch.published);
        var inSi = Core.LossFormulaModule.speed(formula, new Core.Encounter(10, 4, 6, Core.FromBow.NewFromBow(0))).Value;
        var options = new SpeedLossOptions
        {
            SpeedKnots = 36_000 / 1852.0,
            HsMetres = 4,
            WindKnots = 10.8 * 3600 / 1852,
            Methods = ["bowditch"],
        };
        var result = SpeedLoss.Analyse(new Ship(), options);
        Close.Relative(inSi * 3600 / 1852, result.Methods[0].SpeedKnots, 1e-12, "speed");
        Assert.Equal(6, result.Beaufort);
    }

    [Fact]
    public void Kwon_takes_its_variants_and_forms()
    {
        double Loss(params string[] flags) => Method("kwon", ["--beaufort", "6", "--speed", "15", .. flags]).Number("loss_percent");
        Close.Relative(4.2 + (Math.Pow(6, 6.5) / 22 / Math.Pow(52030, 2.0 / 3)), Loss("--kwon", "without-cu"), 1e-9, "container");
        Close.Relative(3 + (Math.Pow(6, 6.5) / 2.7 / Math.Pow(52030, 2.0 / 3)), Loss("--kwon", "without-cu", "--kwon-form", "loaded"), 1e-9, "loaded");
        Assert.True(Loss("--kwon-form", "ballast", "--kwon", "plus") > Loss("--kwon-form", "ballast"));
    }

    [Theory]
    [InlineData("hs", "--hs", "-1")]
    [InlineData("period", "--period", "0")]
    [InlineData("wind", "--wind", "-5")]
    [InlineData("beaufort", "--beaufort", "13")]
    [InlineData("beaufort", "--beaufort", "5.5")]
    [InlineData("speed_kn", "--speed", "0")]
    [InlineData("kwon", "--method", "kwan")]
    [InlineData("depth_m", "--draught", "20")]
    [InlineData("block_coefficient", "--set", "dimensions.block_coefficient=1.2")]
    public void Bad_input_is_refused_by_name(string words, string flag, string value) => Tool.Refuses(words, "speed-loss", "container", flag, value);

    [SkippableFact]
    public void Reproduce_gives_every_recomputed_value_and_status()
    {
        var expected = Shared.Rows("studies/speed-loss/published.csv");
        var rows = Tool.Json("reproduce", "speed-loss").Rows("published").ToDictionary(row => row.Text("id"));
        Assert.Equal(expected.Count, rows.Count);
        foreach (var (row, found) in expected.Select(row => (row, rows[row.Text("id")])))
        {
            Close.Absolute(row["recomputed"], found.Number("computed"), 0.001, row.Text("id"));
            Assert.Equal((row["printed"], row["tolerance"], row.Text("status")), (found.Number("printed"), found.Number("tolerance"), found.Text("status")));
            Assert.True(row.Text("status") == "match" || found.Text("note")[..2] == row.Text("cause")[..2], row.Text("id"));
        }
    }

    [SkippableFact]
    public void The_complete_Kwon_method_gives_the_reference_speeds()
    {
        var expected = Shared.Rows("studies/speed-loss/kwon-with-cu.csv");
        var rows = Tool.Json("reproduce", "speed-loss").Rows("speed_loss_kwon_with_cu");
        Assert.Equal(expected.Count, rows.Count);
        foreach (var (row, found) in expected.Zip(rows))
        {
            Close.Absolute(row["speed_cu1_kn"], found.Number("without_cu_kn"), 0.001, "without Cu");
            Close.Absolute(row["speed_reprinted_kn"], found.Number("reprinted_kn"), 0.001, "reprinted");
            Close.Absolute(row["speed_plus_kn"], found.Number("plus_kn"), 0.001, "plus");
        }
    }

    [SkippableFact]
    public void The_coefficient_tables_are_those_of_the_reference()
    {
        var cells = Core.Aertssen.published.SelectMany(row =>
            new[] { row.Cells.Head, row.Cells.Bow, row.Cells.Beam, row.Cells.Following }.Select(cell => ((double)row.Beaufort, cell.M, cell.N))
        );
        Assert.Equal(Shared.Rows("studies/speed-loss/aertssen.csv").Select(row => (row["beaufort"], row["m"], row["n"])), cells);
        Assert.Equal(
            Shared
                .Rows("studies/speed-loss/beaufort.csv")
                .Select(row => (row["wind_from_ms"], row["wave_probable_m"], row.Optional("hs_up_to_m") ?? double.PositiveInfinity)),
            Core.Beaufort.scale.Select(force => (force.WindFrom, force.ProbableHeight, force.HeightUpTo))
        );
        Assert.Equal(
            Shared.Rows("studies/speed-loss/kwon-cu.csv").Select(row => (row["block_coefficient"], row["c0"], row["c1"], row["c2_reprinted"], row["c2_plus"])),
            Core.Kwon.reprinted.Cu.Zip(Core.Kwon.plus.Cu, (row, plus) => (row.Block, row.C0, row.C1, row.C2, plus.C2))
        );
    }
}
