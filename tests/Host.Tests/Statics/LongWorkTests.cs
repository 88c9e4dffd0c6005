using HybridNaval.Reports;

namespace HybridNaval.Tests;

public class LongWorkTests
{
    // It has no dimensions, so only a refusal that comes before any work can name the list.
    private static readonly Ship Blank = new();

    [Fact]
    public void A_list_past_its_limit_is_refused_before_any_work()
    {
        foreach (
            var (words, analyse) in new (string, Action)[]
            {
                ("at most 5000 heels; got 5001", () => Stability.Analyse(Blank, new() { HeelsDegrees = new double[5001] })),
                ("at most 1000 draughts", () => Hydrostatics.Analyse(Blank, new() { DraughtsMetres = new double[1001] })),
                ("at most 500 speeds", () => Motions.Analyse(Blank, new() { SpeedsKnots = new double[501] })),
                ("at most 1000 wave directions", () => Motions.Analyse(Blank, new() { WavesFromDegrees = new double[1001] })),
                ("at most 5000 frequencies", () => Motions.Analyse(Blank, new() { WaveFrequenciesRadiansPerSecond = new double[5001] })),
                ("at most 100 points", () => Motions.Analyse(Blank, new() { Points = [.. Enumerable.Repeat(new ShipPoint(0, 0, 0), 101)] })),
            }
        )
        {
            Assert.Contains(words, Assert.Throws<InputException>(analyse).Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Too_many_courses_in_a_sea_are_refused() =>
        Tool.Refuses("directions in a sea", "motions", "wigley", "--omega", "1", "--hs", "2", "--period", "8", "--speed", "0:20:1", "--waves-from", "0:359:1");

    [Fact]
    public void Cancellation_stops_statics_and_the_report()
    {
        var (ship, cancelled) = (Ship.Load("wigley"), new CancellationToken(canceled: true));
        Assert.ThrowsAny<OperationCanceledException>(() => Hydrostatics.Analyse(ship, null, null, cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => Stability.Analyse(ship, null, null, cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => ShipReport.For(ship, null, cancelled));
    }
}
