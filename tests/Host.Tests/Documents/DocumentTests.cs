using System.Globalization;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed class DocumentTests : IDisposable
{
    private static readonly Document Sample = new("sample", "=1+1 </script><b>")
    {
        Values = [new("third", "A third", "m", 1.0 / 3), new("none", "Nothing", "m", double.NaN)],
        Tables =
        [
            new(
                "rows",
                "Rows",
                [new("name", "Name"), new("x_m", "x", "m")],
                [
                    ["=1+1", -1.5],
                    ["a, \"b\"", null],
                ]
            ),
        ],
        Charts = [new("</script><b>", "x", "y", Series.Line("</script><b>'", [0, 1], [0, double.NaN]))],
        Notices = [new("estimated", "<b>guess</b>")],
    };

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void JSON_has_full_precision_and_null_for_no_result()
    {
        var json = JsonNode.Parse(Sample.ToJson())!;
        Assert.Equal((1.0, "sample", 1.0 / 3, "<b>guess</b>"), (json.Number("format"), json.Text("command"), json.Value("third"), json.Notices()));
        Assert.Null(json["values"]!["none"]);
    }

    [Fact]
    public void CSV_keeps_text_as_text_in_any_locale()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = new() { NumberDecimalSeparator = "," } };
        Assert.Equal("name,x_m\n'=1+1,-1.5\n\"a, \"\"b\"\"\",\n", Sample.ToCsv().ReplaceLineEndings("\n"));
    }

    [Fact]
    public void A_workbook_has_numbers_as_numbers_and_no_formula()
    {
        Sample.Save(folder.PathOf("a.xlsx"));
        using var book = new XLWorkbook(folder.PathOf("a.xlsx"));
        Assert.Equal(("=1+1", -1.5), (book.Worksheet("rows").Cell("A2").GetText(), book.Worksheet("rows").Cell("B2").GetDouble()));
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public void HTML_holds_none_of_the_users_markup() => Assert.DoesNotMatch("</script><b>|<b>guess", HtmlRenderer.Fragment(Sample));

    [Fact]
    public void A_failed_save_leaves_the_earlier_file_and_nothing_else()
    {
        var path = folder.Write("a.csv", "earlier");
        Assert.Throws<InputException>(() => Sample.Save(path, "no-such-table"));
        Assert.Throws<InputException>(() => Sample.Save(folder.PathOf("a.pdf")));
        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.PathOf("")))));
    }

    [Fact]
    public void A_report_without_KG_says_which_key_would_add_stability()
    {
        var report = ShipReport.For(Ship.Load("wigley") with { Conditions = [] });
        Assert.Contains(report.Sections, section => section.Command == "hydrostatics");
        Assert.Contains(report.Verdicts, v => v.Text.Contains("Stability", StringComparison.Ordinal) && v.Text.Contains("kg_m", StringComparison.Ordinal));
    }
}
