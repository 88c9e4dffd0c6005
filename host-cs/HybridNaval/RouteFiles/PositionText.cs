using System.Globalization;
using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>Positions as navigators type them.</summary>
internal static partial class PositionText
{
    public const int MaxLength = 100;

    private const string Number = @"(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)";

    private static readonly string[] Separators = [";", "/", ",", ", ", " "];

    public static GeoPosition Parse(string typed)
    {
        if (typed.Length > MaxLength)
        {
            throw Refusal(typed[..20] + "...", $"it is longer than {MaxLength} characters");
        }

        var text = string.Concat(typed.ToUpperInvariant().Select(Plain)).Replace("''", "\"", StringComparison.Ordinal).Trim(' ', '(', ')', '[', ']');
        try
        {
            var (latitude, longitude) = text.AsSpan().ContainsAny('N', 'S') ? WithHemispheres(text) : WithSigns(text);
            return Math.Abs(latitude) > 90 ? throw new FormatException("the latitude, which comes first, is past 90 degrees")
                : longitude is < -180 or > 360 ? throw new FormatException("the longitude is not from -180 to 360 degrees")
                : GeoPosition.Of(Core.Geodesy.position(latitude, longitude));
        }
        catch (FormatException e)
        {
            throw Refusal(typed, e.Message);
        }
    }

    private static InputException Refusal(string typed, string why) =>
        new($"\"{typed}\" is not a position: {why}. Write it like 47.3,-52.3 or \"47 18.0N 52 18.0W\".");

    // Word processors and keyboards offer many look-alikes of the marks.
    private static char Plain(char c) =>
        c switch
        {
            'º' or '˚' => '°',
            '′' or '’' or '‘' or '´' or '`' => '\'',
            '″' or '”' or '“' => '"',
            '−' or '–' => '-',
            _ => char.IsWhiteSpace(c) ? ' ' : c,
        };

    private static (double, double) WithHemispheres(string text)
    {
        var match = Hemispheres().Match(text);
        var letters = string.Concat(match.Groups["letter"].Captures);
        var latitude = letters.IndexOfAny(['N', 'S']);
        var longitude = letters.IndexOfAny(['E', 'W']);
        if (latitude < 0 || longitude < 0)
        {
            throw new FormatException("it needs one of N and S and one of E and W, both before their numbers or both after");
        }

        double Signed(int index, int degreeDigits)
        {
            var part = match.Groups["angle"].Captures[index].Value.Trim(' ', ',', ';', '/');

            // In 4718.0N 05218.0W the minutes follow the degrees with no mark.
            var digits = part.TakeWhile(char.IsAsciiDigit).Count();
            var angle = Angle(digits == degreeDigits + 2 ? part.Insert(degreeDigits, " ") : part).Degrees;
            return double.IsNegative(angle) ? throw new FormatException("it has both a minus sign and a hemisphere")
                : letters[index] is 'S' or 'W' ? -angle
                : angle;
        }

        return (Signed(latitude, 2), Signed(longitude, 3));
    }

    private static (double, double) WithSigns(string text)
    {
        var parts = Separators
            .Select(separator => text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            .Append(BeforeDegrees().Split(text))
            .FirstOrDefault(split => split.Length == 2)
            ?? throw new FormatException("it is not clear where the latitude ends and the longitude begins");
        var (latitude, longitude) = (Angle(parts[0]), Angle(parts[1]));

        // "47,5 8" may be 47.5 and 8, or 47 and 5 degrees 8 minutes.
        return latitude.Numbers == longitude.Numbers || text.Count(c => c == '°') == 2
            ? (latitude.Degrees, longitude.Degrees)
            : throw new FormatException("its latitude and longitude are written in different ways");
    }

    private static (double Degrees, int Numbers) Angle(string text)
    {
        text = text.Replace(',', '.');
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var plain) && double.IsFinite(plain))
        {
            return (plain, 1);
        }

        var match = Sexagesimal().Match(text);
        if (!match.Success)
        {
            throw new FormatException($"\"{text}\" is not an angle");
        }

        var numbers = match.Groups["number"].Captures.Select(c => double.Parse(c.Value, CultureInfo.InvariantCulture)).ToList();
        return numbers.Skip(1).Any(n => n >= 60) ? throw new FormatException("minutes and seconds must be under 60")
            : !numbers.SkipLast(1).All(double.IsInteger) ? throw new FormatException("only the last number of an angle may have decimals")
            : ((text[0] == '-' ? -1 : 1) * numbers.Select((n, place) => n / Math.Pow(60, place)).Sum(), numbers.Count);
    }

    [GeneratedRegex("^(?:(?:(?<letter>[NSEW])(?<angle>[^NSEW]+)){2}|(?:(?<angle>[^NSEW]+)(?<letter>[NSEW])){2})$")]
    private static partial Regex Hemispheres();

    [GeneratedRegex($"^[+-]?(?<number>{Number})(?: *°|(?: *° *| +|[:-])(?<number>{Number})(?: *'|(?: *' *| +|[:-])(?<number>{Number}) *\"?)?)?$")]
    private static partial Regex Sexagesimal();

    [GeneratedRegex("(?<=[^ ]) +(?=[+-]?[0-9.,]+ *°)")]
    private static partial Regex BeforeDegrees();
}
