using HybridNaval.Core;
using Microsoft.FSharp.Core;

namespace HybridNaval;

/// <summary>Weather routing. Every method is thread-safe, and no result is for navigation.</summary>
public static class Routing
{
    /// <summary>The track and speeds for least fuel, if the options give an arrival, or else for least time.</summary>
    /// <param name="ship">The ship in her condition.</param>
    /// <param name="from">The start. One in a harbour moves to the nearest open water.</param>
    /// <param name="to">The destination, likewise.</param>
    /// <param name="options">The times, weather and limits.</param>
    /// <param name="progress">Gets the share done, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="InputException">An input is impossible, or the ship lacks something that is needed.</exception>
    /// <exception cref="NoSolutionException">No voyage can be made. For too early an arrival the message gives the earliest.</exception>
    public static VoyagePlan Plan(
        Ship ship,
        GeoPosition from,
        GeoPosition to,
        VoyageOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        using var setup = new VoyageSetup(ship, options ?? new(), null, keepsSchedule: false, progress, cancellationToken);
        var path = FindPath(setup.Waters, setup.Size, from, to, setup.Notices, null, cancellationToken);
        return setup.Solve(path.Track, request => Voyage.plan(request, path));
    }

    /// <summary>As <see cref="Plan"/>, but the track is kept and only its speeds are chosen.</summary>
    /// <exception cref="InputException">An input is impossible, or the ship lacks something that is needed.</exception>
    /// <exception cref="NoSolutionException">The route cannot be sailed in time, or within the limits.</exception>
    public static VoyagePlan OptimiseSpeeds(
        Ship ship,
        Route route,
        VoyageOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(options);
        var given = new GivenRoute(route);
        using var setup = new VoyageSetup(ship, options, given, keepsSchedule: false, progress, cancellationToken);
        var waters = setup.Waters;
        return setup.Solve(given.Track, request => Voyage.alongTrack(request, waters, given.Track));
    }

    /// <summary>
    /// Sails a route as it is: at the options' speed if there is one, or else to the route's own times or speeds, or else
    /// at the service speed. Land that it crosses and limits that it breaks are reported, not refused.
    /// </summary>
    /// <exception cref="InputException">An input is impossible, or the options give an arrival.</exception>
    /// <exception cref="NoSolutionException">The route leaves the forecast, or meets an area while it is closed.</exception>
    public static VoyagePlan Evaluate(
        Ship ship,
        Route route,
        VoyageOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        if (options.Arrival is not null)
        {
            throw new InputException($"A route that is evaluated has no arrival to meet. Leave it out, or use {nameof(OptimiseSpeeds)}.");
        }

        var given = new GivenRoute(route);
        var schedule = options.SpeedKnots is null ? given.Schedule() : null;
        using var setup = new VoyageSetup(ship, options, given, keepsSchedule: schedule is not null, progress, cancellationToken);
        var waters = setup.Waters;
        var orders = schedule ?? [.. given.Track.Skip(1).Select(_ => Sailing.flatOut)];
        return setup.Solve(given.Track, request => Voyage.evaluate(request, waters, given.Track, orders)) with { Goal = VoyageGoal.AsGiven };
    }

    /// <summary>The shortest way by sea, for a ship of no size, as rhumb lines. Areas that are closed only for a time are ignored.</summary>
    /// <exception cref="InputException">An end is far inland, or beyond the latitude limits.</exception>
    /// <exception cref="NoSolutionException">No sea path joins the two.</exception>
    public static Route ShortestPath(
        GeoPosition from,
        GeoPosition to,
        Waters? waters = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        var notices = new NoticeList();
        var path = FindPath((waters ?? new()).ToCore(0, notices), null, from, to, notices, progress, cancellationToken);
        progress?.Report(1);
        return new Route("Shortest sea path", [.. path.Track.Select(point => new Waypoint(GeoPosition.Of(point)))]) { Notices = notices.ToList() };
    }

    private static SeaPath.SeaPath FindPath(
        LandWaters.Waters waters,
        SeaPath.Size? size,
        GeoPosition from,
        GeoPosition to,
        NoticeList notices,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        void Report(double share)
        {
            cancellationToken.ThrowIfCancellationRequested();
            progress?.Report(share);
        }

        Report(0);
        return notices.Take(SeaPath.find(waters, size.ToOptionOfObject(), from.ToCore(), to.ToCore(), FuncConvert.FromAction<double>(Report)));
    }
}
