using Microsoft.FSharp.Core;
using static HybridNaval.Core.Units;
using Settings = HybridNaval.Core.RollRun.Settings;

namespace HybridNaval;

/// <summary>Runs the pieces of a sweep: by the body-exact model if there is one, and otherwise in batches. Thread-safe.</summary>
internal sealed class MapRunner(MapLayout layout, Core.RollModel.Model series, Core.BodyExact.Model? exact)
{
    private static readonly Reading Breaking = new(RollEnding.Breaking, null, null);

    private MapPlan Plan => layout.Plan;

    /// <summary>A piece's readings. Only a bifurcation diagram, whose pieces are long, reports its share of one.</summary>
    public Reading[] Run(int piece, RollProgress progress)
    {
        var (line, first, count) = layout.Piece(piece);
        var runs = Enumerable.Range(first, count).Where(run => Check(line, run).IsOk).ToArray();
        var silent = progress with { Sink = null };
        var readings =
            runs.Length == 0 ? []
            : exact is not null ? Array.ConvertAll(runs, run => BodyExact(line, run, silent))
            : Plan.Kind == RollMapKind.Bifurcation ? Continued(Array.ConvertAll(runs, run => layout.Cell(line, run)), progress)
            : Batch(Array.ConvertAll(runs, run => layout.Cell(line, run)), silent);
        return [.. Enumerable.Range(first, count).Select(run => Array.BinarySearch(runs, run) is >= 0 and var at ? readings[at] : Breaking)];
    }

    /// <summary>The motions after a few free rolls from a large heel, in a low wave at the highest speed.</summary>
    public double[] Fingerprint()
    {
        var (speed, lpp) = (ofKnots(Plan.Speeds[^1]), series.Floating.Lpp);
        var (frequency, amplitude) = (Core.Waves.frequencyOfLength(Plan.Gravity, lpp), lpp / 1000);
        Settings Trial(Settings usual) => new(usual.Step, 400 * usual.Step, 0.8 * usual.Capsize, usual.Capsize, 1);
        Core.RollRun.Sample[] history;
        if (exact is null)
        {
            var equations = Core.RollModel.equations(series, speed, frequency, amplitude);
            history = Core.RollRun.simulate(Core.RollRun.Order.HillDuffing, Trial(Core.RollRun.usualSettings(series.Capsize, equations)), equations).History;
        }
        else
        {
            var equations = Core.BodyExact.equations(exact, speed, Plan.HeadingOf(Plan.Course + 45), Core.WaveTrain.Sea.NewRegular(amplitude, frequency));
            history = Core.BodyExactRun.simulate(Trial(Core.BodyExactRun.usualSettings(equations)), equations).History;
        }

        return [.. history.TakeLast(1).SelectMany(last => new[] { last.Heave, last.Roll, last.Pitch })];
    }

    /// <summary>The step that a run would take by default, once its own settings have passed their check.</summary>
    public double UsualStep(int line, int run) =>
        exact is null
            ? Core.RollRun.usualSettings(series.Capsize, Prepared(layout.Cell(line, run)).Item2).Step
            : Core.BodyExactRun.usualSettings(PreparedExact(line, run).Equations).Step;

    /// <summary>The core's check of a run, with the wave's height scaled.</summary>
    public FSharpResult<Core.Estimate<Unit>, Core.Problem> Check(int line, int run, double scale = 1)
    {
        var (speed, from, _) = layout.Line(line);
        if (exact is not null)
        {
            return Core.BodyExact.check(exact, ofKnots(speed), Plan.HeadingOf(from), Sea(line, run, scale));
        }

        var cell = layout.Cell(line, run);
        return Core.RollModel.check(series, ofKnots(speed), cell.WaveFrequencyRadiansPerSecond, scale * cell.WaveAmplitudeMetres);
    }

    private static Reading Read(Core.RollRun.Ending ending, FSharpOption<double>? amplitude, FSharpOption<double>? floquet) =>
        new(
            ending.IsCapsized ? RollEnding.Capsized
                : ending.IsDiverged ? RollEnding.Diverged
                : ending.IsSettled ? RollEnding.Settled
                : RollEnding.Unsettled,
            amplitude.ToNullable(toDegrees),
            floquet is { Value: var multiplier } && double.IsFinite(multiplier) ? multiplier : null
        );

    private Core.WaveTrain.Sea Sea(int line, int run, double scale = 1)
    {
        if (layout.IsIrregular)
        {
            var sea = Plan.Seas[layout.Line(line).Index];
            var state = new Core.Spectrum.SeaState(height: scale * sea.Height, peakPeriod: sea.PeakPeriod, shape: Plan.Spectrum.ToCore());
            return Core.WaveTrain.Sea.NewIrregular(state, layout.Seed(line, run));
        }

        var cell = layout.Cell(line, run);
        return Core.WaveTrain.Sea.NewRegular(scale * cell.WaveAmplitudeMetres, cell.WaveFrequencyRadiansPerSecond);
    }

    private Settings Adjusted(Settings usual) =>
        new(
            Plan.Step ?? usual.Step,
            Plan.Duration ?? usual.Duration,
            Plan is { Kind: not RollMapKind.Basin, StartAngles: [var angle] } ? toRadians(angle) : usual.StartAngle,
            usual.Capsize,
            0
        );

    private (Settings Settings, Core.BodyExact.Equations Equations) PreparedExact(int line, int run)
    {
        var (speed, from, _) = layout.Line(line);
        var equations = Core.BodyExact.equations(exact!, ofKnots(speed), Plan.HeadingOf(from), Sea(line, run));
        return (new NoticeList().Take(Core.BodyExactRun.check(equations, Adjusted(Core.BodyExactRun.usualSettings(equations)))), equations);
    }

    private Reading BodyExact(int line, int run, RollProgress progress)
    {
        var (settings, equations) = PreparedExact(line, run);
        var result = Core.BodyExactRun.simulateWith(progress.ToCore(), settings, equations);
        return Read(result.Ending, result.Amplitude, null);
    }

    private Tuple<Settings, Core.Coupled.Equations> Prepared(RollMapCell cell)
    {
        var equations = Core.RollModel.equations(series, ofKnots(cell.SpeedKnots), cell.WaveFrequencyRadiansPerSecond, cell.WaveAmplitudeMetres);
        return new(new NoticeList().Take(Core.RollRun.check(Adjusted(Core.RollRun.usualSettings(series.Capsize, equations)))), equations);
    }

    private Reading[] Batch(RollMapCell[] cells, RollProgress progress)
    {
        var (order, (settings, equations)) = (RollSimulation.OrderOf(Plan.Model), Prepared(cells[0]));
        var waves = cells.Select(cell => cell.WaveAmplitudeMetres).Distinct().ToArray();
        var multipliers = waves.Zip(Core.RollBatch.floquet(order, equations, waves)).ToDictionary();
        var cases = Array.ConvertAll(cells, cell => new Core.RollBatch.Case(
            cell.WaveAmplitudeMetres,
            new(cell.StartAngleDegrees is { } angle ? toRadians(angle) : settings.StartAngle, toRadians(cell.StartRateDegreesPerSecond ?? 0))
        ));
        var finishes = Core.RollBatch.simulateWith(Core.RollKernel.Width.Fastest, progress.ToCore(), order, settings, equations, cases);
        return [.. finishes.Select((finish, i) => Read(finish.Run.Ending, finish.Run.Amplitude, multipliers[cases[i].Wave]))];
    }

    private Reading[] Continued(RollMapCell[] cells, RollProgress progress)
    {
        var (order, readings) = (RollSimulation.OrderOf(Plan.Model), new List<Reading>());
        foreach (var (run, equations) in Core.RollBatch.continued(order, cells.Select(Prepared)))
        {
            progress.Report((double)readings.Count / cells.Length);
            readings.Add(Read(run.Ending, run.Amplitude, Core.RollBatch.floquet(order, equations, [equations.Amplitude])[0]));
        }

        return [.. readings];
    }
}
