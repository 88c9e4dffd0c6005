using System.Diagnostics;
using System.Globalization;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace HybridNaval.Benchmarks;

/// <summary>Work that BenchmarkDotNet times in a warm process of its own, which is pinned to one core or two.</summary>
/// <param name="Name">Its name to that process.</param>
/// <param name="Prepare">Reads what is not timed, and gives the work.</param>
internal sealed record Kernel(string Name, Func<Func<object>> Prepare)
{
    /// <summary>The median time of one call.</summary>
    public double Time(Bench bench, int cores = 1)
    {
        string[] arguments = [typeof(Kernel).Assembly.Location, "--kernel", Name, "--quick", $"{bench.Settings.Quick}"];
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = bench.Folder };

        // On a single core the runtime would wait ten times as long before it optimises hot code.
        start.Environment["DOTNET_TC_DelaySingleProcMultiplier"] = "1";
        var seconds = double.Parse(Processes.Run(start, cores: cores).Output, CultureInfo.InvariantCulture);
        Console.Error.WriteLine($"{Name} on {cores} of {Environment.ProcessorCount} cores: {Text.Time(seconds)}");
        return seconds;
    }

    /// <summary>The other end of <see cref="Time"/>, which prints the seconds.</summary>
    public static int Serve(Kernel kernel, bool quick)
    {
        Subject.Work = kernel.Prepare();
        var (budget, fewest, most) = quick ? (1.0, 1, 5) : (4.0, 9, 20);
        var call = WarmUp(Subject.Work, TimeSpan.FromSeconds(quick ? 2 : 5));
        var iterations = Math.Clamp((int)(budget / call), fewest, most);
        var job = Job
            .Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithStrategy(RunStrategy.Monitoring)
            .WithWarmupCount(0)
            .WithIterationCount(iterations)
            .WithInvocationCount(Math.Max(1, (long)(budget / iterations / call)))
            .WithUnrollFactor(1);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddLogger(new StreamLogger(new(Console.OpenStandardError())));
        var report = BenchmarkRunner.Run<Subject>(config.WithOptions(ConfigOptions.DisableLogFile)).Reports.SingleOrDefault();
        var nanoseconds = report?.ResultStatistics?.Median ?? throw new BenchmarkException($"BenchmarkDotNet could not time {kernel.Name}.");
        Console.WriteLine((nanoseconds / 1e9).ToString(CultureInfo.InvariantCulture));
        return 0;
    }

    // The runtime recompiles hot code by the clock, so the warm-up lasts a time and not a number of calls.
    private static double WarmUp(Func<object> work, TimeSpan duration)
    {
        var (clock, fastest) = (Stopwatch.StartNew(), TimeSpan.MaxValue);
        while (clock.Elapsed < duration)
        {
            var before = clock.Elapsed;
            work();
            fastest = new[] { fastest, clock.Elapsed - before }.Min();
        }

        return fastest.TotalSeconds;
    }
}

/// <summary>The kernel of this process, as BenchmarkDotNet sees it.</summary>
public class Subject
{
    private readonly Func<object> work = Work!;

    internal static Func<object>? Work { get; set; }

    [Benchmark]
    public object Run() => work();
}
