namespace HybridNaval;

/// <summary>Speed loss in wind and waves. Thread-safe.</summary>
public static class SpeedLoss
{
    /// <summary>The names of the methods: four empirical formulas, then those of added resistance.</summary>
    public static IReadOnlyList<string> Methods { get; } = [.. Core.SpeedLossMethodModule.names.Select(pair => pair.Item2)];

    /// <summary>The speed of a ship in its first condition. A method that cannot run says why, and the others still do.</summary>
    /// <exception cref="InputException">The ship or the weather is impossible, or there is no speed to start from.</exception>
    public static SpeedLossResult Analyse(Ship ship, SpeedLossOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(ship);
        options ??= new();
        var notices = new NoticeList();
        var methods = (options.Methods.Count > 0 ? options.Methods : Methods).Select(name => MethodNamed("method", name)).Distinct().ToFSharpList();
        var analysis = notices.Take(
            Core.SpeedInWaves.analyse(Tables(options), PoweringInput.ToCore(ship), methods, Setting(options), Weather(options), ship.ToCore(notices))
        );
        var conditions = analysis.Conditions;
        return new SpeedLossResult
        {
            Ship = ship,
            Methods = [.. analysis.Rows.Select(ToMethodSpeed)],
            CalmSpeedKnots = Interop.Knots(analysis.CalmSpeed),
            HsMetres = conditions.Sea.Height,
            PeakPeriodSeconds = conditions.Sea.PeakPeriod,
            WavesFromBowDegrees = conditions.WavesFrom.degrees,
            WindKnots = conditions.Wind.ToNullable(Interop.Knots),
            Beaufort = conditions.Beaufort,
            CalmResistanceNewtons = analysis.CalmResistance.ToNullable(),
            WindResistanceNewtons = analysis.WindResistance.ToNullable(),
            WeatherFactor = analysis.WeatherFactor.ToNullable(),
            Notices = notices.ToList(),
        };
    }

    /// <summary>The weather factor fw of MEPC.1/Circ.796: the share of its speed that a ship keeps in a head sea of force 6.</summary>
    /// <exception cref="InputException">The type or deadweight is missing, or the type has no coefficients.</exception>
    public static double WeatherFactor(Ship ship)
    {
        ArgumentNullException.ThrowIfNull(ship);
        return new NoticeList().Take(Core.SpeedInWaves.weatherFactor(Core.WeatherFactor.published, ship.Described()));
    }

    internal static Core.SpeedLossMethod MethodNamed(string field, string name) =>
        Names.Pick(field, name, [.. Core.SpeedLossMethodModule.names], pair => pair.Item2).Item1;

    private static Core.SpeedInWaves.Setting Setting(SpeedLossOptions options) =>
        (options.SpeedKnots, options.BrakePowerKilowatts) switch
        {
            (not null, not null) => throw new InputException("The speed in calm water and the brake power each fix the other. Give one of them, not both."),
            ({ } knots, _) => Core.SpeedInWaves.Setting.NewCalmSpeed(Core.Units.ofKnots(knots)),
            (_, { } kilowatts) => Core.SpeedInWaves.Setting.NewBrakePower(kilowatts * 1000),
            _ => Core.SpeedInWaves.Setting.ServiceSpeed,
        };

    private static Core.SeaConditions.Given Weather(SpeedLossOptions options)
    {
        new NoticeList().Take(Core.Check.finite("course", options.CourseDegrees));
        Core.FromBow FromBow(double degrees) => Core.Direction.fromBow(options.CourseDegrees, degrees);
        return new(
            height: options.HsMetres.ToOption(),
            period: options.PeriodSeconds.ToOption(),
            periodKind: options.PeriodKind.ToCore(),
            shape: options.Spectrum.ToCore(),
            wavesFrom: FromBow(options.WavesFromDegrees),
            wind: options.WindKnots.ToOption(Core.Units.ofKnots),
            windHeight: options.WindHeightMetres,
            windFrom: options.WindFromDegrees.ToOption(FromBow),
            beaufort: options.Beaufort.ToOption()
        );
    }

    private static Core.SpeedLossTables Tables(SpeedLossOptions options)
    {
        var usual = Core.SpeedLossTables.Published;
        var kwon = options.KwonVariant switch
        {
            KwonVariant.Plus => Core.Kwon.plus,
            KwonVariant.WithoutCu => Core.Kwon.withoutCu,
            _ => usual.Kwon,
        };
        var form = options.KwonForm.ToOption(form =>
            form switch
            {
                KwonForm.Ballast => Core.Kwon.Form.Ballast,
                KwonForm.Container => Core.Kwon.Form.Container,
                _ => Core.Kwon.Form.Loaded,
            }
        );
        return new(usual.Beaufort, usual.Bowditch, usual.Aertssen, usual.Khokhlov, kwon, form, usual.Wind, usual.WeatherFactor);
    }

    private static MethodSpeed ToMethodSpeed(Core.SpeedInWaves.Row row) =>
        new()
        {
            Method = Core.SpeedLossMethodModule.name(row.Method),
            SpeedKnots = row.Loss is { } loss ? Interop.Knots(loss.Value.Speed) : null,
            LossPercent = row.Loss?.Value.RawLoss * 100,
            AddedResistanceNewtons = row.AddedResistance.ToNullable(),
            SpeedWithPropellerKnots = row.Driven is { } driven ? Interop.Knots(driven.Value.Speed) : null,
            Limit = row.Driven?.Value is { AtLimit: true } point ? Powering.ToLimit(point.Limit) : null,
            InRange = row.InRange,
            Remarks = [.. row.Remarks],
            Polar = [.. Core.SpeedInWaves.directions.Zip(row.Polar, (angle, speed) => new PolarSpeed(angle, speed.ToNullable(Interop.Knots)))],
        };
}
