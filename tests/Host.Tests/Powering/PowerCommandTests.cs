using System.Text;
using System.Text.Json.Nodes;

namespace HybridNaval.Tests;

public sealed class PowerCommandTests : IDisposable
{
    private const string Feeder = """
        name = "Feeder"
        type = "container"
        service_speed_kn = 17
        deadweight_t = 12500
        [dimensions]
        lpp_m = 134
        breadth_m = 22.5
        depth_m = 11.3
        draught_m = 8.2
        block_coefficient = 0.66

        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    private string With(string tables) => folder.Write("feeder.toml", Feeder + tables);

    private JsonNode At14Knots(string tables) => Tool.Json("power", With(tables), "--speed", "14").Rows("curve").Single();

    [Fact]
    public void The_container_example_gives_the_operating_points_of_a_separate_program()
    {
        var curve = Tool.Json("power", "container", "--speed", "18,24").Rows("curve");
        foreach (var (row, expected) in curve.Zip(new[] { (18, 906_510, 11_646, 53.705), (24, 1_933_446, 34_177, 145.85) }))
        {
            Assert.Equal(expected.Item1, row.Number("speed_kn"));
            Close.Relative(expected.Item2, row.Number("resistance_n"), 0.002, "resistance");
            Close.Relative(expected.Item3, row.Number("brake_power_kw"), 0.002, "power");
            Close.Relative(expected.Item4, row.Number("fuel_t_day"), 0.002, "fuel");
        }
    }

    [Fact]
    public void A_file_of_ten_lines_gives_both_sections_of_the_report_and_names_what_was_estimated()
    {
        var report = Reports.ShipReport.For(Ship.Load(With("")));
        foreach (var (command, key) in new[] { ("power", "engine.mcr_kw"), ("speed-loss", "windage.frontal_area_m2") })
        {
            Assert.Contains(report.Sections.Single(section => section.Command == command).Notices, notice =>
                notice.Message.Contains(key, StringComparison.Ordinal)
            );
        }
    }

    [Fact]
    public void A_sea_trial_or_a_curve_takes_precedence()
    {
        Close.Relative(3500, At14Knots("[sea_trial]\nspeed_kn = 14\nbrake_power_kw = 3500").Number("brake_power_kw"), 1e-6, "trial");
        Close.Relative(3600, At14Knots("[speed_power]\nspeed_kn = [0, 17, 14]\nbrake_power_kw = [0, 7000, 3600]").Number("brake_power_kw"), 1e-6, "curve");
    }

    [Theory]
    [InlineData("speed_kn,brake_power_kw\n10,1200.5\n14,3600\n17,7000\n")]
    [InlineData("Trial of 2024\r\n\r\nPOWER (MW);Speed (km/h)\r\n1,2005;18,52\r\n3,6;25,928\r\n7;31,484\r\n")]
    [InlineData("V [m/s]\tPB [kW]\n5.1444444\t1200.5\n7.2022222\t3600\n8.7455556\t7000\n")]
    public void A_curve_is_read_as_people_save_it(string text)
    {
        folder.Write("curve.csv", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(text)]);
        Close.Relative(3600, At14Knots("[speed_power]\nfile = \"curve.csv\"").Number("brake_power_kw"), 1e-6, "power");
    }

    [Fact]
    public void A_makers_consumption_holds_at_its_load()
    {
        var row = At14Knots(
            "[engine]\nmcr_kw = 7000\n[sea_trial]\nspeed_kn = 14\nbrake_power_kw = 3500\n[fuel]\ntype = \"lng\"\nsfoc_g_kwh = 150\nsfoc_load = 0.5"
        );
        Close.Relative(150 * 3500 * 24 / 1e6, row.Number("fuel_t_day"), 1e-6, "fuel");
        Close.Relative(2.75, row.Number("co2_t_day") / row.Number("fuel_t_day"), 1e-9, "CO2");
    }

    [Fact]
    public void A_years_return_is_rated()
    {
        var file = With("[cii]\nyear = 2025\ndistance_nm = 80000\n[[cii.fuel]]\ntype = \"HFO\"\nmass_t = 14000");
        var json = Tool.Json("power", file, "--set", "deadweight_t=52000");
        Close.Relative(1.174616, json.Value("cii_ratio"), 1e-5, "ratio");
        Assert.Equal("D", json["values"]!.Text("cii_rating"));
        Tool.Refuses("fishing", "power", file, "--set", "type=fishing");
    }

    [Fact]
    public void The_limits_are_reported_and_never_clip_the_power()
    {
        var json = Tool.Json("power", "container", "--speed", "24", "--sea-margin", "15", "--set", "engine.power_limit_fraction=0.5");
        Assert.Equal("power", json["values"]!.Text("engine_limit"));
        Assert.True(json.Rows("curve")[0].Number("brake_power_kw") > 1.15 * 34_177);
        Assert.Contains("cannot hold 24 kn", json.Notices(), StringComparison.Ordinal);
        Assert.Contains("cannot make headway", Tool.Json("power", "container", "--added-resistance", "9e6").Notices(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("propeller.pitch_ratio", "[propeller]\npitch_ratio = 7")]
    [InlineData("diesel", "[fuel]\ntype = \"diesel\"")]
    [InlineData("sea_trial.brake_power_kw", "[sea_trial]\nspeed_kn = 14")]
    [InlineData("in kW", "[sea_trial]\nspeed_kn = 14\nbrake_power_kw = 3.5\n[engine]\nrpm = 127")]
    [InlineData("Give one for each", "[speed_power]\nspeed_kn = [10, 14]\nbrake_power_kw = [1000]")]
    [InlineData("bilge-keels", "[[appendage]]\narea_m2 = 20")]
    [InlineData("cii.fuel", "[cii]\ndistance_nm = 50000")]
    public void Bad_tables_are_refused_by_name(string words, string tables) => Tool.Refuses(words, "power", With(tables));

    [Fact]
    public void Bad_flags_are_refused()
    {
        Tool.Refuses("speed_kn", "power", "container", "--speed", "-3");
        Tool.Refuses("not both", "power", "container", "--sea-margin", "15", "--added-resistance", "1000");
    }

    [SkippableFact]
    public void The_form_measured_from_the_KCS_hull_gives_the_resistance_of_its_published_particulars()
    {
        var hull = Shared.File("benchmarks/hulls/kcs.stl").Replace('\\', '/');
        var file = folder.Write(
            "kcs.toml",
            $"service_speed_kn = 24\n[dimensions]\nlpp_m = 230\ndraught_m = 10.8\n[hull]\nfile = '{hull}'\n[[appendage]]\narea_m2 = 115\nfactor = 1.5"
        );
        var ship = Ship.Load(file);
        var form = new NoticeList().Take(Core.ShipForm.holtrop(PoweringInput.ToCore(ship).Resistance, ship.Described()));
        Close.Relative(29.3, form.BulbArea, 0.1, "bulb area");
        Close.Relative(5.23, form.BulbHeight, 0.1, "bulb height");
        Close.Relative(1_933_446, Powering.Analyse(ship).Service.ResistanceNewtons, 0.05, "resistance");
    }
}
