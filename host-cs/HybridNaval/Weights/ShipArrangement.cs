namespace HybridNaval;

/// <summary>Like generator sets.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="PowerKilowatts">The rating of one.</param>
/// <param name="Rpm">Its revolutions per minute.</param>
/// <param name="DryTonnes">Its catalogue weight.</param>
public sealed record GeneratorSets(int Count, double PowerKilowatts, double Rpm, double DryTonnes)
{
    internal Core.MachineryWeight.Generators ToCore() => new(Count, PowerKilowatts * 1000, Rpm / 60, Core.Units.ofTonnes(DryTonnes));
}

/// <summary>What the itemised weight method counts. What is left out, the ship does not have.</summary>
public sealed record ShipArrangement
{
    /// <summary>Chain, windlasses and mooring gear, without the anchors.</summary>
    public required double MooringGearTonnes { get; init; }

    /// <summary>Persons on board.</summary>
    public required int Crew { get; init; }

    /// <summary>Floor area of the accommodation.</summary>
    public required double AccommodationSquareMetres { get; init; }

    /// <summary>Its decks.</summary>
    public required int AccommodationDecks { get; init; }

    /// <summary>Length of the engine room.</summary>
    public required double EngineRoomLengthMetres { get; init; }

    /// <summary>The main generator sets.</summary>
    public required GeneratorSets Generators { get; init; }

    /// <summary>The emergency set.</summary>
    public GeneratorSets? EmergencyGenerator { get; init; }

    /// <summary>Bowers and spares.</summary>
    public int Anchors { get; init; } = 3;

    /// <summary>By default measured or estimated.</summary>
    public double? WettedAreaSquareMetres { get; init; }

    /// <summary>1 for zinc.</summary>
    public double AnodeFactor { get; init; } = 1;

    /// <summary>The life of the anodes.</summary>
    public double AnodeYears { get; init; } = 2;

    /// <summary>Shared bathrooms.</summary>
    public int Bathrooms { get; init; }

    /// <summary>Officers' suites.</summary>
    public int Suites { get; init; }

    /// <summary>Cabins for one.</summary>
    public int SingleCabins { get; init; }

    /// <summary>Cabins for two.</summary>
    public int DoubleCabins { get; init; }

    /// <summary>Messes, offices and the like.</summary>
    public int OtherRooms { get; init; }

    /// <summary>Cargo holds.</summary>
    public int Holds { get; init; }

    /// <summary>Tanks with a manhole.</summary>
    public int Tanks { get; init; }

    /// <summary>Winch houses on deck.</summary>
    public int WinchHouses { get; init; }

    /// <summary>Length of the accommodation ladder.</summary>
    public double AccommodationLadderMetres { get; init; }

    /// <summary>All hatch covers together.</summary>
    public double HatchCoversSquareMetres { get; init; }

    /// <summary>Shafting outside the engine room.</summary>
    public double ShaftingMetres { get; init; }

    /// <summary>Rating of the shaft generator.</summary>
    public double ShaftGeneratorKilowatts { get; init; }

    /// <summary>Its kW over its kVA.</summary>
    public double PowerFactor { get; init; } = 0.8;

    internal Core.WeightInputs.Arrangement ToCore() =>
        new(
            mooringGear: Core.Units.ofTonnes(MooringGearTonnes),
            anchors: Anchors,
            wettedSurface: WettedAreaSquareMetres.ToOption(),
            anodeFactor: AnodeFactor,
            anodeYears: AnodeYears,
            crew: Crew,
            accommodationFloor: AccommodationSquareMetres,
            accommodationDecks: AccommodationDecks,
            rooms: new(Bathrooms, Suites, SingleCabins, DoubleCabins, OtherRooms),
            holds: Holds,
            tanks: Tanks,
            winchHouses: WinchHouses,
            accommodationLadder: AccommodationLadderMetres,
            hatchCovers: HatchCoversSquareMetres,
            engineRoomLength: EngineRoomLengthMetres,
            shafting: ShaftingMetres,
            shaftGenerator: ShaftGeneratorKilowatts * 1000,
            powerFactor: PowerFactor,
            generators: Generators.ToCore(),
            emergencyGenerator: (EmergencyGenerator?.ToCore()).ToOptionOfObject()
        );
}
