using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>Reads a ship from a ship file, a bare hull file or a built-in example, with its overrides.</summary>
internal static partial class ShipFile
{
    public const int MaxBytes = 1 << 20;

    private const int Format = 1;
    private const int MaxConditions = 1000;

    private static readonly IReadOnlyList<ShipFilePart> Areas = Parts.Of<ShipFilePart>();

    public static Ship Load(string name, string? condition, IEnumerable<string> settings, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (!File.Exists(name))
        {
            var example = Ship.Examples.FirstOrDefault(known => known == Names.Lower(name))
                ?? throw new InputException(
                    $"{name}: no such file, and no built-in example has that name. Check the path, or use one of: {string.Join(", ", Ship.Examples)}."
                );
            return Read(OpenExample(example), new ShipSource(null, progress, cancellationToken), condition, settings);
        }

        var source = new ShipSource(Path.GetDirectoryName(name) ?? "", progress, cancellationToken);
        if (!IsShipFile(name))
        {
            var bare = new KeyTable(name, "", name);
            bare.Put("hull", bare.NewChild("hull", name), name).Put("file", Path.GetFileName(name), name);
            return Read(bare, source, condition, settings);
        }

        var bytes = TextFile.Bytes(name, MaxBytes);
        var file = TomlReader.Read(TextFile.Decode(bytes, name), name) is { IsEmpty: false } keys ? keys : throw TextFile.Empty(name);
        var ship = Read(file, source, condition, settings);
        var texts = file.Asked().Select(key => key.Value as string);
        return TextFile.EncodingNotices(bytes, name, texts) is [_, ..] notices ? ship with { FileNotices = notices } : ship;
    }

    /// <summary>A built-in example, even where a file has the same name.</summary>
    public static Ship Example(string name) => Read(OpenExample(name), new ShipSource(null), null, []);

    public static Ship Read(KeyTable file, ShipSource source, string? condition, IEnumerable<string> settings)
    {
        // Before any other key, as a later format may give them other meanings.
        if (file.Text("format") is { } format && format != $"{Format}")
        {
            throw file.Refuse("format", $"is {format}, and this version reads format {Format}. Use a newer HybridNaval, or correct the number.");
        }

        var conditions = ConditionsInOrder(file, condition);
        ShipSettings.Apply(file, conditions[0], settings);
        var ship = Areas.Aggregate(ShipKeys.Read(file, Stem(file.FileName)) with { Conditions = [.. conditions.Select(ReadCondition)] }, (sofar, area) =>
            area.Read(sofar, file, source)
        );
        var (hullFile, hullOptions) = ShipKeys.ReadHull(file.Table("hull"), ship);
        file.RefuseUnknownKeys();
        foreach (var (table, read) in conditions.Zip(ship.Conditions))
        {
            Validate(ship with { Conditions = [read] }, file, table);
        }

        if (hullFile is not null)
        {
            return ship with { Hull = source.LoadHull(hullFile, hullOptions) };
        }

        source.Progress?.Report(1);
        return file.Table("hull").IsEmpty ? ship : throw file.Table("hull").Missing("file");
    }

    /// <summary>The file's name without folder and extensions.</summary>
    public static string Stem(string name) => Path.GetFileNameWithoutExtension(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name);

    private static KeyTable OpenExample(string name) => TomlReader.Read(TextFile.Decode(Embedded.Bytes($"{name}.toml"), name), name);

    // Editors add .txt, so a small file is also known by its table headings.
    private static bool IsShipFile(string path) =>
        Path.GetFileName(path).Contains(".toml", StringComparison.OrdinalIgnoreCase)
        || (
            Path.GetExtension(path).ToLowerInvariant() is "" or ".txt" or ".ship"
            && new FileInfo(path).Length is > 0 and < 100_000
            && HasHeading(TextFile.Bytes(path))
        );

    private static bool HasHeading(byte[] bytes) => Heading().IsMatch(Names.Lower(TextFile.EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF')));

    private static List<KeyTable> ConditionsInOrder(KeyTable file, string? chosen)
    {
        var tables = file.Tables("condition").ToList();
        if (tables.Count == 0)
        {
            tables.Add(file.Put("condition", file.NewChild("condition", file.FileName), file.FileName));
        }

        if (tables.Count > MaxConditions)
        {
            throw TextFile.TooMany(file.FileName, MaxConditions, "conditions");
        }

        static string NameOf(KeyTable table) => table.Text("name") ?? new LoadingCondition().Name;
        if (tables.GroupBy(NameOf).FirstOrDefault(group => group.Count() > 1) is { } twins)
        {
            throw twins.Last().Refuse("name", $"\"{twins.Key}\" is used twice. Give each condition its own name.");
        }

        var first = chosen is null ? tables[0] : Names.Pick($"{file.FileName}: condition", chosen, tables, NameOf);
        return [first, .. tables.Where(table => table != first)];
    }

    private static LoadingCondition ReadCondition(KeyTable table) => Areas.Aggregate(ShipKeys.ReadCondition(table), (sofar, area) => area.Read(sofar, table));

    // The core's messages start with the key, which leads to the line.
    private static void Validate(Ship ship, KeyTable file, KeyTable condition)
    {
        try
        {
            ship.Described();
        }
        catch (InputException e)
        {
            var place = e.Message.Split(' ')[0].Split('.') switch
            {
                ["condition", var key] => condition.PlaceOf(key),
                [var table, var key] => file.Table(table).PlaceOf(key),
                var names => file.PlaceOf(names[0]),
            };
            throw new InputException($"{place}: {e.Message}", e);
        }
    }

    [GeneratedRegex(@"^[ \t]*\[+(dimensions|hull|condition)\]", RegexOptions.Multiline)]
    private static partial Regex Heading();
}
