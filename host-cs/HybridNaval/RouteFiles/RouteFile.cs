using System.IO.Compression;

namespace HybridNaval;

/// <summary>Reads RTZ and GPX routes, and writes RTZ, GPX and GeoJSON. Whatever is written says that it is not for navigation.</summary>
internal static class RouteFile
{
    public const string Warning = "Not for navigation. Check this route against official charts before any use.";
    public const int MaxBytes = 16 << 20;
    public const int MaxWaypoints = 100_000;
    public const int MaxNauticalMiles = 1_000_000;

    public static Route Read(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var bytes = TextFile.Bytes(path, MaxBytes);
        bytes = bytes is [(byte)'P', (byte)'K', ..] ? Unpack(bytes, path) : bytes;
        if (RouteXml.DeclaredCodePage(bytes) is { } declared)
        {
            return Parse(declared.GetString(bytes), path);
        }

        var route = Parse(TextFile.Decode(bytes, path), path);
        var names = route.Waypoints.Select(waypoint => waypoint.Name).Prepend(route.Name);
        return route with { Notices = [.. route.Notices, .. TextFile.EncodingNotices(bytes, path, names)] };
    }

    public static Route Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.Length <= MaxBytes ? Parse(text, "route") : throw TextFile.TooLarge("The route", MaxBytes);
    }

    public static void Write(Route route, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        SafeFile.Write(
            path,
            Path.GetExtension(path).ToUpperInvariant() switch
            {
                ".RTZ" => ToRtz(route),
                ".GPX" => ToGpx(route),
                ".GEOJSON" => ToGeoJson(route),
                _ => throw new InputException($"{path}: a route is written as .rtz, .gpx or .geojson. Use one of these extensions."),
            }
        );
    }

    public static string ToRtz(Route route) => RtzFormat.Write(Checked(route));

    public static string ToGpx(Route route) => GpxFormat.Write(Checked(route));

    public static string ToGeoJson(Route route) => GeoJsonRoute.Write(Checked(route));

    private static Route Parse(string text, string file)
    {
        var xml = new RouteXml(text, file);
        var route = Names.Lower(xml.Root.Name.LocalName) switch
        {
            "route" => RtzFormat.Read(xml),
            "gpx" => GpxFormat.Read(xml),
            var other => throw xml.Refusal(xml.Root, $"<{other}> starts neither an RTZ nor a GPX file. Export the route in one of those formats."),
        };
        return route.Waypoints.Count is >= 2 and <= MaxWaypoints
            ? route with
            {
                Name = string.IsNullOrWhiteSpace(route.Name) ? Path.GetFileNameWithoutExtension(file) : route.Name,
            }
            : throw new InputException($"{file}: a route needs from 2 to {MaxWaypoints} waypoints, and this has {route.Waypoints.Count}.");
    }

    private static byte[] Unpack(byte[] bytes, string path)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes));
            var routes = archive
                .Entries.Where(e => e.Name.EndsWith(".rtz", StringComparison.OrdinalIgnoreCase) && !e.Name.StartsWith("._", StringComparison.Ordinal))
                .ToList();
            using var stream = routes is [var only]
                ? only.Open()
                : throw new InputException($"{path} holds {routes.Count} .rtz files, not one. Unpack it and name the route.");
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
            : route.Waypoints.Any(w => w.SpeedKnots is { } speed && !(double.IsFinite(speed) && speed >= 0))
                ? throw new InputException("A waypoint's SpeedKnots must be 0 or more, or null.")
            : route.DistanceNauticalMiles > MaxNauticalMiles ? throw TextFile.TooMany("The route", MaxNauticalMiles, "nautical miles")
            : route;
    }
}
