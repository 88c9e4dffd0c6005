namespace HybridNaval.Cli;

/// <summary>File names as they are typed on any system.</summary>
internal static class Paths
{
    /// <summary>Whether two names are one path. Windows and macOS usually ignore letter case.</summary>
    public static bool AreSame(string one, string other) =>
        one.Length > 0
        && other.Length > 0
        && string.Equals(
            Path.GetFullPath(one),
            Path.GetFullPath(other),
            OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal
        );

    /// <summary>Expands * and ? in the files' names, which Windows shells leave to the program. A name that matches nothing stays.</summary>
    public static string[] Expand(IEnumerable<string>? paths) => [.. (paths ?? []).SelectMany(path => Matches(path).DefaultIfEmpty(path))];

    private static IEnumerable<string> Matches(string path)
    {
        var (folder, pattern) = (Path.GetDirectoryName(path) ?? "", Path.GetFileName(path));
        var searched = new DirectoryInfo(folder.Length == 0 ? "." : folder);
        return pattern.AsSpan().ContainsAny('*', '?') && !File.Exists(path) && searched.Exists
            ? searched.EnumerateFiles(pattern).Select(file => Path.Combine(folder, file.Name)).Order(StringComparer.Ordinal)
            : [];
    }
}
