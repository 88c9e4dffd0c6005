using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using static HybridNaval.Tests.HullSamples;

namespace HybridNaval.Tests;

/// <summary>Each kind of file, saved in each way, gives what the clean file gives.</summary>
public sealed class SavedFileTests : IDisposable
{
    private static readonly string[] Cultures = ["", "es-ES", "tr-TR"];
    private static readonly CultureInfo Turkish = CultureInfo.GetCultureInfo("tr-TR");

    private static readonly Dictionary<string, Func<string, byte[]>> Encodings = new()
    {
        ["UTF-8 with a mark"] = text => Utf8("\uFEFF" + text),
        ["UTF-16 from Windows"] = text => Encoding.Unicode.GetBytes("\uFEFF" + text.ReplaceLineEndings("\r\n")),
        ["UTF-16 with no mark"] = Encoding.BigEndianUnicode.GetBytes,
        ["Windows-1252"] = CodePage(1252).GetBytes,
        ["old Mac line ends"] = text => Utf8(text.ReplaceLineEndings("\r")),
    };

    private static readonly Dictionary<string, Func<string, byte[]>> Layouts = new()
    {
        ["semicolons and decimal commas"] = text => Utf8(Spanish(text)),
        ["tabs"] = text => Utf8(text.Replace(',', '\t')),
        ["decimal commas in quotes"] = text => Utf8(Regex.Replace(text, "[^,\n]+", cell => $"\"{cell.Value.Replace('.', ',')}\"")),
        ["thousands points"] = text => Utf8(Grouped(Spanish(text), ".")),
        ["thousands no-break spaces"] = text => Utf8(Grouped(Spanish(text), "\u00A0")),
        ["thousands spaces between tabs"] = text => Utf8(Grouped(text.Replace(',', '\t'), " ")),
        ["thousands apostrophes"] = text => Utf8(Grouped(text, "'")),
        ["capitals"] = text => Utf8(text.ToUpperInvariant()),
        ["Turkish capitals"] = text => Utf8(text.ToUpper(Turkish)),
        ["Turkish small letters"] = text => Utf8(text.ToUpperInvariant().ToLower(Turkish)),
        ["titles and empty rows"] = text =>
            CodePage(1252).GetBytes($"Año 2024, the 45 ft \"Añil\n\n,,\n{text.Replace("\n", "\n\n", StringComparison.Ordinal)}End\n"),
        ["a workbook"] = text => Workbook([.. text.Split('\n').Select(line => Array.ConvertAll(line.Split(','), Cell))]),
    };

    private readonly TempFolder folder = new();

    public static TheoryData<string> Tables => [.. Samples.Tables.Keys];

    public static TheoryData<string> Texts => [.. Samples.Texts.Keys];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_table_reads_the_same_however_it_is_saved(string kind) => AssertAlike(Samples.Tables[kind], Encodings.Concat(Layouts));

    [Theory]
    [MemberData(nameof(Texts))]
    public void A_text_reads_the_same_in_any_encoding(string kind) => AssertAlike(Samples.Texts[kind], Encodings);

    [Theory]
    [InlineData("ship")]
    [InlineData("areas")]
    public void Keys_and_keywords_read_the_same_in_Turkish_capitals(string kind) =>
        AssertAlike(
            Samples.Texts[kind],
            [new("Turkish capitals", text => Utf8(Regex.Replace(text, @"\w+", word => Ascii.IsValid(word.Value) ? word.Value.ToUpper(Turkish) : word.Value)))]
        );

    [Fact]
    public void A_ship_file_may_have_pasted_spaces_and_minus_signs() =>
        AssertAlike(Samples.Texts["ship"], [new("pasted", text => Utf8(text.Replace(' ', '\u00A0').Replace('-', '\u2212')))]);

    [Fact]
    public void Routes_read_the_same_with_their_attributes_in_capitals() =>
        Assert.All([Samples.Texts["rtz"], Samples.Texts["gpx"]], sample =>
            AssertAlike(
                sample,
                [new("capitals", text => Utf8(Regex.Replace(text, @"\b(lat|lon|speed|planned_speed|etd|time|name)\b", name => name.Value.ToUpperInvariant())))]
            )
        );

    [Fact]
    public void A_name_in_a_code_page_is_read_in_the_users_own_and_gets_a_notice()
    {
        string Saved(string kind) =>
            folder.Write($"{kind}.toml", CodePage(1254).GetBytes(Samples.Texts[kind].Text.Replace("Cádiz", "Şile", StringComparison.Ordinal)));
        Func<(string Name, IReadOnlyList<Notice> Notices)>[] readers =
        [
            () => ClosedArea.Load(Saved("areas"))[0] is var area ? (area.Name, area.Notices) : default,
            () => Route.Load(Saved("gpx")) is var route ? (route.Name, route.Notices) : default,
            () => Ship.Load(Saved("ship")) is var ship ? (ship.Condition.Name, ship.FileNotices) : default,
        ];
        foreach (var read in readers)
        {
            Assert.Equal("Şile", Culture.In("tr-TR", read).Name);
            Assert.Matches("read as windows-1252.*save the file as UTF-8", Assert.Single(Culture.In("es-ES", read).Notices).Message);
        }

        Assert.Empty(Ship.Load(folder.Write("a.toml", CodePage(1252).GetBytes("name = \"A\" # 5°"))).FileNotices);
        var wigley = folder.Write("b.toml", CodePage(1252).GetBytes("name = \"Añil\"\n[hull]\nfile = \"box.obj\"\n[[condition]]\ndraught_m = 5"));
        folder.Write("box.obj", Obj);
        Assert.Contains("If \"Añil\" looks wrong", Tool.Json("hydrostatics", wigley).Notices(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"líneas de agua/new hull.obj\"")]
    [InlineData("\"líneas de agua\\new hull.obj\"")]
    [InlineData("\"l\\u00EDneas de agua\\\\new hull.obj\"")]
    [InlineData("'.\\LÍNEAS de agua\\New Hull.OBJ'")]
    public void A_path_is_found_as_Windows_would_find_it(string path)
    {
        Directory.CreateDirectory(folder.PathOf("líneas de agua"));
        folder.Write("líneas de agua/new hull.obj", Obj);
        AssertIsBox(Ship.Load(folder.Write("ship.toml", $"[hull]\nfile = {path}\n")).Hull!);
    }

    [Theory]
    [InlineData("offset list", "station (mm),height (mm),y (mm)", "All in millimetres\nx,z,y")]
    [InlineData("offset list", "station (mm),height (mm),y (mm)", "x,z,y\nmm,mm,mm")]
    [InlineData("offset grid", "station (mm)", "# offsets, mm\nx")]
    [InlineData("offset grid", "station (mm),0,2500,10500.5", "x,WL 0 mm,WL 2500 mm,WL 10500.5 mm")]
    [InlineData("power", "ship speed (kn),power (kW)", "Rating (MW): 20\n\"Speed\n(kn)\",\"Power\nin kW\"")]
    public void A_unit_may_stand_elsewhere(string kind, string header, string other) =>
        AssertAlike(Samples.Tables[kind], [new(other, text => Utf8(text.Replace(header, other, StringComparison.Ordinal)))]);

    [Theory]
    [InlineData("offset list", "y (mm)", "y (yd)", "unit of the column \"y (yd)\" is not known")]
    [InlineData("offset list", "y (mm)", "y (″)", "is not known")]
    [InlineData("offset grid", "(mm)", "(yd)", "the unit in \"station (yd)\" is not known")]
    [InlineData("offset grid", "0,2500,", "0 m,2500 mm,", "not all in one unit")]
    [InlineData("offset grid", "station (mm)", "Lengths in m, breadths in mm\nx", "name both m and mm")]
    [InlineData("scatter grid", "Hs/Tz", "Hs (dm)/Tz", "the unit in \"hs (dm)\" is not known")]
    [InlineData("scatter grid", "Hs/Tz", "Hs/Tz (min)", "the unit in \"tz (min)\" is not known")]
    [InlineData("power", "ship speed (kn),power (kW)", "Power in hp\nspeed,power", "speaks of hp")]
    [InlineData("decay", "time_s,roll_deg", "# time_ms roll_deg", "speaks of ms")]
    [InlineData("power", "16,", "speed (kn),power (MW)\n16,", "line 4: \"speed (kn)\" stands among the numbers")]
    public void A_unit_is_never_ignored(string kind, string right, string wrong, string words) =>
        AssertRefused(words, () => Samples.Tables[kind].Read(folder.Write("a.csv", Samples.Tables[kind].Text.Replace(right, wrong, StringComparison.Ordinal))));

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    private static string Spanish(string text) => text.Replace(',', ';').Replace('.', ',');

    private static string Grouped(string text, string mark) => Regex.Replace(text, @"(?<=(?<![0-9][.,])\b[0-9]{1,3})(?=[0-9]{3}\b)", mark);

    private static object Cell(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : text;

    private void AssertAlike((string Text, Func<string, object> Read) sample, IEnumerable<KeyValuePair<string, Func<string, byte[]>>> ways)
    {
        var clean = Samples.Whole(sample.Read(folder.Write("clean.toml", sample.Text)));
        Assert.All(ways, way =>
        {
            var path = folder.Write("año 2024 ığ.toml", way.Value(sample.Text));
            Assert.All(Cultures, culture => Assert.Equal(clean, Culture.In(culture, () => Samples.Whole(sample.Read(path)))));
        });
    }
}
