using System.Buffers.Binary;
using System.IO.Compression;
using HybridNaval.Core;

namespace HybridNaval;

/// <summary>Natural Earth's land at 1:10 million, as tools/coastline.mjs packs it.</summary>
internal static class Coastline
{
    private static readonly Lazy<Position[][]> Shores = new(Read);
    private static readonly Lazy<Land.Region> Indexed = new(() => Core.Land.ofShores(Rings));

    /// <summary>Each has the land on its right.</summary>
    public static Position[][] Rings => Shores.Value;

    public static Land.Region Land => Indexed.Value;

    private static Position[][] Read()
    {
        var bytes = Unpacked();
        double Header(int i) => BinaryPrimitives.ReadDoubleLittleEndian(bytes.AsSpan(8 * i));
        var (eastStep, northStep, west, south) = (Header(0), Header(1), Header(2), Header(3));
        var at = 32;
        var rings = new Position[Whole(bytes, ref at)][];
        var (x, y) = (0, 0);
        for (var r = 0; r < rings.Length; r++)
        {
            var ring = rings[r] = new Position[Whole(bytes, ref at)];
            for (var i = 0; i < ring.Length; i++)
            {
                x += Signed(Whole(bytes, ref at));
                y += Signed(Whole(bytes, ref at));
                ring[i] = new Position(south + (y * northStep), west + (x * eastStep));
            }
        }

        return rings;
    }

    private static byte[] Unpacked()
    {
        // A gzip file ends with its unpacked length.
        var packed = Embedded.Bytes("coastline.gz");
        var bytes = new byte[BinaryPrimitives.ReadInt32LittleEndian(packed.AsSpan(^4))];
        using var stream = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>The next number of seven bits a byte, the lowest first.</summary>
    private static int Whole(byte[] bytes, ref int at)
    {
        var value = bytes[at] & 127;
        for (var shift = 7; bytes[at++] > 127; shift += 7)
        {
            value |= (bytes[at] & 127) << shift;
        }

        return value;
    }

    private static int Signed(int zigzag) => (zigzag >>> 1) ^ -(zigzag & 1);
}
