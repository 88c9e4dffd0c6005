namespace HybridNaval;

/// <summary>A carbon intensity, in grams of CO2 per nautical mile and per tonne of deadweight or unit of gross tonnage.</summary>
/// <param name="Year">The year whose requirement applies.</param>
/// <param name="Attained">The ship's own.</param>
/// <param name="Reference">The 2019 line for its type and size.</param>
/// <param name="Required">The reference less the year's reduction.</param>
/// <param name="Ratio">Attained over required.</param>
/// <param name="Rating">A to E.</param>
public sealed record CiiRating(int Year, double Attained, double Reference, double Required, double Ratio, string Rating)
{
    internal static CiiRating From(int year, Core.Cii.Requirement requirement, Core.Cii.Rating rating) =>
        new(year, rating.Attained, requirement.Reference, requirement.Required, rating.Ratio, rating.Letter.ToString());
}

/// <summary>The rating of a year's return.</summary>
/// <param name="Co2Tonnes">Emitted in the year.</param>
/// <param name="Cii">Its rating.</param>
/// <param name="Notices">What to know about it.</param>
public sealed record CiiResult(double Co2Tonnes, CiiRating Cii, IReadOnlyList<Notice> Notices);

/// <summary>The IMO carbon intensity indicator, without the corrections of MEPC.355(78). Thread-safe.</summary>
public static class CarbonIntensity
{
    /// <summary>Rates the year's return in <see cref="Ship.Cii"/>.</summary>
    /// <exception cref="InputException">The return is incomplete, or the type or year has no coefficients.</exception>
    public static CiiResult Rate(Ship ship)
    {
        ArgumentNullException.ThrowIfNull(ship);
        var notices = new NoticeList();
        var requirement = Requirement(ship, notices);
        var distance = notices.Take(Core.Check.required("cii.distance_nm", ship.Cii.DistanceNauticalMiles.ToOption()));
        notices.Take(Core.Check.between("cii.distance_nm", 1, 1e6, distance));
        var burnt = ship.Cii.Fuel.Select(fuel => Tuple.Create(fuel.Type, Core.Units.ofTonnes(fuel.WeightTonnes))).ToFSharpList();
        var carbon = notices.Take(Core.Cii.emitted(Core.Fuel.published, burnt));
        var rating = Core.Cii.rate(requirement, carbon, distance * Core.Units.nauticalMile);
        return new CiiResult(Core.Units.toTonnes(carbon), CiiRating.From(ship.Cii.Year, requirement, rating), notices.ToList());
    }

    internal static Core.Cii.Requirement Requirement(Ship ship, NoticeList notices)
    {
        var (cii, described) = (ship.Cii, ship.Described());
        var type = cii.ShipType ?? Core.Cii.typeName(notices.Take(Core.Check.required("type", described.Type)));
        return notices.Take(
            Core.Cii.requirement(
                Core.Cii.published,
                new Core.Cii.Subject(type, described.Deadweight, cii.GrossTonnage.ToOption(), cii.Year, cii.ReductionPercent.ToOption())
            )
        );
    }
}
