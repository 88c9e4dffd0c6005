using System.Diagnostics;
using HybridNaval.Cli;

namespace HybridNaval.Tests;

/// <summary>GRIB 2 messages laid out here after the WMO's templates 3.0, 4.0 and 5.0.</summary>
public sealed class GribTests : IDisposable
{
    private static readonly DateTimeOffset Noon = new(2024, 1, 1, 12, 0, 0, TimeSpan.Zero);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData(0x00, new byte[] { 4, 5, 6, 1, 2, 3 })]
    [InlineData(0x40, new byte[] { 1, 2, 3, 4, 5, 6 })]
    [InlineData(0x80, new byte[] { 6, 5, 4, 3, 2, 1 })]
    [InlineData(0x60, new byte[] { 1, 4, 2, 5, 3, 6 })]
    public void Every_scanning_order_gives_the_same_sea(byte scanning, byte[] values)
    {
        var forecast = Load(Message(10, 12, scanning, Field(0, 3, 0, values)));
        Assert.Equal([1, 3, 4, 5.5], new GeoPosition[] { new(10, -1), new(10, 1), new(11, -1), new(11, 0.5) }.Select(at => forecast.At(at, Noon).HsMetres));
    }

    [SkippableFact]
    public void Two_fields_in_one_message_are_both_read_and_speed_and_direction_make_a_wind()
    {
        var wind = Load([.. "bulletin\r\n"u8, .. Message(0, 12, 0, Field(2, 1, 0, Even(20)), Field(2, 0, 0, Even(30)))]).At(new(10, 0), Noon);
        Close.Absolute(-10, wind.WindEastMetresPerSecond, 1e-5, "east");
        Close.Absolute(30, wind.WindFromDegrees, 1e-4, "from");
    }

    [SkippableFact]
    public void The_later_model_run_wins() =>
        Assert.Equal(7, Load([.. Message(10, 6, 0, Field(0, 3, 6, Even(7))), .. Message(10, 0, 0, Field(0, 3, 12, Even(2)))]).At(new(10, 0), Noon).HsMetres);

    [SkippableFact]
    public void A_download_that_was_cut_short_is_refused()
    {
        var message = Message(10, 12, 0, Field(0, 3, 0, Even(1)));
        Assert.Contains(
            $"byte {message.Length} is cut short",
            Assert.Throws<InputException>(() => Load([.. message, .. message[..^9]])).Message,
            StringComparison.Ordinal
        );
    }

    [SkippableFact]
    public void Damaged_messages_give_only_clean_errors() =>
        Mutations.OnlyCleanErrors(Message(10, 12, 0, Field(0, 3, 0, Even(1))), 250, [0, 1, 2, 3, 0x7F, 0x80, 0xFF], bytes => Load(bytes));

    [Fact]
    public void The_scanner_gives_only_clean_errors_without_ecCodes()
    {
        byte[] first = [.. "GRIB"u8, 0, 0, 52, 1, 0, 0, 28, 2, 7, 0, 0, 0, 100, .. new byte[19], 0, 0, 12, .. new byte[9], .. "7777"u8];
        byte[] sound = [.. first, .. Message(0, 12, 0, Field(2, 2, 0, Even(1)), Field(2, 3, 0, Even(1)))];
        Assert.Equal([100, 2, 3], GribMessages.Fields(new MemoryStream(sound)).Select(field => field.Code.Number));
        Mutations.OnlyCleanErrors(sound, 4000, [0, 1, 2, 3, 5, 6, 7, 40, 41, 42, 0x80, 0xFE, 0xFF], bytes => WeatherFiles.Guarded("damaged", () =>
            {
                var stream = new MemoryStream(bytes);
                return GribMessages.Fields(stream).Sum(field => field.BytesToDecode(stream, 6).Length);
            }));
    }

    // The size of the image, its offset, the size of its tiles, its components, their sign and their sampling.
    [SkippableTheory]
    [InlineData(11, 200)]
    [InlineData(15, 1)]
    [InlineData(19, 1)]
    [InlineData(27, 0)]
    [InlineData(41, 3)]
    [InlineData(42, 0x87)]
    [InlineData(43, 2)]
    public void A_JPEG_2000_image_that_is_not_the_grid_never_reaches_ecCodes(int place, byte value)
    {
        byte[] image = [0xFF, 0x4F, 0xFF, 0x51, 0, 41, 0, 0, .. Four(3), .. Four(2), .. new byte[8], .. Four(3), .. Four(2), .. new byte[8], 0, 1, 7, 1, 1];
        Assert.DoesNotContain("add up", Refusal(image), StringComparison.Ordinal);
        image[place] = value;
        Assert.Contains("do not add up", Refusal(image), StringComparison.Ordinal);

        string Refusal(byte[] bytes) => Assert.Throws<InputException>(() => Load(Message(10, 12, 0, Field(0, 3, 0, bytes, template: 40)))).Message;
    }

    [SkippableFact]
    public void A_PNG_whose_chunks_run_past_its_end_never_reaches_ecCodes()
    {
        byte[] image =
        [
            0x89,
            .. "PNG\r\n\u001a\n"u8,
            .. Four(13),
            .. "IHDR"u8,
            .. Four(3),
            .. Four(2),
            8,
            .. new byte[8],
            .. Four(1 << 20),
            .. "IDAT"u8,
            .. new byte[8],
            .. "IEND"u8,
            .. Four(0),
        ];
        Assert.Contains(
            "do not add up",
            Assert.Throws<InputException>(() => Load(Message(10, 12, 0, Field(0, 3, 0, image, template: 41)))).Message,
            StringComparison.Ordinal
        );
    }

    [SkippableTheory]
    [InlineData(161, 6)]
    [InlineData(1, int.MaxValue)]
    public void An_impossible_forecast_time_is_refused(byte unit, int count)
    {
        var field = Field(0, 3, count, Even(1));
        field[17] = unit;
        Assert.Contains("impossible forecast time", Assert.Throws<InputException>(() => Load(Message(10, 12, 0, field))).Message, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Many_threads_may_decode_at_once()
    {
        Skip.IfNot(EcCodes.IsInstalled, "ecCodes is not installed.");
        Parallel.For(1, 17, i => Assert.Equal(i, Load(Message(10, 12, 0, Field(0, 3, 0, Even((byte)i))), $"{i}.grib2").At(new(10, 0), Noon).HsMetres));
    }

    [Fact]
    public void Without_ecCodes_the_message_has_the_install_command()
    {
        var file = folder.Write("waves.grib2", Message(10, 12, 0, Field(0, 3, 0, Even(1))));
        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, "weather", file]) { RedirectStandardError = true };
        start.Environment[EcCodes.PathVariable] = folder.PathOf("absent");
        using var tool = Process.Start(start)!;
        var error = tool.StandardError.ReadToEnd();
        tool.WaitForExit();
        Assert.Equal(1, tool.ExitCode);
        Assert.Contains("apt install libeccodes0", error, StringComparison.Ordinal);
    }

    private static byte[] Even(byte value) => [value, value, value, value, value, value];

    private static byte[] Four(int value) => [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];

    private static byte[] Section(byte number, byte[] body) => [.. Four(body.Length + 5), number, .. body];

    /// <summary>Sections 4 to 7: a parameter at the surface, some hours into the run, a byte to each value.</summary>
    private static byte[] Field(byte category, byte number, int hours, byte[] values, byte template = 0) =>
        [
            .. Section(4, [0, 0, 0, 0, category, number, 2, 0, 0, 0, 0, 0, 1, .. Four(hours), 1, 0, .. Four(0), 255, 0, .. Four(0)]),
            .. Section(5, [.. Four(6), 0, template, .. Four(0), 0, 0, 0, 0, 8, 0, .. new byte[template == 40 ? 2 : 0]]),
            .. Section(6, [255]),
            .. Section(7, values),
        ];

    /// <summary>A run of 2024-01-01 on latitudes 10 and 11 and longitudes 359, 0 and 1.</summary>
    private static byte[] Message(byte discipline, byte runHour, byte scanning, params byte[][] fields)
    {
        const int degree = 1_000_000;
        var (firstRow, lastRow) = (scanning & 0x40) != 0 ? (10, 11) : (11, 10);
        var (first, last) = (scanning & 0x80) == 0 ? (359, 1) : (1, 359);
        byte[] body =
        [
            .. Section(1, [0, 7, 0, 0, 2, 0, 1, 2024 >> 8, 2024 & 255, 1, 1, runHour, 0, 0, 0, 1]),
            .. Section(
                3,
                [
                    0,
                    .. Four(6),
                    0,
                    0,
                    0,
                    0,
                    6,
                    .. new byte[15],
                    .. Four(3),
                    .. Four(2),
                    .. Four(0),
                    .. Four(-1),
                    .. Four(firstRow * degree),
                    .. Four(first * degree),
                    0x30,
                    .. Four(lastRow * degree),
                    .. Four(last * degree),
                    .. Four(degree),
                    .. Four(degree),
                    scanning,
                ]
            ),
            .. fields.SelectMany(field => field),
        ];
        return [.. "GRIB"u8, 0, 0, discipline, 2, .. Four(0), .. Four(body.Length + 20), .. body, .. "7777"u8];
    }

    private Forecast Load(byte[] bytes, string name = "previsión del año 波.grib2")
    {
        Skip.IfNot(EcCodes.IsInstalled, "ecCodes is not installed.");
        return Forecast.Load([folder.Write(name, bytes)]);
    }
}
