using System.Text.Json;

namespace HybridNaval;

/// <summary>Reads back JSON that roll-map wrote.</summary>
internal static class ResultFile
{
    /// <summary>Above the size of the largest shard or resume file that can be written.</summary>
    public const int MostBytes = 128 << 20;

    /// <summary>Anything that <paramref name="read"/> misses or cannot parse becomes "PATH is not EXPECTED."</summary>
    public static T Read<T>(string path, string expected, Func<JsonElement, T> read)
    {
        // A shell that redirects the output may have added a byte-order mark, or written UTF-16.
        using var text = new StreamReader(new MemoryStream(TextFile.Bytes(path, MostBytes)));
        try
        {
            using var json = JsonDocument.Parse(text.ReadToEnd());
            return read(json.RootElement);
        }
        catch (Exception e)
            when (e
                    is JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or OverflowException
                        or IndexOutOfRangeException
                        or (ArgumentException and not InputException)
            )
        {
            throw new InputException($"{path} is not {expected}.", e);
        }
    }
}
