using HybridNaval.Core;

namespace HybridNaval.Tests;

/// <summary>Seeded pairs of random sea points, 100 to 1500 nm apart, with land between them. HYBRIDNAVAL_VOYAGES sets how many.</summary>
public sealed class VoyagePropertyTests
{
    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("HYBRIDNAVAL_VOYAGES"), out var count) ? count : 3)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void In_calm_water_the_reversed_voyage_is_as_long(int seed)
    {
        var (from, to, _) = Pair(100 + seed);
        var (there, back) = (Routing.Plan(Voyages.Container, from, to).Passage, Routing.Plan(Voyages.Container, to, from).Passage);
        Close.Relative(there.DistanceNauticalMiles, back.DistanceNauticalMiles, 0.005, "length");
        Voyages.AssertAtSea(there.ToRoute("there"));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void In_a_storm_the_plan_is_at_sea_beats_the_baseline_and_can_be_sailed_again(int seed)
    {
        var (from, to, path) = Pair(seed);
        var miles = path.DistanceNauticalMiles;
        var storm = new Storm(path.Waypoints[path.Waypoints.Count / 2].Position)
        {
            HsMetres = 6,
            RadiusNauticalMiles = miles / 5,
            CourseDegrees = 77 * seed,
            SpeedKnots = 6,
        };
        var options = new VoyageOptions
        {
            Departure = Voyages.Noon,
            Storm = storm,
            Model = seed % 2 == 0 ? "snnm" : "bowditch",
            Limits = null,
        };
        var due = Voyages.Noon.AddHours(miles / 15);
        var plan = Routing.Plan(Voyages.Container, from, to, options with { Arrival = due });

        var exported = RouteFile.Parse(RouteFile.ToRtz(plan.Passage.ToRoute("plan")));
        Voyages.AssertAtSea(exported);
        Assert.True(plan.Passage.Arrival <= due.AddSeconds(1));
        Assert.True(plan.Passage.FuelTonnes <= plan.Baseline!.FuelTonnes);
        Close.Relative(
            plan.Passage.FuelTonnes,
            Routing.Evaluate(Voyages.Container, exported, options with { StepMinutes = 1 }).Passage.FuelTonnes,
            0.01,
            "fuel"
        );
    }

    private static (GeoPosition From, GeoPosition To, Route Path) Pair(int seed)
    {
        var random = new Random(seed);
        while (true)
        {
            var from = Geodesy.position(-55 + (120 * random.NextDouble()), 360 * random.NextDouble());
            var (to, _) = Geodesy.direct(from, 360 * random.NextDouble(), 1852 * (100 + (1400 * random.NextDouble())));
            var isCaspian = new[] { from, to }.Any(p => p.Latitude is > 36 and < 48 && p.Longitude is > 46 and < 55);
            if (
                to.Latitude is > -60 and < 70
                && !isCaspian
                && !Coastline.Land.Contains(from)
                && !Coastline.Land.Contains(to)
                && Coastline.Land.Touches(from, to, 0)
            )
            {
                return (GeoPosition.Of(from), GeoPosition.Of(to), Routing.ShortestPath(GeoPosition.Of(from), GeoPosition.Of(to)));
            }
        }
    }
}
