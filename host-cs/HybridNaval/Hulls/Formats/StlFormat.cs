using System.Globalization;
using System.Text;

namespace HybridNaval;

/// <summary>STL, binary and ASCII. The stored normals are not used.</summary>
internal static class StlFormat
{
    private const int HeaderBytes = 84;
    private const int FacetBytes = 50;

    /// <summary>The number of triangles that a binary file's header promises.</summary>
    public static uint Count(byte[] start) => start.Length < HeaderBytes ? 0 : BitConverter.ToUInt32(start, HeaderBytes - 4);

    public static bool IsWholeBinary(byte[] start, long length) => HeaderBytes + ((long)FacetBytes * Count(start)) == length;

    public static bool IsAscii(string start) =>
        start.TrimStart('\uFEFF').TrimStart().StartsWith("solid", StringComparison.OrdinalIgnoreCase)
        && (start.Length < 100 || start.Contains("facet", StringComparison.OrdinalIgnoreCase));

    public static FaceDrawing ReadBinary(byte[] bytes, HullSource source)
    {
        var (count, present) = (Count(bytes), (bytes.Length - HeaderBytes) / FacetBytes);
        if (count != present || count == 0)
        {
            throw source.Error(
                count == 0 && present == 0 ? "It holds no triangles: the file is empty or truncated. Export or copy it again."
                : count == 0 || count > 20 * Core.Repair.MaxTriangles ? $"It is no hull file that can be read. {HullFormats.Known}"
                : $"The binary STL is {(count > present ? "truncated" : "damaged")}: its header promises {count} triangles, and it holds {present}. Export or copy it again."
            );
        }

        var corners = new Core.Point[3 * (count <= Core.Repair.MaxTriangles ? count : throw HullFormats.TooManyTriangles(source.Name))];
        for (var i = 0; i < corners.Length; i++)
        {
            var at = HeaderBytes + (FacetBytes * (i / 3)) + (12 * (1 + (i % 3)));
            var p = corners[i] = new Core.Point(BitConverter.ToSingle(bytes, at), BitConverter.ToSingle(bytes, at + 4), BitConverter.ToSingle(bytes, at + 8));
            if (!double.IsFinite(p.X + p.Y + p.Z))
            {
                throw source.Error($"Triangle {(i / 3) + 1} has a coordinate that is not a number. Export the STL again.");
            }
        }

        return new FaceDrawing(corners, source.Factor());
    }

    // Read from the bytes, as a large file would take twice the memory as a string.
    public static FaceDrawing ReadAscii(byte[] bytes, HullSource source)
    {
        var count = bytes.AsSpan().Count("vertex"u8) + bytes.AsSpan().Count("VERTEX"u8) + bytes.AsSpan().Count("Vertex"u8);
        var corners = new Core.Point[count <= 3 * Core.Repair.MaxTriangles ? count : throw HullFormats.TooManyTriangles(source.Name)];
        var (at, read, inFacet, isClosed) = (0, 0, 0, false);
        for (var word = Next(bytes, ref at); !word.IsEmpty; word = Next(bytes, ref at))
        {
            if (Ascii.EqualsIgnoreCase(word, "vertex"u8) && read < count)
            {
                corners[read++] = new Core.Point(Number(bytes, ref at, source), Number(bytes, ref at, source), Number(bytes, ref at, source));
                (inFacet, isClosed) = (inFacet + 1, false);
            }
            else if (Ascii.EqualsIgnoreCase(word, "endfacet"u8))
            {
                inFacet = inFacet == 3 ? 0 : throw source.Error(LineAt(bytes, at), $"A facet has {inFacet} vertices, not 3. Export the STL again.");
            }
            else if (Ascii.EqualsIgnoreCase(word, "endsolid"u8) || Ascii.EqualsIgnoreCase(word, "end"u8))
            {
                isClosed = inFacet == 0;
            }
        }

        return isClosed ? new FaceDrawing(read == count ? corners : corners[..read], source.Factor()) : throw Truncated(bytes, source);
    }

    public static void Write(Core.Mesh mesh, Stream stream)
    {
        using var writer = new BinaryWriter(stream, Encoding.ASCII, leaveOpen: true);
        writer.Write(Encoding.ASCII.GetBytes("HybridNaval hull: metres, x forward, y to port, z up from the baseline".PadRight(80)));
        writer.Write(mesh.Triangles.Length);
        System.Numerics.Vector3 Corner(int i) => new((float)mesh.Vertices[i].X, (float)mesh.Vertices[i].Y, (float)mesh.Vertices[i].Z);
        foreach (var triangle in mesh.Triangles)
        {
            var (a, b, c) = (Corner(triangle.A), Corner(triangle.B), Corner(triangle.C));
            var normal = System.Numerics.Vector3.Cross(b - a, c - a);
            foreach (var vector in new[] { normal.Length() > 0 ? normal / normal.Length() : normal, a, b, c })
            {
                writer.Write(vector.X);
                writer.Write(vector.Y);
                writer.Write(vector.Z);
            }

            writer.Write((ushort)0);
        }
    }

    private static ReadOnlySpan<byte> Next(byte[] bytes, ref int at)
    {
        while (at < bytes.Length && bytes[at] <= ' ')
        {
            at++;
        }

        var start = at;
        while (at < bytes.Length && bytes[at] > ' ')
        {
            at++;
        }

        return bytes.AsSpan(start, at - start);
    }

    // Some exporters write the decimal comma of their locale.
    private static double Number(byte[] bytes, ref int at, HullSource source)
    {
        var word = Next(bytes, ref at);
        var isRead =
            double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            || double.TryParse(Encoding.Latin1.GetString(word).Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        return isRead && double.IsFinite(value) ? value
            : at == bytes.Length ? throw Truncated(bytes, source)
            : throw source.Error(
                LineAt(bytes, at),
                $"A vertex needs three numbers; got \"{Encoding.Latin1.GetString(word[..Math.Min(word.Length, 40)])}\". Export the STL again."
            );
    }

    private static int LineAt(byte[] bytes, int at) => 1 + bytes.AsSpan(0, at).Count((byte)'\n');

    private static InputException Truncated(byte[] bytes, HullSource source) =>
        source.Error(LineAt(bytes, bytes.Length), "The ASCII STL is truncated: it ends without \"endsolid\". Export or copy it again.");
}
