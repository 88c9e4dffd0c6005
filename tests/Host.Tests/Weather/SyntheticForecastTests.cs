namespace HybridNaval.Tests;

public sealed class SyntheticForecastTests
{
    [Fact]
    public void A_function_becomes_a_forecast_across_the_antimeridian()
    {
        var start = new DateTimeOffset(2024, 1, 1, 0, 0, 0, TimeSpan.Zero);
        var area = GeoArea.Around([new(40, 176), new(42, -176)], marginDegrees: 1);
        Assert.Equal(new GeoArea(39, 43, 175, -175), area);
        var forecast = Forecast.FromFunction(area, 1, [start, start.AddHours(10)], (at, time) =>
            new WeatherConditions { HsMetres = at.LatitudeDegrees - 39 + ((time - start).TotalHours / 10) }.WithWind(30, fromDegrees: 300)
        );
        var weather = forecast.At(new(41.5, -179.5), start.AddHours(5));
        Close.Absolute(3, weather.HsMetres, 1e-6, "Hs");
        Close.Absolute(30, weather.WindKnots, 1e-4, "wind");
        Close.Absolute(300, weather.WindFromDegrees, 1e-4, "wind from");
        Assert.Null(weather.WavesFromDegrees);
        Assert.Contains(weather.Notices, notice => notice.Message.Contains("where the wind does", StringComparison.Ordinal));
        Assert.Throws<InputException>(() => forecast.At(new(41, 0), start));
    }
}
