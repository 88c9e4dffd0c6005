using System.Numerics;
using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>A ship prepared for the three series models of roll, from which any number of runs can be made.</summary>
internal sealed class RollSimulation
{
    private const int MostSamples = 20_000;
    private const double UsualTuning = 2;

    private readonly Ship ship;

    public RollSimulation(Ship ship, RollInertia? inertia, NoticeList notices)
    {
        this.ship = ship;
        var loading = ship.ToLoading(notices);
        Inertia = InertiaOf(ship, inertia);
        var source = Inertia switch
        {
            RollInertia.Tuned => Core.RollModel.Inertia.Tuned,
            RollInertia.Period => Core.RollModel.Inertia.NewPeriod(
                notices.Take(Core.Check.required("condition.roll_period_s", ship.Condition.RollPeriodSeconds.ToOption()))
            ),
            _ => Core.RollModel.Inertia.NewPrinted(notices.Take(loading.Kxx)),
        };
        Model = notices.Take(Core.RollModel.prepareWith(source, ship.ToRollDevices(notices), loading));
    }

    public RollInertia Inertia { get; }

    public Core.RollModel.Model Model { get; }

    public static Core.RollRun.Order OrderOf(RollModel model) =>
        model switch
        {
            RollModel.SecondOrder => Core.RollRun.Order.SecondOrder,
            RollModel.HillDuffing => Core.RollRun.Order.HillDuffing,
            RollModel.ThirdOrder => Core.RollRun.Order.ThirdOrder,
            _ => throw new InputException($"The {Names.Of(model)} model does not serve this analysis. Use third-order, hill-duffing or second-order."),
        };

    public static RollInertia InertiaOf(Ship ship, RollInertia? asked) =>
        asked ?? (ship.Condition.RollPeriodSeconds is null ? RollInertia.Printed : RollInertia.Period);

    /// <summary>The usual settings with the options' duration and start, and a history of a size that can be shown.</summary>
    public static Core.RollRun.Settings Settings(Core.RollRun.Settings usual, RollOptions options)
    {
        var duration = options.DurationSeconds ?? usual.Duration;
        var start = options.StartAngleDegrees is { } degrees ? toRadians(degrees) : usual.StartAngle;
        return new(usual.Step, duration, start, usual.Capsize, (int)Math.Clamp(Math.Ceiling(duration / usual.Step / MostSamples), 1, int.MaxValue));
    }

    public static IReadOnlyList<RollSample> Samples(Core.RollRun.Sample[] history) =>
        [.. history.Select(s => new RollSample(s.Time, s.Heave, toDegrees(s.Roll), toDegrees(s.Pitch)))];

    /// <summary>The regular wave's own frequency: as given, or else the one that <paramref name="atTuning"/> finds.</summary>
    public static double WaveFrequency(RollOptions options, Func<double, double> atTuning, NoticeList notices)
    {
        if (options.WaveFrequencyRadiansPerSecond is { } given && options.Tuning is null)
        {
            return given;
        }

        var tuning = options.Tuning ?? UsualTuning;
        notices.Take(Core.Check.between("--tuning", 0.5, 10, tuning));
        var frequency = atTuning(tuning);

        // A result's own options hold both, and can be run again.
        return options.WaveFrequencyRadiansPerSecond is not { } also || Math.Abs(also - frequency) < 1e-9 * frequency
            ? frequency
            : throw new InputException("--tuning and the wave's frequency or period each fix the other. Give one.");
    }

    public RollResult Run(RollOptions options, NoticeList notices, RollProgress? progress = null)
    {
        var (speed, order) = (ofKnots(options.SpeedKnots), OrderOf(options.Model ?? RollModel.ThirdOrder));
        double MetAt(double tuning) => Core.Waves.headSeaFrequency(Model.Water.Gravity, speed, tuning * notices.Take(Core.RollModel.naturalFrequency(Model)));
        var frequency = WaveFrequency(options, MetAt, notices);
        notices.Take(Core.RollModel.check(Model, speed, frequency, options.WaveAmplitudeMetres ?? 0));
        var amplitude = options.WaveAmplitudeMetres ?? Core.RollModel.usualAmplitude(Model, frequency);
        var equations = Core.RollModel.equations(Model, speed, frequency, amplitude);
        var settings = notices.Take(Core.RollRun.check(Settings(Core.RollRun.usualSettings(Model.Capsize, equations), options)));
        var run = Core.RollRun.simulateWith((progress ?? new(null, default)).ToCore(), order, settings, equations);
        var steady = notices.Take(Core.RollRun.amplitude(run));
        var natural = Inertia == RollInertia.Tuned ? equations.Encounter / 2 : notices.Take(Core.RollModel.naturalFrequency(Model));
        return new()
        {
            Ship = ship,
            Options = options with
            {
                Model = options.Model ?? RollModel.ThirdOrder,
                Inertia = Inertia,
                WaveAmplitudeMetres = amplitude,
                WaveFrequencyRadiansPerSecond = frequency,
                Tuning = equations.Encounter / natural,
                DurationSeconds = settings.Duration,
                StartAngleDegrees = toDegrees(settings.StartAngle),
            },
            RollAmplitudeDegrees = toDegrees(steady),
            LargestRollDegrees = toDegrees(run.History.Select(sample => Math.Abs(sample.Roll)).Append(steady).Max()),
            Grows = run.Grows,
            Capsized = run.Ending.IsCapsized,
            CapsizeAngleDegrees = toDegrees(Model.Capsize),
            EncounterFrequencyRadiansPerSecond = equations.Encounter,
            WavelengthMetres = Core.Waves.length(Model.Water.Gravity, frequency),
            RollPeriodSeconds = Math.Tau / natural,
            FloquetMultiplier = Core.Hill.floquet(Core.RollRun.reduced(order, equations)),
            Coefficients = [.. Coefficients(equations)],
            Series = Samples(run.History),
            Notices = notices.ToList(),
        };
    }

    private IEnumerable<RollCoefficient> Coefficients(Core.Coupled.Equations equations)
    {
        static RollCoefficient Harmonic(string name, string unit, Complex value) => new(name, unit, value.Magnitude, toDegrees(value.Phase));
        var (roll, unit) = (equations.Roll, Core.Coupled.unitExcitation(equations));
        return
        [
            new("I_roll", "t m2", roll.Inertia / 1000),
            new("B1", "kN m s", roll.B1 / 1000),
            new("B2", "kN m s2", roll.B2 / 1000),
            .. Model.Righting.Select((k, i) => new RollCoefficient($"K{(2 * i) + 1}", "kN m", k / 1000)),
            new("e0", "kN/m", unit.E0 / 1000),
            Harmonic("e1", "kN", unit.E1 / 1000),
            Harmonic("e2", "kN/m", unit.E2 / 1000),
            .. Core.Restoring.named(equations.Calm).Select(c => new RollCoefficient(c.Item1, c.Item2, c.Item3)),
            new("K_phiphiphi", "kN m", Core.Restoring.kphiphiphi(Model.Strips.Loading, Model.Waterline) / 1000),
            .. Core.Restoring.namedPassage(equations.Passage).Select(c => Harmonic(c.Item1, c.Item2, c.Item3)),
        ];
    }
}
