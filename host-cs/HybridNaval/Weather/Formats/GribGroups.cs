using static System.Buffers.Binary.BinaryPrimitives;

namespace HybridNaval;

/// <summary>
/// Checks the groups of GRIB 2's complex packing (templates 5.2 and 5.3) before ecCodes sees them, because it ends
/// the whole process when they do not add up.
/// </summary>
internal static class GribGroups
{
    private const int WidestNumber = 32;

    /// <summary>Whether the groups of a data section hold just the values that its representation section promises.</summary>
    public static bool AddUp(ReadOnlySpan<byte> representation, ReadOnlySpan<byte> data)
    {
        var template = representation[10];
        if (representation.Length < (template == 3 ? 49 : 47))
        {
            return false;
        }

        long groups = ReadUInt32BigEndian(representation[31..]),
            values = ReadUInt32BigEndian(representation[5..]);
        int referenceBits = representation[19],
            widthBits = representation[36],
            lengthBits = representation[46];
        var (order, orderBytes) = template == 3 ? (representation[47], representation[48]) : (0, 0);
        if (groups == 0)
        {
            return referenceBits == 0; // A constant field.
        }

        // After the first values come the groups' references, widths and lengths, each list padded to whole bytes.
        long After(long start, int bits) => start + ((groups * bits + 7) / 8 * 8);
        var widths = After(8L * (5 + (order == 0 ? 0 : (order + 1) * orderBytes)), referenceBits);
        var lengths = After(widths, widthBits);
        var end = After(lengths, lengthBits);
        if (
            groups > Math.Min(values, WeatherLimits.FieldPoints)
            || order > 2
            || end > 8L * data.Length
            || new[] { referenceBits, widthBits, lengthBits, 8 * orderBytes }.Max() > WidestNumber
        )
        {
            return false;
        }

        for (long group = 0; group < groups; group++)
        {
            var width = representation[35] + Bits(data, widths + (group * widthBits), widthBits);
            var length =
                group == groups - 1
                    ? ReadUInt32BigEndian(representation[42..])
                    : ReadUInt32BigEndian(representation[37..]) + (representation[41] * Bits(data, lengths + (group * lengthBits), lengthBits));
            if (width > WidestNumber || length > values)
            {
                return false;
            }

            (values, end) = (values - length, end + (width * length));
        }

        return values == 0 && end <= 8L * data.Length;
    }

    private static long Bits(ReadOnlySpan<byte> data, long first, int count)
    {
        var (value, end) = (0L, first + count);
        for (var at = first / 8; at * 8 < end; at++)
        {
            value = (value << 8) | data[(int)at];
        }

        return (value >> (int)(-end & 7)) & ((1L << count) - 1);
    }
}
