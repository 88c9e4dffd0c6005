namespace HybridNaval;

/// <summary>
/// A ship, as far as it is described. Analyses use its first loading condition, estimate what they can with a
/// notice, and ask for the rest by its key in the ship file.
/// </summary>
public sealed partial record Ship
{
    /// <summary>The names of the built-in examples.</summary>
    public static IReadOnlyList<string> Examples { get; } =
    [
        .. Embedded
            .FileNames.Where(name => Path.GetExtension(name) == ".toml")
            .Select(name => Path.GetFileNameWithoutExtension(name))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The name shown on results.</summary>
    public string Name { get; init; } = "ship";

    /// <summary>The kind of ship.</summary>
    public ShipType? Type { get; init; }

    /// <summary>Speed in calm water at the service rating.</summary>
    public double? ServiceSpeedKnots { get; init; }

    /// <summary>Deadweight at the design draught.</summary>
    public double? DeadweightTonnes { get; init; }

    /// <summary>Acceleration of gravity; 9.81 by default.</summary>
    public double? GravityMetresPerSecondSquared { get; init; }

    /// <summary>Main dimensions. One that is given wins over one measured from the hull.</summary>
    public Dimensions Dimensions { get; init; } = new();

    /// <summary>The real hull. Without it, a form is generated from the dimensions.</summary>
    public Hull? Hull { get; init; }

    /// <summary>The loading conditions. With none, the ship floats at its design draught.</summary>
    public IReadOnlyList<LoadingCondition> Conditions { get; init; } = [];

    /// <summary>Areas exposed to the wind.</summary>
    public Windage Windage { get; init; } = new();

    /// <summary>The main engines.</summary>
    public Engine Engine { get; init; } = new();

    /// <summary>Something that every result for this ship should say, such as where its hull comes from.</summary>
    public string? Caveat { get; init; }

    /// <summary>The condition that analyses use: the first.</summary>
    public LoadingCondition Condition => Conditions.Count > 0 ? Conditions[0] : new();

    /// <summary>Reads a ship file, a bare hull file or a built-in example.</summary>
    /// <param name="source">A path, or one of <see cref="Examples"/>.</param>
    /// <param name="condition">The name of the loading condition to use in place of the first.</param>
    /// <param name="settings">Overrides in the form <c>table.key=value</c>; <c>condition.</c> means the one in use.</param>
    /// <param name="progress">Told the share done, from 0 to 1, which is that of reading the hull.</param>
    /// <param name="cancellationToken">Heeded between reading, welding and repairing the hull.</param>
    /// <exception cref="InputException">The file is missing, unreadable or describes an impossible ship.</exception>
    public static Ship Load(
        string source,
        string? condition = null,
        IEnumerable<string>? settings = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(source);
        return ShipFile.Load(source, condition, settings ?? [], progress, cancellationToken);
    }

    /// <summary>The same ship with the named condition first.</summary>
    /// <exception cref="InputException">No condition has that name.</exception>
    public Ship InCondition(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var chosen = Names.Pick("condition", name, Conditions.Count > 0 ? Conditions : [Condition], c => c.Name);
        return this with { Conditions = [chosen, .. Conditions.Where(c => !ReferenceEquals(c, chosen))] };
    }

    /// <summary>What to know about the file that it was read from.</summary>
    internal IReadOnlyList<Notice> FileNotices { get; init; } = [];

    /// <summary>The name and the condition, for titles.</summary>
    internal string Label => Conditions.Count > 0 && Condition.Name != new LoadingCondition().Name ? $"{Name} ({Condition.Name})" : Name;

    /// <summary>The checked ship in SI, in its first condition.</summary>
    internal Core.Ship ToCore(NoticeList notices)
    {
        if (Caveat is not null)
        {
            notices.Add("caveat", Caveat);
        }

        notices.Add(FileNotices);
        notices.Add(Hull?.Notices ?? []);
        var ship = Described();
        CompleteCondition(ref ship, notices);
        return ship;
    }

    /// <summary>The ship floating in its first condition, with its centre of gravity.</summary>
    internal Core.Loading ToLoading(NoticeList notices) => notices.Take(Core.LoadingModule.ofShip(ToCore(notices)));

    /// <summary>The checked ship in SI, with only what is given.</summary>
    internal Core.Ship Described()
    {
        var sea = Core.Water.Sea;
        return new NoticeList().Take(
            Core.Description.validate(
                new Core.Ship(
                    name: Name,
                    type: Type.ToOption(type => Names.Pick("type", Names.Of(type), [.. Core.ShipTypeModule.names], t => t.Item2).Item1),
                    serviceSpeed: ServiceSpeedKnots.ToOption(Core.Units.ofKnots),
                    deadweight: DeadweightTonnes.ToOption(Core.Units.ofTonnes),
                    dimensions: Dimensions.ToCore(),
                    hull: Hull?.Geometry.ToOptionOfObject(),
                    condition: Condition.ToCore(),
                    water: new Core.Water(
                        GravityMetresPerSecondSquared ?? sea.Gravity,
                        Condition.WaterDensityTonnesPerCubicMetre * 1000 ?? sea.Density,
                        Condition.WaterViscositySquareMetresPerSecond ?? sea.Viscosity
                    ),
                    lateralWindage: Windage.LateralAreaSquareMetres.ToOption(),
                    frontalWindage: Windage.FrontalAreaSquareMetres.ToOption(),
                    mcr: (Engine.McrKilowatts * 1000).ToOption(),
                    engineCount: Engine.Count.ToOption(),
                    engineSpeed: (Engine.Rpm / 60).ToOption()
                )
            )
        );
    }

    /// <summary>Builds the condition's mass and centre from lightship and listed loads, where they are not given.</summary>
    partial void CompleteCondition(ref Core.Ship ship, NoticeList notices);
}
