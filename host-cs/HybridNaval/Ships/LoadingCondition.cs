namespace HybridNaval;

/// <summary>How a ship is loaded. Give one of draught and displacement, of KG and GM, and of LCG and trim.</summary>
public sealed partial record LoadingCondition
{
    /// <summary>The name that selects it.</summary>
    public string Name { get; init; } = Core.Condition.Design.Name;

    /// <summary>Draught amidships.</summary>
    public double? DraughtMetres { get; init; }

    /// <summary>Mass of the ship.</summary>
    public double? DisplacementTonnes { get; init; }

    /// <summary>Height of G above the baseline.</summary>
    public double? KgMetres { get; init; }

    /// <summary>Metacentric height before the free-surface correction.</summary>
    public double? GmMetres { get; init; }

    /// <summary>x of G in the hull's axes.</summary>
    public double? LcgMetres { get; init; }

    /// <summary>Draught forward less draught aft: positive by the bow.</summary>
    public double? TrimMetres { get; init; }

    /// <summary>Radius of gyration in roll, without added inertia.</summary>
    public double? KxxMetres { get; init; }

    /// <summary>Radius of gyration in pitch and yaw, without added inertia.</summary>
    public double? KyyMetres { get; init; }

    /// <summary>Natural roll period. It fixes the total roll inertia.</summary>
    public double? RollPeriodSeconds { get; init; }

    /// <summary>Sum over slack tanks of density times the transverse second moment of the surface.</summary>
    public double? FreeSurfaceMomentTonneMetres { get; init; }

    /// <summary>The heel at which an opening that cannot be closed goes under.</summary>
    public double? FloodingAngleDegrees { get; init; }

    /// <summary>Whether the ship is in ballast.</summary>
    public bool Ballast { get; init; }

    /// <summary>1.025 by default.</summary>
    public double? WaterDensityTonnesPerCubicMetre { get; init; }

    /// <summary>Kinematic viscosity; 1.19e-6 by default.</summary>
    public double? WaterViscositySquareMetresPerSecond { get; init; }

    internal Core.Condition ToCore() =>
        new(
            name: Name,
            draught: DraughtMetres.ToOption(),
            displacement: DisplacementTonnes.ToOption(Core.Units.ofTonnes),
            kg: KgMetres.ToOption(),
            gm: GmMetres.ToOption(),
            lcg: LcgMetres.ToOption(),
            trim: TrimMetres.ToOption(),
            kxx: KxxMetres.ToOption(),
            kyy: KyyMetres.ToOption(),
            rollPeriod: RollPeriodSeconds.ToOption(),
            freeSurfaceMoment: Core.Units.ofTonnes(FreeSurfaceMomentTonneMetres ?? 0),
            floodingAngle: FloodingAngleDegrees.ToOption(Core.Units.toRadians),
            ballast: Ballast
        );
}
