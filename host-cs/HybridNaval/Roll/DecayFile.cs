namespace HybridNaval;

/// <summary>Reads a record of free roll from a table.</summary>
internal static class DecayFile
{
    public static (double[] Seconds, double[] Degrees) Read(TableFile file)
    {
        var isBare = file.Rows.Count > 0 && file.Rows.All(row => row.Cells.Count(NumberText.IsNumber) == 2);
        var (time, roll) = isBare ? (file.Column(0), file.Column(1)) : (file.Column("time", "t"), file.Column("roll", "heel", "phi", "angle"));
        if (Enumerable.Range(1, time.Values.Length - 1).FirstOrDefault(i => time.Values[i] <= time.Values[i - 1]) is > 0 and var late)
        {
            throw new InputException(
                $"{file.Name}, line {time.Lines[late]}: the time must rise from each row to the next. Sort the rows, or save the times with more digits."
            );
        }

        var radian = Core.Units.toDegrees(1);
        return (
            file.Convert(time, ("s", 1), ("sec", 1), ("seconds", 1), ("ms", 1e-3), ("milliseconds", 1e-3)),
            file.Convert(
                roll with
                {
                    Unit = roll.Unit.Replace("angle", "", StringComparison.Ordinal),
                },
                ("deg", 1),
                ("degrees", 1),
                ("rad", radian),
                ("radians", radian)
            )
        );
    }
}
