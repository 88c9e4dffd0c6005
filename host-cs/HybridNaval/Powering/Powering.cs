namespace HybridNaval;

/// <summary>The speeds and the allowance of a power prediction.</summary>
public sealed record PowerOptions
{
    /// <summary>Through the water; empty for a range round the service speed.</summary>
    public IReadOnlyList<double> SpeedsKnots { get; init; } = [];

    /// <summary>Added to the calm-water resistance. It stands in for an added resistance: give one of the two.</summary>
    public double? SeaMarginPercent { get; init; }

    /// <summary>A constant force from wind, waves or a tow.</summary>
    public double? AddedResistanceNewtons { get; init; }
}

/// <summary>Resistance by Holtrop's method, a B-series propeller, the engine's limits, fuel and CO2. Thread-safe.</summary>
public static class Powering
{
    private const double SecondsPerDay = 86_400;

    /// <summary>The power that a ship needs in its first condition.</summary>
    /// <exception cref="InputException">An input is impossible, or missing and cannot be estimated.</exception>
    public static PowerResult Analyse(Ship ship, PowerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(ship);
        options ??= new();
        var notices = new NoticeList();
        var speeds = options.SpeedsKnots.Select(Core.Units.ofKnots).ToFSharpList();
        var analysis = notices.Take(Core.PowerCurve.analyse(PoweringInput.ToCore(ship), ship.ToCore(notices), Allowance(options), speeds));
        var annual = ship.Cii is { DistanceNauticalMiles: null, Fuel: [] } ? null : CarbonIntensity.Rate(ship);
        var (model, requirement) = (analysis.Model, CiiRequirement(ship, notices));
        PowerAtSpeed Point(Core.PowerCurve.Row row) => ToPoint(row, ship.Cii.Year, requirement);
        return new PowerResult
        {
            Ship = ship,
            Curve = [.. analysis.Curve.Select(Point)],
            Service = Point(analysis.Service),
            Fastest = analysis.Fastest is { } fastest ? Point(fastest.Value) : null,
            McrKilowatts = model.Rating / 1000,
            PowerLimitFraction = model.PowerLimit,
            Propeller = Completed(ship.Propeller, model),
            Fuel = model.Consumption.Fuel.Name,
            WettedAreaSquareMetres = model.Holtrop?.Value.WettedArea,
            FormFactor = model.Holtrop?.Value.FormFactor,
            AnnualCii = annual,
            Notices = notices.ToList(),
        };
    }

    internal static EngineLimit ToLimit(Core.EngineLimit limit) =>
        limit.IsPower ? EngineLimit.Power
        : limit.IsTorque ? EngineLimit.Torque
        : EngineLimit.Rpm;

    private static Core.PowerCurve.Allowance Allowance(PowerOptions options) =>
        (options.SeaMarginPercent, options.AddedResistanceNewtons) switch
        {
            (not null, not null) => throw new InputException("A sea margin stands in for the added resistance. Give one of them, not both."),
            (_, { } force) => Core.PowerCurve.Allowance.NewAdded(force),
            var (margin, _) => Core.PowerCurve.Allowance.NewSeaMargin(margin / 100 ?? 0),
        };

    // The rest of the result does not depend on the CII, so what it lacks is only a notice.
    private static Core.Cii.Requirement? CiiRequirement(Ship ship, NoticeList notices)
    {
        try
        {
            return CarbonIntensity.Requirement(ship, notices);
        }
        catch (InputException e)
        {
            notices.Add("no-result", $"There is no CII rating. {e.Message}");
            return null;
        }
    }

    private static Propeller Completed(Propeller given, Core.PowerModel model) =>
        model.Drive.Propulsor switch
        {
            Core.Propulsor.Screws { Item: var screws } => given with
            {
                Count = screws.Count,
                DiameterMetres = screws.Propeller.Diameter,
                Blades = screws.Propeller.Blades,
                AreaRatio = screws.Propeller.AreaRatio,
                PitchRatio = screws.Propeller.PitchRatio,
                Rpm = model.RatedSpeed.ToNullable() * 60,
                WakeFraction = screws.Wake.Invoke(model.DesignSpeed),
                ThrustDeduction = screws.ThrustDeduction,
                RotativeEfficiency = screws.RotativeEfficiency,
                ShaftEfficiency = model.Drive.ShaftEfficiency,
            },
            var constant => new Propeller { Efficiency = ((Core.Propulsor.Efficiency)constant).Item, ShaftEfficiency = model.Drive.ShaftEfficiency },
        };

    private static PowerAtSpeed ToPoint(Core.PowerCurve.Row row, int year, Core.Cii.Requirement? requirement) =>
        new()
        {
            SpeedKnots = Interop.Knots(row.Point.Speed),
            ResistanceNewtons = row.Point.CalmResistance,
            AddedResistanceNewtons = row.Point.AddedResistance,
            Parts = row.Parts?.Value is { } r ? new ResistanceParts(r.Viscous, r.Appendages, r.Wave, r.Bulb, r.Transom, r.Correlation) : null,
            EffectivePowerKilowatts = row.Point.EffectivePower / 1000,
            BrakePowerKilowatts = row.Point.BrakePower / 1000,
            Load = row.Point.Load,
            Propeller = row.Point.Screw is { IsSome: true, Value: var s }
                ? new PropellerPoint(s.Rate * 60, s.Thrust, s.Wake, s.Advance, s.Kt, s.Kq, s.OpenWaterEfficiency)
                : null,
            Limit = ToLimit(row.Point.Limit),
            WithinLimits = row.Point.Feasible,
            SfocGramsPerKilowattHour = row.Specific.ToNullable(),
            FuelTonnesPerDay = Core.Units.toTonnes(row.Point.FuelRate * SecondsPerDay),
            Co2TonnesPerDay = Core.Units.toTonnes(row.Carbon * SecondsPerDay),
            Cii = requirement is not null && row.Rating(requirement) is { } rating ? CiiRating.From(year, requirement, rating.Value) : null,
        };
}
