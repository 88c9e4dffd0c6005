using System.Numerics;
using static System.Buffers.Binary.BinaryPrimitives;

namespace HybridNaval;

/// <summary>
/// Checks that the sections of a GRIB 2 field agree on how many values it has. ecCodes sizes its buffers by one and
/// fills them by another, so a disagreement can end the whole process.
/// </summary>
internal static class GribPacking
{
    private const int Jpeg2000 = 40;
    private const int Png = 41;
    private const int Ccsds = 42;

    /// <summary>Whether sections 3, 5, 6 and 7 fit each other and a grid of so many points.</summary>
    public static bool Agrees(int points, ReadOnlySpan<byte> grid, ReadOnlySpan<byte> representation, ReadOnlySpan<byte> bitmap, ReadOnlySpan<byte> data)
    {
        if (grid.Length < 10 || representation.Length < 12 || bitmap.Length < 6 || ReadUInt32BigEndian(grid[6..]) != points)
        {
            return false;
        }

        long values = ReadUInt32BigEndian(representation[5..]);
        var (template, bits) = (ReadUInt16BigEndian(representation[9..]), representation.Length > 19 ? representation[19] : 0);
        return values == (bitmap[5] == 255 ? points : Marked(bitmap[6..], points))
            && template switch
            {
                2 or 3 => GribGroups.AddUp(representation, data),
                _ when bits == 0 || values == 0 => true, // A constant field, or none.
                0 => bits <= 64 && values * bits <= 8L * (data.Length - 5),
                Jpeg2000 => IsJpeg2000Of(values, data[5..]),
                Png => IsPngOf(values, bits, data[5..]),
                Ccsds => bits <= 32
                    && representation.Length >= 25
                    && representation[22] is 8 or 16 or 32 or 64
                    && ReadUInt16BigEndian(representation[23..]) is > 0 and <= 4096,
                _ => true,
            };
    }

    /// <summary>The points that a bitmap marks as having a value, or -1 if it is too short.</summary>
    private static long Marked(ReadOnlySpan<byte> bitmap, int points)
    {
        var (whole, rest) = Math.DivRem(points, 8);
        if (8L * bitmap.Length < points)
        {
            return -1;
        }

        long count = rest == 0 ? 0 : BitOperations.PopCount((uint)bitmap[whole] >> (8 - rest));
        foreach (var eight in bitmap[..whole])
        {
            count += BitOperations.PopCount(eight);
        }

        return count;
    }

    /// <summary>By the SIZ segment of ITU-T T.800, A.5.1: one unsigned component with a sample for each value.</summary>
    private static bool IsJpeg2000Of(long values, ReadOnlySpan<byte> stream)
    {
        var start = stream.IndexOf((ReadOnlySpan<byte>)[0xFF, 0x4F, 0xFF, 0x51]);
        if (start < 0 || stream.Length - start < 45)
        {
            return false;
        }

        var size = stream[(start + 8)..];
        double width = ReadUInt32BigEndian(size),
            height = ReadUInt32BigEndian(size[4..]);
        var tiles = Math.Ceiling(width / ReadUInt32BigEndian(size[16..])) * Math.Ceiling(height / ReadUInt32BigEndian(size[20..]));
        return width * height == values && ReadUInt64BigEndian(size[8..]) == 0 && tiles <= ushort.MaxValue && size[32..] is [0, 1, < 31, 1, 1, ..];
    }

    /// <summary>By the IHDR chunk: a pixel for each value, as many whole bytes wide as the value needs.</summary>
    private static bool IsPngOf(long values, int bits, ReadOnlySpan<byte> image) =>
        image.Length >= 26
        && (double)ReadUInt32BigEndian(image[16..]) * ReadUInt32BigEndian(image[20..]) == values
        && image[24]
            * (
                image[25] switch
                {
                    2 => 3,
                    6 => 4,
                    _ => 1,
                }
            )
            == (bits + 7) / 8 * 8
        && EndsWithinItself(image);

    /// <summary>Whether the lengths of a PNG's chunks lead to its last.</summary>
    private static bool EndsWithinItself(ReadOnlySpan<byte> image)
    {
        for (long at = 8; at + 12 <= image.Length; at += 12L + ReadUInt32BigEndian(image[(int)at..]))
        {
            if (image[(int)at..].StartsWith("\0\0\0\0IEND"u8))
            {
                return true;
            }
        }

        return false;
    }
}
