using HybridNaval.Reports;

namespace HybridNaval.Tests.Api;

/// <summary>A small call of one analysis, for the rules that all of them keep.</summary>
internal sealed record Analysis(string Name, Ship Ship, object Options, Func<Ship, object, IProgress<double>?, CancellationToken, object> Call)
{
    private static readonly Ship Boat = Ship.Load("ts");
    private static readonly Ship Liner = Ship.Load("container");
    private static readonly RollSweepOptions Sweep = new()
    {
        SpeedsKnots = [4],
        Tunings = [2],
        WaveHeightsMetres = [1],
    };

    public static IReadOnlyList<Analysis> Short { get; } =
    [
        Of("speed-loss", Liner, new SpeedLossOptions { HsMetres = 3, Methods = ["kwon", "stawave-1"] }, SpeedLoss.Analyse),
        Of("power", Liner, new PowerOptions { SpeedsKnots = [20] }, Powering.Analyse),
        Of(
            "tugs",
            Liner,
            new TugOptions
            {
                WindKnots = 20,
                CurrentKnots = 1,
                HsMetres = 1,
                WaterDepthMetres = 20,
            },
            Tugs.Assess
        ),
        Of("weights", Liner, new object(), (ship, _) => Weights.Estimate(ship)),
    ];

    public static IReadOnlyList<Analysis> Long { get; } =
    [
        Of("hydrostatics", Boat, new HydrostaticsOptions { DraughtsMetres = [2] }, Hydrostatics.Analyse),
        Of("stability", Boat, new StabilityOptions { HeelsDegrees = [20] }, Stability.Analyse),
        Of(
            "roll",
            Boat,
            new RollOptions
            {
                SpeedKnots = 4,
                WaveAmplitudeMetres = 0.3,
                Tuning = 2,
                DurationSeconds = 100,
            },
            ParametricRoll.Simulate
        ),
        Of("imo", Boat, new ImoOptions { LevelTwo = false, DraughtsMetres = [2.4] }, ImoCriteria.Screen),
        Of(
            "motions",
            Boat,
            new MotionOptions
            {
                SpeedsKnots = [4],
                WavesFromDegrees = [30],
                WaveFrequenciesRadiansPerSecond = [1],
                Sea = new(2, 7),
                Points = [new(5, 0, 4)],
            },
            Motions.Analyse
        ),
        Of("roll-sweep", Boat, Sweep, ParametricRoll.Sweep),
        Of("roll-cure", Boat, Sweep, RollCure.Find),
        Of(
            "roll-map",
            Boat,
            new RollMapOptions
            {
                SpeedsKnots = [4],
                Tunings = [1.9, 2],
                WaveAmplitudesMetres = [0.2, 0.3],
                DurationSeconds = 200,
            },
            RollMaps.Compute
        ),
        Of(
            "route",
            Liner,
            new VoyageOptions
            {
                Departure = new(2026, 1, 10, 0, 0, 0, TimeSpan.Zero),
                SpeedKnots = 18,
                Model = "kwon",
                Limits = null,
                Storm = new(new(45, -40)),
            },
            (ship, options, progress, token) => Routing.Plan(ship, new(45, -42), new(45, -39), options, progress, token)
        ),
    ];

    public static IEnumerable<Analysis> All => Short.Concat(Long);

    public static Analysis Named(string name) => All.Single(analysis => analysis.Name == name);

    public object Run(IProgress<double>? progress = null, CancellationToken token = default) => Call(Ship, Options, progress, token);

    public string Json() => Document.Of(Run()).ToJson();

    private static Analysis Of<T>(string name, Ship ship, T options, Func<Ship, T, object> call)
        where T : notnull => new(name, ship, options, (s, o, _, _) => call(s, (T)o));

    private static Analysis Of<T>(string name, Ship ship, T options, Func<Ship, T, IProgress<double>?, CancellationToken, object> call)
        where T : notnull => new(name, ship, options, (s, o, progress, token) => call(s, (T)o, progress, token));
}
