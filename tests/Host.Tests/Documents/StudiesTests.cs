using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed class StudiesTests
{
    [Fact]
    public void Every_study_has_its_printed_values_and_figures() =>
        Assert.Equal(
            ["parametric-roll", "routing", "speed-loss", "tugs", "weights"],
            SampleDocuments.OfStudies.Where(study => study.Table("published").Rows.Count > 0 && study.Charts.Count > 0).Select(study => study.Command)
        );

    [Fact]
    public void Progress_rises_to_one()
    {
        var heard = new Heard();
        Studies.Published("routing", heard);
        Assert.Equal([0.2, 0.4, 0.6, 0.8, 1], heard);
    }

    [Fact]
    public void A_study_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Studies.Reproduce("tugs", null, new CancellationToken(canceled: true)));

    private sealed class Heard : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
