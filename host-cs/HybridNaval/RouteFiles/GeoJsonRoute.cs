using System.Text.Json;
using System.Text.Json.Nodes;

namespace HybridNaval;

/// <summary>A route as GeoJSON (RFC 7946), whose lines are straight in longitude and latitude and never cross 180 degrees.</summary>
internal static class GeoJsonRoute
{
    public static string Write(Route route)
    {
        var lines = Lines(route);
        var properties = new JsonObject
        {
            ["name"] = RouteXml.Legal(route.Name),
            ["distance_nm"] = route.DistanceNauticalMiles,
            ["warning"] = RouteFile.Warning,
        };
        var track = lines.Count == 1 ? Feature("LineString", lines[0], properties) : Feature("MultiLineString", new JsonArray([.. lines]), properties);
        var collection = new JsonObject { ["type"] = "FeatureCollection", ["features"] = new JsonArray([track, .. route.Waypoints.Select(Point)]) };
        return collection.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" }) + "\n";
    }

    private static List<JsonArray> Lines(Route route)
    {
        var points = RouteLegs.Split(route, _ => true).Select(w => RouteLegs.Rounded(w.Position)).ToList();
        List<JsonArray> lines =
        [
            [Pair(points[0])],
        ];
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            if (Math.Abs(to.Longitude - from.Longitude) > 180)
            {
                var edge = Math.CopySign(180, from.Longitude);
                var fraction = (edge - from.Longitude) / (to.Longitude + (2 * edge) - from.Longitude);
                var latitude = Math.Round(from.Latitude + (fraction * (to.Latitude - from.Latitude)), 7);
                lines[^1].Add(Pair((latitude, edge)));
                lines.Add([Pair((latitude, -edge))]);
            }

            lines[^1].Add(Pair(to));
        }

        return lines;
    }

    private static JsonObject Point(Waypoint waypoint, int index) =>
        Feature(
            "Point",
            Pair(RouteLegs.Rounded(waypoint.Position)),
            new JsonObject
            {
                ["name"] = waypoint.Name is null ? null : RouteXml.Legal(waypoint.Name),
                ["time"] = waypoint.Time is { } time ? UtcTime.Text(time) : null,
                ["speed_kn"] = index == 0 ? null : waypoint.SpeedKnots,
                ["leg"] = index == 0 ? null : Names.Of(waypoint.Geometry),
            }
        );

    private static JsonArray Pair((double Latitude, double Longitude) at) => new(at.Longitude, at.Latitude);

    private static JsonObject Feature(string type, JsonNode coordinates, JsonObject properties) =>
        new()
        {
            ["type"] = "Feature",
            ["properties"] = properties,
            ["geometry"] = new JsonObject { ["type"] = type, ["coordinates"] = coordinates },
        };
}
