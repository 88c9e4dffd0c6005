namespace HybridNaval;

/// <summary>The two editions of Holtrop's resistance method.</summary>
public enum HoltropEdition
{
    /// <summary>Holtrop (1984).</summary>
    Of1984 = 1984,

    /// <summary>Holtrop and Mennen (1982).</summary>
    Of1982 = 1982,
}

/// <summary>A wetted appendage.</summary>
/// <param name="AreaSquareMetres">Its wetted area.</param>
/// <param name="Factor">Holtrop's 1 + k2: about 1.5 for a rudder, 1.4 for bilge keels and 3 for shaft brackets.</param>
public sealed record Appendage(double AreaSquareMetres, double Factor);

/// <summary>What is known of the hull's resistance. What is null is measured from the hull, or else estimated.</summary>
public sealed record HullResistance
{
    /// <summary>1984 by default.</summary>
    public HoltropEdition Edition { get; init; } = HoltropEdition.Of1984;

    /// <summary>Of the bare hull at the design draught.</summary>
    public double? WettedAreaSquareMetres { get; init; }

    /// <summary>Half the angle of the waterline at the bow.</summary>
    public double? EntranceAngleDegrees { get; init; }

    /// <summary>The bulb's section at the stem.</summary>
    public double? BulbAreaSquareMetres { get; init; }

    /// <summary>The centre of that section above the keel.</summary>
    public double? BulbHeightMetres { get; init; }

    /// <summary>The transom's immersed area at rest.</summary>
    public double? TransomAreaSquareMetres { get; init; }

    /// <summary>-25 for a pram with gondola, -10 for V sections, 0 (the default) normal, 10 for U sections with a Hogner stern.</summary>
    public double? SternShape { get; init; }

    /// <summary>Rudders, bilge keels, brackets and the like.</summary>
    public IReadOnlyList<Appendage> Appendages { get; init; } = [];

    /// <summary>The diameter of each bow thruster tunnel.</summary>
    public IReadOnlyList<double> ThrusterDiametersMetres { get; init; } = [];

    /// <summary>A tunnel's drag coefficient, from 0.003 to 0.012; 0.0075 by default.</summary>
    public double? ThrusterDrag { get; init; }

    /// <summary>Hull roughness; 150 by default, and only more than that adds resistance.</summary>
    public double? RoughnessMicrometres { get; init; }

    /// <summary>For STAWAVE-1: the waterline from the stem to where it reaches 95 % of the breadth.</summary>
    public double? BowLengthMetres { get; init; }

    internal Core.ResistanceSpec ToCore(Core.ResistanceSpec usual) =>
        new(
            edition: Edition == HoltropEdition.Of1982 ? Core.Holtrop.Edition.Of1982 : Core.Holtrop.Edition.Of1984,
            wettedArea: WettedAreaSquareMetres.ToOption(),
            entranceAngle: EntranceAngleDegrees.ToOption(),
            bulbArea: BulbAreaSquareMetres.ToOption(),
            bulbHeight: BulbHeightMetres.ToOption(),
            transomArea: TransomAreaSquareMetres.ToOption(),
            sternShape: SternShape ?? usual.SternShape,
            appendages: Appendages.Select(a => new Core.Holtrop.Appendage(a.AreaSquareMetres, a.Factor)).ToFSharpList(),
            tunnels: ThrusterDiametersMetres.ToFSharpList(),
            tunnelDrag: ThrusterDrag ?? usual.TunnelDrag,
            roughness: RoughnessMicrometres / 1e6 ?? usual.Roughness
        );
}
