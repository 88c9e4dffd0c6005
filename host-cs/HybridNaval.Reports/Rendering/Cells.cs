using System.Globalization;
using System.Text;
using System.Text.Json;

namespace HybridNaval.Reports;

/// <summary>How the content of a cell is written, in the invariant culture.</summary>
internal static class Cells
{
    /// <summary>The content as data: a finite double, a bool, a string or null.</summary>
    public static object? Data(object? content) =>
        content switch
        {
            null or bool or string => content,
            Enum member => JsonNamingPolicy.KebabCaseLower.ConvertName(member.ToString()),
            DateTimeOffset time => Data(time.UtcDateTime),
            DateTime time => time.AddMilliseconds(500).ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture),
            _ => Convert.ToDouble(content, CultureInfo.InvariantCulture) is var x && double.IsFinite(x) ? x + 0.0 : null,
        };

    /// <summary>The content for people.</summary>
    public static string Show(object? content, int? decimals = null) =>
        Data(content) switch
        {
            null => "–",
            bool flag => flag ? "yes" : "no",
            double x => Show(x, decimals),
            var text => Printable((string)text),
        };

    public static string Show(double x, int? decimals = null)
    {
        var format =
            decimals is { } places ? $"F{places}"
            : Math.Abs(x) is >= 1e4 and < 1e12 ? "F0"
            : "G5";
        var text = x.ToString(format, CultureInfo.InvariantCulture);
        return text.AsSpan().ContainsAnyInRange('1', '9') ? text : text.TrimStart('-');
    }

    /// <summary>Text with spaces for the characters that a terminal would obey, that turn a line round or that XML refuses.</summary>
    public static string Printable(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~')
            ? string.Concat(text.EnumerateRunes().Select(rune => IsPrintable(rune) ? rune.ToString() : " "))
            : text;

    /// <summary>Whether a column holds numbers, and so is aligned right.</summary>
    public static bool IsNumeric(Table table, int column) => table.Rows.Any(row => Data(row[column]) is double);

    private static bool IsPrintable(Rune rune) =>
        !Rune.IsControl(rune) && rune.Value is not ((>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF);
}
