using HybridNaval.Core;

namespace HybridNaval;

/// <summary>The parts of some planned fields that an area and a span of time need. Nothing is read until <see cref="Read"/>.</summary>
internal sealed class ForecastCut
{
    private readonly List<Part> parts;

    private ForecastCut(IEnumerable<Part> parts) => this.parts = [.. parts];

    /// <summary>The first time at which wave height, wind and current, as far as they change, are all known.</summary>
    public DateTimeOffset? Start =>
        parts
            .Select(part => part.Plan)
            .Where(plan => plan.IsMain && !plan.IsFrozen)
            .GroupBy(plan => plan.Quantity)
            .Max(same => (DateTimeOffset?)same.Min(plan => plan.Frames[0].Time));

    private double Values => parts.Sum(part => part.Nodes * part.Plan.Frames.Count * WeatherField.width(part.Plan.Quantity));

    /// <exception cref="InputException">The files hold no waves, wind or current, or none in the area.</exception>
    public static ForecastCut Of(WeatherFiles files, GeoArea area, NoticeList notices)
    {
        var plans = FieldPlan.Of(files.Variables, notices);
        if (!plans.Any(plan => plan.IsMain))
        {
            var held = files.Variables.Select(v => $"{v.Name} ({Names.Of(v.Meaning)})").Distinct().Take(8);
            throw new InputException(
                $"{files.Variables[0].File} gives only {string.Join(", ", held)}. "
                    + "A forecast needs the significant height of the whole sea, or both parts of the wind or current."
            );
        }

        return Of(plans, area, notices);
    }

    /// <exception cref="InputException">There are plans, but none is in the area.</exception>
    public static ForecastCut Of(IReadOnlyList<FieldPlan> plans, GeoArea area, NoticeList notices)
    {
        var windows = plans.Select(plan => plan.Grid).Distinct().ToDictionary(grid => grid, grid => grid.Cut(area, WeatherField.reach(grid.Whole.Grid)));
        var elsewhere = plans
            .Where(plan => windows[plan.Grid] is null)
            .Select(plan => $"{plan.Variables.First().File} covers {plan.Grid.Area}")
            .Distinct()
            .ToList();
        var cut = new ForecastCut(plans.Where(plan => windows[plan.Grid] is not null).Select(plan => new Part(plan, windows[plan.Grid]!)));
        if (cut.parts.Count == 0 && plans.Count > 0)
        {
            throw new InputException($"The area needed ({area}) is outside the forecast: {string.Join("; ", elsewhere.Take(4))}. Use a forecast of that area.");
        }

        notices.Add(elsewhere.Select(cover => new Notice("not-used", $"{cover}, which is outside the area needed.")));
        return cut;
    }

    /// <summary>Only these times. Null is the files' own first or last.</summary>
    public ForecastCut During(DateTimeOffset? from, DateTimeOffset? until) =>
        until < from
            ? throw new InputException($"The times needed end at {UtcTime.Text(until.Value)}, before they start at {UtcTime.Text(from.Value)}.")
            : new(parts.Select(part => part with { Plan = part.Plan.During(from ?? DateTimeOffset.MinValue, until ?? DateTimeOffset.MaxValue) }));

    /// <summary>With just so few rows and columns of the finest grids that it has at most so many values. No grid is thinned to over a spacing.</summary>
    public ForecastCut Thinned(double mostValues, double widestDegrees, NoticeList notices)
    {
        var spacings = parts
            .Select(part => part.Window.Grid.LatitudeStep)
            .Where(step => step > 0)
            .Distinct()
            .SelectMany(step => Enumerable.Range(2, (int)Math.Clamp((widestDegrees / step) - 0.99, 0, 100)).Select(stride => stride * step));
        if (Values > mostValues && Values <= WeatherLimits.Thinning * mostValues && parts.TrueForAll(part => part.Nodes <= WeatherLimits.FieldPoints))
        {
            foreach (var spacing in spacings.Order())
            {
                if (new ForecastCut(parts.Select(part => part.Thinned(spacing))) is var thinned && thinned.Values <= mostValues)
                {
                    notices.Add(
                        "forecast-thinned",
                        $"The voyage's area and times hold {Check.text(Values / 1e6)} million values, and the limit is {Check.text(mostValues / 1e6)} million, "
                            + $"so the forecast is read at nodes up to {Check.text(spacing)}° apart. Smaller features may be missed."
                    );
                    return thinned;
                }
            }
        }

        return this;
    }

    /// <exception cref="InputException">It is too large, or a file is damaged.</exception>
    public Weather.Forecast Read(NoticeList notices, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        FieldReader.CheckSize(Values);
        foreach (var height in parts.SelectMany(part => part.Plan.Variables).Select(v => v.HeightMetres).Where(height => height != 10))
        {
            notices.Add(
                "wind-height",
                $"The wind is given at {Check.text(height)} m. Voyages use {Check.text(WeatherField.toTenMetres(height))} times it as the wind at 10 m (1/9 power law)."
            );
        }

        var advance = FieldReader.Counter(parts.Sum(part => part.Nodes * part.Plan.Frames.Sum(frame => frame.Sources.Count())), progress, cancellationToken);
        var fields = parts.ConvertAll(part => FieldReader.Read(part.Plan, part.Window, notices, advance));
        return notices.Take(Weather.Forecast.Create(fields, WeatherSample.Fallbacks.Default));
    }

    private sealed record Part(FieldPlan Plan, GridWindow Window)
    {
        public double Nodes => (double)Window.Rows.Length * Window.Columns.Length;

        public Part Thinned(double spacing) =>
            Window.Grid.LatitudeStep is > 0 and var step && (int)((spacing / step) + 0.01) is > 1 and var stride
                ? this with
                {
                    Window = Window.Thinned(stride),
                }
                : this;
    }
}
