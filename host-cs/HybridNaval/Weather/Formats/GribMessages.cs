using static System.Buffers.Binary.BinaryPrimitives;

namespace HybridNaval;

/// <summary>One field of a GRIB file: which parameter it is, and the stretches of the file that make it a message of its own.</summary>
internal sealed record GribField(GribCode Code, (long Offset, int Length)[] Parts)
{
    public byte[] Bytes(Stream stream)
    {
        var bytes = new byte[Parts.Sum(part => part.Length)];
        var done = 0;
        foreach (var (offset, length) in Parts)
        {
            stream.Position = offset;
            stream.ReadExactly(bytes, done, length);
            done += length;
        }

        if (Code.Edition == 2)
        {
            WriteInt64BigEndian(bytes.AsSpan(8), bytes.Length);
        }

        return bytes;
    }

    /// <summary>The message for a grid of so many points, once its data have been checked as far as they can be without decoding them.</summary>
    public byte[] BytesToDecode(Stream stream, int points)
    {
        var bytes = Bytes(stream);
        ReadOnlySpan<byte> Section(int number) => bytes.AsSpan(Parts[..number].Sum(part => part.Length), Parts[number].Length);

        return Code.Edition == 1 || GribPacking.Agrees(points, Section(3), Section(5), Section(6), Section(7))
            ? bytes
            : throw new InvalidDataException($"the data of the message at byte {Parts[0].Offset} do not add up");
    }
}

/// <summary>Walks the sections of a GRIB file (WMO FM 92) without decoding them, so that unwanted fields cost nothing.</summary>
internal static class GribMessages
{
    /// <summary>Where the first message starts, or -1. Bulletins and mail put headers before it.</summary>
    public static int IndexOfStart(ReadOnlySpan<byte> bytes)
    {
        for (var i = 0; i + 8 <= bytes.Length; i++)
        {
            if (bytes[i..].StartsWith("GRIB"u8) && bytes[i + 7] is 1 or 2)
            {
                return i;
            }
        }

        return -1;
    }

    /// <exception cref="InvalidDataException">A message is cut short, or its sections do not add up.</exception>
    public static IEnumerable<GribField> Fields(Stream stream)
    {
        for (long at = 0, size = stream.Length; at + 8 <= size; )
        {
            var window = Read(stream, at, (int)Math.Min(1024, size - at));
            if (IndexOfStart(window) is not (>= 0 and var skip))
            {
                at += window.Length - 7;
                continue;
            }

            at += skip;
            var head = Read(stream, at, 16);
            var length = head[7] == 1 ? LengthOfEdition1(stream, at, head) : ReadInt64BigEndian(head.AsSpan(8));
            if (
                length < 40
                || length > Math.Min(size - at, WeatherLimits.GribMessageBytes)
                || !Read(stream, at + length - 4, 4).AsSpan().SequenceEqual("7777"u8)
            )
            {
                throw new InvalidDataException($"the message at byte {at} is cut short, or is past the limit of {WeatherLimits.GribMessageBytes >> 20} MB");
            }

            foreach (var field in head[7] == 1 ? [Edition1(stream, at, (int)length)] : Edition2(stream, at, (int)length, head[6]))
            {
                yield return field;
            }

            at += length;
        }
    }

    private static byte[] Read(Stream stream, long offset, int count)
    {
        var bytes = new byte[count];
        stream.Position = offset;
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static int ThreeBytes(ReadOnlySpan<byte> bytes) => (bytes[0] << 16) | (bytes[1] << 8) | bytes[2];

    // Past 8 MB, ECMWF counts the length in units of 120 bytes, and the data section's length holds the correction.
    private static long LengthOfEdition1(Stream stream, long start, byte[] head)
    {
        var length = ThreeBytes(head.AsSpan(4));
        var at = start + 8 + ThreeBytes(head.AsSpan(8));
        at += (head[15] & 0x80) == 0 ? 0 : ThreeBytes(Read(stream, at, 3));
        at += (head[15] & 0x40) == 0 ? 0 : ThreeBytes(Read(stream, at, 3));
        var data = ThreeBytes(Read(stream, at, 3));
        return length >= 0x800000 && data < 120 ? ((length & 0x7FFFFF) * 120L) - data + 4
            : at + data + 4 <= start + length ? length
            : 0;
    }

    private static GribField Edition1(Stream stream, long start, int length)
    {
        var product = Read(stream, start + 8, 9);
        return new(new GribCode(1, product[4], 0, product[3], product[8]), [(start, length)]);
    }

    // ecCodes finds the valid time day by day, and may never finish unless this is a century at most (WMO code table 4.4).
    private static bool IsStep(byte unit, int count) =>
        count
            * unit switch
            {
                13 => 1 / 3600.0,
                0 => 1 / 60.0,
                1 => 1,
                10 => 3,
                11 => 6,
                12 => 12,
                2 => 24,
                3 => 730,
                4 => 8766,
                _ => double.NaN,
            }
        <= 876_600;

    // A message may repeat its last sections for more fields, as NOAA does for the two parts of the wind.
    private static IEnumerable<GribField> Edition2(Stream stream, long start, int length, int discipline)
    {
        var sections = new (long Offset, int Length)[9];
        (sections[0], sections[8]) = ((start, 16), (start + length - 4, 4));
        var (centre, bitmap, code) = (0, sections[6], (GribCode?)null);
        for (var at = start + 16; at < sections[8].Offset; )
        {
            var head = Read(stream, at, (int)Math.Min(22, start + length - at));
            var size = ReadInt32BigEndian(head);
            if (size < 5 || size > sections[8].Offset - at || head[4] is < 1 or > 7 || (head[4] is 1 or 4 && size < 11) || (head[4] == 6 && size < 6))
            {
                throw new InvalidDataException($"the sections of the message at byte {start} do not add up");
            }

            sections[head[4]] = (at, size);
            at += size;
            switch (head[4])
            {
                case 1:
                    centre = ReadUInt16BigEndian(head.AsSpan(5));
                    break;
                case 4:
                    // Plain forecasts and ensemble members, at an instant or over an interval. Others are probabilities and the like.
                    code = ReadUInt16BigEndian(head.AsSpan(7)) is 0 or 1 or 8 or 11 ? new GribCode(2, centre, discipline, head[9], head[10]) : null;
                    if (code?.Use is not null && !(size >= 34 && IsStep(head[17], ReadInt32BigEndian(head.AsSpan(18)) & int.MaxValue)))
                    {
                        throw new InvalidDataException($"the message at byte {start} has an impossible forecast time");
                    }

                    break;
                case 6:
                    sections[6] = bitmap = head[5] == 254 ? bitmap : sections[6]; // 254 means the same bitmap as before.
                    break;
                case 7 when code is not null:
                    yield return sections.Where((section, number) => number != 2 && section.Length == 0).Any()
                        ? throw new InvalidDataException($"the message at byte {start} lacks a section")
                        : new(code, [.. sections]);
                    break;
            }
        }
    }
}
