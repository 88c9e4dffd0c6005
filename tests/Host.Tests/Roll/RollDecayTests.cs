using System.Globalization;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;

namespace HybridNaval.Tests;

public class RollDecayTests
{
    // A release from rest, integrated by MathNet at 100 samples in a period, with white noise and a zero error of 0.7 degrees.
    private static (double[] Times, double[] Rolls) Record(
        double period,
        double ratio,
        double quadratic,
        double start,
        double noise,
        int seed = 1,
        double cubic = 0,
        int periods = 15
    )
    {
        var (w, count, random) = (Math.Tau / period, (100 * periods) + 1, new Random(seed));
        var states = RungeKutta.FourthOrder(CreateVector.Dense([double.DegreesToRadians(start), 0]), 0, periods * period, count, (_, y) =>
            CreateVector.Dense([y[1], (-2 * ratio * w * y[1]) - (quadratic * y[1] * Math.Abs(y[1])) - (w * w * y[0] * (1 + (cubic * y[0] * y[0])))])
        );
        return (
            [.. Enumerable.Range(0, count).Select(i => i * period / 100)],
            [.. states.Select(y => double.RadiansToDegrees(y[0]) + 0.7 + Normal.Sample(random, 0, noise))]
        );
    }

    private static string Csv(string header, IEnumerable<double> times, IEnumerable<double> rolls) =>
        header + string.Concat(times.Zip(rolls, (t, roll) => string.Create(CultureInfo.InvariantCulture, $"{t:F5},{roll:F6}\n")));

    private static void GivesBack(double period, double ratio, double quadratic, RollDecayResult fit, double share)
    {
        Close.Relative(period, fit.PeriodSeconds, share / 10, "period");
        Close.Relative(ratio, fit.DampingRatio, share, "linear damping");
        Close.Relative(quadratic, fit.QuadraticPerRadian, share, "quadratic damping");
    }

    [Theory]
    [InlineData(7, 0.02, 0.4, 15, 0)]
    [InlineData(25, 0.01, 0.25, -20, -0.8)]
    [InlineData(1.4, 0.05, 1.0, 20, 0.5)]
    public void A_noisy_record_gives_back_its_coefficients_within_3_percent(double period, double ratio, double quadratic, double start, double cubic)
    {
        foreach (var seed in Enumerable.Range(1, 10))
        {
            var (times, rolls) = Record(period, ratio, quadratic, start, 0.05, seed, cubic);
            var fit = RollDecay.Fit(times, rolls);
            GivesBack(period, ratio, quadratic, fit, 0.03);
            Assert.Empty(fit.Notices);
        }
    }

    [Fact]
    public void The_standard_errors_are_those_of_repeated_records()
    {
        var fits = Enumerable.Range(1, 30).Select(seed => Record(7, 0.02, 0.4, 15, 0.3, seed)).Select(r => RollDecay.Fit(r.Times, r.Rolls)).ToList();
        Assert.InRange(Math.Sqrt(fits.Average(fit => Math.Pow((fit.DampingRatio - 0.02) / fit.DampingRatioError, 2))), 0.7, 1.4);
        Assert.InRange(Math.Sqrt(fits.Average(fit => Math.Pow((fit.QuadraticPerRadian - 0.4) / fit.QuadraticErrorPerRadian, 2))), 0.7, 1.4);
    }

    [Fact]
    public void A_held_heel_before_the_release_and_missing_samples_change_nothing()
    {
        var (times, rolls) = Record(7, 0.02, 0.4, 15, 0);
        var held = Enumerable.Range(-300, 300).Select(i => (Time: i * 0.07, Roll: 0.7 + Math.Min(15, (i + 300) * 0.1)));
        var all = held.Concat(times.Zip(rolls, (t, roll) => (Time: t, Roll: roll)).Where((_, i) => i % 7 < 3)).ToList();
        GivesBack(7, 0.02, 0.4, RollDecay.Fit(all.Select(s => s.Time + 5000), all.Select(s => s.Roll)), 1e-3);
    }

    [Fact]
    public void A_term_that_would_be_negative_is_held_at_zero()
    {
        var (times, rolls) = Record(7, 0.04, -0.05, 10, 0.01);
        var fit = RollDecay.Fit(times, rolls);
        Assert.Equal(0, fit.QuadraticPerRadian);
        Assert.Contains(fit.Notices, notice => notice.Message.Contains("no quadratic damping", StringComparison.Ordinal));
    }

    [Fact]
    public void What_is_no_decay_is_refused()
    {
        var (times, noise) = Record(7, 0.02, 0.4, 0, 1);
        double[][] records =
        [
            noise,
            [.. times.Select(_ => 3.0)],
            [.. times.Select(t => t / 10)],
            [.. times.Select(t => 5 * Math.Cos(t))],
            Record(7, -0.01, 0, 2, 0).Rolls,
        ];
        Assert.All(records, rolls => Assert.Throws<NoSolutionException>(() => RollDecay.Fit(times, rolls)));
    }

    [Theory]
    [InlineData("time_s,roll_deg\n", 1, 1)]
    [InlineData("", 1, 1)]
    [InlineData("Run 12\nTime (ms),Roll angle [rad]\n", 1000, Math.PI / 180)]
    public void The_command_reads_a_model_test_and_scales_it(string header, double perSecond, double perDegree)
    {
        using var folder = new TempFolder();
        var (times, rolls) = Record(1.4, 0.02, 0.4, 15, 0);
        var json = Tool.Json(
            "roll-decay",
            folder.Write("decay.csv", Csv(header, times.Select(t => t * perSecond), rolls.Select(r => r * perDegree))),
            "--scale",
            "25"
        );
        Close.Relative(7, json.Value("roll_period_s"), 1e-4, "period");
        Close.Relative(0.02, json.Value("damping_ratio"), 1e-3, "linear damping");
        Close.Relative(0.4, json.Value("quadratic_per_rad"), 1e-3, "quadratic damping");
    }

    [Theory]
    [InlineData("line 4: the time must rise", "time,roll\n0,5\n1,4\n1,3\n")]
    [InlineData("no column \"roll\"", "time,pitch\n0,5\n1,4\n")]
    [InlineData("number of samples", "time,roll\n0,5\n1,4\n")]
    [InlineData("no column \"time\"", "time,roll\n")]
    public void A_faulty_file_is_refused(string words, string text)
    {
        using var folder = new TempFolder();
        Tool.Refuses(words, "roll-decay", folder.Write("decay.csv", text));
    }

    [Fact]
    public void Half_the_recorded_damping_doubles_the_linear_roll_at_resonance()
    {
        using var folder = new TempFolder();
        double Roll(double ratio)
        {
            var (times, rolls) = Record(Math.Tau, ratio, 0, 10, 0);
            var setting = $"condition.roll_decay={folder.Write("decay.csv", Csv("time,roll\n", times, rolls))}";
            return Tool.Json("motions", "rs", "--speed", "0", "--waves-from", "90", "--omega", "1", "--set", setting).Rows("rao")[0].Number("roll_deg_m");
        }

        Close.Relative(2, Roll(0.02) / Roll(0.04), 0.005, "ratio");
    }

    [Fact]
    public void A_ship_with_a_record_rolls_down_as_the_record_does()
    {
        using var folder = new TempFolder();
        var (times, rolls) = Record(7, 0.02, 0.4, 15, 0);
        var setting = $"condition.roll_decay={folder.Write("decay.csv", Csv("time,roll\n", times, rolls))}";
        var calm = ParametricRoll.Simulate(
            Ship.Load("rs", settings: [setting]),
            new()
            {
                WaveAmplitudeMetres = 0,
                StartAngleDegrees = 4,
                Model = RollModel.HillDuffing,
                DurationSeconds = 100,
            }
        );
        GivesBack(7, 0.02, 0.4, RollDecay.Fit(calm.Series.Select(s => s.TimeSeconds), calm.Series.Select(s => s.RollDegrees)), 0.01);
        Tool.Refuses("Give one", "roll", "rs", "--set", setting, "--set", "condition.roll_period_s=7");
    }
}
