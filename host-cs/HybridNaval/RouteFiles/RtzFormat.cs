using System.Globalization;
using System.Xml.Linq;
using static HybridNaval.RouteXml;

namespace HybridNaval;

/// <summary>The route exchange format of IEC 61174. A leg and its speed belong to the waypoint at which the leg ends.</summary>
internal static class RtzFormat
{
    private static readonly XNamespace Rtz = "http://www.cirm.org/RTZ/1/2";

    public static Route Read(RouteXml xml)
    {
        var list = Child(xml.Root, "waypoints") ?? throw xml.Refusal(xml.Root, "the route has no <waypoints>.");
        var usual = Geometry(xml, Child(list, "defaultWaypoint")) ?? LegGeometry.RhumbLine;
        var (waypoints, indexOfId) = (new List<Waypoint>(), new Dictionary<long, int>());
        foreach (var element in Children(list, "waypoint"))
        {
            var id = Id(xml, element, "id");
            if (!indexOfId.TryAdd(id, waypoints.Count))
            {
                throw xml.Refusal(element, $"waypoint id {id} is used twice. Give each waypoint its own id.");
            }

            var position = Child(element, "position") ?? throw xml.Refusal(element, $"waypoint {id} has no <position>.");
            waypoints.Add(new Waypoint(xml.Position(position)) { Name = Attribute(element, "name")?.Value, Geometry = Geometry(xml, element) ?? usual });
        }

        var notices = new NoticeList();
        var schedules = Children(Child(xml.Root, "schedules"), "schedule").ToList();
        if (schedules.Count > 1)
        {
            notices.Add("route-file", $"The route has {schedules.Count} schedules. The first is used.");
        }

        // What the navigator set comes before what was calculated from it. Version 1.0 spells it "sheduleElement".
        var entries = Children(schedules.FirstOrDefault(), "manual")
            .Concat(Children(schedules.FirstOrDefault(), "calculated"))
            .SelectMany(part => Children(part, "scheduleElement").Concat(Children(part, "sheduleElement")));
        foreach (var entry in entries)
        {
            var id = Id(xml, entry, "waypointId");
            var index = indexOfId.TryGetValue(id, out var found)
                ? found
                : throw xml.Refusal(entry, $"the schedule names waypoint {id}, which the route does not have.");
            var (arrival, departure) = (xml.Time(Attribute(entry, "eta")), xml.Time(Attribute(entry, "etd")));
            if (index > 0 && index < waypoints.Count - 1 && departure > arrival)
            {
                notices.Add("route-file", $"The stay at waypoint {id} is left out.");
            }

            waypoints[index] = waypoints[index] with
            {
                Time = waypoints[index].Time ?? (index == 0 ? departure ?? arrival : arrival ?? departure),
                SpeedKnots = waypoints[index].SpeedKnots ?? xml.Speed(Attribute(entry, "speed")),
            };
        }

        return new(Attribute(Child(xml.Root, "routeInfo"), "routeName")?.Value ?? "", [.. waypoints]) { Notices = notices.ToList() };
    }

    public static string Write(Route route) =>
        RouteXml.Write(
            new XElement(
                Rtz + "route",
                new XAttribute("version", "1.2"),
                new XElement(
                    Rtz + "routeInfo",
                    new XAttribute("routeName", Legal(route.Name) is { Length: > 0 } name ? name : "Route"),
                    new XAttribute("routeAuthor", "HybridNaval"),
                    new XAttribute("routeStatus", RouteFile.Warning)
                ),
                new XElement(Rtz + "waypoints", route.Waypoints.Select(WaypointElement)),
                route.Waypoints.All(w => w is { Time: null, SpeedKnots: null })
                    ? null
                    : new XElement(
                        Rtz + "schedules",
                        new XElement(Rtz + "schedule", new XAttribute("id", 1), new XElement(Rtz + "calculated", route.Waypoints.Select(ScheduleElement)))
                    )
            )
        );

    private static XElement WaypointElement(Waypoint waypoint, int index) =>
        new(
            Rtz + "waypoint",
            new XAttribute("id", index + 1),
            new XAttribute("revision", 0),
            waypoint.Name is null ? null : new XAttribute("name", Legal(waypoint.Name)),
            new XElement(Rtz + "position", Coordinates(waypoint.Position).AsEnumerable()),
            index == 0
                ? null
                : new XElement(Rtz + "leg", new XAttribute("geometryType", waypoint.Geometry == LegGeometry.GreatCircle ? "Orthodrome" : "Loxodrome"))
        );

    private static XElement ScheduleElement(Waypoint waypoint, int index) =>
        new(
            Rtz + "scheduleElement",
            new XAttribute("waypointId", index + 1),
            waypoint.Time is { } time ? new XAttribute(index == 0 ? "etd" : "eta", UtcTime.Text(time)) : null,
            index > 0 && waypoint.SpeedKnots is { } speed ? new XAttribute("speed", Decimal(speed)) : null
        );

    private static long Id(RouteXml xml, XElement element, string name) =>
        long.TryParse(Attribute(element, name)?.Value, NumberStyles.Integer, CultureInfo.InvariantCulture, out var id) && id >= 0
            ? id
            : throw xml.Refusal(element, $"<{element.Name.LocalName}> needs {name}, a whole number of 0 or more.");

    private static LegGeometry? Geometry(RouteXml xml, XElement? waypoint)
    {
        var type = Attribute(Child(waypoint, "leg"), "geometryType");
        return type is null
            ? null
            : Names.Lower(type.Value.Trim()) switch
            {
                "loxodrome" => LegGeometry.RhumbLine,
                "orthodrome" => LegGeometry.GreatCircle,
                _ => throw xml.Refusal(type, $"geometryType must be Loxodrome or Orthodrome; got \"{type.Value}\"."),
            };
    }
}
