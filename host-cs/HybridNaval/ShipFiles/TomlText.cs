using System.Text.RegularExpressions;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace HybridNaval;

/// <summary>Parses TOML as people type it, and explains what cannot be parsed.</summary>
internal static partial class TomlText
{
    public const int MaxDepth = 16;

    public static DocumentSyntax Parse(string text, string fileName)
    {
        text = text.Contains('\\') ? QuotedPath().Replace(text, WithLiteralBackslashes) : text;
        var document = ParseStrictly(text, fileName);
        if (document.HasErrors)
        {
            document = ParseStrictly(Token().Replace(text, Tidied), fileName);
        }

        if (document.Diagnostics.FirstOrDefault(d => d.Kind == DiagnosticMessageKind.Error) is not { } error)
        {
            return document;
        }

        var line = text.Split('\n').ElementAtOrDefault(error.Span.Start.Line)?.Trim() ?? "";
        var why = error.Message[..Math.Min(error.Message.Length, 200)].TrimEnd('.');
        throw new InputException($"{fileName}, line {error.Span.Start.Line + 1}: cannot read `{line[..Math.Min(line.Length, 80)]}` ({why}). {Cure(line, why)}");
    }

    private static DocumentSyntax ParseStrictly(string text, string fileName)
    {
        try
        {
            return SyntaxParser.Parse(text, new Tomlyn.TomlSerializerOptions { MaxDepth = MaxDepth }, fileName);
        }
        catch (Tomlyn.TomlException e)
        {
            // Every other fault comes back as a diagnostic.
            throw new InputException($"{fileName}: brackets nest more than {MaxDepth} deep. Check that each one is closed.", e);
        }
    }

    private static string Cure(string line, string why) =>
        GroupedNumber().IsMatch(line) ? "Write numbers with a decimal point and no thousands separator."
        : line.Contains('\\') ? "Write text that has a backslash in single quotes; if it has none, save the file as UTF-8."
        : line.AsSpan().ContainsAny("“”‘’") ? "Use straight quotes."
        : why.Contains("control", StringComparison.OrdinalIgnoreCase) ? "Save the file as UTF-8."
        : "A line is key = value or [table]; text goes in quotes, a number has no unit, and a remark starts with #.";

    // In "hulls\tanker.stl" TOML would see a tab. A path with a lone backslash is a Windows path, and has no escapes.
    private static string WithLiteralBackslashes(Match path) =>
        Escape().Replace(path.Value, "").Contains('\\') ? path.Value.Replace(@"\", @"\\", StringComparison.Ordinal) : path.Value;

    private static string Tidied(Match token) =>
        token.Value switch
        {
            ['"' or '\'' or '#', ..] => token.Value,
            [var space] when char.IsWhiteSpace(space) => " ",
            "\u2212" => "-",
            var word when Names.Lower(word) is "true" or "false" || word.AsSpan().ContainsAny('İ', 'ı') => Names.Lower(word),
            _ => token.Value,
        };

    [GeneratedRegex(
        """
            (?<=\b(f[iİı]le|roll_decay)\s{0,40}=\s{0,40}")[^"\n]*(?=")
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex QuotedPath();

    [GeneratedRegex(@"\\(\\|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8})")]
    private static partial Regex Escape();

    // Text in quotes, a remark, a word, or a look-alike of the space or the minus sign.
    [GeneratedRegex(
        """"
            """[\s\S]*?("""|\z)|'''[\s\S]*?('''|\z)|"(\\.|[^"\n])*"?|'[^'\n]*'?|#.*|\w+|[\u00A0\u2000-\u200A\u202F\u3000\u2212]
            """"
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"=\s*-?[\d.]+[,\s]\d")]
    private static partial Regex GroupedNumber();
}
