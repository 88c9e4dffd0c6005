namespace HybridNaval.Tests;

public class RollCommandTests
{
    [Fact]
    public void A_run_states_its_defaults_and_does_not_call_a_calm_ship_safe()
    {
        var json = Tool.Json("roll", "ts", "--amplitude", "0.01");
        Assert.Equal(("third-order", "printed"), (json["values"]!.Text("model"), json["values"]!.Text("inertia")));
        Close.Absolute(2, json.Value("tuning"), 1e-9, "tuning");
        Assert.InRange(json.Value("roll_amplitude_deg"), 0, 2);
        Assert.Contains("does not show that the ship is safe", json["verdicts"]![0]!.Text("text"), StringComparison.Ordinal);
        Assert.Equal(2, json.Rows("series")[0].Number("roll_deg"), 9);
    }

    [Fact]
    public void The_sweep_finds_the_roll_that_the_tank_showed_and_its_worst_run_repeats()
    {
        var ship = Ship.Load("rs", "GM 0.48") with { Skegs = [] };
        var sweep = ParametricRoll.Sweep(ship, new() { SpeedsKnots = [2.8] });

        // In the tank this condition rolled 10 degrees in waves 0.96 m high at this speed, and 32 in waves of 1.8 m.
        Assert.InRange(sweep.Onset!.WaveHeightMetres, 0.1, 1.32);
        Assert.InRange(sweep.Worst!.RollAmplitudeDegrees!.Value, 20, 60);
        Assert.Equal((1.8, 2.6), (sweep.Cells.Min(cell => cell.Tuning), sweep.Cells.Max(cell => cell.Tuning)));
        Close.Relative(sweep.Worst.RollAmplitudeDegrees.Value, ParametricRoll.Simulate(ship, sweep.WorstRun!.Options).RollAmplitudeDegrees, 1e-6, "worst run");
    }

    [Fact]
    public void Bilge_keels_lessen_the_roll()
    {
        var options = new RollOptions
        {
            SpeedKnots = 2.8,
            Tuning = 2.3,
            WaveAmplitudeMetres = 0.8,
        };
        var bare = Ship.Load("rs", "GM 0.48");
        Assert.True(
            ParametricRoll.Simulate(bare with { BilgeKeels = new(10, 0.3) }, options).RollAmplitudeDegrees
                < ParametricRoll.Simulate(bare, options).RollAmplitudeDegrees - 1
        );
    }

    [Fact]
    public void A_given_roll_period_fixes_the_inertia()
    {
        var json = Tool.Json("roll", "ts", "--set", "condition.roll_period_s=7");
        Assert.Equal("period", json["values"]!.Text("inertia"));
        Close.Relative(4 * Math.PI / 7, json.Value("encounter_rad_s"), 1e-9, "encounter frequency");
    }

    [Fact]
    public void An_oblique_wave_takes_the_body_exact_model_and_a_small_one_gives_the_RAO()
    {
        string[] wave = ["ts", "--speed", "5", "--course", "100", "--waves-from", "40", "--omega", "0.8", "--amplitude", "0.02"];
        var json = Tool.Json(["roll", .. wave]);
        Assert.Equal(("body-exact", 300), (json["values"]!.Text("model"), json.Value("waves_from_bow_deg")));
        Close.Relative(0.02 * Tool.Json(["motions", .. wave]).Rows("rao")[0].Number("roll_deg_m"), json.Value("roll_amplitude_deg"), 0.03, "roll");
    }

    [Fact]
    public void A_seed_fixes_an_irregular_sea_and_a_result_can_be_run_again()
    {
        var ship = Ship.Load("ts");
        var first = ParametricRoll.Simulate(
            ship,
            new()
            {
                Sea = new(1.5, 6, PeriodKind.Mean),
                WavesFromDegrees = 60,
                DurationSeconds = 120,
            }
        );
        Assert.Equal((RollModel.BodyExact, 1), (first.Options.Model!.Value, first.Options.Seed!.Value));
        Assert.Equal(first.Series, ParametricRoll.Simulate(ship, first.Options).Series);
        Assert.NotEqual(first.RmsRollDegrees, ParametricRoll.Simulate(ship, first.Options with { Seed = 2 }).RmsRollDegrees);
    }

    [Fact]
    public void Long_crests_from_dead_ahead_come_with_a_warning()
    {
        var result = ParametricRoll.Simulate(Ship.Load("wigley"), new() { Sea = new(2, 8), DurationSeconds = 200 });
        Assert.Contains(result.Notices, notice => notice.Code == "no-roll-moment");
    }

    [Fact]
    public void The_sweep_refuses_the_body_exact_model_by_name() =>
        Assert.Contains(
            "body-exact",
            Assert.Throws<InputException>(() => ParametricRoll.Sweep(Ship.Load("wigley"), new() { Model = RollModel.BodyExact })).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_negative_GM_has_no_roll_and_says_why()
    {
        var (exit, _, error) = Tool.Run("roll", "wigley", "--gm", "-0.1");
        Assert.Equal(2, exit);
        Assert.Contains("GM = -0.1 m is not positive", error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--model body-exact", "--waves-from", "90", "--model", "third-order")]
    [InlineData("--model body-exact", "--hs", "2", "--period", "8", "--model", "hill-duffing")]
    [InlineData("both --hs and --period", "--hs", "2")]
    [InlineData("Give --hs and --period", "--seed", "2")]
    [InlineData("whole number", "--hs", "2", "--period", "8", "--seed", "1.5")]
    [InlineData("one or the other", "--hs", "2", "--period", "8", "--amplitude", "1")]
    [InlineData("breaking sea", "--hs", "40", "--period", "8")]
    [InlineData("--omega", "--model", "body-exact", "--omega", "0")]
    [InlineData("--duration", "--model", "body-exact", "--duration", "1e12")]
    [InlineData("--omega", "--model", "body-exact", "--inertia", "tuned")]
    [InlineData("--speed", "--speed", "-1")]
    [InlineData("--omega", "--omega", "0")]
    [InlineData("breaking wave", "--amplitude", "50")]
    [InlineData("Give one", "--omega", "1", "--period", "6")]
    [InlineData("Give one", "--omega", "1", "--tuning", "2")]
    [InlineData("--omega", "--inertia", "tuned")]
    [InlineData("roll_period_s", "--inertia", "period")]
    [InlineData("--duration", "--duration", "1e12")]
    [InlineData("Did you mean \"third-order\"", "--model", "third")]
    public void Impossible_runs_are_refused(string words, params string[] flags) => Tool.Refuses(words, ["roll", "wigley", .. flags]);

    [Fact]
    public void A_sweep_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => ParametricRoll.Sweep(Ship.Load("wigley"), cancellationToken: new CancellationToken(canceled: true)));
}
