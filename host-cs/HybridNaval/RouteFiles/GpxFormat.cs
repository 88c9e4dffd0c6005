using System.Xml.Linq;
using static HybridNaval.RouteXml;

namespace HybridNaval;

/// <summary>GPX 1.0 and 1.1. Legs are rhumb lines. GPX has no planned speed, so OpenCPN's extension carries it.</summary>
internal static class GpxFormat
{
    private static readonly XNamespace Gpx = "http://www.topografix.com/GPX/1/1";
    private static readonly XNamespace OpenCpn = "http://www.opencpn.org";

    public static Route Read(RouteXml xml)
    {
        var routes = Children(xml.Root, "rte")
            .Select(route => (Element: route, Points: Children(route, "rtept")))
            .Concat(Children(xml.Root, "trk").Select(track => (Element: track, Points: Children(track, "trkseg").SelectMany(s => Children(s, "trkpt")))))
            .Where(route => route.Points.Any())
            .ToList();
        var (element, points) =
            routes.Count > 0 ? routes[0] : throw xml.Refusal(xml.Root, "the file has no route (<rte>) or track (<trk>). Export a route, not single marks.");
        var departure = xml.Time(Child(Child(element, "extensions"), "planned_departure"));
        var waypoints = points.Select(
            (point, index) =>
            {
                var plan = Child(Child(point, "extensions"), "rte_properties");

                // OpenCPN fills <time> with when the mark was made, so its own plan replaces that.
                var planned = xml.Time(Attribute(plan, "etd")) ?? (index == 0 ? departure : null);
                return new Waypoint(xml.Position(point))
                {
                    Name = Child(point, "name")?.Value,
                    Time = planned
                        ?? (Attribute(xml.Root, "creator")?.Value == "OpenCPN" && IsNamed(element.Name, "rte") ? null : xml.Time(Child(point, "time"))),
                    SpeedKnots = xml.Speed(Attribute(plan, "planned_speed")),
                };
            }
        );
        return new(Child(element, "name")?.Value ?? "", [.. waypoints])
        {
            Notices =
                routes.Count > 1
                    ? [new("route-file", $"The file has {routes.Count} routes and tracks. The first route, or else the first track, is used.")]
                    : [],
        };
    }

    public static string Write(Route route) =>
        RouteXml.Write(
            new XElement(
                Gpx + "gpx",
                new XAttribute("version", "1.1"),
                new XAttribute("creator", "HybridNaval"),
                new XAttribute(XNamespace.Xmlns + "opencpn", OpenCpn),
                new XElement(
                    Gpx + "rte",
                    new XElement(Gpx + "name", Legal(route.Name)),
                    new XElement(Gpx + "desc", RouteFile.Warning),
                    route.Waypoints[0].Time is { } time
                        ? new XElement(Gpx + "extensions", new XElement(OpenCpn + "planned_departure", UtcTime.Text(time)))
                        : null,
                    RouteLegs.Split(route, end => end.Geometry == LegGeometry.GreatCircle).Select(Point)
                )
            )
        );

    private static XElement Point(Waypoint waypoint, int index) =>
        new(
            Gpx + "rtept",
            Coordinates(waypoint.Position),
            waypoint.Time is { } time ? new XElement(Gpx + "time", UtcTime.Text(time)) : null,
            waypoint.Name is null ? null : new XElement(Gpx + "name", Legal(waypoint.Name)),
            index > 0 && waypoint.SpeedKnots is { } speed
                ? new XElement(Gpx + "extensions", new XElement(OpenCpn + "rte_properties", new XAttribute("planned_speed", Decimal(speed))))
                : null
        );
}
