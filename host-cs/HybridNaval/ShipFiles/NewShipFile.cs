using System.Text;
using System.Text.Json;

namespace HybridNaval;

/// <summary>Starts a user's ship file from the template or from an example.</summary>
internal static class NewShipFile
{
    /// <summary>Writes the ship file and any hull beside it, and gives their paths. It replaces nothing.</summary>
    public static IReadOnlyList<string> Write(string path, string? example)
    {
        SafeFile.CheckTarget(path);
        path = path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase) ? path : $"{path}.toml";
        var resource = example is null ? "template.txt" : $"{Names.Pick("--from", example, Ship.Examples, name => name)}.toml";
        var text = TextFile.Decode(Embedded.Bytes(resource), resource);
        var files = new List<(string Path, ReadOnlyMemory<byte> Content)>();
        if (TomlReader.Read(text, resource).Table("hull").Text("file") is { } hull)
        {
            var name = $"{ShipFile.Stem(path)}-hull{Path.GetExtension(hull)}";
            var quoted = JsonEncodedText.Encode(name, System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping);
            text = text.Replace($"\"{hull}\"", $"\"{quoted}\"", StringComparison.Ordinal);
            files.Add((Path.Combine(Path.GetDirectoryName(path) ?? "", name), Embedded.Bytes(hull)));
        }

        files.Add((path, Encoding.UTF8.GetBytes(text)));
        if (files.LastOrDefault(file => Path.Exists(file.Path)).Path is { } taken)
        {
            throw new InputException($"{taken} already exists. Choose another name, or remove it first.");
        }

        SafeFile.Write(files);
        return [.. files.Select(file => file.Path)];
    }
}
