namespace HybridNaval;

/// <summary>What the main engines burn. What is null follows from the engine's rpm and size.</summary>
public sealed record EngineFuel
{
    /// <summary>HFO, LFO, MDO, LNG, LPG-propane, LPG-butane, ethane, methanol or ethanol.</summary>
    public string? Type { get; init; }

    /// <summary>A kind of engine in the Fourth IMO GHG Study, such as slow-speed, medium-speed or high-speed.</summary>
    public string? Engine { get; init; }

    /// <summary>The year in which the engine was built; after 2000 by default.</summary>
    public int? Built { get; init; }

    /// <summary>A maker's specific consumption, in place of the tabulated one.</summary>
    public double? SfocGramsPerKilowattHour { get; init; }

    /// <summary>The share of the rating at which that figure holds; 0.85 by default.</summary>
    public double? SfocLoad { get; init; }

    internal Core.FuelSpec ToCore(Core.FuelSpec usual) =>
        new(
            fuel: Type.ToOptionOfObject(),
            engine: Engine.ToOptionOfObject(),
            built: Built.ToOption(),
            specific: SfocGramsPerKilowattHour.ToOption(),
            specificLoad: SfocLoad ?? usual.SpecificLoad,
            tables: usual.Tables
        );
}
