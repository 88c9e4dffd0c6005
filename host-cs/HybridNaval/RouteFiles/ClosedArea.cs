namespace HybridNaval;

/// <summary>Water that a route must keep out of, always or for a time.</summary>
/// <param name="Name">Its name, for messages.</param>
/// <param name="Boundary">Its corners in order, without repeating the first. Each edge goes the short way round the globe.</param>
public sealed record ClosedArea(string Name, IReadOnlyList<GeoPosition> Boundary)
{
    /// <summary>Open water inside the boundary, each part given like the boundary.</summary>
    public IReadOnlyList<IReadOnlyList<GeoPosition>> Holes { get; init; } = [];

    /// <summary>When it closes, or null if it always was closed.</summary>
    public DateTimeOffset? From { get; init; }

    /// <summary>When it opens again, or null for never.</summary>
    public DateTimeOffset? Until { get; init; }

    /// <summary>What to know about how it was read.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>
    /// The polygons of a GeoJSON file, and its points that have a <c>radius_nm</c>. The properties <c>name</c>,
    /// <c>from</c> and <c>until</c> are read. Edges come back no longer than a degree.
    /// </summary>
    /// <exception cref="InputException">The file cannot be read, or a feature is not an area.</exception>
    public static IReadOnlyList<ClosedArea> Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return GeoJsonAreas.Read(TextFile.Bytes(path), path);
    }
}
