using System.Net;
using System.Text;

namespace HybridNaval.Reports;

/// <summary>Writes a document as HTML: a whole offline page, or a fragment for a notebook.</summary>
internal static class HtmlRenderer
{
    private const int MostUnfoldedRows = 16,
        MostInShortLegend = 8;

    private const string Disclaimer = "HybridNaval informs design and research. It is not approved for class or for navigation.";

    /// <summary>The styles and scripts that fragments need, once per page.</summary>
    public static string Prelude() => Text(stream => WritePrelude(stream, charts: true));

    public static string Page(Document document) => Text(stream => WritePage(document, stream));

    /// <summary>Writes the page in UTF-8, so that the 3.6 MB of plotly.js are copied and never decoded.</summary>
    public static void WritePage(Document document, Stream stream)
    {
        Write(
            stream,
            $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Encode(document.Title)}</title><link rel="icon" href="data:,">
            """
        );
        WritePrelude(stream, document.AllCharts.Count > 0);
        Write(stream, "\n</head><body class=\"hn-page\">");
        Write(stream, Fragment(document, "h1"));
        Write(stream, $"<footer>{Disclaimer}</footer></body></html>\n");
    }

    public static string Fragment(Document document, string heading = "h3")
    {
        var html = new StringBuilder("<div class=\"hn\">");
        html.Append(document.Title.Length == 0 ? "" : Element(heading, document.Title));
        html.Append("<ul class=\"hn-verdicts\">").AppendJoin("", document.AllVerdicts.Select(Verdict)).Append("</ul>");
        if (document.Sections.Count > 1)
        {
            html.Append("<nav>").AppendJoin("", document.Sections.Select(s => $"<a href=\"#{Encode(s.Command)}\">{Encode(s.Title)}</a>")).Append("</nav>");
        }

        AppendBody(html, document);
        foreach (var section in document.Sections)
        {
            html.Append("<section id=\"").Append(Encode(section.Command)).Append("\">").Append(Element("h2", section.Title));
            AppendBody(html, section);
            html.Append("</section>");
        }

        if (document.AllNotices is { Count: > 0 } notices)
        {
            html.Append(Element(heading == "h1" ? "h2" : "h4", "Notices"));
            html.Append("<ul class=\"hn-notices\">").AppendJoin("", notices.Select(n => Element("li", n.Message))).Append("</ul>");
        }

        return html.Append("</div>").ToString();
    }

    private static void WritePrelude(Stream stream, bool charts)
    {
        WriteResource(stream, "<style>", typeof(HtmlRenderer), "document.css", "</style>");
        if (charts)
        {
            // Hiding "define" makes plotly.js set window.Plotly even on a page that has a module loader.
            WriteResource(
                stream,
                "<script>(function(define){",
                typeof(Plotly.NET.GenericChart),
                "Plotly.NET.plotly-2.28.0.min.js",
                "\n}).call(window)</script>"
            );
            WriteResource(stream, "<script>", typeof(HtmlRenderer), "charts.js", "</script>");
        }
    }

    private static void WriteResource(Stream stream, string before, Type beside, string name, string after)
    {
        using var resource = beside.Assembly.GetManifestResourceStream(name)!;
        Write(stream, before);
        resource.CopyTo(stream);
        Write(stream, after);
    }

    private static void Write(Stream stream, string text) => stream.Write(Encoding.UTF8.GetBytes(text));

    private static string Text(Action<Stream> write)
    {
        using var bytes = new MemoryStream();
        write(bytes);
        return Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    // Where there are no single values, as in a study, the tables are the result, and they come before the charts.
    private static void AppendBody(StringBuilder html, Document document)
    {
        var shown = document.Tables.Where(table => !table.DataOnly && table.Rows.Count > 0);
        var tables = string.Join("\n", shown.Select(table => Grid(table, open: table.Rows.Count <= MostUnfoldedRows || document.Title.Length == 0)));
        var charts = $"<div class=\"hn-charts\">{string.Join("\n", document.Charts.Select(Figure))}</div>";
        html.AppendJoin("", document.Notes.Select(note => Element("p", note)));
        html.Append("<dl>").AppendJoin("", document.Values.Select(Definition)).Append("</dl>");
        html.AppendJoin("", document.Values.Count == 0 ? [tables, charts] : [charts, tables]);
    }

    private static string Definition(Value value) =>
        $"<div>{Element("dt", value.Label)}{Element("dd", $"{Cells.Show(value.Content, value.Decimals)} {(value.Content is null ? "" : value.Unit)}")}</div>";

    private static string Verdict(Verdict verdict) =>
        $"<li class=\"{Names.Of(verdict.Tone)}\">{Element("b", verdict.Topic)}{Element("span", verdict.Text)}</li>";

    // charts.js draws each figure from the JSON inside it.
    private static string Figure(Chart chart)
    {
        var size =
            chart.Wide ? "wide tall"
            : chart.Series.Count(series => series.Name.Length > 0) > MostInShortLegend ? "tall"
            : "";
        return $"<figure class=\"{size}\">{Element("figcaption", chart.Title)}"
            + (chart.Polar ? Element("small", $"Angle: {chart.XAxis}. Radius: {chart.YAxis}.") : "")
            + $"<div class=\"hn-chart\" data-figure='{FigureJson.Of(ChartRenderer.Figure(chart))}'></div></figure>";
    }

    private static string Grid(Table table, bool open)
    {
        var kinds = table.Columns.Select((_, i) => Cells.IsNumeric(table, i) ? " class=\"n\"" : "").ToArray();
        var head = string.Concat(table.Columns.Select((c, i) => $"<th{kinds[i]}>{Encode(c.Heading)}</th>"));
        var body = new StringBuilder();
        foreach (var row in table.Rows)
        {
            body.Append("<tr>");
            for (var i = 0; i < row.Count; i++)
            {
                body.Append("<td").Append(kinds[i]).Append('>').Append(Encode(Cells.Show(row[i], table.Columns[i].Decimals))).Append("</td>");
            }

            body.Append("</tr>");
        }

        return $"<details{(open ? " open" : "")}>{Element("summary", table.Title)}"
            + $"<div class=\"hn-table\"><table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div></details>";
    }

    private static string Element(string tag, string text) => $"<{tag}>{Encode(text)}</{tag}>";

    private static string Encode(string text) => WebUtility.HtmlEncode(Cells.Printable(text));
}
