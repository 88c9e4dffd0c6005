using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>A column of numbers, with the unit that its header names (lower case, or empty), each value's line, and the table's titles and notes.</summary>
internal sealed record TableColumn(string Header, string Unit, double[] Values, int[] Lines, string Notes);

/// <summary>
/// A table of numbers as people save it: CSV with any separator and decimal mark, or .xlsx, with title lines, empty
/// rows and units in its headers. <c>TableFile.Read(path).Column("speed", "v")</c> finds <c>Speed (kn)</c> and <c>v_kn</c>.
/// </summary>
internal sealed partial class TableFile
{
    /// <summary>How far down a header is looked for.</summary>
    public const int MostTitleRows = 200;

    private readonly List<TableRow> withComments;
    private readonly NumberText numbers;
    private readonly char? separator;

    private TableFile(string name, List<TableRow> rows, char? separator)
    {
        if (rows.Find(row => row.Cells.Count > TableRow.MaxColumns) is { } wide)
        {
            throw TextFile.TooMany($"{name}, line {wide.Line}", TableRow.MaxColumns, "columns");
        }

        (Name, withComments, this.separator) = (name, rows, separator);
        Rows = [.. rows.Where(row => !IsComment(row))];
        numbers = new NumberText(Rows.SelectMany(row => row.Cells), separator == ',');
    }

    /// <summary>The file's name, with a workbook's sheet, for messages.</summary>
    public string Name { get; }

    /// <summary>Every row that is not empty or a comment, titles and headers included.</summary>
    public IReadOnlyList<TableRow> Rows { get; }

    public static TableFile Read(string path) => Parse(TextFile.Bytes(path), path);

    public static TableFile Parse(byte[] bytes, string name)
    {
        if (!Workbook.Recognises(bytes))
        {
            return Parse(TextFile.Decode(bytes, name), name);
        }

        var (sheet, rows) = Workbook.Read(bytes, name);
        return new(sheet, rows, null);
    }

    public static TableFile Parse(string text, string name)
    {
        var (rows, separator) = DelimitedText.Read(text, name);
        return rows.Count > 0 ? new(name, separator == ' ' ? WithoutHashes(rows) : rows, separator) : throw TextFile.Empty(name);
    }

    /// <summary>The column whose header is one of the names, in any letter case, with or without a unit.</summary>
    public TableColumn Column(params string[] names)
    {
        var (row, name, columns) = Locate(names)
            ?? throw new InputException($"{Name} has no column \"{names[0]}\" with numbers under it. Name the columns in a row above the numbers.");
        var (header, column) = (Rows[row], columns[0]);
        if (columns.Length > 1)
        {
            throw Error(header, $"both \"{header[column]}\" and \"{header[columns[1]]}\" could be the column meant. Remove or rename one.");
        }

        TableRow[] heading = Rows[row + 1].HasNumbers ? [header] : [header, Rows[row + 1]];
        var unit = heading
            .Skip(1)
            .Select(below => below[column])
            .Prepend(TextAfter(header[column], name)!)
            .Select(UnitIn)
            .FirstOrDefault(text => text.Length > 0);
        return Values(row + heading.Length, heading, column, header[column]) with { Unit = unit ?? "" };
    }

    /// <summary>Whether a header has one of the names.</summary>
    public bool Has(params string[] names) => Locate(names) is not null;

    /// <summary>A column by its place, counted from 0, for a table that is nothing but numbers.</summary>
    public TableColumn Column(int index) => Values(0, [], index, $"column {index + 1}");

    /// <summary>A column's values times the factor of its unit. The first unit is the one meant where none is named.</summary>
    public double[] Convert(TableColumn column, params (string Unit, double Factor)[] units)
    {
        var factor = Factor(column, units);
        if (factor is null && UnitWords.InNotes(column.Notes, units).Where(noted => noted != units[0].Factor).ToList() is [var other, ..])
        {
            var unit = UnitWords.NameOf(other, units);
            throw new InputException(
                $"{Name}: a title or note speaks of {unit}, and \"{column.Header}\" has no unit. Write it in the header, as ({unit}) or ({units[0].Unit})."
            );
        }

        var values = Array.ConvertAll(column.Values, value => value * (factor ?? units[0].Factor));
        return Array.FindIndex(values, double.IsInfinity) is >= 0 and var huge
            ? throw new InputException($"{Name}, line {column.Lines[huge]}: {column.Header} is too large. Correct it.")
            : values;
    }

    /// <summary>The factor of the unit in a column's header; null if it has none.</summary>
    public double? Factor(TableColumn column, (string Unit, double Factor)[] units) =>
        column.Unit.Length == 0
            ? null
            : UnitWords.Factor(column.Unit, units)
                ?? throw new InputException($"{Name}: the unit of the column \"{column.Header}\" is not known. Use one of: {UnitWords.Choices(units)}.");

    /// <summary>The number in a cell, or an error that names its line.</summary>
    public double Number(TableRow row, int column, string what) => Number(row, row[column], what);

    /// <summary>The number in a part of a row's text.</summary>
    public double Number(TableRow row, string text, string what) =>
        (NumberText.IsNumber(text) ? numbers.Parse(text) : double.NaN) switch
        {
            null => throw Error(
                row,
                $"\"{text}\" could have a decimal mark or a thousands separator. Remove the thousands separators; or, if these are decimals, write {text}0."
            ),
            { } value when double.IsFinite(value) => value,
            _ => throw Error(row, $"{what} must be a number; got {(text.Length == 0 ? "an empty cell" : $"\"{text[..Math.Min(text.Length, 40)]}\"")}."),
        };

    /// <summary>Refuses a row whose numbers may not stand under their headers.</summary>
    public void CheckWidth(IEnumerable<TableRow> data, int width)
    {
        foreach (var row in data)
        {
            if (row.Cells.Skip(width).Any(NumberText.IsNumber))
            {
                throw new InputException(
                    $"{Name}, line {row.Line} has more numbers than the table has columns. With decimal commas, separate the columns by semicolons."
                );
            }

            if (separator == ' ' && row.Cells.Count < width)
            {
                throw Error(
                    row,
                    $"it has {row.Cells.Count} cells under {width} headers, and blanks do not show which is which. Separate the columns by semicolons or tabs."
                );
            }
        }
    }

    /// <summary>What stands above the heading, and the comments and other text below it: a line for each row, with tabs between its cells.</summary>
    public string Notes(params TableRow[] heading) =>
        string.Join(
            '\n',
            withComments
                .Where(row =>
                    IsComment(row)
                    || (heading.Length > 0 && row.Line < heading[0].Line)
                    || (!row.HasNumbers && !heading.Any(part => part.Cells.SequenceEqual(row.Cells)))
                )
                .Take(MostTitleRows)
                .Select(row => string.Join('\t', row.Cells).Trim())
                .Select(line => line[..Math.Min(line.Length, 500)])
        );

    public InputException Error(TableRow row, string message) => new($"{Name}, line {row.Line}: {message}");

    // A header may start with a hash too, and so does a spreadsheet's error value.
    private static bool IsComment(TableRow row) => row[0].StartsWith('#') && (row.Filled == 1 || row.HasNumbers) && !SpreadsheetError().IsMatch(row[0]);

    // In "# time roll" the hash heads no column.
    private static List<TableRow> WithoutHashes(List<TableRow> rows) =>
        [
            .. rows.Select(
                (row, i) =>
                    row[0] == "#" && !row.HasNumbers && rows.Skip(i + 1).Take(2).FirstOrDefault(next => next.HasNumbers)?.Cells.Count == row.Cells.Count - 1
                        ? new TableRow(row.Line, [.. row.Cells.Skip(1)])
                        : row
            ),
        ];

    // A header has several cells and no number, and stands on numbers or on a row of units that does.
    private (int Row, string Name, int[] Columns)? Locate(string[] names)
    {
        for (var gap = 1; gap <= 2; gap++)
        {
            for (var row = 0; row < Math.Min(Rows.Count - gap, MostTitleRows); row++)
            {
                var header = Rows[row];
                foreach (var name in !header.HasNumbers && Rows[row + gap].HasNumbers && header.Filled > 1 ? names : [])
                {
                    if (Enumerable.Range(0, header.Cells.Count).Where(c => TextAfter(header[c], name) is not null).ToArray() is [_, ..] columns)
                    {
                        return (row, name, columns);
                    }
                }
            }
        }

        return null;
    }

    private TableColumn Values(int first, TableRow[] heading, int column, string header)
    {
        // Notes, rules and repeated headers hold no number. Any other full row among the numbers is a fault or a second table.
        static bool IsData(TableRow row) => row.HasNumbers || row.Cells.Count(cell => cell is [>= '0' and <= '9', ..]) > 1;
        var width = (heading.FirstOrDefault() ?? Rows[first]).Cells.Count;
        var data = Rows.Skip(first).Where(IsData).ToList();
        var stray = Rows.Skip(first)
            .TakeWhile(row => row.Line < data[^1].Line)
            .FirstOrDefault(row =>
                !IsData(row)
                && row.Filled > 1
                && !row[0].StartsWith('#')
                && UnitWords.Plain(row[column]).Length > 0
                && !heading.Any(part => part[column] == row[column])
            );
        if (stray is not null)
        {
            throw Error(stray, $"\"{stray[column]}\" stands among the numbers of \"{header}\". Keep one table in a file, and start a remark with #.");
        }

        CheckWidth(data, width);
        return new TableColumn(header, "", [.. data.Select(row => Number(row, column, header))], [.. data.Select(row => row.Line)], Notes(heading));
    }

    // What follows the name in a header, when the header starts with the name as whole words.
    private static string? TextAfter(string header, string name)
    {
        var (wanted, read) = (UnitWords.Plain(name), "");
        for (var word = Words().Match(header); word.Success && read.Length < wanted.Length; word = word.NextMatch())
        {
            read += UnitWords.Plain(word.Value);
            if (read == wanted)
            {
                return header[(word.Index + word.Length)..];
            }
        }

        return null;
    }

    // A sign such as ″ is a unit too, if not one that is known.
    private static string UnitIn(string text) =>
        UnitWords.Plain(text.TrimStart(' ', '_') is ['i' or 'I' or 'İ', 'n' or 'N', ' ' or '_', .. var rest] ? rest : text) is { Length: > 0 } unit ? unit
        : text.Any("\"'′″’”".Contains) ? text
        : "";

    [GeneratedRegex(@"\p{Lu}?\p{Ll}[\p{Ll}\p{M}]*[0-9]*|[\p{L}\p{M}0-9]+")]
    private static partial Regex Words();

    [GeneratedRegex(@"^#(#+|[¡¿]?[\p{Lu}/0]+[!?]?)$")]
    private static partial Regex SpreadsheetError();
}
