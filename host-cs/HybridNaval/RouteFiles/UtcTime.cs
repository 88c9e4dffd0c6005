using System.Globalization;

namespace HybridNaval;

/// <summary>Times in ISO 8601. One with no zone is UTC.</summary>
internal static class UtcTime
{
    private const DateTimeStyles InUtc = DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal;

    private static readonly string[] Formats =
    [
        .. from separator in new[] { "'T'", " " } from clock in new[] { "H:mm:ss.FFFFFFFK", "H:mmK", "HHK" } select $"yyyy-M-d{separator}{clock}",
        "yyyy-M-dK",
    ];

    public static string Text(DateTimeOffset time) => time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    /// <exception cref="InputException">It is no such time; the message starts with <paramref name="field"/>.</exception>
    public static DateTimeOffset Parse(string field, string text) =>
        DateTimeOffset.TryParseExact(text.Trim().ToUpperInvariant(), Formats, CultureInfo.InvariantCulture, InUtc, out var time)
            ? time
            : throw new InputException($"{field} \"{text}\" is not a time. Write it like 2023-03-12T06:00Z.");
}
