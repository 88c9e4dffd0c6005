using HybridNaval.Core;
using Microsoft.FSharp.Core;

namespace HybridNaval;

/// <summary>Waves, wind and current over an area and a span of time. Immutable, and safe to share between threads.</summary>
public sealed class Forecast
{
    internal Forecast(Weather.Forecast model, IReadOnlyList<Notice> notices) => (Model, Notices) = (model, notices);

    /// <summary>No waves, wind or current, anywhere or ever.</summary>
    public static Forecast Calm { get; } = new(Weather.Forecast.Calm, []);

    /// <summary>The first time at which all that it holds is known, or null if nothing changes with time.</summary>
    public DateTimeOffset? Start => double.IsFinite(Model.Start) ? Weather.momentOf(Model.Start) : null;

    /// <summary>The last such time.</summary>
    public DateTimeOffset? End => double.IsFinite(Model.End) ? Weather.momentOf(Model.End) : null;

    /// <summary>What to know about how its files were read.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    internal Weather.Forecast Model { get; }

    /// <summary>Reads NetCDF and GRIB files and joins them. Only the area and the times asked for are kept.</summary>
    /// <param name="paths">Any mixture of files.</param>
    /// <param name="area">Where the weather is needed, or null for everywhere.</param>
    /// <param name="from">The first time needed, or null for the files' first.</param>
    /// <param name="until">The last time needed, or null for the files' last.</param>
    /// <param name="progress">Gets the share done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="InputException">A file cannot be read, or none has weather in the area.</exception>
    public static Forecast Load(
        IEnumerable<string> paths,
        GeoArea? area = null,
        DateTimeOffset? from = null,
        DateTimeOffset? until = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var notices = new NoticeList();
        using var files = WeatherFiles.Open(paths, notices, Share.Of(progress, 0, 0.2), cancellationToken);
        var cut = ForecastCut.Of(files, area ?? GeoArea.World, notices).During(from, until);
        return new(cut.Read(notices, Share.Of(progress, 0.2, 1), cancellationToken), notices.ToList());
    }

    /// <summary>Tabulates weather that a function describes, such as a synthetic storm.</summary>
    /// <param name="area">Where.</param>
    /// <param name="spacingDegrees">The greatest distance between nodes.</param>
    /// <param name="times">Rising times. The weather is linear in time between them.</param>
    /// <param name="weather">The weather at a node and time. What it leaves null throughout gets the usual fallback.</param>
    /// <param name="progress">Gets the share done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="InputException">The grid is empty or too large, or a value is impossible.</exception>
    public static Forecast FromFunction(
        GeoArea area,
        double spacingDegrees,
        IEnumerable<DateTimeOffset> times,
        Func<GeoPosition, DateTimeOffset, WeatherConditions> weather,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(area);
        ArgumentNullException.ThrowIfNull(times);
        ArgumentNullException.ThrowIfNull(weather);
        var notices = new NoticeList();
        double[] moments = [.. times.Take(WeatherLimits.Fields + 1).Select(Weather.timeOf)];
        notices.Take(Check.between("The number of times", 1, WeatherLimits.Fields, moments.Length));
        var begun = 0;
        WeatherSample.Sample Sample(Position at, double time)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (begun < moments.Length && time == moments[begun])
            {
                progress?.Report((double)begun++ / moments.Length);
            }

            return weather(GeoPosition.Of(at), Weather.momentOf(time)).ToCore();
        }

        var model = notices.Take(
            Weather.ofFunction(area.ToCore(), spacingDegrees, moments, FuncConvert.FromFunc<Position, double, WeatherSample.Sample>(Sample))
        );
        progress?.Report(1);
        return new(model, notices.ToList());
    }

    /// <summary>The weather as the forecast gives it, with null for what it lacks. The notices say what a voyage would assume.</summary>
    /// <exception cref="InputException">The position or the time is outside the forecast.</exception>
    public WeatherConditions At(GeoPosition position, DateTimeOffset time)
    {
        ArgumentNullException.ThrowIfNull(position);
        return WeatherConditions.Of(Model, position, time)
            ?? throw Outside(position, time, Model.Fields.Select(f => (GeoArea.Of(f.Grid.Area), Weather.momentOf(f.Start), Weather.momentOf(f.End))));
    }

    internal static InputException Outside(
        GeoPosition position,
        DateTimeOffset time,
        IEnumerable<(GeoArea Area, DateTimeOffset Start, DateTimeOffset End)> cover
    ) =>
        new(
            $"{position} at {UtcTime.Text(time)} is outside the forecast, which covers "
                + string.Join("; and ", cover.Distinct().Take(4).Select(c => $"{c.Area}, from {UtcTime.Text(c.Start)} to {UtcTime.Text(c.End)}"))
                + ". Choose a position and time within it."
        );
}
