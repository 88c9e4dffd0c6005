namespace HybridNaval;

/// <summary>The parts of a motion analysis that concern irregular seas.</summary>
internal sealed class SeaAnalysis(SeakeepingModel model, MotionOptions options, NoticeList notices)
{
    private readonly Core.Spectrum.SeaState? sea = options.Sea?.ToCore(options.Shape, notices);
    private readonly Core.Operability.Scatter? scatter = options.Scatter?.ToCore();
    private readonly Core.Operability.Limits limits = model.Limits;
    private readonly Core.Places.Places places = model.Places(notices);
    private readonly double gravity = model.Vessel.Floating.Ship.Water.Gravity;

    /// <summary>The statistics in the options' sea, a speed at a time.</summary>
    public IEnumerable<IEnumerable<SeaResponse>> Responses(MotionCases cases)
    {
        notices.Take(Core.Check.between("hours", 0.1, 1e4, options.DurationHours));
        return Courses(cases).Select(row => row.Select(Response));
    }

    /// <summary>The limiting heights, a speed at a time.</summary>
    public IEnumerable<IEnumerable<LimitingSea>> Limits(MotionCases cases) => Courses(cases).Select(row => row.AsParallel().AsOrdered().Select(Limit));

    // The two lists of criteria are in the same order.
    private static SeakeepingCriterion Named(Core.Operability.Criterion criterion) => (SeakeepingCriterion)criterion.Tag;

    private static EventRate Rate(Core.Events.Occurrence occurrence) => new(occurrence.Probability, occurrence.PerHour);

    // A few speeds at once share the work of laying the waves over the hull; all at once would hold too much.
    private IEnumerable<Core.Seaway.Course[]> Courses(MotionCases cases) =>
        cases.Speeds.Chunk(4).SelectMany(speeds => notices.Take(Core.Seaway.courses(model.Vessel, places, options.Shape.ToCore(), speeds, cases.Headings)));

    private LimitingSea Limit(Core.Seaway.Course course)
    {
        var found = sea is null
            ? Core.Operability.worstPeriod(limits, course, Core.Operability.typicalPeriods(model.Vessel.Floating))
            : Core.Operability.limitingHeight(limits, course, sea.PeakPeriod);
        return new(
            Interop.Knots(course.Speed),
            MotionCases.WavesFrom(course.Heading),
            found.Height,
            found.PeakPeriod,
            found.Criterion is { } reached ? Named(reached.Value) : null,
            scatter is null ? null : 100 * Core.Operability.share(limits, scatter, course)
        );
    }

    private SeaResponse Response(Core.Seaway.Course course)
    {
        var (s, degrees) = (Core.Seaway.statistics(course, sea!.PeakPeriod).Invoke(sea.Height), Core.Units.toDegrees(1));
        notices.Take(Core.Seaway.review(course, sea.PeakPeriod, s));
        var atPlace = Core.Seaway.atPlace(course, sea.PeakPeriod, sea.Height);
        PointInSea At(Core.Point place) => Point(place, atPlace.Invoke(place));
        return new()
        {
            SpeedKnots = Interop.Knots(course.Speed),
            WavesFromDegrees = MotionCases.WavesFrom(course.Heading),
            SurgeMetres = Random(s.Surge),
            SwayMetres = s.Sway is { } sway ? Random(sway.Value) : null,
            HeaveMetres = Random(s.Heave),
            RollDegrees = s.Roll is { } roll ? Random(roll.Value, degrees) : null,
            PitchDegrees = Random(s.Pitch, degrees),
            YawDegrees = s.Yaw is { } yaw ? Random(yaw.Value, degrees) : null,
            Bow = At(places.Bow),
            Bridge = At(places.Bridge),
            Points = [.. options.Points.Select(point => At(point.ToCore()))],
            Slamming = Rate(s.Slamming),
            DeckWetness = s.DeckWetness is { } wet ? Rate(wet.Value) : null,
            PropellerEmergence = Rate(s.PropellerEmergence),
            AddedResistanceNewtons = s.AddedResistance,
            Checks = [.. Core.Operability.judge(gravity, limits, s).Select(v => new SeakeepingCheck(Named(v.Criterion), v.Value, v.Limit, v.Passes))],
        };
    }

    private PointInSea Point(Core.Point place, Core.Seaway.AtPlace at) =>
        new(
            ShipPoint.Of(place),
            Random(at.Up),
            Random(at.Relative),
            Random(at.Vertical, 1 / gravity),
            at.Lateral is { } lateral ? Random(lateral.Value, 1 / gravity) : null,
            100 * Core.Events.seasickness(gravity, at.Vertical)
        );

    private RandomResponse Random(Core.Events.Signal signal, double scale = 1) =>
        new(scale * signal.Rms, scale * Core.Events.probableMaximum(3600 * options.DurationHours, signal));
}
