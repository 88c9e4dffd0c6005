using System.Globalization;
using Microsoft.FSharp.Core;

namespace HybridNaval;

/// <summary>
/// One table of a ship file. It remembers where each value stands and which keys were asked for, so that an error
/// can name its line and a key that nothing reads can be refused.
/// </summary>
internal sealed class KeyTable(string fileName, string path, string place)
{
    private readonly OrderedDictionary<string, Entry> entries = [];
    private readonly HashSet<string> asked = [];

    /// <summary>A double, string, bool, list of those, KeyTable or list of KeyTable, and where it was written.</summary>
    internal sealed record Entry(object Value, string Place);

    public string FileName => fileName;

    public bool IsEmpty => entries.Count == 0;

    /// <summary>The keys that are present, for a table whose keys the user chooses.</summary>
    public IReadOnlyList<string> Keys => [.. entries.Keys];

    /// <summary>The spelling that readers ask for: lower case, with draught for draft and breadth for beam.</summary>
    public static string Canonical(string key) =>
        string.Join(
            '_',
            Names
                .Lower(key.Trim())
                .Split('_')
                .Select(word =>
                    word switch
                    {
                        "draft" => "draught",
                        "beam" => "breadth",
                        _ => word,
                    }
                )
        );

    public double? Number(string key) => Ask(key) is { } value ? ToNumber(key, value) : null;

    public double? Positive(string key) => Checked(key, Core.Check.positive);

    public double? NotNegative(string key) => Checked(key, Core.Check.notNegative);

    public double? Between(string key, double low, double high) => Checked(key, (name, x) => Core.Check.between(name, low, high, x));

    public int? Integer(string key) =>
        Number(key) switch
        {
            null => null,
            { } x when double.IsInteger(x) && Math.Abs(x) <= int.MaxValue => (int)x,
            _ => throw Refuse(key, "must be a whole number."),
        };

    public string? Text(string key) =>
        Ask(key) switch
        {
            null => null,
            string text => text,
            double number => number.ToString(CultureInfo.InvariantCulture),
            _ => throw Refuse(key, "must be text in quotes."),
        };

    public bool? Flag(string key) =>
        Ask(key) switch
        {
            null => null,
            bool flag => flag,
            string text when bool.TryParse(text, out var flag) => flag,
            _ => throw Refuse(key, "must be true or false."),
        };

    public T? Choice<T>(string key)
        where T : struct, Enum => Text(key) is { } text ? Names.Parse<T>($"{PlaceOf(key)}: {FullName(key)}", text) : null;

    /// <summary>One of several values that may each have several names, in which every sign counts.</summary>
    public T? Choice<T>(string key, IEnumerable<(string Name, T Value)> choices)
        where T : struct, Enum =>
        Text(key) is not { } text ? null
        : choices.FirstOrDefault(choice => choice.Name == Names.Lower(text.Trim())) is { Name: not null } found ? found.Value
        : throw Refuse(
            key,
            $"\"{text}\" is not known. The choices are: {string.Join(", ", choices.DistinctBy(choice => choice.Value).Select(choice => choice.Name))}."
        );

    public IReadOnlyList<double>? Numbers(string key) =>
        Ask(key) switch
        {
            null => null,
            List<object> items => [.. items.Select(item => ToNumber(key, item))],
            _ => throw Refuse(key, "must be a list of numbers, such as [10, 12, 14]."),
        };

    /// <summary>The table <c>[key]</c>, which is empty if the file has none.</summary>
    public KeyTable Table(string key) =>
        Ask(key) switch
        {
            null => Put(key, NewChild(key, place), place),
            KeyTable table => table,
            List<KeyTable> { Count: 1 } one => one[0],
            _ => throw Refuse(key, $"must be one table, headed [{FullName(key)}]."),
        };

    /// <summary>The tables <c>[[key]]</c>, in order.</summary>
    public IReadOnlyList<KeyTable> Tables(string key) =>
        Ask(key) switch
        {
            null or List<object> { Count: 0 } => [],
            KeyTable table => [table],
            List<KeyTable> tables => tables,
            _ => throw Refuse(key, $"must be tables, each headed [[{FullName(key)}]]."),
        };

    /// <summary>Call it after reading every key. A misspelt key is named first, then all that are missing at once.</summary>
    public void Require(params IReadOnlyList<string> keys)
    {
        RefuseUnknownKeys();
        if (keys.Except(Keys).ToArray() is [var first, .. var rest])
        {
            throw rest.Length == 0 ? Missing(first) : Refuse(first, $"is missing, and so are: {string.Join(", ", rest)}. Add them to this table.");
        }
    }

    /// <summary>An error that names the key and its line; <paramref name="why"/> completes the sentence.</summary>
    public InputException Refuse(string key, string why) => new($"{PlaceOf(key)}: {FullName(key)} {why}");

    /// <summary>The error for a key that this table must have.</summary>
    public InputException Missing(string key) => Refuse(key, "is missing. Add it to this table.");

    /// <summary>The file and line of a key, or else of the table.</summary>
    public string PlaceOf(string key) => entries.GetValueOrDefault(key)?.Place ?? place;

    /// <summary>Refuses the first key, at any depth, that no reader asked for.</summary>
    public void RefuseUnknownKeys() => RefuseUnknownKeys(this);

    /// <summary>Every key at any depth by its full name: those that readers asked for, with a null value where there is none.</summary>
    public IEnumerable<(string Name, object? Value)> Asked() =>
        asked.Select(key => (FullName(key), Peek(key))).Concat(Children.SelectMany(child => child.Asked()));

    internal object? Peek(string key) => entries.GetValueOrDefault(key)?.Value;

    internal T Put<T>(string key, T value, string where)
        where T : notnull
    {
        entries[key] = new Entry(value, where);
        return value;
    }

    internal void Remove(string key) => entries.Remove(key);

    internal KeyTable NewChild(string key, string where) => new(fileName, FullName(key), where);

    private IEnumerable<KeyTable> Children =>
        entries.Values.SelectMany(entry =>
            entry.Value switch
            {
                KeyTable table => [table],
                List<KeyTable> tables => tables,
                _ => [],
            }
        );

    private void RefuseUnknownKeys(KeyTable root)
    {
        if (entries.Keys.FirstOrDefault(key => !asked.Contains(key)) is { } unknown)
        {
            var advice = root.HomeOf(unknown) ?? Names.Suggestion(unknown, asked);
            throw Refuse(unknown, $"is not a known key.{advice} The keys here are: {string.Join(", ", asked)}.");
        }

        foreach (var child in Children)
        {
            child.RefuseUnknownKeys(root);
        }
    }

    private string? HomeOf(string key) =>
        asked.Contains(key)
            ? path.Length == 0
                ? " It belongs at the top, above the first table."
                : $" It belongs under [{path}]."
            : Children.Select(child => child.HomeOf(key)).FirstOrDefault(home => home is not null);

    private string FullName(string key) => path.Length == 0 ? key : $"{path}.{key}";

    private object? Ask(string key)
    {
        asked.Add(key);
        return Peek(key);
    }

    // Nothing about a ship is past these sizes, and within them no product of a few values overflows.
    private double ToNumber(string key, object value) =>
        ToFinite(key, value) is var x && Math.Abs(x) is 0 or (>= 1e-12 and <= 1e12)
            ? x
            : throw Refuse(key, $"must be 0, or from 1e-12 to 1e12 in size; got {Core.Check.text(x)}.");

    private double ToFinite(string key, object value) =>
        value switch
        {
            double x when double.IsFinite(x) => x,
            string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var x) && double.IsFinite(x) => x,
            string text => throw Refuse(key, $"must be a number, with a decimal point and no unit; got \"{text}\"."),
            _ => throw Refuse(key, "must be a finite number."),
        };

    private double? Checked(string key, Func<string, double, FSharpResult<Core.Estimate<Unit>, Core.Problem>> check)
    {
        var value = Number(key);
        if (value is { } given)
        {
            new NoticeList().Take(check($"{PlaceOf(key)}: {FullName(key)}", given));
        }

        return value;
    }
}
