namespace HybridNaval;

/// <summary>A ship's powering tables in the core's terms.</summary>
internal static class PoweringInput
{
    public static Core.PoweringSpec ToCore(Ship ship)
    {
        var usual = Core.PoweringSpec.Unknown;
        return new Core.PoweringSpec(
            resistance: ship.Resistance.ToCore(usual.Resistance),
            propeller: ship.Propeller.ToCore(usual.Propeller),
            fuel: ship.Fuel.ToCore(usual.Fuel),
            measured: ship.MeasuredPower?.ToCore().ToOptionOfObject(),
            powerLimit: ship.Engine.PowerLimitFraction ?? usual.PowerLimit,
            topsides: ship.Windage.ToCore(),
            bowLength: ship.Resistance.BowLengthMetres.ToOption()
        );
    }
}
