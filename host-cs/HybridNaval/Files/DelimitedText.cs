using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>
/// Splits text into rows of cells at a separator that it finds. Unlike a CSV library, it takes a stray quotation mark,
/// as in a title or a ditto, for text, and does not let it swallow the lines that follow.
/// </summary>
internal static partial class DelimitedText
{
    public const int MaxCells = 5_000_000;
    public const int MaxLineLength = 100_000;

    private const int LongestQuoted = 2000;

    /// <summary>The rows that are not empty, and the separator: a space for any run of blanks.</summary>
    public static (List<TableRow> Rows, char Separator) Read(string text, string name)
    {
        var (lines, sample) = Survey(text, name);
        var separator = SeparatorOf(sample);
        return lines + (separator == ' ' ? Gaps().Count(text) : text.AsSpan().Count(separator)) > MaxCells
            ? throw TextFile.TooMany(name, MaxCells, "cells")
            : (Split(text, separator), separator);
    }

    // The number of lines, and the first few that hold data.
    private static (int Lines, string Sample) Survey(string text, string name)
    {
        var (lines, sample, length) = (0, new List<string>(), 0);
        foreach (var range in text.AsSpan().TrimEnd().Split('\n'))
        {
            var line = text.AsSpan(range);
            if (++lines > TableRow.MaxRows || line.Length > MaxLineLength)
            {
                throw lines > TableRow.MaxRows
                    ? TextFile.TooMany(name, TableRow.MaxRows, "rows")
                    : TextFile.TooMany($"{name}, line {lines}", MaxLineLength, "characters");
            }

            if (sample.Count < 200 && length < MaxLineLength && line is not ['#', ..] && line.ContainsAnyInRange('0', '9'))
            {
                sample.Add(line.ToString());
                length += line.Length;
            }
        }

        return (lines, string.Join('\n', sample));
    }

    // The separator is the one that leaves the most numbers and the fewest other cells. Tabs and semicolons are seldom
    // anything else, so they count for more, and between them "2 400" counts as much as the two numbers it would make.
    private static char SeparatorOf(string sample)
    {
        double Score(char separator)
        {
            var isSure = separator is '\t' or ';';
            int Points(TableRow row, string cell) =>
                !NumberText.IsNumber(cell) ? (cell.Any(char.IsAsciiDigit) ? -1 : 0)
                : row.Cells.Count == 1 ? 0
                : !cell.Contains(' ') ? 2
                : isSure ? 4
                : 1;
            return (isSure ? 1.5 : 1) * Split(sample, separator).Sum(row => row.Cells.Sum(cell => Points(row, cell)));
        }

        var present = string.Concat("\t;,| ".Where(sample.Contains));
        return present.Length switch
        {
            0 => ' ',
            1 => present[0],
            _ => present.MaxBy(Score),
        };
    }

    private static List<TableRow> Split(string text, char separator)
    {
        var rows = new List<TableRow>();
        for (var (at, line) = (0, 1); at < text.Length; )
        {
            var start = at;
            var row = new TableRow(line, separator == ' ' ? NextWords(text, ref at) : NextCells(text, separator, ref at));
            line += text.AsSpan(start, Math.Min(at, text.Length) - start).Count('\n');
            if (row.Filled > 0)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    private static string[] NextWords(string text, ref int at)
    {
        var line = text[at..(text.IndexOf('\n', at) is >= 0 and var end ? end : text.Length)];
        at += line.Length + 1;
        return [.. Word().Matches(line).Select(word => TableRow.Clean(word.ValueSpan))];
    }

    private static string[] NextCells(string text, char separator, ref int at)
    {
        var cells = new List<string>();
        do
        {
            var rest = text.AsSpan(at);
            var quoted = QuotedLength(rest, separator);
            var length = rest[quoted..].IndexOfAny(separator, '\n') is >= 0 and var end ? quoted + end : rest.Length;
            cells.Add(TableRow.Clean(rest[..length]).Replace('\n', ' '));
            at += length + 1;
        } while (at <= text.Length && text[at - 1] == separator);
        return [.. cells];
    }

    // How far a cell's quotation reaches, which may be over several lines; 0 unless it fills the cell.
    private static int QuotedLength(ReadOnlySpan<char> rest, char separator)
    {
        var open = rest.IndexOfAnyExcept(' ');
        if (open < 0 || rest[open] != '"')
        {
            return 0;
        }

        for (var i = open + 1; i < Math.Min(rest.Length, LongestQuoted); i++)
        {
            if (rest[i..] is ['"', '"', ..])
            {
                i++;
            }
            else if (rest[i] == '"')
            {
                var isDitto = rest[open..i].Contains('\n') && EndsCell(rest[(open + 1)..], separator);
                return EndsCell(rest[(i + 1)..], separator) && !isDitto ? i + 1 : 0;
            }
        }

        return 0;
    }

    private static bool EndsCell(ReadOnlySpan<char> rest, char separator) => rest.TrimStart(' ') is not [var next, ..] || next == separator || next == '\n';

    [GeneratedRegex(@"(?<=\S)[^\S\n]+")]
    private static partial Regex Gaps();

    // A quoted phrase or a word, with any unit in brackets that follows it. A no-break space may part thousands.
    [GeneratedRegex("""("[^"]*"|(\S|(?<=[0-9])[\u00A0\u2009\u202F](?=[0-9]{3}\b))+)(\s+[(\[][^\s()\[\]]*[)\]])?""", RegexOptions.ExplicitCapture)]
    private static partial Regex Word();
}
