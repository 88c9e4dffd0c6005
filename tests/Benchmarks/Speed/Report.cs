namespace HybridNaval.Benchmarks;

/// <summary>The whole report on the example ts, beside the tool's start-up.</summary>
internal static class Report
{
    // Rodríguez Castillo (2008) prints this GM, and saw the model roll parametrically at it.
    private const double PrintedGm = 0.37;

    private static readonly string[] Sections = ["hydrostatics", "stability", "imo", "motions", "roll", "speed_loss", "power", "tugs"];

    public static Row[] Measure(Bench bench)
    {
        string[] command = ["report", "ts"];
        var answer = bench.Answer(command);
        var values = answer.GetProperty("values");
        var found = Sections.Intersect(values.EnumerateObject().Select(value => value.Name.Split('.')[0])).Count();
        var (rolls, saved) = (values.GetProperty("roll.vulnerable").GetBoolean(), File.Exists(bench.File("ts.html")));
        var check =
            Check.AtMost("GM from the thesis's", Math.Abs(answer.Value("stability.gm_m") - PrintedGm), 0.01, " m")
            & new Check(rolls, rolls ? "rolls parametrically, as in the tank" : "no parametric roll")
            & new Check(found == Sections.Length && saved, $"{found} of {Sections.Length} analyses, and {(saved ? "the" : "no")} page");
        var start = new Beside("`hybridnaval --version`", bench.Time(["--version"]));
        return [new("`report ts`, whole command", bench.Time(command), start, Target.AtMost(20), check)];
    }
}
