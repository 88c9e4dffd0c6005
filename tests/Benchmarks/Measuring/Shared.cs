using nietras.SeparatedValues;

namespace HybridNaval.Benchmarks;

/// <summary>The reference data: the folder that HYBRIDNAVAL_SHARED names, or else "shared" beside the checkout.</summary>
internal static class Shared
{
    public static string Checkout => FindCheckout(new DirectoryInfo(AppContext.BaseDirectory));

    public static string File(string relativePath)
    {
        var folder = Environment.GetEnvironmentVariable("HYBRIDNAVAL_SHARED") ?? Path.Combine(Checkout, "..", "shared");
        var path = Path.GetFullPath(Path.Combine(folder, relativePath));
        return System.IO.File.Exists(path) ? path : throw new BenchmarkException($"{path} is absent. Set HYBRIDNAVAL_SHARED to the folder of reference data.");
    }

    /// <summary>The rows of a CSV file, each by its columns' names.</summary>
    public static List<Dictionary<string, string>> Rows(string relativePath)
    {
        using var reader = new Sep(',').Reader().FromFile(File(relativePath));
        var (names, rows) = (reader.Header.ColNames, new List<Dictionary<string, string>>());
        foreach (var row in reader)
        {
            rows.Add(names.Zip(row[..].ToStringsArray()).ToDictionary());
        }

        return rows;
    }

    public static double Number(this Dictionary<string, string> row, string column) => Text.Number(row[column]);

    private static string FindCheckout(DirectoryInfo? folder) =>
        folder is null ? throw new BenchmarkException("Run the benchmarks from a checkout, or give --tool and HYBRIDNAVAL_SHARED.")
        : System.IO.File.Exists(Path.Combine(folder.FullName, "HybridNaval.sln")) ? folder.FullName
        : FindCheckout(folder.Parent);
}
