using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>Checks a sweep's options, prepares the ship and fills in the defaults.</summary>
internal static class MapPlanner
{
    private const int UsualHeights = 32,
        UsualStarts = 61,
        MostValues = 100_000;

    public static (MapLayout Layout, MapRunner Runner) Plan(Ship ship, RollMapOptions options, CancellationToken cancellationToken)
    {
        var notices = new NoticeList();
        var irregular = options.Seas is not null || options.Scatter is not null;
        var kind = options.Kind
            ?? (
                irregular ? RollMapKind.Probability
                : options.WavesFromDegrees?.Count > 1 ? RollMapKind.Polar
                : RollMapKind.Amplitude
            );
        RefuseImpossible(options, notices);
        var from = Axis("--waves-from", options.WavesFromDegrees, -360, 720)
            ?? [.. Spaced(kind == RollMapKind.Polar ? 13 : 1, 0, 180).Select(angle => Core.Direction.wrap(options.CourseDegrees + angle))];
        var needsExact = irregular || from.Any(angle => Core.Direction.offBow(Core.Direction.fromBow(options.CourseDegrees, angle)) != 0);
        var model = options.Model ?? (needsExact ? RollModel.BodyExact : RollModel.ThirdOrder);
        RefuseMismatch(options, kind, model, irregular, needsExact);

        var simulation = new RollSimulation(ship, null, notices);
        var series = simulation.Model;
        var exact = model == RollModel.BodyExact ? notices.Take(Core.BodyExact.prepare(series.Damping, series.Strips.Loading)) : null;
        var plan = new MapPlan
        {
            Ship = ship.Label,
            Kind = kind,
            Model = model,
            Inertia = simulation.Inertia,
            Gravity = series.Water.Gravity,
            NaturalFrequency = exact?.NaturalFrequency ?? notices.Take(Core.RollModel.naturalFrequency(series)),
            CapsizeDegrees = toDegrees(exact?.Capsize ?? series.Capsize),
            Speeds = Axis("--speed (knots)", options.SpeedsKnots, 0, 100)
                ?? (kind == RollMapKind.Polar ? [.. notices.Take(Core.RollSweep.usualSpeeds(series)).Select(Interop.Knots)] : [0]),
            WavesFrom = from,
            Course = options.CourseDegrees,
            Duration = options.DurationSeconds,
            Step = options.StepSeconds,
        };
        plan = WithStarts(irregular ? WithSeas(plan, options, notices) : WithWaves(plan, options, series), options);
        var layout = new MapLayout(plan);
        var runner = new MapRunner(layout, series, exact);
        notices.Add(MapReview.Of(layout, runner, cancellationToken));
        return (new(plan with { Fingerprint = runner.Fingerprint(), Notices = [.. notices.ToList()] }), runner);
    }

    private static void RefuseImpossible(RollMapOptions options, NoticeList notices)
    {
        notices.Take(Core.Check.finite("--course", options.CourseDegrees));
        notices.Take(Core.Spectrum.checkShape(options.Spectrum.ToCore()));
        notices.Take(Core.Check.between("--realisations", 1, 1e6, options.Realisations));
        notices.Take(Core.Check.between("--seed", 0, 2e9, options.Seed));
        notices.Take(Core.Check.between("--angle (degrees)", 0.1, 90, options.AngleDegrees));
        notices.Take(Core.Check.positive("--step (s)", options.StepSeconds ?? 1));
        notices.Take(Core.Check.positive("--duration (s)", options.DurationSeconds ?? 1));
        notices.Take(Core.Check.between("The number of seas", 1, MostValues, options.Seas?.Count ?? 1));
    }

    private static void RefuseMismatch(RollMapOptions o, RollMapKind kind, RollModel model, bool irregular, bool needsExact)
    {
        var followsStarts = kind is RollMapKind.Bifurcation or RollMapKind.Basin;
        (bool Holds, string Message)[] faults =
        [
            (o.Seas is not null && o.Scatter is not null, "--scatter gives the seas, so leave out --hs and --period."),
            (
                irregular && (o.WaveAmplitudesMetres ?? o.WaveFrequenciesRadiansPerSecond ?? o.Tunings) is not null,
                "--amplitude, --omega and --tuning describe regular waves, and --hs and --scatter irregular seas. Give one kind."
            ),
            (
                o.WaveFrequenciesRadiansPerSecond is not null && o.Tunings is not null,
                "--tuning and the wave's frequency or period each fix the other. Give one."
            ),
            (kind == RollMapKind.Probability && !irregular, "A probability needs an irregular sea. Give --hs and --period, or --scatter."),
            (
                irregular && kind is not (RollMapKind.Probability or RollMapKind.Polar),
                $"--kind {Names.Of(kind)} is for regular waves. Give --amplitude in place of --hs or --scatter."
            ),
            (
                followsStarts && (needsExact || model == RollModel.BodyExact),
                $"--kind {Names.Of(kind)} is for head seas, by the second-order, hill-duffing or third-order model."
            ),
            (
                needsExact && model != RollModel.BodyExact,
                $"The {Names.Of(model)} model is for regular head seas. For other directions and irregular seas, use --model body-exact."
            ),
            (
                kind != RollMapKind.Basin && (o.StartAnglesDegrees?.Count > 1 || o.StartRatesDegreesPerSecond is not null),
                "--start-rate and a list of --start-angle are for --kind basin."
            ),
            (
                kind == RollMapKind.Basin
                    && new[] { o.SpeedsKnots, o.WaveAmplitudesMetres, o.WaveFrequenciesRadiansPerSecond, o.Tunings }.Any(list => list?.Count > 1),
                "A basin is for one speed in one wave. Give one value each of --speed, --amplitude and --omega or --tuning."
            ),
        ];
        if (Array.Find(faults, fault => fault.Holds).Message is { } message)
        {
            throw new InputException(message);
        }
    }

    private static MapPlan WithWaves(MapPlan plan, RollMapOptions options, Core.RollModel.Model series)
    {
        double MetAt(double tuning) => Core.Waves.headSeaFrequency(plan.Gravity, ofKnots(plan.Speeds[plan.Speeds.Length / 2]), tuning * plan.NaturalFrequency);
        var (tunings, amplitudes) = (Axis("--tuning", options.Tunings, 0.5, 10), Axis("--amplitude (m)", options.WaveAmplitudesMetres, 0, 100));
        var frequencies = Axis("--omega (rad/s)", options.WaveFrequenciesRadiansPerSecond, 0.001, 1000)
            ?? (plan.Kind == RollMapKind.Polar && tunings is null ? [MetAt(2)] : null);
        var overFrequency = plan.Kind == RollMapKind.Amplitude || (plan.Kind == RollMapKind.Bifurcation && amplitudes?.Length == 1);
        var waves = frequencies ?? tunings ?? (overFrequency ? Spaced(57, 1.5, 2.9) : [2]);
        var overHeight = plan.Kind == RollMapKind.Amplitude || (plan.Kind == RollMapKind.Bifurcation && waves.Length == 1);
        var (highest, middle) = (Core.RollModel.highestWave(series) / 2, waves[waves.Length / 2]);
        return plan with
        {
            Waves = waves,
            ByTuning = frequencies is null,
            Amplitudes = amplitudes
                ?? (
                    overHeight
                        ? Spaced(UsualHeights, highest / UsualHeights, highest)
                        : [Core.RollModel.usualAmplitude(series, frequencies is null ? MetAt(middle) : middle)]
                ),
        };
    }

    private static MapPlan WithSeas(MapPlan plan, RollMapOptions options, NoticeList notices)
    {
        var shape = options.Spectrum.ToCore();
        MapSea Sea(double height, double period, PeriodKind kind, double weight)
        {
            notices.Take(Core.Check.positive("--hs (m)", height));
            notices.Take(Core.Check.positive("--period (s)", period));
            return new(height, period / Core.Spectrum.periodRatio(shape, kind.ToCore()), weight);
        }

        if (options.Spectrum.SpreadingPower is null && plan.WavesFrom.Any(from => (from - plan.Course) % 180 == 0))
        {
            notices.Add(
                "long-crested",
                "In long-crested seas from dead ahead or astern nothing restarts a roll that has died between wave groups, "
                    + "so the probability there is understated. Give --spreading 2."
            );
        }

        var table = options.Scatter;
        table?.ToCore();
        MapSea[] seas = table is null
            ? [.. options.Seas!.Select(sea => Sea(sea.HsMetres, sea.PeriodSeconds, sea.PeriodKind, 1)).Distinct()]
            : [.. table.Cells.Where(cell => cell.Occurrence > 0).Select(cell => Sea(cell.HsMetres, cell.PeriodSeconds, table.PeriodKind, cell.Occurrence))];
        notices.Take(Core.Check.positive("The number of seas", seas.Length));
        return plan with
        {
            Seas = seas,
            Scatter = table is null ? null : Path.GetFileName(table.Name),
            Spectrum = options.Spectrum,
            Realisations = options.Realisations,
            Seed = options.Seed,
            Angle = options.AngleDegrees,
        };
    }

    private static MapPlan WithStarts(MapPlan plan, RollMapOptions options)
    {
        var angles = Axis("--start-angle (degrees)", options.StartAnglesDegrees, -plan.CapsizeDegrees, plan.CapsizeDegrees);
        var reach = 0.95 * plan.CapsizeDegrees;
        return plan.Kind != RollMapKind.Basin
            ? plan with
            {
                StartAngles = angles ?? [],
            }
            : plan with
            {
                StartAngles = angles ?? Spaced(UsualStarts, -reach, reach),
                StartRates = Axis("--start-rate (degrees a second)", options.StartRatesDegreesPerSecond, -1000, 1000)
                    ?? Spaced(UsualStarts, -reach * plan.NaturalFrequency, reach * plan.NaturalFrequency),
            };
    }

    /// <summary>A list checked, rising and with each value once; null if it is not given.</summary>
    private static double[]? Axis(string name, IReadOnlyList<double>? values, double low, double high)
    {
        if (values?.Count > MostValues)
        {
            throw new InputException($"{name} has {values.Count} values, and the limit is {MostValues}. Use longer steps.");
        }

        foreach (var value in values ?? [])
        {
            new NoticeList().Take(Core.Check.between(name, low, high, value));
        }

        return values is [] ? throw new InputException($"{name} is an empty list. Give a value, or leave it out.") : values?.Distinct().Order().ToArray();
    }

    private static double[] Spaced(int count, double first, double last) =>
        count == 1 ? [first] : Array.ConvertAll(Core.Numerics.spaced(count, first, last), value => Math.Round(value, 12));
}
