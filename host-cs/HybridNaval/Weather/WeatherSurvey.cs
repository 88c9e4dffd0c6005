namespace HybridNaval;

/// <summary>A variable of a weather file that means something to a ship.</summary>
/// <param name="File">The path of its file.</param>
/// <param name="Name">Its name there.</param>
/// <param name="Meaning">What it is taken for, such as <c>wave-height</c> or <c>wind-east</c>.</param>
/// <param name="IsUsed">Whether a forecast takes it, and not a better one.</param>
/// <param name="Area">Where its nodes are.</param>
/// <param name="SpacingDegrees">The mean distance between its rows.</param>
/// <param name="Times">Its times, in order.</param>
public sealed record WeatherVariable(
    string File,
    string Name,
    string Meaning,
    bool IsUsed,
    GeoArea Area,
    double SpacingDegrees,
    IReadOnlyList<DateTimeOffset> Times
)
{
    /// <summary>Its own number at the node and time nearest to those asked for, in the file's units. Null if missing.</summary>
    public double? NearestValue { get; init; }
}

/// <summary>What weather files hold, and the weather in them at one place and time.</summary>
/// <param name="Variables">The variables of every file.</param>
/// <param name="Notices">What to know about the files and the values.</param>
public sealed record WeatherSurvey(IReadOnlyList<WeatherVariable> Variables, IReadOnlyList<Notice> Notices)
{
    /// <summary>The place asked for, if any.</summary>
    public GeoPosition? Position { get; init; }

    /// <summary>The time of the conditions.</summary>
    public DateTimeOffset? Time { get; init; }

    /// <summary>The weather there and then, with the wind at the height at which the files give it.</summary>
    public WeatherConditions? Conditions { get; init; }

    /// <summary>The depth of water at the nearest node, if a file has a depth grid. Negative on land.</summary>
    public double? DepthMetres { get; init; }

    /// <summary>Lists what the files hold, without reading their values.</summary>
    /// <exception cref="InputException">A file cannot be read.</exception>
    public static WeatherSurvey Of(IEnumerable<string> paths, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var notices = new NoticeList();
        using var files = WeatherFiles.Open(paths, notices, progress, cancellationToken);
        return new([.. Describe(files, FieldPlan.Of(files.Variables, notices))], notices.ToList());
    }

    /// <summary>Also reads the weather at a position, at a time or else at the first time of the files.</summary>
    /// <exception cref="InputException">A file cannot be read, or none covers the position and time.</exception>
    public static WeatherSurvey At(
        IEnumerable<string> paths,
        GeoPosition position,
        DateTimeOffset? time = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(position);
        var notices = new NoticeList();
        using var files = WeatherFiles.Open(paths, notices, Share.Of(progress, 0, 0.8), cancellationToken);
        var plans = FieldPlan.Of(files.Variables, notices);
        var times = files.Variables.SelectMany(v => v.Times).Distinct().Order().ToList();
        if (time is null && times.Count > 1)
        {
            notices.Add("first-time", $"No time is given, so this is the first of the files, {UtcTime.Text(times[0])}.");
        }

        var moment = time ?? times.FirstOrDefault(DateTimeOffset.UnixEpoch);
        var here = plans.Where(plan => plan.Grid.Whole.Grid.Contains(position.ToCore())).ToList();
        var conditions = here.Count == 0 ? null : ConditionsAt(here, position, moment, notices, cancellationToken);
        var advance = FieldReader.Counter(files.Variables.Count, Share.Of(progress, 0.8, 1), cancellationToken);
        var values = new List<double?>();
        foreach (var variable in files.Variables)
        {
            values.Add(Nearest(variable, position, moment));
            advance(1);
        }

        if (conditions is null && (plans.Count > 0 || !files.Variables.Any(v => v.Grid.NodeAt(position.ToCore()) is not null)))
        {
            throw Forecast.Outside(
                position,
                moment,
                files.Variables.GroupBy(
                    v => v.Grid.Area,
                    (area, same) =>
                        (area, same.SelectMany(v => v.Times).DefaultIfEmpty(moment).Min(), same.SelectMany(v => v.Times).DefaultIfEmpty(moment).Max())
                )
            );
        }

        return new([.. Describe(files, plans).Zip(values, (variable, value) => variable with { NearestValue = value })], notices.ToList())
        {
            Position = position,
            Time = time is null && times.Count == 0 ? null : moment,
            Conditions = conditions ?? new(),
            DepthMetres = files.Variables.Zip(values, (v, value) => value * v.UnitFactor * DepthGrid.Sign(v)).FirstOrDefault(depth => depth is not null),
        };
    }

    private static WeatherConditions? ConditionsAt(
        List<FieldPlan> plans,
        GeoPosition position,
        DateTimeOffset time,
        NoticeList notices,
        CancellationToken cancellationToken
    )
    {
        var forecast = ForecastCut.Of(plans, GeoArea.Around([position]), notices).During(time, time).Read(notices, null, cancellationToken);
        var conditions = WeatherConditions.Of(forecast, position, time);
        notices.Add(conditions?.Notices ?? []);
        var heights = plans
            .Where(plan => plan.Quantity == Core.WeatherField.Quantity.Wind)
            .SelectMany(plan => plan.Variables)
            .Select(v => v.HeightMetres)
            .Distinct()
            .ToList();
        return conditions is null || heights is not [var height]
            ? conditions
            : conditions with
            {
                WindEastMetresPerSecond = conditions.WindEastMetresPerSecond / Core.WeatherField.toTenMetres(height),
                WindNorthMetresPerSecond = conditions.WindNorthMetresPerSecond / Core.WeatherField.toTenMetres(height),
                WindHeightMetres = height,
            };
    }

    private static double? Nearest(FileVariable variable, GeoPosition position, DateTimeOffset time)
    {
        if (
            variable.Grid.NodeAt(position.ToCore()) is not { } node
            || (variable.Times.Count > 1 && (time < variable.Times.Min() || time > variable.Times.Max()))
        )
        {
            return null;
        }

        var frame = variable.Times.Index().DefaultIfEmpty().MinBy(t => (t.Item - time).Duration()).Index;
        return variable.Read([frame], node)[0][0] is var value && float.IsFinite(value) ? value : null;
    }

    private static IEnumerable<WeatherVariable> Describe(WeatherFiles files, IReadOnlyList<FieldPlan> plans)
    {
        var used = plans.SelectMany(plan => plan.Variables).ToHashSet();
        return files.Variables.Select(v => new WeatherVariable(
            v.File,
            v.Name,
            Names.Of(v.Meaning),
            used.Contains(v),
            v.Grid.Area,
            v.Grid.Whole.Grid.LatitudeStep,
            [.. v.Times.Order()]
        ));
    }
}
