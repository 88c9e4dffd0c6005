using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class RollVerb()
    : ShipVerb("roll", "Simulate parametric roll in one regular wave or irregular sea.", "roll ts --speed 4.3 --amplitude 0.9 --omega 1.32")
{
    private readonly Option<double?> speed = Flags.Number("--speed", "KNOTS", "The ship's speed; by default 0.");
    private readonly Option<double?> wavesFrom = Flags.Number("--waves-from", "DEG", "Where the waves come from; by default dead ahead.");
    private readonly Option<double?> course = Flags.Number("--course", "DEG", "The ship's course; by default 0.");
    private readonly Option<double?> amplitude = Flags.Number(
        "--amplitude",
        "M",
        "Half a regular wave's height; by default a sixtieth of its length or the ship's."
    );
    private readonly Option<double?> omega = Flags.Number("--omega", "RAD/S", "A regular wave's own frequency.");
    private readonly Option<double?> tuning = Flags.Number("--tuning", "RATIO", "In place of --omega: encounter over natural roll frequency; by default 2.");
    private readonly Option<double?> height = Flags.Number("--hs", "M", "The significant height of an irregular sea.");
    private readonly Option<double?> period = Flags.Number("--period", "S", "That sea's period. Without --hs, a regular wave's own period.");
    private readonly SeaFlags seas = new();
    private readonly Option<int?> seed = Flags.Whole("--seed", "NUMBER", "Picks one realisation of the sea; by default 1.");
    private readonly Option<RollModel?> model = Flags.Choice<RollModel>(
        "--model",
        "The equations; by default third-order in a regular head sea, and otherwise body-exact."
    );
    private readonly Option<RollInertia?> inertia = Flags.Choice<RollInertia>(
        "--inertia",
        "The roll inertia; by default from roll_period_s if given, else printed (from kxx_m)."
    );
    private readonly Option<double?> duration = Flags.Number(
        "--duration",
        "S",
        "The length of the run; by default 160 encounter periods, or 1800 in an irregular sea."
    );
    private readonly Option<double?> startAngle = Flags.Number("--start-angle", "DEG", "The heel at the start; by default 2.");

    protected override IEnumerable<Symbol> Symbols =>
        [speed, wavesFrom, course, amplitude, omega, tuning, height, period, .. seas.Symbols, seed, model, inertia, duration, startAngle];

    protected override Document Run(Ship ship, Invocation call)
    {
        var sea = call.Get(height) is null ? null : seas.Sea(call, call.Get(height), call.Get(period));
        if (sea is null && seas.GivesKind(call))
        {
            throw new InputException("--period-kind is for an irregular sea, which needs both --hs and --period.");
        }

        var options = new RollOptions
        {
            Model = call.Get(model),
            Inertia = call.Get(inertia),
            SpeedKnots = call.Get(speed) ?? 0,
            WavesFromDegrees = (call.Get(wavesFrom) - (call.Get(course) ?? 0)) ?? 0,
            Sea = sea,
            Spectrum = seas.GivesShape(call) ? seas.Shape(call, SpectrumShape.TwoParameter) : null,
            Seed = call.Get(seed),
            WaveAmplitudeMetres = call.Get(amplitude),
            WaveFrequencyRadiansPerSecond = sea is null ? Frequency(call) : call.Get(omega),
            Tuning = call.Get(tuning),
            DurationSeconds = call.Get(duration),
            StartAngleDegrees = call.Get(startAngle),
        };
        return Document.Of(ParametricRoll.Simulate(ship, options, call));
    }

    private double? Frequency(Invocation call) =>
        (call.Get(omega), call.Get(period)) switch
        {
            (var given, null) => given,
            (null, { } seconds) => SeaFlags.Frequency(seconds),
            _ => throw SeaFlags.BothOmegaAndPeriod(),
        };
}
