using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using HybridNaval.Reports;
using nietras.SeparatedValues;

namespace HybridNaval.Tests;

/// <summary>A name stays text in every format: nothing obeys it, and it reads back as typed.</summary>
public sealed class UserTextTests : IDisposable
{
    private readonly TempFolder folder = new();

    public static TheoryData<string> Names => ["</script><b>", "=1+1", "@SUM(A1);=2+2", "'t Hoen \"II\", & _x0041_", "[red]Ş[/] :ship: 🚢 ]]>"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Names))]
    public void In_a_document(string name)
    {
        var document = Holding(name);
        Assert.Equal(name, JsonNode.Parse(document.ToJson())!.Rows("rows")[0].Text("name"));
        Assert.Equal(6, Regex.Count(Terminal(document), Regex.Escape(name)));
        Assert.DoesNotContain("</script><b>", HtmlRenderer.Fragment(document), StringComparison.Ordinal);

        using var csv = new Sep(',').Reader(options => options with { Unescape = true }).FromText(document.ToCsv());
        Assert.True(csv.MoveNext());
        var cell = csv.Current["name"].ToString();
        Assert.DoesNotMatch("(^|;)[=@]", cell);
        Assert.Equal(name, Regex.Replace(cell, "'(?=[=@])", ""));

        document.Save(folder.PathOf("a.xlsx"));
        using var book = new XLWorkbook(folder.PathOf("a.xlsx"));
        Assert.Equal(
            [name, name, name],
            new[] { book.Worksheet(1).Cell("A1"), book.Worksheet("rows").Cell("A1"), book.Worksheet("rows").Cell("A2") }.Select(c => c.GetText())
        );
        Assert.DoesNotContain(book.Worksheets.SelectMany(sheet => sheet.CellsUsed()), c => c.HasFormula);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void In_a_route(string name)
    {
        var route = new Route(name, [.. Samples.Passage.Waypoints.Select(waypoint => waypoint with { Name = name })]);
        Assert.All([Route.Parse(route.ToRtz()), Route.Parse(route.ToGpx())], read => Assert.Equal((name, name), (read.Name, read.Waypoints[1].Name)));
        Assert.All(JsonNode.Parse(route.ToGeoJson())!["features"]!.AsArray(), feature => Assert.Equal(name, feature!["properties"]!.Text("name")));
    }

    [Fact]
    public void Control_characters_reach_no_terminal_and_spoil_no_file()
    {
        const string Name = "a\u001B[2J\u009B\0\b\r\u202E\uFFFF\uD800z";
        var document = Holding(Name);
        document.Save(folder.PathOf("a.xlsx"));
        using var book = new XLWorkbook(folder.PathOf("a.xlsx"));
        var route = Samples.Passage with { Name = Name };
        Assert.All(
            [
                Terminal(document),
                document.ToCsv(),
                document.ToJson(),
                HtmlRenderer.Fragment(document),
                book.Worksheet(1).Cell("A1").GetText(),
                route.ToGeoJson(),
            ],
            text => Assert.DoesNotMatch("[\u001B\u009B\0\b\u202E\uFFFF\uD800]", text)
        );
        Assert.All([route.ToRtz(), route.ToGpx()], xml => Assert.Matches("(?s)^a.*z$", Route.Parse(xml).Name));
    }

    [Theory]
    [InlineData("weights")]
    [InlineData("stability")]
    public void The_names_in_a_ship_file_are_no_markup_in_a_page_or_its_charts(string command)
    {
        var text = Regex.Replace(TextFile.Decode(Embedded.Bytes("bulk-carrier.toml"), ""), "name = \"(?!main engine)", "$0<s>\\u001B");
        var ship = Ship.Load(
            folder.Write("ship.toml", $"{text}\n[[weights.item]]\nname = \"<s>crane\"\ngroup = \"outfit\"\nweight_t = 900\nlcg_m = 99\nvcg_m = 25\n")
        );
        ship = ship.InCondition(ship.Conditions[1].Name);
        var document = Document.Of(command == "weights" ? Weights.Estimate(ship) : Stability.Analyse(ship));
        var html = HtmlRenderer.Fragment(document);
        Assert.Contains("&lt;s&gt;", html, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"(?i)<s>|\\u003cs(>|\\u003e)|\u001B", html);
    }

    private static Document Holding(string name) =>
        new("sample", name)
        {
            Values = [new("name", "Name", "", name)],
            Tables =
            [
                new(
                    "rows",
                    name,
                    [new("name", name)],
                    [
                        [name],
                    ]
                ),
            ],
            Notes = [name],
            Notices = [new("caveat", name)],
        };

    private static string Terminal(Document document)
    {
        using var text = new StringWriter();
        TerminalRenderer.Write(document, text, isTerminal: false);
        return text.ToString();
    }
}
