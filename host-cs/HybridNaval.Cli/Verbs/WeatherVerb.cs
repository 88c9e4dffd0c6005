using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class WeatherVerb()
    : DocumentVerb(
        "weather",
        "Show what forecast files hold, or their weather at a position and time.",
        "sample synthetic.nc",
        "weather synthetic.nc --at 47.3,-30 --time 2026-01-10T06:00Z"
    )
{
    private readonly Argument<string[]> files = new("FILE") { Description = "NetCDF or GRIB files, in any mixture.", Arity = ArgumentArity.OneOrMore };
    private readonly Option<GeoPosition?> at = Flags.Position("--at", "A position: 47.3,-30 or \"47 18.0N 30 00.0W\".");
    private readonly Option<DateTimeOffset?> time = Flags.Time("--time", "A time for --at; by default the first of the files.");

    protected override IEnumerable<Symbol> Symbols => [files, at, time];

    protected override Document Run(Invocation call) =>
        Document.Of(
            (call.Get(at), call.Get(time)) switch
            {
                ({ } position, var moment) => WeatherSurvey.At(Paths.Expand(call.Get(files)), position, moment, call),
                (null, null) => WeatherSurvey.Of(Paths.Expand(call.Get(files)), call),
                _ => throw new InputException("--time needs a position. Add --at LAT,LON."),
            }
        );
}
