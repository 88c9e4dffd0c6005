namespace HybridNaval.Tests.Seakeeping;

public sealed class BenchmarkTests
{
    [SkippableFact]
    public void The_half_circle_is_within_one_percent_of_Ursell()
    {
        foreach (var (name, pairs) in Benchmarks.Ursell.Value)
        {
            Assert.All(pairs, pair => Close.Relative(pair.Theirs, pair.Ours, 0.01, $"{name} at {pair.X}"));
        }
    }

    [SkippableFact]
    public void S175_heaves_and_pitches_as_in_VERES_from_head_to_beam_seas()
    {
        var cases = Benchmarks.Veres.Value.Where(c => c.Heading >= 90).ToList();
        Assert.Equal(12, cases.Count);
        foreach (var c in cases)
        {
            Assert.All(c.Heave.Concat(c.Pitch), pair =>
                Close.Absolute(pair.Theirs, pair.Ours, c.Knots == 0 ? 0.07 : 0.12, $"{c.Knots} kn, {c.Heading} deg, {pair.X} L")
            );
        }
    }

    [SkippableFact]
    public void S175_has_the_peak_of_added_resistance_that_VERES_gives_at_20_knots()
    {
        var curve = Benchmarks.Veres.Value.Single(c => c is { Knots: 20, Heading: 180 }).Resistance;
        Close.Relative(curve.Max(pair => pair.Theirs), curve.Max(pair => pair.Ours), 0.25, "the peak");
    }

    [SkippableFact]
    public void S175_at_rest_sways_rolls_and_yaws_as_in_PDSTRIP_away_from_resonance()
    {
        foreach (var c in Benchmarks.Pdstrip.Value.Where(c => c.Knots == 0))
        {
            Assert.All([c.Sway, c.Roll, c.Yaw], pairs => Assert.InRange(pairs.Where((_, i) => c.Plain[i]).Average(pair => pair.Error), 0, 0.1));
        }
    }

    [SkippableFact]
    public void KCS_pitches_closer_to_the_tank_than_in_PDSTRIP_and_heaves_about_as_close()
    {
        var waves = Benchmarks.Kcs.Value;
        Assert.InRange(waves.Average(w => w.Pitch.Error), 0, waves.Average(w => Math.Abs(w.PdstripPitch - w.Pitch.Theirs)));
        Close.Absolute(waves.Average(w => Math.Abs(w.PdstripHeave - w.Heave.Theirs)), waves.Average(w => w.Heave.Error), 0.01, "the mean error in heave");
        Assert.All(waves.Where(w => w.Heave.X > 1), w => Assert.InRange(Math.Max(w.HeavePhase.Error, w.PitchPhase.Error), 0, 30));
    }

    [SkippableFact]
    public void Wigley_I_meets_the_wave_forces_that_Journee_measured()
    {
        foreach (var pairs in new[] { "F3", "F5" }.Select(name => Benchmarks.Wigley.Value[name]))
        {
            Assert.InRange(pairs.Sum(pair => pair.Error) / pairs.Sum(pair => pair.Theirs), 0, 0.15);
        }
    }

    /// <summary>With HYBRIDNAVAL_WRITE_DOCS set, this rewrites the manual's page.</summary>
    [SkippableFact]
    public void The_validation_page_holds_every_plot_that_it_shows()
    {
        var files = ValidationPage.Files();
        Assert.All(files.Keys.Where(name => name != ValidationPage.Name), name =>
            Assert.Contains($"]({name})", files[ValidationPage.Name], StringComparison.Ordinal)
        );
        Assert.All(files.Values, text => Assert.DoesNotContain("NaN", text, StringComparison.Ordinal));
        if (Environment.GetEnvironmentVariable("HYBRIDNAVAL_WRITE_DOCS") is not null)
        {
            foreach (var (name, text) in files)
            {
                var path = Path.Combine(Shared.Checkout, "docs", name);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllText(path, text);
            }
        }
    }
}
