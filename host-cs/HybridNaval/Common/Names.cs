using System.Text.Json;

namespace HybridNaval;

/// <summary>How users spell names in files and flags: lower case with hyphens, matched forgivingly.</summary>
internal static class Names
{
    /// <summary><c>ThirdOrder</c> is <c>third-order</c>.</summary>
    public static string Of<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static IEnumerable<string> All<T>()
        where T : struct, Enum => Enum.GetValues<T>().Select(Of);

    /// <summary>The member with this name, whatever its letter case, hyphens and spaces.</summary>
    /// <exception cref="InputException">There is none; the message starts with <paramref name="field"/>.</exception>
    public static T Parse<T>(string field, string text)
        where T : struct, Enum => Pick(field, text, Enum.GetValues<T>(), Of);

    /// <summary>The choice with this name, whatever its letter case, hyphens and spaces.</summary>
    public static T Pick<T>(string field, string text, IReadOnlyList<T> choices, Func<T, string> name)
    {
        foreach (var choice in choices.Where(c => name(c) == text).Concat(choices.Where(c => Plain(name(c)) == Plain(text))))
        {
            return choice;
        }

        var names = choices.Select(name).ToList();
        throw new InputException($"{field} \"{text}\" is not known.{Suggestion(text, names)} The choices are: {string.Join(", ", names)}.");
    }

    /// <summary>A sentence that offers the nearest name, or nothing when none is near.</summary>
    public static string Suggestion(string text, IEnumerable<string> names)
    {
        var typed = Plain(text.Length > 100 ? text[..100] : text);
        var nearest = names
            .Select(name => (name, distance: typed.Length > 1 && Plain(name).StartsWith(typed, StringComparison.Ordinal) ? 0 : Distance(typed, Plain(name))))
            .Where(candidate => candidate.distance <= Math.Max(2, typed.Length / 2))
            .OrderBy(candidate => candidate.distance)
            .Select(candidate => candidate.name)
            .FirstOrDefault();
        return nearest is null ? "" : $" Did you mean \"{nearest}\"?";
    }

    /// <summary>Lower case, with the Turkish dotted and dotless I as a plain i.</summary>
    public static string Lower(string text) =>
        text.Replace('\u0130', 'i').Replace('\u0131', 'i').Replace("\u0307", "", StringComparison.Ordinal).ToLowerInvariant();

    private static string Plain(string text) => Lower(string.Concat(text.Where(c => c is not ('-' or '_' or ' '))));

    // Levenshtein's edit distance.
    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(diagonal + (letter == b[j - 1] ? 0 : 1), Math.Min(row[j], row[j - 1]) + 1));
            }
        }

        return row[^1];
    }
}
