namespace HybridNaval;

/// <summary>A ship's closed watertight envelope, read from a hull file and repaired where it needs it. Immutable.</summary>
public sealed class Hull
{
    internal const int DefaultStations = 101;

    internal Hull(Core.Hull geometry, IReadOnlyList<Notice> notices) => (Geometry, Notices) = (geometry, notices);

    /// <summary>What was repaired or assumed, and what looks doubtful.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    internal Core.Hull Geometry { get; }

    /// <summary>The full path of the file that it was read from.</summary>
    internal string? SourcePath { get; private init; }

    /// <summary>
    /// Reads a hull file, recognised by its content: STL, OBJ, WAMIT GDF, GHS, VERES or PDSTRIP sections, Vessel.js, or
    /// offsets in CSV or .xlsx. It may be gzipped.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="options">What the file does not say about itself.</param>
    /// <param name="progress">Told the share done, from 0 to 1.</param>
    /// <param name="cancellationToken">Heeded between reading, welding and repairing.</param>
    /// <exception cref="InputException">The file is unreadable or beyond repair, or an option is impossible.</exception>
    public static Hull Load(string path, HullOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        var hull = HullReader.Read(() => HullFormats.Bytes(path), path, options ?? new HullOptions(), progress, cancellationToken);
        return new Hull(hull.Geometry, hull.Notices) { SourcePath = Path.GetFullPath(path) };
    }

    /// <summary>The hull that analyses of a ship use: its real one, or else a form generated from its main dimensions.</summary>
    /// <exception cref="InputException">A dimension is missing, or no form has these coefficients.</exception>
    public static Hull Of(Ship ship)
    {
        ArgumentNullException.ThrowIfNull(ship);
        var notices = new NoticeList();
        return ship.Hull ?? new Hull(notices.Take(Core.LoadingModule.hull(ship.ToCore(notices))), notices.ToList());
    }

    /// <summary>Writes the hull in metres, by extension: binary STL (.stl) or <c>x,z,y</c> offsets (.csv).</summary>
    /// <param name="path">The file, which is written whole or not at all.</param>
    /// <param name="stations">How many sections the offsets have.</param>
    /// <exception cref="InputException">The extension is another, or offsets cannot describe this hull.</exception>
    public void Save(string path, int stations = DefaultStations)
    {
        ArgumentNullException.ThrowIfNull(path);
        switch (Path.GetExtension(path).ToUpperInvariant())
        {
            case ".STL":
                SafeFile.Write(path, stream => StlFormat.Write(Geometry.Mesh, stream));
                break;
            case ".CSV":
                SafeFile.Write(path, OffsetListFormat.Write(new NoticeList().Take(Core.Offsets.take(stations, Geometry))));
                break;
            default:
                throw new InputException($"{path}: a hull is written as .stl or as .csv offsets. Use one of these extensions.");
        }
    }
}
