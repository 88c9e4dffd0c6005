namespace HybridNaval;

/// <summary>A box on the globe. It runs eastwards from west to east, so 170 to -170 crosses the antimeridian.</summary>
/// <param name="SouthDegrees">Its southern latitude.</param>
/// <param name="NorthDegrees">Its northern latitude.</param>
/// <param name="WestDegrees">Its western longitude.</param>
/// <param name="EastDegrees">Its eastern longitude.</param>
public sealed record GeoArea(double SouthDegrees, double NorthDegrees, double WestDegrees, double EastDegrees)
{
    /// <summary>The whole globe.</summary>
    public static GeoArea World { get; } = new(-90, 90, -180, 180);

    /// <summary>The box round a track that goes the short way from each point to the next, with a margin on all sides.</summary>
    /// <exception cref="InputException">There is no point, one is off the globe or the margin is negative.</exception>
    public static GeoArea Around(IEnumerable<GeoPosition> track, double marginDegrees = 0)
    {
        ArgumentNullException.ThrowIfNull(track);
        var points = track.Select(p => p.ToCore()).ToList();
        new NoticeList().Take(Core.Check.notNegative(nameof(marginDegrees), marginDegrees));
        var longitude = points.Count > 0 ? points[0].Longitude : throw new InputException("An area needs at least one position.");
        var longitudes = points.Select(p => longitude += Core.Geodesy.wrapLongitude(p.Longitude - longitude)).ToList();
        return Of(
            new(
                Math.Max(-90, points.Min(p => p.Latitude) - marginDegrees),
                Math.Min(90, points.Max(p => p.Latitude) + marginDegrees),
                longitudes.Min() - marginDegrees,
                longitudes.Max() + marginDegrees
            )
        );
    }

    /// <summary>Its limits in words.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"latitude {SouthDegrees:0.###} to {NorthDegrees:0.###}, longitude {WestDegrees:0.###} to {EastDegrees:0.###}");

    internal static GeoArea Of(Core.WeatherGrid.Area area) =>
        area.East - area.West > 359.999
            ? new(area.South, area.North, -180, 180)
            : new(area.South, area.North, Core.Geodesy.wrapLongitude(area.West), -Core.Geodesy.wrapLongitude(-area.East) + 0.0);

    internal Core.WeatherGrid.Area ToCore()
    {
        if (!(SouthDegrees >= -90 && SouthDegrees <= NorthDegrees && NorthDegrees <= 90 && double.IsFinite(EastDegrees - WestDegrees)))
        {
            throw new InputException($"The area of {this} is not on the globe. South comes before north, both from -90 to 90.");
        }

        var west = Core.Geodesy.wrapLongitude(WestDegrees);
        return new(SouthDegrees, NorthDegrees, west, west + (EastDegrees - WestDegrees >= 360 ? 360 : Core.Direction.wrap(EastDegrees - WestDegrees)));
    }
}
