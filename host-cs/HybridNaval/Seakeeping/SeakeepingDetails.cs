namespace HybridNaval;

/// <summary>NORDFORSK's (1987) sets of general limits.</summary>
public enum LimitSet
{
    /// <summary>For merchant ships; the bow's limits fall with length.</summary>
    Merchant,

    /// <summary>For naval vessels.</summary>
    Naval,

    /// <summary>For fast small craft.</summary>
    FastSmallCraft,
}

/// <summary>Where on board seakeeping is judged, and against what. A limit that is given replaces that of the set.</summary>
public sealed record SeakeepingDetails
{
    /// <summary>The limits to start from: by default naval for a frigate, and otherwise merchant.</summary>
    public LimitSet? Limits { get; init; }

    /// <summary>Largest RMS vertical acceleration at the forward perpendicular, as a share of g.</summary>
    public double? BowAccelerationG { get; init; }

    /// <summary>Largest RMS vertical acceleration at the bridge, as a share of g.</summary>
    public double? BridgeVerticalG { get; init; }

    /// <summary>Largest RMS lateral acceleration at the bridge, as a share of g.</summary>
    public double? BridgeLateralG { get; init; }

    /// <summary>Largest RMS roll.</summary>
    public double? RmsRollDegrees { get; init; }

    /// <summary>Largest probability of a slam in a cycle; 1 lifts the limit.</summary>
    public double? SlammingProbability { get; init; }

    /// <summary>Largest probability of water on deck in a cycle; 1 lifts the limit.</summary>
    public double? DeckWetnessProbability { get; init; }

    /// <summary>Largest probability that the propeller emerges in a cycle. The sets have no such limit.</summary>
    public double? PropellerEmergenceProbability { get; init; }

    /// <summary>Height of the deck edge or bulwark above the baseline, at the forward perpendicular.</summary>
    public double? BowHeightMetres { get; init; }

    /// <summary>x of the bridge, in the hull's axes.</summary>
    public double? BridgeXMetres { get; init; }

    /// <summary>Height of the bridge above the baseline.</summary>
    public double? BridgeZMetres { get; init; }

    /// <summary>Height of the propeller shaft above the baseline.</summary>
    public double? ShaftHeightMetres { get; init; }

    internal Core.Operability.Limits ToCore(Core.Floating floating)
    {
        var set = Limits switch
        {
            LimitSet.Merchant => Core.Operability.Nordforsk.merchant(floating.Lpp),
            LimitSet.Naval => Core.Operability.Nordforsk.naval,
            LimitSet.FastSmallCraft => Core.Operability.Nordforsk.fastSmallCraft,
            _ => Core.Operability.Nordforsk.forShip(floating),
        };
        return new NoticeList().Take(
            Core.Operability.checkLimits(
                new(
                    BowAccelerationG.ToOption() ?? set.BowAcceleration,
                    BridgeVerticalG.ToOption() ?? set.BridgeVertical,
                    BridgeLateralG.ToOption() ?? set.BridgeLateral,
                    RmsRollDegrees.ToOption() ?? set.Roll,
                    SlammingProbability.ToOption() ?? set.Slamming,
                    DeckWetnessProbability.ToOption() ?? set.DeckWetness,
                    PropellerEmergenceProbability.ToOption() ?? set.PropellerEmergence
                )
            )
        );
    }
}

public sealed partial record Ship
{
    /// <summary>The places on board and the limits by which seakeeping is judged.</summary>
    public SeakeepingDetails Seakeeping { get; init; } = new();
}

internal sealed class SeakeepingKeys : ShipFilePart
{
    public override Ship Read(Ship ship, KeyTable file, ShipSource source)
    {
        var table = file.Table("seakeeping");
        return ship with
        {
            Seakeeping = new()
            {
                Limits = table.Choice<LimitSet>("limits"),
                BowAccelerationG = table.Positive("bow_acceleration_g"),
                BridgeVerticalG = table.Positive("bridge_vertical_g"),
                BridgeLateralG = table.Positive("bridge_lateral_g"),
                RmsRollDegrees = table.Positive("roll_deg"),
                SlammingProbability = table.Between("slamming_probability", 1e-12, 1),
                DeckWetnessProbability = table.Between("deck_wetness_probability", 1e-12, 1),
                PropellerEmergenceProbability = table.Between("propeller_emergence_probability", 1e-12, 1),
                BowHeightMetres = table.Positive("bow_height_m"),
                BridgeXMetres = table.Number("bridge_x_m"),
                BridgeZMetres = table.Positive("bridge_z_m"),
                ShaftHeightMetres = table.Number("shaft_height_m"),
            },
        };
    }
}
