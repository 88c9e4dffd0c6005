using System.Numerics;
using static HybridNaval.Core.Units;
using static HybridNaval.Reports.Cells;
using Case = HybridNaval.Core.RollThesis.Case;
using Equations = HybridNaval.Core.Coupled.Equations;

namespace HybridNaval.Reports;

/// <summary>The thesis's added mass, damping, wave forces and linear motions, from strip theory on the reconstructed hulls.</summary>
internal static class RollHydrodynamicFigures
{
    private const string Encounter = "Encounter frequency (rad/s)";

    private static readonly double[] Frequencies = Core.Numerics.spaced(53, 0.4, 3);

    private static readonly (string Name, string Unit, Func<Case, Equations, double> Value)[] Radiation =
    [
        ("A33", "t", (c, e) => e.Mass.M33 - c.Model.Floating.Mass),
        ("B33", "kN s/m", (_, e) => e.Damping.M33),
        ("A35", "t m", (_, e) => e.Mass.M35),
        ("B35", "kN s", (_, e) => e.Damping.M35),
        ("A53", "t m", (_, e) => e.Mass.M53),
        ("B53", "kN s", (_, e) => e.Damping.M53),
        ("A55", "t m²", (c, e) => e.Mass.M55 - (c.Model.Floating.Mass * c.Model.Kyy * c.Model.Kyy)),
        ("B55", "kN m s", (_, e) => e.Damping.M55),
        ("A44", "t m²", (c, e) => Core.RollModel.potential(c.Model.Strips, e.Encounter).Item1),
        ("B44", "kN m s", (c, e) => Core.RollModel.potential(c.Model.Strips, e.Encounter).Item2),
    ];

    public static Table WavePassage(Case[] cases) =>
        Table.Of(
            "roll_wave_passage",
            "Tables 3.4 and 3.5: wave-passage coefficients in runs RS01 and TS01, per unit of wave amplitude",
            from run in Core.RollThesisTables.tankRuns.DistinctBy(run => run.Vessel.Name)
            let loaded = Core.RollThesis.caseOf(cases, run)
            from term in Core.Restoring.namedPassage(Core.RollThesis.equations(loaded, loaded.Model, run).Passage)
            select (run, term),
            ("run", "Run", "", r => r.run.Name, null),
            ("name", "Coefficient", "", r => r.term.Item1, null),
            ("amplitude", "Amplitude", "", r => r.term.Item3.Magnitude, 1),
            ("unit", "Unit", "", r => r.term.Item2, null),
            ("phase_deg", "Phase", "deg", r => toDegrees(r.term.Item3.Phase), 1)
        );

    public static IEnumerable<Chart> Charts(Case[] cases)
    {
        var hulls = cases.DistinctBy(c => c.Vessel.Name).ToList();
        var atRest = hulls.Select(c => Sweep.Of(c, 0)).ToList();
        var underWay = hulls.SelectMany(c => Froudes(c).Select(froude => Sweep.Of(c, froude))).ToList();
        return
        [
            .. Radiation
                .Where(r => !r.Name.EndsWith("53", StringComparison.Ordinal))
                .Select(r => Curves($"Figs 4.16 and 4.17: {r.Name} at rest", Axis(r.Name, r.Unit), atRest, (c, e) => r.Value(c, e) / 1000)),
            .. Radiation
                .Where(r => r.Name.Contains('5', StringComparison.Ordinal))
                .Select(r => Curves($"Appendix C: {r.Name} at speed", Axis(r.Name, r.Unit), underWay, (c, e) => r.Value(c, e) / 1000)),
            Components(cases[0]),
            .. cases.SelectMany((c, i) => new[] { Damping(c, 18 + i, "B1", "kN m s", o => o.B1), Damping(c, 18 + i, "B2", "kN m s²", o => o.B2) }),
            .. Harmonic("Figs 4.22 to 4.25: heave force", "Force per wave amplitude (kN/m)", underWay, e => e.Forces.Heave / 1000),
            .. Harmonic("Figs 4.22 to 4.25: pitch moment", "Moment per wave amplitude (kN)", underWay, e => e.Forces.Pitch / 1000),
            .. Harmonic("Figs 4.27 to 4.30: heave RAO", "Heave per wave amplitude (m/m)", underWay, e => Core.Coupled.response(e).Heave),
            .. Harmonic("Figs 4.27 to 4.30: pitch RAO", "Pitch per wave amplitude (deg/m)", underWay, e => Core.Coupled.response(e).Pitch * toDegrees(1)),
        ];
    }

    private static string Axis(string name, string unit)
    {
        var motion = name[1..] switch
        {
            "33" => "in heave",
            "44" => "in roll",
            "55" => "in pitch",
            "35" => "in heave from pitch",
            _ => "in pitch from heave",
        };
        return $"{(name[0] == 'A' ? "Added mass" : "Damping")} {motion} ({unit})";
    }

    private static IEnumerable<double> Froudes(Case loaded) =>
        Core.RollThesisTables.tankRuns.Where(run => run.Load.Equals(loaded.Load)).Select(run => run.Froude).Distinct();

    private static IEnumerable<Chart> Harmonic(string title, string axis, List<Sweep> sweeps, Func<Equations, Complex> value) =>
        [
            Curves(title, axis, sweeps, (_, e) => value(e).Magnitude),
            Curves($"{title}, phase", "Lead on the crest at G (deg)", sweeps, (_, e) => toDegrees(value(e).Phase), isPhase: true),
        ];

    // RS is drawn solid and TS dashed, with one colour for each step of speed.
    private static Chart Curves(string title, string axis, List<Sweep> sweeps, Func<Case, Equations, double> value, bool isPhase = false) =>
        new(
            title,
            Encounter,
            axis,
            [
                .. sweeps
                    .GroupBy(sweep => sweep.Case)
                    .SelectMany(
                        (hull, h) =>
                            hull.Select(
                                (sweep, speed) =>
                                {
                                    var values = sweep.Equations.Select(e => value(sweep.Case, e)).ToArray();
                                    for (var i = 1; isPhase && i < values.Length; i++)
                                    {
                                        values[i] -= 360 * Math.Round((values[i] - values[i - 1]) / 360);
                                    }

                                    var name = sweep.Froude == 0 ? sweep.Case.Vessel.Name : $"{sweep.Case.Vessel.Name}, Fn {Show(sweep.Froude, 2)}";
                                    var line = h == 0 ? Series.Line(name, Frequencies, values) : Series.Dashed(name, Frequencies, values);
                                    return line with { Colour = sweep.Froude == 0 ? h : speed };
                                }
                            )
                    ),
            ]
        );

    private static Chart Damping(Case loaded, int figure, string name, string unit, Func<Core.Hill.Oscillator, double> value)
    {
        var frequencies = Core.Numerics.spaced(31, 0.3, 1.8);
        return new(
            $"Fig 4.{Show(figure)}: roll damping {name} of {loaded.Label}",
            "Roll frequency (rad/s)",
            $"{(name == "B1" ? "Linear" : "Quadratic")} damping {name} ({unit})",
            [
                .. Froudes(loaded)
                    .Select(froude =>
                        Series.Line(
                            $"Fn {Show(froude, 2)}",
                            frequencies,
                            w => w,
                            w => value(Core.RollModel.oscillator(loaded.Model, loaded.Speed(froude), w)) / 1000
                        )
                    ),
            ]
        );
    }

    private static Chart Components(Case loaded)
    {
        var (froudes, frequency) = (Core.Numerics.spaced(36, 0, 0.35), loaded.Load.Encounter / 2);
        var wave = Core.RollModel.potential(loaded.Model.Strips, frequency).Item2;
        var parts = froudes.Select(froude => Core.RollDamping.components(loaded.Model.Damping, loaded.Speed(froude), frequency, toRadians(20), wave)).ToList();
        Series Line(string name, Func<Core.Ikeda.Components, double> value) => Series.Line(name, froudes, parts.Select(p => value(p) / 1000));
        return new(
            $"Fig 3.3: roll damping by component, {loaded.Label}, at 20°",
            "Froude number (-)",
            "Equivalent damping (kN m s)",
            Line("Total", p => p.Total),
            Line("Lift", p => p.Lift),
            Line("Friction", p => p.Friction),
            Line("Wave", p => p.Wave),
            Line("Eddy", p => p.Eddy)
        );
    }

    private sealed record Sweep(Case Case, double Froude, Equations[] Equations)
    {
        public static Sweep Of(Case loaded, double froude)
        {
            var speed = loaded.Speed(froude);
            return new(
                loaded,
                froude,
                Array.ConvertAll(Frequencies, w =>
                    Core.RollModel.equations(loaded.Model, speed, Core.Waves.headSeaFrequency(loaded.Model.Water.Gravity, speed, w), 1)
                )
            );
        }
    }
}
