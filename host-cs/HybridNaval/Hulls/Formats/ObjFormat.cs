using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>Wavefront OBJ: vertices and polygonal faces. Groups, normals and textures are passed over.</summary>
internal static partial class ObjFormat
{
    public static bool Recognises(string head) => head.Contains('v') && Vertex().Count(head) > 2;

    public static FaceDrawing Read(string text, HullSource source)
    {
        if (text.AsSpan().Count("\nf ") > Core.Repair.MaxTriangles)
        {
            throw HullFormats.TooManyTriangles(source.Name);
        }

        var words = new WordReader(text, source);
        var (vertices, corners) = (new List<Core.Point>(), new List<Core.Point>());
        while (words.NextLine() is { } line)
        {
            if (corners.Count > 3 * Core.Repair.MaxTriangles)
            {
                throw HullFormats.TooManyTriangles(source.Name);
            }

            while (line.EndsWith('\\') && line.Length < 20_000)
            {
                line = $"{line[..^1]} {words.NextLine()}";
            }

            switch (line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                case ["v", var x, var y, var z, ..]:
                    vertices.Add(new Core.Point(Coordinate(x), Coordinate(y), Coordinate(z)));
                    break;
                case ["f", .. { Length: >= 3 and <= Core.Loft.MaxPoints } face]:
                    corners.AddRange(Core.Polygon.corners(Array.ConvertAll(face, Corner)));
                    break;
                case ["v" or "f", ..]:
                    throw words.Error(
                        $"A vertex needs three numbers, and a face 3 to {Core.Loft.MaxPoints} vertices. The file may be truncated: export it again."
                    );
                case ["surf", ..]:
                    throw words.Error("It holds NURBS surfaces. Export it as a polygon mesh.");
                default:
                    break;
            }
        }

        return new FaceDrawing([.. corners], source.Factor());

        double Coordinate(string word) => words.Parse(word.Replace(',', '.'), "a coordinate");

        // Vertices count from 1, or back from the last one read.
        Core.Point Corner(string word)
        {
            var number = words.Parse(word.Split('/')[0], "a vertex number");
            var index = number < 0 ? vertices.Count + number : number - 1;
            return double.IsInteger(index) && index >= 0 && index < vertices.Count
                ? vertices[(int)index]
                : throw words.Error($"A face names vertex {Core.Check.text(number)}, and there are {vertices.Count}. Export the file again.");
        }
    }

    [GeneratedRegex(@"^[ \t]*v[ \t]+[-+.\d]", RegexOptions.Multiline)]
    private static partial Regex Vertex();
}
