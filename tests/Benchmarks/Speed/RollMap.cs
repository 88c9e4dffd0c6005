using System.Numerics;

namespace HybridNaval.Benchmarks;

/// <summary>
/// The third-order map of the example ts at rest. Our time includes strip theory and the Floquet multipliers, while the
/// C program is handed the coefficients and only integrates.
/// </summary>
internal static class RollMap
{
    private const int Side = 100;
    private const double Duration = 600,
        Step = 0.035,
        StartDegrees = 2,
        ToleranceDegrees = 0.01;

    private static readonly RollMapOptions Options = new()
    {
        Model = RollModel.ThirdOrder,
        Tunings = MathNet.Numerics.Generate.LinearSpaced(Side, 1.5, 2.9),
        WaveAmplitudesMetres = MathNet.Numerics.Generate.LinearSpaced(Side, 0.01, 1),
        StartAnglesDegrees = [StartDegrees],
        DurationSeconds = Duration,
        StepSeconds = Step,
    };

    public static Kernel Kernel { get; } = new("roll-map", () =>
        {
            var ship = Ship.Load("ts");
            return () => RollMaps.Compute(ship, Options);
        });

    public static Row[] Measure(Bench bench)
    {
        var ship = Ship.Load("ts");
        var (map, model) = (RollMaps.Compute(ship, Options), new RollSimulation(ship, null, new()).Model);
        var settings = new Core.RollRun.Settings(Step, Duration, double.DegreesToRadians(StartDegrees), model.Capsize, 0);

        // A quick run, or one without the C program, judges a sample of the cells. The C's time is scaled from it.
        var stride = bench.Settings is { Quick: false, ScalarRoll: not null } ? 1 : 37;
        var cells = map.Cells.Where((_, i) => i % stride == 0).ToArray();
        var scale = (double)map.Cells.Count / cells.Length;
        var equations = Array.ConvertAll(cells, cell => Core.RollModel.equations(model, 0, cell.WaveFrequencyRadiansPerSecond, cell.WaveAmplitudeMetres));
        var scalar = bench.Settings.ScalarRoll is { } program ? ScalarRoll.Run(bench, program, settings, equations) : null;
        var expected = scalar?.Degrees ?? Array.ConvertAll(equations, PlainRun);
        var reference = scalar is null ? "the plain equations" : "the C's";
        var check = Compare(reference, [.. cells.Select(cell => cell.RollAmplitudeDegrees).Zip(expected)]);

        var seconds = Kernel.Time(bench);
        var work = $"Third-order roll map, {Side} by {Side} cells of {Duration} s in steps of {Step} s; one core, {Hardware.Vectors}";
        var one = new Row(work, seconds, new("Plain scalar C", scale * scalar?.Seconds), Target.Faster(Hardware.HasAvx512 ? 5 : 3), check)
        {
            Note = scalar is null ? null : ShareOfPeak(scale * scalar.Steps, seconds, Hardware.PeakFlops(bench)),
        };
        return Environment.ProcessorCount < 2
            ? [one]
            : [one, new("The same on two cores", Kernel.Time(bench, cores: 2), new("One core", seconds), Target.Faster(1.8), check)];
    }

    // Runge-Kutta on the core's plain equations. No cell of this map capsizes or diverges.
    private static double? PlainRun(Core.Coupled.Equations e)
    {
        Core.Coupled.State Rates(double time, Core.Coupled.State state) => Core.Coupled.rates(e, Complex.FromPolarCoordinates(1, e.Encounter * time), state);
        Core.Hill.Swing Steady(Complex motion) => new(e.Amplitude * motion.Real, -e.Amplitude * e.Encounter * motion.Imaginary);
        var (linear, steps, largest) = (Core.Coupled.response(e), (int)Math.Round(Duration / Step), 0.0);
        var s = new Core.Coupled.State(Steady(linear.Heave), new(double.DegreesToRadians(StartDegrees), 0), Steady(linear.Pitch));
        for (var step = 1; step <= steps; step++)
        {
            var k1 = Rates((step - 1) * Step, s);
            var k2 = Rates((step - 0.5) * Step, s.Moved(k1, Step / 2));
            var k3 = Rates((step - 0.5) * Step, s.Moved(k2, Step / 2));
            var k4 = Rates(step * Step, s.Moved(k3, Step));
            s = s.Moved(k1, Step / 6).Moved(k2, Step / 3).Moved(k3, Step / 3).Moved(k4, Step / 6);
            largest = 20 * (steps - step) <= steps ? Math.Max(largest, Math.Abs(s.Phi.Value)) : 0;
        }

        return double.RadiansToDegrees(largest);
    }

    // Where the roll is chaotic, the last bit of the arithmetic decides it, so one cell in a hundred may differ.
    private static Check Compare(string reference, (double? Ours, double? Theirs)[] pairs)
    {
        var agree = pairs.Count(p => p.Ours is { } ours ? Math.Abs(ours - p.Theirs ?? double.NaN) <= ToleranceDegrees : p.Theirs is null);
        var evidence = $"{agree:N0} of {pairs.Length:N0} cells within {ToleranceDegrees}° of {reference} (limit 99 %)";
        return new(agree >= 0.99 * pairs.Length, evidence);
    }

    private static string ShareOfPeak(double steps, double seconds, double peak)
    {
        const int Operations = Core.RollKernel.OperationsPerStep;
        var flops = steps * Operations / seconds;
        return $"The roll map takes {steps / 1e6:F0} million steps of {Operations} additions and multiplications. On one core that is "
            + $"{flops / 1e9:F1} GFLOP/s, or {100 * flops / peak:F0} % of the {peak / 1e9:F1} measured for fused multiply-adds alone.";
    }
}
