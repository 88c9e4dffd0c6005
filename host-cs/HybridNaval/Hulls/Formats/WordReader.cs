using System.Globalization;
using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>Reads the free-format text of Fortran-era programs: words parted by blanks or commas, over any number of lines.</summary>
internal sealed partial class WordReader(string text, HullSource source)
{
    private const int MaxLineLength = 1_000_000;

    private int position;
    private Queue<string> words = [];

    public HullSource Source => source;

    /// <summary>The number of the line last read, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>Whether nothing but blanks is left.</summary>
    public bool AtEnd
    {
        get
        {
            while (words.Count == 0 && NextLine() is { } line)
            {
                words =
                    line.Contains(',') && !line.Contains('.') && DecimalComma().IsMatch(line)
                        ? throw Error("Its numbers seem to have decimal commas, and this format parts numbers by commas. Save it with decimal points.")
                        : new Queue<string>(Split(line));
            }

            return words.Count == 0;
        }
    }

    /// <summary>The words of those of the first lines that have any, by which a format is recognised.</summary>
    public static List<(int Index, string[] Words)> FirstLines(string head)
    {
        var lines = new List<(int, string[])>();
        foreach (var (index, line) in head.Split('\n', 41).Take(40).Index())
        {
            if (Split(line) is [_, ..] words)
            {
                lines.Add((index, words));
            }
        }

        return lines;
    }

    /// <summary>A number, with E or Fortran's D before any exponent; null for another word.</summary>
    public static double? NumberIn(string word) =>
        double.TryParse(word.Replace('D', 'E').Replace('d', 'e'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>The next line, trimmed, or null at the end. What is left of the current one is dropped.</summary>
    public string? NextLine()
    {
        words.Clear();
        if (position >= text.Length)
        {
            return null;
        }

        var (start, end) = (position, text.IndexOf('\n', position) is >= 0 and var found ? found : text.Length);
        (position, Line) = (end + 1, Line + 1);
        return end - start <= MaxLineLength ? text[start..end].Trim() : throw TextFile.TooMany($"{source.Name}, line {Line}", MaxLineLength, "characters");
    }

    /// <summary>Drops what is left of the current line, and returns it.</summary>
    public string[] Rest()
    {
        var rest = words.ToArray();
        words.Clear();
        return rest;
    }

    public string Word(string what) =>
        AtEnd ? throw Error($"The file is truncated: it ends where {what} should follow. Export or copy it again.") : words.Dequeue();

    public double Number(string what) => Parse(Word(what), what);

    /// <summary>A whole number from 0 to a limit.</summary>
    public int Count(string what, int limit) =>
        Number(what) is var value && double.IsInteger(value) && value >= 0 && value <= limit
            ? (int)value
            : throw Error($"Expected {what}, a whole number from 0 to {limit}; got {Core.Check.text(value)}.");

    public double Parse(string word, string what) => NumberIn(word) ?? throw Error($"Expected {what}; got \"{word[..Math.Min(word.Length, 40)]}\".");

    public InputException Error(string message) => source.Error(Line, message);

    private static string[] Split(string line) => line.Split([' ', '\t', ',', '\u00A0'], StringSplitOptions.RemoveEmptyEntries);

    // Blanks part the numbers, and yet a comma stands between digits.
    [GeneratedRegex(@"^(?=.*?[0-9],[0-9]).*?[0-9][ \t]+[-+]?[0-9]")]
    private static partial Regex DecimalComma();
}
