namespace HybridNaval.Tests;

public class TugsCommandTests
{
    // The study's beam wind of 25 knots on 1,900 m2, in tonnes.
    private const double BeamWind = 0.5 * 1.28 * 1900 * (25 * 1852 / 3600.0) * (25 * 1852 / 3600.0) / 9806.65;

    [Theory]
    [InlineData("", 1)]
    [InlineData("--course 200 --wind-from 110", 1)]
    [InlineData("--gust 1.3", 1.69)]
    [InlineData("--efficiency 0.75", 0.8)]
    [InlineData("--wind-height 40", 0.67295)]
    [InlineData("--basis margin", 0.08 * 9.80665 / 0.64 * 0.6)]
    [InlineData("--wind-method blendermann", 0.7)]
    [InlineData("--wind-method blendermann --set tugs.wind_type=Car_Carrier", 0.95)]
    [InlineData("--set tugs.wind_cy=0.8 --set tugs.air_density_kg_m3=1.2", 0.75)]
    [InlineData("--condition loaded", 0.73)]
    [InlineData(
        "--set tugs.wind_coefficients.angle_deg=[0,90,180] --set tugs.wind_coefficients.cx=[-1,0,1] --set tugs.wind_coefficients.cy=[0,0.5,0] --set tugs.wind_coefficients.cn=[0,0,0]",
        0.5
    )]
    public void Each_flag_scales_the_required_pull(string flags, double factor) =>
        Close.Relative(factor * BeamWind / 0.6, Tugs(flags).Value("required_pull_t"), 1e-5, flags);

    [Fact]
    public void A_no_go_is_a_result()
    {
        var json = Tugs("--pull 30");
        Assert.False(json["values"]!["go"]!.GetValue<bool>());
        Close.Relative(25 * Math.Sqrt(18 / BeamWind), json.Value("limiting_wind_kn"), 1e-9, "limit");
    }

    [Fact]
    public void The_limit_is_also_given_at_the_anemometer()
    {
        var json = Tugs("--wind-height 40");
        Close.Absolute(33.121, json.Value("limiting_wind_kn"), 1e-3, "at 10 m");
        Close.Absolute(33.121 * Math.Pow(4, 1 / 7.0), json.Value("limiting_wind_at_height_kn"), 2e-3, "at 40 m");
    }

    [Fact]
    public void The_nearer_tug_takes_more_and_the_weaker_one_is_named()
    {
        var json = Tugs("--set tugs.bow_tug_forward_m=30 --set tugs.stern_tug_aft_m=90 --set tugs.bow_pull_t=20 --set tugs.stern_pull_t=40");
        Close.Relative(0.75 * BeamWind / 0.6, json.Value("bow_tug_t"), 1e-9, "bow");
        Assert.Contains("the bow tug needs 25.64 t and has 20 t", json.Notices(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_wind_heels_her_at_kappa_times_the_height_of_the_centroid() =>
        Close.Relative(
            0.7 * BeamWind * 2.2 * 7,
            Tugs("--wind-method blendermann --set windage.centroid_height_m=7").Value("wind_heeling_moment_t_m"),
            1e-9,
            "moment"
        );

    [Fact]
    public void With_no_tugs_there_is_a_need_but_no_verdict()
    {
        var values = Tool.Json("tugs", "bulk-carrier")["values"]!;
        Close.Relative(BeamWind * 1753 / 1900 / 0.6, values.Number("required_pull_t"), 1e-9, "need");
        Assert.Null(values["go"]);
        Assert.Null(values["limiting_wind_kn"]);
    }

    [Theory]
    [InlineData("--water-depth 8", "no water under the keel")]
    [InlineData("--draught 19", "depth_m")]
    [InlineData("--set dimensions.block_coefficient=1.2", "block_coefficient")]
    [InlineData("--pull 0", "--pull")]
    [InlineData("--gust 35", "--gust")]
    [InlineData("--wind-method table", "tugs.wind_coefficients is missing")]
    [InlineData("--set tugs.wind_type=fery", "Did you mean \"ferry\"")]
    [InlineData("--set tugs.wind_coefficients.angle_deg=[0,180]", "cx is missing")]
    public void Bad_input_is_refused_by_name(string flags, string words) => Tool.Refuses(words, ["tugs", "tanker", .. flags.Split(' ')]);

    private static System.Text.Json.Nodes.JsonNode Tugs(string flags) =>
        Tool.Json(["tugs", "tanker", "--wind", "25", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
}
