using HybridNaval.Core;
using HybridNaval.Reports;

namespace HybridNaval.Tests;

public sealed class RoutingStudyTests
{
    [SkippableTheory]
    [InlineData(1.0, "dp_1h_t")]
    [InlineData(0.25, "dp_15min_t")]
    public void The_four_scenarios_match_the_reference_curves(double stepHours, string column)
    {
        var all = Shared.Rows("studies/routing/curves.csv");
        foreach (var scenario in RoutingCase.scenarios)
        {
            var rows = all.Where(row => row.Text("scenario") == scenario.Name).ToList();
            Assert.Equal(101, rows.Count);
            var curve = new NoticeList().Take(RoutingCase.compare(scenario, 3600 * stepHours, [.. rows.Select(row => 3600 * row["eta_h"])]));
            foreach (var (row, point) in rows.Zip(curve))
            {
                var what = $"{scenario.Name} at {row["eta_h"]} h";
                Close.Absolute(row["baseline_t"], point.Baseline.Value.End.Fuel / 1000, 0.01, $"baseline, {what}");
                Close.Absolute(row["baseline_nm"], Ocean.distances(Ocean.plane, point.Baseline.Value.Points)[^1] / 1852, 0.01, $"baseline's length, {what}");
                Close.Absolute(row[column], point.Optimum.Value.End.Fuel / 1000, 0.01, $"optimum, {what}");
            }
        }
    }

    [Fact]
    public void The_savings_appear_only_in_the_retimed_cases_which_are_marked_as_fitted()
    {
        var rows = Studies.Published("routing");
        Assert.DoesNotContain(rows, row => row.Status == PublishedStatus.Mismatch);
        Assert.All(rows.Where(row => row.Id is "I-saving" or "II-saving"), row =>
            Assert.True(row is { Status: PublishedStatus.NotRebuildable, Computed: < 1 })
        );
        Assert.All(rows.Where(row => row.Id.EndsWith("retimed", StringComparison.Ordinal)), row =>
            Assert.True(row is { Status: PublishedStatus.Match, Fitted: true })
        );
        Assert.Equal(17, Studies.Reproduce("routing").Charts.Count);
    }

    [SkippableFact]
    public void Every_printed_result_has_a_row() =>
        Assert.Equal(
            Shared.Rows("studies/routing/published.csv").Select(row => row.Text("id")).Order(StringComparer.Ordinal),
            Studies.Published("routing").Select(row => row.Id).Order(StringComparer.Ordinal)
        );
}
