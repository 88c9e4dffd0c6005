using System.Text;
using System.Text.Json.Nodes;

namespace HybridNaval.Tests;

public sealed class RouteFileTests : IDisposable
{
    private static readonly DateTimeOffset Start = new(2024, 1, 1, 6, 0, 0, TimeSpan.Zero);

    private static readonly Route Pacific = new(
        "</name><b>&\"=1+1 Cádiz",
        [
            new(new(41, 176)) { Name = "A", Time = Start },
            new(new(41, -176))
            {
                Name = "<B>",
                Time = Start.AddHours(20),
                SpeedKnots = 18.25,
                Geometry = LegGeometry.GreatCircle,
            },
            new(new(0.00001, -170)) { Time = Start.AddHours(200), SpeedKnots = 14 },
        ]
    );

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData("RTZ1.0MandatoryElementsAndAttributes.rtz", 6, 21051.36)]
    [InlineData("RTZ1.1AllOptionalElementsAndAttributes.rtz", 6, 4752.91)]
    [InlineData("RTZ1.2AllOptionalElementsAndAttributes.rtz", 6, 4752.91)]
    [InlineData("DefaultWaypoint.rtz", 12, 1854.86)]
    [InlineData("JPNGO_STLAW_BASE_RTZ.rtz", 6, 20320.71)]
    [InlineData("opencpn-baltic.gpx", 62, 192.97)]
    public void The_samples_have_their_reference_lengths(string file, int waypoints, double miles)
    {
        var route = RouteFile.Read(Shared.File($"weather/routes/{file}"));
        Assert.Equal(waypoints, route.Waypoints.Count);
        Close.Absolute(miles, route.DistanceNauticalMiles, 0.005, "as read");
        Close.Relative(route.DistanceNauticalMiles, RouteFile.Parse(RouteFile.ToGpx(route)).DistanceNauticalMiles, 1e-6, "as rhumb lines in GPX");
    }

    [SkippableTheory]
    [InlineData("DuplicateWaypointIdError.rtz", "is used twice")]
    [InlineData("NonsenseGeometryTypeError.rtz", "Loxodrome or Orthodrome")]
    public void The_faulty_samples_are_rejected_by_line(string file, string words) =>
        Assert.Matches($"{file}, line [0-9]+: .*{words}", Assert.Throws<InputException>(() => RouteFile.Read(Shared.File($"weather/routes/{file}"))).Message);

    [SkippableFact]
    public void Schedules_and_OpenCPN_plans_are_read()
    {
        var rtz = RouteFile.Read(Shared.File("weather/routes/RTZ1.2AllOptionalElementsAndAttributes.rtz")).Waypoints;
        Assert.Equal(
            ("2020-02-18T00:00:00Z", "2020-02-25T17:36:25Z", 20),
            (UtcTime.Text(rtz[0].Time!.Value), UtcTime.Text(rtz[2].Time!.Value), rtz[2].SpeedKnots)
        );
        var gpx = RouteFile.Read(Shared.File("weather/routes/opencpn-baltic.gpx")).Waypoints;
        Assert.Equal(
            ("2026-06-06T14:00:25Z", "2026-06-06T14:06:25Z", 3.922812),
            (UtcTime.Text(gpx[0].Time!.Value), UtcTime.Text(gpx[1].Time!.Value), gpx[1].SpeedKnots)
        );
        Assert.Null(gpx[^1].SpeedKnots);
    }

    [Fact]
    public void RTZ_keeps_everything_and_names_stay_text()
    {
        RouteFile.Write(Pacific, folder.PathOf("a.RTZ"));
        var route = RouteFile.Read(folder.PathOf("a.RTZ"));
        Assert.Equal(Pacific.Name, route.Name);
        Assert.Equal(Pacific.Waypoints, route.Waypoints);
        Assert.Equal("ab", RouteFile.Parse(RouteFile.ToRtz(Pacific with { Name = "a\u0001b" })).Name);
        Assert.Contains("lon=\"-180.0\"", RouteFile.ToRtz(new("", [new(new(0, 179.99999999)), new(new(1, 1))])), StringComparison.Ordinal);
    }

    [Fact]
    public void GPX_follows_a_great_circle_in_short_rhumb_lines()
    {
        var route = RouteFile.Parse(RouteFile.ToGpx(Pacific));
        Assert.Equal((Pacific.Name, Pacific.Waypoints[^1]), (route.Name, route.Waypoints[^1]));

        // The vertex on a sphere: tan(lat) = tan(41) / cos(4).
        Close.Absolute(41.0692, route.Waypoints.Max(w => w.Position.LatitudeDegrees), 0.001, "vertex");
        Assert.All(route.Waypoints.Skip(1).SkipLast(1), w => Assert.Equal(18.25, w.SpeedKnots));
    }

    [Fact]
    public void GeoJSON_is_cut_at_the_antimeridian()
    {
        var features = JsonNode.Parse(RouteFile.ToGeoJson(Pacific))!["features"]!.AsArray();
        var lines = features[0]!["geometry"]!["coordinates"]!.AsArray().Select(line => line!.AsArray().Select(pair => (double)pair![0]!).ToList()).ToList();
        Assert.Equal([(176, 180), (-180, -170)], lines.Select(line => (line.Min(), line.Max())));
        Assert.Equal((4, Pacific.Name, 18.25), (features.Count, features[0]!["properties"]!.Text("name"), features[2]!["properties"]!.Number("speed_kn")));
    }

    [Fact]
    public void Every_format_says_that_it_is_not_for_navigation() =>
        Assert.All([RouteFile.ToRtz(Pacific), RouteFile.ToGpx(Pacific), RouteFile.ToGeoJson(Pacific)], text =>
            Assert.Contains("Not for navigation", text, StringComparison.Ordinal)
        );

    [Fact]
    public void Other_encodings_and_RTZP_read_like_a_clean_file()
    {
        var text = RouteFile.ToRtz(Pacific with { Name = "Łódź" });
        var polish = CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes(text.Replace("UTF-8", "windows-1250", StringComparison.Ordinal));
        byte[][] files = [Encoding.Unicode.GetBytes("\uFEFF\r\n" + text), polish, Samples.Zip(("route.rtz", Encoding.UTF8.GetBytes(text)))];
        Assert.All(files, bytes => Assert.Equal("Łódź", RouteFile.Read(folder.Write("route", bytes)).Name));
    }

    [Fact]
    public void An_entity_is_never_expanded()
    {
        var other = new Uri(folder.Write("other.txt", "private")).AbsoluteUri;
        var text = $"""<!DOCTYPE gpx [<!ENTITY x SYSTEM "{other}">]><gpx><rte><name>&x;</name><rtept lat="0" lon="0"/><rtept lat="1" lon="0"/></rte></gpx>""";
        Assert.Contains("undeclared entity", Assert.Throws<InputException>(() => RouteFile.Parse(text)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""<gpx><wpt lat="1" lon="1"/></gpx>""", "no route")]
    [InlineData("""<gpx><rte><rtept lat="1" lon="1"/></rte></gpx>""", "this has 1")]
    [InlineData("""<gpx><rte><rtept lat="1,5" lon="1"/></rte></gpx>""", "decimal point")]
    [InlineData("""<gpx><rte><rtept lat="91" lon="1"/></rte></gpx>""", "-90 to 90")]
    [InlineData("""<gpx><trk><trkseg><trkpt lat="1" lon="1"><time>1/2/2024</time></trkpt></trkseg></trk></gpx>""", "line 1: time")]
    [InlineData("<kml/>", "neither an RTZ nor a GPX")]
    public void Faults_are_named(string text, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => RouteFile.Parse(text)).Message, StringComparison.Ordinal);
}
