using System.Diagnostics;

namespace HybridNaval.Benchmarks;

/// <summary>Runs our drivers of the peers that are written in Python.</summary>
internal static class Python
{
    /// <summary>The driver can import from the peer's folder, and leaves nothing in it.</summary>
    public static Finished Run(Bench bench, string driver, string peer, params string[] arguments)
    {
        var script = Path.Combine(AppContext.BaseDirectory, "Peers", driver);
        var start = new ProcessStartInfo(bench.Settings.Python, ["-B", script, .. arguments]) { WorkingDirectory = bench.Folder };
        (start.Environment["PYTHONPATH"], start.Environment["MPLBACKEND"]) = (peer, "Agg");
        return Processes.Run(start);
    }
}
