using Spectre.Console;

namespace HybridNaval.Reports;

/// <summary>Writes a document for a terminal. A document with sections shows only their verdicts.</summary>
internal static class TerminalRenderer
{
    private const int MostRows = 120;

    /// <summary>Writes the document; <paramref name="only"/> names one table to write alone and in full.</summary>
    public static void Write(Document document, TextWriter writer, bool isTerminal, string? only = null)
    {
        var console = AnsiConsole.Create(
            new()
            {
                Out = new AnsiConsoleOutput(writer),
                Ansi = isTerminal ? AnsiSupport.Detect : AnsiSupport.No,
                ColorSystem = isTerminal ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );
        if (!isTerminal || console.Profile.Width < 40)
        {
            console.Profile.Width = 200;
        }

        if (only is not null)
        {
            WriteTable(console, Names.Pick("--table", only, CsvRenderer.Choices(document), t => t.Name), int.MaxValue);
            return;
        }

        WriteLine(console, document.Title, new Style(decoration: Decoration.Bold));
        foreach (var verdict in document.AllVerdicts)
        {
            var colour = verdict.Tone switch
            {
                Tone.Good => Color.Green,
                Tone.Caution => Color.Yellow,
                Tone.Bad => Color.Red,
                _ => Color.Default,
            };
            WriteLine(console, $"{verdict.Topic}: {verdict.Text}", new Style(colour));
        }

        if (document.Values.Count > 0)
        {
            var values = Table.Of(
                "values",
                "",
                document.Values,
                ("", "Quantity", "", v => v.Label, null),
                ("", "Value", "", v => Cells.Show(v.Content, v.Decimals), null),
                ("", "Unit", "", v => v.Unit, null)
            );
            WriteTable(console, values, int.MaxValue);
        }

        foreach (var table in document.Tables.Where(t => !t.DataOnly && t.Rows.Count > 0))
        {
            WriteTable(console, table, MostRows);
        }

        foreach (var note in document.Notes)
        {
            console.WriteLine();
            WriteLine(console, note, Style.Plain);
        }
    }

    private static void WriteTable(IAnsiConsole console, Table table, int mostRows)
    {
        var grid = new Spectre.Console.Table().Border(TableBorder.Horizontal);
        foreach (var (i, column) in table.Columns.Index())
        {
            var heading = new Text(Cells.Printable(column.Label) + (column.Unit.Length == 0 ? "" : $"\n({Cells.Printable(column.Unit)})"));
            grid.AddColumn(new Spectre.Console.TableColumn(heading) { Alignment = Cells.IsNumeric(table, i) ? Justify.Right : Justify.Left });
        }

        foreach (var row in table.Rows.Take(mostRows))
        {
            grid.AddRow(row.Select((cell, i) => new Text(Cells.Show(cell, table.Columns[i].Decimals))));
        }

        if (table.Title.Length > 0)
        {
            console.WriteLine();
            WriteLine(console, table.Title, new Style(decoration: Decoration.Bold));
        }

        console.Write(grid);
        if (table.Rows.Count > mostRows)
        {
            WriteLine(console, $"{table.Rows.Count - mostRows} more rows: add --table {table.Name} to see them all.", Style.Plain);
        }
    }

    // Only a terminal has a width to wrap at: in a file or a pipe, a sentence stays on one line.
    private static void WriteLine(IAnsiConsole console, string text, Style style)
    {
        if (console.Profile.Out.IsTerminal)
        {
            console.Write(new Text(Cells.Printable(text) + "\n", style));
        }
        else
        {
            console.Profile.Out.Writer.WriteLine(Cells.Printable(text));
        }
    }
}
