namespace HybridNaval.Reports;

/// <summary>Text inside a chart.</summary>
internal static class ChartText
{
    private const int LabelWidth = 12;

    /// <summary>Text that plotly.js shows as typed: it would read tags and entities.</summary>
    public static string Literal(string text) =>
        Cells
            .Printable(text)
            .Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>The same, broken between words into lines that fit under a bar.</summary>
    public static string Wrapped(string text)
    {
        List<string> lines = [];
        foreach (var word in text.Split(' '))
        {
            if (lines is [.., var last] && last.Length + word.Length < LabelWidth)
            {
                lines[^1] = $"{last} {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return string.Join("<br>", lines.Select(Literal));
    }
}
