using System.IO.Compression;

namespace HybridNaval;

/// <summary>Reads RTZ and GPX routes, and writes RTZ, GPX and GeoJSON. Whatever is written says that it is not for navigation.</summary>
internal static class RouteFile
{
    internal const string Warning = "Not for navigation. Check this route against official charts before any use.";
    internal const int MaxBytes = 16 << 20;
    internal const int MaxWaypoints = 100_000;

    /// <summary>Reads an RTZ (1.0 to 1.2), RTZP or GPX file, recognised by its content.</summary>
    /// <exception cref="InputException">It cannot be read, or breaks a rule of its format.</exception>
    public static Route Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var bytes = TextFile.Bytes(path, MaxBytes);
        return Parse(RouteXml.Decode(bytes is [(byte)'P', (byte)'K', ..] ? Unpack(bytes, path) : bytes, path), path);
    }

    /// <summary>Reads the text of an RTZ or GPX file.</summary>
    /// <exception cref="InputException">It breaks a rule of its format.</exception>
    public static Route Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Length <= MaxBytes ? Parse(text, "route") : throw TextFile.TooLarge("The route", MaxBytes);
    }

    /// <summary>Writes .rtz, .gpx or .geojson by the extension, whole or not at all.</summary>
    /// <exception cref="InputException">The extension is another, the route is unsound or the file cannot be written.</exception>
    public static void Write(Route route, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        SafeFile.Write(path, Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".RTZ" => ToRtz(route),
            ".GPX" => ToGpx(route),
            ".GEOJSON" => ToGeoJson(route),
            _ => throw new InputException($"{path}: a route is written as .rtz, .gpx or .geojson. Use one of these extensions."),
        });
    }

    /// <summary>RTZ 1.2, with each leg's geometry, and the times and speeds as a calculated schedule.</summary>
    public static string ToRtz(Route route) => RtzFormat.Write(Checked(route));

    /// <summary>GPX 1.1. Its legs are rhumb lines, so great circles are split into pieces of 10 nm or less.</summary>
    public static string ToGpx(Route route) => GpxFormat.Write(Checked(route));

    /// <summary>GeoJSON: the track, cut at the antimeridian, and a point for each waypoint.</summary>
    public static string ToGeoJson(Route route) => GeoJsonRoute.Write(Checked(route));

    private static Route Parse(string text, string file)
    {
        var xml = new RouteXml(text, file);
        var route = xml.Root.Name.LocalName switch
        {
            "route" => RtzFormat.Read(xml),
            "gpx" => GpxFormat.Read(xml),
            var other => throw xml.Refusal(xml.Root, $"<{other}> starts neither an RTZ nor a GPX file. Export the route in one of those formats."),
        };
        return route.Waypoints.Count is >= 2 and <= MaxWaypoints
            ? route with { Name = string.IsNullOrWhiteSpace(route.Name) ? Path.GetFileNameWithoutExtension(file) : route.Name }
            : throw new InputException($"{file}: a route needs from 2 to {MaxWaypoints} waypoints, and this has {route.Waypoints.Count}.");
    }

    private static byte[] Unpack(byte[] bytes, string path)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            var routes = archive.Entries.Where(e => e.Name.EndsWith(".rtz", StringComparison.OrdinalIgnoreCase) && !e.Name.StartsWith("._", StringComparison.Ordinal)).ToList();
            using var stream = routes is [var only] ? only.Open() : throw new InputException($"{path} holds {routes.Count} .rtz files, not one. Unpack it and name the route.");
            return TextFile.Bytes(stream, $"The route in {path}", MaxBytes);
        }
        catch (Exception e) when (e is InvalidDataException or IOException or NotSupportedException)
        {
            throw new InputException($"{path} is a damaged ZIP file. Export the route again.", e);
        }
    }

    private static Route Checked(Route route)
    {
        ArgumentNullException.ThrowIfNull(route);
        return route.Waypoints.Count < 2 ? throw new InputException($"A route needs at least 2 waypoints; got {route.Waypoints.Count}.")
            : route.Waypoints.Any(w => w.SpeedKnots is { } speed && !(double.IsFinite(speed) && speed >= 0)) ? throw new InputException("A waypoint's SpeedKnots must be 0 or more, or null.")
            : route;
    }
}
