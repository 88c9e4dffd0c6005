using System.Text.RegularExpressions;

namespace HybridNaval.Benchmarks;

/// <summary>The weather router of Grifoll, Borén and Castells-Sanabra (2022), on its own case from Palma to Barcelona.</summary>
internal static partial class Simroute
{
    /// <summary>One run of its two programs, and the hours of its route. Joining the forecasts into its one file is not timed.</summary>
    public static (double? Seconds, double Hours) Run(Bench bench, string folder, string[] forecasts)
    {
        Finished Drive(params string[] arguments) => Python.Run(bench, "drive_simroute.py", folder, [folder, .. arguments]);
        Drive(["prepare", .. forecasts]);
        var (regridding, search) = (Drive("make_waves.py"), Drive("main.py"));
        Console.Error.WriteLine($"SIMROUTE: {Text.Time(regridding.Seconds)} to regrid, {Text.Time(search.Seconds)} to search");
        return Hours().Match(search.Output) is { Success: true } found
            ? (regridding.Seconds + search.Seconds, Text.Number(found.Groups[1].Value))
            : throw new BenchmarkException("SIMROUTE printed no optimised route.");
    }

    [GeneratedRegex(@"Route Optimized: +([\d.]+)")]
    private static partial Regex Hours();
}
