namespace HybridNaval.Tests;

/// <summary>Holds a public surface to a checked-in list, an item a line. With HYBRIDNAVAL_RECORD=1, new items are added to it.</summary>
internal static class Recorded
{
    public static void Matches(string relativePath, IEnumerable<string> items)
    {
        var path = Path.Combine(Shared.Checkout, relativePath);
        var (recorded, present) = (File.Exists(path) ? File.ReadAllLines(path) : [], items.ToHashSet());
        Assert.NotEmpty(present);
        var gone = recorded.Except(present).ToList();
        Assert.True(gone.Count == 0, $"Programs rely on these items of {relativePath}. Bring them back:\n{string.Join('\n', gone)}");
        if (Environment.GetEnvironmentVariable("HYBRIDNAVAL_RECORD") == "1")
        {
            File.WriteAllText(path, string.Concat(present.Order(StringComparer.Ordinal).Select(item => item + "\n")));
            return;
        }

        var added = present.Except(recorded).ToList();
        Assert.True(added.Count == 0, $"These are not in {relativePath}. Hide them, or record them with HYBRIDNAVAL_RECORD=1:\n{string.Join('\n', added)}");
    }
}
