using System.ComponentModel;
using System.Diagnostics;
using System.Numerics;
using System.Text.Json;

namespace HybridNaval.Benchmarks;

/// <summary>A process that has ended well. Its peak of resident memory is 0 unless it was watched.</summary>
internal sealed record Finished(string Output, double Seconds, long PeakBytes)
{
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);
}

/// <summary>Times whole processes by the wall clock.</summary>
internal static class Processes
{
    private static readonly TimeSpan MemoryInterval = TimeSpan.FromMilliseconds(10);

    /// <summary>Runs a program to its end, on all cores or on some.</summary>
    public static Finished Run(ProcessStartInfo start, bool watchMemory = false, int? cores = null)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = cores is { } count ? StartPinned(start, count) : Start(start);
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        while (watchMemory && !process.WaitForExit(MemoryInterval))
        {
            peak = Math.Max(peak, PeakSoFar(process));
        }

        process.WaitForExit();
        var seconds = clock.Elapsed.TotalSeconds;
        if (process.ExitCode != 0)
        {
            var said = errors.Result.Length > 0 ? errors.Result : output.Result;
            var command = string.Join(' ', start.ArgumentList.Prepend(start.FileName));
            throw new BenchmarkException($"{command} ended with code {process.ExitCode}:\n{said}");
        }

        return new(output.Result, seconds, peak);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception e)
        {
            throw new BenchmarkException(e.Message);
        }
    }

    // A child inherits its parent's cores, and on Linux those of the thread that starts it, which must be the main one.
    // Where there is no pinning, as on macOS, the child's runtime is only told how many cores to use.
    private static Process StartPinned(ProcessStartInfo start, int cores)
    {
        start.Environment["DOTNET_PROCESSOR_COUNT"] = $"{cores}";
        if (!OperatingSystem.IsLinux() && !OperatingSystem.IsWindows())
        {
            return Start(start);
        }

        using var self = Process.GetCurrentProcess();
        var all = self.ProcessorAffinity;
        self.ProcessorAffinity = Spread(all, cores);
        try
        {
            return Start(start);
        }
        finally
        {
            self.ProcessorAffinity = all;
        }
    }

    // The first and the last processors are not two threads of one core, in either of the usual numberings.
    private static nint Spread(nint allowed, int cores)
    {
        var last = (nint)1 << BitOperations.Log2((nuint)allowed);
        return cores == 1 ? last : last | (allowed & -allowed);
    }

    // Linux and Windows keep a high-water mark. Elsewhere the largest sample stands in for it.
    private static long PeakSoFar(Process process)
    {
        try
        {
            process.Refresh();
            return Math.Max(process.PeakWorkingSet64, process.WorkingSet64);
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
