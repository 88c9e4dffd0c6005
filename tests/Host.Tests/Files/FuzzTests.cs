using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace HybridNaval.Tests;

/// <summary>Seeded damage to every kind of input gives finite numbers or an InputException. HYBRIDNAVAL_FUZZ multiplies the runs.</summary>
public sealed class FuzzTests : IDisposable
{
    private static readonly int Times = int.Parse(Environment.GetEnvironmentVariable("HYBRIDNAVAL_FUZZ") ?? "1", CultureInfo.InvariantCulture);

    private static readonly string[] Numbers =
    [
        "0",
        "-0",
        "1",
        "-1",
        "0.5",
        "90",
        "180",
        "-180",
        "9999",
        "1e-320",
        "1e-99",
        "1e30",
        "1e308",
        "-1e308",
        "1e999",
        "nan",
        "2147483648",
    ];

    private static readonly string[] Marks =
    [
        "",
        "0",
        "9",
        "-",
        ",",
        ";",
        ".",
        " ",
        "\t",
        "\n",
        "\"",
        "'",
        "#",
        "\\",
        "=",
        "[",
        "]",
        "{",
        "}",
        "(",
        ")",
        "<",
        "&",
        "/",
        "*",
        "%",
        "e",
        "\0",
        "\u00FF",
        "null",
        "\\ud800",
    ];

    private readonly TempFolder folder = new();

    public static TheoryData<string> Kinds => [.. Samples.Tables.Keys, .. Samples.Texts.Keys];

    public static TheoryData<string> HullKinds => [.. HullSamples.Texts.Keys, "binary stl", "gzip"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Kinds))]
    public Task A_table_or_text(string kind)
    {
        var (text, read) = Samples.Tables.TryGetValue(kind, out var table) ? table : Samples.Texts[kind];
        return Fuzz(Encoding.UTF8.GetBytes(text), 100, bytes => read(folder.Write("damaged.toml", bytes)));
    }

    [Theory]
    [MemberData(nameof(HullKinds))]
    public Task A_hull(string kind)
    {
        var sound = kind switch
        {
            "binary stl" => HullSamples.BinaryStl(),
            "gzip" => HullSamples.Gzip(HullSamples.BinaryStl()),
            _ => Encoding.UTF8.GetBytes(HullSamples.Texts[kind]),
        };
        return Fuzz(sound, 80, bytes => Core.HydrostaticsModule.enclosedVolume(HullSamples.Read(bytes).Geometry.Mesh));
    }

    [Fact]
    public Task A_ship_with_every_key() =>
        Fuzz(Encoding.UTF8.GetBytes(Regex.Replace(File.ReadAllText(Format1Tests.PathOf("every-key.toml")), " *#.*", "")), 100, bytes =>
            Ship.Load(folder.Write("damaged.toml", bytes))
        );

    [Fact]
    public Task A_setting() =>
        Fuzz([.. "resistance.thruster_diameters_m=[1.5, {a = \"2\"}]"u8], 100, bytes => Ship.Load("container", null, [Encoding.Latin1.GetString(bytes)]));

    [Fact]
    public Task A_sheet_of_a_workbook()
    {
        var workbook = HullSamples.Workbook(["speed", "power"], [10.5, 1200], [12, 1850.25]);
        byte[] sheet = [];
        Samples.WithSheet(workbook, bytes => sheet = bytes);
        return Fuzz(sheet, 30, damaged => MeasuredPower.Load(folder.Write("damaged.xlsx", Samples.WithSheet(workbook, _ => damaged))));
    }

    [Fact]
    public Task A_zipped_route() =>
        Fuzz(Samples.Zip(("a.rtz", Encoding.UTF8.GetBytes(Samples.Passage.ToRtz()))), 100, bytes =>
            Route.Load(folder.Write("damaged.rtzp", bytes)).ToGeoJson()
        );

    [Theory]
    [InlineData("47°18.5'N 052°30'10\"W")]
    [InlineData("-47 18.5, 52 30")]
    [InlineData("N4718.5 W05230")]
    public Task A_position(string text) => Fuzz(Encoding.Latin1.GetBytes(text), 500, bytes => GeoPosition.Parse(Encoding.Latin1.GetString(bytes)));

    [Fact]
    public Task A_time() => Fuzz([.. "2024-01-13T08:00:05.5+02:00"u8], 300, bytes => UtcTime.Text(UtcTime.Parse("time", Encoding.Latin1.GetString(bytes))));

    // The wait is only there to end a hang.
    private static Task Fuzz(byte[] sound, int runs, Func<byte[], object> read) =>
        Task.Run(() =>
            {
                var (random, refused) = (new Random(Times), 0);
                for (var run = 0; run < runs * Times; run++)
                {
                    var damaged = Enumerable.Range(0, random.Next(1, 4)).Aggregate(Encoding.Latin1.GetString(sound), (text, _) => Damage(text, random));
                    var error = Record.Exception(() => Samples.Whole(read(Encoding.Latin1.GetBytes(damaged))));
                    var saysNaN = error is not null && Regex.IsMatch(error.Message, "(?<!\")NaN");
                    Assert.True(error is null or InputException && !saysNaN, $"{error}\nfrom\n{damaged}");
                    refused += error is null ? 0 : 1;
                }

                Assert.NotEqual(0, refused);
            })
            .WaitAsync(TimeSpan.FromMinutes(10));

    private static string Damage(string text, Random random)
    {
        var (at, lines, numbers) = (random.Next(text.Length + 1), text.Split('\n').ToList(), Regex.Matches(text, @"-?[0-9][0-9.]*"));
        switch (random.Next(10))
        {
            case 0:
                return text[..at];
            case 1:
                lines.RemoveAt(random.Next(lines.Count));
                return string.Join('\n', lines);
            case 2:
                lines.Insert(random.Next(lines.Count), lines[random.Next(lines.Count)]);
                return string.Join('\n', lines);
            case 3:
                return text[..at] + (char)random.Next(256) + text[Math.Min(at + 1, text.Length)..];
            case < 7 when numbers.Count > 0:
                var number = numbers[random.Next(numbers.Count)];
                return text.Remove(number.Index, number.Length).Insert(number.Index, Numbers[random.Next(Numbers.Length)]);
            default:
                return text[..at] + Marks[random.Next(Marks.Length)] + text[Math.Min(at + random.Next(3), text.Length)..];
        }
    }
}
