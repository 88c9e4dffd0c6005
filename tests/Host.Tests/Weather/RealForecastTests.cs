namespace HybridNaval.Tests;

/// <summary>Files as their producers publish them, against values read with ecCodes and netCDF4.</summary>
public sealed class RealForecastTests
{
    private const string Reduced = "grib/ecmwf-reduced-grid-waves-20080206.grib2";

    [SkippableTheory]
    [InlineData("netcdf")]
    [InlineData("grib")]
    public void Every_probe_holds_in_the_file_and_in_the_forecast_made_of_it(string folder)
    {
        var rows = Shared
            .Rows("weather/probes.csv")
            .Where(row => row.Text("file").StartsWith(folder, StringComparison.Ordinal) && row.Text("file") != Reduced)
            .ToList();
        Assert.True(rows.Count > 250);
        foreach (var probes in rows.GroupBy(row => row.Text("file")))
        {
            var notices = new NoticeList();
            using var files = WeatherFiles.Open([PathOf(probes.Key)], notices);
            var plans = FieldPlan.Of(files.Variables, notices);
            var forecast = new Forecast(ForecastCut.Of(plans, GeoArea.World, notices).Read(notices, null, default), []);
            Assert.DoesNotContain(notices.ToList(), notice => notice.Code == "impossible-values");
            foreach (var frame in probes.GroupBy(row => (row.Text("variable"), row.Text("time"))))
            {
                var (variable, time, values) = Frame(files, frame.First());
                foreach (var probe in frame)
                {
                    var (at, expected) = (new GeoPosition(probe["lat"], probe["lon"]), probe["value"]);
                    var (stored, what) = (values[variable.Grid.Whole.Grid.NodeAt(at.ToCore())], $"{probes.Key} {variable.Name} {at}");
                    Assert.True(double.IsNaN(expected) == float.IsNaN(stored), what);
                    if (!double.IsNaN(expected))
                    {
                        Holds(expected, stored, what);
                        if (plans.Any(plan => plan.Variables.Contains(variable)))
                        {
                            Holds(expected, Pick(forecast.At(at, time), variable, expected), what);
                        }
                    }
                }
            }
        }
    }

    [SkippableTheory]
    [InlineData("netcdf")]
    [InlineData("grib")]
    public void Whole_fields_have_the_reference_counts_extremes_and_means(string folder)
    {
        foreach (
            var fields in Shared
                .Rows("weather/fields.csv")
                .GroupBy(row => row.Text("file"))
                .Where(g => g.Key.StartsWith(folder, StringComparison.Ordinal) && g.Key != Reduced)
        )
        {
            using var files = WeatherFiles.Open([PathOf(fields.Key)], new NoticeList());
            foreach (var row in fields)
            {
                var values = Frame(files, row).Values;
                var known = Array.FindAll(values, float.IsFinite);
                Assert.Equal((row["points"], row["missing"]), (values.Length, values.Length - known.Length));
                Holds(row["min"], known.Min(), fields.Key);
                Holds(row["max"], known.Max(), fields.Key);
                Holds(row["mean"], known.Average(), fields.Key);
            }
        }
    }

    [SkippableTheory]
    [InlineData("grib/pacific-wind-waves-20090225.grb", "41,178", "2009-02-25T18:00Z", "hs_m", 3.58)]
    [InlineData("grib/pacific-wind-waves-20090225.grb", "41,180", "2009-02-25T18:00Z", "hs_m", 3.54)]
    [InlineData("grib/pacific-wind-waves-20090225.grb", "41,-180", "2009-02-25T18:00Z", "hs_m", 3.54)]
    [InlineData("grib/pacific-wind-waves-20090225.grb", "41N 179W", "2009-02-25 18:00", "hs_m", 3.495)]
    [InlineData("grib/gfs-global-wind-simple.grib2", "45,-30", null, "wind_east_m_s", -4.1012)]
    [InlineData("grib/gfs-global-wind-simple.grib2", "-40,-0.5", null, "wind_east_m_s", 5.5588)]
    [InlineData("grib/gfs-biscay-wind-20260304.grb2", "50.25,-0.125", null, "wind_east_m_s", -6.7459)]
    [InlineData("netcdf/era5-northsea-waves-20171027.nc", "54.5,1", "2017-10-29", "hs_m", 3.5026)]
    [InlineData("netcdf/era5-northsea-waves-20171027.nc", "54,4", "2017-10-29", "hs_m", 4.3118)]
    [InlineData("netcdf/era5-northsea-waves-20171027.nc", "52.25,4.25", "2017-10-29", "hs_m", 2.8538)]
    public void The_command_gets_seams_row_order_and_coasts_right(string file, string at, string? time, string key, double expected) =>
        Holds(expected, Tool.Json(["weather", PathOf(file), "--at", at, .. time is null ? [] : new[] { "--time", time }]).Value(key), key);

    [SkippableFact]
    public void A_harbour_borrows_the_nearest_sea_and_far_inland_is_unknown()
    {
        var file = PathOf("netcdf/cmems-med-waves-20200120.nc");
        var harbour = Tool.Json("weather", file, "--at", "41.45,2.1");
        Assert.InRange(harbour.Value("hs_m"), 1, 6);
        Assert.Contains("nearest sea value", harbour.Notices(), StringComparison.Ordinal);
        var inland = Tool.Json("weather", file, "--at", "42.1,1.55");
        Assert.Null(inland["values"]!["hs_m"]);
        Assert.Contains("unknown", inland.Notices(), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Outside_the_area_or_the_times_the_message_names_the_coverage()
    {
        Tool.Refuses("longitude -32.75 to 12.75", "weather", PathOf("grib/gfs-biscay-wind-20260304.grb2"), "--at", "45,100");
        Tool.Refuses(
            "from 2023-03-12T06:00:00Z to 2023-03-16T00:00:00Z",
            "weather",
            PathOf("grib/atlantic-wind-waves-20230312.grb"),
            "--at",
            "45,-30",
            "--time",
            "2023-03-16T00:01Z"
        );
    }

    [SkippableFact]
    public void A_reduced_grid_is_refused_by_name_and_swell_is_not_taken_for_the_sea()
    {
        Tool.Refuses("reduced_ll", "weather", PathOf(Reduced));
        Assert.Contains(
            "swell-height",
            Assert.Throws<InputException>(() => Forecast.Load([PathOf("grib/mfwam-france-swell-20250806.grib2")])).Message,
            StringComparison.Ordinal
        );
    }

    [SkippableFact]
    public void Complex_packing_whose_groups_do_not_add_up_is_refused()
    {
        using var folder = new TempFolder();
        var bytes = File.ReadAllBytes(PathOf("grib/gfs-global-wind-spatialdiff.grib2"));
        var representation = GribMessages.Fields(new MemoryStream(bytes)).First().Parts[5].Offset;
        bytes[representation + 40] += 9; // The least length of a group.
        Tool.Refuses("do not add up", "weather", folder.Write("damaged.grib2", bytes), "--at", "0,0");
    }

    [SkippableFact]
    public void Two_days_are_joined_in_either_order()
    {
        string[] days = [PathOf("netcdf/cmems-med-waves-20200121.nc"), PathOf("netcdf/cmems-med-waves-20200120.nc")];
        var (at, midnight) = (new GeoPosition(40.5, 3), UtcTime.Parse("", "2020-01-21"));
        var both = Forecast.Load(days);
        Assert.Equal((midnight.AddHours(-24), midnight.AddHours(23)), (both.Start, both.End));
        var ends = Forecast.Load([days[1]]).At(at, midnight.AddHours(-1)).HsMetres + Forecast.Load([days[0]]).At(at, midnight).HsMetres;
        Close.Absolute(ends!.Value / 2, both.At(at, midnight.AddMinutes(-30)).HsMetres, 1e-9, "between the files");
    }

    [SkippableTheory]
    [InlineData("netcdf/era5-global-wind-20230101.nc", -20, 10, -12, 9)]
    [InlineData("netcdf/era5-global-wind-20230101.nc", 60, 90, 170, -160)]
    [InlineData("netcdf/cmems-med-waves-20200120.nc", 39.4, 39.9, 2.6, 3.2)]
    [InlineData("grib/pacific-wind-waves-20090225.grb", 45, 60, 160, -150)]
    public void A_cut_is_smaller_than_the_whole_and_gives_the_same_weather(string file, double south, double north, double west, double east)
    {
        var whole = Forecast.Load([PathOf(file)]);
        var (area, from) = (new GeoArea(south, north, west, east), whole.Start!.Value.AddHours(6.5));
        var cut = Forecast.Load([PathOf(file)], area, from, from.AddHours(3));
        Assert.True(cut.Model.Fields[0].Grid.Nodes < whole.Model.Fields[0].Grid.Nodes / 2 && cut.Start > whole.Start && cut.End < whole.End);
        var random = new Random(5);
        for (var i = 0; i < 300; i++)
        {
            var at = Core.Geodesy.position(south + ((north - south) * random.NextDouble()), west + ((east - west + 360) % 360 * random.NextDouble()));
            var time = Core.Weather.timeOf(from.AddHours(3 * random.NextDouble()));
            var (expected, actual) = (whole.Model.At(at, time), cut.Model.At(at, time));
            Assert.Equal(expected.Caveats, actual.Caveats);
            Close.Absolute(expected.WaveHeight + expected.WindEast, actual.WaveHeight + actual.WindEast, 1e-9, $"{GeoPosition.Of(at)}");
        }
    }

    [SkippableFact]
    public void A_wind_at_100_m_is_shown_as_given_and_sailed_at_10_m()
    {
        var probe = Shared.Rows("weather/probes.csv").First(row => row.Text("variable") == "u100");
        var (file, at, time) = (PathOf(probe.Text("file")), new GeoPosition(probe["lat"], probe["lon"]), UtcTime.Parse("", probe.Text("time")));
        var shown = WeatherSurvey.At([file], at, time).Conditions!;
        Assert.Equal(100, shown.WindHeightMetres);
        Holds(probe["value"], shown.WindEastMetresPerSecond, "as given");
        Holds(probe["value"] * 0.774264, Forecast.Load([file]).At(at, time).WindEastMetresPerSecond, "0.1^(1/9)");
    }

    [SkippableFact]
    public void Elevation_becomes_depth()
    {
        var probes = Shared.Rows("weather/probes.csv").Where(row => row.Text("variable") == "z").ToList();
        var grid = DepthGrid.Load(PathOf(probes[0].Text("file")));
        Assert.All(probes, probe => Holds(-probe["value"], grid.DepthMetresAt(new(probe["lat"], probe["lon"])), "depth"));
        Assert.Null(grid.DepthMetresAt(new(0, 0)));
    }

    private static string PathOf(string file)
    {
        Skip.If(file.StartsWith("grib", StringComparison.Ordinal) && !EcCodes.IsInstalled, "ecCodes is not installed.");
        return Shared.File($"weather/{file}");
    }

    private static void Holds(double expected, double? actual, string what) => Close.Absolute(expected, actual, 1e-4 + (1e-6 * Math.Abs(expected)), what);

    private static (FileVariable Variable, DateTimeOffset Time, float[] Values) Frame(WeatherFiles files, CsvRow row)
    {
        var variable = files.Variables.Single(v => v.Name == row.Text("variable"));
        var time = variable.Times.Count == 0 ? default : UtcTime.Parse("time", row.Text("time"));
        return (variable, time, variable.Read([variable.Times.Count == 0 ? 0 : variable.Times.ToList().IndexOf(time)], variable.Grid.Whole)[0]);
    }

    private static double? Pick(WeatherConditions weather, FileVariable variable, double expected) =>
        variable.Meaning switch
        {
            Meaning.WaveHeight => weather.HsMetres,
            Meaning.WaveDirection => expected + Core.Geodesy.wrapLongitude(weather.WavesFromDegrees!.Value - expected),
            Meaning.WindEast => weather.WindEastMetresPerSecond / Core.WeatherField.toTenMetres(variable.HeightMetres),
            Meaning.WindNorth => weather.WindNorthMetresPerSecond / Core.WeatherField.toTenMetres(variable.HeightMetres),
            Meaning.CurrentEast => weather.CurrentEastMetresPerSecond,
            Meaning.CurrentNorth => weather.CurrentNorthMetresPerSecond,
            _ => weather.PeriodSeconds,
        };
}
