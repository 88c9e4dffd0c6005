using System.Globalization;

namespace HybridNaval;

/// <summary>Gathers the fields of a GRIB file into variables. ecCodes reads their keys, and their values when asked.</summary>
internal sealed class GribFile(string path, Stream stream, EcCodes codes, WeatherCatalogue catalogue)
{
    private readonly Dictionary<string, Layout> layouts = [];

    public IEnumerable<FileVariable> Variables(List<string> skipped, NoticeList notices, CancellationToken cancellationToken)
    {
        var found = new List<(Series Series, DateTimeOffset Time, GribField Field)>();
        foreach (var field in GribMessages.Fields(stream).Where(field => field.Code.Use is not null))
        {
            cancellationToken.ThrowIfCancellationRequested();
            catalogue.AddFields(1);
            try
            {
                found.AddRange(
                    codes.With<(Series, DateTimeOffset, GribField)[]>(field.Bytes(stream), message =>
                        SeriesOf(message, field.Code) is { } series ? [(series, Time(message, "validityDate", "validityTime"), field)] : []
                    )
                );
            }
            catch (NotSupportedException e)
            {
                skipped.Add(e.Message);
            }
        }

        return found
            .GroupBy(entry => entry.Series)
            .Select(group =>
            {
                var (series, frames) = (group.Key, group.DistinctBy(entry => entry.Time).ToList());
                if (frames.Count < group.Count())
                {
                    notices.Add("first-member", $"{path}: {series.Name} is given more than once for the same time, as in an ensemble. The first is read.");
                }

                return new FileVariable(path, series.Name, series.Meaning, series.Layout.Grid, [.. frames.Select(f => f.Time)], (wanted, window, advance) =>
                    Read(wanted.Select(i => frames[i].Field), series.Layout, window, advance)
                )
                {
                    Rank = series.Rank,
                    PointsTo = series.Meaning == Meaning.CurrentDirection,
                    HeightMetres = series.HeightMetres,
                    Issued = series.Issued,
                };
            });
    }

    private static DateTimeOffset Time(EcCodes.Message message, string date, string clock) =>
        DateTimeOffset.TryParseExact(
            FormattableString.Invariant($"{message.Integer(date):D8}{message.Integer(clock):D4}"),
            "yyyyMMddHHmm",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var time
        )
            ? time
            : throw new InvalidDataException("a message has an impossible date");

    private static double[] Spaced(long count, double first, double last) => Core.Numerics.spaced((int)count, first, last);

    /// <summary>The series that a message belongs to, or null for a wind aloft, a gust and the like.</summary>
    private Series? SeriesOf(EcCodes.Message message, GribCode code)
    {
        var (meaning, rank) = code.Use!.Value;
        var (levelType, level) = (message.Text("typeOfLevel"), message.Number("level"));
        var isWind = meaning is >= Meaning.WindEast and <= Meaning.WindDirection;
        var height =
            !isWind || levelType is "surface" or "meanSea" ? 10
            : levelType is "heightAboveGround" or "heightAboveSea" ? level
            : double.NaN;
        if (!(height is >= 1 and <= CfDataset.HighestWindMetres) || message.Text("stepType") is not ("instant" or "avg"))
        {
            return null;
        }

        // The shallowest current and the first swell come first.
        var name = message.Text("shortName") is not "unknown" and var known ? known : Names.Of(meaning);
        var below = !isWind && levelType is not ("surface" or "meanSea") && level is > 0 and < 20_000 ? level : 0;
        var label = below > 1 ? $"{name} {Core.Check.text(below)}" : name;
        return new(label, meaning, rank + below + Math.Abs(height - 10), height, Time(message, "dataDate", "dataTime"), LayoutOf(message, name));
    }

    private Layout LayoutOf(EcCodes.Message message, string name)
    {
        var type = message.Text("gridType");
        if (type is not ("regular_ll" or "regular_gg") || message.Flag("alternativeRowScanning"))
        {
            throw new NotSupportedException(
                $"{name} is on a grid of type {type}{(type.StartsWith("regular", StringComparison.Ordinal) ? " with alternating rows" : "")}, which is not read. "
                    + "Download it on a regular latitude-longitude grid, or regrid it, as with \"cdo remapbil\"."
            );
        }

        var (columns, rows) = (message.Integer("Ni"), message.Integer("Nj"));
        if (columns is < 1 or > WeatherLimits.AxisPoints || rows is < 1 or > WeatherLimits.AxisPoints || columns * rows > WeatherLimits.FieldPoints)
        {
            throw new NotSupportedException(
                $"{name} has {columns} by {rows} points, and the limit is {WeatherLimits.FieldPoints} in all. Download a smaller area."
            );
        }

        var (firstRow, lastRow) = (message.Number("latitudeOfFirstGridPointInDegrees"), message.Number("latitudeOfLastGridPointInDegrees"));
        var (first, last) = (message.Number("longitudeOfFirstGridPointInDegrees"), message.Number("longitudeOfLastGridPointInDegrees"));
        var (sense, byColumn) = (message.Flag("iScansNegatively") ? -1 : 1, message.Flag("jPointsAreConsecutive"));
        var key = FormattableString.Invariant($"{type} {columns} {rows} {firstRow} {lastRow} {first} {last} {sense} {byColumn}");
        if (!layouts.TryGetValue(key, out var layout))
        {
            // The ends are more exact than the stored increment. Equal ends mean that the grid goes right round.
            var span =
                Core.Direction.wrap(sense * (last - first)) is > 0 and var part ? part
                : columns > 1 ? 360
                : 0;
            var latitudes =
                type == "regular_ll"
                    ? Spaced(rows, firstRow, lastRow)
                    : [.. message.Numbers("distinctLatitudes", new double[rows]).OrderBy(y => y * (lastRow - firstRow))];
            var grid = catalogue.GridOf(latitudes, Spaced(columns, first, first + (sense * span)));
            layouts[key] = layout = new(grid, (int)(rows * columns), byColumn ? 1 : (int)columns, byColumn ? (int)rows : 1);
        }

        return layout;
    }

    private float[][] Read(IEnumerable<GribField> fields, Layout layout, GridWindow window, Action<int>? advance)
    {
        var values = catalogue.Scratch(layout.Points);
        return
        [
            .. fields.Select(field =>
            {
                var missing = codes.With(field.BytesToDecode(stream, layout.Points), message =>
                {
                    message.Numbers("values", values);
                    return message.Number("missingValue");
                });
                var (frame, node) = (new float[window.Rows.Length * window.Columns.Length], 0);
                foreach (var row in window.Rows)
                {
                    foreach (var column in window.Columns)
                    {
                        var value = values[(row * layout.PerRow) + (column * layout.PerColumn)];
                        frame[node++] = value == missing ? float.NaN : (float)value;
                    }
                }

                advance?.Invoke(frame.Length);
                return frame;
            }),
        ];
    }

    private sealed record Layout(FileGrid Grid, int Points, int PerRow, int PerColumn);

    private sealed record Series(string Name, Meaning Meaning, double Rank, double HeightMetres, DateTimeOffset Issued, Layout Layout);
}
