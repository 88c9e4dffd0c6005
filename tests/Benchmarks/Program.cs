using System.CommandLine;
using System.Reflection;
using HybridNaval;
using HybridNaval.Benchmarks;

var flags = new Flags();
var command = new RootCommand("Measures HybridNaval beside its peers, checks each answer and prints a Markdown table.");
flags.AddTo(command);
command.SetAction(given =>
{
    try
    {
        var settings = flags.Read(given);
        return settings.Kernel is { } kernel ? Kernel.Serve(SpeedTable.Kernels[kernel], settings.Quick) : Run(settings);
    }
    catch (Exception e) when (e is BenchmarkException or InputException or NoSolutionException)
    {
        Console.Error.WriteLine($"error: {e.Message}");
        return 2;
    }
});
return command.Parse(args).Invoke();

static int Run(Settings settings)
{
    if (typeof(Ship).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()?.Configuration != "Release")
    {
        throw new BenchmarkException("This is not an optimised build. Add -c Release.");
    }

    using var bench = new Bench(settings);
    Console.CancelKeyPress += (_, _) => bench.Dispose();
    var checks = settings.Scaling ? ScalingTable.Print(bench) : SpeedTable.Print(bench);
    Console.WriteLine($"\n{Hardware.Describe()}{(settings.Quick ? " A quick run, with few repeats." : "")}");
    return checks.All(check => check.Passes) ? 0 : 1;
}
