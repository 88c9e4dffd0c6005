namespace HybridNaval;

/// <summary>The three parts of the lightship.</summary>
public enum WeightGroup
{
    /// <summary>Hull, superstructure, funnel and structural tanks.</summary>
    Steel,

    /// <summary>What is neither steel nor machinery, hatch covers included.</summary>
    Outfit,

    /// <summary>Propulsion, generating plant and engine-room systems.</summary>
    Machinery,
}

/// <summary>Replaces values of the schedule's item with this name. Under a new name it adds an item, and needs all four.</summary>
/// <param name="Name">The item's name, in any letter case.</param>
public sealed record WeightChange(string Name)
{
    /// <summary>The group that it counts in.</summary>
    public WeightGroup? Group { get; init; }

    /// <summary>Its weight; 0 leaves it out.</summary>
    public double? WeightTonnes { get; init; }

    /// <summary>Its x in the hull's axes.</summary>
    public double? LcgMetres { get; init; }

    /// <summary>Its height above the baseline.</summary>
    public double? VcgMetres { get; init; }

    internal Core.WeightSchedule.Change ToCore() =>
        new(Name, Group.ToOption(WeightGroups.ToCore), WeightTonnes.ToOption(Core.Units.ofTonnes), LcgMetres.ToOption(), VcgMetres.ToOption());
}

internal static class WeightGroups
{
    public static Core.WeightSchedule.Group ToCore(this WeightGroup group) =>
        group switch
        {
            WeightGroup.Steel => Core.WeightSchedule.Group.Steel,
            WeightGroup.Outfit => Core.WeightSchedule.Group.Outfit,
            _ => Core.WeightSchedule.Group.Machinery,
        };

    public static WeightGroup From(Core.WeightSchedule.Group group) => Enum.GetValues<WeightGroup>().First(g => g.ToCore().Equals(group));
}
