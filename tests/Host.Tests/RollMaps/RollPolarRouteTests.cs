using System.Text.Json;
using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed class RollPolarRouteTests
{
    private static readonly GeoPosition West = new(45, -38),
        East = new(45, -28);

    private static readonly VoyageOptions Stormy = new()
    {
        Departure = Voyages.Noon,
        Storm = new(new(45.5, -33)) { HsMetres = 3, RadiusNauticalMiles = 80 },
        SpeedKnots = 18,
        Model = "bowditch",
    };

    [Fact]
    public void A_plan_keeps_out_of_the_polar_that_the_straight_route_crosses()
    {
        using var folder = new TempFolder();
        var options = Stormy with { Limits = new() { RollPolar = Polar(folder, certainAt: 2.5) } };
        var straight = Routing.Evaluate(Voyages.Container, Routing.ShortestPath(West, East), options).Passage;
        Assert.Contains(straight.Legs, leg => leg is { Limit: "roll-polar", BreaksLimit: true });
        var plan = Routing.Plan(Voyages.Container, West, East, options).Passage;
        Assert.DoesNotContain(plan.Legs, leg => leg.BreaksLimit);

        // The probability rises from 0 at 1.5 m to 1 at 2.5 m, so it is 5 % at 1.55 m.
        Assert.InRange(plan.Legs.Max(leg => leg.HsMetres), 1, 1.56);
    }

    [Fact]
    public void A_polar_replaces_the_rule_on_the_roll_period()
    {
        using var folder = new TempFolder();
        bool Resonates(RollPolar? polar) =>
            Routing
                .Evaluate(
                    Voyages.Container,
                    Routing.ShortestPath(West, East),
                    Stormy with
                    {
                        Limits = new()
                        {
                            ResonanceBand = 0.5,
                            DangerousHsMetres = 0.5,
                            RollPolar = polar,
                        },
                    }
                )
                .Passage.Legs.Any(leg => leg.Limit is "parametric-roll" or "synchronous-roll");
        Assert.Equal((true, false), (Resonates(null), Resonates(Polar(folder, certainAt: 1000))));
    }

    [Fact]
    public void The_file_of_a_sweep_is_its_polar()
    {
        using var folder = new TempFolder();
        var map = RollMaps.Compute(
            Ship.Load("ts"),
            new()
            {
                SpeedsKnots = [0, 1],
                WavesFromDegrees = [0, 90, 180],
                Seas = [new(1.5, 9)],
                Realisations = 1,
                DurationSeconds = 80,
                AngleDegrees = 4,
            }
        );
        var (direct, read) = (RollPolar.Of(map), RollPolar.Load(folder.Write("polar.json", Document.Of(map).ToJson())));
        Assert.Contains(map.Seas, sea => sea.Passed > 0);
        Assert.All(map.Seas, sea =>
            Assert.All(new[] { direct, read }, polar =>
                Assert.Equal(
                    sea.Probability.Estimate,
                    polar.Model.At(Core.Units.ofKnots(sea.SpeedKnots), Core.FromBow.NewFromBow(-sea.WavesFromDegrees), 1.5, 9),
                    1e-12
                )
            )
        );
        Tool.Refuses("not a roll polar", "route", "container", "--from", "45,-38", "--to", "45,-28", "--roll-polar", folder.Write("other.json", "{}"));
    }

    private static RollPolar Polar(TempFolder folder, double certainAt)
    {
        var cells =
            from speed in new[] { 0, 25 }
            from angle in new[] { 0, 180 }
            from height in new[] { 1.5, certainAt }
            select new
            {
                speed_kn = speed,
                waves_from_deg = angle,
                hs_m = height,
                peak_period_s = 10,
                probability = height == certainAt ? 1 : 0,
            };
        return RollPolar.Load(folder.Write("polar.json", JsonSerializer.Serialize(new { values = new { course_deg = 0 }, tables = new { cells } })));
    }
}
