using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>How much of the IMO criteria to compute.</summary>
public sealed record ImoOptions
{
    /// <summary>Whether to run level 2 for parametric roll and pure loss, which needs the service speed.</summary>
    public bool LevelTwo { get; init; } = true;

    /// <summary>The draughts of the limiting KG curve beside the condition's own; by default 0.5 to 1.1 of the design draught.</summary>
    public IReadOnlyList<double>? DraughtsMetres { get; init; }
}

/// <summary>
/// The IS Code's weather criterion, the limiting KG curve, and a screening by the second-generation intact stability
/// criteria (MSC.1/Circ.1627), whose formulas are not all checked against the circular's text. Thread-safe.
/// </summary>
public static class ImoCriteria
{
    private static readonly ImoLevel NotJudged = new(ImoStanding.NotJudged, []);

    /// <summary>Screens the ship in its loading condition, reporting the fraction done. A failed criterion is a result.</summary>
    /// <exception cref="InputException">KG or a dimension is missing, the hull has no freeboard, or a draught is impossible.</exception>
    /// <exception cref="NoSolutionException">The ship founders by the bow or the stern.</exception>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    public static ImoResult Screen(Ship ship, ImoOptions? options = null, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(ship);
        options ??= new();
        ListLimits.Check("The limiting KG curve", "draughts", ListLimits.LimitingKgDraughts, options.DraughtsMetres);
        var notices = new NoticeList();
        var subject = ship.ToImoSubject(notices);
        var intact = notices.Take(Core.IntactCriteria.assess(Core.IntactCriteria.limitsFor(subject.Floating.Ship), subject.Loading));
        var own = ToLimit(Core.LimitingKg.ofCurve(subject, intact.Levers));
        var draughts = (options.DraughtsMetres ?? [.. Core.LimitingKg.usualDraughts(subject)])
            .Distinct()
            .Where(d => !(Math.Abs(d - own.DraughtMetres) < 1e-6))
            .ToList();
        List<KgLimit> limits = [own];
        foreach (var draught in draughts)
        {
            cancellationToken.ThrowIfCancellationRequested();
            progress?.Report(limits.Count / (draughts.Count + 3.0));
            limits.Add(ToLimit(notices.Take(Core.LimitingKg.at(draught, subject))));
        }

        var result = new ImoResult
        {
            Ship = ship,
            GmMetres = subject.Loading.Gm,
            FluidKgMetres = subject.Loading.Gravity.Z + subject.Loading.FreeSurface,
            RollPeriodSeconds = Core.ImoShip.rollPeriod(subject).ToNullable(),
            Curve = [.. intact.Levers.Select(Stability.ToLever)],
            Weather = ToWeather(notices.Take(Core.WeatherCriterion.assess(Core.WeatherCriterion.rulesFor(subject.Floating), subject, intact))),
            Modes = [.. LevelOne(ship, subject, intact, notices)],
            Limit = own,
            LimitingKg = [.. limits.OrderBy(limit => limit.DraughtMetres)],
        };
        cancellationToken.ThrowIfCancellationRequested();
        if (ship.ServiceSpeedKnots is not { } knots)
        {
            notices.Add(
                "no-speed",
                "service_speed_kn is not given, so level 2, and level 1 wherever speed would decide, are not judged. Add it to the ship file, or give it with --set."
            );
        }
        else if (options.LevelTwo)
        {
            result = WithLevelTwo(result, ofKnots(knots), subject, notices, cancellationToken);
        }

        progress?.Report(1);
        return result with { Notices = notices.ToList() };
    }

    private static ModeScreening[] LevelOne(Ship ship, Core.ImoShip.Subject subject, Core.IntactCriteria.Assessment intact, NoticeList notices)
    {
        var standards = Core.LevelOne.published;
        var planes = Core.LevelOne.waterplanes(standards, subject);
        var heard = new NoticeList();
        var bridge = heard
            .Take(
                Core.Places.ofFloating(
                    new(null, ship.Seakeeping.BridgeXMetres.ToOption(), ship.Seakeeping.BridgeZMetres.ToOption(), null, null),
                    subject.Floating
                )
            )
            .Bridge;
        notices.Add(heard.ToList().Where(notice => notice.Message.StartsWith("seakeeping.bridge", StringComparison.Ordinal)));
        return
        [
            new(FailureMode.DeadShip, ToLevel(Core.LevelOne.deadShip(Core.WeatherCriterion.deadShip, subject, intact)), NotJudged),
            new(FailureMode.ExcessiveAcceleration, ToLevel(Core.LevelOne.excessiveAcceleration(standards, bridge, subject)), NotJudged),
            new(FailureMode.PureLoss, ToLevel(Core.LevelOne.pureLoss(standards, planes, subject)), NotJudged),
            new(FailureMode.ParametricRoll, ToLevel(Core.LevelOne.parametricRoll(planes, subject)), NotJudged),
            new(FailureMode.SurfRiding, ToLevel(Core.LevelOne.surfRiding(standards, subject)), NotJudged),
        ];
    }

    private static ImoResult WithLevelTwo(ImoResult result, double speed, Core.ImoShip.Subject subject, NoticeList notices, CancellationToken cancellationToken)
    {
        var body = Core.HullInWaves.prepare(subject.Loading);
        var table = notices.Take(Core.ImoSeas.leverTable(subject.Floating, body));
        cancellationToken.ThrowIfCancellationRequested();
        var roll = notices.Take(Core.LevelTwoRoll.assess(Core.LevelTwoRoll.published, speed, result.Ship.ToRollDevices(notices), subject, body, table));
        var loss =
            result.Modes[(int)FailureMode.PureLoss].LevelOne.Standing == ImoStanding.NotApplicable
                ? null
                : Core.LevelTwoLoss.assess(Core.LevelTwoLoss.published, subject.Froude.Value, subject, table);
        return result with
        {
            Modes =
            [
                .. result.Modes.Select(mode =>
                    mode.Mode switch
                    {
                        FailureMode.ParametricRoll => mode with { LevelTwo = ToLevel(roll.Finding) },
                        FailureMode.PureLoss => mode with { LevelTwo = loss is null ? mode.LevelOne : ToLevel(loss.Finding) },
                        _ => mode,
                    }
                ),
            ],
            GmInWaves =
            [
                .. roll.Waves.Select(w => new GmInWave(
                    w.Wave.Length,
                    w.Wave.Height,
                    w.Wave.Weight,
                    w.Mean,
                    w.Swing,
                    w.Least,
                    w.ResonantSpeed.ToNullable(toKnots),
                    w.Passes
                )),
            ],
            RollExposures = [.. roll.Runs.Select(run => new RollExposure(toKnots(run.Speed), run.HeadSeas ? 0 : 180, [.. run.Rolls], run.Share))],
            LossInWaves = [.. (loss?.Waves ?? []).Select(w => new LossInWave(w.Height, w.Vanishing, w.Heel))],
        };
    }

    private static StabilityCheck ToCheck(Core.Requirements.Requirement r) =>
        new(r.Name, r.Description, r.Unit, r.Value.ToNullable(), r.Limit, r.IsUpperLimit, r.Passes);

    private static ImoLevel ToLevel(Core.LevelOne.Finding finding) =>
        new(
            finding.Standing switch
            {
                { IsPasses: true } => ImoStanding.Passes,
                { IsFails: true } => ImoStanding.Fails,
                { IsNotApplicable: true } => ImoStanding.NotApplicable,
                _ => ImoStanding.NotJudged,
            },
            [.. finding.Requirements.Select(ToCheck)]
        );

    private static KgLimit ToLimit(Core.LimitingKg.Limit l) =>
        new(
            l.Draught,
            toTonnes(l.Mass),
            l.Km,
            l.Kg.ToNullable(),
            l.Governing?.Value,
            l.General.ToNullable(),
            l.Weather.ToNullable(),
            l.ParametricRoll.ToNullable(),
            l.PureLoss.ToNullable()
        );

    private static WeatherCriterionResult ToWeather(Core.WeatherCriterion.Assessment a) =>
        new()
        {
            PressurePascals = a.Pressure,
            SteadyLeverMetres = a.SteadyLever,
            GustLeverMetres = a.GustLever,
            RollDegrees = toDegrees(a.Roll),
            SteadyHeelDegrees = a.SteadyHeel.ToNullable(toDegrees),
            DeckImmersionDegrees = a.DeckImmersion.ToNullable(toDegrees),
            LastHeelDegrees = a.LastHeel.ToNullable(toDegrees),
            AreaAMetreRadians = a.AreaA.ToNullable(),
            AreaBMetreRadians = a.AreaB.ToNullable(),
            Checks = [.. a.Requirements.Select(ToCheck)],
        };
}
