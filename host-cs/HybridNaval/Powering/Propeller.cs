namespace HybridNaval;

/// <summary>How the B-series' model-scale curves are brought to the ship's scale.</summary>
public enum PropellerScaling
{
    /// <summary>Holtrop and Mennen's change in blade drag, on thrust and torque.</summary>
    BladeDrag,

    /// <summary>The same on thrust alone, as in their worked example.</summary>
    BladeDragOnThrust,

    /// <summary>Oosterveld and van Oossanen's polynomials in the Reynolds number.</summary>
    Reynolds,

    /// <summary>No correction.</summary>
    None,
}

/// <summary>Equal fixed-pitch propellers of the Wageningen B-series. What is null is estimated.</summary>
public sealed partial record Propeller
{
    /// <summary>How many there are.</summary>
    public int? Count { get; init; }

    /// <summary>Whether a single screw works behind an open stern, as on slender, fast ships.</summary>
    public bool OpenStern { get; init; }

    /// <summary>The diameter.</summary>
    public double? DiameterMetres { get; init; }

    /// <summary>The number of blades.</summary>
    public int? Blades { get; init; }

    /// <summary>Expanded blade area over disc area.</summary>
    public double? AreaRatio { get; init; }

    /// <summary>Pitch over diameter.</summary>
    public double? PitchRatio { get; init; }

    /// <summary>Revolutions per minute at the engine's rating. An engine of up to 300 rpm is otherwise taken to drive it directly.</summary>
    public double? Rpm { get; init; }

    /// <summary>The wake fraction w, in place of Holtrop's.</summary>
    public double? WakeFraction { get; init; }

    /// <summary>The thrust deduction t, in place of Holtrop's.</summary>
    public double? ThrustDeduction { get; init; }

    /// <summary>The relative rotative efficiency, in place of Holtrop's.</summary>
    public double? RotativeEfficiency { get; init; }

    /// <summary>A constant ratio of effective to delivered power, in place of the whole propeller model.</summary>
    public double? Efficiency { get; init; }

    /// <summary>Of shaft and gearbox together; 0.99 by default.</summary>
    public double? ShaftEfficiency { get; init; }

    /// <summary>The scale correction.</summary>
    public PropellerScaling Scaling { get; init; }

    internal Core.PropellerSpec ToCore(Core.PropellerSpec usual) =>
        new(
            count: Count.ToOption(),
            openStern: OpenStern,
            diameter: DiameterMetres.ToOption(),
            blades: Blades.ToOption(),
            areaRatio: AreaRatio.ToOption(),
            pitchRatio: PitchRatio.ToOption(),
            ratedSpeed: (Rpm / 60).ToOption(),
            wake: WakeFraction.ToOption(),
            thrustDeduction: ThrustDeduction.ToOption(),
            rotativeEfficiency: RotativeEfficiency.ToOption(),
            efficiency: Efficiency.ToOption(),
            shaftEfficiency: ShaftEfficiency ?? usual.ShaftEfficiency,
            scaling: Scaling switch
            {
                PropellerScaling.BladeDragOnThrust => Core.BSeries.Scaling.BladeDragOnThrust,
                PropellerScaling.Reynolds => Core.BSeries.Scaling.Reynolds,
                PropellerScaling.None => Core.BSeries.Scaling.Model,
                _ => Core.BSeries.Scaling.BladeDrag,
            },
            series: usual.Series
        );
}
