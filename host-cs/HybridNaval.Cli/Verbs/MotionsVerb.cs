using System.CommandLine;
using System.Globalization;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class MotionsVerb()
    : ShipVerb("motions", "Motions and added resistance in waves, seakeeping limits and operability.", "motions wigley --hs 3 --period 9")
{
    private readonly Option<double[]?> speed = Flags.List("--speed", "KNOTS", "Speeds; by default the service speed.");
    private readonly Option<double[]?> wavesFrom = Flags.List(
        "--waves-from",
        "DEG",
        "Where the waves come from; with no --course, 0 is ahead and 90 is starboard."
    );
    private readonly Option<double?> course = Flags.Number("--course", "DEG", "The ship's course, which makes --waves-from a compass direction.");
    private readonly Option<double[]?> omega = Flags.List("--omega", "RAD/S", "The regular waves' own frequencies.");
    private readonly Option<double?> amplitude = Flags.Number("--amplitude", "M", "The regular waves' amplitude, for the roll damping; by default Lpp/200.");
    private readonly Option<string[]> points = Flags.Repeated("--point", "X,Y,Z", "Also give the responses at a point, in the hull's axes. May be repeated.");
    private readonly Option<double?> height = Flags.Number("--hs", "M", "Significant height of an irregular sea.");
    private readonly Option<double?> period = Flags.Number("--period", "S", "Its period.");
    private readonly SeaFlags seas = new(usualSpreading: "2 with --polar or --scatter, and otherwise 0");
    private readonly Option<double?> hours = Flags.Number("--hours", "HOURS", "The time for the probable maxima; by default 3.");
    private readonly Option<bool> polar = Flags.Switch("--polar", "Find the limiting wave height by speed and direction.");
    private readonly Option<string?> scatter = Flags.Text("--scatter", "FILE", $"Give the operability over a scatter table, or over {SeaFlags.NorthAtlantic}.");
    private readonly Option<bool> coefficients = Flags.Switch("--coefficients", "Add the tables coefficients, forces and sections.");
    private readonly Option<int?> stations = Flags.Whole("--stations", "COUNT", "Sections along the hull; by default 41.");
    private readonly Option<int?> panels = Flags.Whole("--panels", "COUNT", "Panels on one side of a section; by default 20.");
    private readonly Option<bool> noTransom = Flags.Switch("--no-transom", "Leave out strip theory's end terms.");
    private readonly Option<bool> inviscid = Flags.Switch("--inviscid", "Leave out the viscous roll damping.");

    protected override IEnumerable<Symbol> Symbols =>
        [
            speed,
            wavesFrom,
            course,
            omega,
            amplitude,
            points,
            height,
            period,
            .. seas.Symbols,
            hours,
            polar,
            scatter,
            coefficients,
            stations,
            panels,
            noTransom,
            inviscid,
        ];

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
            Sea = seas.Sea(call, call.Get(height), call.Get(period)),
            DurationHours = call.Get(hours) ?? usual.DurationHours,
            LimitingHeights = call.Get(polar),
            Scatter = seas.Scatter(call, call.Get(scatter)),
            Coefficients = call.Get(coefficients),
            Theory = usual.Theory with
            {
                Stations = call.Get(stations) ?? usual.Theory.Stations,
                Panels = call.Get(panels) ?? usual.Theory.Panels,
                TransomTerms = !call.Get(noTransom),
                ViscousRollDamping = !call.Get(inviscid),
            },
        };
        if (options is { Sea: null, SeeksLimits: false } && (seas.GivesKind(call) || seas.GivesShape(call) || call.Get(hours) is not null))
        {
            throw new InputException(
                "--period-kind, --gamma, --spreading and --hours describe an irregular sea. Give --hs and --period, --polar or --scatter with them."
            );
        }

        return Document.Of(Motions.Analyse(ship, options with { Spectrum = seas.Shape(call, options.Shape) }, call));
    }

    private static ShipPoint Point(string text) =>
        Array.ConvertAll(text.Split(','), part => double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var x) ? x : (double?)null)
            is [{ } x, { } y, { } z]
            ? new(x, y, z)
            : throw new InputException($"--point must be x,y,z in metres, with decimal points, such as 80,0,12.5; got \"{text}\".");
}
