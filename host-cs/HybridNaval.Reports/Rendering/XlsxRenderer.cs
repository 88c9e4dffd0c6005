using ClosedXML.Excel;

namespace HybridNaval.Reports;

/// <summary>Writes a document as a workbook: a summary, a sheet for each table, and the notices.</summary>
internal static class XlsxRenderer
{
    private const int MostRows = 1_048_575;

    public static void Write(Document document, Stream stream)
    {
        if (document.AllTables.FirstOrDefault(table => table.Rows.Count > MostRows) is { } tall)
        {
            throw new InputException($"The table {tall.Name} has {tall.Rows.Count} rows, and a sheet holds {MostRows}. Write .csv or .json instead.");
        }

        using var book = new XLWorkbook();
        var summary = Table.Of(
            "summary",
            "",
            document.AllValues,
            ("", "Quantity", "", v => v.Label, null),
            ("", "Value", "", v => v.Content, null),
            ("", "Unit", "", v => v.Unit, null),
            ("", "Key", "", v => v.Key, null)
        );
        var sheet = AddSheet(book, summary with { Title = document.Title });
        var row = summary.Rows.Count + 4;
        foreach (var line in document.AllVerdicts.Select(v => $"{v.Topic}: {v.Text}").Concat(document.Notes))
        {
            sheet.Cell(row++, 1).Value = Content(line);
        }

        foreach (var table in document.AllTables)
        {
            AddSheet(book, table, titled: false);
        }

        AddSheet(
            book,
            Table.Of("notices", "", document.AllNotices, ("", "Code", "", n => n.Code, null), ("", "Message", "", n => n.Message, null)),
            titled: false
        );
        book.SaveAs(stream);
    }

    private static IXLWorksheet AddSheet(XLWorkbook book, Table table, bool titled = true)
    {
        // Excel allows 31 characters in a sheet's name, and few signs.
        var name = string.Concat(table.Name.TakeLast(31).Select(c => char.IsLetterOrDigit(c) || c is '.' or '-' or ' ' ? c : '_'));
        var sheet = book.AddWorksheet(string.IsNullOrWhiteSpace(name) || book.Worksheets.Contains(name) ? $"table {book.Worksheets.Count}" : name);
        var top = titled ? 2 : 1;
        sheet.Cell(1, 1).Value = Content(table.Title);
        sheet.Rows(1, top).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(top);
        foreach (var (i, column) in table.Columns.Index())
        {
            sheet.Cell(top, i + 1).Value = Content(column.Heading);
            foreach (var (r, cells) in table.Rows.Index())
            {
                sheet.Cell(top + 1 + r, i + 1).Value = Content(cells[i]);
            }

            var widest = table.Rows.Take(200).Select(cells => Cells.Show(cells[i], column.Decimals).Length).Append(column.Heading.Length).Max();
            sheet.Column(i + 1).Width = Math.Clamp(widest + 2, 10, 100);
            if (column.Decimals is { } decimals)
            {
                sheet.Column(i + 1).Style.NumberFormat.Format = $"0.{new string('0', decimals)}".TrimEnd('.');
            }
        }

        return sheet;
    }

    // Text set as a value is never a formula, but loses one leading apostrophe. A cell holds at most 32,767 characters.
    private static XLCellValue Content(object? content) =>
        Cells.Data(content) switch
        {
            double number => number,
            bool flag => flag,
            string text => (text.StartsWith('\'') ? "'" : "") + Cells.Printable(text.Length > 32_000 ? text[..32_000] + "…" : text),
            _ => Blank.Value,
        };
}
