using System.Globalization;
using Tomlyn.Syntax;

namespace HybridNaval;

/// <summary>Turns TOML text into key tables that know their lines.</summary>
internal static class TomlReader
{
    public static KeyTable Read(string text, string fileName)
    {
        var document = TomlText.Parse(text, fileName);
        var root = new KeyTable(fileName, "", fileName);
        Fill(root, document.KeyValues, null);
        foreach (var table in document.Tables)
        {
            var (names, place) = (Split(table.Name!), PlaceOf(root, table));
            var parent = Descend(root, names[..^1], place);
            var target = table is TableArraySyntax ? Append(parent, names[^1], place) : Descend(parent, names[^1..], place);
            Fill(target, table.Items, null);
        }

        return root;
    }

    /// <summary>Sets a value as typed on a command line: TOML if it reads as TOML, and otherwise text.</summary>
    public static void Set(KeyTable root, string[] names, string value, string place)
    {
        var table = Descend(root, names[..^1], place);
        var parsed = value.StartsWith('[') || value.StartsWith('"') ? TomlText.Parse($"v = {value}", place).KeyValues.First().Value : null;
        table.Put(names[^1], parsed is null ? value : Convert(table, names[^1], parsed, place), place);
    }

    private static void Fill(KeyTable table, IEnumerable<KeyValueSyntax> pairs, string? fixedPlace)
    {
        foreach (var pair in pairs)
        {
            var (names, place) = (Split(pair.Key!), fixedPlace ?? PlaceOf(table, pair));
            var target = Descend(table, names[..^1], place);
            if (target.Peek(names[^1]) is not null)
            {
                throw target.Refuse(names[^1], $"is given again at {place}. Remove one.");
            }

            target.Put(names[^1], Convert(target, names[^1], pair.Value!, place), place);
        }
    }

    private static object Convert(KeyTable parent, string key, ValueSyntax value, string place)
    {
        switch (value)
        {
            case InlineTableSyntax inline:
                var table = parent.NewChild(key, place);
                Fill(table, inline.Items.Select(item => item.KeyValue!), place);
                return table;
            case ArraySyntax array:
                var items = array.Items.Select(item => Convert(parent, key, item.Value!, place)).ToList();
                return items.Count > 0 && items.All(item => item is KeyTable) ? items.Cast<KeyTable>().ToList() : items;
            default:
                return value switch
                {
                    IntegerValueSyntax integer => (double)integer.Value,
                    FloatValueSyntax number => number.Value,
                    BooleanValueSyntax flag => flag.Value,
                    StringValueSyntax text => text.Value ?? "",
                    _ => value.ToString().Trim(),
                };
        }
    }

    private static KeyTable Descend(KeyTable table, string[] names, string place) =>
        names.Length > TomlText.MaxDepth
            ? throw new InputException($"{place}: tables nest more than {TomlText.MaxDepth} deep. Shorten the name.")
            : names.Aggregate(table, (parent, name) => parent.Peek(name) switch
                {
                    null => parent.Put(name, parent.NewChild(name, place), place),
                    KeyTable child => child,
                    List<KeyTable> children => children[^1],
                    _ => throw parent.Refuse(name, $"is a value, but {place} uses it as a table. Remove one."),
                });

    private static KeyTable Append(KeyTable parent, string name, string place)
    {
        var tables = parent.Peek(name) switch
        {
            null => parent.Put(name, new List<KeyTable>(), place),
            List<KeyTable> earlier => earlier,
            _ => throw parent.Refuse(name, $"is given again at {place}. Head each of them [[{name}]]."),
        };
        tables.Add(parent.NewChild(name, place));
        return tables[^1];
    }

    private static string[] Split(KeySyntax key) =>
        [
            .. key
                .DotKeys.Select(dotted => dotted.Key)
                .Prepend(key.Key)
                .Select(part => KeyTable.Canonical((part is BareKeySyntax bare ? bare.Key!.Text : ((StringValueSyntax)part!).Value) ?? "")),
        ];

    private static string PlaceOf(KeyTable table, SyntaxNode node) =>
        string.Create(CultureInfo.InvariantCulture, $"{table.FileName}, line {node.Span.Start.Line + 1}");
}
