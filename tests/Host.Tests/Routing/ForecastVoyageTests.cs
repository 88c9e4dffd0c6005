namespace HybridNaval.Tests;

/// <summary>Voyages on real forecasts.</summary>
public sealed class ForecastVoyageTests
{
    private static readonly DateTimeOffset AtlanticStart = new(2023, 3, 12, 6, 0, 0, TimeSpan.Zero);

    // The test case of SIMROUTE (Grifoll, Boren and Castells-Sanabra 2022): 14.97 h, and 16.93 h on the shortest track.
    [SkippableFact]
    public void Storm_Gloria_is_passed_east_of_Mallorca_no_slower_than_SIMROUTE()
    {
        var options = new VoyageOptions
        {
            WeatherFiles = [Shared.File("weather/netcdf/cmems-med-waves-20200120.nc"), Shared.File("weather/netcdf/cmems-med-waves-20200121.nc")],
            Departure = new(2020, 1, 20, 9, 0, 0, TimeSpan.Zero),
            Model = "bowditch",
            SpeedKnots = 16.1,
            Limits = null,
        };
        var plan = Routing.Plan(Voyages.Container, new(39.225, 2.9), new(41.5, 2.775), options);
        Assert.InRange(plan.Passage.DurationHours, 0.97 * 14.97, 14.97);
        Close.Relative(16.93, plan.Baseline?.DurationHours, 0.04, "the shortest track");
        Assert.Contains(plan.Passage.Legs, leg => leg.To.LongitudeDegrees > 3.45);

        var exported = RouteFile.Parse(RouteFile.ToRtz(plan.Passage.ToRoute("Gloria")));
        Voyages.AssertAtSea(exported);
        var again = Routing.Evaluate(Voyages.Container, exported, options with { StepMinutes = 1 }).Passage;
        Close.Relative(plan.Passage.DurationHours, again.DurationHours, 0.005, "time in steps of a minute");
        Close.Relative(plan.Passage.FuelTonnes, again.FuelTonnes, 0.005, "fuel in steps of a minute");
    }

    [SkippableFact]
    public void The_Atlantic_is_crossed_with_the_full_ship_model()
    {
        var options = new VoyageOptions { WeatherFiles = [Atlantic()] };
        var plan = Routing.Plan(Voyages.Container, new(47.3, -52.3), new(51.3, -9.7), options with { Arrival = AtlanticStart.AddHours(90) });
        Assert.True(plan.Passage.DurationHours < 90.001 && plan.Passage.FuelTonnes < plan.Baseline!.FuelTonnes);
        Assert.Contains(plan.Notices, notice => notice.Code == "not-checked" && notice.Message.Contains("MSC.1/Circ.1228", StringComparison.Ordinal));
        var again = Routing.Evaluate(Voyages.Container, RouteFile.Parse(RouteFile.ToGpx(plan.Passage.ToRoute("Atlantic"))), options with { StepMinutes = 1 });
        Close.Relative(plan.Passage.FuelTonnes, again.Passage.FuelTonnes, 0.01, "fuel in steps of a minute");
    }

    [SkippableFact]
    public void A_forecast_that_ends_too_soon_stops_the_voyage_or_marks_its_legs()
    {
        var options = new VoyageOptions
        {
            WeatherFiles = [Atlantic()],
            Departure = AtlanticStart,
            SpeedKnots = 18,
            Model = "bowditch",
            Limits = null,
        };
        VoyagePlan Plan(VoyageOptions chosen) => Routing.Plan(Voyages.Container, new(40.5, -69), new(49.5, -6.5), chosen);
        string Refusal(VoyageOptions chosen) => Assert.Throws<NoSolutionException>(() => Plan(chosen)).Message;
        Assert.Matches(@"ends at 2023-03-16T00:00Z.*at least 146\.5 h", Refusal(options));
        Assert.Contains("starts at 2023-03-12T06:00Z", Refusal(options with { Departure = AtlanticStart.AddDays(-10) }), StringComparison.Ordinal);
        foreach (var beyond in new[] { BeyondForecast.Hold, BeyondForecast.Calm })
        {
            var legs = Plan(options with { BeyondForecast = beyond }).Passage.Legs;
            Assert.All(legs.Where(leg => Math.Abs((leg.Arrival - AtlanticStart).TotalHours - 90) > 1), leg =>
                Assert.Equal(leg.Arrival > AtlanticStart.AddHours(90), leg.BeyondForecast)
            );
            Assert.Equal(beyond == BeyondForecast.Calm, legs[^1].HsMetres == 0);
        }
    }

    [SkippableFact]
    public void A_destination_outside_the_forecast_is_named()
    {
        var options = new VoyageOptions { WeatherFiles = [Shared.File("weather/netcdf/cmems-med-waves-20200120.nc")] };
        var refusal = Assert.Throws<NoSolutionException>(() =>
            Routing.Plan(Voyages.Container, new(41, 3), new(41, 7.5), options with { Model = "bowditch", Limits = null })
        );
        Assert.Contains("outside the area", refusal.Message, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_forecast_across_the_antimeridian_is_sailed_the_short_way()
    {
        var options = new VoyageOptions
        {
            WeatherFiles = [Grib("pacific-wind-waves-20090225.grb")],
            Model = "bowditch",
            Limits = null,
        };
        Assert.InRange(Routing.Plan(Voyages.Container, new(41, 176), new(41, -176), options).Passage.DistanceNauticalMiles, 363.3, 380);
    }

    private static string Atlantic() => Grib("atlantic-wind-waves-20230312.grb");

    private static string Grib(string name)
    {
        Skip.IfNot(EcCodes.IsInstalled, "ecCodes is not installed.");
        return Shared.File($"weather/grib/{name}");
    }
}
