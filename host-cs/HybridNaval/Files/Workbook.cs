using System.Globalization;
using System.IO.Compression;
using System.Xml;
using ClosedXML.Excel;

namespace HybridNaval;

/// <summary>The table in an Excel workbook. The workbook library is loaded only when one is read.</summary>
internal static class Workbook
{
    public const int MaxCells = 1_000_000;

    public static bool Recognises(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..] || IsOld(bytes);

    /// <summary>The first visible sheet that holds a table of numbers: its name for messages, and its rows that are not empty.</summary>
    public static (string Name, List<TableRow> Rows) Read(byte[] bytes, string name)
    {
        if (IsOld(bytes))
        {
            throw new InputException($"{name} is an old or password-protected Excel workbook. Save it as plain .xlsx or as CSV.");
        }

        try
        {
            CheckLimits(bytes, name);
            using var workbook = new XLWorkbook(new MemoryStream(bytes));
            var tables = workbook
                .Worksheets.Where(sheet => sheet.Visibility == XLWorksheetVisibility.Visible)
                .Select(sheet => (sheet.Name, Rows: RowsOf(sheet, name)))
                .Where(sheet => sheet.Rows.Exists(IsNumeric))
                .OrderBy(sheet => sheet.Rows.Count(IsNumeric) < 2)
                .ToList();
            var (first, rows) = tables.Count > 0 ? tables[0] : throw new InputException($"{name} has no visible sheet with a table of numbers.");
            return tables.Skip(1).FirstOrDefault(other => Heading(other.Rows).SequenceEqual(Heading(rows))).Name is { } twin
                ? throw new InputException($"{name}: the sheets \"{first}\" and \"{twin}\" have the same headers. Hide the one that is not meant.")
                : ($"{name}, sheet \"{first}\"", rows);
        }
        catch (Exception e) when (e is not (InputException or OutOfMemoryException))
        {
            // The workbook library reports damage with exceptions of many types.
            throw new InputException($"{name} is not a readable .xlsx workbook. Save it again as .xlsx or as CSV.", e);
        }
    }

    private static bool IsOld(ReadOnlySpan<byte> bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static bool IsNumeric(TableRow row) => row.Cells.Count(NumberText.IsNumber) > 1;

    // The row above the numbers; or, in a grid, the first row of them.
    private static IReadOnlyList<string> Heading(List<TableRow> rows) =>
        rows.FindIndex(IsNumeric) is var first && first > 0 && rows[first - 1].Filled > 1 ? rows[first - 1].Cells : rows[first].Cells;

    // The library holds the whole workbook in memory, and recurses on its XML.
    private static void CheckLimits(byte[] bytes, string name)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > TextFile.MaxBytes)
        {
            throw TextFile.TooLarge($"{name}, unpacked,", TextFile.MaxBytes);
        }

        // It also makes every cell of the range that an array formula or a link covers.
        var (elements, covered) = (0, 0.0);
        void CheckRange(XmlReader element)
        {
            var fills = element.LocalName == "hyperlink" || (element.LocalName == "f" && element.GetAttribute("t") is "array" or "dataTable");
            if (fills && (covered += CellsIn(element.GetAttribute("ref") ?? "")) > MaxCells)
            {
                throw TextFile.TooMany(name, MaxCells, "cells");
            }
        }

        foreach (var entry in archive.Entries.Where(entry => Path.GetExtension(entry.Name).ToUpperInvariant() is ".XML" or ".RELS"))
        {
            using var stream = entry.Open();
            using var reader = XmlReader.Create(stream, SafeXml.Settings());
            elements = SafeXml.CheckLimits(reader, name, elements, CheckRange);
        }
    }

    // A corner with no letters or no digits stands for whole rows or columns.
    private static double CellsIn(string range)
    {
        static double Place(string corner, Func<char, bool> isDigit, char zero, int radix) =>
            corner.ToUpperInvariant().Where(isDigit).Aggregate(0.0, (sum, digit) => (radix * sum) + digit - zero);
        double Span(Func<char, bool> isDigit, char zero, int radix, int whole) =>
            range.Split(':').Select(corner => Place(corner, isDigit, zero, radix)).ToList() is var ends && ends.Min() > 0 ? ends.Max() - ends.Min() + 1 : whole;
        return Span(char.IsAsciiLetter, '@', 26, XLHelper.MaxColumnNumber) * Span(char.IsAsciiDigit, '0', 10, XLHelper.MaxRowNumber);
    }

    private static List<TableRow> RowsOf(IXLWorksheet sheet, string name)
    {
        // Only the cached results of formulas are read: none is calculated.
        var cells = sheet
            .CellsUsed(XLCellsUsedOptions.Contents)
            .Select(cell => (cell.Address.RowNumber, cell.Address.ColumnNumber, Text: Text(cell)))
            .Where(cell => cell.Text.Length > 0)
            .ToList();
        if (cells.Count == 0)
        {
            return [];
        }

        var (first, rows) = (cells.Min(cell => cell.ColumnNumber), cells.GroupBy(cell => cell.RowNumber).OrderBy(row => row.Key).ToList());
        var width = cells.Max(cell => cell.ColumnNumber) - first + 1;
        return (long)rows.Count * width > MaxCells
            ? throw TextFile.TooMany(name, MaxCells, "cells")
            : rows.ConvertAll(row =>
            {
                var texts = Enumerable.Repeat("", width).ToArray();
                foreach (var cell in row)
                {
                    texts[cell.ColumnNumber - first] = cell.Text;
                }

                return new TableRow(row.Key, texts);
            });
    }

    private static string Text(IXLCell cell)
    {
        var value = cell.CachedValue;
        if (!value.IsNumber)
        {
            return value.IsBlank && cell.HasFormula ? $"={cell.FormulaA1}" : TableRow.Clean(value.ToString(CultureInfo.InvariantCulture)).Replace('\n', ' ');
        }

        // A stored number never has a thousands separator, which a fourth decimal shows.
        var number = value.GetNumber().ToString("R", CultureInfo.InvariantCulture);
        return NumberText.IsDoubtful(number) ? $"{number}0" : number;
    }
}
