using System.Numerics;
using System.Text.RegularExpressions;

namespace HybridNaval.Benchmarks;

/// <summary>PDSTRIP's response to one wave: at the keel amidships, with z down, and with rotations per unit wave slope.</summary>
internal sealed record Rao(double Speed, double Heading, double Wavelength, Complex Heave, double Roll, Complex Pitch)
{
    public double Knots => Core.Units.toKnots(Speed);

    public double WaveNumber => Math.Tau / Wavelength;

    public double Frequency => Math.Sqrt(9.81 * WaveNumber);

    /// <summary>The amplitude of heave so far forward of midship.</summary>
    public double HeaveAt(double x) => (Heave - (x * WaveNumber * Pitch)).Magnitude;
}

/// <summary>The strip-theory program of Söding and Bertram, on a case of the reference data.</summary>
internal static partial class Pdstrip
{
    public static string Sections(string name) => Shared.File(Within(name, "geomet.out"));

    /// <summary>The results of an earlier run.</summary>
    public static Rao[] Recorded(string name) =>
        [
            .. Shared
                .Rows(Within(name, "rao.csv"))
                .Select(row => new Rao(
                    row.Number("speed_m_s"),
                    row.Number("heading_deg"),
                    row.Number("wavelength_m"),
                    Phasor(row, "heave"),
                    row.Number("roll_over_k"),
                    Phasor(row, "pitch_over_k")
                )),
        ];

    public static (double? Seconds, Rao[] Raos) Run(Bench bench, string program, string name)
    {
        foreach (var file in new[] { "geomet.out", "pdstrip.inp" })
        {
            File.WriteAllBytes(bench.File(file), File.ReadAllBytes(Shared.File(Within(name, file))));
        }

        var seconds = bench.Repeat(() => Processes.Run(new(program) { WorkingDirectory = bench.Folder }, cores: 1).Seconds);
        var (raos, expected) = (Block().Matches(File.ReadAllText(bench.File("pdstrip.out"))).Select(Read).ToArray(), Recorded(name).Length);
        return raos.Length == expected ? (seconds, raos) : throw new BenchmarkException($"PDSTRIP gave {raos.Length} sets of RAOs, not {expected}.");
    }

    private static string Within(string name, string file) => $"benchmarks/seakeeping/pdstrip/{name}/{file}";

    // The phase of a tiny amplitude is blank.
    private static Complex Phasor(Dictionary<string, string> row, string column) =>
        Complex.FromPolarCoordinates(row.Number(column), row[$"{column}_phase_deg"] is { Length: > 0 } phase ? double.DegreesToRadians(Text.Number(phase)) : 0);

    // A line has the real part, the imaginary part and the size of each of three motions.
    private static Rao Read(Match block)
    {
        double[] Numbers(string group) => [.. block.Groups[group].Captures.Select(capture => Text.Number(capture.Value))];
        var (moves, turns) = (Numbers("move"), Numbers("turn"));
        var (heave, roll, pitch) = (new Complex(moves[6], moves[7]), turns[2], new Complex(turns[3], turns[4]));
        return new(Numbers("speed")[0], Numbers("angle")[0], Numbers("length")[0], heave, roll, pitch);
    }

    [GeneratedRegex(
        @"wave length *(?<length>\S+).*wave angle *(?<angle>\S+)\s+speed *(?<speed>\S+).*\n.*\n"
            + @" *Translation(?: +(?<move>\S+)){9}\s+Rotation/k(?: +(?<turn>\S+)){9}"
    )]
    private static partial Regex Block();
}
