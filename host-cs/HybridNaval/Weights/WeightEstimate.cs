namespace HybridNaval;

/// <summary>One line of a weight schedule.</summary>
/// <param name="Group">The group that it counts in.</param>
/// <param name="Name">What it is.</param>
/// <param name="WeightTonnes">Its weight, without margin.</param>
/// <param name="LcgMetres">Its x in the hull's axes.</param>
/// <param name="VcgMetres">Its height above the baseline.</param>
/// <param name="Formula">How it was estimated; null when its weight was given.</param>
public sealed record WeightItem(WeightGroup Group, string Name, double WeightTonnes, double LcgMetres, double VcgMetres, string? Formula);

/// <summary>A second opinion, which does not enter the total.</summary>
/// <param name="Quantity">A group, or the lightship.</param>
/// <param name="Method">Whose formula it is.</param>
/// <param name="WeightTonnes">The weight, if it is one.</param>
/// <param name="VcgMetres">The height of the centre, if it is one.</param>
public sealed record WeightCrossCheck(string Quantity, string Method, double? WeightTonnes, double? VcgMetres);

/// <summary>The anchors and chain for an equipment number.</summary>
/// <param name="AnchorTonnes">Each bower anchor.</param>
/// <param name="ChainLengthMetres">For the two bowers together.</param>
/// <param name="ChainDiameterMillimetres">Of stud-link chain.</param>
/// <param name="ChainGrade">The steel grade for that diameter.</param>
/// <param name="ChainTonnes">The whole chain.</param>
public sealed record AnchorEquipment(double AnchorTonnes, double ChainLengthMetres, double ChainDiameterMillimetres, int ChainGrade, double ChainTonnes);

/// <summary>What the design voyage carries beside cargo.</summary>
/// <param name="MainFuelTonnes">For the main engines.</param>
/// <param name="AuxiliaryFuelTonnes">For the generators at sea.</param>
/// <param name="PortFuelTonnes">For the generators in port.</param>
/// <param name="LubricatingOilTonnes">3 % of the fuel.</param>
/// <param name="WaterTonnes">Fresh water.</param>
/// <param name="ProvisionsTonnes">Food.</param>
/// <param name="TotalTonnes">The sum of the six above.</param>
/// <param name="CrewTonnes">With their effects.</param>
/// <param name="StoresTonnes">Stores and spares.</param>
public sealed record Consumables(
    double MainFuelTonnes,
    double AuxiliaryFuelTonnes,
    double PortFuelTonnes,
    double LubricatingOilTonnes,
    double WaterTonnes,
    double ProvisionsTonnes,
    double TotalTonnes,
    double CrewTonnes,
    double StoresTonnes
);

/// <summary>A ship's lightship weight and centre, and what it can carry at its design draught.</summary>
public sealed record WeightEstimate
{
    /// <summary>The ship that was analysed.</summary>
    public required Ship Ship { get; init; }

    /// <summary>The method used.</summary>
    public required WeightMethod Method { get; init; }

    /// <summary>With the margin.</summary>
    public required double LightshipTonnes { get; init; }

    /// <summary>x of the lightship's centre in the hull's axes, with its margin.</summary>
    public required double LcgMetres { get; init; }

    /// <summary>Height of the lightship's centre above the baseline, with its margin.</summary>
    public required double VcgMetres { get; init; }

    /// <summary>The schedule. It is empty when the lightship is known and cannot be estimated.</summary>
    public required IReadOnlyList<WeightItem> Items { get; init; }

    /// <summary>Without margin; null with no schedule.</summary>
    public double? SteelTonnes { get; init; }

    /// <summary>Without margin; null with no schedule.</summary>
    public double? OutfitTonnes { get; init; }

    /// <summary>Without margin; null with no schedule.</summary>
    public double? MachineryTonnes { get; init; }

    /// <summary>The error to expect either way: 12 % of what is estimated.</summary>
    public required double TypicalErrorTonnes { get; init; }

    /// <summary>The largest error to expect: 25 % of what is estimated.</summary>
    public required double WorstErrorTonnes { get; init; }

    /// <summary>Watson's steel weight with the type's lowest K.</summary>
    public double? SteelLowTonnes { get; init; }

    /// <summary>Watson's steel weight with the type's highest K.</summary>
    public double? SteelHighTonnes { get; init; }

    /// <summary>Watson's E.</summary>
    public required double NumeralSquareMetres { get; init; }

    /// <summary>By IACS UR A1, without the funnel term.</summary>
    public required double EquipmentNumber { get; init; }

    /// <summary>Null for a number outside 50 to 16,000.</summary>
    public AnchorEquipment? Anchoring { get; init; }

    /// <summary>At the design draught.</summary>
    public required double DisplacementTonnes { get; init; }

    /// <summary>Displacement less lightship.</summary>
    public required double DeadweightTonnes { get; init; }

    /// <summary>The draught that carries the ship's stated deadweight.</summary>
    public double? DraughtRequiredMetres { get; init; }

    /// <summary>Null with no design voyage.</summary>
    public Consumables? Consumables { get; init; }

    /// <summary>The deadweight that the design voyage leaves for cargo.</summary>
    public double? PayloadTonnes { get; init; }

    /// <summary>Other formulas for the groups and their heights.</summary>
    public required IReadOnlyList<WeightCrossCheck> CrossChecks { get; init; }

    /// <summary>What was estimated or is out of range.</summary>
    public required IReadOnlyList<Notice> Notices { get; init; }
}
