using System.Globalization;
using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>How one table writes its numbers. Whether <c>1.200</c> is 1.2 or 1200 is learnt from the others, and never guessed.</summary>
internal sealed partial class NumberText
{
    private const char None = '\0';

    private readonly HashSet<char> decimalMarks = [];
    private readonly HashSet<char> groupMarks = [];
    private readonly bool pointIsUsual;

    public NumberText(IEnumerable<string> cells, bool commaSeparated)
    {
        foreach (var cell in cells.Where(cell => IsNumber(cell) && !IsDoubtful(cell)))
        {
            var mark = DecimalMark(cell);
            decimalMarks.Add(mark);
            groupMarks.Add(cell.AsSpan().IndexOfAny('.', ',') is >= 0 and var at && cell[at] != mark ? cell[at] : None);
        }

        // A program that prints three decimals prints them on every number.
        pointIsUsual = commaSeparated || !decimalMarks.Contains(None);
    }

    /// <summary>Whether a cell is a number, with either decimal mark and any thousands separator.</summary>
    public static bool IsNumber(string cell) => cell.Length is > 0 and <= 100 && Number().IsMatch(cell);

    /// <summary>Whether a number's one mark could be either kind, as in <c>1,200</c>.</summary>
    public static bool IsDoubtful(string number) =>
        number.TrimStart('-', '+') is { Length: <= 7 } digits
        && digits is [>= '1' and <= '9', .., '.' or ',', _, _, _]
        && digits.Count(char.IsAsciiDigit) == digits.Length - 1;

    /// <summary>The value of a number, or null where the table does not show what its mark means.</summary>
    public double? Parse(string number)
    {
        var mark = DecimalMark(number);
        if (IsDoubtful(number))
        {
            var (isDecimal, isGroup) = (decimalMarks.Contains(mark), groupMarks.Contains(mark));
            if (isGroup && !isDecimal)
            {
                mark = None;
            }
            else if (isGroup || decimalMarks.Contains(mark == '.' ? ',' : '.') || !(isDecimal || (mark == '.' && pointIsUsual)))
            {
                return null;
            }
        }

        var digits = string.Concat(number.Where(c => c == mark || char.IsAsciiLetterOrDigit(c) || c is '-' or '+'));
        return double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture);
    }

    // The last mark, unless it is repeated.
    private static char DecimalMark(string number) =>
        number.AsSpan().LastIndexOfAny('.', ',') is >= 0 and var at && number.IndexOf(number[at]) == at ? number[at] : None;

    [GeneratedRegex(
        """
            ^[-+]?(
                ([0-9]+([.,][0-9]+|\.)?|[.,][0-9]+)([eE][-+]?[0-9]+)?
                |[1-9][0-9]{0,2}(([\x20'\u2019\u00A0\u2009\u202F][0-9]{3})+([.,][0-9]+)?|(,[0-9]{3})+(\.[0-9]+)?|(\.[0-9]{3})+(,[0-9]+)?)
            )\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Number();
}
