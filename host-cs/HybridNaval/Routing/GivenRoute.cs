using HybridNaval.Core;

namespace HybridNaval;

/// <summary>A user's route as the chain of rhumb lines that is sailed.</summary>
internal sealed class GivenRoute
{
    private const int MostPoints = 5000;
    private const int MostLegs = 10_000;

    // For each leg of the route, the ends of its pieces.
    private readonly List<Position[]> pieces;
    private readonly Dictionary<Position, string> names = [];

    public GivenRoute(Route route)
    {
        ArgumentNullException.ThrowIfNull(route);
        Route = route.Waypoints.Count is >= 2 and <= MostPoints
            ? route
            : throw new InputException($"A route to sail needs from 2 to {MostPoints} waypoints; got {route.Waypoints.Count}.");
        pieces = [.. route.Waypoints.Zip(route.Waypoints.Skip(1), Pieces)];
        Track = [route.Waypoints[0].Position.ToCore(), .. pieces.SelectMany(ends => ends)];
        if (Track.Length - 1 > MostLegs)
        {
            throw new InputException($"The route's great circles make {Track.Length - 1} rhumb lines, and the limit is {MostLegs}. Sail it in parts.");
        }

        foreach (var waypoint in route.Waypoints.Where(waypoint => waypoint.Name is not null))
        {
            names.TryAdd(waypoint.Position.ToCore(), waypoint.Name!);
        }
    }

    public Route Route { get; }

    public Position[] Track { get; }

    public string? NameAt(Position at) => names.GetValueOrDefault(at);

    /// <summary>An order for each piece, from the route's times, or else its speeds. Null if it has neither throughout.</summary>
    public Sailing.Order[]? Schedule()
    {
        var points = Route.Waypoints;
        if (
            points.All(point => point.Time is not null)
            && points.Zip(points.Skip(1)).All(leg => leg.Second.Time >= leg.First.Time)
            && points[^1].Time > points[0].Time
        )
        {
            double Since(int i) => (points[i].Time - points[0].Time)!.Value.TotalSeconds;
            return
            [
                .. pieces.SelectMany((ends, i) => ends.Select((_, k) => Sailing.Order.NewDue(double.Lerp(Since(i), Since(i + 1), (k + 1.0) / ends.Length)))),
            ];
        }

        return points.Skip(1).All(point => point.SpeedKnots > 0)
            ? [.. pieces.SelectMany((ends, i) => ends.Select(_ => Sailing.Order.NewSpeed(Units.ofKnots(points[i + 1].SpeedKnots!.Value))))]
            : null;
    }

    private static Position[] Pieces(Waypoint start, Waypoint end) =>
        start.Position.ToCore().Equals(end.Position.ToCore()) ? []
        : end.Geometry == LegGeometry.GreatCircle ? [.. LandPath.chords(start.Position.ToCore(), end.Position.ToCore())]
        : [end.Position.ToCore()];
}
