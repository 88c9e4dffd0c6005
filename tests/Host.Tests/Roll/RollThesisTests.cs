using System.Text.Json.Nodes;

namespace HybridNaval.Tests;

public class RollThesisTests
{
    private static readonly Lazy<JsonNode> Reproduced = new(() => Tool.Json("reproduce", "parametric-roll"));

    [SkippableFact]
    public void Every_published_row_has_its_status_and_all_220_matches_are_within_tolerance()
    {
        var (rows, ours) = (Shared.Rows("studies/parametric-roll/published.csv"), Reproduced.Value.Rows("published").ToDictionary(row => row.Text("id")));
        Assert.Equal(rows.Select(row => row.Text("id")).Order(), ours.Keys.Order());
        Assert.Equal(220, rows.Count(row => row.Text("status") == "match"));
        Assert.All(rows, row =>
        {
            var (id, own) = (row.Text("id"), ours[row.Text("id")]);
            Assert.True(row.Text("status") == own.Text("status"), own.ToJsonString());
            if (row.Optional("printed") is { } printed)
            {
                Close.Absolute(printed, own.Number("printed"), 1e-9, $"{id} as printed");
            }

            if (own["computed"] is not null && row.Optional("tolerance") is { } tolerance)
            {
                Close.Absolute(row[row.Text("status") == "match" ? "printed" : "recomputed"], own.Number("computed"), tolerance, id);
            }

            Assert.True(!row.Text("cause").Contains("fitted", StringComparison.Ordinal) || own["fitted"]!.GetValue<bool>(), $"{id} is marked as fitted");
        });
    }

    [Fact]
    public void The_third_order_model_beats_the_second_order_one_and_is_shown_beside_the_baseline()
    {
        var runs = Reproduced.Value.Rows("tank_runs").ToLookup(row => row.Text("model"));
        double Error(string model) => runs[model].Average(row => Math.Abs(row.Number("predicted_deg") - row.Number("measured_deg")));
        Assert.Equal(39, runs["third-order-printed"].Count());
        Assert.InRange(Error("third-order-printed"), 0, Math.Min(13, Math.Min(Error("second-order-printed"), Error("second-order-tuned"))));
        Assert.DoesNotContain(runs["third-order-printed"], row => row["capsized"]!.GetValue<bool>());
        Close.Absolute(
            8.8,
            Reproduced.Value.Rows("tank_errors").Single(row => row.Text("model") == "guess-the-mean").Number("mean_error_deg"),
            0.05,
            "baseline"
        );
    }

    [Fact]
    public void The_model_chosen_on_RS_is_checked_on_TS_and_the_verdict_says_what_that_shows()
    {
        var errors = Reproduced.Value.Rows("tank_errors").ToList();
        var (guess, chosen) = (errors.Single(row => row.Text("model") == "guess-the-mean"), errors.MinBy(row => row.Number("rs_error_deg"))!);
        Close.Absolute(8.6, guess.Number("rs_error_deg"), 0.05, "baseline on RS");
        Close.Absolute(9.2, guess.Number("ts_error_deg"), 0.05, "baseline on TS");
        var verdict = Reproduced.Value["verdicts"]!
            .AsArray()
            .Select(v => v!.Text("text"))
            .Single(text => text.Contains(chosen.Text("model"), StringComparison.Ordinal));
        Assert.Equal(chosen.Number("ts_error_deg") >= guess.Number("ts_error_deg"), verdict.Contains("not beaten", StringComparison.Ordinal));
        Assert.Equal(2, errors.Count(row => row.Text("model").StartsWith("body-exact", StringComparison.Ordinal)));
    }

    [SkippableFact]
    public void The_tank_runs_are_those_of_the_thesis() =>
        Assert.Equal(
            Shared
                .Rows("studies/parametric-roll/tank_runs.csv")
                .Select(r => (r.Text("run"), r["gm_m"], r["froude"], r["wave_amplitude_m"], r["wave_frequency_rad_s"], r["roll_amplitude_deg"])),
            Core.RollThesisTables.tankRuns.Select(r => (r.Name, r.Load.Gm, r.Froude, r.WaveAmplitude, r.WaveFrequency, r.RollDegrees))
        );

    [SkippableFact]
    public void Eddy_damping_on_the_printed_stations_agrees_with_an_independent_calculation() =>
        Assert.All(Shared.Rows("studies/parametric-roll/reference_coefficients.csv"), row =>
        {
            var loaded = RollThesisCases.All.Single(c => c.Vessel.Name == row.Text("hull") && c.Load.Gm == row["gm_m"]);
            var depths = Shared
                .Rows("studies/parametric-roll/waterline_reconstructed.csv")
                .Where(r => r.Text("hull") == row.Text("hull"))
                .Select(r => r["keel_depth_m"]);
            var stations = Core
                .RollThesisStatics.printedStations(loaded)
                .Zip(depths, (s, depth) => new Core.Stations.Station(s.X, s.Area, s.Breadth, depth, s.Girth));
            var model = Core.RollDamping.ofStations(loaded.Model.Water, loaded.Model.Damping.Form, null, 0, [.. stations]);

            // That calculation also sums the sections where the formula turns negative, which here count as zero.
            Assert.InRange(
                Core.RollDamping.coefficients(model, loaded.Speed(row["froude"]), loaded.Load.Encounter / 2, 0).Quadratic / 1000 / row["B2"],
                1,
                1.1
            );
        });

    [SkippableFact]
    public void The_coefficients_agree_with_an_independent_calculation() => Assert.All(Shared.Rows("studies/parametric-roll/reference_coefficients.csv"), row =>
        {
            var run = Core.RollThesisTables.tankRuns.First(r => r.Vessel.Name == row.Text("hull") && r.Load.Gm == row["gm_m"] && r.Froude == row["froude"]);
            var loaded = Core.RollThesis.caseOf(RollThesisCases.All, run);
            var e = Core.RollThesis.equations(loaded, loaded.Model, run);
            var (rao, stiffness) = (Core.Coupled.response(e), Core.Coupled.unitExcitation(e));
            foreach (
                var (name, value) in new[]
                {
                    ("heave_rao", rao.Heave.Magnitude),
                    ("pitch_rao_deg_per_m", Core.Units.toDegrees(rao.Pitch.Magnitude)),
                    ("e0", stiffness.E0 / 1000),
                    ("e1", stiffness.E1.Magnitude / 1000),
                    ("B1", e.Roll.B1 / 1000),
                }
            )
            {
                Close.Relative(row[name], value, 0.1, $"{name} of {run.Name}");
            }

            foreach (var (name, value) in new[] { ("heave_phase_deg", rao.Heave), ("pitch_phase_deg", rao.Pitch), ("gamma1_deg", stiffness.E1) })
            {
                Close.Absolute(row[name], Core.Units.toDegrees(value.Phase), 5, $"{name} of {run.Name}");
            }
        });
}
