using System.Text.Json;

namespace HybridNaval;

/// <summary>A ship's own probability of heavy roll by speed, direction and sea, which a voyage can keep clear of.</summary>
public sealed class RollPolar
{
    private RollPolar(double course, IEnumerable<(double Speed, double From, double Height, double Period, double Probability)> seas) =>
        Model = new NoticeList().Take(
            Core.RollPolar.ofNodes([
                .. seas.Select(sea => new Core.RollPolar.Node(
                    Core.Units.ofKnots(sea.Speed),
                    Core.Direction.fromBow(course, sea.From),
                    sea.Height,
                    sea.Period,
                    sea.Probability
                )),
            ])
        );

    internal Core.RollPolar.Polar Model { get; }

    /// <summary>The polar of a sweep over speeds, directions and irregular seas.</summary>
    /// <exception cref="InputException">The sweep has no irregular seas, only one speed, or not every direction on one side.</exception>
    public static RollPolar Of(RollMapResult map)
    {
        ArgumentNullException.ThrowIfNull(map);
        return new(
            map.Plan.Course,
            map.Seas.Select(sea => (sea.SpeedKnots, sea.WavesFromDegrees, sea.HsMetres, sea.PeakPeriodSeconds, sea.Probability.Estimate))
        );
    }

    /// <summary>Reads such a sweep from the JSON of <c>roll-map</c> or <c>merge</c>.</summary>
    /// <exception cref="InputException">The file is missing or is not such a sweep.</exception>
    public static RollPolar Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        static double Number(JsonElement row, string key) => row.GetProperty(key).GetDouble();
        const string Expected = "a roll polar in irregular seas. Make one with roll-map --kind polar --hs LIST --period LIST --out polar.json";
        return ResultFile.Read(path, Expected, root => new RollPolar(
            Number(root.GetProperty("values"), "course_deg"),
            root.GetProperty("tables")
                .GetProperty("cells")
                .EnumerateArray()
                .Select(row =>
                    (Number(row, "speed_kn"), Number(row, "waves_from_deg"), Number(row, "hs_m"), Number(row, "peak_period_s"), Number(row, "probability"))
                )
        ));
    }
}
