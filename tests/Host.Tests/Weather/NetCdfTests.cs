using System.ComponentModel;
using System.Diagnostics;

namespace HybridNaval.Tests;

/// <summary>Layouts that the real samples lack, written by Unidata's ncgen.</summary>
public sealed class NetCdfTests : IDisposable
{
    private const string Axes = """
        float lat(lat); float lon(lon); double time(time); time:units = "hours since 2024-01-01 01:00 +01:00";
        """;

    private const string Sea = $$"""
        dimensions: time = UNLIMITED; lat = 3; lon = 3;
        variables: {{Axes}}
          short height(time, lon, lat); height:standard_name = "sea_surface_wave_significant_height"; height:units = "cm"; height:scale_factor = 10.; height:_FillValue = -1s;
          byte way(time, lat, lon); way:standard_name = "sea_surface_wave_to_direction"; way:add_offset = 100.f;
        data: lat = 2, 1, 0; lon = 179, -180, -179; time = 0, 6;
          height = 1, 2, 3, 4, 5, 6, 7, 8, _, 11, 12, 13, 14, 15, 16, 17, 18, _;
          way = 0, 0, 0, 0, 0, 0, 0, 0, 0, 20, 20, 20, 20, 20, 20, 20, 20, 20;
        """;

    private static readonly DateTimeOffset Start = new(2024, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData("classic")]
    [InlineData("64-bit-offset")]
    [InlineData("cdf5")]
    [InlineData("netCDF-4")]
    public void Records_swapped_axes_units_and_a_to_direction_are_read_in_every_kind(string kind)
    {
        var weather = Forecast.Load([Generate(Sea, kind)]).At(new(1.5, -179), Start.AddHours(3));
        Close.Absolute(1.25, weather.HsMetres, 1e-6, "the mean of 7, 8, 17 and 18 dm");
        Close.Absolute(290, weather.WavesFromDegrees, 1e-4, "going to 110");
    }

    [SkippableFact]
    public void The_parts_of_a_wind_are_joined_across_files_and_a_current_may_be_speed_and_set()
    {
        var current = Point(
            """float s(time, lat, lon); s:standard_name = "sea_water_speed"; s:units = "cm s-1"; float d(time, lat, lon); d:standard_name = "direction_of_sea_water_velocity";""",
            "s = 50; d = 90;"
        );
        var (east, north) = (Point("float u10(time, lat, lon);", "u10 = 3;"), Point("""float v10(time, lat, lon); v10:units = "knots";""", "v10 = 36;"));
        var weather = Forecast.Load([east, current, north]).At(new(5, 5), Start);
        Close.Absolute(3, weather.WindEastMetresPerSecond, 1e-6, "east");
        Close.Absolute(18.52, weather.WindNorthMetresPerSecond, 1e-5, "north");
        Close.Absolute(0.5, weather.CurrentEastMetresPerSecond, 1e-6, "current");
        Assert.Contains("both parts", Assert.Throws<InputException>(() => Forecast.Load([east])).Message, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void The_file_named_last_wins_an_overlap_and_a_long_gap_is_not_bridged()
    {
        string Waves(int hour, int height) => Point("float swh(time, lat, lon);", $"swh = {height};", hour);
        var forecast = Forecast.Load([Waves(0, 1), Waves(0, 2), Waves(12, 4), Waves(100, 9)]);
        Assert.Equal(3, forecast.At(new(5, 5), Start.AddHours(6)).HsMetres);
        Assert.Equal(["overlap", "forecast-gap", "not-used"], forecast.Notices.Select(notice => notice.Code));
        Assert.Throws<InputException>(() => forecast.At(new(5, 5), Start.AddHours(50)));
    }

    [SkippableFact]
    public void One_frame_cut_from_a_series_of_currents_is_not_frozen()
    {
        string Current(int hour) => Point("float uo(time, lat, lon); float vo(time, lat, lon);", "uo = 1; vo = 0;", hour);
        Assert.Null(Forecast.Load([Current(0)]).End);
        Assert.Equal(Start.AddHours(6), Forecast.Load([Current(0), Current(6)], from: Start.AddDays(9)).End);
    }

    [SkippableFact]
    public void Preliminary_ERA5_data_fill_in_and_an_undeclared_fill_value_is_no_wave()
    {
        var forecast = Forecast.Load([
            Generate(
                $"""
                dimensions: time = 2; expver = 2; lat = 1; lon = 2;
                variables: {Axes} float swh(time, expver, lat, lon);
                data: lat = 5; lon = 5, 6; time = 0, 1; swh = 1, 9999, _, _, _, _, 3, -999;
                """
            ),
        ]);
        Assert.Equal(2, forecast.At(new(5, 5.5), Start.AddMinutes(30)).HsMetres);
        Assert.Equal("impossible-values", Assert.Single(forecast.Notices).Code);
    }

    [SkippableTheory]
    [InlineData("""float swh(time, lat, lon); swh:units = "K";""", "is not a unit of wave-height")]
    [InlineData("""float swh(time, lat, lon); time:calendar = "360_day";""", "360_day")]
    [InlineData("""float swh(time, lat, lon); lat:standard_name = "grid_latitude";""", "rotated")]
    [InlineData("float swh(lat, lon);", "no times")]
    [InlineData("float t2m(time, lat, lon);", "holds no waves, wind, current or depth")]
    public void What_cannot_be_read_is_named(string variables, string words) => Tool.Refuses(words, "weather", Point(variables, ""));

    [SkippableTheory]
    [InlineData("classic")]
    [InlineData("netCDF-4")]
    public void A_download_that_was_cut_short_is_refused(string kind) =>
        Tool.Refuses(
            "Download it again",
            "weather",
            folder.Write("cut.nc", File.ReadAllBytes(Generate(Sea, kind))[..^24]),
            "--at",
            "1,180",
            "--time",
            "2024-01-01T06:00"
        );

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("<html>Login</html>", "error page")]
    [InlineData("PK\u0003\u0004....", "Unpack it")]
    [InlineData("time,hs", "neither NetCDF nor GRIB")]
    public void Other_files_are_recognised_for_what_they_are(string content, string words) => Tool.Refuses(words, "weather", folder.Write("waves.nc", content));

    [SkippableFact]
    public void A_forecast_past_the_limit_is_refused_before_it_is_read_but_a_cut_of_it_loads()
    {
        var axis = string.Join(", ", Enumerable.Range(0, 13_000).Select(i => FormattableString.Invariant($"{i / 200.0}")));
        var file = Generate(
            $"dimensions: time = 1; lat = 13000; lon = 13000; variables: {Axes} float swh(time, lat, lon); swh:_ChunkSizes = 1, 100, 100; data: lat = {axis}; lon = {axis}; time = 0;",
            "netCDF-4"
        );
        Assert.Contains("limit is 150 million", Assert.Throws<InputException>(() => Forecast.Load([file])).Message, StringComparison.Ordinal);
        Assert.Null(Forecast.Load([file], new GeoArea(5, 6, 5, 6)).At(new(5.5, 5.5), Start).HsMetres);
    }

    [SkippableTheory]
    [InlineData("classic", 500)]
    [InlineData("cdf5", 500)]
    [InlineData("netCDF-4", 200)]
    public void Damaged_files_give_only_clean_errors(string kind, int runs) =>
        Mutations.OnlyCleanErrors(File.ReadAllBytes(Generate(Sea, kind)), runs, [0, 1, 2, 3, 0x7F, 0x80, 0xFF], bytes =>
            Forecast.Load([folder.Write("damaged.nc", bytes)])
        );

    [SkippableTheory]
    [InlineData(2_000_000, 1, 1, "2,000,000 fields")]
    [InlineData(1, 2_000_000, 1, "2,000,000 points on the axis lat, and the limit is 1,000,000")]
    [InlineData(1, 1, 100_000_000, "400,000,000 bytes in one unpacked chunk of swh")]
    public void A_small_file_that_declares_too_much_is_refused(int times, int rows, int members, string words)
    {
        var data = $"lon = 5; {(times == 1 ? "time = 0;" : "")} {(rows == 1 ? "lat = 5;" : "")}";
        var variables = $"{Axes} float swh(member, time, lat, lon); swh:_ChunkSizes = {members}, 1, 1, 1;";
        var file = Generate($"dimensions: member = {members}; time = {times}; lat = {rows}; lon = 1; variables: {variables} data: {data}", "netCDF-4");
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Contains($"{file} has {words}", Assert.Throws<InputException>(() => Forecast.Load([file])).Message, StringComparison.Ordinal);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 8 << 20);
    }

    [SkippableTheory]
    [InlineData("classic")]
    [InlineData("netCDF-4")]
    public void A_forecast_that_is_thinned_keeps_a_linear_sea_to_its_edges(string kind)
    {
        using var files = WeatherFiles.Open([Slope(kind)], new());
        var notices = new NoticeList();
        var cut = ForecastCut.Of(files, GeoArea.World, notices);
        Assert.Same(cut, cut.Thinned(10, 0.5, notices));
        var thinned = new Forecast(cut.Thinned(300, 0.5, notices).Read(notices, null, default), notices.ToList());
        Assert.Contains("up to 0.3° apart", Assert.Single(thinned.Notices).Message, StringComparison.Ordinal);
        Assert.Equal(11 * 11, thinned.Model.Fields[0].Grid.Nodes);
        foreach (var (latitude, longitude) in new[] { (0, 0), (1.234, 0.777), (2.9, 2.85) })
        {
            Close.Absolute(1 + latitude + (2 * longitude), thinned.At(new(latitude, longitude), Start).HsMetres, 1e-5, "height");
        }
    }

    [SkippableFact]
    public void A_short_voyage_reads_five_days_of_a_year_even_with_no_departure()
    {
        var (times, heights) = (string.Join(", ", Enumerable.Range(0, 365).Select(day => 24 * day)), string.Join(", ", Enumerable.Repeat(2, 4 * 365)));
        var file = Generate(
            $"dimensions: time = 365; lat = 2; lon = 2; variables: {Axes} float swh(time, lat, lon); data: lat = 40, 50; lon = -40, -20; time = {times}; swh = {heights};"
        );
        var plan = Routing.Plan(
            Voyages.Container,
            new(45, -36),
            new(45, -27),
            new()
            {
                WeatherFiles = [file],
                Model = "bowditch",
                Limits = null,
            }
        );
        Assert.Equal((Start, Start.AddDays(5)), (plan.Passage.Departure, Core.Weather.momentOf(plan.Weather.End)));
    }

    [SkippableFact]
    public void A_survey_with_nodes_a_few_metres_apart_keeps_every_column()
    {
        var depths = DepthGrid.Load(
            Generate(
                """
                dimensions: lat = 1; lon = 3; variables: double lat(lat); double lon(lon); float depth(lat, lon);
                data: lat = 5; lon = 5, 5.00003, 5.00006; depth = 10, 20, 30;
                """
            )
        );
        Assert.Equal([10, 20, 30], new[] { 5, 5.00003, 5.00006 }.Select(longitude => depths.DepthMetresAt(new(5, longitude))));
    }

    [SkippableFact]
    public void Reading_reports_its_progress_and_can_be_cancelled_half_way()
    {
        var (file, shares) = (Slope("classic"), new List<double>());
        Forecast.Load([file], progress: new Listener(shares.Add));
        Assert.True(shares.Count > 1 && shares.SequenceEqual(shares.Order()) && shares[^1] == 1);
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => Forecast.Load([file], progress: new Listener(_ => source.Cancel()), cancellationToken: source.Token));
    }

    [SkippableTheory]
    [InlineData("classic")]
    [InlineData("netCDF-4")]
    public void Many_threads_read_one_file_whose_name_has_spaces_and_accents(string kind)
    {
        var file = folder.Write("previsión del año 波.nc", File.ReadAllBytes(Slope(kind)));
        Parallel.For(0, 8, i => Close.Absolute(1 + (0.75 * i), Forecast.Load([file]).At(new(i / 4.0, i / 4.0), Start).HsMetres, 1e-5, "height"));
    }

    /// <summary>Waves of 1 m, and 1 m more for each degree north and 2 m for each degree east, on 30 by 30 nodes.</summary>
    private string Slope(string kind)
    {
        static string Tenths(int count, Func<int, int> value) => string.Join(", ", Enumerable.Range(0, count).Select(i => $"{value(i)}e-1"));
        var (axis, heights) = (Tenths(30, i => i), Tenths(1800, i => 10 + (i / 30 % 30) + (2 * (i % 30))));
        return Generate(
            $"dimensions: time = 2; lat = 30; lon = 30; variables: {Axes} float swh(time, lat, lon); data: lat = {axis}; lon = {axis}; time = 0, 6; swh = {heights};",
            kind
        );
    }

    private string Point(string variables, string data, int hour = 0) =>
        Generate($"dimensions: time = 1; lat = 1; lon = 1; variables: {Axes} {variables} data: lat = 5; lon = 5; time = {hour}; {data}");

    private string Generate(string body, string kind = "classic")
    {
        var path = folder.PathOf($"{Guid.NewGuid():N}.nc");
        try
        {
            using var ncgen = Process.Start("ncgen", ["-k", kind, "-o", path, folder.Write("source.cdl", $"netcdf sample {{ {body} }}")]);
            ncgen.WaitForExit();
            Assert.Equal(0, ncgen.ExitCode);
        }
        catch (Win32Exception)
        {
            Skip.If(true, "ncgen (netcdf-bin) is not installed.");
        }

        return path;
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
