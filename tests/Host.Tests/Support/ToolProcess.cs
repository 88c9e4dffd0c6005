using System.Diagnostics;

namespace HybridNaval.Tests;

/// <summary>The real tool in a process of its own, with a cap on its memory and on its time.</summary>
internal static class ToolProcess
{
    private const int MemoryCapBytes = 256 << 20;

    /// <summary>Runs it in a folder. On Unix, a line of shell may go before it, and <paramref name="started"/> is told its id.</summary>
    public static async Task<(int Exit, string Error)> Run(string folder, string[] arguments, string? shell = null, Action<int>? started = null)
    {
        string[] tool = [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", typeof(Cli.CommandLine).Assembly.Location, .. arguments];
        string[] command = shell is null ? tool : ["sh", "-c", $"{shell}; exec \"$@\"", "sh", .. tool];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["DOTNET_GCHeapHardLimit"] = $"0x{MemoryCapBytes:X}";

        // The runtime would otherwise map its code through a file, which a limit on file size forbids.
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        using var process = Process.Start(start)!;
        try
        {
            started?.Invoke(process.Id);
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await Task.WhenAll(process.WaitForExitAsync(), output, error).WaitAsync(TimeSpan.FromMinutes(2));
            return (process.ExitCode, await error);
        }
        finally
        {
            process.Kill();
        }
    }
}
