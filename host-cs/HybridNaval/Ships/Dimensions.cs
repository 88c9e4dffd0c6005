namespace HybridNaval;

/// <summary>Main dimensions at the design draught. Any may be left out.</summary>
public sealed partial record Dimensions
{
    /// <summary>Length between perpendiculars.</summary>
    public double? LppMetres { get; init; }

    /// <summary>Length overall.</summary>
    public double? LoaMetres { get; init; }

    /// <summary>Length on the waterline.</summary>
    public double? LwlMetres { get; init; }

    /// <summary>Moulded breadth.</summary>
    public double? BreadthMetres { get; init; }

    /// <summary>Depth to the main deck.</summary>
    public double? DepthMetres { get; init; }

    /// <summary>Design draught.</summary>
    public double? DraughtMetres { get; init; }

    /// <summary>Displaced volume.</summary>
    public double? VolumeCubicMetres { get; init; }

    /// <summary>On Lpp.</summary>
    public double? BlockCoefficient { get; init; }

    /// <summary>Greatest section area over breadth times draught.</summary>
    public double? MidshipCoefficient { get; init; }

    /// <summary>On Lpp.</summary>
    public double? WaterplaneCoefficient { get; init; }

    /// <summary>The centre of buoyancy forward of midships, in per cent of Lpp.</summary>
    public double? LcbPercent { get; init; }

    /// <summary>Length of the entrance on the waterline.</summary>
    public double? EntranceMetres { get; init; }

    /// <summary>Length of the run on the waterline.</summary>
    public double? RunMetres { get; init; }

    internal Core.Dimensions ToCore() =>
        new(
            lpp: LppMetres.ToOption(),
            loa: LoaMetres.ToOption(),
            lwl: LwlMetres.ToOption(),
            breadth: BreadthMetres.ToOption(),
            depth: DepthMetres.ToOption(),
            draught: DraughtMetres.ToOption(),
            volume: VolumeCubicMetres.ToOption(),
            blockCoefficient: BlockCoefficient.ToOption(),
            midshipCoefficient: MidshipCoefficient.ToOption(),
            waterplaneCoefficient: WaterplaneCoefficient.ToOption(),
            lcbFraction: (LcbPercent / 100).ToOption(),
            entrance: EntranceMetres.ToOption(),
            run: RunMetres.ToOption()
        );
}
