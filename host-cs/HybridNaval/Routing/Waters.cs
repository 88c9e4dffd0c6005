using HybridNaval.Core;

namespace HybridNaval;

/// <summary>The ship canals that a route may use.</summary>
public enum Canal
{
    /// <summary>From the Mediterranean to the Red Sea.</summary>
    Suez,

    /// <summary>From the Caribbean to the Pacific.</summary>
    Panama,

    /// <summary>From the North Sea to the Baltic.</summary>
    Kiel,
}

/// <summary>A closed area that moves steadily, such as the danger area of a tropical storm.</summary>
/// <param name="Area">Where it is at its own <see cref="ClosedArea.From"/>, or else at the departure.</param>
/// <param name="CourseDegrees">Where it goes, clockwise from north.</param>
/// <param name="SpeedKnots">How fast it goes.</param>
public sealed record MovingArea(ClosedArea Area, double CourseDegrees, double SpeedKnots);

/// <summary>The water that a route may use. The built-in coastline always applies; it is no chart.</summary>
public sealed record Waters
{
    private static readonly LandWaters.Waters Usual = LandWaters.Waters.Around([]);

    /// <summary>The least distance from land, shoals and areas that are always closed. Much more than the default closes the Bosporus.</summary>
    public double ClearanceNauticalMiles { get; init; } = Usual.Clearance / Units.nauticalMile;

    /// <summary>The southern limit, for ice.</summary>
    public double SouthDegrees { get; init; } = Usual.South;

    /// <summary>The northern limit, for ice. The default closes both Arctic passages.</summary>
    public double NorthDegrees { get; init; } = Usual.North;

    /// <summary>The canals that may not be used. One that is too small for the ship is closed anyway.</summary>
    public IReadOnlyList<Canal> ClosedCanals { get; init; } = [];

    /// <summary>Areas to keep out of, always or for a time.</summary>
    public IReadOnlyList<ClosedArea> ClosedAreas { get; init; } = [];

    /// <summary>Moving areas to keep out of.</summary>
    public IReadOnlyList<MovingArea> MovingAreas { get; init; } = [];

    /// <summary>Depths, which close water shallower than the draught and the margin.</summary>
    public DepthGrid? Depths { get; init; }

    /// <summary>The water wanted under the keel.</summary>
    public double DepthMarginMetres { get; init; } = 2;

    /// <summary>Whether any area moves or is closed only for a time.</summary>
    internal bool HasClosures => MovingAreas.Count > 0 || ClosedAreas.Any(IsTimed);

    /// <summary>Without the areas that are closed only for a time.</summary>
    internal LandWaters.Waters ToCore(double draughtMetres, NoticeList notices)
    {
        notices.Add(ClosedAreas.SelectMany(area => area.Notices));
        notices.Take(Check.between("--depth-margin", 0, 1000, DepthMarginMetres));
        List<Land.Region> land = [Coastline.Land];
        if (Depths is not null)
        {
            notices.Add(Depths.Notices);
            notices.Add(
                "depths",
                $"Water shallower than {Check.text(draughtMetres + DepthMarginMetres)} m is closed within the depth grid ({Depths.Area}). Outside it no depth is known."
            );
            land.Add(notices.Take(Land.ofShoals(Depths.Model, draughtMetres + DepthMarginMetres)));
        }

        return new(
            land.ToFSharpList(),
            ClosedAreas.Where(area => !IsTimed(area)).Select(RegionOf).ToFSharpList(),
            ClearanceNauticalMiles * Units.nauticalMile,
            SouthDegrees,
            NorthDegrees,
            LandCanals.all.Where(canal => !ClosedCanals.Contains(CanalOf(canal))).ToFSharpList()
        );
    }

    /// <summary>The areas that move or are closed only for a time, on a clock that starts at the departure.</summary>
    internal IEnumerable<Closures.Closure> Closures(DateTimeOffset departure) =>
        ClosedAreas.Where(IsTimed).Select(area => new MovingArea(area, 0, 0)).Concat(MovingAreas).Select(moving => ClosureOf(moving, departure));

    internal static Canal CanalOf(LandCanals.Canal canal) => Names.Parse<Canal>("canal", canal.Name);

    private static Closures.Closure ClosureOf(MovingArea moving, DateTimeOffset departure)
    {
        var checks = new NoticeList();
        checks.Take(Check.finite(nameof(moving.CourseDegrees), moving.CourseDegrees));
        checks.Take(Check.between(nameof(moving.SpeedKnots), 0, 100, moving.SpeedKnots));
        var (from, until) = ((moving.Area.From - departure)?.TotalSeconds, (moving.Area.Until - departure)?.TotalSeconds);
        var ((east, north), speed) = (Angle.sinCos(moving.CourseDegrees), Units.ofKnots(moving.SpeedKnots));
        return new(RegionOf(moving.Area), new(from ?? double.NegativeInfinity, until ?? double.PositiveInfinity, from ?? 0, east * speed, north * speed));
    }

    private static bool IsTimed(ClosedArea area) => area.From is not null || area.Until is not null;

    private static Land.Region RegionOf(ClosedArea area) =>
        area.Holes.Prepend(area.Boundary).All(ring => ring.Distinct().Count() >= 3)
            ? Land.ofPolygon(area.Holes.Prepend(area.Boundary).Select(ring => ring.Select(point => point.ToCore()).ToArray()).ToFSharpList())
            : throw new InputException($"The closed area \"{area.Name}\" needs at least three different corners, as does each of its holes.");
}
