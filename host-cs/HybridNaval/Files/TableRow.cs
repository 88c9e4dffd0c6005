namespace HybridNaval;

/// <summary>A row of a table with its line number, counted from 1. Cells are trimmed.</summary>
internal sealed record TableRow(int Line, IReadOnlyList<string> Cells)
{
    public const int MaxRows = 1_000_000;
    public const int MaxColumns = 5000;

    private static readonly char[] Padding = ['"', '\'', '\u200B', '\uFEFF'];

    public bool HasNumbers { get; } = Cells.Any(NumberText.IsNumber);

    /// <summary>How many cells are not empty.</summary>
    public int Filled => Cells.Count(cell => cell.Length > 0);

    /// <summary>The cell in a column; empty past the end of the row.</summary>
    public string this[int column] => column < Cells.Count ? Cells[column] : "";

    /// <summary>A cell's text without what surrounds it, and with a plain minus sign.</summary>
    public static string Clean(ReadOnlySpan<char> cell) => cell.Trim().Trim(Padding).Trim().ToString().Replace('\u2212', '-');
}
