using HybridNaval.Core;
using Microsoft.FSharp.Core;
using Caveats = HybridNaval.Core.WeatherSample.Caveats;

namespace HybridNaval;

/// <summary>Turns a ship and options into the core's request, and its answer into a plan.</summary>
internal sealed class VoyageSetup : IDisposable
{
    // The share of the progress that goes to reading the weather.
    private const double Reading = 0.1;

    private readonly Ship ship;
    private readonly Core.Ship described;
    private readonly VoyageOptions options;
    private readonly IProgress<double>? progress;
    private readonly CancellationToken cancellationToken;
    private readonly GivenRoute? given;
    private readonly VoyageWeather weather;
    private readonly Lazy<LandWaters.Waters> waters;

    // The ship's powering and the files' headers need no track, so another thread gets them while one is found.
    private readonly Task<RoutedShip.Choices> prepared;
    private readonly NoticeList preparedNotices = new();

    // So too her seakeeping, where the weather is likely to ask for it. It touches nothing that needs disposing.
    private readonly Task<RoutedShip.Seakeeper>? seakeeper;
    private readonly NoticeList seakeeperNotices = new();
    private double done;

    /// <param name="ship">The ship in her condition.</param>
    /// <param name="options">The times, weather and limits.</param>
    /// <param name="given">The route to keep to, if any.</param>
    /// <param name="keepsSchedule">Whether the ship follows that route's own times or speeds, and so may use all her power.</param>
    /// <param name="progress">Gets the share done.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public VoyageSetup(
        Ship ship,
        VoyageOptions options,
        GivenRoute? given,
        bool keepsSchedule,
        IProgress<double>? progress,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(ship);
        cancellationToken.ThrowIfCancellationRequested();
        (this.ship, this.options, this.given, this.progress, this.cancellationToken) = (ship, options, given, progress, cancellationToken);
        described = ship.ToCore(Notices);
        var particulars = ParticularsModule.inCondition(described);
        var unsaid = new NoticeList();
        Size = new(unsaid.Take(particulars.Loa), unsaid.Take(particulars.Breadth), unsaid.Take(particulars.Draught));
        waters = new(() => options.Waters.ToCore(Size.Draught, Notices));
        weather = new(options, given, cancellationToken);
        prepared = Task.Run(() => Prepare(keepsSchedule), cancellationToken);
        seakeeper = options.Limits is not null && weather.IsGiven ? Task.Run(PrepareSeakeeper, cancellationToken) : null;
    }

    public NoticeList Notices { get; } = new();

    public LandWaters.Waters Waters => waters.Value;

    public SeaPath.Size Size { get; }

    public void Dispose()
    {
        ((Task)prepared).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        weather.Dispose();
    }

    public VoyagePlan Solve(Position[] track, Func<Voyage.Request, FSharpResult<Estimate<Voyage.Voyage>, Problem>> solve)
    {
        Notices.Add(given?.Route.Notices ?? []);
        var choices = prepared.GetAwaiter().GetResult();
        Notices.Add(preparedNotices.ToList());
        var (forecast, departure) = weather.Round(track, choices.Speeds, Notices, Share.Of(progress, 0, Reading));
        weather.Dispose();
        var routed = Notices.Take(RoutedShip.prepare(described, choices, forecast));
        var beyond = options.BeyondForecast switch
        {
            BeyondForecast.Hold => VoyageConditions.Beyond.Hold,
            BeyondForecast.Calm => VoyageConditions.Beyond.Calm,
            _ => VoyageConditions.Beyond.Stop,
        };
        var due = (options.Arrival - departure)?.TotalSeconds;
        var voyage = Notices.Take(
            solve(
                new Voyage.Request(
                    new VoyageConditions.Conditions(Weather.timeOf(departure), forecast, beyond, options.Waters.Closures(departure).ToFSharpList()),
                    routed.Model,
                    due.ToOption(options.ArriveExactly ? Router.Arrival.NewAt : (Func<double, Router.Arrival>)Router.Arrival.NewBy),
                    (options.StepMinutes * 60).ToOption(),
                    FuncConvert.FromAction<double>(Report)
                )
            )
        );

        Passage Described(PassagePlan.Plan plan) => PassageOf(plan, departure, routed, choices.Power.Consumption.Fuel.Carbon);
        var passage = Described(voyage.Plan);
        Notices.Take(routed.Review.Invoke(voyage.Plan));
        foreach (var canal in passage.Legs.Select(leg => leg.Canal).OfType<Canal>().Distinct())
        {
            Notices.Add(
                "canal",
                $"The route uses the {canal} Canal, sailed as calm open water: its speed limit, locks and waiting are left out. --close-canal {Names.Of(canal)} avoids it."
            );
        }

        Notices.Add("not-for-navigation", RouteFile.Warning);
        return new(
            ship,
            due is null ? VoyageGoal.LeastTime : VoyageGoal.LeastFuel,
            passage,
            voyage.Baseline is { } baseline ? Described(baseline.Value) : null,
            [
                .. voyage.ByArrival.Select(row => new ArrivalFuel(
                    After(departure, row.Duration),
                    Units.toTonnes(row.Fuel),
                    row.Baseline.ToNullable(Units.toTonnes)
                )),
            ],
            Notices.ToList()
        )
        {
            Weather = forecast,
            Options = options,
        };
    }

    /// <summary>To a hundredth of a second, so that an arrival on the minute does not show as the second before.</summary>
    private static DateTimeOffset After(DateTimeOffset departure, double seconds) =>
        departure.ToUniversalTime().AddMilliseconds(10 * Math.Round(100 * seconds));

    private RoutedShip.Choices Prepare(bool keepsSchedule)
    {
        var choices = Choices(keepsSchedule, preparedNotices);
        weather.Open(preparedNotices);
        return choices;
    }

    private RoutedShip.Choices Choices(bool keepsSchedule, NoticeList notices)
    {
        var spec = PoweringInput.ToCore(ship);
        var power = notices.Take(Core.Powering.prepare(spec, described));
        var setting = options.SpeedKnots ?? (options.Arrival is null && !keepsSchedule ? Units.toKnots(power.DesignSpeed) : null);
        var prudence = options.Limits is { } limits
            ? new RoutedShip.Prudence(
                new(limits.ResonanceBand, limits.DangerousHsMetres),
                (limits.SeasicknessPercent / 100).ToOption(),
                limits.HsMetres.ToOption(),
                (limits.RollPolar is { } polar ? Tuple.Create(polar.Model, limits.RollRiskPercent / 100) : null).ToOptionOfObject()
            )
            : null;
        return new(
            spec,
            power,
            notices.Take(Propulsion.speedRange(power, options.LeastSpeedKnots.ToOption(Units.ofKnots), setting.ToOption(Units.ofKnots))),
            usesAllPower: setting is null,
            SpeedLoss.MethodNamed("--model", options.Model),
            prudence.ToOptionOfObject(),
            FuncConvert.FromFunc(Seakeeper)
        );
    }

    private RoutedShip.Seakeeper PrepareSeakeeper()
    {
        var model = SeakeepingModel.Of(ship, seakeeperNotices);
        return new(model.Vessel, model.Places(seakeeperNotices), model.Limits);
    }

    private RoutedShip.Seakeeper Seakeeper()
    {
        var ready = seakeeper!.GetAwaiter().GetResult();
        Notices.Add(seakeeperNotices.ToList());
        cancellationToken.ThrowIfCancellationRequested();
        return ready;
    }

    private void Report(double share)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (share > done)
        {
            done = share;
            progress?.Report(double.Lerp(Reading, 1, share));
        }
    }

    private Passage PassageOf(PassagePlan.Plan plan, DateTimeOffset departure, RoutedShip.Routed routed, double carbon)
    {
        var legs = plan
            .Legs.Select(
                (leg, i) =>
                    new PassageLeg(
                        GeoPosition.Of(leg.Finish),
                        After(departure, leg.Arrival),
                        leg.Course,
                        leg.Length / Units.nauticalMile,
                        Units.toKnots(leg.Speed),
                        leg.Power / 1000,
                        Units.toTonnes(leg.Fuel)
                    )
                    {
                        Name = given?.NameAt(leg.Finish),
                        HsMetres = leg.Worst.WaveHeight,
                        WavesFromDegrees = leg.Worst.WaveHeight > 0 && !leg.Worst.Has(Caveats.NoDirection) ? leg.Worst.WavesFrom : null,
                        WindKnots = Units.toKnots(leg.Worst.WindSpeed),
                        Limit = leg.HeldBy?.Value,
                        BreaksLimit = leg.IsBreach,
                        Warnings = [.. RoutedShip.warnings(routed, (options.Limits ?? new()).ResonanceBand, leg).Select(danger => danger.Name)],
                        BeyondForecast = leg.IsAssumed,
                        Canal = LandWaters.canalOf(Waters, i == 0 ? plan.Start : plan.Legs[i - 1].Finish, leg.Finish) is { } canal
                            ? HybridNaval.Waters.CanalOf(canal.Value)
                            : null,
                    }
            )
            .ToList();
        return new(GeoPosition.Of(plan.Start), departure.ToUniversalTime(), [.. legs], legs.Sum(leg => leg.FuelTonnes) * carbon)
        {
            FromName = given?.NameAt(plan.Start),
        };
    }
}
