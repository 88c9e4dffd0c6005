using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

/// <summary>A command whose result is a document, written to standard output and to any files asked for.</summary>
internal abstract class DocumentVerb(string name, string summary, params string[] example) : Verb(name, summary, example)
{
    private static readonly string[] Extensions = [".html", ".htm", ".csv", ".json", ".xlsx"];

    private readonly Option<OutputFormat?> format = Flags.Choice<OutputFormat>("--format", "What goes to standard output.");
    private readonly Option<string[]> files = Flags.Repeated(
        "--out",
        "FILE",
        "Also write a file, by its extension: .html, .csv, .json or .xlsx. May be repeated."
    );
    private readonly Option<string?> table = Flags.Text("--table", "NAME", "The one table to show, or to write as CSV (by default the first).");

    private enum OutputFormat
    {
        Table,
        Csv,
        Json,
    }

    /// <summary>The extensions of the document's <see cref="Document.OtherFormats"/>.</summary>
    protected virtual IEnumerable<string> OtherExtensions => [];

    protected abstract Document Run(Invocation call);

    /// <summary>The file to write when there is no --out.</summary>
    protected virtual string? DefaultFile(Invocation call) => null;

    /// <summary>The files to write.</summary>
    protected virtual string[] Files(Invocation call) =>
        call.Get(files) is { Length: > 0 } given ? given
        : DefaultFile(call) is { } usual ? [usual]
        : [];

    /// <summary>Called once every file is written.</summary>
    protected virtual void Saved(Invocation call) { }

    protected override IEnumerable<Symbol> AllSymbols() => [.. Symbols, format, files, table];

    protected sealed override void Execute(Invocation call)
    {
        var paths = Files(call);
        Array.ForEach(paths, path => CheckTarget(call, path));
        var document = Run(call);
        call.EndProgress();
        var (streams, only, chosen) = (call.Streams, call.Get(table), call.Get(format) ?? OutputFormat.Table);
        foreach (var path in paths)
        {
            document.Save(path, only);
        }

        Saved(call);

        // Notices come first, so that a terminal ends on the result.
        foreach (var notice in document.AllNotices)
        {
            call.Say($"notice: {notice.Message}");
        }

        if (chosen == OutputFormat.Table)
        {
            TerminalRenderer.Write(document, streams.Out, streams.OutIsTerminal, only);
        }
        else
        {
            streams.Out.Write(chosen == OutputFormat.Json ? document.ToJson() : document.ToCsv(only));
        }

        var csv = chosen == OutputFormat.Csv || paths.Any(path => path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase));
        if (csv && only is null && CsvRenderer.Choices(document) is { Count: > 1 } tables)
        {
            call.Say($"notice: CSV holds one table, here {tables[0].Name}. --table chooses another: {string.Join(", ", tables.Skip(1).Select(t => t.Name))}.");
        }

        Array.ForEach(paths, path => call.Say($"wrote {path}"));
    }

    // Before the work, which may be long.
    private void CheckTarget(Invocation call, string path)
    {
        SafeFile.CheckTarget(path);
        string[] known = [.. Extensions, .. OtherExtensions];
        if (!known.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException($"{path}: the extension names no format. Use one of: {string.Join(", ", known.Except([".htm"]))}.");
        }

        if (File.Exists(path) && Paths.Expand(call.WordsBesides(files)).Any(word => Paths.AreSame(word, path)))
        {
            throw new InputException($"--out {path} is a file that this command reads. Write to another name, so that the original stays.");
        }
    }
}
