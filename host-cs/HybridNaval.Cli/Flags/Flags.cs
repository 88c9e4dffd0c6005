using System.CommandLine;
using System.Globalization;

namespace HybridNaval.Cli;

/// <summary>The kinds of option. Each is null when it is not given.</summary>
internal static class Flags
{
    private const int LongestList = 10_000;

    public static Option<double?> Number(string name, string unit, string help) => Parsed<double?>(name, unit, help, text => ToNumber(name, text));

    public static Option<int?> Whole(string name, string meaning, string help) =>
        Parsed<int?>(name, meaning, help, text =>
            int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
                ? count
                : throw new InputException($"{name} must be a whole number, 0 or more; got \"{text}\".")
        );

    public static Option<GeoPosition?> Position(string name, string help) => Parsed<GeoPosition?>(name, "LAT,LON", help, GeoPosition.Parse);

    public static Option<DateTimeOffset?> Time(string name, string help) => Parsed<DateTimeOffset?>(name, "UTC", help, text => UtcTime.Parse(name, text));

    /// <summary>Numbers as <c>1,2,5</c> or <c>first:last:step</c>.</summary>
    public static Option<double[]?> List(string name, string unit, string help) =>
        Parsed<double[]?>(name, unit, $"{help} A list is 1,2,5 or 0:20:2.", text => ToList(name, text));

    public static Option<T?> Choice<T>(string name, string help)
        where T : struct, Enum => Parsed<T?>(name, string.Join('|', Names.All<T>()), help, text => Names.Parse<T>(name, text));

    public static Option<string?> Text(string name, string meaning, string help) => new(name) { HelpName = meaning, Description = help };

    public static Option<string[]> Repeated(string name, string meaning, string help) => new(name) { HelpName = meaning, Description = help };

    public static Option<bool> Switch(string name, string help) => new(name) { Description = help, Arity = ArgumentArity.Zero };

    /// <summary>The names in a repeated option, each of which may be a list with commas.</summary>
    public static IEnumerable<string> Listed(string[]? words) => (words ?? []).SelectMany(list => list.Split(','));

    /// <summary>An option read by a function, which refuses its text with an <see cref="InputException"/>.</summary>
    public static Option<T> Parsed<T>(string name, string meaning, string help, Func<string, T> parse) =>
        new(name)
        {
            HelpName = meaning,
            Description = help,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                try
                {
                    return parse(result.Tokens[0].Value);
                }
                catch (InputException e)
                {
                    result.AddError(e.Message);
                    return default;
                }
            },
        };

    private static double ToNumber(string name, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var x) && double.IsFinite(x)
            ? x
            : throw new InputException($"{name} must be one number, with a decimal point and no unit; got \"{text}\".");

    private static double[] ToList(string name, string text)
    {
        var list = text.Split(',')
            .SelectMany(part =>
                Array.ConvertAll(part.Split(':'), item => ToNumber(name, item)) switch
                {
                    [var one] => [one],
                    [var first, var last, var step] when step > 0 && last >= first => Enumerable
                        .Range(0, (int)Math.Min((last - first) / step + 1e-9, LongestList) + 1)
                        .Select(i => Math.Round(first + (i * step), 12)),
                    _ => throw new InputException($"{name} \"{part}\" is not a range. Write first:last:step, rising, such as 0:20:2."),
                }
            )
            .Take(LongestList + 1)
            .ToArray();
        return list.Length <= LongestList ? list : throw new InputException($"{name} has more than {LongestList} values. Use a longer step.");
    }
}
