using Microsoft.Playwright;

namespace HybridNaval.Tests;

/// <summary>Opens pages in an installed Chromium: the one that HYBRIDNAVAL_CHROMIUM names, or one on the PATH.</summary>
internal static class Browser
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    // A line for each chart that is blank, each label that leaves its chart, and each pair of labels that overlap.
    private const string ChartFaults = """
        () => [...document.querySelectorAll('figure')].flatMap(figure => {
            const frame = figure.querySelector('.hn-chart').getBoundingClientRect();
            const labels = [...figure.querySelectorAll('.main-svg text')]
                .filter(text => text.textContent.trim() && !text.closest('.slider-labels'))
                .map(text => ({ text: text.textContent, box: text.getBoundingClientRect(), slanted: /rotate\(-?30/.test(text.getAttribute('transform')) }));
            const leaves = a => a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1;
            const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
            const blank = figure.querySelector('.no-webgl') || !figure.querySelector('path.js-line, path.point, .point path, .hm image, .gl-container canvas');
            return [
                ...(blank ? ['nothing is drawn'] : []),
                ...labels.filter(a => leaves(a.box)).map(a => `"${a.text}" is clipped`),
                ...labels.flatMap((a, i) => labels.slice(0, i)
                    .filter(b => !(a.slanted && b.slanted) && meet(a.box, b.box))
                    .map(b => `"${a.text}" overlaps "${b.text}"`)),
            ].map(fault => `${figure.querySelector('figcaption').textContent}: ${fault}`);
        })
        """;

    /// <summary>Asserts that every chart draws with no clipped or overlapping label, no script error and no request. Gives the page's text.</summary>
    public static async Task<string> DrawsOffline(string path)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var chromium = Environment.GetEnvironmentVariable("HYBRIDNAVAL_CHROMIUM")
            ?? folders.SelectMany(folder => Names.Select(name => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        Skip.If(chromium is null, "Chromium is absent. Install it, or set HYBRIDNAVAL_CHROMIUM to its path.");
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = chromium,
                Args =
                [
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--use-angle=swiftshader",
                    "--enable-unsafe-swiftshader",
                ],
            }
        );
        var page = await browser.NewPageAsync(new() { Offline = true });
        var (address, faults) = (new Uri(path).AbsoluteUri, new List<string>());
        page.SetDefaultTimeout(240_000);
        page.PageError += (_, error) => faults.Add(error);
        page.Request += (_, request) => faults.AddRange(request.Url == address ? [] : [$"request for {request.Url}"]);
        await page.GotoAsync(address);
        await page.WaitForFunctionAsync("document.querySelectorAll('.hn-chart:not(.drawn)').length === 0");
        faults.AddRange(await page.EvaluateAsync<string[]>(ChartFaults));
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.NotEqual(0, await page.Locator(".hn-chart.drawn").CountAsync());
        return await page.InnerTextAsync("body");
    }
}
