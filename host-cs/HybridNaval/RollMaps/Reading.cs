using System.Globalization;

namespace HybridNaval;

/// <summary>What is kept of one run: how it ended, its roll in degrees and its Floquet multiplier.</summary>
internal readonly record struct Reading(RollEnding Ending, double? Roll, double? Floquet)
{
    /// <summary>A piece as shards and resume files hold it: its number, its readings in full, and a check that ties them to the job.</summary>
    public static string ToLine(string job, int piece, Reading[] readings)
    {
        var words = readings.Select(r => FormattableString.Invariant($"{(int)r.Ending},{r.Roll:R},{r.Floquet:R}"));
        var text = string.Join(' ', words.Prepend(piece.ToString(CultureInfo.InvariantCulture)));
        return $"{text} {MapPlan.Digest(job + text)}";
    }

    /// <summary>Null for a line that is cut short, damaged or from another job.</summary>
    public static (int Piece, Reading[] Readings)? OfLine(string job, string line)
    {
        var end = line.LastIndexOf(' ');
        if (end < 0 || line[(end + 1)..] != MapPlan.Digest(job + line[..end]))
        {
            return null;
        }

        var words = line[..end].Split(' ');
        var readings = words.Skip(1).Select(OfWord).OfType<Reading>().ToArray();
        return IsWhole(words[0], out var piece) && readings.Length == words.Length - 1 ? (piece, readings) : null;
    }

    private static Reading? OfWord(string word) =>
        word.Split(',') is [var code, var angle, var growth]
        && IsWhole(code, out var ending)
        && Enum.IsDefined((RollEnding)ending)
        && IsNumber(angle, out var roll)
        && IsNumber(growth, out var floquet)
            ? new Reading((RollEnding)ending, roll, floquet)
            : null;

    private static bool IsWhole(string text, out int value) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out value);

    /// <summary>An empty text is a value that is missing.</summary>
    private static bool IsNumber(string text, out double? value)
    {
        value = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;
        return value is not null || text.Length == 0;
    }
}
