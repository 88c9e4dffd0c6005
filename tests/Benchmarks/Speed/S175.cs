using System.Text.Json;

namespace HybridNaval.Benchmarks;

/// <summary>From PDSTRIP's own file of 24 sections to its 420 sets of RAOs, with as many panels and no viscous damping.</summary>
internal static class S175
{
    private const string Case = "s175";
    private const int Stations = 24,
        Panels = 15;

    // From the case's pdstrip.inp.
    private const double Lcg = -2.55324;
    private static readonly string[] Keys =
    [
        "dimensions.lpp_m=175",
        "condition.draught_m=9.5",
        "condition.kg_m=9.55",
        "condition.kxx_m=8.331",
        "condition.kyy_m=42",
    ];

    public static Kernel Kernel { get; } = new("s175", () =>
        {
            var options = Options();
            return () => Solve(options);
        });

    public static Rao[] Recorded => Pdstrip.Recorded(Case);

    public static Row[] Measure(Bench bench)
    {
        var (seconds, theirs) = bench.Settings.Pdstrip is { } program ? Pdstrip.Run(bench, program, Case) : ((double?)null, Recorded);
        var peer = new Beside("PDSTRIP, which solves both sides of each section", seconds);
        var warm = Compare(
            theirs,
            Solve(Options())
                .Responses.Select(r => new Motion(
                    r.SpeedKnots,
                    r.WavesFromDegrees,
                    r.WaveFrequencyRadiansPerSecond,
                    r.HeaveMetres.Amplitude,
                    r.RollDegrees!.Amplitude,
                    r.PitchDegrees.Amplitude
                ))
        );
        var whole = Compare(theirs, bench.Answer(Command(Stations)));
        var command = bench.Time([.. Command(Stations), "--format", "csv"]);
        return
        [
            new("S175, 24 sections, hull file to 420 RAO sets; one core, warm", Kernel.Time(bench), peer, Target.Faster(40), warm),
            new("The same, whole command", command, peer with { Name = "PDSTRIP" }, Target.Faster(5), whole),
        ];
    }

    public static string[] Command(int stations)
    {
        var options = Options();
        return
        [
            "motions",
            Pdstrip.Sections(Case),
            .. Keys.SelectMany(key => new[] { "--set", key }),
            "--speed",
            string.Join(',', options.SpeedsKnots!),
            "--waves-from",
            string.Join(',', options.WavesFromDegrees!),
            "--omega",
            string.Join(',', options.WaveFrequenciesRadiansPerSecond!),
            "--stations",
            $"{stations}",
            "--panels",
            $"{Panels}",
            "--inviscid",
        ];
    }

    public static Check Compare(Rao[] theirs, JsonElement answer) =>
        Compare(
            theirs,
            answer
                .Table("rao")
                .Select(row => new Motion(
                    row.Number("speed_kn"),
                    row.Number("waves_from_deg"),
                    row.Number("omega_rad_s"),
                    row.Number("heave_m_m"),
                    row.Number("roll_deg_m"),
                    row.Number("pitch_deg_m")
                ))
        );

    // The two theories differ at speed, and undamped roll at resonance turns on small terms, so the limits are on means and a median.
    private static Check Compare(Rao[] theirs, IEnumerable<Motion> motions)
    {
        var ours = motions.ToArray();
        var pairs = Array.ConvertAll(theirs, rao => (Theirs: rao, Ours: ours.Single(motion => motion.Answers(rao))));
        var heave = pairs.Average(p => Math.Abs(p.Ours.Heave - p.Theirs.HeaveAt(Lcg)));
        var pitch = pairs.Average(p => Math.Abs((double.DegreesToRadians(p.Ours.Pitch) / p.Theirs.WaveNumber) - p.Theirs.Pitch.Magnitude));
        var roll = pairs
            .Where(p => p.Theirs.Heading % 180 != 0)
            .Select(p => Math.Abs((double.DegreesToRadians(p.Ours.Roll) / p.Theirs.WaveNumber) - p.Theirs.Roll))
            .Median();
        return Check.AtMost("from PDSTRIP, heave", heave, 0.05) & Check.AtMost("pitch", pitch, 0.05) & Check.AtMost("roll", roll, 0.05);
    }

    private static MotionOptions Options() =>
        new()
        {
            SpeedsKnots = [.. Recorded.Select(rao => rao.Knots).Distinct()],
            WavesFromDegrees = [.. Recorded.Select(rao => 180 - rao.Heading).Distinct()],
            WaveFrequenciesRadiansPerSecond = [.. Recorded.Select(rao => rao.Frequency).Distinct()],
            Theory = new()
            {
                Stations = Stations,
                Panels = Panels,
                ViscousRollDamping = false,
            },
        };

    private static MotionResult Solve(MotionOptions options) => Motions.Analyse(Ship.Load(Pdstrip.Sections(Case), null, Keys), options);

    /// <summary>Our amplitudes at G, in metres and degrees for a metre of wave.</summary>
    private sealed record Motion(double Knots, double WavesFrom, double Frequency, double Heave, double Roll, double Pitch)
    {
        public bool Answers(Rao rao) =>
            Math.Abs(Knots - rao.Knots) < 0.1 && Math.Abs(180 - WavesFrom - rao.Heading) < 0.1 && Math.Abs(Frequency - rao.Frequency) < 1e-3;
    }
}
