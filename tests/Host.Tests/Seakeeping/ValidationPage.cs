namespace HybridNaval.Tests.Seakeeping;

/// <summary>Writes the manual's page of seakeeping comparisons from the benchmarks.</summary>
internal static class ValidationPage
{
    public const string Name = "seakeeping-validation.md";

    /// <summary>The page and its plots, by their paths under docs.</summary>
    public static Dictionary<string, string> Files() =>
        new()
        {
            [Name] = string.Join("\n\n", Opening, HalfCircle(), Veres(), Pdstrip(), Kcs(), Wigley()) + "\n",
            ["images/seakeeping-half-circle.svg"] = ValidationPlots.HalfCircle(),
            ["images/seakeeping-veres.svg"] = ValidationPlots.Veres(),
            ["images/seakeeping-pdstrip.svg"] = ValidationPlots.Pdstrip(),
            ["images/seakeeping-kcs.svg"] = ValidationPlots.Kcs(),
            ["images/seakeeping-wigley.svg"] = ValidationPlots.Wigley(),
        };

    private static string Opening =>
        """
            # Seakeeping: comparisons

            [Strip theory](strip-theory.md) at its default resolution, against an analytic solution, two other programs and
            three tank tests. No coefficient is fitted to any of them. This page is generated, from the reference data that
            `HYBRIDNAVAL_SHARED` names:

                HYBRIDNAVAL_WRITE_DOCS=1 dotnet test tests/Host.Tests --filter Seakeeping.BenchmarkTests

            Headings here are the papers': 180° is a head sea. Translations are per unit wave amplitude ζ, and rotations per
            unit wave slope kζ. The added resistance coefficient is R / (ρ g ζ² B² / L). In the plots, lines are HybridNaval.
            The measurements are second-hand transcriptions.
            """;

    private static string HalfCircle() =>
        $"""
            ## Half circle: Ursell (1949) and Vugts (1968)

            The largest difference from Ursell's multipole solution, over 19 frequencies from ω √(radius / g) = 0.2 to 2:

            {Table(
                [.. Benchmarks.Ursell.Value.Keys],
                [
                    [.. Benchmarks.Ursell.Value.Values.Select(pairs => $"{F(100 * pairs.Max(p => p.Error / p.Theirs))} %")],
                ]
            )}

            That of b22 is mostly the rounding of the reference, which is 0.0020 at the lowest frequency.

            ![Added mass and damping of a half circle](images/seakeeping-half-circle.svg)
            """;

    private static string Veres()
    {
        static string Peak(IEnumerable<double> values) => F(values.MaxBy(Math.Abs), 1);
        var rows = Benchmarks
            .Veres.Value.OrderBy(c => c.Knots)
            .ThenByDescending(c => c.Heading)
            .Select(c =>
                new[]
                {
                    F(c.Knots, 0),
                    F(c.Heading, 0),
                    F(c.Heave.Max(p => p.Error), 3),
                    F(c.Pitch.Max(p => p.Error), 3),
                    Peak(c.Resistance.Select(p => p.Ours)),
                    Peak(c.Resistance.Select(p => p.Theirs)),
                }
            );
        return $"""
            ## S175: ShipX VERES 4.02

            The same sections, and 25 wavelengths from 0.32 to 3.6 Lpp. Heave and pitch are the largest differences. Added
            resistance is the peak before the short-wave correction; the scaling of VERES's is inferred, as its file does not state it.

            {Table(["Speed (kn)", "Heading (°)", "Heave", "Pitch", "Added resistance", "The same, VERES"], rows)}

            ![S175 against VERES](images/seakeeping-veres.svg)

            The two agree on added resistance near head seas at speed. Gerritsma and Beukelman's formula gives nothing in beam
            seas, and more than VERES in short waves at rest. Abaft the beam both give a thrust, for which there is no
            evidence here. Results for those cases carry a notice that SNNM is the better choice.
            """;
    }

    private static string Pdstrip()
    {
        static string Mean(LateralCase c, Pair[] pairs) =>
            pairs.Where((_, i) => c.Plain[i]).ToList() is { Count: > 0 } plain
                ? $"{F(plain.Average(p => p.Error), 3)} of {F(plain.Average(p => p.Theirs))}"
                : "–";
        var rows = Benchmarks
            .Pdstrip.Value.OrderBy(c => c.Knots)
            .ThenByDescending(c => c.Heading)
            .Select(c =>
                new[]
                {
                    F(c.Knots, 0),
                    F(c.Heading, 0),
                    F(c.Plain.Count(plain => plain), 0),
                    Mean(c, c.Sway),
                    Mean(c, c.Roll),
                    Mean(c, c.Yaw),
                    F(c.Roll.Max(p => p.Ours), 1),
                    F(c.Roll.Max(p => p.Theirs), 1),
                }
            );
        return $"""
            ## S175: sway, roll and yaw against PDSTRIP

            Neither program has viscous damping here, so resonant roll is far larger than a ship's and turns on small terms.
            Each entry is the mean difference, then PDSTRIP's mean value, over those of the 20 wavelengths that are met more than
            20 % away from the natural frequency of roll and at more than a quarter of their own frequency. Sway is at the keel
            amidships. The largest roll is over all 20.

            {Table(["Speed (kn)", "Heading (°)", "Waves", "Sway", "Roll", "Yaw", "Largest roll", "The same, PDSTRIP"], rows)}

            ![S175 against PDSTRIP](images/seakeeping-pdstrip.svg)

            PDSTRIP treats forward speed differently from Salvesen, Tuck and Faltinsen. No measurement here judges the lateral
            motions, with or without viscous damping.
            """;
    }

    private static string Kcs()
    {
        var waves = Benchmarks.Kcs.Value;
        string[] Row(string name, Func<TankWave, double> value, Func<TankWave, Pair>? against, int decimals = 2) =>
            [
                name,
                .. waves.Select(w => F(value(w), decimals)),
                against is null ? "" : $"**{F(waves.Average(w => Math.Abs(value(w) - against(w).Theirs)), decimals + 1)}**",
            ];
        string[][] rows =
        [
            Row("Heave, measured", w => w.Heave.Theirs, null),
            Row("Heave, HybridNaval", w => w.Heave.Ours, w => w.Heave),
            Row("Heave, PDSTRIP", w => w.PdstripHeave, w => w.Heave),
            Row("Pitch, measured", w => w.Pitch.Theirs, null),
            Row("Pitch, HybridNaval", w => w.Pitch.Ours, w => w.Pitch),
            Row("Pitch, PDSTRIP", w => w.PdstripPitch, w => w.Pitch),
            Row("Added resistance, measured", w => w.Resistance.Theirs, null, 1),
            Row("Added resistance, HybridNaval", w => w.Resistance.Ours, w => w.Resistance, 1),
            Row("The same without the short-wave correction", w => w.Uncorrected, w => w.Resistance, 1),
            Row("Added resistance, SNNM", w => w.Snnm, w => w.Resistance, 1),
            Row("Heave phase, HybridNaval less measured (°)", w => w.HeavePhase.Ours - w.HeavePhase.Theirs, null, 0),
            Row("Pitch phase, HybridNaval less measured (°)", w => w.PitchPhase.Ours - w.PitchPhase.Theirs, null, 0),
        ];
        return $"""
            ## KCS: the tank test of the Tokyo 2015 workshop, case 2.10

            Head seas at a Froude number of 0.261. The measured added resistance is derived from the mean total resistance, with a
            calm-water coefficient and a wetted surface that are not checked against a source.

            {Table(["Wavelength / Lpp", .. waves.Select(w => F(w.Heave.X)), "Mean error"], rows)}

            ![KCS against the tank](images/seakeeping-kcs.svg)

            Pitch is closer to the tank than PDSTRIP's, heave is no closer, and added resistance is less close than SNNM's.
            Strip theory knows nothing of the steady bow wave, sinkage and trim, and overstates the resonance of heave. The
            short-wave correction has no fitted coefficient, but its form was chosen with these four points in view, so they
            are no independent test of it.
            """;
    }

    private static string Wigley() =>
        $"""
            ## Wigley I: Journée (1992)

            Head seas at a Froude number of 0.2. Each figure is the sum of the differences over the sum of the measured values.
            Added mass is over the displacement, damping over that times √(g / L), forces over the weight times ζ / L, and
            pitch over 2πζ / L; the terms of pitch have L as their lever.

            {Table(
                [.. Benchmarks.Wigley.Value.Keys.Select(key => key.Split('_')[0])],
                [
                    [.. Benchmarks.Wigley.Value.Values.Select(pairs => $"{F(100 * pairs.Sum(p => p.Error) / pairs.Sum(p => p.Theirs), 0)} %")],
                ]
            )}

            ![Wigley I against the tank](images/seakeeping-wigley.svg)

            The transcription of A33 at the lowest frequency is doubtful, and so is that of pitch, which lies 18 to 62 % above
            PDSTRIP's.
            """;

    private static string F(double value, int decimals = 2) => Reports.Cells.Show(value, decimals);

    private static string Table(string[] heads, IEnumerable<string[]> rows) =>
        string.Join('\n', rows.Prepend([.. heads.Select(_ => "---")]).Prepend(heads).Select(cells => $"| {string.Join(" | ", cells)} |"));
}
