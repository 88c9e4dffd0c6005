namespace HybridNaval.Benchmarks;

/// <summary>The GZ curve of DTMB 5415 at free trim, from the mesh: finding the upright waterline is part of it.</summary>
internal static class GzCurve
{
    private const double Draught = 6.15;

    public static Kernel Kernel { get; } = new("gz", () =>
        {
            var (ship, heels) = (Loaded(), Heels());
            return () => Solve(ship, heels);
        });

    private static string Mesh => Shared.File("benchmarks/hulls/dtmb5415.stl");

    private static List<Dictionary<string, string>> Exact => Shared.Rows("benchmarks/hulls/mesh_gz.csv").FindAll(row => row["hull"] == "dtmb5415");

    public static Row[] Measure(Bench bench)
    {
        var (ship, exact) = (Loaded(), Exact);
        var levers = Solve(ship, Heels());
        var error = exact.Select((row, i) => Math.Abs(levers[i].Gz - row.Number("gz_free_trim_m"))).Aggregate(Math.Max);
        var check = Check.AtMost("from exact integration,", 1000 * error, 1, " mm");
        double? seconds = null;
        if (bench.Settings.Meshmagick is { } folder)
        {
            (seconds, var volume) = Meshmagick.Run(bench, folder, Mesh, Draught);
            var upright = ship with { Conditions = [new() { DraughtMetres = Draught, KgMetres = ship.Condition.KgMetres }] };
            check &= Check.Near("volume from Meshmagick's", upright.ToLoading(new()).Floating.Hydrostatics.Volume, volume, 0.01);
        }

        var peer = new Beside("Meshmagick, one upright condition", seconds);
        return [new($"DTMB 5415, free-trim GZ at {exact.Count} heels; one core, warm", Kernel.Time(bench), peer, Target.Faster(1), check)];
    }

    private static double[] Heels() => [.. Exact.Select(row => double.DegreesToRadians(row.Number("heel_deg")))];

    private static Ship Loaded()
    {
        var row = Exact[0];
        var (tonnes, kg, lcg) = (1.025 * row.Number("volume_m3"), row.Number("kg_m"), row.Number("lcg_x_m"));
        return new()
        {
            Hull = Hull.Load(Mesh),
            Conditions =
            [
                new()
                {
                    DisplacementTonnes = tonnes,
                    KgMetres = kg,
                    LcgMetres = lcg,
                },
            ],
        };
    }

    private static Core.Gz.Lever[] Solve(Ship ship, double[] heels) => new NoticeList().Take(Core.Gz.curve(ship.ToLoading(new()), heels));
}
