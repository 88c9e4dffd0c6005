namespace HybridNaval.Tests;

/// <summary>Mathieu's equation, one-degree-of-freedom roll and Ikeda's damping against outside values.</summary>
public class RollReferenceTests
{
    // The table is for x'' + (a - 2 q cos 2t) x = 0, in which a is 4 p and q is twice ours.
    [SkippableFact]
    public void Mathieu_boundaries_are_those_of_SciPy() => Assert.All(Shared.Rows("benchmarks/seakeeping/mathieu_characteristic.csv"), row =>
        {
            var edges = Mathieu.Boundaries(row["q"] / 2);
            foreach (
                var (name, p) in new[]
                {
                    ("a0", edges.Floor),
                    ("b1", edges.FirstLow),
                    ("a1", edges.FirstHigh),
                    ("b2", edges.SecondLow),
                    ("a2", edges.SecondHigh),
                }
            )
            {
                Close.Absolute(row[name], 4 * p, 1e-7, name);
            }
        });

    [SkippableFact]
    public void Damped_thresholds_are_within_a_tenth_of_a_per_cent() =>
        Assert.All(Shared.Rows("benchmarks/seakeeping/mathieu_damped_threshold.csv"), row =>
            Close.Relative(row["h_threshold"], Mathieu.Threshold(row["zeta"], row["omega_e_over_omega0"]), 0.001, "threshold")
        );

    [SkippableFact]
    public void Steady_amplitudes_are_within_a_tenth_of_a_per_cent() => Assert.All(Shared.Rows("benchmarks/seakeeping/parametric_roll_1dof.csv"), row =>
        {
            var equation = new Core.Hill.Equation(new(1, 2 * row["zeta"], row["beta"], 1, row["c3"], 0, 0), new(0, row["h"], 0), row["omega_e_over_omega0"]);
            var run = Core.RollRun.rollAlone(new(0.02, 3000, Core.Units.toRadians(5), 1.5, 0), equation);
            Close.Absolute(
                row["steady_amplitude_deg"],
                Core.Units.toDegrees(run.Amplitude.Value),
                Math.Max(0.005, 0.001 * row["steady_amplitude_deg"]),
                "amplitude"
            );
        });

    [SkippableFact]
    public void Simplified_Ikeda_meets_the_check_values() => Assert.All(Shared.Rows("benchmarks/criteria/ikeda_check_values.csv"), row =>
        {
            var ship = new Ship
            {
                Dimensions = new()
                {
                    LppMetres = row["L"],
                    BreadthMetres = row["B"],
                    DraughtMetres = row["d"],
                    BlockCoefficient = row["CB"],
                    MidshipCoefficient = row["CM"],
                },
                Conditions = [new() { KgMetres = row["KG"], WaterViscositySquareMetresPerSecond = 1.14e-6 }],
                BilgeKeels = new(row["l_bk"], row["b_bk"]),
            };
            var b = RollDamping.Simplified(ship, row["V"] * 3600 / 1852, row["omega"], row["phi_deg"]);
            var unit = 1025 * row["CB"] * row["L"] * row["d"] * Math.Pow(row["B"], 3) / Math.Sqrt(row["B"] / (2 * 9.81));
            foreach (
                var (name, value) in new[]
                {
                    ("friction_hat", b.FrictionNewtonMetreSeconds / unit),
                    ("wave_hat", b.WaveNewtonMetreSeconds / unit),
                    ("eddy_hat", b.EddyNewtonMetreSeconds / unit),
                    ("bilge_keel_hat", b.BilgeKeelNewtonMetreSeconds / unit),
                    ("lift_hat", b.LiftNewtonMetreSeconds / unit),
                    ("B44_Nms", b.TotalNewtonMetreSeconds),
                }
            )
            {
                Close.Relative(row[name], value, 1e-6, name);
            }
        });

    // The regression was fitted to the sectional method on other hulls, so they agree only roughly.
    [SkippableFact]
    public void KCS_from_its_sections_is_near_the_regression()
    {
        var row = Shared.Rows("benchmarks/criteria/ikeda_check_values.csv").Single(r => r.Text("ship") == "KCS" && r["phi_deg"] == 10 && r["V"] == 0);
        var ship = Ship.Load(
            Shared.File("benchmarks/hulls/kcs.stl"),
            null,
            ["dimensions.lpp_m=230", "condition.draught_m=10.8", "condition.kg_m=14.32", "bilge_keels.length_m=70", "bilge_keels.width_m=0.4"]
        );
        Close.Relative(row["B44_Nms"], RollDamping.FromHull(ship, 0, row["omega"], 10).TotalNewtonMetreSeconds, 0.5, "total damping");
    }
}
