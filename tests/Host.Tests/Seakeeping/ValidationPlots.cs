namespace HybridNaval.Tests.Seakeeping;

/// <summary>The plots of the manual's validation page.</summary>
internal static class ValidationPlots
{
    private const string Wavelength = "wavelength / Lpp";

    public static string HalfCircle()
    {
        var measured = Shared.Rows("benchmarks/seakeeping/semicircle_vugts_experiment.csv");
        return SvgPlot.Draw(
            2,
            [
                .. Benchmarks.Ursell.Value.Select(column => new Plot(
                    $"{column.Key}, non-dimensional",
                    "ω √(radius / g)",
                    Ours("HybridNaval", 0, column.Value),
                    Theirs("Ursell", 1, column.Value),
                    new(
                        "Vugts, measured",
                        3,
                        false,
                        measured.Where(row => row.Text("quantity") == $"{column.Key}_nd").Select(row => (row["omega_nd"], row["value"]))
                    )
                )),
            ]
        );
    }

    public static string Veres()
    {
        Plot Of(string title, double heading, Func<VeresCase, Pair[]> pairs) =>
            new(
                $"{title}, {heading}°",
                Wavelength,
                [
                    .. Benchmarks
                        .Veres.Value.Where(c => c.Heading == heading)
                        .SelectMany((c, i) => new[] { Ours($"{c.Knots} kn", i, pairs(c)), Theirs($"VERES, {c.Knots} kn", i, pairs(c)) }),
                ]
            );
        return SvgPlot.Draw(
            3,
            [
                .. new[] { 180, 120 }.SelectMany(heading =>
                    new[]
                    {
                        Of("Heave / amplitude", heading, c => c.Heave),
                        Of("Pitch / wave slope", heading, c => c.Pitch),
                        Of("Added resistance coefficient", heading, c => c.Resistance),
                    }
                ),
            ]
        );
    }

    public static string Pdstrip()
    {
        Plot Of(string title, double knots, Func<LateralCase, Pair[]> pairs, double? top = null) =>
            new(
                $"{title}, {knots} kn",
                Wavelength,
                [
                    .. Benchmarks
                        .Pdstrip.Value.Where(c => c.Knots == knots && c.Heading is >= 60 and <= 120)
                        .SelectMany((c, i) => new[] { Ours($"{c.Heading}°", i, pairs(c)), Theirs($"PDSTRIP, {c.Heading}°", i, pairs(c)) }),
                ]
            )
            {
                Top = top,
            };
        return SvgPlot.Draw(
            3,
            [
                .. new[] { 0, 20 }.SelectMany(knots =>
                    new[]
                    {
                        Of("Sway at the keel / amplitude", knots, c => c.Sway, 2),
                        Of("Roll / wave slope", knots, c => c.Roll, 8),
                        Of("Yaw / wave slope", knots, c => c.Yaw),
                    }
                ),
            ]
        );
    }

    public static string Kcs()
    {
        var (waves, curve) = (Benchmarks.Kcs.Value, Benchmarks.KcsAt(Enumerable.Range(20, 61).Select(i => i / 40.0)).Responses);
        Plot Of(string title, Func<WaveResponse, double> ours, Func<TankWave, Pair> tank, string peer, int colour, Func<TankWave, double> theirs) =>
            new(
                title,
                Wavelength,
                new Curve("HybridNaval", 0, true, curve.Select(r => (r.WavelengthRatio, ours(r)))),
                Theirs("Measured", 3, waves.Select(tank)),
                new Curve(peer, colour, false, waves.Select(w => (w.Heave.X, theirs(w))))
            );
        return SvgPlot.Draw(
            3,
            Of("Heave / amplitude", r => r.HeaveMetres.Amplitude, w => w.Heave, "PDSTRIP", 1, w => w.PdstripHeave),
            Of("Pitch / wave slope", r => Benchmarks.PerSlope(r, r.PitchDegrees), w => w.Pitch, "PDSTRIP", 1, w => w.PdstripPitch),
            Of(
                "Added resistance coefficient",
                r => r.AddedResistanceNewtonsPerSquareMetre / Benchmarks.ResistanceScale(230, 32.2),
                w => w.Resistance,
                "SNNM",
                2,
                w => w.Snnm
            )
        );
    }

    public static string Wigley() =>
        SvgPlot.Draw(
            3,
            [
                .. Benchmarks.Wigley.Value.Select(column => new Plot(
                    $"{column.Key.Split('_')[0]}, non-dimensional",
                    column.Key[0] switch
                    {
                        'A' or 'B' => "ωe √(L / g)",
                        'F' => "k L",
                        _ => Wavelength,
                    },
                    Ours("HybridNaval", 0, column.Value),
                    Theirs("Journée, measured", 3, column.Value)
                )),
            ]
        );

    private static Curve Ours(string name, int colour, IEnumerable<Pair> pairs) => new(name, colour, true, pairs.Select(pair => (pair.X, pair.Ours)));

    private static Curve Theirs(string name, int colour, IEnumerable<Pair> pairs) => new(name, colour, false, pairs.Select(pair => (pair.X, pair.Theirs)));
}
