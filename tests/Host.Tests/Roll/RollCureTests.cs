using HybridNaval.Reports;

namespace HybridNaval.Tests;

public class RollCureTests
{
    private static readonly RollSweepOptions Waves = new() { SpeedsKnots = [0], WaveHeightsMetres = [0.2, 0.4, 0.6] };
    private static readonly Ship Rs = Ship.Load("rs");
    private static readonly Lazy<RollCureResult> Cure = new(() => RollCure.Find(Rs, Waves));

    // Tuned to the RS vessel's roll period.
    private static readonly RollTank Tank = new()
    {
        LengthMetres = 0.8,
        SpanMetres = 5,
        ReservoirWidthMetres = 0.8,
        DuctHeightMetres = 0.1,
        DuctZMetres = 2.5,
        LevelMetres = 0.8,
        DampingRatio = 0.25,
    };

    [Fact]
    public void The_keels_found_stop_every_simulated_roll_and_narrower_ones_do_not()
    {
        var keels = Cure.Value.CuringKeels!;
        Assert.Null(ParametricRoll.Sweep(Rs with { BilgeKeels = keels }, Waves).Onset);
        Assert.NotNull(ParametricRoll.Sweep(Rs with { BilgeKeels = keels with { WidthMetres = Cure.Value.KeelTrials[^3].SizeMetres } }, Waves).Onset);
    }

    [Fact]
    public void The_onset_at_another_GM_is_that_of_a_ship_loaded_to_it()
    {
        var trial = Cure.Value.GmTrials[1];
        var loaded = Rs with { Conditions = [Rs.Condition with { KgMetres = null, GmMetres = trial.SizeMetres }] };
        Close.Relative(RollCure.Find(loaded, Waves).OnsetWaveHeightMetres!.Value, trial.OnsetWaveHeightMetres, 0.05, "onset");
    }

    [Fact]
    public void A_zone_that_lies_between_two_tunings_is_found()
    {
        var low = Waves with { WaveHeightsMetres = [0.1] };
        var between = RollCure.Find(Rs, low with { Tunings = [1.977, 2.027] });
        Assert.Null(between.Sweep.Onset);
        Close.Relative(RollCure.Find(Rs, low with { Tunings = [2] }).OnsetWaveHeightMetres!.Value, between.OnsetWaveHeightMetres, 0.1, "onset");
        Assert.Contains("by Floquet's test", Document.Of(between).Verdicts.Single().Text, StringComparison.Ordinal);
    }

    [Fact]
    public void The_verdict_says_where_the_ship_rolls_and_what_stops_it() =>
        Assert.Matches(
            @"lowest wave that starts it is .* knots\. .*Bilge keels 7\.1 m long and 0\.\d\d m wide remove the risk.*GM from 0\.34 to",
            Document.Of(Cure.Value).Verdicts.Single().Text
        );

    [Fact]
    public void A_ship_that_does_not_roll_is_offered_no_cure()
    {
        var json = Tool.Json("roll-cure", "rs", "--speed", "8", "--height", "0.05");
        Assert.False(json["values"]!["vulnerable"]!.GetValue<bool>());
        Assert.Null(json["values"]!["cure_keel_width_m"]);
    }

    [Fact]
    public void A_skeg_lessens_the_roll_and_a_tuned_tank_stops_it()
    {
        var options = new RollOptions { Tuning = 2.1, WaveAmplitudeMetres = 0.4 };
        var roll = ParametricRoll.Simulate(Rs, options);
        Assert.InRange(roll.RollAmplitudeDegrees, 5, ParametricRoll.Simulate(Rs with { Skegs = [] }, options).RollAmplitudeDegrees - 0.1);
        Assert.False(ParametricRoll.Simulate(Rs with { RollTank = Tank }, options).Grows);
    }

    [Fact]
    public void The_body_exact_model_feels_the_skeg_and_the_tank()
    {
        static double Roll(Ship ship) =>
            ParametricRoll
                .Simulate(
                    ship,
                    new()
                    {
                        Model = RollModel.BodyExact,
                        WaveAmplitudeMetres = 0,
                        StartAngleDegrees = 15,
                        DurationSeconds = 40,
                    }
                )
                .Series.Where(sample => sample.TimeSeconds > 30)
                .Max(sample => Math.Abs(sample.RollDegrees));
        var roll = Roll(Rs);
        Assert.True(Roll(Rs with { Skegs = [] }) > 1.2 * roll, "skeg");
        Assert.True(Roll(Rs with { RollTank = Tank }) < 0.5 * roll, "tank");
    }

    [Fact]
    public void Each_device_lessens_the_linear_roll_at_resonance()
    {
        string[] tank = ["length_m=0.8", "span_m=5", "reservoir_width_m=0.8", "duct_height_m=0.1", "duct_z_m=2.5", "level_m=0.8", "damping_ratio=0.25"];
        static double Roll(params IEnumerable<string> settings) =>
            Tool.Json([
                    "motions",
                    "rs",
                    "--speed",
                    "0",
                    "--waves-from",
                    "90",
                    "--omega",
                    "0.65",
                    "--set",
                    "condition.roll_period_s=9.67",
                    .. settings.SelectMany(s => new[] { "--set", s }),
                ])
                .Rows("rao")[0]
                .Number("roll_deg_m");
        var roll = Roll();
        Assert.True(Roll("skeg.height_m=0.01") > 1.2 * roll, "skeg");
        Assert.True(Roll(tank.Select(setting => $"roll_tank.{setting}")) < 0.5 * roll, "tank");
    }

    [Theory]
    [InlineData("roll_tank.span_m is missing", "roll_tank.length_m=1")]
    [InlineData("Did you mean \"level_m\"", "roll_tank.levl_m=1")]
    [InlineData("must be more than aft_x_m", "skeg.forward_x_m=-12")]
    [InlineData("skeg.height_m must be from", "skeg.height_m=100")]
    [InlineData("roll_decay is missing", "condition.roll_decay_scale=30")]
    public void Faulty_devices_are_refused(string words, string setting) => Tool.Refuses(words, "roll", "rs", "--set", setting);
}
