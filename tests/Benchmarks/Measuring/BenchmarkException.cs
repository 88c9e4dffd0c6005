namespace HybridNaval.Benchmarks;

/// <summary>Something that a measurement needs is missing or has failed.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);
