using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>Units as headers and titles spell them.</summary>
internal static partial class UnitWords
{
    /// <summary>Metres in each unit of length. The short name of each comes first.</summary>
    public static (string Unit, double Factor)[] Lengths { get; } =
    [
        ("m", 1),
        ("cm", 0.01),
        ("mm", 0.001),
        ("ft", 0.3048),
        ("in", 0.0254),
        ("metre", 1),
        ("metres", 1),
        ("meter", 1),
        ("meters", 1),
        ("centimetres", 0.01),
        ("centimeters", 0.01),
        ("millimetres", 0.001),
        ("millimeters", 0.001),
        ("foot", 0.3048),
        ("feet", 0.3048),
        ("inch", 0.0254),
        ("inches", 0.0254),
    ];

    /// <summary>Letters and digits in lower case, so that <c>[km/h]</c> and <c>_kmh</c> are alike.</summary>
    public static string Plain(string text) =>
        Names.Lower(
            string.Concat(
                text.Select(c =>
                    c is '°' or 'º' or '˚' ? "deg"
                    : char.IsLetterOrDigit(c) || c == '%' ? c.ToString()
                    : ""
                )
            )
        );

    /// <summary>The factor of a unit, or null if it is none of these.</summary>
    public static double? Factor(string unit, (string Unit, double Factor)[] units) =>
        Array.FindIndex(units, known => Plain(known.Unit) == Plain(unit)) is >= 0 and var index ? units[index].Factor : null;

    /// <summary>The first name of the unit with this factor.</summary>
    public static string NameOf(double factor, (string Unit, double Factor)[] units) => Array.Find(units, known => known.Factor == factor).Unit;

    /// <summary>The units, each by its first name, for a message.</summary>
    public static string Choices((string Unit, double Factor)[] units) =>
        string.Join(", ", units.DistinctBy(known => known.Factor).Select(known => known.Unit));

    /// <summary>
    /// The factors of the units that notes give for a whole table, as "Offsets in feet" does and "A 45 ft trawler" does not.
    /// A word that could be something else (m, in, MS) counts only in brackets, after "in" or at the end of its line.
    /// </summary>
    public static double[] InNotes(string notes, (string Unit, double Factor)[] units) =>
        [
            .. Mention()
                .Matches(notes)
                .Where(found => found.Groups["marked"].Success || (found.Value is { Length: > 1 } and not ("in" or "In") && found.Value.Any(char.IsLower)))
                .Select(found => Factor(found.Value, units))
                .OfType<double>()
                .Distinct(),
        ];

    /// <summary>Metres in the unit of a label such as <c>x_mm</c> or <c>WL 0.5 m</c>; null if it has none.</summary>
    public static double? LengthInLabel(string label) =>
        LabelWord()
            .Matches(label)
            .Where(word => word.Groups["marked"].Success || Plain(word.Value) != "in")
            .Select(word => Factor(word.Value, Lengths))
            .FirstOrDefault(factor => factor is not null);

    /// <summary>As <see cref="LengthInLabel"/>, but another word in the place of a unit is refused.</summary>
    public static double? LengthInHeader(string header, string place) =>
        LengthInLabel(header)
        ?? (
            LabelWord().Matches(header).Any(word => word.Groups["marked"].Success)
                ? throw new InputException($"{place}: the unit in \"{header}\" is not known. Use one of: {Choices(Lengths)}.")
                : null
        );

    // A word that belongs to no number, either before it or after.
    [GeneratedRegex(
        """
            (?<![\p{L}/]|[0-9][\x20\t-]?)(?>\p{L}+(/\p{L}+)?)(?![)\]]?[\x20\t:=]{0,9}[-+]?[0-9][0-9.,]{0,20}(\t|$))
            (?<marked>(?<=([(\[_]|\b(in|units?:?)[\x20\t])[\p{L}/]+)|(?=\.?$))?
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.Multiline | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Mention();

    // Marked where it stands as a unit does: alone in brackets, last after an underscore, or last after a number.
    [GeneratedRegex(@"(?>\p{L}+)(?<marked>(?<=[(\[]\p{L}+)(?=[)\]])|(?<=^\p{L}{1,2}_\p{L}+)$|(?<=[0-9] ?\p{L}+)$)?", RegexOptions.ExplicitCapture)]
    private static partial Regex LabelWord();
}
