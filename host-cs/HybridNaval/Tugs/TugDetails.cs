using Microsoft.FSharp.Collections;

namespace HybridNaval;

/// <summary>Where the wind coefficients come from.</summary>
public enum WindMethod
{
    /// <summary>Drag coefficients of 1, as in the Talara study. It gives no yaw moment.</summary>
    Hensen,

    /// <summary>Wind-tunnel fits for 17 kinds of ship.</summary>
    Blendermann,

    /// <summary>A regression on the proportions of merchant ships.</summary>
    Isherwood,

    /// <summary>The user's own table.</summary>
    Table,
}

/// <summary>Where the current coefficients come from.</summary>
public enum CurrentMethod
{
    /// <summary>A constant by water depth, as in the Talara study. It gives the lateral force only.</summary>
    Hensen,

    /// <summary>UFC 4-159-03, from the form of the hull.</summary>
    Ufc,

    /// <summary>The user's own tables.</summary>
    Table,
}

/// <summary>How the required pull allows for losses.</summary>
public enum PullBasis
{
    /// <summary>The bare loads over the tugs' efficiency.</summary>
    Efficiency,

    /// <summary>Hensen's practical pulls, which hold a margin of 20 to 25 %.</summary>
    Margin,
}

/// <summary>Wind or current coefficients at one angle.</summary>
/// <param name="AngleDegrees">Where it comes from, off the bow on either side: 0 to 180.</param>
/// <param name="Cx">Positive ahead, so negative at 0 degrees.</param>
/// <param name="Cy">Positive downstream.</param>
/// <param name="Cn">About midships; positive when the bow turns downstream.</param>
public sealed record LoadCoefficients(double AngleDegrees, double Cx, double Cy, double Cn)
{
    internal static FSharpList<Tuple<double, Core.ShipLoad.Coefficients>> ToCore(IEnumerable<LoadCoefficients> table) =>
        table.Select(row => Tuple.Create(row.AngleDegrees, new Core.ShipLoad.Coefficients(row.Cx, row.Cy, row.Cn))).ToFSharpList();
}

/// <summary>Current coefficients in one depth of water. The forces are on Lpp T, and the moment on Lpp² T.</summary>
/// <param name="DepthRatio">Water depth over draught.</param>
/// <param name="Rows">From 0 to 180 degrees.</param>
public sealed record CurrentTable(double DepthRatio, IReadOnlyList<LoadCoefficients> Rows);

/// <summary>The tugs that assist a ship, and the methods for her loads.</summary>
public sealed record TugDetails
{
    /// <summary>Bollard pull of all tugs together; by default the sum of bow and stern. Without any, there is no verdict.</summary>
    public double? PullTonnes { get; init; }

    /// <summary>Bollard pull at the bow. With a total as well, bow and stern give only its split, which is even by default.</summary>
    public double? BowPullTonnes { get; init; }

    /// <summary>Bollard pull at the stern.</summary>
    public double? SternPullTonnes { get; init; }

    /// <summary>How far forward of midships the bow tug works; 0.4 Lpp by default.</summary>
    public double? BowTugForwardMetres { get; init; }

    /// <summary>How far aft of midships the stern tug works; 0.4 Lpp by default.</summary>
    public double? SternTugAftMetres { get; init; }

    /// <summary>The usable share of the bollard pull; 0.6 by default.</summary>
    public double? Efficiency { get; init; }

    /// <summary>The basis of the verdict and the limits.</summary>
    public PullBasis Basis { get; init; }

    /// <summary>By default the user's table where there is one, and otherwise Hensen.</summary>
    public WindMethod? WindMethod { get; init; }

    /// <summary>By default the user's tables where there are any, and otherwise Hensen.</summary>
    public CurrentMethod? CurrentMethod { get; init; }

    /// <summary>1.28 by default.</summary>
    public double? AirDensityKilogramsPerCubicMetre { get; init; }

    /// <summary>Hensen's coefficient in a head wind; 1 by default.</summary>
    public double? WindCx { get; init; }

    /// <summary>Hensen's coefficient in a beam wind, 0.8 to 1; 1 by default.</summary>
    public double? WindCy { get; init; }

    /// <summary>A row of Blendermann's table, such as <c>car-carrier</c>; by default that of the ship's type.</summary>
    public string? WindType { get; init; }

    /// <summary>Groups of masts or king posts, for Isherwood.</summary>
    public int? Masts { get; init; }

    /// <summary>Hensen's k in kgf s²/m⁴; by default from the water depth.</summary>
    public double? CurrentConstant { get; init; }

    /// <summary>On the frontal area, the lateral area, and that times Loa.</summary>
    public IReadOnlyList<LoadCoefficients> WindCoefficients { get; init; } = [];

    /// <summary>One table for each depth.</summary>
    public IReadOnlyList<CurrentTable> CurrentCoefficients { get; init; } = [];
}

public sealed partial record Ship
{
    /// <summary>The tugs that assist her.</summary>
    public TugDetails Tugs { get; init; } = new();
}
