using HybridNaval.Core;
using Quantity = HybridNaval.Core.WeatherField.Quantity;

namespace HybridNaval;

/// <summary>Reads planned fields into the core's units and conventions.</summary>
internal static class FieldReader
{
    private const int BatchValues = 1 << 23;

    public static void CheckSize(double values)
    {
        if (values > WeatherLimits.Values)
        {
            throw new InputException(
                $"The area and times asked for hold {Check.text(values / 1e6)} million values, and the limit is {WeatherLimits.Values / 1_000_000} million. "
                    + "Choose a smaller area, fewer times or a coarser file."
            );
        }
    }

    /// <summary>Turns the counts of values read into progress, and throws once the reading is cancelled.</summary>
    public static Action<int> Counter(double total, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var done = 0.0;
        return count =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            progress?.Report((done += count) / total);
        };
    }

    public static WeatherField.Field Read(FieldPlan plan, GridWindow window, NoticeList notices, Action<int> advance)
    {
        var frames = new List<float[]>();
        foreach (var batch in plan.Frames.Chunk(Math.Max(1, BatchValues / window.Grid.Nodes)))
        {
            var values = new Dictionary<FrameSource, float[]>();
            foreach (var sources in batch.SelectMany(frame => frame.Sources).GroupBy(source => source.Variable))
            {
                var read = sources.Key.Read([.. sources.Select(s => s.Index)], sources.Key.Grid.Like(plan.Grid, window), advance);
                foreach (var (source, frame) in sources.Zip(read))
                {
                    values[source] = Converted(frame, sources.Key, notices);
                }
            }

            frames.AddRange(
                batch.Select(frame =>
                    frame.Second is not null ? Velocities(frame, values[frame.First], values[frame.Second])
                    : frame.Quantity == Quantity.WaveDirection ? WeatherField.directionVectors(values[frame.First])
                    : values[frame.First]
                )
            );
        }

        var times = plan.Frames.Select(frame => Weather.timeOf(frame.Time)).ToList();
        if (plan is { Quantity: Quantity.Current, IsFrozen: false, Frames.Count: 1 })
        {
            // The core holds a lone current at all times, which one frame cut from a series must not be.
            times.Add(times[0] + 0.001);
            frames.Add(frames[0]);
        }

        return notices.Take(WeatherField.Field.Create(plan.Quantity, window.Grid, [.. times], [.. frames]));
    }

    /// <summary>Changes a frame to SI units and from-directions, and blanks what can only be an undeclared fill value.</summary>
    public static float[] Converted(float[] frame, FileVariable variable, NoticeList notices)
    {
        var (least, most) = variable.Meaning switch
        {
            Meaning.WaveDirection or Meaning.WindDirection or Meaning.CurrentDirection => (-361, 721),
            Meaning.WindEast or Meaning.WindNorth => (-150, 150),
            Meaning.WindSpeed => (0, 150),
            Meaning.CurrentEast or Meaning.CurrentNorth => (-20, 20),
            Meaning.Elevation or Meaning.Depth => (-12_000, 12_000),
            _ => (0, 60),
        };
        var turn = variable.PointsTo && least == -361 ? 180 : 0;
        var impossible = false;
        for (var i = 0; i < frame.Length; i++)
        {
            // Packing can round a height of 0 to just below it.
            var value = frame[i] * variable.UnitFactor;
            var possible = value >= least - 0.01 && value <= most;
            impossible |= !possible && !double.IsNaN(value);
            frame[i] = possible ? (float)(Math.Max(value, least) + turn) : float.NaN;
        }

        if (impossible)
        {
            notices.Add("impossible-values", $"{variable.File}: {variable.Name} has values outside {Check.text(least)} to {most}, which are taken as missing.");
        }

        return frame;
    }

    /// <summary>East and north parts side by side, from those or from a speed and a from-direction.</summary>
    private static float[] Velocities(FramePlan plan, float[] first, float[] second)
    {
        var variable = plan.First.Variable;
        var scale = plan.Quantity == Quantity.Wind ? (float)WeatherField.toTenMetres(variable.HeightMetres) : 1;
        var isPolar = variable.Meaning is Meaning.WindSpeed or Meaning.CurrentSpeed;
        var parts = isPolar ? WeatherField.directionVectors(second) : new float[2 * first.Length];
        for (var i = 0; i < first.Length; i++)
        {
            var (east, north) = isPolar ? (-first[i] * parts[2 * i], -first[i] * parts[(2 * i) + 1]) : (first[i], second[i]);
            (parts[2 * i], parts[(2 * i) + 1]) = float.IsNaN(east + north) ? (float.NaN, float.NaN) : (scale * east, scale * north);
        }

        return parts;
    }
}
