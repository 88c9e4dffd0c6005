using HybridNaval.Core;

namespace HybridNaval;

/// <summary>Finds the departure of a voyage, and the weather round its track.</summary>
internal sealed class VoyageWeather(VoyageOptions options, GivenRoute? given, CancellationToken cancellationToken) : IDisposable
{
    // A forecast that is too large to keep is thinned, but to no coarser a grid than the global models'.
    private const double WidestDegrees = 0.5;
    private const double Day = 86_400;

    private readonly DateTimeOffset? departure = options.Departure ?? given?.Route.Waypoints[0].Time;
    private WeatherFiles? files;

    public bool IsGiven => Sources > 0;

    private int Sources => new[] { options.Forecast is not null, options.WeatherFiles.Count > 0, options.Storm is not null }.Count(isGiven => isGiven);

    /// <summary>Checks the options and opens their files, which needs no track.</summary>
    public void Open(NoticeList notices)
    {
        if (Sources > 1)
        {
            throw new InputException("The weather is given in more than one way. Give a forecast or a synthetic storm, not both.");
        }

        if (departure?.Year is < 1800 or > 2500 || options.Arrival?.Year is < 1800 or > 2500)
        {
            throw new InputException("The departure and the arrival must be in the years 1800 to 2500. Check --depart and --arrive.");
        }

        files = options.WeatherFiles.Count == 0 ? null : WeatherFiles.Open(options.WeatherFiles, notices, null, cancellationToken);
    }

    /// <summary>The weather round the shortest track, for as long as a ship of these speeds may need.</summary>
    public (Weather.Forecast Forecast, DateTimeOffset Departure) Round(
        Position[] track,
        Propulsion.SpeedRange speeds,
        NoticeList notices,
        IProgress<double>? progress
    )
    {
        var length = LandPath.length(track);
        var area = AreaRound(track, length);
        var cut = files is null ? null : ForecastCut.Of(files, area, notices);
        notices.Add(options.Forecast?.Notices ?? []);
        var start = departure ?? DefaultDeparture(cut?.Start ?? options.Forecast?.Start, notices);
        var longest = 2 * length / speeds.Slowest;
        var likely = Math.Min(longest, Math.Max(3 * length / speeds.Fastest, 1.3 * (options.Arrival - start)?.TotalSeconds ?? 0));
        if (cut is not null)
        {
            // A schedule or a closed area can make a ship dawdle all the way, and a storm for some days.
            var mayDawdle = given is not null || options.Waters.HasClosures;
            var duration = mayDawdle ? longest : Math.Clamp(5 * Day, likely, longest);
            var end = duration < (DateTimeOffset.MaxValue - start).TotalSeconds - 1 ? start.AddSeconds(duration) : (DateTimeOffset?)null;
            return (cut.During(start, end).Thinned(WeatherLimits.VoyageValues, WidestDegrees, notices).Read(notices, progress, cancellationToken), start);
        }

        if (options.Storm is { } storm)
        {
            var pattern = new SyntheticStorm.Storm(
                storm.Centre.ToCore(),
                storm.HsMetres,
                storm.RadiusNauticalMiles * Units.nauticalMile,
                storm.CourseDegrees,
                Units.ofKnots(storm.SpeedKnots)
            );
            return (notices.Take(SyntheticStorm.forecast(pattern, area.ToCore(), Weather.timeOf(start), likely)), start);
        }

        return ((options.Forecast ?? Forecast.Calm).Model, start);
    }

    public void Dispose()
    {
        files?.Dispose();
        files = null;
    }

    private static DateTimeOffset DefaultDeparture(DateTimeOffset? forecastStart, NoticeList notices)
    {
        var start = forecastStart ?? DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 60 * 60);
        notices.Add(
            "departure",
            $"No departure is given, so the voyage starts {(forecastStart is null ? "now" : "with the forecast")}, at {UtcTime.Text(start)}."
        );
        return start;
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
