namespace HybridNaval.Tests;

/// <summary>A key means one thing in every document.</summary>
public sealed class KeyTests
{
    private static readonly Dictionary<string, string> Endings = new()
    {
        ["m"] = "m",
        ["m²"] = "m2",
        ["m³"] = "m3",
        ["mm"] = "mm",
        ["nm"] = "nm",
        ["deg"] = "deg",
        ["s"] = "s",
        ["h"] = "h",
        ["kn"] = "kn",
        ["t"] = "t",
        ["t m"] = "t_m",
        ["t/cm"] = "t_cm",
        ["t/day"] = "t_day",
        ["N"] = "n",
        ["N/m²"] = "n_m2",
        ["Pa"] = "pa",
        ["kW"] = "kw",
        ["m/s"] = "m_s",
        ["rad/s"] = "rad_s",
        ["rpm"] = "rpm",
        ["m/m"] = "m_m",
        ["deg/m"] = "deg_m",
        ["m/s²/m"] = "m_s2_m",
        ["m rad"] = "m_rad",
        ["%"] = "percent",
        ["g"] = "g",
        ["g/kWh"] = "g_kwh",
        ["kn/ft²"] = "kn_ft2",
    };

    // Counts, times and the CII go by their names.
    private static readonly string[] Unwritten = ["", "runs", "UTC", "g/t nm"];

    private static IEnumerable<(string Key, string Unit)> Keys =>
        SampleDocuments
            .All.SelectMany(document =>
                document
                    .Values.Select(value => (value.Key, value.Unit))
                    .Concat(document.Tables.SelectMany(table => table.Columns).Select(column => (column.Key, column.Unit)))
            )
            .Distinct();

    [Fact]
    public void A_key_ends_in_its_unit() =>
        Assert.All(Keys.Where(key => !Unwritten.Contains(key.Unit)), key => Assert.EndsWith($"_{Endings[key.Unit]}", key.Key, StringComparison.Ordinal));

    [Fact]
    public void A_key_has_one_unit() =>
        Assert.Empty(Keys.Where(key => key.Unit != "UTC").GroupBy(key => key.Key).Where(same => same.Count() > 1).Select(same => same.Key));
}
