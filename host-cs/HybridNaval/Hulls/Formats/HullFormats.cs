using System.IO.Compression;
using System.Text;

namespace HybridNaval;

/// <summary>Recognises a hull file by its content and hands it to its reader.</summary>
internal static class HullFormats
{
    /// <summary>The largest STL or gzip file. Other formats are held to <see cref="TextFile.MaxBytes"/>.</summary>
    public const int MaxBytes = 400 << 20;

    public const string Known =
        "The formats are STL, OBJ, WAMIT GDF, GHS .gf, VERES .mgf, PDSTRIP sections, Vessel.js JSON, "
        + "and offsets in CSV or .xlsx (columns x, z, y, or stations by waterlines).";

    /// <summary>The content of a hull file. One that is past its format's limit is refused unread.</summary>
    public static byte[] Bytes(string path) => TextFile.Bytes(path, (start, length) => CheckSize(path, start, length));

    public static Drawing Read(Func<byte[]> content, HullSource source)
    {
        var bytes = content();
        bytes = IsGzip(bytes) ? Unpack(bytes, source) : bytes;
        if (StlFormat.IsWholeBinary(bytes, bytes.Length))
        {
            return StlFormat.ReadBinary(bytes, source);
        }

        if (Workbook.Recognises(bytes))
        {
            return ReadTable(TableFile.Parse(bytes, source.Name), source);
        }

        var start = StartOf(bytes);
        if (start.AsSpan().TrimEnd("\0\u001A").ContainsAnyInRange('\0', '\b'))
        {
            return StlFormat.ReadBinary(bytes, source);
        }

        if (StlFormat.IsAscii(start))
        {
            var encoding = TextFile.EncodingOf(bytes);
            return StlFormat.ReadAscii(encoding.GetByteCount("a") > 1 ? Encoding.Convert(encoding, Encoding.UTF8, bytes) : bytes, source);
        }

        var text = TextFile.Decode(bytes, source.Name);
        var head = text[..Math.Min(text.Length, 1 << 16)];
        var lines = WordReader.FirstLines(head);
        return text switch
        {
            _ when head.TrimStart().StartsWith('{') => VesselJsFormat.Read(text, source),
            _ when ObjFormat.Recognises(head) => ObjFormat.Read(text, source),
            _ when GhsFormat.Recognises(head) => GhsFormat.Read(new WordReader(text, source)),
            _ when PdstripFormat.Recognises(lines) => PdstripFormat.Read(new WordReader(text, source)),
            _ when GdfFormat.Recognises(lines) => GdfFormat.Read(new WordReader(text, source)),
            _ when VeresFormat.HeaderLines(lines) is { } header => VeresFormat.Read(header, new WordReader(text, source)),
            _ => ReadTable(TableFile.Parse(text, source.Name), source),
        };
    }

    public static InputException TooManyTriangles(string name) =>
        new($"{name} has more than the limit of {Core.Repair.MaxTriangles} triangles. Export a coarser mesh.");

    private static bool IsGzip(byte[] start) => start is [0x1F, 0x8B, 8, ..];

    private static string StartOf(byte[] bytes)
    {
        var start = bytes.AsSpan(0, Math.Min(bytes.Length, TextFile.StartBytes));
        return TextFile.EncodingOf(start).GetString(start);
    }

    private static void CheckSize(string name, byte[] start, long length)
    {
        if (StlFormat.IsWholeBinary(start, length) && StlFormat.Count(start) > Core.Repair.MaxTriangles)
        {
            throw TooManyTriangles(name);
        }

        if (length > TextFile.MaxBytes)
        {
            var mayBeStl = IsGzip(start) || StlFormat.IsAscii(StartOf(start)) || StlFormat.Count(start) is > 0 and <= Core.Repair.MaxTriangles;
            TextFile.CheckSize(name, length, mayBeStl ? MaxBytes : TextFile.MaxBytes);
        }
    }

    private static SectionDrawing ReadTable(TableFile table, HullSource source)
    {
        if (table.Name != source.Name)
        {
            source.Notices.Add("hull-table", $"Read from {table.Name[(source.Name.Length + 2)..]}.");
        }

        return OffsetListFormat.Recognises(table) ? OffsetListFormat.Read(table, source) : OffsetTableFormat.Read(table, source);
    }

    // Unpacked twice: first to learn the size, so that too large a file is refused before any memory is taken.
    private static byte[] Unpack(byte[] packed, HullSource source)
    {
        try
        {
            // A whole file ends with its length, while one that is cut short just ends quietly.
            var (name, stated) = ($"{source.Name}, unpacked,", BitConverter.ToUInt32(packed, packed.Length - 4));
            using var counted = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
            var (start, buffer) = (TextFile.Start(counted), new byte[1 << 16]);
            var length = start.Length;
            for (int count; (count = counted.Read(buffer)) > 0; )
            {
                length += count;
                CheckSize(name, start, StlFormat.IsWholeBinary(start, stated) ? Math.Max(stated, length) : length);
            }

            using var stream = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
            var bytes = stated == length ? new byte[length] : throw new InvalidDataException();
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception e) when (e is InvalidDataException or ArgumentOutOfRangeException or IOException)
        {
            throw source.Error("The gzip file is truncated or damaged. Copy it again, or unpack it first.");
        }
    }
}
