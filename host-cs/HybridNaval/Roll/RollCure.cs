using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>One size of a cure for parametric roll.</summary>
/// <param name="SizeMetres">The bilge keels' width, or GM.</param>
/// <param name="OnsetWaveHeightMetres">The lowest wave of the search that still starts the roll; null if none does.</param>
public sealed record RollCureTrial(double SizeMetres, double? OnsetWaveHeightMetres);

/// <summary>Whether a ship rolls parametrically in regular head seas, where, and what stops it.</summary>
public sealed record RollCureResult
{
    /// <summary>The search on the ship as it is.</summary>
    public required RollSweepResult Sweep { get; init; }

    /// <summary>The ship's own GM.</summary>
    public required double GmMetres { get; init; }

    /// <summary>
    /// The ship's own onset, found as the trials' are. It can be lower than the sweep's, whose runs start from an angle at
    /// which quadratic damping already acts, and can miss a narrow band of tunings. Null if the ship does not roll.
    /// </summary>
    public required double? OnsetWaveHeightMetres { get; init; }

    /// <summary>The speed of that onset.</summary>
    public required double? OnsetSpeedKnots { get; init; }

    /// <summary>The length of the bilge keels that were tried.</summary>
    public required double KeelLengthMetres { get; init; }

    /// <summary>Rising widths of bilge keel, up to the first that cures. Empty if the ship does not roll.</summary>
    public required IReadOnlyList<RollCureTrial> KeelTrials { get; init; }

    /// <summary>Rising values of GM, up to the first that cures. Empty if the ship does not roll.</summary>
    public required IReadOnlyList<RollCureTrial> GmTrials { get; init; }

    /// <summary>The narrowest of the keels tried with which no wave of the search starts the roll; null if there is none.</summary>
    public BilgeKeels? CuringKeels => KeelTrials is [.., { OnsetWaveHeightMetres: null } last] ? new(KeelLengthMetres, last.SizeMetres) : null;

    /// <summary>The least GM tried at which no wave of the search starts the roll; null if there is none.</summary>
    public double? CuringGmMetres => GmTrials is [.., { OnsetWaveHeightMetres: null } last] ? last.SizeMetres : null;

    /// <summary>What to know about the result.</summary>
    public IReadOnlyList<Notice> Notices => Sweep.Notices;
}

/// <summary>Cures for parametric roll. Thread-safe.</summary>
public static class RollCure
{
    /// <summary>
    /// Searches for parametric roll and, if there is any, tries bilge keels up to 6 % of the breadth wide, and apart from
    /// them up to 10 % of the breadth more GM.
    /// </summary>
    /// <exception cref="InputException">KG is missing, or a list is impossible or too long.</exception>
    /// <exception cref="NoSolutionException">GM is not positive.</exception>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    public static RollCureResult Find(
        Ship ship,
        RollSweepOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(ship);
        options ??= new();
        var notices = new NoticeList();
        var simulation = new RollSimulation(ship, null, notices);
        var model = simulation.Model;
        var whole = new RollProgress(progress, cancellationToken);
        var sweep = ParametricRoll.Sweep(ship, simulation, notices, options, whole.Part(0, 0.3));
        Core.RollCure.Search Search(params IEnumerable<RollAtSpeed> speeds) =>
            new(
                RollSimulation.OrderOf(options.Model),
                speeds.Select(speed => ofKnots(speed.SpeedKnots)).ToFSharpList(),
                sweep.Cells.Select(cell => cell.Tuning).Distinct().ToFSharpList(),
                sweep.Cells.Select(cell => cell.WaveHeightMetres).Distinct().ToFSharpList()
            );
        var search = Search(sweep.BySpeed);
        var onsets = whole.Part(0.3, 0.3).ToCore();
        var (onset, onsetSpeed) = sweep
            .BySpeed.Select(speed =>
                (Height: notices.Take(Core.RollCure.unstable(onsets, Search(speed), model)).ToNullable() ?? speed.Onset?.WaveHeightMetres, speed.SpeedKnots)
            )
            .MinBy(found => found.Height ?? double.PositiveInfinity);
        var keels = onset is null ? [] : notices.Take(Core.RollCure.keels(whole.Part(0.3, 0.6).ToCore(), search, model));
        var gms = onset is null ? [] : notices.Take(Core.RollCure.gm(whole.Part(0.6, 1).ToCore(), search, model));
        whole.Report(1);
        static RollCureTrial Convert(Core.RollCure.Trial trial) => new(trial.Size, trial.Onset.ToNullable());
        return new()
        {
            Sweep = sweep,
            GmMetres = model.Strips.Loading.Gm,
            OnsetWaveHeightMetres = onset,
            OnsetSpeedKnots = onset is null ? null : onsetSpeed,
            KeelLengthMetres = Core.RollCure.keelLength(model),
            KeelTrials = [.. keels.Select(Convert)],
            GmTrials = [.. gms.Select(Convert)],
        };
    }
}
