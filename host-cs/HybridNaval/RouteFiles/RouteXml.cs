using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace HybridNaval;

/// <summary>The XML of a route file. Entities are never expanded, and a refusal names the line.</summary>
internal sealed partial class RouteXml
{
    private readonly string file;

    public RouteXml(string text, string file)
    {
        this.file = file;
        text = text.TrimStart().TrimStart('\uFEFF');
        try
        {
            using var scan = XmlReader.Create(new StringReader(text), SafeXml.Settings());
            SafeXml.CheckLimits(scan, file);
            using var reader = XmlReader.Create(new StringReader(text), SafeXml.Settings());
            Root = XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException e)
        {
            throw new InputException($"{file} is not an RTZ or GPX file, or is damaged: {e.Message}", e);
        }
    }

    public XElement Root { get; }

    /// <summary>The code page that a file declares, where its bytes are not Unicode.</summary>
    public static Encoding? DeclaredCodePage(byte[] bytes) =>
        TextFile.EncodingOf(bytes).IsSingleByte
        && DeclaredEncoding().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 500))) is { Success: true } declared
            ? CodePagesEncodingProvider.Instance.GetEncoding(
                declared.Groups[1].Value.ToUpperInvariant() is not "ISO-8859-1" and var name ? name : "windows-1252"
            )
            : null;

    /// <summary>The children with this name, in any namespace and letter case.</summary>
    public static IEnumerable<XElement> Children(XElement? parent, string name) => parent?.Elements().Where(e => IsNamed(e.Name, name)) ?? [];

    public static XAttribute? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(a => a.Name.Namespace == XNamespace.None && IsNamed(a.Name, name));

    public static bool IsNamed(XName name, string wanted) => name.LocalName.Equals(wanted, StringComparison.OrdinalIgnoreCase);

    public static XElement? Child(XElement? parent, string name) => Children(parent, name).FirstOrDefault();

    public static string Write(XElement root) => $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root.ToString().ReplaceLineEndings("\n")}\n";

    /// <summary>A user's text without the characters that XML cannot hold.</summary>
    public static string Legal(string text) => string.Concat(text.EnumerateRunes().Where(r => !r.IsBmp || XmlConvert.IsXmlChar((char)r.Value)));

    /// <summary>The schemas' decimals allow no exponent.</summary>
    public static string Decimal(double value) => value.ToString("0.0######", CultureInfo.InvariantCulture);

    public static XAttribute[] Coordinates(GeoPosition position)
    {
        var (latitude, longitude) = RouteLegs.Rounded(position);
        return [new("lat", Decimal(latitude)), new("lon", Decimal(longitude))];
    }

    public InputException Refusal(XObject at, string message) => new($"{Place(at)}: {message}");

    public GeoPosition Position(XElement element)
    {
        double Coordinate(string name, double limit) =>
            Number(Attribute(element, name), -limit, limit) ?? throw Refusal(element, $"<{element.Name.LocalName}> has no {name}. Add it, in decimal degrees.");

        return GeoPosition.Of(Core.Geodesy.position(Coordinate("lat", 90), Coordinate("lon", 180)));
    }

    /// <summary>A speed in knots. Chart plotters write 0 for none.</summary>
    public double? Speed(XAttribute? attribute) => Number(attribute, 0, 1000) is > 0 and var speed ? speed : null;

    public DateTimeOffset? Time(XAttribute? attribute) => Time(attribute, attribute?.Name, attribute?.Value);

    public DateTimeOffset? Time(XElement? element) => Time(element, element?.Name, element?.Value);

    [GeneratedRegex("""^\s*<\?xml[^>]{1,100}encoding\s*=\s*["']([\w-]+)""")]
    private static partial Regex DeclaredEncoding();

    private string Place(IXmlLineInfo at) => $"{file}, line {at.LineNumber}";

    private DateTimeOffset? Time(XObject? at, XName? name, string? text) =>
        at is null || string.IsNullOrWhiteSpace(text) ? null : UtcTime.Parse($"{Place(at)}: {name?.LocalName}", text);

    private double? Number(XAttribute? attribute, double least, double most) =>
        attribute is null || string.IsNullOrWhiteSpace(attribute.Value) ? null
        : double.TryParse(attribute.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most ? value
        : throw Refusal(
            attribute,
            $"{attribute.Name.LocalName} must be a number from {Core.Check.text(least)} to {Core.Check.text(most)}, "
                + $"with a decimal point; got \"{attribute.Value}\"."
        );
}
