namespace HybridNaval.Tests;

public sealed class BrowserTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public async Task The_example_report_draws_offline_and_shows_a_name_as_typed()
    {
        var text = await Open("report", "ts", "--set", "name=</script><b>'Sol'");
        Assert.StartsWith("</script><b>'Sol'", text, StringComparison.Ordinal);
        Assert.Contains("can roll parametrically", text, StringComparison.Ordinal);
        Assert.Contains("not approved for class", text, StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task A_real_hulls_report_draws_offline() =>
        Assert.Contains(
            "meets the IS Code's general criteria",
            await Open("report", Shared.File("benchmarks/hulls/dtmb5415.stl"), "--draught", "6.15", "--kg", "7.555"),
            StringComparison.Ordinal
        );

    [SkippableFact]
    public async Task The_figures_of_all_studies_draw_offline() => Assert.Contains("Fig 3.4", await Open("reproduce"), StringComparison.Ordinal);

    private Task<string> Open(params string[] arguments)
    {
        var (exit, _, error) = Tool.Run([.. arguments, "--out", folder.PathOf("page.html")]);
        Assert.True(exit == 0, error);
        return Browser.DrawsOffline(folder.PathOf("page.html"));
    }
}
