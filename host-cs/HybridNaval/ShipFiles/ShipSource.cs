namespace HybridNaval;

/// <summary>Where a ship file comes from, and so where the files that it names are.</summary>
/// <param name="Folder">The ship file's folder; null for a built-in example.</param>
/// <param name="Progress">Told how far the hull is read.</param>
/// <param name="CancellationToken">Stops that reading.</param>
internal sealed record ShipSource(string? Folder, IProgress<double>? Progress = null, CancellationToken CancellationToken = default)
{
    /// <summary>The path of a file that the ship file names, as Windows would find it: with either slash, in any letter case.</summary>
    public string PathOf(string name)
    {
        name = name.Replace('\\', Path.DirectorySeparatorChar);
        var path = Path.Combine(Folder ?? "", name);
        return Path.Exists(path) || Path.IsPathRooted(name) ? path : name.Split('/', '\\').Aggregate(Folder ?? "", InAnyCase);
    }

    public Hull LoadHull(string name, HullOptions options) =>
        Folder is null && Embedded.FileNames.Contains(name)
            ? HullReader.Read(() => Embedded.Bytes(name), name, options, Progress, CancellationToken)
            : Hull.Load(PathOf(name), options, Progress, CancellationToken);

    private static string InAnyCase(string folder, string name)
    {
        var listed = new DirectoryInfo(folder.Length == 0 || folder.Contains('\0') ? "." : folder);
        var alike = listed.Exists
            ? listed.EnumerateFileSystemInfos("*", new EnumerationOptions()).Where(entry => Names.Lower(entry.Name) == Names.Lower(name)).ToList()
            : [];
        return Path.Combine(folder, alike is [var only] ? only.Name : name);
    }
}
