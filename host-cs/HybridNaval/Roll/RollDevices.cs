namespace HybridNaval;

/// <summary>A skeg, deadwood or bar keel: a plate of even height on the centreline.</summary>
/// <param name="AftXMetres">Its after end, in the hull's axes.</param>
/// <param name="ForwardXMetres">Its forward end.</param>
/// <param name="HeightMetres">From its root on the hull to its lower edge.</param>
/// <param name="ThicknessMetres">Athwartships.</param>
/// <param name="InHull">Whether the hull file includes it. If not, it hangs below the hull.</param>
public sealed record Skeg(double AftXMetres, double ForwardXMetres, double HeightMetres, double ThicknessMetres = 0, bool InHull = false)
{
    internal Core.IkedaSkeg.Skeg ToCore() => new(AftXMetres, ForwardXMetres, HeightMetres, ThicknessMetres, InHull);
}

/// <summary>A passive U-tube anti-roll tank: two upright reservoirs joined by a duct. The condition's weight and KG include its water.</summary>
public sealed record RollTank
{
    /// <summary>Fore and aft.</summary>
    public required double LengthMetres { get; init; }

    /// <summary>Between the reservoirs' centres.</summary>
    public required double SpanMetres { get; init; }

    /// <summary>Athwartships, of each reservoir.</summary>
    public required double ReservoirWidthMetres { get; init; }

    /// <summary>From the duct's floor to its roof.</summary>
    public required double DuctHeightMetres { get; init; }

    /// <summary>The height of the duct's axis above the baseline.</summary>
    public required double DuctZMetres { get; init; }

    /// <summary>The water's level at rest above the duct's axis.</summary>
    public required double LevelMetres { get; init; }

    /// <summary>The damping of the water's free swing, as a share of critical.</summary>
    public required double DampingRatio { get; init; }

    internal Core.UTube.Shape ToCore() => new(LengthMetres, SpanMetres, ReservoirWidthMetres, DuctHeightMetres, DuctZMetres, LevelMetres, DampingRatio);
}

public sealed partial record Ship
{
    /// <summary>The bilge keels, if there are any.</summary>
    public BilgeKeels? BilgeKeels { get; init; }

    /// <summary>The skegs, deadwood and bar keel. One whose height changes can be given in pieces.</summary>
    public IReadOnlyList<Skeg> Skegs { get; init; } = [];

    /// <summary>The anti-roll tank, if there is one.</summary>
    public RollTank? RollTank { get; init; }

    /// <summary>All that damps roll besides the bare hull, with the condition's decay record.</summary>
    internal Core.RollDamping.Devices ToRollDevices(NoticeList notices)
    {
        notices.Add(Condition.RollDecay?.Notices ?? []);
        return new(
            (BilgeKeels?.ToCore()).ToOptionOfObject(),
            Skegs.Select(skeg => skeg.ToCore()).ToFSharpList(),
            (RollTank?.ToCore()).ToOptionOfObject(),
            (Condition.RollDecay?.ToCore()).ToOptionOfObject()
        );
    }

    /// <summary>The roll damping of this ship in a loading.</summary>
    internal Core.RollDamping.Model ToRollDamping(Core.Loading loading, NoticeList notices) =>
        notices.Take(Core.RollDamping.prepareWith(ToRollDevices(notices), loading));
}

/// <summary>Reads <c>[bilge_keels]</c>, <c>[[skeg]]</c> and <c>[roll_tank]</c>.</summary>
internal sealed class RollDeviceKeys : ShipFilePart
{
    public override Ship Read(Ship ship, KeyTable file, ShipSource source) =>
        ship with
        {
            BilgeKeels = Sizes(file.Table("bilge_keels"), "length_m", "width_m") is [var length, var width] ? new(length, width) : null,
            Skegs = [.. file.Tables("skeg").Select(ReadSkeg)],
            RollTank = ReadTank(file.Table("roll_tank")),
        };

    private static Skeg ReadSkeg(KeyTable table)
    {
        var (aft, forward, height) = (table.Number("aft_x_m"), table.Number("forward_x_m"), table.Positive("height_m"));
        var (thickness, inHull) = (table.NotNegative("thickness_m"), table.Flag("in_hull"));
        table.RefuseUnknownKeys();
        return forward <= aft
            ? throw table.Refuse("forward_x_m", "must be more than aft_x_m, as x runs forward.")
            : new(
                aft ?? throw table.Missing("aft_x_m"),
                forward ?? throw table.Missing("forward_x_m"),
                height ?? throw table.Missing("height_m"),
                thickness ?? 0,
                inHull ?? false
            );
    }

    private static RollTank? ReadTank(KeyTable table) =>
        Sizes(table, "length_m", "span_m", "reservoir_width_m", "duct_height_m", "duct_z_m", "level_m", "damping_ratio")
            is [var length, var span, var width, var duct, var z, var level, var ratio]
            ? new()
            {
                LengthMetres = length,
                SpanMetres = span,
                ReservoirWidthMetres = width,
                DuctHeightMetres = duct,
                DuctZMetres = z,
                LevelMetres = level,
                DampingRatio = ratio,
            }
            : null;

    // All of a table's keys, each above 0, or none if there is no table. A misspelt key is named before a missing one.
    private static double[] Sizes(KeyTable table, params string[] keys)
    {
        var values = Array.ConvertAll(keys, table.Positive);
        table.RefuseUnknownKeys();
        return table.IsEmpty ? [] : [.. keys.Zip(values, (key, value) => value ?? throw table.Missing(key))];
    }
}
