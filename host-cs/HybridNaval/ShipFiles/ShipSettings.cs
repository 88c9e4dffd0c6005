namespace HybridNaval;

/// <summary>Overrides the keys of a ship file by settings in the form <c>table.key=value</c>.</summary>
internal static class ShipSettings
{
    // Setting one key of a pair replaces the other.
    private static readonly string[][] Alternatives =
    [
        ["draught_m", "displacement_t"],
        ["kg_m", "gm_m"],
        ["lcg_m", "trim_m"],
    ];

    public static void Apply(KeyTable file, KeyTable condition, IEnumerable<string> settings)
    {
        var set = new HashSet<string>();
        foreach (var setting in settings)
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } key, var value])
            {
                throw new InputException($"--set {setting}: write table.key=value, such as dimensions.depth_m=11.3.");
            }

            var (names, place) = (key.Split('.').Select(KeyTable.Canonical).ToArray(), $"setting {setting}");
            if (names is ["condition", _, ..])
            {
                set.Add(names[1]);
                Alternatives.Where(pair => pair.Contains(names[1])).SelectMany(pair => pair).Except(set).ToList().ForEach(condition.Remove);
                TomlReader.Set(condition, names[1..], value, place);
            }
            else
            {
                TomlReader.Set(file, names, value, place);
            }
        }
    }
}
