namespace HybridNaval;

/// <summary>The immersed part of a hull. Positions are in the hull's axes, with heights above the baseline.</summary>
/// <param name="DraughtMetres">The draught amidships, on the centreline.</param>
/// <param name="VolumeCubicMetres">Displaced volume.</param>
/// <param name="DisplacementTonnes">Displaced mass.</param>
/// <param name="LcbMetres">x of the centre of buoyancy.</param>
/// <param name="TcbMetres">y of the centre of buoyancy, to port.</param>
/// <param name="KbMetres">z of the centre of buoyancy.</param>
/// <param name="WaterplaneAreaSquareMetres">Waterplane area.</param>
/// <param name="LcfMetres">x of the centre of flotation.</param>
/// <param name="BmMetres">Transverse metacentric radius.</param>
/// <param name="BmlMetres">Longitudinal metacentric radius.</param>
/// <param name="KmMetres">Height of the transverse metacentre, for an upright hull.</param>
/// <param name="KmlMetres">Height of the longitudinal metacentre, for an upright hull.</param>
/// <param name="WettedAreaSquareMetres">Wetted surface.</param>
/// <param name="TonnesPerCentimetre">Mass per centimetre of sinkage.</param>
public sealed record Immersion(
    double DraughtMetres,
    double VolumeCubicMetres,
    double DisplacementTonnes,
    double LcbMetres,
    double TcbMetres,
    double KbMetres,
    double WaterplaneAreaSquareMetres,
    double LcfMetres,
    double BmMetres,
    double BmlMetres,
    double KmMetres,
    double KmlMetres,
    double WettedAreaSquareMetres,
    double TonnesPerCentimetre
)
{
    internal static Immersion From(Core.Hydrostatics h, double draught, Core.Water water) =>
        new(
            draught,
            h.Volume,
            Core.Units.toTonnes(h.Volume * water.Density),
            h.Buoyancy.X,
            h.Buoyancy.Y,
            h.Buoyancy.Z,
            h.WaterplaneArea,
            h.Flotation.X,
            h.BmT,
            h.BmL,
            h.KmT,
            h.KmL,
            h.WettedArea,
            Core.Units.toTonnes(Core.HydrostaticCurves.massPerSinkage(water, h)) / 100
        );
}

/// <summary>One row of the hydrostatic table. Its coefficients are on the waterline's length and breadth at that draught.</summary>
/// <param name="Immersion">The hydrostatics on an even keel.</param>
/// <param name="BlockCoefficient">Cb.</param>
/// <param name="PrismaticCoefficient">Cp, on the largest section.</param>
/// <param name="MidshipCoefficient">Cm, of the largest section.</param>
/// <param name="WaterplaneCoefficient">Cw.</param>
public sealed record HydrostaticRow(
    Immersion Immersion,
    double BlockCoefficient,
    double PrismaticCoefficient,
    double MidshipCoefficient,
    double WaterplaneCoefficient
);

/// <summary>The immersed part of one section, both sides.</summary>
/// <param name="XMetres">Its place in the hull's axes.</param>
/// <param name="AreaSquareMetres">Its area.</param>
/// <param name="BreadthMetres">Its breadth on the waterline.</param>
/// <param name="GirthMetres">Its wetted girth.</param>
public sealed record SectionalArea(double XMetres, double AreaSquareMetres, double BreadthMetres, double GirthMetres);

/// <summary>A ship's hydrostatics.</summary>
public sealed record HydrostaticsResult
{
    /// <summary>The ship that was analysed.</summary>
    public required Ship Ship { get; init; }

    /// <summary>The hydrostatics in its loading condition.</summary>
    public required Immersion Afloat { get; init; }

    /// <summary>Draught forward less draught aft: positive by the bow.</summary>
    public required double TrimMetres { get; init; }

    /// <summary>The hydrostatic table, on an even keel.</summary>
    public required IReadOnlyList<HydrostaticRow> Curves { get; init; }

    /// <summary>The sectional-area curve in its loading condition, from aft to fore.</summary>
    public required IReadOnlyList<SectionalArea> Sections { get; init; }

    /// <summary>What to know about the result.</summary>
    public required IReadOnlyList<Notice> Notices { get; init; }

    internal Core.Floating Floating { get; init; } = null!;
}
