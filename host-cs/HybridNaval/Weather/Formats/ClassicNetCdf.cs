using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace HybridNaval;

/// <summary>Classic NetCDF: CDF-1, CDF-2 (64-bit offsets) and CDF-5 (64-bit data), after Unidata's format specification.</summary>
internal sealed class ClassicNetCdf
{
    private readonly Stream stream;
    private readonly long length;
    private readonly int version;
    private long recordBytes;

    private ClassicNetCdf(Stream stream)
    {
        (this.stream, length) = (stream, stream.Length);
        stream.Position = 0;
        version = Bytes(4)[3];
    }

    private enum Kind
    {
        Byte = 1,
        Char,
        Short,
        Int,
        Float,
        Double,
        UByte,
        UShort,
        UInt,
        Long,
        ULong,
    }

    /// <exception cref="InvalidDataException">The header is unsound, or promises more data than the file has.</exception>
    public static IReadOnlyList<NetCdfVariable> Read(Stream stream) => new ClassicNetCdf(stream).Variables();

    private static int SizeOf(Kind kind) =>
        kind switch
        {
            Kind.Byte or Kind.Char or Kind.UByte => 1,
            Kind.Short or Kind.UShort => 2,
            Kind.Int or Kind.Float or Kind.UInt => 4,
            Kind.Double or Kind.Long or Kind.ULong => 8,
            _ => throw new InvalidDataException($"its header has the unknown type {(int)kind}"),
        };

    private static double Padded(double bytes) => 4 * Math.Ceiling(bytes / 4);

    private static void Decode(Kind kind, ReadOnlySpan<byte> bytes, Span<double> values)
    {
        var size = SizeOf(kind);
        for (var i = 0; i < values.Length; i++)
        {
            var at = bytes[(i * size)..];
            values[i] = kind switch
            {
                Kind.Short => ReadInt16BigEndian(at),
                Kind.Float => ReadSingleBigEndian(at),
                Kind.Double => ReadDoubleBigEndian(at),
                Kind.Int => ReadInt32BigEndian(at),
                Kind.Byte => (sbyte)at[0],
                Kind.UShort => ReadUInt16BigEndian(at),
                Kind.UInt => ReadUInt32BigEndian(at),
                Kind.Long => ReadInt64BigEndian(at),
                Kind.ULong => ReadUInt64BigEndian(at),
                _ => at[0],
            };
        }
    }

    private List<NetCdfVariable> Variables()
    {
        var records = Integer(wide: version == 5);
        var dimensions = List(10, () => (Name: Name(), Length: Count(long.MaxValue)));
        Attributes();
        var entries = List(11, () =>
        {
            var name = Name();
            var axes = Enumerable
                .Range(0, Items(WeatherLimits.Rank, "dimensions to a variable"))
                .Select(_ => dimensions[(int)Count(dimensions.Count - 1)])
                .ToList();
            var attributes = Attributes();
            var kind = (Kind)Integer(wide: false);
            Integer(wide: version == 5); // The stored size overflows for large variables, so it is worked out instead.
            return new Entry(name, [.. axes.Select(a => a.Name)], [.. axes.Select(a => a.Length)], attributes, kind, Integer(wide: version > 1));
        });

        // Records interleave the variables along the unlimited dimension. A lone one is not padded.
        var inRecords = entries.Where(e => e.InRecords).ToList();
        recordBytes = (long)(inRecords is [var only] ? only.Bytes : inRecords.Sum(e => Padded(e.Bytes)));
        if (records == -1 && recordBytes > 0)
        {
            records = (length - inRecords.Min(e => e.Begin)) / recordBytes; // The file was written as a stream.
        }

        return [.. entries.Where(e => e.Kind != Kind.Char).Select(e => Variable(e, records))];
    }

    private NetCdfVariable Variable(Entry entry, long records)
    {
        var end = entry.Begin + entry.Bytes + (entry.InRecords ? (records - 1.0) * recordBytes : 0);
        if (entry.Begin < 0 || records < 0 || end > length || entry.Bytes > length || entry.Lengths.Skip(1).Contains(0))
        {
            throw new InvalidDataException($"the data of {entry.Name} lie past its end");
        }

        long[] shape = entry.InRecords ? [records, .. entry.Lengths.Skip(1)] : entry.Lengths;
        var fill = entry.Kind switch
        {
            Kind.Short => NetCdfVariable.ShortFill,
            Kind.Int => NetCdfVariable.IntFill,
            Kind.Float or Kind.Double => NetCdfVariable.FloatFill,
            _ => double.NaN,
        };
        return new(entry.Name, entry.Dimensions, shape, entry.Attributes, fill, (start, count) => Block(entry, start, count));
    }

    private double[] Block(Entry entry, long[] start, long[] count)
    {
        var (rank, size) = (start.Length, SizeOf(entry.Kind));
        var values = new double[count.Aggregate(1L, (a, b) => a * b)];
        var run = rank == 0 || (rank == 1 && entry.InRecords) ? 1 : (int)count[^1];
        var buffer = new byte[run * size];
        for (var done = 0; done < values.Length; done += run)
        {
            long rest = done,
                offset = entry.Begin,
                stride = size;
            for (var d = rank - 1; d >= 0; d--)
            {
                offset += (start[d] + (rest % count[d])) * (d == 0 && entry.InRecords ? recordBytes : stride);
                (rest, stride) = (rest / count[d], stride * entry.Lengths[d]);
            }

            stream.Position = offset;
            stream.ReadExactly(buffer);
            Decode(entry.Kind, buffer, values.AsSpan(done, run));
        }

        return values;
    }

    private Dictionary<string, object> Attributes() =>
        List(12, () =>
            {
                var (name, kind) = (Name(), (Kind)Integer(wide: false));
                var count = (int)Count(WeatherLimits.HeaderBytes);
                var bytes = Bytes(count * SizeOf(kind));
                if (kind == Kind.Char)
                {
                    return (Name: name, Value: (object)Encoding.UTF8.GetString(bytes, 0, count));
                }

                var numbers = new double[count];
                Decode(kind, bytes, numbers);
                return (Name: name, Value: numbers);
            })
            .DistinctBy(attribute => attribute.Name)
            .ToDictionary();

    private List<T> List<T>(int tag, Func<T> item)
    {
        var (found, count) = (Integer(wide: false), Items(WeatherLimits.HeaderItems, "items in a list of its header"));
        return found == tag || (found == 0 && count == 0)
            ? [.. Enumerable.Range(0, count).Select(_ => item())]
            : throw new InvalidDataException("its header is out of order");
    }

    private string Name()
    {
        var count = (int)Count(1024);
        return Encoding.UTF8.GetString(Bytes(count), 0, count);
    }

    private int Items(int limit, string what)
    {
        var count = Count(length);
        WeatherLimits.Check(count, limit, what, WeatherLimits.KeepVariables);
        return (int)count;
    }

    private long Count(long most) =>
        Integer(wide: version == 5) is >= 0 and var count && count <= most ? count : throw new InvalidDataException("its header holds an impossible count");

    private long Integer(bool wide) => wide ? ReadInt64BigEndian(Bytes(8)) : ReadInt32BigEndian(Bytes(4));

    /// <summary>The next bytes of the header, with their padding.</summary>
    private byte[] Bytes(int count)
    {
        var bytes =
            stream.Position + count <= Math.Min(length, WeatherLimits.HeaderBytes)
                ? new byte[(int)Padded(count)]
                : throw new InvalidDataException($"its header runs past its end, or past the limit of {WeatherLimits.HeaderBytes >> 20} MB");
        stream.ReadExactly(bytes);
        return bytes;
    }

    private sealed record Entry(string Name, string[] Dimensions, long[] Lengths, Dictionary<string, object> Attributes, Kind Kind, long Begin)
    {
        public bool InRecords => Lengths is [0, ..];

        /// <summary>Of the whole variable, or of one record. A double, so that a false header cannot overflow it.</summary>
        public double Bytes => Lengths.Skip(InRecords ? 1 : 0).Aggregate((double)SizeOf(Kind), (bytes, count) => bytes * count);
    }
}
