using System.Text.Json.Nodes;
using HybridNaval.Reports;

namespace HybridNaval.Tests;

/// <summary>What every chart must have. <see cref="Browser"/> looks for clipped and overlapping labels.</summary>
public sealed class ChartTests
{
    private const double ClearAlone = 30,
        ClearWithASymbol = 15;

    private static IEnumerable<Chart> Charts => SampleDocuments.All.SelectMany(document => document.Charts);

    [Fact]
    public void Each_chart_of_a_document_has_its_own_title() => Assert.All(SampleDocuments.All, document =>
        {
            Assert.All(document.Charts, chart => Assert.NotEmpty(chart.Title));
            Assert.Distinct(document.Charts.Select(chart => chart.Title));
        });

    [Fact]
    public void Each_axis_of_numbers_names_its_unit() => Assert.All(Charts.Where(chart => chart.Series[0].Kind != "mesh3d"), chart =>
        {
            const string WithUnit = @"^\S.* \(.+\)$";
            Assert.Matches(chart.Series[0].Kind == "bar" ? @"^\w" : WithUnit, chart.XAxis);
            Assert.Matches(WithUnit, chart.YAxis);
        });

    [Fact]
    public void Each_colour_is_in_the_legend_where_there_are_several() => Assert.All(Charts, chart =>
        {
            var looks = Looks(chart);
            if (looks.DistinctBy(look => look.Colour).Count() > 1)
            {
                Assert.True(looks.All(look => looks.Any(named => named.Name != "" && named.Colour == look.Colour)), chart.Title);
            }
        });

    [Fact]
    public void Series_that_differ_only_in_colour_are_far_apart_for_colour_blind_readers() =>
        Assert.Equal(
            "",
            string.Join(
                '\n',
                from chart in Charts
                let looks = Looks(chart).Where(look => look.Name != "").ToList()
                from a in looks
                from b in looks.TakeWhile(look => !ReferenceEquals(look, a))
                where a.Shape == b.Shape && ColourVision.LeastDistance(a.Colour, b.Colour) < ClearAlone
                select $"{chart.Title}: {a.Name} and {b.Name}"
            )
        );

    [Fact]
    public void No_two_colours_of_the_palette_merge()
    {
        var colours = Enumerable.Range(0, Palette.Count).Select(Palette.Colour).Append("#FFFFFF").ToList();
        Assert.Empty(from a in colours from b in colours where a != b && ColourVision.LeastDistance(a, b) < ClearWithASymbol select (a, b));
    }

    [Fact]
    public void The_simulation_confuses_red_with_green_and_not_black_with_white()
    {
        Assert.InRange(ColourVision.LeastDistance("#D62728", "#2CA02C"), 0, ClearWithASymbol);
        Assert.Equal(100, ColourVision.LeastDistance("#000000", "#FFFFFF"), 0.1);
    }

    [Fact]
    public void A_figures_JSON_is_what_Plotly_NET_would_write() => Assert.All(SampleDocuments.Analyses.SelectMany(document => document.Charts), chart =>
        {
            var figure = ChartRenderer.Figure(chart);
            var (ours, theirs) = (JsonNode.Parse(FigureJson.Of(figure))!, JsonNode.Parse(Plotly.NET.GenericChart.toFigureJson(figure))!);
            Assert.True(JsonNode.DeepEquals(ours["data"], theirs["data"]) && JsonNode.DeepEquals(ours["layout"], theirs["layout"]), chart.Title);
        });

    // The lines, markers and bars of a chart. Shaded areas, and markers that take their colours from data, are left out.
    private static List<Look> Looks(Chart chart) =>
        [
            .. from trace in JsonNode.Parse(FigureJson.Of(ChartRenderer.Figure(chart)))!["data"]!.AsArray()
            let mode = (string?)trace["mode"] ?? (string)trace["type"]!
            where mode is "lines" or "markers" or "lines+markers" or "bar" && trace["fill"] is null && trace["marker"]?["color"] is JsonValue
            let dash = mode.Contains("lines", StringComparison.Ordinal) ? trace["line"]!["dash"] : null
            let symbol = mode == "lines" ? null : trace["marker"]!["symbol"] ?? trace["marker"]!["pattern"]!["shape"]
            select new Look((string)trace["name"]!, (string)(trace["line"] ?? trace["marker"])!["color"]!, $"{mode} {dash} {symbol}"),
        ];

    private sealed record Look(string Name, string Colour, string Shape);
}
