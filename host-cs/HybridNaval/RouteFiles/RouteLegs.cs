namespace HybridNaval;

/// <summary>The legs of a route, for formats that know one kind of line only.</summary>
internal static class RouteLegs
{
    /// <summary>Pieces this short keep within 0.02 nm of the true line, up to 60 degrees of latitude.</summary>
    private const double PieceNauticalMiles = 10;

    public static double NauticalMiles(Waypoint start, Waypoint end)
    {
        var (from, to) = (start.Position.ToCore(), end.Position.ToCore());
        var (metres, _) = end.Geometry == LegGeometry.GreatCircle ? Core.Geodesy.inverse(from, to) : Core.Geodesy.rhumb(from, to);
        return metres / Core.Units.nauticalMile;
    }

    /// <summary>The waypoints, with unnamed points added along the legs that are to be split.</summary>
    public static IEnumerable<Waypoint> Split(Route route, Func<Waypoint, bool> splitLegTo)
    {
        yield return route.Waypoints[0];
        foreach (var (start, end) in route.Waypoints.Zip(route.Waypoints.Skip(1)))
        {
            var (from, to) = (start.Position.ToCore(), end.Position.ToCore());
            var pieces = splitLegTo(end) ? Math.Ceiling(NauticalMiles(start, end) / PieceNauticalMiles) : 1;
            for (var i = 1; i < pieces; i++)
            {
                var fraction = i / pieces;
                var at = end.Geometry == LegGeometry.GreatCircle ? Core.Geodesy.along(from, to, fraction) : Core.Geodesy.alongRhumb(from, to, fraction);
                yield return end with
                {
                    Position = GeoPosition.Of(at),
                    Name = null,
                    Time = start.Time + ((end.Time - start.Time) * fraction),
                };
            }

            yield return end;
        }
    }

    /// <summary>To 1 cm, with the longitude from -180 up to but excluding 180, as RTZ and GPX require.</summary>
    public static (double Latitude, double Longitude) Rounded(GeoPosition position)
    {
        var longitude = Math.Round(position.ToCore().Longitude, 7);
        return (Math.Round(position.LatitudeDegrees, 7) + 0.0, longitude >= 180 ? -180 : longitude + 0.0);
    }
}
