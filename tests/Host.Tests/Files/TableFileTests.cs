using System.Text;
using static HybridNaval.Tests.HullSamples;

namespace HybridNaval.Tests;

public sealed class TableFileTests
{
    [Theory]
    [InlineData("speed_kn,power_kw\n10.5,1200\n12,1850.25\n")]
    [InlineData("Speed (kn);Power [kW]\r\n10,5;1200\r\n;\r\n12;1.850,25\r\n")]
    [InlineData("Speed and power, 12\" model\n\nSPEED\tPOWER\nkn\tkW\n10.5\t1200\n12\t1850.25\nEnd of run\n")]
    [InlineData("# trial 3\n\"SpeedKn\",\"PowerKw\",note\n\"10,5\",1200,calm\n12,\"1850,25\",\n")]
    [InlineData("Lpp,100,B,20\npower (kW), speed (kn)\n1.2e3, 10.5\n\"1,850.25\", 12\n")]
    [InlineData("speed (kn)   power (kW)\r  10,5   1200\r  12   1850,25\r")]
    [InlineData("# speed_kn power_kw rpm\n10.5 1200 80\n12 1850.25 90\n")]
    [InlineData("speed_kn power_kw\n10,5 1\u00A0200\n12 1\u202F850,25\n")]
    [InlineData("speed_kn,power_kw,note\n10.5,1200,\"\n12,1850.25,\"\n")]
    [InlineData("speed_kn,power_kw,note\n10.5,\"1,200\",\"calm,\n\"\"dry\"\"\"\nspeed_kn,power_kw,note\n12,\"1,850.25\",\n")]
    public void A_curve_reads_the_same_however_it_is_saved(string text) => AssertIsCurve(Parse(text));

    [Fact]
    public void A_curve_is_read_from_a_workbook() =>
        AssertIsCurve(TableFile.Parse(Workbook(["Speed (kn)", "Power (kW)"], [10.5, 1200], [12, 1850.25]), "curve.xlsx"));

    [Theory]
    [InlineData("speed,power\n10.5,\"1,200\"\n", "line 2: \"1,200\" could have a decimal mark or a thousands separator")]
    [InlineData("speed,power\n10,5,1200\n", "line 2 has more numbers")]
    [InlineData("speed,power\n10,\n12,5\n", "line 2: power must be a number; got an empty cell")]
    [InlineData("speed,power\n10,NaN\n", "got \"NaN\"")]
    [InlineData("power,speed\n1,9\n#REF!,10\n", "line 3")]
    [InlineData("speed,thrust\n10,1\n", "no column \"power\"")]
    [InlineData("power_kw,power_hp\n10,1\n", "could be the column meant")]
    [InlineData("speed\tpower\n10\t950\n12\t1.200\n", "line 3: \"1.200\" could have a decimal mark")]
    [InlineData("speed;power\n10.5;950,5\n12.5;1.200\n", "line 3: \"1.200\" could have a decimal mark")]
    [InlineData("run no speed power rpm\n1 10 1200 80\n", "line 2: it has 4 cells under 5 headers")]
    [InlineData("speed,power\n10,1\nn/a,n/a\n12,5\n", "line 3")]
    [InlineData(" \n", "is empty")]
    public void An_ambiguous_or_faulty_table_names_its_line(string text, string words) => AssertRefused(words, () => Parse(text).Column("power"));

    [Theory]
    [InlineData("speed,power\n10,1.200\n")]
    [InlineData("speed\tpower\n10.000\t1.200\n")]
    [InlineData("speed;power\n10,5;1,200\n")]
    public void Three_decimals_are_decimals_where_the_table_shows_it(string text) => Assert.Equal([1.2], Parse(text).Column("power").Values);

    [Fact]
    public void A_workbook_gives_no_date_for_a_number_and_no_sheet_for_its_twin()
    {
        AssertRefused("sheet \"Data\", line 5", () =>
            TableFile.Parse(Workbook(["speed", "power"], [9, 1], [10, new DateTime(2024, 5, 1)]), "a.xlsx").Column("power")
        );
        using var book = new ClosedXML.Excel.XLWorkbook(new MemoryStream(Workbook(["speed", "power"], [9, 1], [10, 2])));
        using var stream = new MemoryStream();
        book.Worksheet("Data").CopyTo("Ballast");
        book.SaveAs(stream);
        AssertRefused("\"Data\" and \"Ballast\" have the same headers", () => TableFile.Parse(stream.ToArray(), "a.xlsx"));
    }

    [Fact]
    public void An_unknown_unit_is_refused()
    {
        var table = Parse("speed (mph),power\n10,1\n");
        AssertRefused("kn, m/s", () => table.Convert(table.Column("speed"), ("kn", 1), ("m/s", 2)));
    }

    [Fact]
    public void Text_is_decoded_from_every_common_encoding()
    {
        const string Text = "name = \"Año\"\nheel = 5°\n";
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 })
        {
            Assert.Equal(Text, TextFile.Decode(encoding.GetBytes(Text), "a"));
            Assert.Equal(Text, TextFile.Decode([.. encoding.GetPreamble(), .. encoding.GetBytes(Text.ReplaceLineEndings("\r\n"))], "a"));
        }
    }

    [Fact]
    public void What_is_no_text_file_is_named()
    {
        using var folder = new TempFolder();
        AssertRefused("the file does not exist", () => TextFile.Read(folder.PathOf("none.csv")));
        AssertRefused("its folder does not exist", () => TextFile.Read(folder.PathOf("none/none.csv")));
        AssertRefused("is a folder", () => TextFile.Read(folder.PathOf("")));
        AssertRefused("not a text file", () => TextFile.Read(folder.Write("a.png", [137, 80, 78, 71, 13, 10, 26, 10, 0, 13, 73, 72])));
    }

    private static TableFile Parse(string text) => TableFile.Parse(Encoding.UTF8.GetBytes(text), "curve.csv");

    private static void AssertIsCurve(TableFile table)
    {
        Assert.Equal([10.5, 12], table.Convert(table.Column("speed"), ("m/s", 2), ("kn", 1)));
        Assert.Equal([1200, 1850.25], table.Convert(table.Column("power"), ("W", 0.001), ("kW", 1)));
    }
}
