namespace HybridNaval.Benchmarks;

/// <summary>The mesh and hydrostatics package of LHEEA.</summary>
internal static class Meshmagick
{
    /// <summary>The median time of one upright condition in a warm process, and its volume.</summary>
    public static (double Seconds, double Volume) Run(Bench bench, string folder, string mesh, double draught)
    {
        var result = Python.Run(bench, "drive_meshmagick.py", folder, mesh, $"{draught}", bench.Settings.Quick ? "20" : "200").Json;
        return (result.Number("seconds"), result.Number("volume"));
    }
}
