namespace HybridNaval;

/// <summary>The line that a leg follows.</summary>
public enum LegGeometry
{
    /// <summary>A constant course: RTZ's loxodrome.</summary>
    RhumbLine,

    /// <summary>The shortest way, a geodesic on WGS84: RTZ's orthodrome.</summary>
    GreatCircle,
}

/// <summary>A point of a route, with the leg that leads <b>to</b> it. The first point has no leg.</summary>
/// <param name="Position">Where it is.</param>
public sealed record Waypoint(GeoPosition Position)
{
    /// <summary>Its name, if any.</summary>
    public string? Name { get; init; }

    /// <summary>The time of arrival, or of departure at the first point.</summary>
    public DateTimeOffset? Time { get; init; }

    /// <summary>The speed over ground on the leg to this point.</summary>
    public double? SpeedKnots { get; init; }

    /// <summary>The line of the leg to this point.</summary>
    public LegGeometry Geometry { get; init; }
}

/// <summary>A route as it is exchanged in RTZ, GPX and GeoJSON files. Whatever is written says that it is not for navigation.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Waypoints">At least two points, in the order of sailing.</param>
public sealed record Route(string Name, IReadOnlyList<Waypoint> Waypoints)
{
    /// <summary>What to know about the file that it was read from.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>The length on WGS84, with each leg in its own geometry.</summary>
    public double DistanceNauticalMiles => Waypoints.Zip(Waypoints.Skip(1), RouteLegs.NauticalMiles).Sum();

    /// <summary>Reads an RTZ (1.0 to 1.2), RTZP or GPX file, recognised by its content.</summary>
    /// <exception cref="InputException">It cannot be read, or breaks a rule of its format.</exception>
    public static Route Load(string path) => RouteFile.Read(path);

    /// <summary>Reads the text of an RTZ or GPX file.</summary>
    /// <exception cref="InputException">It breaks a rule of its format.</exception>
    public static Route Parse(string text) => RouteFile.Parse(text);

    /// <summary>Writes .rtz, .gpx or .geojson by the extension, whole or not at all.</summary>
    /// <exception cref="InputException">The extension is another, the route is unsound or the file cannot be written.</exception>
    public void Save(string path) => RouteFile.Write(this, path);

    /// <summary>RTZ 1.2, with each leg's geometry, and the times and speeds as a calculated schedule.</summary>
    public string ToRtz() => RouteFile.ToRtz(this);

    /// <summary>GPX 1.1. Its legs are rhumb lines, so great circles are split into pieces of 10 nm or less.</summary>
    public string ToGpx() => RouteFile.ToGpx(this);

    /// <summary>GeoJSON: the track, cut at the antimeridian, and a point for each waypoint.</summary>
    public string ToGeoJson() => RouteFile.ToGeoJson(this);
}
