namespace HybridNaval.Benchmarks;

/// <summary>Two voyages of the example container ship on real forecasts, as whole commands.</summary>
internal static class Routes
{
    // The result that SIMROUTE's authors keep with their program.
    private const double PublishedHours = 14.97;

    public static Row[] Measure(Bench bench)
    {
        var gloria = Gloria(bench);
        return [gloria, Atlantic(bench, gloria.Seconds)];
    }

    /// <summary>From off St John's to Fastnet.</summary>
    public static string[] AtlanticCommand(string forecast, string arrival) =>
        ["route", "container", "--from", "47.3,-52.3", "--to", "51.3,-9.7", "--arrive", arrival, "--weather", forecast];

    private static Row Gloria(Bench bench)
    {
        string[] files = [.. Enumerable.Range(20, 2).Select(day => Shared.File($"weather/netcdf/cmems-med-waves-202001{day}.nc"))];
        string[] command =
        [
            "route",
            "container",
            "--from",
            "39.225,2.9",
            "--to",
            "41.5,2.775",
            "--depart",
            "2020-01-20T09:00Z",
            "--weather",
            files[0],
            "--weather",
            files[1],
            "--model",
            "bowditch",
            "--speed",
            "16.1",
            "--no-limits",
        ];
        var (seconds, theirs) = bench.Settings.Simroute is { } folder ? Simroute.Run(bench, folder, files) : ((double?)null, PublishedHours);
        var hours = bench.Answer(command).Value("duration_h");

        // A route much faster than the optimum on SIMROUTE's fine mesh would have missed some of the storm.
        var check = new Check(hours <= theirs && hours >= 0.97 * theirs, $"{hours:F2} h at sea against SIMROUTE's {theirs:F2} h");
        var peer = new Beside("SIMROUTE, regridding and search", seconds);
        return new("Storm Gloria, NetCDF to route, whole command", bench.Time(command), peer, Target.Faster(30), check);
    }

    private static Row Atlantic(Bench bench, double gloriaSeconds)
    {
        var (forecast, route) = (Shared.File("weather/grib/atlantic-wind-waves-20230312.grb"), bench.File("atlantic.gpx"));
        var command = AtlanticCommand(forecast, arrival: "2023-03-16T00:00Z");
        var answer = bench.Answer([.. command, "--out", route]);
        var (fuel, shortest, hours) = (answer.Value("fuel_t"), answer.Value("baseline_fuel_t"), answer.Value("duration_h"));
        var arrivals = answer.Table("fuel_by_arrival").Length;
        var again = Routing.Evaluate(Ship.Load("container"), Route.Load(route), new() { WeatherFiles = [forecast], StepMinutes = 1 });
        var check =
            new Check(fuel < shortest, $"{fuel:F1} t against {shortest:F1} t on the shortest route")
            & new Check(hours < 90.001 && arrivals > 1, $"{hours:F1} h of the 90 allowed, and {arrivals} arrival times")
            & Check.Near("sailed again by the minute,", fuel, again.Passage.FuelTonnes, 1);
        const string Work = "Atlantic, least fuel, every arrival time, full ship model, whole command";
        return new(Work, bench.Time(command), new("The Gloria command", gloriaSeconds), Target.AtMost(3), check);
    }
}
