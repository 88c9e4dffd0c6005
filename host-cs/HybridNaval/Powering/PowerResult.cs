namespace HybridNaval;

/// <summary>The three bounds of an engine's working area.</summary>
public enum EngineLimit
{
    /// <summary>The usable share of the rating.</summary>
    Power,

    /// <summary>The torque at the rating, which binds when weather or fouling makes the propeller heavy.</summary>
    Torque,

    /// <summary>The rated revolutions.</summary>
    Rpm,
}

/// <summary>The parts of Holtrop's resistance, before any calibration to a measured power.</summary>
/// <param name="ViscousNewtons">Friction times the form factor.</param>
/// <param name="AppendagesNewtons">Appendages and thruster tunnels.</param>
/// <param name="WaveNewtons">Wave making.</param>
/// <param name="BulbNewtons">A bulb near the surface.</param>
/// <param name="TransomNewtons">An immersed transom.</param>
/// <param name="CorrelationNewtons">Roughness and still air.</param>
public sealed record ResistanceParts(
    double ViscousNewtons,
    double AppendagesNewtons,
    double WaveNewtons,
    double BulbNewtons,
    double TransomNewtons,
    double CorrelationNewtons
);

/// <summary>One propeller at work.</summary>
/// <param name="Rpm">Revolutions per minute.</param>
/// <param name="ThrustNewtons">Its thrust.</param>
/// <param name="WakeFraction">w.</param>
/// <param name="AdvanceRatio">J.</param>
/// <param name="Kt">The thrust coefficient.</param>
/// <param name="Kq">The torque coefficient.</param>
/// <param name="OpenWaterEfficiency">J KT / (2 pi KQ).</param>
public sealed record PropellerPoint(
    double Rpm,
    double ThrustNewtons,
    double WakeFraction,
    double AdvanceRatio,
    double Kt,
    double Kq,
    double OpenWaterEfficiency
);

/// <summary>The ship at one speed.</summary>
public sealed record PowerAtSpeed
{
    /// <summary>Through the water.</summary>
    public required double SpeedKnots { get; init; }

    /// <summary>In calm water.</summary>
    public required double ResistanceNewtons { get; init; }

    /// <summary>The sea margin or added resistance that was asked for.</summary>
    public required double AddedResistanceNewtons { get; init; }

    /// <summary>Null where a measured curve stands alone.</summary>
    public required ResistanceParts? Parts { get; init; }

    /// <summary>Calm-water resistance times speed.</summary>
    public required double EffectivePowerKilowatts { get; init; }

    /// <summary>Of all engines together.</summary>
    public required double BrakePowerKilowatts { get; init; }

    /// <summary>Brake power over the rating.</summary>
    public required double Load { get; init; }

    /// <summary>Null without a propeller model, or where no thrust is needed.</summary>
    public required PropellerPoint? Propeller { get; init; }

    /// <summary>The limit that is nearest, or most exceeded.</summary>
    public required EngineLimit Limit { get; init; }

    /// <summary>Whether the engine can hold the point.</summary>
    public required bool WithinLimits { get; init; }

    /// <summary>Null with the engine stopped.</summary>
    public required double? SfocGramsPerKilowattHour { get; init; }

    /// <summary>By the main engines.</summary>
    public required double FuelTonnesPerDay { get; init; }

    /// <summary>From that fuel, tank to wake.</summary>
    public required double Co2TonnesPerDay { get; init; }

    /// <summary>For a year at this point on that fuel alone, so only indicative; null where the CII does not apply.</summary>
    public required CiiRating? Cii { get; init; }
}

/// <summary>A ship's resistance, power and fuel.</summary>
public sealed record PowerResult
{
    /// <summary>The ship that was analysed.</summary>
    public required Ship Ship { get; init; }

    /// <summary>One point for each speed.</summary>
    public required IReadOnlyList<PowerAtSpeed> Curve { get; init; }

    /// <summary>At the service speed.</summary>
    public required PowerAtSpeed Service { get; init; }

    /// <summary>At the first engine limit; null when the ship cannot make headway.</summary>
    public required PowerAtSpeed? Fastest { get; init; }

    /// <summary>The rating, given or estimated.</summary>
    public required double McrKilowatts { get; init; }

    /// <summary>The share of the rating that may be used.</summary>
    public required double PowerLimitFraction { get; init; }

    /// <summary>The propeller with its estimates filled in, and its wake at the service speed.</summary>
    public required Propeller Propeller { get; init; }

    /// <summary>The fuel, given or assumed.</summary>
    public required string Fuel { get; init; }

    /// <summary>The bare hull's, as used; null where a measured curve stands alone.</summary>
    public required double? WettedAreaSquareMetres { get; init; }

    /// <summary>1 + k1; null where a measured curve stands alone.</summary>
    public required double? FormFactor { get; init; }

    /// <summary>The rating of the ship's own yearly return, where it has one.</summary>
    public required CiiResult? AnnualCii { get; init; }

    /// <summary>What was estimated, and what is out of range.</summary>
    public required IReadOnlyList<Notice> Notices { get; init; }
}
