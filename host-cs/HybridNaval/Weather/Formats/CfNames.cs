using System.Globalization;
using System.Text.RegularExpressions;

namespace HybridNaval;

/// <summary>The names, units and times of the CF conventions, and the names that producers use in their place.</summary>
internal static partial class CfNames
{
    // Each row is in order of preference. ERA5 has no standard names, so the variable's own name counts too.
    private static readonly (Meaning Meaning, string Names, string StandardNames)[] Known =
    [
        (Meaning.WaveHeight, "vhm0 swh hs htsgwsfc significant_height_of_combined_wind_waves_and_swell_surface", "sea_surface_wave_significant_height"),
        (
            Meaning.WaveDirection,
            "vmdr mwd dirpw dirpwsfc primary_wave_direction_surface vped",
            "sea_surface_wave_from_direction sea_surface_wave_to_direction sea_surface_wave_from_direction_at_variance_spectral_density_maximum"
        ),
        (Meaning.PeakPeriod, "vtpk pp1d perpw perpwsfc primary_wave_mean_period_surface", "sea_surface_wave_period_at_variance_spectral_density_maximum"),
        (Meaning.EnergyPeriod, "vtm10 mwp", "sea_surface_wave_mean_period_from_variance_spectral_density_inverse_frequency_moment"),
        (Meaning.MeanPeriod, "vtm01 mp1", "sea_surface_wave_mean_period_from_variance_spectral_density_first_frequency_moment sea_surface_wave_mean_period"),
        (
            Meaning.ZeroCrossingPeriod,
            "vtm02 mp2",
            "sea_surface_wave_mean_period_from_variance_spectral_density_second_frequency_moment sea_surface_wave_zero_upcrossing_period"
        ),
        (Meaning.WindEast, "u10 10u ugrd10m u-component_of_wind_height_above_ground eastward_wind u10n u100", "eastward_wind"),
        (Meaning.WindNorth, "v10 10v vgrd10m v-component_of_wind_height_above_ground northward_wind v10n v100", "northward_wind"),
        (Meaning.WindSpeed, "si10", "wind_speed"),
        (Meaning.WindDirection, "wdir10", "wind_from_direction wind_to_direction"),
        (
            Meaning.CurrentEast,
            "utotal uo water_u",
            "eastward_sea_water_velocity surface_eastward_sea_water_velocity surface_geostrophic_eastward_sea_water_velocity"
        ),
        (
            Meaning.CurrentNorth,
            "vtotal vo water_v",
            "northward_sea_water_velocity surface_northward_sea_water_velocity surface_geostrophic_northward_sea_water_velocity"
        ),
        (Meaning.CurrentSpeed, "", "sea_water_speed"),
        (Meaning.CurrentDirection, "", "sea_water_velocity_to_direction direction_of_sea_water_velocity sea_water_velocity_from_direction"),
        (Meaning.WindSeaHeight, "vhm0_ww shww", "sea_surface_wind_wave_significant_height"),
        (Meaning.SwellHeight, "vhm0_sw1 vhm0_sw2 shts", "sea_surface_swell_wave_significant_height"),
        (Meaning.Depth, "deptho depth wmb", "sea_floor_depth_below_geoid sea_floor_depth_below_sea_surface sea_floor_depth_below_mean_sea_level"),
        (Meaning.Elevation, "elevation z altitude", "height_above_mean_sea_level"),
    ];

    /// <summary>What a variable means and its place in the order of preference, or null if a ship has no use for it.</summary>
    public static (Meaning Meaning, int Rank)? MeaningOf(NetCdfVariable variable)
    {
        (Meaning, int)? Find(string name, bool isStandard, int firstRank)
        {
            foreach (var (meaning, names, standardNames) in Known)
            {
                if (Array.IndexOf((isStandard ? standardNames : names).Split(' ', StringSplitOptions.RemoveEmptyEntries), name) is >= 0 and var place)
                {
                    return (meaning, firstRank + place);
                }
            }

            return null;
        }

        return Find(variable.Name.ToLowerInvariant(), isStandard: false, 0) ?? Find(variable.Text("standard_name"), isStandard: true, 10);
    }

    /// <summary>Whether a direction is where it goes to: by its standard name, its long name, or else by custom.</summary>
    public static bool PointsTo(NetCdfVariable variable, Meaning meaning) =>
        new[] { variable.Text("standard_name"), variable.Text("long_name") }.Select(name => FromOrTo().Match(name)).FirstOrDefault(match => match.Success)
            is { } said
            ? said.Groups["to"].Success
            : meaning == Meaning.CurrentDirection;

    /// <summary>What turns the units into metres, seconds, metres a second or degrees, or null if they do not fit the meaning.</summary>
    public static double? UnitFactor(string units, Meaning meaning)
    {
        var plain = string.Concat(units.Where(c => c is not (' ' or '*' or '^' or '.' or '_'))).Replace("metre", "meter", StringComparison.Ordinal);
        return plain.Length == 0
            ? 1
            : meaning switch
            {
                Meaning.WaveDirection or Meaning.WindDirection or Meaning.CurrentDirection => plain.StartsWith("deg", StringComparison.Ordinal) || plain == "°"
                    ? 1
                : plain.StartsWith("rad", StringComparison.Ordinal) ? 180 / Math.PI
                : null,
                >= Meaning.PeakPeriod and <= Meaning.ZeroCrossingPeriod => plain is "s" or "sec" or "second" or "seconds" ? 1 : null,
                >= Meaning.WindEast and <= Meaning.CurrentSpeed => plain switch
                {
                    "ms-1" or "m/s" or "m/sec" or "meter/second" or "meters/second" or "metersecond-1" or "meterspersecond" => 1,
                    "cms-1" or "cm/s" => 0.01,
                    "kmh-1" or "km/h" => 1 / 3.6,
                    "kn" or "kt" or "kts" or "knot" or "knots" => Core.Units.ofKnots(1),
                    _ => null,
                },
                _ => plain switch
                {
                    "m" or "meter" or "meters" => 1,
                    "cm" => 0.01,
                    "ft" or "feet" => 0.3048,
                    _ => null,
                },
            };
    }

    public static bool IsTime(NetCdfVariable variable) => variable.Text("units").Contains(" since ", StringComparison.Ordinal);

    /// <summary>The times of an axis, to the second.</summary>
    /// <exception cref="NotSupportedException">Its units or calendar are not understood.</exception>
    public static DateTimeOffset[] Times(NetCdfVariable axis)
    {
        var (units, calendar) = (axis.Text("units"), axis.Text("calendar"));
        if (calendar is not ("" or "standard" or "gregorian" or "proleptic_gregorian"))
        {
            throw new NotSupportedException($"its calendar \"{calendar}\" is not the real one");
        }

        var match = TimeUnits().Match(units);
        var step = match.Groups["unit"].Value.TrimEnd('s') switch
        {
            "day" or "d" => 86400,
            "hour" or "hr" or "h" => 3600,
            "minute" or "min" => 60,
            "second" or "sec" or "" when match.Success => 1,
            "millisecond" => 1e-3,
            "microsecond" => 1e-6,
            "nanosecond" => 1e-9,
            _ => throw new NotSupportedException($"its time units \"{units}\" are not understood"),
        };
        double Part(string name) => match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;

        try
        {
            // The standard calendar is Julian before 1582, which matters for "hours since 1-1-1".
            Calendar days = Part("year") < 1582 && calendar != "proleptic_gregorian" ? new JulianCalendar() : new GregorianCalendar();
            var midnight = new DateTimeOffset(days.ToDateTime((int)Part("year"), (int)Part("month"), (int)Part("day"), 0, 0, 0, 0), TimeSpan.Zero);
            var zone = (match.Groups["sign"].Value == "-" ? -60 : 60) * ((60 * Part("zoneHour")) + Part("zoneMinute"));
            var origin = (3600 * Part("hour")) + (60 * Part("minute")) + Part("second") - zone;
            return [.. axis.ReadAxis().Select(value => midnight.AddSeconds(double.IsFinite(value) ? Math.Round(origin + (value * step)) : double.MaxValue))];
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new NotSupportedException($"its times in \"{units}\" are not all dates");
        }
    }

    [GeneratedRegex("(?<![a-z])(?:from|(?<!relative.|respect.)(?<to>to|towards?))(?![a-z])")]
    private static partial Regex FromOrTo();

    [GeneratedRegex(
        @"^(?<unit>[a-z]+) +since +(?<year>[0-9]{1,4})-(?<month>[0-9]{1,2})-(?<day>[0-9]{1,2})"
            + @"(?:[t ]+(?<hour>[0-9]{1,2})(?::(?<minute>[0-9]{1,2})(?::(?<second>[0-9]{1,2}(?:\.[0-9]*)?))?)?)?"
            + @" *(?:z|utc|gmt|(?<sign>[+-]?)(?<zoneHour>[0-9]{1,2})(?::?(?<zoneMinute>[0-9]{2}))?)?$"
    )]
    private static partial Regex TimeUnits();
}
