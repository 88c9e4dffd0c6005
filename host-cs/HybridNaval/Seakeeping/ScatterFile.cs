using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>Reads a scatter table in either of the forms in which they are published.</summary>
internal static partial class ScatterFile
{
    private static readonly string[] Heights = ["hs", "hm0", "significant wave height", "wave height", "height"];
    private static readonly string[] Counts = ["count", "occurrence", "occurrences", "probability", "percent", "share", "weight", "hours", "n"];
    private static readonly (string, double)[] Seconds = [("s", 1), ("sec", 1), ("seconds", 1)];

    private static readonly (string Name, PeriodKind Kind)[] Periods =
    [
        ("tp", PeriodKind.Peak),
        ("peak period", PeriodKind.Peak),
        ("tz", PeriodKind.ZeroCrossing),
        ("t02", PeriodKind.ZeroCrossing),
        ("tm02", PeriodKind.ZeroCrossing),
        ("zero crossing period", PeriodKind.ZeroCrossing),
        ("t1", PeriodKind.Mean),
        ("t01", PeriodKind.Mean),
        ("tm01", PeriodKind.Mean),
        ("mean period", PeriodKind.Mean),
    ];

    public static ScatterTable Read(TableFile file, PeriodKind? given)
    {
        string[] periodNames = [.. Periods.Select(period => period.Name), "period"];
        var (cells, heading) = file.Has(Heights) && file.Has(periodNames) ? List(file, periodNames) : Grid(file);
        var words = $" {NotAWord().Replace(Names.Lower(heading), " ")} ";
        var named = Periods.Where(period => words.Contains($" {period.Name} ", StringComparison.Ordinal)).Select(period => period.Kind).Distinct().ToList();
        var kind = (named, given) switch
        {
            ([var one], { } other) when one != other => throw new InputException(
                $"{file.Name} gives the {Names.Of(one)} period, but --period-kind says {Names.Of(other)}. Leave the flag out, or correct the header."
            ),
            (_, { } stated) => stated,
            ([var one], null) => one,
            _ => throw new InputException($"{file.Name} does not say which period it gives. Write Tp, T1 or Tz in its header, or give --period-kind."),
        };
        return new(Path.GetFileName(file.Name), kind, [.. cells]);
    }

    private static (List<ScatterCell> Cells, string Heading) List(TableFile file, string[] periodNames)
    {
        var (heights, periods) = (file.Convert(file.Column(Heights), UnitWords.Lengths), file.Column(periodNames));
        var cells = heights.Zip(file.Convert(periods, Seconds), file.Column(Counts).Values);
        return ([.. cells.Select(cell => new ScatterCell(cell.First, cell.Second, cell.Third))], periods.Header);
    }

    // The first row of classes holds the periods and the first column the heights. Sums have a word for a heading.
    private static (List<ScatterCell> Cells, string Heading) Grid(TableFile file)
    {
        var top = file.Rows.TakeWhile(row => row.Cells.Count(IsClass) < 2).Count();
        var rows = file.Rows.Skip(top + 1).Where(row => row.Cells.Any(IsClass) && !row.Cells.Take(FirstClass(row)).Any(Sum().IsMatch)).ToList();
        if (rows.Count == 0 || rows.Min(FirstClass) >= FirstClass(file.Rows[top]))
        {
            throw new InputException(
                $"{file.Name} is not a scatter table. "
                    + "Give the columns hs, tp (or tz) and count, or a grid with periods across the top and heights down the side."
            );
        }

        var (header, side) = (file.Rows[top], rows.Min(FirstClass));
        var heading = string.Join(' ', file.Rows.Take(top + 1).SelectMany(row => row.Cells));
        var unit = HeightUnit(file, header, heading);
        var columns = Enumerable.Range(0, header.Cells.Count).Where(c => c > side && !Sum().IsMatch(header[c])).ToList();
        file.CheckWidth(rows, header.Cells.Count);
        var cells = rows.SelectMany(row =>
                columns
                    .Where(c => row[c] is not ("" or "-" or "–"))
                    .Select(c => new ScatterCell(
                        unit * Middle(file, row, side, "the height"),
                        Middle(file, header, c, "the period"),
                        file.Number(row, c, "the count")
                    ))
            )
            .ToList();

        // No climate has more metres of height than seconds of period, so that too shows a table on its side.
        var isTooSteep = cells.TrueForAll(cell => cell.Occurrence >= 0) && cells.Sum(cell => cell.Occurrence * (cell.HsMetres - cell.PeriodSeconds)) > 0;
        return isTooSteep || Transposed().IsMatch(header[side])
            ? throw file.Error(
                header,
                "the table seems to have its periods down the side. Put the heights there, with their unit, and the periods across the top."
            )
            : (cells, heading);
    }

    // Metres in the unit that follows the height's name, or else in one that a title names.
    private static double HeightUnit(TableFile file, TableRow header, string heading)
    {
        var named = NameWithUnit()
            .Matches(Names.Lower(heading))
            .Select(found =>
            {
                var (isHeight, unit) = (found.Groups["height"].Success, found.Groups["unit"].Value);
                var units = isHeight ? UnitWords.Lengths : Seconds;
                return UnitWords.Factor(unit, units) is { } factor
                    ? (isHeight, factor)
                    : throw file.Error(header, $"the unit in \"{found.Value}\" is not known. Use one of: {UnitWords.Choices(units)}.");
            });
        var factors = named.Where(found => found.isHeight).Select(found => found.factor).Distinct().ToArray();
        return (factors.Length > 0 ? factors : UnitWords.InNotes($"{file.Notes(header)}\n{header[0]}", UnitWords.Lengths)) switch
        {
            [] => 1,
            [var one] => one,
            _ => throw file.Error(header, "the titles name several units of length. Give that of the heights alone, as in Hs (m)."),
        };
    }

    private static bool IsClass(string cell) => NumberText.IsNumber(cell) || Range().IsMatch(cell);

    private static int FirstClass(TableRow row) => row.Cells.TakeWhile(cell => !IsClass(cell)).Count();

    private static double Middle(TableFile file, TableRow row, int column, string what)
    {
        if (Range().Match(row[column]) is not { Success: true } range)
        {
            return file.Number(row, column, what);
        }

        return (file.Number(row, range.Groups[1].Value, what) + file.Number(row, range.Groups[2].Value, what)) / 2;
    }

    [GeneratedRegex(@"^([0-9]+(?:[.,][0-9]+)?) *[-–] *([0-9]+(?:[.,][0-9]+)?)$")]
    private static partial Regex Range();

    [GeneratedRegex(@"^(sum|total|all|σ)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Sum();

    [GeneratedRegex(@"^t(p|z|1|m?0[12])\b[^\\/]*[\\/]\s*h", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Transposed();

    [GeneratedRegex(@"\b(?:(?<height>hs|hm0|height)|t(?:p|z|1|m?0[12])|period)(?: ?[(\[](?<unit>\p{L}+)[)\]]|_(?<unit>\p{L}+))")]
    private static partial Regex NameWithUnit();

    [GeneratedRegex("[^A-Za-z0-9]+")]
    private static partial Regex NotAWord();
}
