using System.Text.Json.Nodes;
using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed class RollMapTests
{
    private static readonly Ship Ts = Ship.Load("ts");

    [Theory]
    [InlineData(RollModel.ThirdOrder)]
    [InlineData(RollModel.HillDuffing)]
    [InlineData(RollModel.SecondOrder)]
    public void A_map_agrees_with_single_runs(RollModel model)
    {
        var map = RollMaps.Compute(
            Ts,
            new()
            {
                Model = model,
                SpeedsKnots = [0, 4],
                Tunings = [1.9, 2.2],
                WaveAmplitudesMetres = [.. Enumerable.Range(1, 9).Select(i => 0.08 * i)],
            }
        );
        var single = new RollSimulation(Ts, null, new());
        Assert.Equal(36, map.Cells.Count);
        Assert.Contains(map.Cells, cell => cell.RollAmplitudeDegrees > 10);
        Assert.All(map.Cells, cell =>
        {
            var run = single.Run(
                new()
                {
                    Model = model,
                    SpeedKnots = cell.SpeedKnots,
                    Tuning = cell.Tuning,
                    WaveAmplitudeMetres = cell.WaveAmplitudeMetres,
                },
                new()
            );
            Assert.Equal(run.RollAmplitudeDegrees, cell.RollAmplitudeDegrees!.Value, 1e-9);
        });
    }

    [Fact]
    public void The_third_order_onset_is_on_the_Floquet_boundary()
    {
        var options = new RollMapOptions { SpeedsKnots = [4], StartAnglesDegrees = [0.001] };
        var runs = RollMaps
            .Compute(Ts, options)
            .Cells.Zip(RollMaps.Compute(Ts, options with { DurationSeconds = 200 }).Cells, (whole, early) =>
                (
                    Multiplier: whole.FloquetMultiplier!.Value,
                    Grows: whole.RollAmplitudeDegrees > 0.001 || whole.RollAmplitudeDegrees > early.RollAmplitudeDegrees
                )
            )
            .ToList();
        Assert.InRange(runs.Count(run => run.Grows), 100, runs.Count - 100);
        Assert.All(runs.Where(run => Math.Abs(run.Multiplier - 1) > 0.01), run => Assert.Equal(run.Multiplier > 1, run.Grows));
    }

    [Fact]
    public void A_bifurcation_and_a_basin_both_find_the_roll_that_lives_beside_a_stable_upright()
    {
        var sweep = RollMaps.Compute(
            Ts,
            new()
            {
                Kind = RollMapKind.Bifurcation,
                SpeedsKnots = [4],
                WaveAmplitudesMetres = [0.6],
            }
        );
        var both = sweep
            .Cells.GroupBy(cell => cell.Tuning)
            .Where(pair =>
                pair.All(cell => cell is { FloquetMultiplier: < 1, Ending: RollEnding.Settled }) && pair.Min(cell => cell.RollAmplitudeDegrees) < 0.1
            )
            .Select(pair => pair.MaxBy(cell => cell.RollAmplitudeDegrees)!)
            .Last(cell => cell.RollAmplitudeDegrees > 5);
        var basin = RollMaps.Compute(
            Ts,
            new()
            {
                Kind = RollMapKind.Basin,
                SpeedsKnots = [4],
                WaveAmplitudesMetres = [0.6],
                Tunings = [both.Tuning],
                StartAnglesDegrees = [-20, -10, 0.01, 10, 20],
                StartRatesDegreesPerSecond = [-15, 0, 15],
            }
        );
        Assert.InRange(basin.Cells.Single(cell => cell is { StartAngleDegrees: 0.01, StartRateDegreesPerSecond: 0 }).RollAmplitudeDegrees!.Value, 0, 0.01);
        Assert.Contains(basin.Cells, cell => Math.Abs(cell.RollAmplitudeDegrees!.Value / both.RollAmplitudeDegrees!.Value - 1) < 0.02);
    }

    [Fact]
    public void A_polar_agrees_with_a_single_body_exact_run()
    {
        string[] wave = ["ts", "--speed", "3", "--amplitude", "0.3", "--omega", "1.1", "--duration", "120", "--course", "10"];
        var cells = Tool.Json(["roll-map", .. wave, "--waves-from", "70,130"]).Rows("cells");
        Assert.Equal(Tool.Json(["roll", .. wave, "--waves-from", "130"]).Value("roll_amplitude_deg"), cells[1].Number("roll_amplitude_deg"), 1e-9);
    }

    [Fact]
    public void A_scatter_table_weights_the_seeded_runs_of_each_sea()
    {
        using var folder = new TempFolder();
        string[] sailing = ["ts", "--waves-from", "90", "--duration", "100"];
        var table = folder.Write("seas.csv", "Hs,Tp,count\n0.1,7,30\n2,7,10\n3,7,0\n");
        var json = Tool.Json(["roll-map", .. sailing, "--scatter", table, "--realisations", "2", "--angle", "4", "--seed", "5"]);
        var cells = json.Rows("cells");
        Assert.Equal([0.0, 1.0], cells.Select(cell => cell.Number("probability")));
        Assert.Equal(1 - Math.Sqrt(0.025), cells[0].Number("probability_high"), 1e-9);
        Assert.Equal(0.25, json.Rows("long_term").Single().Number("probability"), 1e-12);
        double Single(string seed) => Tool.Json(["roll", .. sailing, "--hs", "2", "--period", "7", "--seed", seed]).Value("roll_amplitude_deg");
        Assert.Equal((Single("7") + Single("8")) / 2, cells[1].Number("roll_amplitude_deg"), 1e-9);
    }

    [Fact]
    public void A_breaking_wave_has_no_result_and_a_notice()
    {
        var document = Document.Of(RollMaps.Compute(Ts, new() { Tunings = [2], WaveAmplitudesMetres = [0.1, 9] }));
        var json = JsonNode.Parse(document.ToJson())!;
        Assert.Equal("breaking", json.Rows("cells")[1].Text("ending"));
        Assert.Null(json.Rows("cells")[1]["roll_amplitude_deg"]);
        Assert.Contains("In 1 of the 2 runs", json.Notices(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_step_that_is_too_long_for_the_motions_gets_a_notice()
    {
        static bool Warns(double step) =>
            RollMaps
                .Compute(
                    Ts,
                    new()
                    {
                        Tunings = [2],
                        WaveAmplitudesMetres = [0.1],
                        StepSeconds = step,
                    }
                )
                .Notices.Any(notice => notice.Code == "coarse-step");
        Assert.Equal((false, true), (Warns(0.1), Warns(1)));
    }

    [Fact]
    public void A_list_past_its_limit_is_refused()
    {
        double[] many = [.. Enumerable.Repeat(2.0, 100_001)];
        Assert.Contains(
            "the limit is 100000",
            Assert.Throws<InputException>(() => RollMaps.Compute(Ts, new() { Tunings = many })).Message,
            StringComparison.Ordinal
        );
        Tool.Refuses("number of tunings", "roll-cure", "ts", "--tuning", "1:3:0.001");
        Tool.Refuses("number of runs", "roll-cure", "ts", "--tuning", "1:3:0.01", "--height", "0.01:2:0.01");
        Tool.Refuses("--shard", "roll-map", "ts", "--hs", "1,2", "--period", "7", "--realisations", "600000");
    }

    [Theory]
    [InlineData("body-exact", "--waves-from 30 --model third-order")]
    [InlineData("Give one", "--omega 1 --tuning 2")]
    [InlineData("needs --period", "--hs 2")]
    [InlineData("needs an irregular sea", "--kind probability")]
    [InlineData("for irregular seas", "--seed 3")]
    [InlineData("one speed in one wave", "--kind basin --speed 1,2")]
    [InlineData("--tuning must be", "--tuning 0.1")]
    [InlineData("breaking wave", "--tuning 2 --amplitude 9")]
    [InlineData("number of runs", "--tuning 1:3:0.001 --amplitude 0:1:0.001")]
    [InlineData("--duration", "--duration 0.1")]
    [InlineData("--duration", "--duration 1e9")]
    [InlineData("--step", "--step 0")]
    [InlineData("--shard must be", "--shard 5/4")]
    public void Bad_flags_are_refused(string words, string flags) => Tool.Refuses(words, ["roll-map", "ts", .. flags.Split(' ')]);
}
