using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>
/// A GHS geometry file, in feet with x aft. Records start with asterisks: shapes (*), the components that place them
/// (**), the parts that those make up (***), and the end (****). The hull is the part named HULL, or else the first.
/// </summary>
internal static partial class GhsFormat
{
    private const int MaxComponents = 100;

    private sealed record Component(string Name, string Shape, double Effectiveness, Core.Point Shift);

    public static bool Recognises(string head) => head.Contains('*') && FirstShape().IsMatch(head);

    public static SectionDrawing Read(WordReader words)
    {
        var shapes = new Dictionary<string, Core.Point[][]>(StringComparer.OrdinalIgnoreCase);
        var (parts, components) = (new List<(string Name, List<Component> Components)>(), new List<Component>());
        for (var line = words.NextLine(); line != "****"; line = words.NextLine())
        {
            switch (line)
            {
                case null:
                    throw words.Error("The file is truncated: it ends without \"****\". Export or copy it again.");
                case "*":
                    shapes[Name(words)] = ReadShape(words);
                    break;
                case "**":
                    components.Add(ReadComponent(words));
                    break;
                case "***":
                    parts.Add((Name(words), components));
                    components = [];
                    break;
                default:
                    break;
            }
        }

        var hull = parts
            .OrderBy(part => !part.Name.StartsWith("HULL", StringComparison.OrdinalIgnoreCase))
            .Select(part => part.Components)
            .FirstOrDefault(components);
        Core.Point[][] Placed(Component component) =>
            shapes.TryGetValue(component.Shape, out var shape)
                ?
                [
                    .. shape.Select(section =>
                        Array.ConvertAll(section, p => new Core.Point(-(p.X + component.Shift.X), p.Y + component.Shift.Y, p.Z + component.Shift.Z))
                    ),
                ]
                : throw words.Source.Error($"The component {component.Name} names the shape {component.Shape}, which is not in the file.");

        // A port and a starboard component of one shape are the two sides of one body.
        var main = Largest([.. hull.DistinctBy(component => (component.Shape, component.Shift.X, component.Shift.Z))], Placed, words.Source);
        return new SectionDrawing(Placed(main), words.Source.Factor(HullSource.MetresIn(LengthUnit.Feet)), HasDeck: true);
    }

    // Components cannot be united, so only appendages too small to matter may be left out.
    private static Component Largest(List<Component> components, Func<Component, Core.Point[][]> placed, HullSource source)
    {
        if (components.Count < 2)
        {
            return components.FirstOrDefault() ?? throw source.Error("It has no hull component. Export the hull with its part.");
        }

        if (components.Count > MaxComponents)
        {
            throw TextFile.TooMany(source.Name, MaxComponents, "hull components");
        }

        double Volume(Component component) =>
            Core.Loft.hull(true, placed(component)) is { IsOk: true } body
                ? Core.HydrostaticsModule.enclosedVolume(body.ResultValue.Value.Mesh) * Math.Abs(component.Effectiveness)
                : double.PositiveInfinity;
        var ranked = components.Select(component => (component, volume: Volume(component))).OrderByDescending(body => body.volume).ToList();
        var (share, others) = (
            ranked.Skip(1).Sum(body => body.volume) / ranked[0].volume,
            string.Join(", ", ranked.Skip(1).Select(body => body.component.Name))
        );
        source.Notices.Add("hull-repaired", $"The components {others}, {Core.Check.text(100 * share)} % of the volume, were left out.");
        return share < 0.002
            ? ranked[0].component
            : throw source.Error(
                $"Its hull is made of several components ({ranked[0].component.Name}, {others}), which cannot be united here. "
                    + "Export it as one component, or as STL."
            );
    }

    private static string Name(WordReader words)
    {
        var name = words.Word("a name");
        words.Rest();
        return name;
    }

    private static Core.Point[][] ReadShape(WordReader words)
    {
        var sections = new Core.Point[words.Count("the number of sections", Core.Loft.MaxPoints)][];
        for (var i = 0; i < sections.Length; i++)
        {
            words.Rest();
            var x = words.Number("a section's x");
            sections[i] = new Core.Point[words.Count("a section's number of points", Core.Loft.MaxPoints)];
            for (var j = 0; j < sections[i].Length; j++)
            {
                words.Rest();
                sections[i][j] = new Core.Point(x, words.Number("a point's y"), words.Number("a point's z"));
            }
        }

        return sections;
    }

    private static Component ReadComponent(WordReader words)
    {
        var name = Name(words);
        words.Number("a component's side");
        var effectiveness = words.Number("a component's effectiveness");
        words.Rest();
        var shift = new Core.Point(words.Number("a shift in x"), words.Number("a shift in y"), words.Number("a shift in z"));
        words.Rest();
        return new Component(name, Name(words), effectiveness, shift);
    }

    [GeneratedRegex(@"^[ \t]*\*[ \t]*\n\s*\S.*\n\s*\d+[ \t]*$", RegexOptions.Multiline)]
    private static partial Regex FirstShape();
}
