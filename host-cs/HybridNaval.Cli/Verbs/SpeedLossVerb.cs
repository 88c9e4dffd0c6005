using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class SpeedLossVerb()
    : ShipVerb("speed-loss", "The speed in wind and waves, by each method.", "speed-loss container --hs 4 --period 10 --waves-from 30 --wind 28")
{
    private readonly Option<double?> hs = Flags.Number(
        "--hs",
        "M",
        "Significant wave height, in metres. With no sea or wind given, the IMO's force 6 is used."
    );
    private readonly Option<double?> period = Flags.Number("--period", "S", "Wave period, in seconds; by default that of a fully developed sea.");
    private readonly SeaFlags seas = new();
    private readonly Option<double?> wavesFrom = Flags.Number("--waves-from", "DEG", "Where the waves come from, clockwise from north; by default 0.");
    private readonly Option<double?> wind = Flags.Number("--wind", "KNOTS", "True mean wind, in knots.");
    private readonly Option<double?> windFrom = Flags.Number("--wind-from", "DEG", "Where the wind comes from; by default with the waves.");
    private readonly Option<double?> windHeight = Flags.Number("--wind-height", "M", "Where the wind was measured; by default 10 m.");
    private readonly Option<int?> beaufort = Flags.Whole("--beaufort", "FORCE", "The force; by default that of the wind, or else of the wave height.");
    private readonly Option<double?> course = Flags.Number("--course", "DEG", "The ship's course; by default 0.");
    private readonly Option<double?> speed = Flags.Number("--speed", "KNOTS", "Speed in calm water, in knots; by default the service speed.");
    private readonly Option<double?> power = Flags.Number("--power", "KW", "Brake power in kW, in place of --speed.");
    private readonly Option<string[]> methods = Flags.Repeated(
        "--method",
        "NAME",
        $"Only this method. May be repeated: {string.Join(", ", SpeedLoss.Methods)}."
    );
    private readonly Option<KwonVariant?> kwon = Flags.Choice<KwonVariant>("--kwon", "Kwon's speed coefficient Cu; by default as reprinted.");
    private readonly Option<KwonForm?> kwonForm = Flags.Choice<KwonForm>("--kwon-form", "Kwon's formula; by default it follows from the type and ballast.");

    protected override IEnumerable<Symbol> Symbols =>
        [hs, period, .. seas.Symbols, wavesFrom, wind, windFrom, windHeight, beaufort, course, speed, power, methods, kwon, kwonForm];

    protected override Document Run(Ship ship, Invocation call)
    {
        var usual = new SpeedLossOptions();
        return Document.Of(
            SpeedLoss.Analyse(
                ship,
                new()
                {
                    HsMetres = call.Get(hs),
                    PeriodSeconds = call.Get(period),
                    PeriodKind = seas.Kind(call),
                    Spectrum = seas.Shape(call, usual.Spectrum),
                    WavesFromDegrees = call.Get(wavesFrom) ?? 0,
                    WindKnots = call.Get(wind),
                    WindFromDegrees = call.Get(windFrom),
                    WindHeightMetres = call.Get(windHeight) ?? usual.WindHeightMetres,
                    Beaufort = call.Get(beaufort),
                    CourseDegrees = call.Get(course) ?? 0,
                    SpeedKnots = call.Get(speed),
                    BrakePowerKilowatts = call.Get(power),
                    Methods = [.. Flags.Listed(call.Get(methods))],
                    KwonVariant = call.Get(kwon) ?? usual.KwonVariant,
                    KwonForm = call.Get(kwonForm),
                }
            )
        );
    }
}
