namespace HybridNaval.Tests;

/// <summary>Assertions on numbers that say which number failed.</summary>
internal static class Close
{
    public static void Absolute(double expected, double? actual, double tolerance, string what) =>
        Assert.True(actual is { } x && Math.Abs(x - expected) <= tolerance, $"{what}: expected {expected} within {tolerance}, got {actual}");

    public static void Relative(double expected, double? actual, double share, string what) => Absolute(expected, actual, share * Math.Abs(expected), what);
}
