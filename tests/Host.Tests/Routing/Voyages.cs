using HybridNaval.Core;
using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace HybridNaval.Tests;

/// <summary>What the routing tests share.</summary>
internal static class Voyages
{
    // The shore by another library's geometry, in plain degrees and runs of 100 edges.
    private static readonly Lazy<STRtree<LineSegment[]>> Shore = new(() =>
    {
        var tree = new STRtree<LineSegment[]>();
        foreach (var run in Coastline.Rings.SelectMany(ring => ring.Select((from, i) => Edge(from, ring[(i + 1) % ring.Length])).Chunk(100)))
        {
            tree.Insert(new Envelope(run.SelectMany(edge => new[] { edge.P0, edge.P1 })), run);
        }

        tree.Build();
        return tree;
    });

    public static DateTimeOffset Noon { get; } = new(2026, 1, 10, 12, 0, 0, TimeSpan.Zero);

    public static Ship Container { get; } = Ship.Load("container");

    /// <summary>Asserts that no rhumb line of a route, outside the canals, crosses the shore.</summary>
    public static void AssertAtSea(Route route)
    {
        var waters = new Waters().ToCore(0, new());
        foreach (var (from, to) in route.Waypoints.Zip(route.Waypoints.Skip(1), (a, b) => (a.Position.ToCore(), b.Position.ToCore())))
        {
            var pieces = LandWaters.canalOf(waters, from, to) is null ? 1 + (int)(Geodesy.distance(from, to) / 5000) : 0;
            for (var i = 0.0; i < pieces; i++)
            {
                var piece = Edge(Geodesy.alongRhumb(from, to, i / pieces), Geodesy.alongRhumb(from, to, (i + 1) / pieces));
                Assert.True(
                    Shore.Value.Query(new Envelope(piece.P0, piece.P1)).SelectMany(run => run).All(edge => edge.Intersection(piece) is null),
                    $"land at {piece}"
                );
            }
        }

        Assert.False(Coastline.Land.Contains(route.Waypoints[0].Position.ToCore()));
    }

    private static LineSegment Edge(Core.Position from, Core.Position to) =>
        new(from.Longitude, from.Latitude, from.Longitude + Geodesy.wrapLongitude(to.Longitude - from.Longitude), to.Latitude);
}
