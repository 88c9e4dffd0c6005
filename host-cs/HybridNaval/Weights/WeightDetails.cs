using CorePlant = HybridNaval.Core.WeightCoefficients.Plant;

namespace HybridNaval;

/// <summary>How the lightship is estimated.</summary>
public enum WeightMethod
{
    /// <summary>Three groups by ship type, from the main particulars.</summary>
    General,

    /// <summary>Item by item, for a cargo ship whose arrangement is known.</summary>
    Itemised,
}

/// <summary>The kind of main machinery.</summary>
public enum MachineryPlant
{
    /// <summary>Slow- or medium-speed diesels, weighed by their rating and rpm.</summary>
    Diesel,

    /// <summary>37 kg/kW.</summary>
    SlowSpeedDiesel,

    /// <summary>13 kg/kW.</summary>
    MediumSpeedDiesel,

    /// <summary>3.5 kg/kW.</summary>
    HighSpeedDiesel,

    /// <summary>1 kg/kW.</summary>
    GasTurbine,

    /// <summary>A whole diesel-electric plant, for the general method.</summary>
    DieselElectric,
}

/// <summary>What is known of a ship's weights. Positions are in the hull's axes.</summary>
public sealed record WeightDetails
{
    /// <summary>By default itemised where there is an arrangement, and otherwise general.</summary>
    public WeightMethod? Method { get; init; }

    /// <summary>What the itemised method counts.</summary>
    public ShipArrangement? Arrangement { get; init; }

    /// <summary>The voyage for which consumables and payload are worked out.</summary>
    public DesignVoyage? Voyage { get; init; }

    /// <summary>Items to override or add.</summary>
    public IReadOnlyList<WeightChange> Items { get; init; } = [];

    /// <summary>Length times height of full-width erections.</summary>
    public double? ErectionsSquareMetres { get; init; }

    /// <summary>Length times height of deckhouses.</summary>
    public double? HousesSquareMetres { get; init; }

    /// <summary>The kind of main machinery.</summary>
    public MachineryPlant Plant { get; init; }

    /// <summary>x of the middle of the engine room.</summary>
    public double? EngineRoomXMetres { get; init; }

    /// <summary>x of the middle of the deckhouse; by default over the engine room.</summary>
    public double? DeckhouseXMetres { get; init; }

    /// <summary>Height of the engine room's double bottom. Give it with the top.</summary>
    public double? DoubleBottomMetres { get; init; }

    /// <summary>Height of the top of the engine room.</summary>
    public double? EngineRoomTopMetres { get; init; }

    /// <summary>Watson's K, in place of the type's.</summary>
    public double? SteelCoefficient { get; init; }

    /// <summary>Outfit over length times breadth, in place of the type's.</summary>
    public double? OutfitTonnesPerSquareMetre { get; init; }

    /// <summary>Watson's Cm, in place of the type's.</summary>
    public double? MachineryCoefficient { get; init; }

    /// <summary>The known weight of the whole group.</summary>
    public double? SteelTonnes { get; init; }

    /// <summary>The known weight of the whole group.</summary>
    public double? OutfitTonnes { get; init; }

    /// <summary>The known weight of the whole group.</summary>
    public double? MachineryTonnes { get; init; }

    /// <summary>On the weight: 2 in the general method and 5 in the itemised one.</summary>
    public double? MarginPercent { get; init; }

    /// <summary>Added to the LCG: 0 in the general method and 1 in the itemised one.</summary>
    public double? MarginLcgMetres { get; init; }

    /// <summary>Added to the VCG: a tenth of the root of the depth in the general method, and 0.5 in the itemised one.</summary>
    public double? MarginVcgMetres { get; init; }

    /// <summary>Whether the design is detailed, which lowers the general method's margin on the VCG.</summary>
    public bool Detailed { get; init; }

    /// <summary>Displacement over moulded volume, shell included; by default the water's density.</summary>
    public double? DisplacementFactorTonnesPerCubicMetre { get; init; }

    /// <summary>A known lightship weight, as from an inclining test.</summary>
    public double? LightshipTonnes { get; init; }

    /// <summary>Its known x.</summary>
    public double? LcgMetres { get; init; }

    /// <summary>Its known height above the baseline.</summary>
    public double? VcgMetres { get; init; }

    internal Core.WeightInputs.Inputs ToCore(Windage windage) =>
        new(
            arrangement: (
                Method switch
                {
                    WeightMethod.General => null,
                    WeightMethod.Itemised when Arrangement is null => throw new InputException(
                        $"The itemised method needs a [weights.arrangement] table, with at least {string.Join(", ", WeightKeys.ArrangementNeeds)}. `hybridnaval new ship.toml --from bulk-carrier` writes one."
                    ),
                    _ => Arrangement?.ToCore(),
                }
            ).ToOptionOfObject(),
            erections: ErectionsSquareMetres.ToOption(),
            houses: HousesSquareMetres.ToOption(),
            topsides: windage.ToCore(),
            plant: Plant switch
            {
                MachineryPlant.SlowSpeedDiesel => CorePlant.SlowSpeedDiesel,
                MachineryPlant.MediumSpeedDiesel => CorePlant.MediumSpeedDiesel,
                MachineryPlant.HighSpeedDiesel => CorePlant.HighSpeedDiesel,
                MachineryPlant.GasTurbine => CorePlant.GasTurbine,
                MachineryPlant.DieselElectric => CorePlant.DieselElectric,
                _ => CorePlant.Diesel,
            },
            engineRoomX: EngineRoomXMetres.ToOption(),
            deckhouseX: DeckhouseXMetres.ToOption(),
            engineRoomHeights: (
                (DoubleBottomMetres, EngineRoomTopMetres) switch
                {
                    (null, null) => null,
                    ({ } bottom, { } top) => Tuple.Create(bottom, top),
                    _ => throw new InputException("weights.double_bottom_m and weights.engine_room_top_m go together. Give both, or neither."),
                }
            ).ToOptionOfObject(),
            steelCoefficient: SteelCoefficient.ToOption(),
            outfitCoefficient: OutfitTonnesPerSquareMetre.ToOption(Core.Units.ofTonnes),
            machineryCoefficient: MachineryCoefficient.ToOption(),
            groups: Enum.GetValues<WeightGroup>()
                .Zip([SteelTonnes, OutfitTonnes, MachineryTonnes])
                .Where(known => known.Second is not null)
                .Select(known => Tuple.Create(known.First.ToCore(), Core.Units.ofTonnes(known.Second!.Value)))
                .ToFSharpList(),
            changes: Items.Select(item => item.ToCore()).ToFSharpList(),
            marginShare: (MarginPercent / 100).ToOption(),
            marginForward: MarginLcgMetres.ToOption(),
            marginUp: MarginVcgMetres.ToOption(),
            detailed: Detailed,
            displacementFactor: DisplacementFactorTonnesPerCubicMetre.ToOption(Core.Units.ofTonnes),
            lightship: LightshipTonnes.ToOption(Core.Units.ofTonnes),
            lcg: LcgMetres.ToOption(),
            vcg: VcgMetres.ToOption()
        );
}
