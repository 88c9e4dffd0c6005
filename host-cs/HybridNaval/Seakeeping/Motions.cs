namespace HybridNaval;

/// <summary>Linear motions and added resistance by strip theory, in regular waves and irregular seas. Thread-safe.</summary>
public static class Motions
{
    private const int MostResponses = 200_000;
    private const int MostCoefficients = 20_000;

    /// <summary>The responses to regular waves, and whatever else the options ask for.</summary>
    /// <exception cref="InputException">The ship or an option is impossible, or a key that is needed is missing.</exception>
    /// <exception cref="OperationCanceledException">Cancellation was requested.</exception>
    public static MotionResult Analyse(
        Ship ship,
        MotionOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(ship);
        options ??= new();
        CheckLists(options);
        var notices = new NoticeList();
        var model = SeakeepingModel.Of(ship, notices, options.Theory);
        var (vessel, usual) = (model.Vessel, MotionCases.Usual(ship, options));
        var polar = options.SeeksLimits ? MotionCases.Polar(ship, options, vessel.Floating, notices) : null;
        var frequencies = options.WaveFrequenciesRadiansPerSecond?.ToArray() ?? Core.Motions.typicalFrequencies(vessel);
        var amplitude = options.WaveAmplitudeMetres ?? Core.Motions.typicalAmplitude(vessel.Floating);
        Check(options, vessel, usual, polar, frequencies.Length, notices);

        var seas = options.Sea is null && polar is null ? null : new SeaAnalysis(model, options, notices);
        var (done, steps) = (0, usual.Headings.Length + (options.Sea is null ? 0 : usual.Speeds.Length) + (polar?.Speeds.Length ?? 0));
        List<T> Gather<T>(IEnumerable<IEnumerable<T>>? parts)
        {
            var all = new List<T>();
            foreach (var part in parts ?? [])
            {
                cancellationToken.ThrowIfCancellationRequested();
                all.AddRange(part);
                progress?.Report((double)++done / steps);
            }

            return all;
        }

        // All speeds share the work of laying a wave over the hull, so a heading is solved at a time and the result reordered.
        var solved = Gather(usual.Headings.Select(heading => notices.Take(Core.Motions.sweep(vessel, amplitude, usual.Speeds, [heading], frequencies))))
            .Chunk(frequencies.Length)
            .Index()
            .OrderBy(row => row.Index % usual.Speeds.Length)
            .SelectMany(row => row.Item)
            .ToList();
        WaveResponse[] responses = [.. solved.Select(response => WaveResponse.Of(vessel, response, options.Points))];
        return new()
        {
            Ship = ship,
            Options = options,
            WaveAmplitudeMetres = amplitude,
            CentreOfGravity = ShipPoint.Of(vessel.Strips.Loading.Gravity),
            RollPeriodSeconds = 2 * Math.PI / vessel.Rolling?.Value.NaturalFrequency,
            Responses = [.. responses],
            InSea = [.. Gather(options.Sea is null ? null : seas!.Responses(usual))],
            Limits = [.. Gather(polar is null ? null : seas!.Limits(polar))],
            Coefficients = options.Coefficients ? [.. solved.Zip(responses, (response, wave) => ShipCoefficients.Of(vessel, response, wave))] : [],
            Sections = options.Coefficients ? [.. frequencies.SelectMany(frequency => SectionCoefficients.Of(vessel, frequency))] : [],
            Notices = notices.ToList(),
        };
    }

    private static void CheckLists(MotionOptions options)
    {
        const string Analysis = "A motion analysis";
        ListLimits.Check(Analysis, "speeds", ListLimits.Speeds, options.SpeedsKnots);
        ListLimits.Check(Analysis, "wave directions", ListLimits.Directions, options.WavesFromDegrees);
        ListLimits.Check(Analysis, "frequencies", ListLimits.Frequencies, options.WaveFrequenciesRadiansPerSecond);
        ListLimits.Check(Analysis, "points", ListLimits.Points, options.Points);
    }

    private static void Check(MotionOptions options, Core.Vessel.Vessel vessel, MotionCases cases, MotionCases? polar, int frequencies, NoticeList notices)
    {
        var waves = (double)cases.Speeds.Length * cases.Headings.Length * frequencies;
        notices.Take(
            Core.Check.between("the number of speeds times directions times frequencies", 1, options.Coefficients ? MostCoefficients : MostResponses, waves)
        );
        notices.Take(Core.Check.between("that number times the points", 0, MostResponses, waves * options.Points.Count));
        if ((polar ?? (options.Sea is null ? null : cases)) is { } inSea)
        {
            notices.Take(
                Core.Check.between("the number of speeds times directions in a sea", 1, Core.SeaGrid.mostCourses, inSea.Speeds.Length * inSea.Headings.Length)
            );
        }

        notices.Take(Core.Motions.checkResistance(vessel, cases.Speeds, cases.Headings));
        foreach (var point in options.Points)
        {
            notices.Take(Core.Places.check("point", vessel.Floating, point.ToCore()));
        }
    }
}
