namespace HybridNaval.Benchmarks;

/// <summary>Each analysis beside its peer.</summary>
internal static class SpeedTable
{
    private static readonly (string Name, Func<Bench, Row[]> Measure)[] Groups =
    [
        ("s175", S175.Measure),
        ("gz", GzCurve.Measure),
        ("roll-map", RollMap.Measure),
        ("body-exact", BodyExactRoll.Measure),
        ("routes", Routes.Measure),
        ("report", Report.Measure),
    ];

    public static string Names => string.Join(", ", Groups.Select(group => group.Name));

    public static Dictionary<string, Kernel> Kernels =>
        new[] { S175.Kernel, GzCurve.Kernel, RollMap.Kernel, BodyExactRoll.Kernel, Hardware.Peak }.ToDictionary(kernel => kernel.Name);

    public static Check[] Print(Bench bench)
    {
        var rows = bench.Settings.Choose(Groups).SelectMany(measure => measure(bench)).ToList();
        Row.PrintHeader();
        rows.ForEach(row => row.Print());
        foreach (var note in rows.Select(row => row.Note).OfType<string>())
        {
            Console.WriteLine($"\n{note}");
        }

        return [.. rows.Select(row => row.Check)];
    }
}
