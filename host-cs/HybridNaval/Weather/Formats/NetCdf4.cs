using System.Numerics;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace HybridNaval;

/// <summary>The variables of a NetCDF-4 file, which is HDF5 with the dimensions attached as scales.</summary>
internal sealed class NetCdf4 : IDisposable
{
    private const string Scales = "DIMENSION_LIST";

    private static readonly string[] UsedAttributes =
    [
        "standard_name",
        "long_name",
        "units",
        "calendar",
        "positive",
        "coordinates",
        "scale_factor",
        "add_offset",
        "_FillValue",
        "missing_value",
        "_Unsigned",
        "NAME",
    ];

    private readonly NativeFile file;
    private readonly ChunkCache chunks;
    private readonly Dictionary<NativeObjectReference1, string> names = [];
    private double attributeBytes;

    public NetCdf4(Stream stream, ChunkCache chunks)
    {
        this.chunks = chunks;
        stream.Position = 0;
        file = Guarded(() => H5File.Open(stream, leaveOpen: true));
        Variables = Guarded(() =>
            Listed(file.Children(), "variables and groups")
                .OfType<NativeDataset>()
                .Where(d => IsNumeric(d.Type))
                .Select(Variable)
                .Where(v => !v.Text("NAME").StartsWith("this is a netcdf dimension but not", StringComparison.Ordinal))
                .ToList()
        );
    }

    public IReadOnlyList<NetCdfVariable> Variables { get; }

    public void Dispose() => file.Dispose();

    // PureHDF reports a faulty file by exceptions of every type, the base class included.
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not WeatherLimits.LimitException)
        {
            throw new InvalidDataException($"the HDF5 reader says \"{e.GetBaseException().Message}\"", e);
        }
    }

    private static List<T> Listed<T>(IEnumerable<T> items, string what)
    {
        var listed = items.Take(WeatherLimits.HeaderItems + 1).ToList();
        WeatherLimits.Check(listed.Count, WeatherLimits.HeaderItems, $"or more {what}", WeatherLimits.KeepVariables);
        return listed;
    }

    private static double BytesOf(ulong[] shape, IH5DataType type) => shape.Aggregate((double)type.Size, (bytes, length) => bytes * length);

    private static bool IsNumeric(IH5DataType type) => type.Class is H5DataTypeClass.FixedPoint or H5DataTypeClass.FloatingPoint;

    private static double[] Numbers(IH5DataType type, Source source) =>
        (type.Class, type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => source.Read<double>(),
            (H5DataTypeClass.FloatingPoint, 4) => source.Widen<float>(),
            (H5DataTypeClass.FixedPoint, 1) => type.FixedPoint.IsSigned ? source.Widen<sbyte>() : source.Widen<byte>(),
            (H5DataTypeClass.FixedPoint, 2) => type.FixedPoint.IsSigned ? source.Widen<short>() : source.Widen<ushort>(),
            (H5DataTypeClass.FixedPoint, 4) => type.FixedPoint.IsSigned ? source.Widen<int>() : source.Widen<uint>(),
            (H5DataTypeClass.FixedPoint, 8) => type.FixedPoint.IsSigned ? source.Widen<long>() : source.Widen<ulong>(),
            _ => throw new InvalidDataException($"numbers of {type.Size} bytes are not supported"),
        };

    private static object ValueOf(IH5Attribute attribute) =>
        attribute.Space.Type == H5DataspaceType.Null ? ""
        : IsNumeric(attribute.Type) ? Numbers(attribute.Type, new Source(attribute, null, default, null))
        : string.Join(" ", attribute.Read<string[]>());

    private NetCdfVariable Variable(NativeDataset dataset)
    {
        var attributes = Listed(dataset.Attributes(), "attributes to a variable").FindAll(a => a.Name == Scales || UsedAttributes.Contains(a.Name));
        attributeBytes += attributes.Sum(a => BytesOf(a.Space.Dimensions, a.Type));
        WeatherLimits.Check(attributeBytes, WeatherLimits.HeaderBytes, "bytes of attributes", WeatherLimits.KeepVariables);
        WeatherLimits.Check(dataset.Space.Rank, WeatherLimits.Rank, "dimensions to a variable", WeatherLimits.KeepVariables);
        var shape = dataset.Space.Dimensions.Select(length => checked((long)length)).ToArray();
        var scales = attributes.Find(a => a.Name == Scales)?.Read<NativeObjectReference1[][]>();

        // A coordinate is its own scale, and so has no list.
        var dimensions = shape.Select(
            (_, d) =>
                scales?[d] is [var scale, ..] ? NameOf(scale)
                : d == 0 ? dataset.Name
                : $"{dataset.Name} {d}"
        );
        var fill =
            dataset.Type.Class == H5DataTypeClass.FloatingPoint ? NetCdfVariable.FloatFill
            : dataset.Type.Size == 2 ? NetCdfVariable.ShortFill
            : dataset.Type.Size == 4 ? NetCdfVariable.IntFill
            : double.NaN;
        var used = attributes.Where(a => a.Name != Scales).ToDictionary(a => a.Name, ValueOf);
        return new(dataset.Name, [.. dimensions], shape, used, fill, (start, count) => count.Contains(0) ? [] : Guarded(() => Block(dataset, start, count)));
    }

    private string NameOf(NativeObjectReference1 scale) => names.TryGetValue(scale, out var name) ? name : names[scale] = file.Get(scale).Name;

    private double[] Block(NativeDataset dataset, long[] start, long[] count)
    {
        var chunkBytes = dataset.Layout.Class == H5DataLayoutClass.Chunked ? BytesOf(dataset.Layout.Chunks, dataset.Type) : 0;
        WeatherLimits.Check(
            chunkBytes,
            WeatherLimits.ChunkBytes,
            $"bytes in one unpacked chunk of {dataset.Name}",
            "Copy it with smaller chunks, as with \"nccopy -c\"."
        );
        chunks.TurnTo(dataset);
        var block = start.Length == 0 ? null : new HyperslabSelection(start.Length, [.. start.Select(i => (ulong)i)], [.. count.Select(i => (ulong)i)]);
        return Numbers(dataset.Type, new Source(null, dataset, new(ChunkCache: chunks), block));
    }

    /// <summary>An attribute, or a block of a dataset.</summary>
    private sealed record Source(IH5Attribute? Attribute, NativeDataset? Dataset, H5DatasetAccess Access, Selection? Block)
    {
        public T[] Read<T>() => Attribute is not null ? Attribute.Read<T[]>() : Dataset!.Read<T[]>(Access, Block);

        public double[] Widen<T>()
            where T : INumberBase<T> => Array.ConvertAll(Read<T>(), double.CreateTruncating);
    }
}
