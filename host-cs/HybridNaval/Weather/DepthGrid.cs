namespace HybridNaval;

/// <summary>Water depths from a NetCDF grid such as GEBCO's or ETOPO's. It knows no tide and is no chart.</summary>
public sealed class DepthGrid
{
    private DepthGrid(Core.DepthGrid.Depths model, IReadOnlyList<Notice> notices) => (Model, Notices) = (model, notices);

    /// <summary>Where it has nodes.</summary>
    public GeoArea Area => GeoArea.Of(Model.Grid.Area);

    /// <summary>What to know about how its file was read.</summary>
    public IReadOnlyList<Notice> Notices { get; }

    internal Core.DepthGrid.Depths Model { get; }

    /// <summary>Reads the elevation or the depth of a file, in an area or else everywhere.</summary>
    /// <exception cref="InputException">The file cannot be read, has no depths or lies outside the area.</exception>
    public static DepthGrid Load(string path, GeoArea? area = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        var notices = new NoticeList();
        using var files = WeatherFiles.Open([path], notices, null, cancellationToken);
        var variable = files.Variables.Where(v => Sign(v) is not null).MinBy(v => v.Rank)
            ?? throw new InputException($"{path} holds no depth grid. It needs a variable named elevation, z, depth or deptho.");
        var window = variable.Grid.Cut(area ?? GeoArea.World, 0)
            ?? throw new InputException($"{path} covers {variable.Grid.Area}, which is outside the area needed ({area}). Use a depth grid of that area.");
        FieldReader.CheckSize((double)window.Rows.Length * window.Columns.Length);
        var stored = variable.Read([0], window, FieldReader.Counter(window.Grid.Nodes, progress, cancellationToken))[0];
        var depths = FieldReader.Converted(stored, variable with { UnitFactor = variable.UnitFactor * Sign(variable)!.Value }, notices);
        if (!Array.Exists(depths, depth => depth > 0))
        {
            notices.Add(
                "no-water",
                $"{path}: {variable.Name} is read as {Names.Of(variable.Meaning)}, which leaves no water in the area. "
                    + "If its sign is the other way, set its \"positive\" attribute to \"up\" or \"down\"."
            );
        }

        return new(notices.Take(Core.DepthGrid.Depths.Create(window.Grid, depths)), notices.ToList());
    }

    /// <summary>The depth at the nearest node: negative on land, and null off the grid or where it has no value.</summary>
    public double? DepthMetresAt(GeoPosition position)
    {
        ArgumentNullException.ThrowIfNull(position);
        return Model.At(position.ToCore()) is { IsSome: true } depth ? depth.Value : null;
    }

    /// <summary>What turns a variable into a depth, or null if it is something else.</summary>
    internal static int? Sign(FileVariable variable) =>
        variable.Meaning switch
        {
            Meaning.Depth => 1,
            Meaning.Elevation => -1,
            _ => null,
        };
}
