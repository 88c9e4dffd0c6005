namespace HybridNaval;

/// <summary>What a hydrostatic analysis tabulates.</summary>
public sealed record HydrostaticsOptions
{
    /// <summary>The draughts of the table; by default round ones up to one and a half times the ship's. At most 1,000.</summary>
    public IReadOnlyList<double>? DraughtsMetres { get; init; }
}

/// <summary>Hydrostatics by exact integration of the hull's triangles. Thread-safe.</summary>
public static class Hydrostatics
{
    private const int Stations = 81;

    /// <summary>The ship in its loading condition, with its hydrostatic table and sectional areas. It needs no KG.</summary>
    /// <param name="ship">The ship.</param>
    /// <param name="options">What to tabulate.</param>
    /// <param name="progress">Told the fraction done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    /// <exception cref="InputException">A dimension is missing, or a draught is above the deck.</exception>
    public static HydrostaticsResult Analyse(
        Ship ship,
        HydrostaticsOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(ship);
        ListLimits.Check("The hydrostatic table", "draughts", ListLimits.Draughts, options?.DraughtsMetres);
        var notices = new NoticeList();
        var floating = notices.Take(Core.LoadingModule.floating(ship.ToCore(notices)));
        var water = floating.Ship.Water;
        var draughts = options?.DraughtsMetres ?? Core.HydrostaticCurves.usualDraughts(floating);
        List<HydrostaticRow> rows = [];
        foreach (var draught in draughts)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var row = notices.Take(Core.HydrostaticCurves.at(floating.Hull.Mesh, draught));
            rows.Add(new(Immersion.From(row.Hydrostatics, row.Draught, water), row.Form.Block, row.Form.Prismatic, row.Form.Midship, row.Form.Waterplane));
            progress?.Report((double)rows.Count / draughts.Count);
        }

        return new()
        {
            Ship = ship,
            Floating = floating,
            Afloat = Immersion.From(floating.Hydrostatics, floating.Draught, water),
            TrimMetres = floating.Lpp * Math.Tan(floating.Hydrostatics.Attitude.Trim),
            Curves = [.. rows],
            Sections = [.. Core.HydrostaticCurves.sectionalAreas(Stations, floating).Select(s => new SectionalArea(s.X, s.Area, s.Breadth, s.Girth))],
            Notices = notices.ToList(),
        };
    }

    /// <summary>The hull held at any draught, heel and trim.</summary>
    /// <param name="ship">The ship.</param>
    /// <param name="draughtMetres">Where the water crosses the centreline amidships.</param>
    /// <param name="heelDegrees">Starboard down.</param>
    /// <param name="trimDegrees">Bow down, about the horizontal transverse axis.</param>
    /// <exception cref="InputException">The hull is then wholly above or under the water.</exception>
    public static Immersion At(Ship ship, double draughtMetres, double heelDegrees = 0, double trimDegrees = 0)
    {
        ArgumentNullException.ThrowIfNull(ship);
        var notices = new NoticeList();
        var floating = notices.Take(Core.LoadingModule.floating(ship.ToCore(notices)));
        var held = Core.HydrostaticCurves.held(floating, draughtMetres, Core.Units.toRadians(heelDegrees), Core.Units.toRadians(trimDegrees));
        return Immersion.From(notices.Take(held), draughtMetres, floating.Ship.Water);
    }
}
