using System.Globalization;
using nietras.SeparatedValues;

namespace HybridNaval.Reports;

/// <summary>Writes one table of a document as CSV, at full precision.</summary>
internal static class CsvRenderer
{
    /// <summary>The tables that can be written: the document's own, then its values as one row.</summary>
    public static IReadOnlyList<Table> Choices(Document document) =>
        document.AllValues is { Count: > 0 } values
            ?
            [
                .. document.AllTables,
                new(
                    "values",
                    "Values",
                    [.. values.Select(v => new Column(v.Key, v.Label))],
                    [
                        [.. values.Select(v => v.Content)],
                    ]
                ),
            ]
            : document.AllTables;

    public static string Render(Document document, string? name)
    {
        var tables = Choices(document);
        if (tables.Count == 0)
        {
            return "";
        }

        var table = name is null ? tables[0] : Names.Pick("--table", name, tables, t => t.Name);
        using var writer = new Sep(',').Writer(options => options with { WriteHeader = false, Escape = true }).ToText();
        foreach (var cells in table.Rows.Prepend([.. table.Columns.Select(c => c.Key)]))
        {
            using var row = writer.NewRow();
            for (var i = 0; i < cells.Count; i++)
            {
                row[i].Set(Text(cells[i]));
            }
        }

        return writer.ToString();
    }

    private static string Text(object? content) =>
        Cells.Data(content) switch
        {
            double number => number.ToString("R", CultureInfo.InvariantCulture),
            bool flag => flag ? "true" : "false",
            string text => NoFormula(Cells.Printable(text)),
            _ => "",
        };

    // A spreadsheet would run text that starts like a formula, so such text gets a leading apostrophe. Where the list
    // separator is the semicolon, a cell starts after that too.
    private static string NoFormula(string text) =>
        string.Join(';', text.Split(';').Select(part => part.TrimStart(' ', '"') is ['=' or '+' or '-' or '@', _, ..] ? $"'{part}" : part));
}
