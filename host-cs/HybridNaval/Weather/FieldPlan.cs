using Quantity = HybridNaval.Core.WeatherField.Quantity;

namespace HybridNaval;

/// <summary>One time of one variable.</summary>
internal sealed record FrameSource(FileVariable Variable, int Index)
{
    public DateTimeOffset Time => Variable.Times.Count == 0 ? DateTimeOffset.UnixEpoch : Variable.Times[Index];
}

/// <summary>Where one time of a field comes from: one variable, or two for a wind or current.</summary>
internal sealed record FramePlan(Quantity Quantity, DateTimeOffset Time, FrameSource First, FrameSource? Second)
{
    public IEnumerable<FrameSource> Sources => Second is null ? [First] : [First, Second];
}

/// <summary>A field that the files can give: one quantity on one grid, at rising times with no gap, from any number of files.</summary>
internal sealed record FieldPlan(FileGrid Grid, IReadOnlyList<FramePlan> Frames, bool IsFrozen)
{
    private static readonly TimeSpan LongestStep = TimeSpan.FromSeconds(Core.Weather.longestGap);

    // The ways to get each part of the weather, the best first.
    private static readonly Way[][] Ways =
    [
        [new(Quantity.WaveHeight, Meaning.WaveHeight)],
        [new(Quantity.WaveDirection, Meaning.WaveDirection)],
        [
            new(Quantity.PeakPeriod, Meaning.PeakPeriod),
            new(Quantity.EnergyPeriod, Meaning.EnergyPeriod),
            new(Quantity.MeanPeriod, Meaning.MeanPeriod),
            new(Quantity.ZeroCrossingPeriod, Meaning.ZeroCrossingPeriod),
        ],
        [new(Quantity.Wind, Meaning.WindEast, Meaning.WindNorth), new(Quantity.Wind, Meaning.WindSpeed, Meaning.WindDirection)],
        [new(Quantity.Current, Meaning.CurrentEast, Meaning.CurrentNorth), new(Quantity.Current, Meaning.CurrentSpeed, Meaning.CurrentDirection)],
    ];

    public Quantity Quantity => Frames[0].Quantity;

    /// <summary>Whether it is one of those of which a forecast needs at least one.</summary>
    public bool IsMain => Quantity is Quantity.WaveHeight or Quantity.Wind or Quantity.Current;

    public IEnumerable<FileVariable> Variables => Frames.SelectMany(f => f.Sources).Select(s => s.Variable).Distinct();

    /// <summary>Chooses among the variables and joins them in time.</summary>
    public static IReadOnlyList<FieldPlan> Of(IReadOnlyList<FileVariable> variables, NoticeList notices)
    {
        var grids = new List<FileGrid>();
        foreach (var grid in variables.Select(v => v.Grid).Where(grid => !grids.Exists(grid.Matches)))
        {
            grids.Add(grid);
        }

        var plans = grids.SelectMany(grid => OnGrid(grid, variables.Where(v => grid.Matches(v.Grid)), notices)).Take(WeatherLimits.Series + 1).ToList();
        if (plans.Count > WeatherLimits.Series)
        {
            throw new InputException(
                $"Gaps in time cut the forecast into over {WeatherLimits.Series} pieces, which is the limit. Use files whose times are at most a day apart."
            );
        }

        var paired = plans.SelectMany(plan => plan.Variables).Select(v => v.File).ToHashSet();
        foreach (var file in variables.GroupBy(v => v.File).Where(file => !paired.Contains(file.Key)))
        {
            notices.Add(
                "not-used",
                $"{file.Key}: {string.Join(", ", file.Select(v => v.Name).Distinct())} is not used as weather. "
                    + file.First().Meaning switch
                    {
                        Meaning.WindSeaHeight or Meaning.SwellHeight => "Swell or wind sea alone is not the significant height of the whole sea.",
                        Meaning.Depth or Meaning.Elevation => "It is a depth grid.",
                        >= Meaning.WindEast => "Its other component is missing, or another file has the same times.",
                        _ => "Another file has the same times.",
                    }
            );
        }

        return plans;
    }

    /// <summary>Only the frames that the times need: those between them, and the nearest on either side.</summary>
    public FieldPlan During(DateTimeOffset from, DateTimeOffset until)
    {
        var first = Math.Max(0, Frames.Count(f => f.Time <= from) - 1);
        var last = Math.Min(Frames.Count - 1, Frames.Count(f => f.Time < until));
        return this with { Frames = [.. Frames.Take(first..(last + 1))] };
    }

    private static IEnumerable<FieldPlan> OnGrid(FileGrid grid, IEnumerable<FileVariable> variables, NoticeList notices)
    {
        // Where the times overlap, the later model run wins, and failing that the file named last.
        var moments = variables
            .Reverse()
            .OrderBy(v => v.Rank)
            .ThenByDescending(v => v.Issued)
            .SelectMany(v => Enumerable.Range(0, Math.Max(1, v.Times.Count)).Select(index => new FrameSource(v, index)))
            .GroupBy(source => source.Time)
            .OrderBy(moment => moment.Key)
            .ToList();
        if (moments.Exists(HasRivals))
        {
            notices.Add("overlap", "Some times are given twice on the same grid. The later model run is used, or else the file named last.");
        }

        return Ways.SelectMany(ways => moments.Select(moment => ways.Select(way => Frame(way, moment)).FirstOrDefault(frame => frame is not null)))
            .OfType<FramePlan>()
            .GroupBy(frame => frame.Quantity)
            .SelectMany(series => SplitAtGaps(grid, [.. series], notices));
    }

    /// <summary>Whether two files or model runs give one time equally well. The sources are in order of rank.</summary>
    private static bool HasRivals(IEnumerable<FrameSource> moment)
    {
        var latest = new FileVariable?[Enum.GetValues<Meaning>().Length];
        foreach (var (variable, _) in moment)
        {
            if (latest[(int)variable.Meaning] is { } other && other.Rank == variable.Rank && (other.File != variable.File || other.Issued != variable.Issued))
            {
                return true;
            }

            latest[(int)variable.Meaning] = variable;
        }

        return false;
    }

    private static FramePlan? Frame(Way way, IGrouping<DateTimeOffset, FrameSource> moment) =>
        (
            from first in moment.Where(s => s.Variable.Meaning == way.First)
            let second = moment.FirstOrDefault(s => s.Variable.Meaning == way.Second && s.Variable.HeightMetres == first.Variable.HeightMetres)
            where way.Second is null || second is not null
            select new FramePlan(way.Quantity, moment.Key, first, second)
        ).FirstOrDefault();

    private static IEnumerable<FieldPlan> SplitAtGaps(FileGrid grid, List<FramePlan> frames, NoticeList notices)
    {
        // Currents change slowly, and are also published as means of five days or a month.
        var steps = frames.Zip(frames.Skip(1), (a, b) => b.Time - a.Time).ToList();
        var isCurrent = frames[0].Quantity == Quantity.Current;
        var usual = isCurrent && steps.Count > 0 ? Math.Min(1.5 * steps.Order().ElementAt((steps.Count - 1) / 2).TotalDays, 32) : 0;
        var start = 0;
        for (var i = 0; i < steps.Count; i++)
        {
            if (steps[i] > LongestStep && steps[i].TotalDays > usual)
            {
                notices.Add(
                    "forecast-gap",
                    $"The files have a gap from {UtcTime.Text(frames[i].Time)} to {UtcTime.Text(frames[i + 1].Time)}. It is longer than a day, so it is not interpolated."
                );
                yield return new(grid, frames[start..(i + 1)], IsFrozen: false);
                start = i + 1;
            }
        }

        yield return new(grid, frames[start..], isCurrent && frames.Count == 1);
    }

    private sealed record Way(Quantity Quantity, Meaning First, Meaning? Second = null);
}
