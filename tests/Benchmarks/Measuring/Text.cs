using System.Globalization;

namespace HybridNaval.Benchmarks;

/// <summary>Numbers and tables as they are printed and read.</summary>
internal static class Text
{
    /// <summary>To so many significant digits, but never short of the units.</summary>
    public static string Figure(double value, int digits = 3)
    {
        var decimals = double.IsNormal(value) ? Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value)))) : 0;
        return value.ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    public static string Time(double seconds) => seconds < 1 ? $"{Figure(1000 * seconds)} ms" : $"{Figure(seconds)} s";

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static void PrintHeader(params string[] names)
    {
        PrintRow(names);
        Console.WriteLine($"|{string.Concat(names.Select(_ => "---|"))}");
    }

    public static void PrintRow(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
