namespace HybridNaval;

/// <summary>The unit of a hull file's coordinates.</summary>
public enum LengthUnit
{
    /// <summary><c>m</c> in a ship file.</summary>
    Metres,

    /// <summary><c>cm</c>.</summary>
    Centimetres,

    /// <summary><c>mm</c>.</summary>
    Millimetres,

    /// <summary><c>ft</c>, of 0.3048 m.</summary>
    Feet,

    /// <summary><c>in</c>, of 0.0254 m.</summary>
    Inches,
}

/// <summary>The axis of a hull file that points up. The hull is turned about x.</summary>
public enum UpAxis
{
    /// <summary><c>z</c> in a ship file.</summary>
    Z,

    /// <summary><c>-z</c>.</summary>
    MinusZ,

    /// <summary><c>y</c>.</summary>
    Y,

    /// <summary><c>-y</c>.</summary>
    MinusY,
}

/// <summary>Where a hull file has z = 0.</summary>
public enum ZOrigin
{
    /// <summary>At the baseline.</summary>
    Baseline,

    /// <summary>At the design waterline.</summary>
    Waterline,

    /// <summary>Anywhere: the baseline is put at the hull's lowest point.</summary>
    Keel,
}

/// <summary>What a hull file does not say about itself: the <c>[hull]</c> table of a ship file.</summary>
public sealed record HullOptions
{
    /// <summary>The file's unit of length. By default, the unit that the file names, or metres.</summary>
    public LengthUnit? Units { get; init; }

    /// <summary>The factor from a model to the ship, applied after <see cref="Units"/>.</summary>
    public double? Scale { get; init; }

    /// <summary>The file's axis that points up; z by default.</summary>
    public UpAxis? Up { get; init; }

    /// <summary>Where the file has z = 0; by default at the baseline, or for GDF at the waterline.</summary>
    public ZOrigin? ZOrigin { get; init; }

    /// <summary>The height above the baseline over which the hull gives no buoyancy.</summary>
    public double? WatertightToMetres { get; init; }

    /// <summary>The design draught. It places the baseline when z = 0 is the waterline, and scales a table of fractions.</summary>
    public double? DesignDraughtMetres { get; init; }

    /// <summary>The moulded depth. A hull that is far higher gets a notice.</summary>
    public double? DepthMetres { get; init; }

    /// <summary>The length between perpendiculars. It scales a table of fractions, and the hull's size is checked against it.</summary>
    public double? LppMetres { get; init; }

    /// <summary>The moulded breadth. It scales a table of fractions, and the hull's size is checked against it.</summary>
    public double? BreadthMetres { get; init; }
}
