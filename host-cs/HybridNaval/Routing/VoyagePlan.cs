using HybridNaval.Core;

namespace HybridNaval;

/// <summary>One rhumb line of a passage, sailed at one speed.</summary>
/// <param name="To">Where it ends.</param>
/// <param name="Arrival">When it ends.</param>
/// <param name="CourseDegrees">Over the ground.</param>
/// <param name="DistanceNauticalMiles">Its length.</param>
/// <param name="SpeedKnots">Over the ground.</param>
/// <param name="BrakePowerKilowatts">The mean brake power.</param>
/// <param name="FuelTonnes">The main engines' fuel.</param>
public sealed record PassageLeg(
    GeoPosition To,
    DateTimeOffset Arrival,
    double CourseDegrees,
    double DistanceNauticalMiles,
    double SpeedKnots,
    double BrakePowerKilowatts,
    double FuelTonnes
)
{
    /// <summary>The name that a given route has for its end.</summary>
    public string? Name { get; init; }

    /// <summary>The greatest significant wave height.</summary>
    public double HsMetres { get; init; }

    /// <summary>Where those waves come from, if that is known.</summary>
    public double? WavesFromDegrees { get; init; }

    /// <summary>The wind where the waves are highest.</summary>
    public double WindKnots { get; init; }

    /// <summary>What held the ship back, such as "engine", "slamming" or "parametric-roll"; null for nothing.</summary>
    public string? Limit { get; init; }

    /// <summary>Whether that limit is broken at every speed. Only a given route that is evaluated can have such a leg.</summary>
    public bool BreaksLimit { get; init; }

    /// <summary>The dangers of MSC.1/Circ.1228 in its highest waves, however low they are and whether or not limits are kept.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Whether its weather is assumed, because the forecast does not cover it.</summary>
    public bool BeyondForecast { get; init; }

    /// <summary>The canal that it runs through.</summary>
    public Canal? Canal { get; init; }
}

/// <summary>A track with its times, speeds and fuel.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="Departure">When it starts.</param>
/// <param name="Legs">In the order of sailing.</param>
/// <param name="Co2Tonnes">From the main engines' fuel, tank to wake.</param>
public sealed record Passage(GeoPosition From, DateTimeOffset Departure, IReadOnlyList<PassageLeg> Legs, double Co2Tonnes)
{
    /// <summary>The name that a given route has for its start.</summary>
    public string? FromName { get; init; }

    /// <summary>When it ends.</summary>
    public DateTimeOffset Arrival => Legs[^1].Arrival;

    /// <summary>Its length over the ground.</summary>
    public double DistanceNauticalMiles => Legs.Sum(leg => leg.DistanceNauticalMiles);

    /// <summary>The time at sea.</summary>
    public double DurationHours => (Arrival - Departure).TotalHours;

    /// <summary>The main engines' fuel.</summary>
    public double FuelTonnes => Legs.Sum(leg => leg.FuelTonnes);

    /// <summary>The route with its schedule, for <see cref="RouteFile"/>.</summary>
    public Route ToRoute(string name) =>
        new(
            name,
            [
                new Waypoint(From) { Name = FromName, Time = Departure },
                .. Legs.Select(leg => new Waypoint(leg.To)
                {
                    Name = leg.Name,
                    Time = leg.Arrival,
                    SpeedKnots = leg.SpeedKnots,
                }),
            ]
        );
}

/// <summary>The least fuel for one time of arrival.</summary>
/// <param name="Arrival">The time.</param>
/// <param name="FuelTonnes">From the wide grid, so a plan for that time may burn a few per cent less.</param>
/// <param name="BaselineFuelTonnes">At one speed on the shortest track, where that can be done.</param>
public sealed record ArrivalFuel(DateTimeOffset Arrival, double FuelTonnes, double? BaselineFuelTonnes);

/// <summary>What a voyage was planned for.</summary>
public enum VoyageGoal
{
    /// <summary>The soonest arrival at an engine setting.</summary>
    LeastTime,

    /// <summary>The least fuel for an arrival.</summary>
    LeastFuel,

    /// <summary>Nothing: a route was sailed as given.</summary>
    AsGiven,
}

/// <summary>A planned voyage. It is not for navigation.</summary>
/// <param name="Ship">The ship that sails it.</param>
/// <param name="Goal">What was minimised.</param>
/// <param name="Passage">The plan.</param>
/// <param name="Baseline">The shortest track: at one ordered speed for least fuel, or at the same engine setting for least time. Null if it cannot be sailed.</param>
/// <param name="FuelByArrival">The least fuel for other arrivals, with the plan's own.</param>
/// <param name="Notices">What was estimated, assumed or outside a method's range.</param>
public sealed record VoyagePlan(
    Ship Ship,
    VoyageGoal Goal,
    Passage Passage,
    Passage? Baseline,
    IReadOnlyList<ArrivalFuel> FuelByArrival,
    IReadOnlyList<Notice> Notices
)
{
    /// <summary>The share of the baseline's fuel that the plan saves.</summary>
    public double? FuelSavingPercent => 100 * (1 - (Passage.FuelTonnes / Baseline?.FuelTonnes));

    /// <summary>For the map.</summary>
    internal Weather.Forecast Weather { get; init; } = Core.Weather.Forecast.Calm;

    internal VoyageOptions Options { get; init; } = new();
}
