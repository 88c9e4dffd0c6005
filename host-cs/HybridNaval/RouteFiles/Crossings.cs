using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Noding;

namespace HybridNaval;

/// <summary>Counts where a polygon's edges cross. Corners in no order make millions of crossings, whose repair would not end.</summary>
internal sealed class Crossings : ISegmentIntersector
{
    public const int Most = 1000;

    private readonly RobustLineIntersector lines = new();
    private int count;

    public bool IsDone => count > Most;

    public static bool AreFew(Polygon polygon)
    {
        var crossings = new Crossings();
        new MCIndexNoder(crossings).ComputeNodes(SegmentStringUtil.ExtractNodedSegmentStrings(polygon));
        return !crossings.IsDone;
    }

    public void ProcessIntersections(ISegmentString e0, int segIndex0, ISegmentString e1, int segIndex1)
    {
        lines.ComputeIntersection(e0.Coordinates[segIndex0], e0.Coordinates[segIndex0 + 1], e1.Coordinates[segIndex1], e1.Coordinates[segIndex1 + 1]);
        count += lines.HasIntersection && lines.IsInteriorIntersection() ? 1 : 0;
    }
}
