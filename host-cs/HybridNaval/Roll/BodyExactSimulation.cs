using static HybridNaval.Core.Units;
using Sea = HybridNaval.Core.WaveTrain.Sea;

namespace HybridNaval;

/// <summary>One run of the body-exact model.</summary>
internal static class BodyExactSimulation
{
    public static RollResult Run(Ship ship, RollOptions options, NoticeList notices, RollProgress progress)
    {
        var (speed, inertia) = (ofKnots(options.SpeedKnots), RollSimulation.InertiaOf(ship, options.Inertia));
        var from = Core.Direction.wrap(options.WavesFromDegrees);
        var heading = Core.Direction.toHeading(Core.FromBow.NewFromBow(from));
        var loading = ship.ToLoading(notices);
        var gravity = loading.Floating.Ship.Water.Gravity;
        var period = inertia switch
        {
            RollInertia.Period => notices.Take(Core.Check.required("condition.roll_period_s", ship.Condition.RollPeriodSeconds.ToOption())),
            RollInertia.Tuned when options is { Sea: null, WaveFrequencyRadiansPerSecond: { } own } => notices.Take(
                Core.BodyExact.tunedPeriod(Core.Waves.encounter(gravity, speed, heading, own))
            ),
            RollInertia.Tuned => throw new InputException(
                "Tuned inertia follows a regular wave, so that wave's frequency must be given. Give --omega, or use the printed inertia."
            ),
            _ => (double?)null,
        };
        var model = notices.Take(Core.BodyExact.prepare(ship.ToRollDamping(loading, notices), Core.BodyExact.withRollPeriod(period.ToOption(), loading)));
        var used = options with { Model = RollModel.BodyExact, Inertia = inertia, WavesFromDegrees = from };
        used = options.Sea is null ? WithRegularWave(used, model, heading, notices) : WithIrregularSea(used);
        var sea = used.Sea is { } state
            ? Sea.NewIrregular(state.ToCore(used.Spectrum!, notices), used.Seed!.Value)
            : Sea.NewRegular(used.WaveAmplitudeMetres!.Value, used.WaveFrequencyRadiansPerSecond!.Value);
        notices.Take(Core.BodyExact.check(model, speed, heading, sea));
        var equations = Core.BodyExact.equations(model, speed, heading, sea);
        var settings = notices.Take(Core.BodyExactRun.check(equations, RollSimulation.Settings(Core.BodyExactRun.usualSettings(equations), options)));
        var run = Core.BodyExactRun.simulateWith(progress.ToCore(), settings, equations);
        var amplitude = notices.Take(Core.BodyExactRun.amplitude(run));
        return new()
        {
            Ship = ship,
            Options = used with { DurationSeconds = settings.Duration, StartAngleDegrees = toDegrees(settings.StartAngle) },
            RollAmplitudeDegrees = toDegrees(amplitude),
            LargestRollDegrees = toDegrees(run.Largest),
            RmsRollDegrees = sea.IsIrregular ? toDegrees(run.Rms) : null,
            Grows = amplitude > Math.Abs(settings.StartAngle),
            Capsized = run.Ending.IsCapsized,
            CapsizeAngleDegrees = toDegrees(model.Capsize),
            EncounterFrequencyRadiansPerSecond = equations.EncounterFrequency,
            WavelengthMetres = Core.Waves.length(gravity, Core.WaveTrain.frequency(sea)),
            RollPeriodSeconds = Math.Tau / model.NaturalFrequency,
            Coefficients = [new("I_roll", "t m2", equations.Rolling.Inertia / 1000), new("B1", "kN m s", equations.Rolling.Damping[0] / 1000)],
            Series = RollSimulation.Samples(run.History),
            Notices = notices.ToList(),
        };
    }

    private static RollOptions WithIrregularSea(RollOptions options) =>
        (options.WaveAmplitudeMetres ?? options.WaveFrequencyRadiansPerSecond ?? options.Tuning) is null
            ? options with
            {
                Spectrum = options.Spectrum ?? SpectrumShape.TwoParameter,
                Seed = options.Seed ?? 1,
            }
            : throw new InputException("--amplitude, --omega and --tuning describe a regular wave, and --hs an irregular sea. Give one or the other.");

    private static RollOptions WithRegularWave(RollOptions options, Core.BodyExact.Model model, Core.Heading heading, NoticeList notices)
    {
        var frequency = RollSimulation.WaveFrequency(
            options,
            tuning => Core.WaveTrain.frequencyMetAt(model.Water.Gravity, ofKnots(options.SpeedKnots), heading, tuning * model.NaturalFrequency),
            notices
        );
        return options with
        {
            WaveFrequencyRadiansPerSecond = frequency,
            WaveAmplitudeMetres = options.WaveAmplitudeMetres ?? Core.BodyExact.usualAmplitude(model, frequency),
        };
    }
}
