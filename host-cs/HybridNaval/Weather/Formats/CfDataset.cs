namespace HybridNaval;

/// <summary>Finds the weather in the variables of a NetCDF file, and the axes that each lies on.</summary>
internal sealed class CfDataset(string path, IReadOnlyList<NetCdfVariable> all, List<string> skipped, NoticeList notices, WeatherCatalogue catalogue)
{
    /// <summary>Winds from higher up say little about the wind on deck.</summary>
    public const double HighestWindMetres = 150;

    private readonly Dictionary<(string, string), FileGrid> grids = [];
    private readonly Dictionary<string, DateTimeOffset[]> clocks = [];

    public IEnumerable<FileVariable> Variables()
    {
        var found = new List<FileVariable>();
        var known = all.Where(v => v.Shape.Length >= 2 && CfNames.MeaningOf(v) is not null).ToList();
        WeatherLimits.Check(known.Count, WeatherLimits.WeatherVariables, "variables of weather or depth", WeatherLimits.KeepVariables);
        foreach (var variable in known)
        {
            try
            {
                var (meaning, rank) = CfNames.MeaningOf(variable)!.Value;
                found.Add(Describe(variable, meaning, rank));
            }
            catch (NotSupportedException e)
            {
                skipped.Add($"{variable.Name} is not read: {e.Message}.");
            }
        }

        return found;
    }

    private static bool IsAxis(NetCdfVariable v, string name, string side) =>
        v.Text("standard_name") != $"grid_{name}"
        && (
            v.Text("standard_name") == name
            || v.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
            || v.Name.Equals(name[..3], StringComparison.OrdinalIgnoreCase)
            || v.Text("units") == $"degrees_{side}"
            || v.Text("units") == $"degree_{side}"
        );

    private FileVariable Describe(NetCdfVariable variable, Meaning meaning, int rank)
    {
        var axes = all.Where(v => v.Dimensions is [var only] && variable.Dimensions.Zip(variable.Shape).Contains((only, v.Shape[0]))).ToList();
        int DimensionOf(NetCdfVariable? axis) => axis?.Dimensions is [var name] ? Array.IndexOf(variable.Dimensions, name) : -1;

        var (latitude, longitude) = (axes.Find(v => IsAxis(v, "latitude", "north")), axes.Find(v => IsAxis(v, "longitude", "east")));
        if (latitude is null || longitude is null || DimensionOf(latitude) == DimensionOf(longitude))
        {
            throw new NotSupportedException(
                "its grid is curvilinear, rotated, projected or unstructured. Regrid it to regular latitudes and longitudes, as with \"cdo remapbil\""
            );
        }

        // A file made from GRIB has both the start of the run and the valid time, as an axis or as a single number.
        var clock = axes.Concat(all.Where(v => v.Shape.Length == 0))
            .Where(CfNames.IsTime)
            .Where(v => DimensionOf(v) != DimensionOf(latitude) && DimensionOf(v) != DimensionOf(longitude))
            .OrderBy(v =>
                v.Name == "valid_time" ? 0
                : v.Name.StartsWith("reftime", StringComparison.Ordinal) || v.Text("standard_name") == "forecast_reference_time" ? 2
                : 1
            )
            .FirstOrDefault();
        if (variable.Shape.Contains(0) || (clock is null && meaning < Meaning.CurrentEast))
        {
            throw new NotSupportedException("it has no times");
        }

        var isWind = meaning is >= Meaning.WindEast and <= Meaning.WindDirection;
        var height =
            variable.Name.EndsWith("100", StringComparison.Ordinal) ? 100
            : isWind ? StatedHeight(variable)
            : 10;
        var layout = new CfLayout(variable, DimensionOf(latitude), DimensionOf(longitude), DimensionOf(clock));
        foreach (var d in Enumerable.Range(0, variable.Shape.Length).Except([layout.Row, layout.Column, layout.Time]))
        {
            var axis = axes.Find(v => v.Name == variable.Dimensions[d]);
            if (axis?.Text("units") is "pa" or "hpa" or "millibars" or "millibar" or "mbar")
            {
                throw new NotSupportedException("it is on pressure levels, not at the surface");
            }
            else if (axis is not null && axis.Text("units") != "" && CfNames.UnitFactor(axis.Text("units"), Meaning.Depth) == 1)
            {
                var level = axis.ReadAxis().Index().MinBy(l => Math.Abs(l.Item - (isWind ? 10 : 0)));
                (layout.Start[d], height) = (level.Index, isWind ? level.Item : height);
            }
            else if (variable.Dimensions[d] == "expver" && variable.Shape[d] == 2)
            {
                layout.Versions = d;
            }
            else if (variable.Shape[d] > 1)
            {
                notices.Add("first-member", $"{path}: only the first of the {variable.Shape[d]} entries along \"{variable.Dimensions[d]}\" is read.");
            }
        }

        if (!(height is >= 1 and <= HighestWindMetres))
        {
            throw new NotSupportedException($"it is at a height of {Core.Check.text(height)} m, not near 10 m");
        }

        if (!grids.TryGetValue((latitude.Name, longitude.Name), out var grid))
        {
            grids[(latitude.Name, longitude.Name)] = grid = catalogue.GridOf(latitude.ReadAxis(), longitude.ReadAxis());
        }

        meaning = (meaning, variable.Text("positive")) switch
        {
            (Meaning.Elevation, "down") => Meaning.Depth,
            (Meaning.Depth, "up") => Meaning.Elevation,
            _ => meaning,
        };
        return new(path, variable.Name, meaning, grid, TimesOf(clock), layout.Read)
        {
            Rank = rank + Math.Abs(height - 10),
            UnitFactor = CfNames.UnitFactor(variable.Text("units"), meaning)
                ?? throw new NotSupportedException($"\"{variable.Text("units")}\" is not a unit of {Names.Of(meaning)}"),
            PointsTo = CfNames.PointsTo(variable, meaning),
            HeightMetres = height,
        };
    }

    private DateTimeOffset[] TimesOf(NetCdfVariable? clock)
    {
        catalogue.AddFields(clock?.Count ?? 1);
        return clock is null ? []
            : clocks.TryGetValue(clock.Name, out var times) ? times
            : clocks[clock.Name] = CfNames.Times(clock);
    }

    /// <summary>The height of a wind that names one scalar coordinate for it, and otherwise 10 m.</summary>
    private double StatedHeight(NetCdfVariable wind) =>
        !wind.Name.Contains("10", StringComparison.Ordinal)
        && all.Where(v => v.Shape.Length == 0 && v.Text("standard_name") == "height" && wind.Text("coordinates").Split(' ').Contains(v.Name.ToLowerInvariant()))
            .ToList()
            is [var height]
            ? height.ReadAxis()[0]
            : 10;
}
