namespace HybridNaval;

/// <summary>Cargo, fuel, ballast or stores in a loading condition.</summary>
/// <param name="Name">What it is.</param>
/// <param name="WeightTonnes">Its weight.</param>
/// <param name="VcgMetres">Its height above the baseline.</param>
public sealed record ConditionLoad(string Name, double WeightTonnes, double VcgMetres)
{
    /// <summary>Its x in the hull's axes. Unless every load has one, the ship floats on an even keel.</summary>
    public double? LcgMetres { get; init; }

    /// <summary>Of a slack tank: the liquid's density times the transverse second moment of its surface.</summary>
    public double FreeSurfaceMomentTonneMetres { get; init; }

    internal Core.LoadList.Load ToCore() =>
        new(Name, Core.Units.ofTonnes(WeightTonnes), LcgMetres.ToOption(), VcgMetres, Core.Units.ofTonnes(FreeSurfaceMomentTonneMetres));
}

public sealed partial record LoadingCondition
{
    /// <summary>
    /// With a list, even an empty one, the lightship and these loads give the displacement, KG and LCG that the
    /// condition does not state itself.
    /// </summary>
    public IReadOnlyList<ConditionLoad>? Loads { get; init; }
}

public sealed partial record Ship
{
    /// <summary>What is known of the ship's weights.</summary>
    public WeightDetails Weights { get; init; } = new();

    partial void CompleteCondition(ref Core.Ship ship, NoticeList notices)
    {
        if (Condition.Loads is { } loads)
        {
            ship = notices.Take(Core.LoadList.load(HybridNaval.Weights.Lightship(this, notices), loads.Select(load => load.ToCore()).ToFSharpList(), ship));
        }
    }
}
