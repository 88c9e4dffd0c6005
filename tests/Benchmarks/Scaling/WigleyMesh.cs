using System.Numerics;

namespace HybridNaval.Benchmarks;

/// <summary>Wigley's parabolic hull, with upright sides above the water and a deck, whose hydrostatics have closed forms.</summary>
internal static class WigleyMesh
{
    public const double Draught = 6.25;
    public const double Volume = 4.0 / 9 * Length * Breadth * Draught;
    public const double Km = (5.0 / 8 * Draught) + (3.0 / 35 * Breadth * Breadth / Draught);

    private const double Length = 100,
        Breadth = 10,
        Depth = 10;

    /// <summary>Writes binary STL of about so many triangles.</summary>
    public static void Write(string path, int triangles)
    {
        var levels = (int)Math.Sqrt(triangles / 16.0);
        var facets = Facets(triangles / 4 / levels, levels).ToList();
        using var writer = new BinaryWriter(new BufferedStream(File.Create(path)));
        writer.Write(new byte[80]);
        writer.Write(facets.Count);
        foreach (var (a, b, c) in facets)
        {
            foreach (var vector in (ReadOnlySpan<Vector3>)[Vector3.Zero, a, b, c])
            {
                writer.Write(vector.X);
                writer.Write(vector.Y);
                writer.Write(vector.Z);
            }

            writer.Write((short)0);
        }
    }

    private static IEnumerable<(Vector3, Vector3, Vector3)> Facets(int stations, int levels)
    {
        // The level above the top one is the deck's centre line.
        Vector3 Port(int station, int level)
        {
            var (along, z) = ((2.0 * station / stations) - 1, Depth * Math.Min(level, levels) / levels);
            var y = level > levels ? 0 : Breadth / 2 * (1 - (along * along)) * (1 - Math.Pow(Math.Max(0, 1 - (z / Draught)), 2));
            return new((float)(Length * station / stations), (float)y, (float)z);
        }

        var mirror = new Vector3(1, -1, 1);
        for (var i = 0; i < stations; i++)
        {
            for (var j = 0; j <= levels; j++)
            {
                var (a, b, c, d) = (Port(i, j), Port(i, j + 1), Port(i + 1, j + 1), Port(i + 1, j));
                foreach (var (p, q, r) in new[] { (a, b, c), (a, c, d) }.Where(t => t.Item1.Y + t.Item2.Y + t.Item3.Y > 0))
                {
                    yield return (p, q, r);
                    yield return (p * mirror, r * mirror, q * mirror);
                }
            }
        }
    }
}
