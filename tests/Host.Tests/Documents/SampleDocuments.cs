using HybridNaval.Reports;
using HybridNaval.Tests.Api;

namespace HybridNaval.Tests;

/// <summary>A small document of each analysis, and those of the studies, for the rules that all documents keep.</summary>
internal static class SampleDocuments
{
    private static readonly Lazy<Document[]> LazyAnalyses = new(() =>
    {
        var boat = Ship.Load("ts");
        RollMapOptions map = new()
        {
            SpeedsKnots = [4],
            Tunings = [2],
            WaveAmplitudesMetres = [0.3],
            DurationSeconds = 60,
        };
        double[] directions = [.. Enumerable.Range(0, 10).Select(i => 20.0 * i)];
        object[] more =
        [
            Motions.Analyse(
                boat,
                new()
                {
                    SpeedsKnots = [4],
                    WavesFromDegrees = directions,
                    LimitingHeights = true,
                    Theory = Coarse,
                }
            ),
            RollMaps.Compute(boat, map with { Kind = RollMapKind.Bifurcation, Tunings = [1.9, 2] }),
            RollMaps.Compute(boat, map with { Kind = RollMapKind.Polar, SpeedsKnots = [0, 4], WavesFromDegrees = [0, 90] }),
            RollMaps.Compute(
                boat,
                new()
                {
                    SpeedsKnots = [4],
                    Seas = [new(1, 5), new(2, 5)],
                    Realisations = 1,
                    DurationSeconds = 60,
                }
            ),
        ];
        return [.. Analysis.All.Select(analysis => analysis.Run()).Concat(more).Select(Document.Of)];
    });

    private static readonly Lazy<Document> LazyStudies = new(() => Studies.Reproduce());

    public static StripTheory Coarse => new() { Stations = 11, Panels = 8 };

    public static IEnumerable<Document> Analyses => LazyAnalyses.Value;

    public static IEnumerable<Document> OfStudies => LazyStudies.Value.Sections;

    public static IEnumerable<Document> All => Analyses.Concat(OfStudies);
}
