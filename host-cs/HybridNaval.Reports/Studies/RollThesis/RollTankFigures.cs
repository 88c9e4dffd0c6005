using System.Numerics;
using static HybridNaval.Core.Units;
using static HybridNaval.Reports.Cells;
using Case = HybridNaval.Core.RollThesis.Case;
using Equations = HybridNaval.Core.Coupled.Equations;
using Sample = HybridNaval.Core.RollRun.Sample;
using TankRun = HybridNaval.Core.RollThesisTables.TankRun;

namespace HybridNaval.Reports;

/// <summary>The thesis's simulations, by the third-order model with the printed inertia, beside the tank.</summary>
internal static class RollTankFigures
{
    private const string Time = "Time (s)";

    public static IEnumerable<Chart> Charts(Case[] cases, RollThesisStudy.TankModel[] models)
    {
        var runs = Core.RollThesisTables.tankRuns.ToDictionary(run => run.Name);
        Equations Of(string name) =>
            Core.RollThesis.equations(Core.RollThesis.caseOf(cases, runs[name]), Core.RollThesis.caseOf(cases, runs[name]).Model, runs[name]);
        return
        [
            GmInWaves(Core.RollThesis.caseOf(cases, runs["RS03"]), Of("RS03")),
            MathieuChart(),
            .. cases.Select(Measured),
            .. "RS01 TS01"
                .Split(' ')
                .Select((name, i) => HeaveAndPitch($"Fig 4.{Show(31 + i)}: {name} with the nonlinear terms off", Core.Coupled.linearised(Of(name)))),
            .. "RS01 RS08 TS01 TS08".Split(' ').Select((name, i) => HeaveAndPitch($"Fig 4.{Show(33 + i)}: nonlinear heave and pitch in {name}", Of(name))),
            .. "RS01 RS13 TS03 TS10"
                .Split(' ')
                .Select((name, i) => Rolls($"Fig 4.{Show(37 + i)}: simulated roll in {name}, and the measured amplitude", [runs[name]], Of)),
            Agreement(models),
            .. runs
                .Values.GroupBy(run => (Core.RollThesis.caseOf(cases, run).Label, run.Froude))
                .Select(same => Rolls($"Appendix D: {same.Key.Label}, Fn {Show(same.Key.Froude, 2)}; measured amplitudes dashed", [.. same], Of)),
        ];
    }

    private static Sample[] History(Equations equations, double duration, int stride)
    {
        var usual = Core.RollThesis.settings;
        return Core.RollRun.simulate(Core.RollRun.Order.ThirdOrder, new(usual.Step, duration, usual.StartAngle, usual.Capsize, stride), equations).History;
    }

    private static Chart GmInWaves(Case loaded, Equations equations)
    {
        var history = History(equations, 90, 4);
        var weight = 1000 * Core.RollThesisStatics.weight(loaded);
        Complex Wave(Sample s) => Complex.FromPolarCoordinates(equations.Amplitude, equations.Encounter * s.Time);
        double Gm(Sample s) =>
            (equations.Roll.K1 + Core.Coupled.restoring(equations.Calm, equations.Passage, Wave(s), s.Heave, s.Roll, s.Pitch).RollStiffness) / weight;
        return new(
            "Fig 2.6: GM changes twice in each roll period, and the roll grows (run RS03)",
            Time,
            "GM and wave elevation (m), roll (rad)",
            Series.Line("GM (m)", history, s => s.Time, s => Gm(s)),
            Series.Line("Roll (rad)", history, s => s.Time, s => s.Roll),
            Series.Line("Wave at G (m)", history, s => s.Time, s => Wave(s).Real).With("line.dash", "dot").With("line.width", 1)
        )
        {
            Wide = true,
        };
    }

    private static Chart MathieuChart()
    {
        var qs = Core.Numerics.spaced(31, 0, 0.9);
        var edges = Array.ConvertAll(qs, Mathieu.Boundaries);
        Series Zone(string name, Func<MathieuBoundaries, double> low, Func<MathieuBoundaries, double> high) =>
            Series
                .Line(name, [.. edges.Select(low).Reverse(), .. edges.Select(high)], [.. Enumerable.Reverse(qs), .. qs])
                .With("fill", "toself")
                .With("opacity", 0.55);
        var ps = Core.Numerics.spaced(119, 0.02, 1.2);
        Series Damped(double zeta, string dash) =>
            Series
                .Dashed($"Threshold at {Show(100 * zeta, 0)} % damping", ps, ps.Select(p => p * Mathieu.Threshold(zeta, 1 / Math.Sqrt(p)) ?? double.NaN))
                .With("line.dash", dash) with
            {
                Colour = Palette.Black,
            };
        return new(
            "Fig 3.4: the Mathieu chart; shaded zones are unstable",
            "p = (roll frequency / encounter frequency)² (-)",
            "q = p × swing of GM / GM (-)",
            Zone("First zone", e => e.FirstLow, e => e.FirstHigh),
            Zone("Second zone", e => e.SecondLow, e => e.SecondHigh),
            Damped(0.05, "dash"),
            Damped(0.1, "dot")
        )
        {
            Layout = new() { ["yaxis.range"] = new[] { 0, qs[^1] }, ["xaxis.range"] = new[] { 0, ps[^1] } },
        };
    }

    private static Chart Measured(Case loaded) =>
        new(
            $"Figs 4.6 and 4.7: measured roll of {loaded.Label}",
            "Wave amplitude (m)",
            "Roll amplitude (deg)",
            [
                .. Core
                    .RollThesisTables.tankRuns.Where(run => run.Load.Equals(loaded.Load))
                    .GroupBy(run => run.Froude)
                    .Select(speed =>
                        Series.Markers($"Fn {Show(speed.Key, 2)}", speed.Select(run => run.WaveAmplitude), speed.Select(run => run.RollDegrees)).Dotted()
                    ),
            ]
        );

    private static Chart HeaveAndPitch(string title, Equations equations)
    {
        var simulated = History(equations, 200, 2).Where(s => s.Time >= 185).ToList();
        var linear = simulated.Select(Core.RollRun.withLinearMotion(equations).Invoke).ToList();
        return new(
            title,
            Time,
            "Heave (m) and pitch / 10 (deg)",
            Series.Line("Heave", simulated, s => s.Time, s => s.Heave),
            Series.Line("Pitch / 10", simulated, s => s.Time, s => toDegrees(s.Pitch) / 10),
            Series.Line("Each by its RAO", linear, s => s.Time, s => s.Heave).With("line.dash", "dot") with
            {
                Colour = Palette.Black,
            },
            Series.Line("", linear, s => s.Time, s => toDegrees(s.Pitch) / 10).With("line.dash", "dot") with
            {
                Colour = Palette.Black,
            }
        );
    }

    private static Chart Rolls(string title, TankRun[] runs, Func<string, Equations> equations) =>
        new(
            title,
            Time,
            "Roll (deg)",
            [
                .. runs.SelectMany(
                    (run, i) =>
                        new[]
                        {
                            Series
                                .Line(
                                    $"{run.Name}, wave amplitude {Show(run.WaveAmplitude, 2)} m",
                                    History(equations(run.Name), 200, 8),
                                    s => s.Time,
                                    s => toDegrees(s.Roll)
                                )
                                .With("line.width", 1) with
                            {
                                Colour = i,
                            },
                            Series.Dashed(runs.Length == 1 ? "Measured" : "", [0, 200], [run.RollDegrees, run.RollDegrees]) with
                            {
                                Colour = runs.Length == 1 ? 1 : i,
                            },
                        }
                ),
            ]
        );

    private static Chart Agreement(RollThesisStudy.TankModel[] models)
    {
        var shown = models.Where(m => (m.Model, m.Variant) is (RollModel.ThirdOrder, _) or (RollModel.SecondOrder, RollThesisStudy.Printed));
        static Series Points(RollThesisStudy.TankModel m) =>
            Series.Markers(m.Name, m.Predictions.Select(p => p.Run.RollDegrees), m.Predictions.Select(p => p.Degrees)).With("marker.opacity", 0.75);
        var mean = Core.RollThesis.guessTheMean[0].Degrees;
        return new(
            "Simulated against measured roll in all 39 runs",
            "Measured amplitude (deg)",
            "Simulated amplitude (deg)",
            [
                .. shown.Select(Points),
                Series.Line("Agreement", [0, 40], [0, 40]) with
                {
                    Colour = Palette.Black,
                },
                Series.Dashed("Guessing the mean", [0, 40], [mean, mean]) with
                {
                    Colour = Palette.Black,
                },
            ]
        );
    }
}
