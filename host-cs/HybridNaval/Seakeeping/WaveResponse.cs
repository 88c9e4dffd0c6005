using System.Numerics;

namespace HybridNaval;

/// <summary>A harmonic response, in the unit that its property names.</summary>
/// <param name="Amplitude">Per metre of wave amplitude.</param>
/// <param name="PhaseDegrees">Its lead on the wave's crest at the centre of gravity.</param>
public sealed record Harmonic(double Amplitude, double PhaseDegrees)
{
    internal static Harmonic Of(Core.Motions.Response response, Complex value, double scale = 1) =>
        new(scale * value.Magnitude, Core.Motions.lead(response, value));
}

/// <summary>The response to one regular wave, per metre of its amplitude.</summary>
public sealed record WaveResponse
{
    /// <summary>Through the water.</summary>
    public required double SpeedKnots { get; init; }

    /// <summary>Clockwise from the bow: 0 is a head sea and 90 is from starboard.</summary>
    public required double WavesFromDegrees { get; init; }

    /// <summary>The same direction as seakeeping papers give it: 180 is a head sea.</summary>
    public required double HeadingDegrees { get; init; }

    /// <summary>The wave's own frequency.</summary>
    public required double WaveFrequencyRadiansPerSecond { get; init; }

    /// <summary>Negative when the ship overtakes the wave.</summary>
    public required double EncounterFrequencyRadiansPerSecond { get; init; }

    /// <summary>The wavelength over Lpp.</summary>
    public required double WavelengthRatio { get; init; }

    /// <summary>Whether the ship all but keeps pace with the wave, where strip theory fails.</summary>
    public required bool KeepsPace { get; init; }

    /// <summary>Forward.</summary>
    public required Harmonic SurgeMetres { get; init; }

    /// <summary>To port.</summary>
    public required Harmonic? SwayMetres { get; init; }

    /// <summary>Up.</summary>
    public required Harmonic HeaveMetres { get; init; }

    /// <summary>Starboard down.</summary>
    public required Harmonic? RollDegrees { get; init; }

    /// <summary>Bow down.</summary>
    public required Harmonic PitchDegrees { get; init; }

    /// <summary>Bow to port.</summary>
    public required Harmonic? YawDegrees { get; init; }

    /// <summary>The mean added resistance over the squared wave amplitude, with the short-wave correction.</summary>
    public required double AddedResistanceNewtonsPerSquareMetre { get; init; }

    /// <summary>How much of that is the short-wave correction; the rest is Gerritsma and Beukelman's.</summary>
    public required double ShortWaveNewtonsPerSquareMetre { get; init; }

    /// <summary>The response at each of the options' points.</summary>
    public required IReadOnlyList<PointResponse> Points { get; init; }

    internal static WaveResponse Of(Core.Vessel.Vessel vessel, Core.Motions.Response r, IReadOnlyList<ShipPoint> points)
    {
        var (motion, degrees, rolls) = (r.Motion, Core.Units.toDegrees(1), vessel.Rolling is not null);
        return new()
        {
            SpeedKnots = Interop.Knots(r.Speed),
            WavesFromDegrees = MotionCases.WavesFrom(r.Heading),
            HeadingDegrees = r.Heading.degrees,
            WaveFrequencyRadiansPerSecond = r.Frequency,
            EncounterFrequencyRadiansPerSecond = r.Encounter,
            WavelengthRatio = Core.Waves.length(vessel.Floating.Ship.Water.Gravity, r.Frequency) / vessel.Floating.Lpp,
            KeepsPace = r.KeepsPace,
            SurgeMetres = Harmonic.Of(r, motion.Surge),
            SwayMetres = rolls ? Harmonic.Of(r, motion.Sway) : null,
            HeaveMetres = Harmonic.Of(r, motion.Heave),
            RollDegrees = rolls ? Harmonic.Of(r, motion.Roll, degrees) : null,
            PitchDegrees = Harmonic.Of(r, motion.Pitch, degrees),
            YawDegrees = rolls ? Harmonic.Of(r, motion.Yaw, degrees) : null,
            AddedResistanceNewtonsPerSquareMetre = r.AddedResistance,
            ShortWaveNewtonsPerSquareMetre = r.ShortWaveCorrection,
            Points = [.. points.Select(point => PointResponse.Of(vessel, r, point))],
        };
    }
}

/// <summary>The response at a place on board, per metre of wave amplitude.</summary>
/// <param name="Point">The place.</param>
/// <param name="ForwardMetres">Its motion along the ship.</param>
/// <param name="ToPortMetres">Its motion across the ship.</param>
/// <param name="UpMetres">Its vertical motion.</param>
/// <param name="RelativeMetres">Its rise less that of the undisturbed wave there.</param>
/// <param name="VerticalMetresPerSecondSquared">Its vertical acceleration.</param>
/// <param name="LateralMetresPerSecondSquared">Its acceleration along the deck, with the share of gravity that roll brings.</param>
public sealed record PointResponse(
    ShipPoint Point,
    Harmonic ForwardMetres,
    Harmonic? ToPortMetres,
    Harmonic UpMetres,
    Harmonic RelativeMetres,
    Harmonic VerticalMetresPerSecondSquared,
    Harmonic? LateralMetresPerSecondSquared
)
{
    internal static PointResponse Of(Core.Vessel.Vessel vessel, Core.Motions.Response r, ShipPoint point)
    {
        var (at, rolls) = (Core.Motions.atPoint(vessel, point.ToCore()).Invoke(r), vessel.Rolling is not null);
        return new(
            point,
            Harmonic.Of(r, at.Forward),
            rolls ? Harmonic.Of(r, at.ToPort) : null,
            Harmonic.Of(r, at.Up),
            Harmonic.Of(r, at.Relative),
            Harmonic.Of(r, at.VerticalAcceleration),
            rolls ? Harmonic.Of(r, at.LateralAcceleration) : null
        );
    }
}
