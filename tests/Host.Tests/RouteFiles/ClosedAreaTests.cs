namespace HybridNaval.Tests;

public sealed class ClosedAreaTests : IDisposable
{
    private const string Range = """
        {"type": "FeatureCollection", "features": [{"type": "Feature",
          "properties": {"Name": "Firing range", "from": "2024-01-01T08:00+02:00", "until": "2024-01-02"},
          "geometry": {"type": "Polygon", "coordinates": [[[178, 10], [-178, 10], [-178, 13], [178, 13], [178, 10]], [[-179.5, 11], [-179, 11], [-179, 11.5]]]}}]}
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void An_area_across_the_antimeridian_keeps_its_hole_and_times()
    {
        var area = Assert.Single(Load(Range));
        Assert.Equal(
            ("Firing range", "2024-01-01T06:00:00Z", "2024-01-02T00:00:00Z"),
            (area.Name, UtcTime.Text(area.From!.Value), UtcTime.Text(area.Until!.Value))
        );
        Assert.Equal(new GeoArea(10, 13, 178, -178), GeoArea.Around(area.Boundary));
        Assert.Equal(new GeoArea(11, 11.5, -179.5, -179), GeoArea.Around(Assert.Single(area.Holes)));
        Assert.Equal("antimeridian", Assert.Single(area.Notices).Code);
    }

    [Fact]
    public void A_band_round_the_globe_stays_one() =>
        Assert.Equal(
            new GeoArea(60, 70, -180, 180),
            GeoArea.Around(Assert.Single(Load("""{"type": "Polygon", "coordinates": [[[-180, 60], [180, 60], [180, 70], [-180, 70]]]}""")).Boundary)
        );

    [Fact]
    public void A_bow_tie_is_repaired_into_both_its_halves()
    {
        var areas = Load("""{"type": "polygon", "coordinates": [[[0, 0], [2, 2], [2, 0], [0, 2], [0, 0]]]}""");
        Assert.Equal([new(0, 2, 0, 1), new(0, 2, 1, 2)], areas.Select(area => GeoArea.Around(area.Boundary)).OrderBy(box => box.WestDegrees));
        Assert.Equal("repaired", Assert.Single(areas[0].Notices).Code);
    }

    [Fact]
    public void A_point_with_a_radius_is_a_circle()
    {
        var area = Assert.Single(Load("""{"type": "Feature", "properties": {"radius_nm": 10}, "geometry": {"type": "Point", "coordinates": [179.95, 60]}}"""));
        Assert.All(area.Boundary, corner => Assert.InRange(Core.Geodesy.distance(Core.Geodesy.position(60, 179.95), corner.ToCore()), 18_520, 18_600));
    }

    [Theory]
    [InlineData("""{"type": "LineString", "coordinates": [[0, 0], [1, 1]]}""", "feature 1: LineString is not an area")]
    [InlineData("""{"type": "Point", "coordinates": [0, 0]}""", "radius_nm")]
    [InlineData("""{"type": "Polygon", "coordinates": [[[40, 170], [41, 170], [41, 171]]]}""", "[longitude, latitude]")]
    [InlineData("""{"type": "Polygon", "coordinates": [[[0, 0], [1, 1], [2, 2]]]}""", "encloses nothing")]
    [InlineData("""{"type": "Feature", "properties": {"from": "2024-02-01", "until": "2024-01-01"}}""", "later than")]
    [InlineData("""{"type": "FeatureCollection", "features": []}""", "holds no area")]
    [InlineData("\n<kml/>", "line 2: this is not JSON")]
    public void Faults_are_named(string text, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Load(text)).Message, StringComparison.Ordinal);

    private IReadOnlyList<ClosedArea> Load(string text) => ClosedArea.Load(folder.Write("areas.geojson", text));
}
