namespace HybridNaval.Reports;

/// <summary>A column's names.</summary>
/// <param name="Key">Its name in JSON and CSV, which carries the unit.</param>
/// <param name="Label">Its name for people.</param>
/// <param name="Unit">Its unit for people, or empty.</param>
/// <param name="Decimals">Decimals to show; by default five significant digits. Data formats keep them all.</param>
public sealed record Column(string Key, string Label, string Unit = "", int? Decimals = null)
{
    internal string Heading => Unit.Length == 0 ? Label : $"{Label} ({Unit})";
}

/// <summary>Rows of cells, each like the content of a <see cref="Value"/>.</summary>
/// <param name="Name">Its name in JSON.</param>
/// <param name="Title">Its caption.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Rows">One cell per column in each.</param>
public sealed record Table(string Name, string Title, IReadOnlyList<Column> Columns, IReadOnlyList<IReadOnlyList<object?>> Rows)
{
    /// <summary>Whether only data formats hold it, as for a time series that a chart already shows.</summary>
    internal bool DataOnly { get; init; }

    /// <summary>The rows whose cell in a column, as it is shown, holds the text.</summary>
    /// <exception cref="InputException">No column has that key.</exception>
    public Table Where(string column, string text)
    {
        var index = Columns.ToList().IndexOf(Names.Pick("column", column, Columns, c => c.Key));
        return this with { Rows = [.. Rows.Where(row => Cells.Show(row[index], Columns[index].Decimals).Contains(text, StringComparison.Ordinal))] };
    }

    /// <summary>One row per item: each field is key, label, unit, cell and decimals.</summary>
    internal static Table Of<T>(
        string name,
        string title,
        IEnumerable<T> items,
        params (string Key, string Label, string Unit, Func<T, object?> Cell, int? Decimals)[] fields
    ) =>
        new(
            name,
            title,
            [.. fields.Select(f => new Column(f.Key, f.Label, f.Unit, f.Decimals))],
            [.. items.Select(item => Array.ConvertAll(fields, f => f.Cell(item)))]
        );
}
