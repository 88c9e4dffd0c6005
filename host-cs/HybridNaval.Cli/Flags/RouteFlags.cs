using System.CommandLine;

namespace HybridNaval.Cli;

/// <summary>The flags that say when, in what weather and within what limits a voyage is sailed.</summary>
internal sealed class RouteFlags
{
    private readonly Option<DateTimeOffset?> depart = Flags.Time(
        "--depart",
        "The departure, as 2026-01-10T06:00Z; by default the route's first time, or the forecast's."
    );
    private readonly Option<DateTimeOffset?> arrive = Flags.Time("--arrive", "Least fuel, arriving no later than this. Without an arrival, least time.");
    private readonly Option<DateTimeOffset?> arriveAt = Flags.Time("--arrive-at", "Least fuel, arriving at exactly this time.");
    private readonly Option<double?> speed = Flags.Number(
        "--speed",
        "KNOTS",
        "The engine setting, as its speed in calm water. With an arrival, the highest setting."
    );
    private readonly Option<double?> minSpeed = Flags.Number("--min-speed", "KNOTS", "The least speed through the water; by default 5.");
    private readonly Option<string[]> weather = Flags.Repeated("--weather", "FILE", "A NetCDF or GRIB forecast. May be repeated; none is calm.");
    private readonly Option<BeyondForecast?> beyond = Flags.Choice<BeyondForecast>(
        "--beyond-forecast",
        "What to do where or when the forecast ends; by default stop."
    );
    private readonly Option<GeoPosition?> storm = Flags.Position("--storm", "The centre at departure of a synthetic storm, in place of a forecast.");
    private readonly Option<double?> stormHeight = Flags.Number("--storm-hs", "M", "Its significant wave height; by default 10.");
    private readonly Option<double?> stormRadius = Flags.Number("--storm-radius", "NM", "Its radius; by default 250.");
    private readonly Option<double?> stormCourse = Flags.Number("--storm-course", "DEG", "Where it goes; by default 90.");
    private readonly Option<double?> stormSpeed = Flags.Number("--storm-speed", "KNOTS", "How fast it goes; by default 0.");
    private readonly Option<string?> model = Flags.Text(
        "--model",
        "NAME",
        $"How the weather slows the ship: {string.Join(", ", SpeedLoss.Methods)} (the default)."
    );
    private readonly Option<bool> noLimits = Flags.Switch("--no-limits", "Ignore the limits on motions and the dangerous zones. The engine's still hold.");
    private readonly Option<double?> highest = Flags.Number("--max-hs", "M", "The highest significant wave height that may be met.");
    private readonly Option<double?> seasickness = Flags.Number(
        "--max-seasickness",
        "PERCENT",
        "The most that may be seasick in two hours; by default 10 with passengers, or else no limit."
    );
    private readonly Option<double?> band = Flags.Number("--resonance-band", "SHARE", "How near to the roll period is dangerous; by default 0.1.");
    private readonly Option<double?> dangerous = Flags.Number("--dangerous-hs", "M", "The least wave height for a dangerous zone; by default 2.");
    private readonly Option<string?> polar = Flags.Text(
        "--roll-polar",
        "FILE",
        "The JSON of a roll-map polar in irregular seas, to use in place of the rule on the roll period."
    );
    private readonly Option<double?> risk = Flags.Number("--max-roll-risk", "PERCENT", "The highest probability in that polar that may be met; by default 5.");
    private readonly Option<double?> clearance = Flags.Number("--clearance", "NM", "The least distance from land; by default 0.1.");
    private readonly Option<string[]> canals = Flags.Repeated("--close-canal", "suez|panama|kiel", "A canal not to use. May be repeated.");
    private readonly Option<double?> north = Flags.Number("--max-latitude", "DEG", "The northern limit for ice; by default 71.5.");
    private readonly Option<double?> south = Flags.Number("--min-latitude", "DEG", "The southern limit for ice; by default -60.");
    private readonly Option<string[]> areas = Flags.Repeated("--closed", "FILE", "GeoJSON areas to keep out of. May be repeated.");
    private readonly Option<string?> depths = Flags.Text(
        "--depths",
        "FILE",
        "A NetCDF depth grid, which closes water shallower than the draught and the margin."
    );
    private readonly Option<double?> margin = Flags.Number("--depth-margin", "M", "The water wanted under the keel; by default 2.");
    private readonly Option<double?> step = Flags.Number("--step-minutes", "MINUTES", "The longest step of the integration; by default 1/250 of the voyage.");

    // speed-loss knows the same methods by this name.
    public RouteFlags() => model.Aliases.Add("--method");

    public IEnumerable<Symbol> Symbols =>
        [
            depart,
            arrive,
            arriveAt,
            speed,
            minSpeed,
            weather,
            beyond,
            storm,
            stormHeight,
            stormRadius,
            stormCourse,
            stormSpeed,
            model,
            noLimits,
            highest,
            seasickness,
            band,
            dangerous,
            polar,
            risk,
            clearance,
            canals,
            north,
            south,
            areas,
            depths,
            margin,
            step,
        ];

    /// <summary>The options for a voyage through these points.</summary>
    public VoyageOptions Options(Invocation call, IReadOnlyList<GeoPosition> points)
    {
        Refuse(call.Get(arrive) is not null && call.Get(arriveAt) is not null, "--arrive and --arrive-at are both given. Keep one.");
        var usual = new VoyageOptions();
        return new()
        {
            Departure = call.Get(depart),
            Arrival = call.Get(arrive) ?? call.Get(arriveAt),
            ArriveExactly = call.Get(arriveAt) is not null,
            SpeedKnots = call.Get(speed),
            LeastSpeedKnots = call.Get(minSpeed),
            WeatherFiles = Paths.Expand(call.Get(weather)),
            Storm = Storm(call),
            BeyondForecast = call.Get(beyond) ?? usual.BeyondForecast,
            Model = call.Get(model) ?? usual.Model,
            Limits = Limits(call),
            Waters = Waters(call, points),
            StepMinutes = call.Get(step),
        };
    }

    private static void Refuse(bool isWrong, string message)
    {
        if (isWrong)
        {
            throw new InputException(message);
        }
    }

    private Storm? Storm(Invocation call)
    {
        if (call.Get(storm) is not { } centre)
        {
            Refuse(
                (call.Get(stormHeight) ?? call.Get(stormRadius) ?? call.Get(stormCourse) ?? call.Get(stormSpeed)) is not null,
                "The storm has no centre. Give --storm LAT,LON."
            );
            return null;
        }

        var usual = new Storm(centre);
        return usual with
        {
            HsMetres = call.Get(stormHeight) ?? usual.HsMetres,
            RadiusNauticalMiles = call.Get(stormRadius) ?? usual.RadiusNauticalMiles,
            CourseDegrees = call.Get(stormCourse) ?? usual.CourseDegrees,
            SpeedKnots = call.Get(stormSpeed) ?? usual.SpeedKnots,
        };
    }

    private VoyageLimits? Limits(Invocation call)
    {
        Refuse(
            call.Get(noLimits) && (call.Get(highest) ?? call.Get(seasickness) ?? call.Get(band) ?? call.Get(dangerous) ?? (object?)call.Get(polar)) is not null,
            "--no-limits is given together with a limit. Keep one."
        );
        Refuse(call.Get(risk) is not null && call.Get(polar) is null, "--max-roll-risk needs --roll-polar.");
        var usual = new VoyageLimits();
        return call.Get(noLimits)
            ? null
            : new()
            {
                HsMetres = call.Get(highest),
                SeasicknessPercent = call.Get(seasickness),
                ResonanceBand = call.Get(band) ?? usual.ResonanceBand,
                DangerousHsMetres = call.Get(dangerous) ?? usual.DangerousHsMetres,
                RollPolar = call.Get(polar) is { } path ? RollPolar.Load(path) : null,
                RollRiskPercent = call.Get(risk) ?? usual.RollRiskPercent,
            };
    }

    private Waters Waters(Invocation call, IReadOnlyList<GeoPosition> points)
    {
        Refuse(call.Get(depths) is null && call.Get(margin) is not null, "--depth-margin needs a depth grid. Give --depths FILE.");
        var usual = new Waters();
        var span = Core.Geodesy.distance(points[0].ToCore(), points[^1].ToCore()) / Core.Geodesy.radius;
        return new()
        {
            ClearanceNauticalMiles = call.Get(clearance) ?? usual.ClearanceNauticalMiles,
            NorthDegrees = call.Get(north) ?? usual.NorthDegrees,
            SouthDegrees = call.Get(south) ?? usual.SouthDegrees,
            ClosedCanals = [.. Flags.Listed(call.Get(canals)).Select(name => Names.Parse<Canal>("--close-canal", name))],
            ClosedAreas = [.. Paths.Expand(call.Get(areas)).SelectMany(ClosedArea.Load)],
            Depths = call.Get(depths) is { } file ? DepthGrid.Load(file, GeoArea.Around(points, 1 + (double.RadiansToDegrees(span) / 2)), call) : null,
            DepthMarginMetres = call.Get(margin) ?? usual.DepthMarginMetres,
        };
    }
}
