namespace HybridNaval.Benchmarks;

/// <summary>An hour of KCS at its design speed, 10° off a head sea, from the mesh: its tables are built each time.</summary>
internal static class BodyExactRoll
{
    private const double Hour = 3600,
        Hs = 4,
        PeakPeriod = 12,
        Knots = 24.13;

    // From the case's pdstrip.inp, forward of midship.
    private const double Lcg = -3.80571;

    private static readonly RollOptions Options = new()
    {
        Model = RollModel.BodyExact,
        SpeedKnots = Knots,
        WavesFromDegrees = 10,
        Sea = new(Hs, PeakPeriod),
        DurationSeconds = Hour,
    };

    public static Kernel Kernel { get; } = new("body-exact", () =>
        {
            var ship = Loaded();
            return () => ParametricRoll.Simulate(ship, Options);
        });

    public static Row[] Measure(Bench bench)
    {
        var series = ParametricRoll.Simulate(Loaded(), Options).Series;
        var raos = Pdstrip.Recorded("kcs").Where(rao => rao.Heading == 180 && Math.Abs(rao.Knots - Knots) < 0.1).OrderBy(rao => rao.Frequency).ToArray();
        var (heave, pitch) = (series.Select(s => s.HeaveMetres).Rms(), series.Select(s => double.DegreesToRadians(s.PitchDegrees)).Rms());

        // Near resonance PDSTRIP is itself 10 to 30 % from the tank test of this ship.
        var check =
            Check.Near("from PDSTRIP's spectra, RMS heave", heave, SpectralRms(raos, rao => rao.HeaveAt(Lcg)), 15)
            & Check.Near("pitch", pitch, SpectralRms(raos, rao => rao.WaveNumber * rao.Pitch.Magnitude), 15)
            & new Check(series[^1].TimeSeconds > Hour - 1, $"{series[^1].TimeSeconds:N0} s sailed");
        const string Work = "Body-exact roll, KCS, an hour in an irregular sea; one core, warm";
        return [new(Work, Kernel.Time(bench), new("Real time", Hour), Target.Faster(2000), check)];
    }

    private static Ship Loaded() =>
        Ship.Load(
            Shared.File("benchmarks/hulls/kcs.stl"),
            null,
            ["dimensions.lpp_m=230", "condition.draught_m=10.8", "condition.kg_m=14.32", "condition.kxx_m=12.88", "condition.kyy_m=57.5"]
        );

    // The trapezoid rule over the two-parameter spectrum. Beyond PDSTRIP's wavelengths there is no energy, or no response.
    private static double SpectralRms(Rao[] raos, Func<Rao, double> amplitude)
    {
        double Density(Rao rao)
        {
            var ratio = Math.Pow(Math.Tau / PeakPeriod / rao.Frequency, 4);
            return Math.Pow(amplitude(rao), 2) * 5 / 16 * Hs * Hs * ratio / rao.Frequency * Math.Exp(-1.25 * ratio);
        }

        return Math.Sqrt(raos.Zip(raos[1..], (a, b) => (Density(a) + Density(b)) / 2 * (b.Frequency - a.Frequency)).Sum());
    }
}
