namespace HybridNaval;

/// <summary>Fuel of one kind burnt in a year.</summary>
/// <param name="Type">A name as in <see cref="EngineFuel.Type"/>.</param>
/// <param name="WeightTonnes">By all consumers on board.</param>
public sealed record FuelBurnt(string Type, double WeightTonnes);

/// <summary>What the IMO carbon intensity indicator needs, and a year's return where there is one.</summary>
public sealed record CiiReturn
{
    /// <summary>The regulation's type, such as gas-carrier or vehicle-carrier; by default that of the ship's type.</summary>
    public string? ShipType { get; init; }

    /// <summary>For the types that are rated by gross tonnage.</summary>
    public double? GrossTonnage { get; init; }

    /// <summary>The calendar year; 2026 by default.</summary>
    public int Year { get; init; } = 2026;

    /// <summary>The required reduction, for a year after 2030.</summary>
    public double? ReductionPercent { get; init; }

    /// <summary>The distance sailed in the year.</summary>
    public double? DistanceNauticalMiles { get; init; }

    /// <summary>The fuel burnt in the year.</summary>
    public IReadOnlyList<FuelBurnt> Fuel { get; init; } = [];
}
