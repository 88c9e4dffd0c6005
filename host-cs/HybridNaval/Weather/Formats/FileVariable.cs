namespace HybridNaval;

/// <summary>What a variable of a file means. The periods are in order of preference.</summary>
internal enum Meaning
{
    WaveHeight,
    WaveDirection,
    PeakPeriod,
    EnergyPeriod,
    MeanPeriod,
    ZeroCrossingPeriod,
    WindEast,
    WindNorth,
    WindSpeed,
    WindDirection,
    CurrentEast,
    CurrentNorth,
    CurrentSpeed,
    CurrentDirection,
    WindSeaHeight,
    SwellHeight,
    Elevation,
    Depth,
}

/// <summary>The frames with these numbers, in a window and in the file's units. NaN is missing.</summary>
/// <param name="frames">Their places among the variable's times.</param>
/// <param name="window">The nodes wanted.</param>
/// <param name="advance">Gets the count of each lot of values that is read, and may throw to cancel.</param>
internal delegate float[][] FrameReader(int[] frames, GridWindow window, Action<int>? advance = null);

/// <summary>One variable of a weather file, at all its times. Nothing is read until <see cref="Read"/>.</summary>
/// <param name="File">The path of its file.</param>
/// <param name="Name">Its name in the file.</param>
/// <param name="Meaning">What it holds.</param>
/// <param name="Grid">Its nodes.</param>
/// <param name="Times">The valid time of each frame. None if it has no time.</param>
/// <param name="Read">Reads its values.</param>
internal sealed record FileVariable(string File, string Name, Meaning Meaning, FileGrid Grid, IReadOnlyList<DateTimeOffset> Times, FrameReader Read)
{
    /// <summary>Of several with the same meaning, the lowest is used.</summary>
    public double Rank { get; init; }

    /// <summary>What turns its values into metres, seconds, metres a second or degrees.</summary>
    public double UnitFactor { get; init; } = 1;

    /// <summary>Whether a direction is where it goes to, not where it comes from.</summary>
    public bool PointsTo { get; init; }

    /// <summary>The height of a wind above the sea.</summary>
    public double HeightMetres { get; init; } = 10;

    /// <summary>The start of the model run, where the file gives it.</summary>
    public DateTimeOffset Issued { get; init; }
}
