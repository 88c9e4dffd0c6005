namespace HybridNaval.Tests.Seakeeping;

public sealed class MotionsCommandTests
{
    private static readonly string[] Coarse = ["motions", "wigley", "--stations", "11", "--panels", "8"];

    [Fact]
    public void A_long_wave_from_starboard_carries_the_ship_with_it()
    {
        var row = Assert.Single(Tool.Json("motions", "wigley", "--speed", "0", "--waves-from", "90", "--omega", "0.05", "--point", "50,4,9").Rows("rao"));
        Assert.Equal((0, 90, 90, 0.05), (row.Number("speed_kn"), row.Number("waves_from_deg"), row.Number("heading_deg"), row.Number("omega_rad_s")));
        Close.Relative(1, row.Number("heave_m_m"), 0.01, "heave");
        Close.Relative(1, row.Number("sway_m_m"), 0.01, "sway");
        Close.Relative(double.RadiansToDegrees(0.05 * 0.05 / 9.81), row.Number("roll_deg_m"), 0.02, "roll is the wave's slope");

        // A quarter of a period after the crest, the water has moved to port, and stands higher there.
        Close.Absolute(0, row.Number("heave_phase_deg"), 1, "heave");
        Close.Absolute(-90, row.Number("sway_phase_deg"), 1, "sway");
        Close.Absolute(-90, row.Number("roll_phase_deg"), 1, "roll");
    }

    [Fact]
    public void A_course_makes_the_waves_direction_a_compass_one() =>
        Assert.Equal(330, Tool.Json([.. Coarse, "--course", "40", "--waves-from", "10", "--omega", "1"]).Rows("rao")[0].Number("waves_from_deg"));

    [Fact]
    public void A_wave_that_keeps_pace_is_flagged_and_nothing_is_null()
    {
        var json = Tool.Json([.. Coarse, "--speed", "19.438445", "--waves-from", "180", "--omega", "0.9,0.981,1.1"]);
        Assert.Equal([false, true, false], json.Rows("rao").Select(row => row["keeps_pace"]!.GetValue<bool>()));
        Assert.All(json.Rows("rao").SelectMany(row => row.AsObject()), cell => Assert.NotNull(cell.Value));
        Assert.Contains("keeps pace", json.Notices(), StringComparison.Ordinal);
        Assert.Contains("SNNM", json.Notices(), StringComparison.Ordinal);
    }

    [Fact]
    public void In_a_long_swell_the_ship_heaves_by_a_quarter_of_the_significant_height()
    {
        var json = Tool.Json([
            .. Coarse,
            "--speed",
            "0",
            "--waves-from",
            "90",
            "--hs",
            "4",
            "--period",
            "20",
            "--period-kind",
            "zero-crossing",
            "--point",
            "50,0,4.2",
        ]);
        Close.Relative(1, json.Rows("sea")[0].Number("heave_rms_m"), 0.02, "RMS");
        Close.Relative(1, json.Rows("points_in_sea")[0].Number("up_rms_m"), 0.02, "at G");
        var heave = json.Rows("statistics").Single(row => row.Text("quantity") == "heave");
        Close.Relative(Math.Sqrt(2 * Math.Log(10800 / 20.0)), heave.Number("probable_maximum"), 0.03, "the largest of 540 waves");
    }

    [Fact]
    public void Each_limit_of_the_ship_file_is_judged_under_its_own_name()
    {
        (string Key, string Name, double Limit)[] limits =
        [
            ("bow_acceleration_g", "bow-acceleration", 0.11),
            ("bridge_vertical_g", "bridge-vertical", 0.12),
            ("bridge_lateral_g", "bridge-lateral", 0.13),
            ("roll_deg", "roll", 0.14),
            ("slamming_probability", "slamming", 0.15),
            ("deck_wetness_probability", "deck-wetness", 0.16),
            ("propeller_emergence_probability", "propeller-emergence", 0.17),
        ];
        var settings = limits.SelectMany(l => new[] { "--set", FormattableString.Invariant($"seakeeping.{l.Key}={l.Limit}") });
        var rows = Tool.Json([.. Coarse, "--waves-from", "45", "--hs", "2", "--period", "8", .. settings]).Rows("criteria");
        Assert.Equal(limits.Select(l => (l.Name, l.Limit)), rows.Select(row => (row.Text("name"), row.Number("limit"))));
    }

    [Fact]
    public void Bilge_keels_cut_the_roll_at_resonance()
    {
        double Peak(params string[] more) => Tool.Json([.. Coarse, "--speed", "0", "--waves-from", "90", .. more]).Rows("peaks")[0].Number("roll_deg_m");
        var (inviscid, bare, keeled) = (Peak("--inviscid"), Peak(), Peak("--set", "bilge_keels.length_m=30", "--set", "bilge_keels.width_m=0.4"));
        Assert.True(inviscid > bare && bare > 1.2 * keeled, $"{inviscid}, {bare}, {keeled}");
    }

    [Fact]
    public void A_ship_of_main_dimensions_with_no_KG_gets_heave_and_pitch_but_no_roll()
    {
        var ship = new Ship
        {
            Dimensions = new()
            {
                LppMetres = 120,
                BreadthMetres = 20,
                DraughtMetres = 7,
                DepthMetres = 11,
                BlockCoefficient = 0.7,
            },
        };
        var result = Motions.Analyse(
            ship,
            new()
            {
                WavesFromDegrees = [60],
                WaveFrequenciesRadiansPerSecond = [0.1],
                Sea = new(3, 9),
                Theory = new() { Stations = 21, Panels = 10 },
            }
        );
        Close.Relative(1, result.Responses[0].HeaveMetres.Amplitude, 0.02, "heave");
        Assert.Null(result.Responses[0].RollDegrees);
        Assert.DoesNotContain(result.InSea[0].Checks, check => check.Criterion is SeakeepingCriterion.Roll or SeakeepingCriterion.BridgeLateral);
        Assert.Contains(result.Notices, notice => notice.Code == "no-roll");
    }

    [Fact]
    public void The_coefficients_and_forces_satisfy_the_equation_of_heave_in_beam_seas()
    {
        var ship = Ship.Load("wigley");
        var terms = Motions
            .Analyse(
                ship,
                new()
                {
                    SpeedsKnots = [0],
                    WavesFromDegrees = [90],
                    WaveFrequenciesRadiansPerSecond = [1],
                    Coefficients = true,
                }
            )
            .Coefficients[0];
        var heave = terms.Couplings.Single(c => c is { Force: MotionMode.Heave, Motion: MotionMode.Heave });
        var mass = 1025 * 0.0946 * Math.Pow(100 / 3.0, 3);
        var expected =
            terms.Forces.Single(f => f.Mode == MotionMode.Heave).Total.Amplitude / double.Hypot(heave.Stiffness - mass - heave.AddedMass, heave.Damping);
        Close.Relative(expected, terms.Wave.HeaveMetres.Amplitude, 0.01, "heave");
    }

    [Fact]
    public void Operability_counts_the_seas_below_the_limiting_height()
    {
        using var folder = new TempFolder();
        var row = Tool.Json([.. Coarse, "--speed", "10", "--waves-from", "0", "--scatter", folder.Write("sea.csv", "hs,tp,count\n0.5,9,3\n12,9,1\n")])
            .Rows("limits")[0];
        Assert.InRange(row.Number("hs_m"), 0.5, 12);
        Assert.Equal(75, row.Number("operability_percent"));
    }

    [Fact]
    public void The_polar_of_a_ship_with_no_speed_says_which_it_took()
    {
        var result = Motions.Analyse(
            Ship.Load("wigley") with
            {
                ServiceSpeedKnots = null,
            },
            new()
            {
                LimitingHeights = true,
                Theory = new() { Stations = 9, Panels = 8 },
            }
        );
        Assert.Equal([0, 6.5, 13], result.Limits.Select(limit => limit.SpeedKnots).Distinct());
        Assert.Contains(result.Notices, notice => notice.Message.StartsWith("service_speed_kn is not given, so 13", StringComparison.Ordinal));
    }

    [Fact]
    public void Cancellation_stops_an_analysis() =>
        Assert.Throws<OperationCanceledException>(() =>
            Motions.Analyse(Ship.Load("wigley"), new() { WaveFrequenciesRadiansPerSecond = [1] }, null, new(canceled: true))
        );

    [Theory]
    [InlineData("--hs and --period", "--hs", "3")]
    [InlineData("omega", "--omega", "0")]
    [InlineData("speed", "--speed", "-3")]
    [InlineData("period", "--hs", "3", "--period", "0")]
    [InlineData("gamma", "--polar", "--gamma", "30")]
    [InlineData("irregular sea", "--spreading", "2")]
    [InlineData("--point", "--point", "1,2")]
    [InlineData("point x", "--point", "80000,0,5")]
    [InlineData("amplitude", "--amplitude", "0")]
    [InlineData("number of speeds", "--speed", "0:20:0.1", "--waves-from", "0:359:1")]
    [InlineData("roll_deg", "--polar", "--set", "seakeeping.roll_deg=0")]
    public void Bad_input_is_named(string words, params string[] flags) => Tool.Refuses(words, [.. Coarse, .. flags]);
}
