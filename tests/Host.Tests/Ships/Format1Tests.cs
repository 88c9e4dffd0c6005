using System.Collections;
using System.Globalization;

namespace HybridNaval.Tests;

public sealed class Format1Tests
{
    private static readonly string[] Fixtures = ["every-key.toml", "alternatives.toml", "with-files.toml"];

    [Theory]
    [InlineData("every-key.toml", 1)]
    [InlineData("alternatives.toml", 3)]
    public void Each_value_is_in_the_property_that_its_remark_names(string name, int withoutRemark)
    {
        var (ship, table, others) = (Ship.Load(PathOf(name)), "", 0);
        foreach (var line in File.ReadLines(PathOf(name)).Where(line => line is [not '#', ..]))
        {
            switch (line.Split(['=', '#'], StringSplitOptions.TrimEntries))
            {
                case [['[', ..], var path]:
                    table = $"{path}.";
                    break;
                case [var key, var value, var path]:
                    var expected = value
                        .Trim('[', ']')
                        .Split(", ")
                        .Select(item => double.TryParse(item, CultureInfo.InvariantCulture, out var x) ? Text(x) : item.Trim('"'));
                    Assert.Equal($"{key} = {string.Join(", ", expected)}", $"{key} = {string.Join(", ", At(ship, (table + path).Split('.')).Select(Text))}");
                    break;
                default:
                    others++;
                    break;
            }
        }

        Assert.Equal(withoutRemark, others);
    }

    [Fact]
    public void A_lightship_has_no_loads_and_a_dome_has_Holtrops_factor()
    {
        var ship = Ship.Load(PathOf("alternatives.toml"));
        Assert.Equal((0, 2.7), (ship.Condition.Loads?.Count, ship.Resistance.Appendages[0].Factor));
    }

    [Fact]
    public void The_files_that_a_ship_names_are_read_with_their_keys()
    {
        var ship = Ship.Load(PathOf("with-files.toml"));

        // The prism is 100 m long, and twice as wide as it is high.
        Close.Relative(100 * 8 * 8, ship.Hull!.At(99).Volume, 1e-9, "volume up to the watertight height");
        Close.Relative(100 * 3 * 3, ship.Hull!.At(3).Volume, 1e-9, "volume at 3 m");
        Close.Relative(7, ship.Condition.RollPeriodSeconds, 1e-3, "period");
        Close.Relative(0.03, ship.Condition.RollDecay?.DampingRatio, 0.01, "damping");
        Assert.Equal([new(10, 1100), new(14, 3200)], ship.MeasuredPower!.Points);
    }

    [Fact]
    public void No_key_is_missing_from_the_fixtures()
    {
        var keys = Fixtures
            .Select(PathOf)
            .SelectMany(path =>
            {
                var file = TomlReader.Read(TextFile.Read(path), path);
                ShipFile.Read(file, new ShipSource(Path.GetDirectoryName(path)), null, []);
                return file.Asked();
            })
            .ToList();
        Assert.Contains(keys, key => key is { Name: "condition.load.vcg_m", Value: 5.7 });
        Assert.Empty(keys.GroupBy(key => key.Name).Where(uses => uses.All(use => use.Value is null or KeyTable { IsEmpty: true })).Select(uses => uses.Key));
    }

    [Theory]
    [InlineData("2")]
    [InlineData("1.1")]
    [InlineData("\"2027-01\"")]
    public void A_later_format_is_refused_before_its_keys_are(string format)
    {
        using var folder = new TempFolder();
        var path = folder.Write("ship.toml", $"new_key = 1\nformat = {format}\ncondition = 3\n[new_table]\n");
        Tool.Refuses($"line 2: format is {format.Trim('"')}, and this version reads format 1. Use a newer HybridNaval", "stability", path);
    }

    internal static string PathOf(string name) => Path.Combine(Shared.Checkout, "tests", "Host.Tests", "Ships", "Format1", name);

    private static IEnumerable<object?> At(object? holder, string[] path) =>
        (holder, path) switch
        {
            (IEnumerable list and not string, []) => list.Cast<object>(),
            (_, []) => [holder],
            (IEnumerable list, ["*", .. var rest]) => list.Cast<object>().SelectMany(item => At(item, rest)),
            (IEnumerable list, [[var digit], .. var rest]) => At(list.Cast<object>().ElementAt(digit - '0'), rest),
            (_, [var name, .. var rest]) => At((holder?.GetType().GetProperty(name) ?? throw new MissingMemberException(name)).GetValue(holder), rest),
        };

    private static string? Text(object? value) =>
        value switch
        {
            HoltropEdition edition => edition.ToString("D"),
            Enum => (string?)Reports.Cells.Data(value),
            bool flag => flag ? "true" : "false",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
