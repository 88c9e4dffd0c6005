namespace HybridNaval;

/// <summary>The bollard pull that holds a ship with no headway against wind, current and waves. Thread-safe.</summary>
public static class Tugs
{
    private const double UsualWindKnots = 25;

    /// <summary>Works out the loads, and judges them against the ship's <see cref="Ship.Tugs"/>. A no-go is a result.</summary>
    /// <exception cref="InputException">An input is missing or impossible, as when there is no water under the keel.</exception>
    public static TugAssessment Assess(Ship ship, TugOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(ship);
        var notices = new NoticeList();
        var (core, conditions) = (ship.ToCore(notices), Conditions(options ?? new(), notices));
        Core.TugAssessment.Assessment With(TugDetails tugs, NoticeList heard) =>
            heard.Take(Core.TugAssessment.assess(TugSetup.Of(tugs, ship.Windage), conditions, core));
        var (result, pull) = (With(ship.Tugs, notices), TugSetup.PullOf(ship.Tugs));
        var limitsPull = pull ?? RoundFigureAbove(Tonnes(result.Required));
        var limits = pull is null ? With(ship.Tugs with { PullTonnes = limitsPull }, new()).Limits : result.Limits;
        var limit = result.Limit?.Value.Total.ToNullable(Core.Units.toKnots);
        return new()
        {
            Ship = ship,
            WindMethod = TugSetup.WindMethodOf(ship.Tugs),
            CurrentMethod = TugSetup.CurrentMethodOf(ship.Tugs),
            Basis = ship.Tugs.Basis,
            RequiredPullTonnes = Tonnes(result.Required),
            RequiredByEfficiencyTonnes = Tonnes(result.RequiredByEfficiency),
            RequiredByMarginTonnes = Tonnes(result.RequiredByMargin),
            BowTugTonnes = Tonnes(result.BowTug),
            SternTugTonnes = Tonnes(result.SternTug),
            PullTonnes = pull,
            Go = result.Go.ToNullable(),
            LimitingWindKnots = limit,
            LimitingWindAtHeightKnots = limit / Core.Hensen.windAtTenMetres(conditions.WindHeight, 1),
            WindKnots = Core.Units.toKnots(result.WindAtTenMetres),
            LateralAreaSquareMetres = result.LateralArea,
            FrontalAreaSquareMetres = result.FrontalArea,
            WindHeelingMomentTonneMetres = result.WindHeeling.ToNullable(Tonnes),
            Loads =
            [
                Load("wind", conditions.WindFrom, result.Wind),
                Load("current", conditions.CurrentFrom, result.Current),
                Load("waves", conditions.WavesFrom, result.Waves),
                Load("total", null, result.Total),
            ],
            Limits = [.. limits.Select(l => new WindLimit(l.From.degrees, l.Total.ToNullable(Core.Units.toKnots), l.EitherTug.ToNullable(Core.Units.toKnots)))],
            LimitsPullTonnes = limitsPull,
            Notices = notices.ToList(),
        };
    }

    private static double Tonnes(double force) => Core.ShipLoad.toTonnesForce(force);

    private static double? RoundFigureAbove(double tonnes)
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10(tonnes)));
        return tonnes is > 1e-6 and < 5e4 ? step * (Math.Floor(tonnes / step) + 1) : null;
    }

    private static TugLoad Load(string source, Core.FromBow? from, Core.TugAssessment.Part part) =>
        new(
            source,
            from?.degrees,
            Tonnes(part.Bare.ToStarboard),
            Tonnes(part.Practical.ToStarboard),
            part.Bare.Ahead.ToNullable(Tonnes),
            part.Bare.Turning.ToNullable(Tonnes)
        );

    private static Core.TugAssessment.Conditions Conditions(TugOptions options, NoticeList notices)
    {
        notices.Take(Core.Check.finite("--course", options.CourseDegrees));
        var wind = options is { WindKnots: null, CurrentKnots: null, HsMetres: null }
            ? notices.Take(Core.Check.estimated("--wind", "knots: the operating limit of the Talara study", UsualWindKnots))
            : options.WindKnots ?? 0;
        Core.FromBow From(string flag, double? degrees, double? size)
        {
            if (degrees is null && size > 0)
            {
                notices.Add("estimated", $"{flag} is not given, so the starboard beam is used.");
            }

            return degrees is { } given ? Core.Direction.fromBow(options.CourseDegrees, given) : Core.TugAssessment.Conditions.Calm.WindFrom;
        }

        return new(
            wind: Core.Units.ofKnots(wind),
            windFrom: From("--wind-from", options.WindFromDegrees, wind),
            windHeight: options.WindHeightMetres,
            gust: options.GustFactor,
            current: Core.Units.ofKnots(options.CurrentKnots ?? 0),
            currentFrom: From("--current-from", options.CurrentFromDegrees, options.CurrentKnots),
            waveHeight: options.HsMetres ?? 0,
            wavesFrom: From("--waves-from", options.WavesFromDegrees, options.HsMetres),
            waveLength: options.WavelengthMetres.ToOption(),
            waterDepth: options.WaterDepthMetres.ToOption()
        );
    }
}
