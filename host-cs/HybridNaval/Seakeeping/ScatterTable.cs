namespace HybridNaval;

/// <summary>One kind of sea and how often it occurs.</summary>
/// <param name="HsMetres">Significant wave height at the middle of the class.</param>
/// <param name="PeriodSeconds">The period at the middle of the class.</param>
/// <param name="Occurrence">A count, a percentage or a share: only the ratios matter.</param>
public sealed record ScatterCell(double HsMetres, double PeriodSeconds, double Occurrence);

/// <summary>How often each sea occurs in an area.</summary>
/// <param name="Name">The area or the file.</param>
/// <param name="PeriodKind">Which period the cells give.</param>
/// <param name="Cells">The seas.</param>
public sealed record ScatterTable(string Name, PeriodKind PeriodKind, IReadOnlyList<ScatterCell> Cells)
{
    /// <summary>The North Atlantic all year, from the model of DNV-RP-C205.</summary>
    public static ScatterTable NorthAtlantic { get; } =
        new(
            "the North Atlantic",
            PeriodKind.ZeroCrossing,
            [.. Core.Operability.northAtlantic.Cells.Select(cell => new ScatterCell(cell.Height, cell.Period, cell.Weight))]
        );

    /// <summary>Reads CSV or .xlsx: columns of height, period and count, or a grid with heights down and periods across.</summary>
    /// <param name="path">The file.</param>
    /// <param name="periodKind">Which period it gives, where its header does not say Tp, T1 or Tz.</param>
    /// <exception cref="InputException">The file is unreadable, or does not say which period it gives.</exception>
    public static ScatterTable Load(string path, PeriodKind? periodKind = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var table = ScatterFile.Read(TableFile.Read(path), periodKind);
        table.ToCore();
        return table;
    }

    internal Core.Operability.Scatter ToCore()
    {
        var scatter = new Core.Operability.Scatter(
            PeriodKind.ToCore(),
            [.. Cells.Select(cell => new Core.Operability.Cell(cell.HsMetres, cell.PeriodSeconds, cell.Occurrence))]
        );
        new NoticeList().Take(Core.Operability.checkScatter(scatter));
        return scatter;
    }
}
