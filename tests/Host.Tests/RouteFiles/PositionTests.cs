namespace HybridNaval.Tests;

public sealed class PositionTests
{
    [Theory]
    [InlineData("47.3,-52.51")]
    [InlineData(" (47.3, −52.51) ")]
    [InlineData("47.3 307.49")]
    [InlineData("47,3; -52,51")]
    [InlineData("47,3 -52,51")]
    [InlineData("47,3, -52,51")]
    [InlineData("4.73e1,-52.51")]
    [InlineData("47.3n 52.51w")]
    [InlineData("47°18'N 052°30.6'W")]
    [InlineData("47º 18,0’ N, 52º 30,6’ W")]
    [InlineData("47°18′00″N 52°30′36″W")]
    [InlineData("N47 18.0 W052 30.6")]
    [InlineData("47-18.0N 052-30.6W")]
    [InlineData("4718N05230.6W")]
    [InlineData("52 30.6W 47 18N")]
    [InlineData("47 18, -52 30.6")]
    [InlineData("47°18' -52°30.6'")]
    [InlineData("47° 18' -52° 30' 36''")]
    public void Positions_are_read_as_people_type_them(string text)
    {
        var position = GeoPosition.Parse(text);
        Close.Absolute(47.3, position.LatitudeDegrees, 1e-12, "latitude");
        Close.Absolute(-52.51, position.LongitudeDegrees, 1e-12, "longitude");
    }

    [Fact]
    public void A_sign_counts_for_the_minutes_of_degree_zero() => Assert.Equal(new GeoPosition(-0.5, -0.25), GeoPosition.Parse("-0 30, -0 15"));

    [Theory]
    [InlineData("", "not clear")]
    [InlineData("47,3,-52,3", "not clear")]
    [InlineData("47 18 52 30", "not clear")]
    [InlineData("47,5 8", "different ways")]
    [InlineData("120,30", "past 90")]
    [InlineData("10,400", "longitude")]
    [InlineData("47 61N 5E", "under 60")]
    [InlineData("47.5 30N 5E", "decimals")]
    [InlineData("-47S 5E", "both a minus sign")]
    [InlineData("47N 5S", "one of E and W")]
    [InlineData("47N 200W", "longitude")]
    [InlineData("NaN,NaN", "one of N and S")]
    public void What_is_wrong_or_ambiguous_is_refused(string text, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => GeoPosition.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void What_is_printed_reads_back()
    {
        Assert.Equal("48°00.00'N 005°07.50'W", new GeoPosition(47.999999, 354.875).ToString());
        var random = new Random(1);
        for (var i = 0; i < 200; i++)
        {
            var position = new GeoPosition((random.NextDouble() * 180) - 90, (random.NextDouble() * 358) - 179);
            Assert.InRange(Core.Geodesy.distance(position.ToCore(), GeoPosition.Parse(position.ToString()).ToCore()), 0, 14);
        }
    }
}
