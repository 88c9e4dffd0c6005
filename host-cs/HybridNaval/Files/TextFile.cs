using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace HybridNaval;

/// <summary>Reads the files that users write, in whatever encoding their editor chose. Lines end in \n.</summary>
internal static class TextFile
{
    /// <summary>The largest text file that is read.</summary>
    public const int MaxBytes = 64 << 20;

    /// <summary>How much of a file is looked at to tell its kind.</summary>
    public const int StartBytes = 4096;

    public static string Read(string path) => Decode(Bytes(path), path);

    /// <summary>The content of a file of any kind, up to a size limit.</summary>
    public static byte[] Bytes(string path, int limit = MaxBytes) => Bytes(path, (_, length) => CheckSize(path, length, limit));

    /// <summary>The content of a file. <paramref name="check"/> sees its start and its length, and may refuse it unread.</summary>
    public static byte[] Bytes(string path, Action<byte[], long> check)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"{path} is a folder. Name a file in it.");
        }

        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            if (!stream.CanSeek || stream.Length == 0)
            {
                return Bytes(stream, check);
            }

            var start = Start(stream);
            check(start, stream.Length);
            var bytes = new byte[stream.Length];
            stream.Position = 0;
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            var what = e is FileNotFoundException ? "the file" : "its folder";
            throw new InputException($"{path} was not found: {what} does not exist. Check the path.", e);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException and not InputException)
        {
            throw new InputException($"\"{path}\" could not be read: {e.Message}", e);
        }
    }

    /// <summary>The rest of a stream whose length is not known, such as one that is being unpacked.</summary>
    public static byte[] Bytes(Stream stream, string name, int limit) => Bytes(stream, (_, length) => CheckSize(name, length, limit));

    /// <summary>The first <see cref="StartBytes"/> of a stream, or all of a shorter one.</summary>
    public static byte[] Start(Stream stream)
    {
        var start = new byte[StartBytes];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
    }

    /// <summary>UTF-8, UTF-16 or UTF-32 by its mark, UTF-16 by its zero bytes, and otherwise a Windows code page.</summary>
    public static string Decode(byte[] bytes, string name)
    {
        CheckSize(name, bytes.Length, MaxBytes);
        var text = EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new InputException($"{name} is not a text file. Save it as plain text, best in UTF-8.")
            : text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    public static Encoding EncodingOf(ReadOnlySpan<byte> bytes)
    {
        var start = bytes[..Math.Min(bytes.Length, 512)];
        var zeros = new int[2];
        for (var i = 0; i < start.Length; i++)
        {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }

        return start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when zeros[1] > start.Length / 4 => Encoding.Unicode,
            _ when zeros[0] > start.Length / 4 => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePage(),
        };
    }

    /// <summary>A code page does not say which it is, so names that were read in one get a notice.</summary>
    public static IReadOnlyList<Notice> EncodingNotices(byte[] bytes, string name, IEnumerable<string?> texts)
    {
        var encoding = EncodingOf(bytes);
        var doubtful = texts.FirstOrDefault(text => text is not null && (encoding.IsSingleByte ? !Ascii.IsValid(text) : text.Contains('\uFFFD')));
        var what = $"{Path.GetFileName(name)} is not valid Unicode and was read as {encoding.WebName}.";
        return doubtful is not null ? [new("encoding", $"{what} If \"{doubtful[..Math.Min(doubtful.Length, 60)]}\" looks wrong, save the file as UTF-8.")] : [];
    }

    public static void CheckSize(string name, long length, int limit)
    {
        if (length > limit)
        {
            throw TooLarge(name, limit);
        }
    }

    public static InputException TooLarge(string name, int limit) =>
        new($"{name} is larger than the limit of {limit >> 20} MB for such a file. Check that it is the right file, or make it coarser.");

    public static InputException TooMany(string name, int limit, string what) =>
        new($"{name} has more than the limit of {limit} {what}. Check that it is the right file, or thin it out.");

    public static InputException Empty(string name) => new($"{name} is empty. Save or export it again.");

    private static byte[] Bytes(Stream stream, Action<byte[], long> check)
    {
        var (start, buffer) = (Start(stream), new byte[1 << 16]);
        using var all = new MemoryStream();
        all.Write(start);
        for (int count; (count = stream.Read(buffer)) > 0; )
        {
            check(start, all.Length + count);
            all.Write(buffer, 0, count);
        }

        return all.ToArray();
    }

    // That of the user's language, if it has one byte to a letter, and so cannot change a digit or a separator.
    private static Encoding CodePage() =>
        CodePagesEncodingProvider.Instance.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage is >= 1250 and <= 1258 and var own ? own : 1252)!;
}
