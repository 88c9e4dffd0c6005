using HybridNaval.Reports;

namespace HybridNaval.Tests;

public class ImoCommandTests
{
    private static readonly ImoOptions Quick = new() { LevelTwo = false, DraughtsMetres = [] };

    [Fact]
    public void The_command_gives_every_mode_and_a_rising_curve_of_draughts()
    {
        var json = Tool.Json("imo", "ts", "--waterlines", "2.6,2");
        Assert.Equal(
            ["dead-ship", "excessive-acceleration", "pure-loss", "parametric-roll", "surf-riding"],
            json.Rows("modes").Select(row => row.Text("mode"))
        );
        Assert.Equal([2, 2.48, 2.6], json.Rows("limiting_kg").Select(row => Math.Round(row.Number("draught_m"), 6)));
        Assert.Equal((16, 26, 11), (json.Rows("gm_in_waves").Count, json.Rows("roll_exposure").Count, json.Rows("loss_in_waves").Count));
        var runs = json.Rows("roll_exposure");
        Close.Absolute(
            runs.Sum(run => run.Number("share") * (run.Number("speed_kn") == 0 ? 0.5 : 1)) / 25,
            json.Rows("checks").Single(row => row.Text("name") == "c2").Number("value"),
            1e-12,
            "C2"
        );
    }

    [Fact]
    public void A_ship_passes_just_under_its_limiting_KG_and_fails_just_over_it()
    {
        var ship = Ship.Load("container", settings: ["windage.areas_draught_m=10.8", "windage.centroid_height_m=11"]);
        var limit = ImoCriteria.Screen(ship, Quick with { DraughtsMetres = [8] }).LimitingKg[0];

        // The same windage at 8 m: 4800 m2 and a strip of 230 m by 2.8 m under it.
        var lighter = ship with { Windage = ship.Windage with { CentroidHeightMetres = ((4800 * 13.8) + (644 * 1.4)) / 5444 } };
        Ship At(double? kg) => lighter with { Conditions = [new() { DraughtMetres = 8, KgMetres = kg }] };
        foreach (var (margin, passes) in new[] { (-0.01, true), (0.01, false) })
        {
            Assert.Equal(passes, Stability.Analyse(At(limit.GeneralKgMetres + margin)).Passes);
            Assert.Equal(passes, ImoCriteria.Screen(At(limit.WeatherKgMetres + margin), Quick).Weather.Passes);
            Assert.Equal(passes, ImoCriteria.Screen(At(limit.PureLossKgMetres + margin), Quick).Modes[(int)FailureMode.PureLoss].Cleared);
        }

        Close.Absolute(Math.Min(limit.GeneralKgMetres!.Value, limit.WeatherKgMetres!.Value), limit.KgMetres, 1e-3, "the lower of the two");
    }

    [Fact]
    public void A_negative_GM_is_a_result()
    {
        var result = ImoCriteria.Screen(Ship.Load("ts") with { Conditions = [new() { GmMetres = -0.05 }] }, new() { DraughtsMetres = [] });
        Assert.False(result.Weather.Passes);
        Assert.Null(result.RollPeriodSeconds);
        Assert.Equal(ImoStanding.Fails, result.Modes[(int)FailureMode.ParametricRoll].LevelTwo.Standing);
        Assert.Contains("GM is not positive", Document.Of(result).Verdicts[0].Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_ship_file_sets_the_pressure_and_the_bilge()
    {
        var json = Tool.Json("imo", "ts", "--level", "1", "--waterlines", "2.48", "--set", "imo.wind_pressure_pa=250", "--set", "imo.sharp_bilge=true");
        Assert.Equal(250, json.Value("wind_pressure_pa"));
        Assert.Equal(1.87, json.Rows("checks").Single(row => row.Text("name") == "gm_swing_ratio").Number("limit"));
        Assert.Empty(json.Rows("gm_in_waves"));
    }

    [Fact]
    public void Level_2_takes_the_simplified_damping_only_where_it_covers_the_ship()
    {
        var keeled = Ship.Load("container") with { BilgeKeels = new(70, 0.4) };
        foreach (
            var (ship, expected) in new (Ship, Func<Ship, double, double, double, RollDampingResult>)[]
            {
                (keeled, RollDamping.Simplified),
                (Ship.Load("ts"), RollDamping.FromHull),
            }
        )
        {
            var notices = new NoticeList();
            var damping = notices.Take(Core.LevelTwoRoll.damping(ship.ToRollDevices(notices), ship.ToImoSubject(notices), 0.4));
            Close.Relative(
                expected(ship, 8, 0.4, 10).TotalNewtonMetreSeconds,
                damping.Invoke(Core.Units.ofKnots(8)).Invoke(Core.Units.toRadians(10)),
                0.01,
                ship.Name
            );
        }
    }

    [Fact]
    public void It_can_be_cancelled() => Assert.Throws<OperationCanceledException>(() => ImoCriteria.Screen(Ship.Load("ts"), Quick, null, new(true)));

    [Theory]
    [InlineData("--level must be 1 or 2", "--level", "3")]
    [InlineData("between 0 and the depth", "--waterlines", "9")]
    [InlineData("at most 200 draughts", "--waterlines", "1:3:0.001")]
    [InlineData("above the deck", "--draught", "7")]
    [InlineData("sharp_bilge", "--set", "imo.sharp_bilg=true")]
    public void Bad_input_is_refused(string words, string flag, string value) => Tool.Refuses(words, "imo", "ts", flag, value);
}
