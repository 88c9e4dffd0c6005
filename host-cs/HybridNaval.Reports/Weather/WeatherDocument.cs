namespace HybridNaval.Reports;

internal sealed class WeatherDocument : DocumentBuilder<WeatherSurvey>
{
    protected override Document Build(WeatherSurvey result) =>
        result is { Position: { } position, Conditions: { } weather }
            ? new("weather", $"Weather at {position}")
            {
                Values = [.. Values(result, position, weather)],
                Tables = [Nodes(result)],
                Notices = result.Notices,
            }
            : new("weather", "What the weather files hold") { Tables = [Variables(result), Files(result)], Notices = result.Notices };

    private static IEnumerable<Value> Values(WeatherSurvey result, GeoPosition position, WeatherConditions weather) =>
        [
            new("time", "Time", "", result.Time),
            new("lat_deg", "Latitude", "deg", position.LatitudeDegrees, 4),
            new("lon_deg", "Longitude", "deg", position.LongitudeDegrees, 4),
            new("hs_m", "Significant wave height", "m", weather.HsMetres, 2),
            new("waves_from_deg", "Waves from", "deg", weather.WavesFromDegrees, 0),
            new("period_s", "Wave period", "s", weather.PeriodSeconds, 1),
            new("period_kind", "Kind of period", "", weather.PeriodSeconds is null ? null : weather.PeriodKind),
            new("wind_kn", "Wind", "kn", weather.WindKnots, 1),
            new("wind_from_deg", "Wind from", "deg", weather.WindFromDegrees, 0),
            new("wind_east_m_s", "Wind, eastward", "m/s", weather.WindEastMetresPerSecond, 2),
            new("wind_north_m_s", "Wind, northward", "m/s", weather.WindNorthMetresPerSecond, 2),
            new("wind_height_m", "Height of the wind", "m", weather.WindKnots is null ? null : weather.WindHeightMetres, 0),
            new("current_kn", "Current", "kn", weather.CurrentKnots, 2),
            new("current_to_deg", "Current sets to", "deg", weather.CurrentToDegrees, 0),
            new("current_east_m_s", "Current, eastward", "m/s", weather.CurrentEastMetresPerSecond, 3),
            new("current_north_m_s", "Current, northward", "m/s", weather.CurrentNorthMetresPerSecond, 3),
            new("water_depth_m", "Water depth", "m", result.DepthMetres, 1),
        ];

    private static Table Nodes(WeatherSurvey result) =>
        Table.Of(
            "nodes",
            "The files' own numbers at the nearest node and time",
            result.Variables,
            ("file", "File", "", v => Path.GetFileName(v.File), null),
            ("variable", "Variable", "", v => v.Name, null),
            ("meaning", "Meaning", "", v => v.Meaning, null),
            ("value", "Value", "", v => v.NearestValue, null)
        );

    private static Table Variables(WeatherSurvey result) =>
        Table.Of(
            "variables",
            "Variables",
            result.Variables,
            ("file", "File", "", v => Path.GetFileName(v.File), null),
            ("variable", "Variable", "", v => v.Name, null),
            ("meaning", "Meaning", "", v => v.Meaning, null),
            ("used", "Used", "", v => v.IsUsed, null)
        );

    private static Table Files(WeatherSurvey result) =>
        Table.Of(
            "coverage",
            "Coverage",
            result.Variables.DistinctBy(v => (v.File, v.Area, v.SpacingDegrees, v.Times.Count, First(v), Last(v))),
            ("file", "File", "", v => Path.GetFileName(v.File), null),
            ("south_deg", "South", "deg", v => v.Area.SouthDegrees, 2),
            ("north_deg", "North", "deg", v => v.Area.NorthDegrees, 2),
            ("west_deg", "West", "deg", v => v.Area.WestDegrees, 2),
            ("east_deg", "East", "deg", v => v.Area.EastDegrees, 2),
            ("spacing_deg", "Spacing", "deg", v => v.SpacingDegrees, 3),
            ("start", "Start", "", v => First(v), null),
            ("end", "End", "", v => Last(v), null),
            ("times", "Times", "", v => v.Times.Count, 0)
        );

    private static DateTimeOffset? First(WeatherVariable variable) => variable.Times is [var first, ..] ? first : null;

    private static DateTimeOffset? Last(WeatherVariable variable) => variable.Times is [.., var last] ? last : null;
}
