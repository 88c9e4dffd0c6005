using System.CommandLine;
using System.Globalization;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class MotionsVerb() : ShipVerb("motions", "Motions and added resistance in waves, seakeeping limits and operability.", "motions wigley --hs 3 --period 9")
{
    private const string NorthAtlantic = "north-atlantic";

    private readonly Option<double[]?> speed = Flags.List("--speed", "KN", "Speeds; by default the service speed.");
    private readonly Option<double[]?> wavesFrom = Flags.List("--waves-from", "DEG", "Where the waves come from; with no --course, 0 is ahead and 90 is starboard.");
    private readonly Option<double?> course = Flags.Number("--course", "DEG", "The ship's course, which makes --waves-from a compass direction.");
    private readonly Option<double[]?> omega = Flags.List("--omega", "RAD/S", "The regular waves' own frequencies.");
    private readonly Option<double?> amplitude = Flags.Number("--amplitude", "M", "The regular waves' amplitude, for the roll damping; by default Lpp/200.");
    private readonly Option<string[]> points = Flags.Repeated("--point", "X,Y,Z", "Also give the responses at a point, in the hull's axes. May be repeated.");
    private readonly Option<double?> height = Flags.Number("--hs", "M", "Significant height of an irregular sea.");
    private readonly Option<double?> period = Flags.Number("--period", "S", "Its peak period.");
    private readonly Option<PeriodKind?> periodKind = Flags.Choice<PeriodKind>("--period-kind", "Which period --period or a scatter file gives.");
    private readonly Option<double?> gamma = Flags.Number("--gamma", "NUMBER", "JONSWAP's peakedness, usually 3.3; by default 1, the two-parameter spectrum.");
    private readonly Option<double?> spreading = Flags.Number("--spreading", "N", "Spread the sea as cos^N, or 0 for long crests; by default 2 with --polar, and otherwise 0.");
    private readonly Option<double?> duration = Flags.Number("--duration", "HOURS", "The time for the probable maxima; by default 3.");
    private readonly Option<bool> polar = Flags.Switch("--polar", "Find the limiting wave height by speed and direction.");
    private readonly Option<string?> scatter = Flags.Text("--scatter", "FILE", $"Give the operability over a scatter table, or over {NorthAtlantic}.");
    private readonly Option<bool> coefficients = Flags.Switch("--coefficients", "Add the tables coefficients, forces and sections.");
    private readonly Option<double?> stations = Flags.Number("--stations", "COUNT", "Sections along the hull; by default 41.");
    private readonly Option<double?> panels = Flags.Number("--panels", "COUNT", "Panels on one side of a section; by default 20.");
    private readonly Option<bool> noTransom = Flags.Switch("--no-transom", "Leave out strip theory's end terms.");
    private readonly Option<bool> inviscid = Flags.Switch("--inviscid", "Leave out the viscous roll damping.");

    protected override IEnumerable<Symbol> Symbols =>
        [speed, wavesFrom, course, omega, amplitude, points, height, period, periodKind, gamma, spreading, duration, polar, scatter, coefficients, stations, panels, noTransom, inviscid];

    protected override Document Run(Ship ship, Invocation call)
    {
        var usual = new MotionOptions();
        var options = usual with
        {
            SpeedsKnots = call.Get(speed),
            WavesFromDegrees = call.Get(wavesFrom)?.Select(from => from - (call.Get(course) ?? 0)).ToArray(),
            WaveFrequenciesRadiansPerSecond = call.Get(omega),
            WaveAmplitudeMetres = call.Get(amplitude),
            Points = [.. (call.Get(points) ?? []).Select(Point)],
            Sea = Sea(call),
            DurationHours = call.Get(duration) ?? usual.DurationHours,
            LimitingHeights = call.Get(polar),
            Scatter = Scatter(call),
            Coefficients = call.Get(coefficients),
            Theory = usual.Theory with
            {
                Stations = Count(call, stations) ?? usual.Theory.Stations,
                Panels = Count(call, panels) ?? usual.Theory.Panels,
                TransomTerms = !call.Get(noTransom),
                ViscousRollDamping = !call.Get(inviscid),
            },
        };
        if (options is { Sea: null, SeeksLimits: false } && (call.Get(gamma) ?? call.Get(spreading) ?? call.Get(duration)) is not null)
        {
            throw new InputException("--gamma, --spreading and --duration describe an irregular sea. Give --hs and --period, --polar or --scatter with them.");
        }

        var power = call.Get(spreading) ?? options.Shape.SpreadingPower;
        var spectrum = new SpectrumShape(call.Get(gamma) ?? options.Shape.Peakedness, power == 0 ? null : power);
        return Document.Of(Motions.Analyse(ship, options with { Spectrum = spectrum }, call));
    }

    private static int? Count(Invocation call, Option<double?> option) => call.Get(option) switch
    {
        null => null,
        { } count when double.IsInteger(count) => (int)count,
        _ => throw new InputException($"{option.Name} must be a whole number."),
    };

    private static ShipPoint Point(string text) =>
        Array.ConvertAll(text.Split(','), part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var x) ? x : (double?)null) is [{ } x, { } y, { } z]
            ? new(x, y, z)
            : throw new InputException($"--point must be x,y,z in metres, with decimal points, such as 80,0,12.5; got \"{text}\".");

    private SeaState? Sea(Invocation call) => (call.Get(height), call.Get(period)) switch
    {
        ({ } hs, { } seconds) => new(hs, seconds, call.Get(periodKind) ?? PeriodKind.Peak),
        (null, null) => null,
        _ => throw new InputException("An irregular sea needs both --hs and --period."),
    };

    private ScatterTable? Scatter(Invocation call) => call.Get(scatter) switch
    {
        null => null,
        var name when name.Equals(NorthAtlantic, StringComparison.OrdinalIgnoreCase) && !File.Exists(name) => ScatterTable.NorthAtlantic,
        var path => ScatterTable.Load(path, call.Get(periodKind)),
    };
}
