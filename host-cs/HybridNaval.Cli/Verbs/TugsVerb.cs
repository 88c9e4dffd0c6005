using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class TugsVerb()
    : ShipVerb(
        "tugs",
        "The bollard pull that holds a ship against wind, current and waves, and the limiting wind.",
        "tugs tanker --wind 25 --wind-from 90 --current 0.1 --current-from 90 --water-depth 14 --pull 60"
    )
{
    private readonly Option<double?> wind = Flags.Number("--wind", "KNOTS", "Mean wind speed. With no wind, current or waves given, 25.");
    private readonly Option<double?> windFrom = Flags.Number(
        "--wind-from",
        "DEG",
        "Where the wind comes from, clockwise from north; by default the starboard beam."
    );
    private readonly Option<double?> windHeight = Flags.Number(
        "--wind-height",
        "M",
        "The height above the water at which the wind is measured; by default 10."
    );
    private readonly Option<double?> gust = Flags.Number("--gust", "FACTOR", "Gust speed over mean speed, such as 1.3; by default 1.");
    private readonly Option<double?> current = Flags.Number("--current", "KNOTS", "Speed of the current.");
    private readonly Option<double?> currentFrom = Flags.Number(
        "--current-from",
        "DEG",
        "Where the current comes from, not where it sets; by default the starboard beam."
    );
    private readonly Option<double?> hs = Flags.Number("--hs", "M", "Significant wave height.");
    private readonly Option<double?> wavesFrom = Flags.Number("--waves-from", "DEG", "Where the waves come from; by default the starboard beam.");
    private readonly Option<double?> waveLength = Flags.Number("--wave-length", "M", "Wave length, to check that the waves are short enough for the formula.");
    private readonly Option<double?> course = Flags.Number("--course", "DEG", "The ship's course; by default 0, so that directions count from the bow.");
    private readonly Option<double?> depth = Flags.Number("--water-depth", "M", "Depth of the water; by default deep.");
    private readonly Option<double?> pull = Flags.Number("--pull", "TONNES", "Bollard pull of all tugs together.");
    private readonly Option<double?> efficiency = Flags.Number("--efficiency", "SHARE", "The usable share of the bollard pull; by default 0.6.");
    private readonly Option<PullBasis?> basis = Flags.Choice<PullBasis>(
        "--basis",
        "Judge the bare loads over the efficiency (the default), or Hensen's pulls with their margin."
    );
    private readonly Option<WindMethod?> windMethod = Flags.Choice<WindMethod>("--wind-method", "The wind coefficients. All but hensen give a yaw moment.");
    private readonly Option<CurrentMethod?> currentMethod = Flags.Choice<CurrentMethod>("--current-method", "The current coefficients.");

    protected override IEnumerable<Symbol> Symbols =>
        [wind, windFrom, windHeight, gust, current, currentFrom, hs, wavesFrom, waveLength, course, depth, pull, efficiency, basis, windMethod, currentMethod];

    protected override Document Run(Ship ship, Invocation call)
    {
        var (tugs, usual) = (ship.Tugs, new TugOptions());
        tugs = tugs with
        {
            PullTonnes = call.Get(pull) ?? tugs.PullTonnes,
            Efficiency = call.Get(efficiency) ?? tugs.Efficiency,
            Basis = call.Get(basis) ?? tugs.Basis,
            WindMethod = call.Get(windMethod) ?? tugs.WindMethod,
            CurrentMethod = call.Get(currentMethod) ?? tugs.CurrentMethod,
        };
        return Document.Of(
            Tugs.Assess(
                ship with
                {
                    Tugs = tugs,
                },
                new()
                {
                    CourseDegrees = call.Get(course) ?? usual.CourseDegrees,
                    WindKnots = call.Get(wind),
                    WindFromDegrees = call.Get(windFrom),
                    WindHeightMetres = call.Get(windHeight) ?? usual.WindHeightMetres,
                    GustFactor = call.Get(gust) ?? usual.GustFactor,
                    CurrentKnots = call.Get(current),
                    CurrentFromDegrees = call.Get(currentFrom),
                    HsMetres = call.Get(hs),
                    WavesFromDegrees = call.Get(wavesFrom),
                    WavelengthMetres = call.Get(waveLength),
                    WaterDepthMetres = call.Get(depth),
                }
            )
        );
    }
}
