namespace HybridNaval.Benchmarks;

/// <summary>The jobs that are run at two sizes. Each takes the factor on its size, 1 or 10.</summary>
internal static class ScaledJobs
{
    private const double Gigabyte = 1e9;

    public static Growth Triangles(Bench bench)
    {
        const double Kg = 4;
        var (usual, large) = Both(bench, factor =>
        {
            WigleyMesh.Write(bench.File("wigley.stl"), 100_000 * factor);
            return ["stability", "wigley.stl", "--draught", $"{WigleyMesh.Draught}", "--kg", $"{Kg}"];
        });
        var check =
            Check.Near("from the formula, displacement", large.Json.Value("displacement_t"), 1.025 * WigleyMesh.Volume, 0.01)
            & Check.Near("KM", large.Json.Value("gm_m") + Kg, WigleyMesh.Km, 0.01);
        return new("`stability`, 100,000 to a million triangles", usual, large, 10, 10, check) { MostBytes = Gigabyte };
    }

    public static Growth Stations(Bench bench)
    {
        var (usual, large) = Both(bench, factor => S175.Command(40 * factor));
        return new("`motions`, S175 at 40 to 400 stations", usual, large, 10, 10, S175.Compare(S175.Recorded, large.Json));
    }

    public static Growth Cells(Bench bench)
    {
        var (usual, large) = Both(bench, factor => ["roll-map", "ts", "--tuning", "1.5:2.886:0.014", "--amplitude", $"{0.01 / factor}:1:{0.01 / factor}"]);
        static Dictionary<(double, double), double> Rolls(Finished run) =>
            run
                .Json.Table("cells")
                .ToDictionary(
                    cell => (Math.Round(cell.Number("tuning"), 6), Math.Round(cell.Number("wave_amplitude_m"), 6)),
                    cell => Math.Round(cell.Number("roll_amplitude_deg"), 2)
                );
        var (few, many) = (Rolls(usual), Rolls(large));
        var same = few.Intersect(many).Count();
        var check = new Check(same >= 0.99 * few.Count, $"{same:N0} of the cells in both maps agree (limit 99 %)");
        return new($"`roll-map`, {few.Count:N0} to {many.Count:N0} cells", usual, large, 10, 10, check);
    }

    public static Growth Voyage(Bench bench)
    {
        // Along the equator in the Pacific, at 17 knots, round a storm that grows with the voyage.
        const double Degrees = 8.5,
            Hours = 30,
            MilesPerDegree = 6_378_137 * Math.PI / 180 / 1852;
        var start = new DateTime(2026, 1, 10);
        var (usual, large) = Both(bench, factor =>
            [
                "route",
                "container",
                "--from",
                "0,-179",
                "--to",
                $"0,{-179 + (Degrees * factor)}",
                "--depart",
                $"{start:s}Z",
                "--arrive",
                $"{start.AddHours(Hours * factor):s}Z",
                "--storm",
                $"0,{-179 + (Degrees * factor / 2)}",
                "--storm-hs",
                "6",
                "--storm-radius",
                $"{60 * factor}",
            ]
        );
        var (miles, answer) = (Degrees * MilesPerDegree, large.Json);
        var (detour, hours) = ((answer.Value("distance_nm") / (10 * miles)) - 1, answer.Value("duration_h"));
        var (fuel, steady) = (answer.Value("fuel_t"), answer.Value("baseline_fuel_t"));
        var check =
            new Check(detour is > 0 and < 0.05, $"{100 * detour:F1} % longer than the equator (limit 5 %)")
            & new Check(fuel <= steady && hours < (10 * Hours) + 0.001, $"{fuel:F1} t in {hours:F0} h against {steady:F1} t at one speed");
        return new($"`route` round a storm, {miles:N0} to {10 * miles:N0} nm", usual, large, 10, 10, check);
    }

    public static Growth Forecast(Bench bench)
    {
        var (path, bytes) = (bench.File("forecast.nc"), new Dictionary<int, long>());
        var (usual, large) = Both(bench, factor =>
        {
            (factor == 1 ? StormForecast.NorthAtlantic : StormForecast.World).Write(path);
            bytes[factor] = new FileInfo(path).Length;
            return Routes.AtlanticCommand(path, arrival: $"{StormForecast.Start.AddHours(96):s}Z");
        });
        File.Delete(path);
        var check = Check.Near("fuel from that on the smaller file", large.Json.Value("fuel_t"), usual.Json.Value("fuel_t"), 0.1);
        var work = $"`route`, one voyage cut from {bytes[1] / 1e6:N0} to {bytes[10] / 1e6:N0} MB of NetCDF";
        return new(work, usual, large, 1, 1, check) { MostBytes = Gigabyte };
    }

    /// <summary>At each size, the run of median time among three.</summary>
    private static (Finished Usual, Finished Large) Both(Bench bench, Func<int, string[]> prepare)
    {
        Finished At(int factor)
        {
            string[] command = [.. prepare(factor), "--format", "json"];
            var runs = Enumerable.Range(0, bench.Settings.Quick ? 1 : 3).Select(_ => bench.Command(command, watchMemory: true)).ToList();
            var run = runs.OrderBy(run => run.Seconds).ElementAt(runs.Count / 2) with { PeakBytes = runs.Max(run => run.PeakBytes) };
            Console.Error.WriteLine($"hybridnaval {command[0]} at size {factor}: {Text.Time(run.Seconds)}, {run.PeakBytes / 1e6:N0} MB");
            return run;
        }

        return (At(1), At(10));
    }
}
