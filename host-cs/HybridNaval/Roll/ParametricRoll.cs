using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>
/// Parametric roll of a monohull: in regular head seas by the equations of Rodríguez Castillo (2008), and in any sea by
/// the body-exact model. Every coefficient is taken from the hull. Thread-safe.
/// </summary>
public static class ParametricRoll
{
    /// <summary>One run. A calm result does not show that the ship is safe: use <c>Sweep</c> for that question.</summary>
    /// <exception cref="InputException">KG is missing, or the speed or the wave is impossible.</exception>
    /// <exception cref="NoSolutionException">GM is not positive, or the wave is too high for the equations.</exception>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    public static RollResult Simulate(Ship ship, RollOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(ship);
        cancellationToken.ThrowIfCancellationRequested();
        options ??= new();
        var notices = new NoticeList();
        if (options is { Sea: null } and ({ Seed: not null } or { Spectrum: not null }))
        {
            throw new InputException("--seed, --gamma and --spreading describe an irregular sea. Give --hs and --period with them.");
        }

        notices.Take(Core.Check.finite("--waves-from", options.WavesFromDegrees));
        var regularHeadSea = options.Sea is null && Core.Direction.wrap(options.WavesFromDegrees) == 0;
        var whole = new RollProgress(progress, cancellationToken);
        var result = options.Model switch
        {
            not RollModel.BodyExact when regularHeadSea => new RollSimulation(ship, options.Inertia, notices).Run(options, notices, whole),
            null or RollModel.BodyExact => BodyExactSimulation.Run(ship, options, notices, whole),
            { } model => throw new InputException(
                $"The {Names.Of(model)} model is for regular head seas. For an oblique or irregular sea, use --model body-exact."
            ),
        };
        progress?.Report(1);
        return result;
    }

    /// <summary>Runs every tuning, wave height and speed, and finds the worst case and the lowest wave that starts the roll.</summary>
    /// <exception cref="InputException">KG is missing, a list is impossible or too long, or the model is the body-exact one.</exception>
    /// <exception cref="NoSolutionException">GM is not positive.</exception>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    public static RollSweepResult Sweep(
        Ship ship,
        RollSweepOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(ship);
        var notices = new NoticeList();
        return Sweep(ship, new RollSimulation(ship, null, notices), notices, options ?? new(), new(progress, cancellationToken));
    }

    /// <summary>The sweep of a ship that is already prepared.</summary>
    internal static RollSweepResult Sweep(Ship ship, RollSimulation simulation, NoticeList notices, RollSweepOptions options, RollProgress progress)
    {
        var model = simulation.Model;
        notices.Take(Core.RollSweep.checkSize(options.SpeedsKnots?.Count ?? 1, options.Tunings?.Count ?? 1, options.WaveHeightsMetres?.Count ?? 1));
        var speeds = (options.SpeedsKnots?.Select(ofKnots) ?? notices.Take(Core.RollSweep.usualSpeeds(model))).ToList();
        var tunings = options.Tunings?.ToFSharpList() ?? Core.RollSweep.tuningsFor(model);
        var heights = options.WaveHeightsMetres?.ToFSharpList() ?? Core.RollSweep.usualHeights(model);
        notices.Take(Core.RollSweep.checkSize(speeds.Count, tunings.Length, heights.Length));
        speeds.ForEach(speed => notices.Take(Core.RollSweep.check(model, tunings, heights, speed)));
        var slices = new List<Core.RollSweep.Slice>();
        foreach (var speed in speeds)
        {
            var part = progress.Part((double)slices.Count / speeds.Count, (slices.Count + 1.0) / speeds.Count);
            part.Report(0);
            slices.Add(notices.Take(Core.RollSweep.atSpeed(part.ToCore(), model, RollSimulation.OrderOf(options.Model), tunings, heights, speed)));
        }

        RollCell? Convert(Core.RollSweep.Cell? cell) =>
            cell is null
                ? null
                : new(
                    Interop.Knots(cell.Speed),
                    cell.Tuning,
                    cell.Frequency,
                    Core.Waves.length(model.Water.Gravity, cell.Frequency),
                    cell.Height,
                    cell.Amplitude.ToNullable(toDegrees),
                    cell.Ending?.Value.IsCapsized ?? false
                );
        RollAtSpeed AtSpeed(Core.RollSweep.Slice slice) =>
            new(Interop.Knots(slice.Speed), Convert(slice.Onset?.Value), Convert(Core.RollSweep.worst(slice.Cells)?.Value));
        var all = slices.SelectMany(slice => slice.Cells).ToList();
        if (all.Count(cell => cell.Ending?.Value.IsDiverged ?? false) is > 0 and var lost)
        {
            notices.Add(
                "diverged",
                $"In {lost} of the {all.Count} roll runs heave and pitch ran away, as the third-order series does once much of the hull leaves the water. "
                    + "Those runs have no result and are no sign of safety."
            );
        }

        IReadOnlyList<RollCell> cells = [.. all.Select(cell => Convert(cell)!)];
        var worst = Convert(Core.RollSweep.worst(all)?.Value);
        var shown = worst ?? cells.Where(cell => cell.RollAmplitudeDegrees is not null).MaxBy(cell => cell.RollAmplitudeDegrees);
        return new()
        {
            Ship = ship,
            Model = options.Model,
            Inertia = simulation.Inertia,
            RollPeriodSeconds = Math.Tau / notices.Take(Core.RollModel.naturalFrequency(model)),
            Cells = cells,
            BySpeed = [.. slices.Select(AtSpeed)],
            Worst = worst,
            WorstRun = shown is null ? null : simulation.Run(Repeating(shown, options.Model), new NoticeList()),
            Notices = notices.ToList(),
        };
    }

    private static RollOptions Repeating(RollCell cell, RollModel model) =>
        new()
        {
            Model = model,
            SpeedKnots = cell.SpeedKnots,
            Tuning = cell.Tuning,
            WaveAmplitudeMetres = cell.WaveHeightMetres / 2,
        };
}
