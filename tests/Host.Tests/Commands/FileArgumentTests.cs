namespace HybridNaval.Tests;

public sealed class FileArgumentTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_sample_record_gives_back_the_period_and_damping_that_it_states()
    {
        var fit = RollDecay.FitFile(Sample("decay.csv"));
        Close.Absolute(2, fit.PeriodSeconds, 1e-3, "period");
        Close.Absolute(0.03, fit.DampingRatio, 1e-3, "damping");
    }

    [Fact]
    public void A_sample_replaces_nothing_and_has_two_kinds()
    {
        Tool.Refuses("already exists", "sample", folder.Write("mine.csv", "mine"));
        Tool.Refuses("Use .nc", "sample", folder.PathOf("waves.grib2"));
    }

    [Fact]
    public void Wildcards_are_expanded_where_the_shell_does_not()
    {
        string[] both = [Sample("a.nc"), Sample("b.nc")];
        Assert.Equal(both, Cli.Paths.Expand([folder.PathOf("*.nc")]));
        Assert.Equal(6, Tool.Json("weather", folder.PathOf("a.n?"), "--at", "48,-34").Value("hs_m"));
        Tool.Refuses("*.grib2", "weather", folder.PathOf("*.grib2"));
    }

    [Fact]
    public void An_input_is_not_overwritten_by_the_result()
    {
        var record = Sample("decay.csv");
        var before = File.ReadAllText(record);
        Tool.Refuses("a file that this command reads", "roll-decay", record, "--out", Path.Combine(folder.PathOf("."), "decay.csv"));
        Assert.Equal(before, File.ReadAllText(record));
    }

    [Fact]
    public void An_unknown_extension_is_refused_before_any_file_is_written()
    {
        Tool.Refuses("names no format", "weights", "tanker", "--out", folder.PathOf("first.json"), "--out", folder.PathOf("second.rtz"));
        Assert.False(File.Exists(folder.PathOf("first.json")));
    }

    private string Sample(string name)
    {
        Assert.Equal(0, Tool.Run("sample", folder.PathOf(name)).Exit);
        return folder.PathOf(name);
    }
}
