using System.Text.Json;

namespace HybridNaval.Benchmarks;

internal static class Extensions
{
    public static double Median(this IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.Median(values);

    public static double Rms(this IEnumerable<double> values) => MathNet.Numerics.Statistics.Statistics.RootMeanSquare(values);

    /// <summary>A number in a JSON object, with NaN for null.</summary>
    public static double Number(this JsonElement row, string key) =>
        !row.TryGetProperty(key, out var value) ? throw new BenchmarkException($"A result has no key \"{key}\".")
        : value.ValueKind == JsonValueKind.Number ? value.GetDouble()
        : double.NaN;

    /// <summary>One of a command's single results.</summary>
    public static double Value(this JsonElement answer, string key) => answer.GetProperty("values").Number(key);

    /// <summary>The rows of one of a command's tables.</summary>
    public static JsonElement[] Table(this JsonElement answer, string name) => [.. answer.GetProperty("tables").GetProperty(name).EnumerateArray()];
}
