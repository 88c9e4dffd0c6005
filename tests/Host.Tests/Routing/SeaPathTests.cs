namespace HybridNaval.Tests;

public sealed class SeaPathTests
{
    private static readonly GeoPosition Shanghai = new(31.0, 122.4);
    private static readonly GeoPosition Rotterdam = new(52.0, 3.9);

    // Shortest paths round the same coastline with no clearance, by another program.
    [Theory]
    [InlineData(52.0, 3.9, 35.95, -5.6, 1313.4)]
    [InlineData(41.3, 2.25, 42.08, 11.7, 434.3)]
    [InlineData(39.225, 2.9, 41.5, 2.775, 150.5)]
    [InlineData(37.9, 23.58, 44.1, 28.75, 533.4)]
    [InlineData(5.5, 99.9, 2.8, 104.5, 475.8)]
    public void Paths_thread_straits_and_round_islands(double lat1, double lon1, double lat2, double lon2, double miles)
    {
        var path = Routing.ShortestPath(new(lat1, lon1), new(lat2, lon2));
        Assert.InRange(path.DistanceNauticalMiles, 0.998 * miles, 1.02 * miles);
        Voyages.AssertAtSea(path);
    }

    // Port Economics, Management and Policy, and NOAA's Distances Between United States Ports. They follow shipping lanes.
    [Fact]
    public void Long_voyages_agree_with_published_distances()
    {
        Close.Relative(10600, Routing.ShortestPath(Shanghai, Rotterdam).DistanceNauticalMiles, 0.04, "by Suez");
        var cape = Routing.ShortestPath(Shanghai, Rotterdam, new() { ClosedCanals = [Canal.Suez, Canal.Panama] });
        Close.Relative(13800, cape.DistanceNauticalMiles, 0.04, "by the Cape");
        Voyages.AssertAtSea(cape);
        Close.Relative(7312, Routing.ShortestPath(new(42.35, -70.8), new(61.2, -150.1)).DistanceNauticalMiles, 0.04, "by Panama");
    }

    [Fact]
    public void The_antimeridian_is_crossed_either_way()
    {
        Close.Absolute(363.31, Routing.ShortestPath(new(41, 176), new(41, -176)).DistanceNauticalMiles, 0.02, "eastwards");
        Close.Absolute(363.31, Routing.ShortestPath(new(41, -176), new(41, 176)).DistanceNauticalMiles, 0.02, "westwards");
        Voyages.AssertAtSea(Routing.ShortestPath(new(-16.0, 179.5), new(-17.3, -179.7)));
    }

    [Fact]
    public void A_start_in_a_harbour_moves_to_the_water()
    {
        var path = Routing.ShortestPath(new(41.39, 2.17), new(41.0, 3.5));
        Assert.Contains(path.Notices, notice => notice.Code == "moved");
        Assert.InRange(new Route("", [new(new(41.39, 2.17)), path.Waypoints[0]]).DistanceNauticalMiles, 0.1, 3);
        Voyages.AssertAtSea(path);
        Assert.Contains(
            "no open water",
            Assert.Throws<InputException>(() => Routing.ShortestPath(new(40.4, -3.7), new(41.0, 3.5))).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_wide_clearance_closes_the_Bosporus() =>
        Assert.Throws<NoSolutionException>(() =>
            Routing.ShortestPath(
                new(42.5, 30),
                new(40.8, 28),
                new()
                {
                    ClearanceNauticalMiles = 1,
                    SouthDegrees = 40,
                    NorthDegrees = 47,
                }
            )
        );

    [Fact]
    public void The_limit_for_ice_flattens_a_great_circle()
    {
        var path = Routing.ShortestPath(new(45, -50), new(45, -15), new() { NorthDegrees = 45.5 });
        Assert.InRange(path.Waypoints.Max(waypoint => waypoint.Position.LatitudeDegrees), 45.3, 45.5);
    }

    [Fact]
    public void A_closed_area_is_rounded()
    {
        // A square of 1 degree across the equator: two diagonals of (1.5, 0.5) degrees, and its side.
        var square = new ClosedArea("range", [new(-0.5, -20.5), new(0.5, -20.5), new(0.5, -19.5), new(-0.5, -19.5)]);
        var path = Routing.ShortestPath(new(0, -22), new(0, -18), new() { ClosedAreas = [square] });
        Close.Relative((2 * double.Hypot(1.5 * 60.108, 0.5 * 59.705)) + 60.108, path.DistanceNauticalMiles, 0.002, "length");
    }

    [Fact]
    public void A_canal_is_closed_to_a_ship_too_large_for_it()
    {
        var plan = Routing.Plan(Voyages.Container, new(54.0, 8.0), new(54.6, 10.8));
        Assert.Contains(plan.Notices, notice => notice.Message.Contains("kiel", StringComparison.Ordinal));
        Assert.True(plan.Passage.DistanceNauticalMiles > 3 * Routing.ShortestPath(new(54.0, 8.0), new(54.6, 10.8)).DistanceNauticalMiles);
    }

    [SkippableFact]
    public void A_depth_grid_keeps_a_ship_off_the_banks()
    {
        var depths = DepthGrid.Load(Shared.File("weather/netcdf/depth-southern-northsea.nc"));
        double Least(Waters waters)
        {
            var points = Routing
                .Plan(Voyages.Container, new(51.25, 2.1), new(51.5, 2.95), new() { Waters = waters })
                .Passage.ToRoute("")
                .Waypoints.Select(w => w.Position.ToCore())
                .ToList();
            return points
                .Zip(points.Skip(1))
                .SelectMany(leg =>
                    Enumerable.Range(0, 500).Select(i => depths.DepthMetresAt(GeoPosition.Of(Core.Geodesy.alongRhumb(leg.First, leg.Second, i / 500.0))) ?? 99)
                )
                .Min();
        }

        Assert.True(Least(new()) < 22.8);
        Assert.True(Least(new() { Depths = depths, DepthMarginMetres = 12 }) >= 22.8);
    }
}
