namespace HybridNaval.Reports;

/// <summary>A result as it is shown: verdicts, named values, tables, charts and notices.</summary>
/// <param name="Command">The command that gives it.</param>
/// <param name="Title">Its heading.</param>
public sealed record Document(string Command, string Title)
{
    /// <summary>The answer in plain words.</summary>
    public IReadOnlyList<Verdict> Verdicts { get; init; } = [];

    /// <summary>Paragraphs on the method, its defaults and how to read the result.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Single results.</summary>
    public IReadOnlyList<Value> Values { get; init; } = [];

    /// <summary>Tables, the main one first.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];

    /// <summary>Charts, which only HTML and notebooks show.</summary>
    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>What to know about the result.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>Parts with headings of their own. In data formats their keys start with their command and a dot.</summary>
    public IReadOnlyList<Document> Sections { get; init; } = [];

    /// <summary>Whether the sections' tables keep their own names, those of one name being joined.</summary>
    internal bool JoinsTables { get; init; }

    /// <summary>Further formats that <see cref="Save"/> can write, by extension, such as ".rtz".</summary>
    internal IReadOnlyDictionary<string, Func<string>> OtherFormats { get; init; } = new Dictionary<string, Func<string>>();

    internal IReadOnlyList<Verdict> AllVerdicts => [.. Sections.SelectMany(s => s.AllVerdicts), .. Verdicts];

    internal IReadOnlyList<Notice> AllNotices => [.. Notices.Concat(Sections.SelectMany(s => s.AllNotices)).Distinct()];

    internal IReadOnlyList<Value> AllValues => [.. Values, .. Sections.SelectMany(s => s.AllValues.Select(v => v with { Key = s.Prefixed(v.Key) }))];

    internal IReadOnlyList<Table> AllTables =>
        [
            .. Tables
                .Concat(Sections.SelectMany(s => s.AllTables.Select(t => JoinsTables ? t : t with { Name = s.Prefixed(t.Name) })))
                .GroupBy(t => t.Name)
                .Select(same => same.First() with { Rows = [.. same.SelectMany(t => t.Rows)] }),
        ];

    internal IReadOnlyList<Chart> AllCharts => [.. Charts, .. Sections.SelectMany(s => s.AllCharts)];

    /// <summary>The document for any result of the HybridNaval API.</summary>
    /// <exception cref="ArgumentException">The object is not such a result.</exception>
    public static Document Of(object result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return DocumentBuilder.All.FirstOrDefault(builder => builder.ResultType.IsInstanceOfType(result))?.BuildFrom(result)
            ?? throw new ArgumentException($"There is no document for a {result.GetType().Name}.", nameof(result));
    }

    /// <summary>The table with this name.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public Table Table(string name) => Names.Pick("table", name, AllTables, t => t.Name);

    /// <summary>A document of only the charts whose titles hold the text.</summary>
    /// <exception cref="InputException">No title holds it.</exception>
    public Document ChartsTitled(string text) =>
        AllCharts.Where(c => c.Title.Contains(text, StringComparison.OrdinalIgnoreCase)).ToList() is { Count: > 0 } found
            ? new Document(Command, "") { Charts = found }
            : throw new InputException($"No chart's title holds \"{text}\". The titles are: {string.Join("; ", AllCharts.Select(c => c.Title))}.");

    /// <summary>The values, tables and notices as JSON, at full precision.</summary>
    public string ToJson() => JsonRenderer.Render(this);

    /// <summary>One table as CSV: the named one, or the first. The name <c>values</c> gives the single results.</summary>
    public string ToCsv(string? table = null) => CsvRenderer.Render(this, table);

    /// <summary>One page that needs no network.</summary>
    public string ToHtml() => HtmlRenderer.Page(this);

    /// <summary>Writes the document in the format that the extension names, whole or not at all.</summary>
    /// <param name="path">Ends in .html, .json, .csv or .xlsx, or for a route in .rtz, .gpx or .geojson.</param>
    /// <param name="table">For CSV, the table to write.</param>
    /// <exception cref="InputException">The format is unknown or the file cannot be written.</exception>
    public void Save(string path, string? table = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var extension = Path.GetExtension(path).ToLowerInvariant();
        switch (extension)
        {
            case ".html" or ".htm":
                SafeFile.Write(path, stream => HtmlRenderer.WritePage(this, stream));
                break;
            case ".xlsx":
                SafeFile.Write(path, stream => XlsxRenderer.Write(this, stream));
                break;
            case ".json":
                SafeFile.Write(path, ToJson());
                break;
            case ".csv":
                SafeFile.Write(path, ToCsv(table));
                break;
            default:
                var known = string.Join(", ", OtherFormats.Keys.Prepend(".html, .csv, .json, .xlsx"));
                var render = OtherFormats.GetValueOrDefault(extension)
                    ?? throw new InputException($"{path}: the extension names no format. Use one of: {known}.");
                SafeFile.Write(path, render());
                break;
        }
    }

    private string Prefixed(string key) => $"{Command.Replace('-', '_')}.{key}";
}
