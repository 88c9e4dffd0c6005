using HybridNaval.Core;

namespace HybridNaval;

/// <summary>Finds the departure of a voyage, and the weather round its track.</summary>
internal static class VoyageWeather
{
    /// <param name="options">Where the weather comes from.</param>
    /// <param name="departure">The departure, if it is known already.</param>
    /// <param name="track">The shortest track.</param>
    /// <param name="speeds">The ship's speeds, which bound the times needed.</param>
    /// <param name="notices">Gets those of the weather.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    public static (Weather.Forecast Forecast, DateTimeOffset Departure) Of(
        VoyageOptions options, DateTimeOffset? departure, Position[] track, Propulsion.SpeedRange speeds, NoticeList notices, CancellationToken cancellationToken)
    {
        if (new[] { options.Forecast is not null, options.WeatherFiles.Count > 0, options.Storm is not null }.Count(given => given) > 1)
        {
            throw new InputException("The weather is given in more than one way. Give a forecast or a synthetic storm, not both.");
        }

        if (departure?.Year is < 1800 or > 2500 || options.Arrival?.Year is < 1800 or > 2500)
        {
            throw new InputException("The departure and the arrival must be in the years 1800 to 2500. Check --depart and --arrive.");
        }

        var length = LandPath.length(track);
        var area = AreaRound(track, length);
        var longest = TimeSpan.FromSeconds(2 * length / speeds.Slowest);
        var forecast = options.WeatherFiles.Count == 0
            ? options.Forecast ?? Forecast.Calm
            : Forecast.Load(options.WeatherFiles, area, departure, departure + longest, cancellationToken);
        notices.Add(forecast.Notices);
        var start = departure ?? forecast.Start ?? DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 60 * 60);
        if (departure is null)
        {
            notices.Add("departure", $"No departure is given, so the voyage starts {(forecast.Start is null ? "now" : "with the forecast")}, at {UtcTime.Text(start)}.");
        }

        if (options.Storm is not { } storm)
        {
            return (forecast.Model, start);
        }

        var pattern = new SyntheticStorm.Storm(storm.Centre.ToCore(), storm.HsMetres, storm.RadiusNauticalMiles * Units.nauticalMile, storm.CourseDegrees, Units.ofKnots(storm.SpeedKnots));
        var duration = Math.Min(longest.TotalSeconds, Math.Max(3 * length / speeds.Fastest, 1.3 * (options.Arrival - start)?.TotalSeconds ?? 0));
        return (notices.Take(SyntheticStorm.forecast(pattern, area.ToCore(), Weather.timeOf(start), duration)), start);
    }

    /// <summary>The track's box, widened by the reach of the search's lanes.</summary>
    private static GeoArea AreaRound(Position[] track, double length)
    {
        var margin = 0.25 + double.RadiansToDegrees(1.2 * Router.Settings.For(length).Width * length / Geodesy.radius);
        var points = track.Select(GeoPosition.Of).ToList();
        var latitudes = GeoArea.Around(points, margin);
        var narrowing = double.CosPi(Math.Min(70, track.Max(point => Math.Abs(point.Latitude))) / 180);
        return GeoArea.Around(points, margin / narrowing) with { SouthDegrees = latitudes.SouthDegrees, NorthDegrees = latitudes.NorthDegrees };
    }
}
