using CoreModes = HybridNaval.Core.Modes;

namespace HybridNaval;

/// <summary>A degree of freedom about the centre of gravity. The number is the usual subscript, as in A33.</summary>
public enum MotionMode
{
    /// <summary>Forward.</summary>
    Surge = 1,

    /// <summary>To port.</summary>
    Sway,

    /// <summary>Up.</summary>
    Heave,

    /// <summary>Starboard down.</summary>
    Roll,

    /// <summary>Bow down.</summary>
    Pitch,

    /// <summary>Bow to port.</summary>
    Yaw,
}

/// <summary>The force in one mode due to motion in another, in kilograms, metres, seconds and radians.</summary>
/// <param name="Force">The mode in which the force acts.</param>
/// <param name="Motion">The mode that moves.</param>
/// <param name="AddedMass">Per unit acceleration.</param>
/// <param name="Damping">Per unit velocity, from the waves alone.</param>
/// <param name="Stiffness">Per unit displacement.</param>
public sealed record ModeCoupling(MotionMode Force, MotionMode Motion, double AddedMass, double Damping, double Stiffness);

/// <summary>A wave's force (N) or moment (N m) in one mode, per metre of its amplitude.</summary>
/// <param name="Mode">The mode.</param>
/// <param name="Total">The sum of the two parts.</param>
/// <param name="FroudeKrylov">From the pressure of the undisturbed wave.</param>
/// <param name="Diffraction">From the hull's disturbance of it.</param>
public sealed record ExcitingForce(MotionMode Mode, Harmonic Total, Harmonic FroudeKrylov, Harmonic Diffraction);

/// <summary>The terms of the equations of motion in one regular wave, about the centre of gravity.</summary>
/// <param name="Wave">The speed, direction and frequencies, with the response.</param>
/// <param name="Couplings">The entries of the matrices that are not always zero.</param>
/// <param name="Forces">The force in each mode.</param>
public sealed record ShipCoefficients(WaveResponse Wave, IReadOnlyList<ModeCoupling> Couplings, IReadOnlyList<ExcitingForce> Forces)
{
    internal static ShipCoefficients Of(Core.Vessel.Vessel vessel, Core.Motions.Response r, WaveResponse wave)
    {
        var (water, forces) = Core.Motions.terms(vessel, r);
        var modes = Enum.GetValues<CoreModes.Mode>();
        ExcitingForce Force(CoreModes.Mode mode) =>
            new((MotionMode)mode, Harmonic.Of(r, forces.Total[mode]), Harmonic.Of(r, forces.FroudeKrylov[mode]), Harmonic.Of(r, forces.Diffraction[mode]));
        var couplings =
            from row in modes
            from column in modes
            where CoreModes.coupled(row, column)
            select new ModeCoupling(
                (MotionMode)row,
                (MotionMode)column,
                water.AddedMass[row, column],
                water.Damping[row, column],
                vessel.Restoring[row, column]
            );
        return new(wave, [.. couplings], [.. modes.Select(Force)]);
    }
}

/// <summary>One section's added mass and damping per metre of length, in kilograms, metres and seconds. Roll is about the centre of gravity.</summary>
/// <param name="FrequencyRadiansPerSecond">Of its oscillation.</param>
/// <param name="XMetres">Forward of the centre of gravity.</param>
/// <param name="AreaSquareMetres">Immersed.</param>
/// <param name="BreadthMetres">On the waterline.</param>
/// <param name="A22">Added mass in sway.</param>
/// <param name="A33">Added mass in heave.</param>
/// <param name="A24">Added mass between sway and roll.</param>
/// <param name="A44">Added inertia in roll.</param>
/// <param name="B22">Damping in sway.</param>
/// <param name="B33">Damping in heave.</param>
/// <param name="B24">Damping between sway and roll.</param>
/// <param name="B44">Damping in roll.</param>
public sealed record SectionCoefficients(
    double FrequencyRadiansPerSecond,
    double XMetres,
    double AreaSquareMetres,
    double BreadthMetres,
    double A22,
    double A33,
    double A24,
    double A44,
    double B22,
    double B33,
    double B24,
    double B44
)
{
    internal static IEnumerable<SectionCoefficients> Of(Core.Vessel.Vessel vessel, double frequency) =>
        from strip in Core.Strips.sections(vessel.Strips, frequency)
        let c = strip.Coefficients
        select new SectionCoefficients(frequency, strip.X, strip.Area, strip.Breadth, c.A22, c.A33, c.A24, c.A44, c.B22, c.B33, c.B24, c.B44);
}
