namespace HybridNaval;

/// <summary>The brake power that a speed takes in calm water.</summary>
/// <param name="SpeedKnots">Through the water.</param>
/// <param name="BrakePowerKilowatts">Of all engines together.</param>
public sealed record SpeedPower(double SpeedKnots, double BrakePowerKilowatts);

/// <summary>Measured power. One point, a sea trial, scales the predicted resistance; more points replace it.</summary>
/// <param name="Points">In any order. A point at rest is passed over.</param>
/// <param name="DraughtMetres">The draught that they hold for; null for that of the condition in use.</param>
public sealed record MeasuredPower(IReadOnlyList<SpeedPower> Points, double? DraughtMetres = null)
{
    /// <summary>Reads a curve from CSV or .xlsx, with columns headed speed (kn, m/s or km/h) and power (kW, MW, W or hp).</summary>
    /// <exception cref="InputException">The file is missing or unreadable.</exception>
    public static MeasuredPower Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var table = TableFile.Read(path);
        var knotsPerMetrePerSecond = Core.Units.toKnots(1);
        var speeds = table.Convert(
            table.Column("speed", "ship speed", "v", "vs"),
            ("kn", 1),
            ("kt", 1),
            ("kts", 1),
            ("knots", 1),
            ("m/s", knotsPerMetrePerSecond),
            ("km/h", knotsPerMetrePerSecond / 3.6)
        );
        var powers = table.Convert(
            table.Column("brake power", "power", "pb", "p"),
            ("kW", 1),
            ("MW", 1000),
            ("W", 0.001),
            ("hp", 0.7457),
            ("bhp", 0.7457),
            ("PS", 0.7355),
            ("CV", 0.7355)
        );
        return new MeasuredPower([.. speeds.Zip(powers, (speed, power) => new SpeedPower(speed, power))]);
    }

    internal Core.MeasuredPower ToCore() =>
        new(
            Points
                .Where(p => p is not { SpeedKnots: 0, BrakePowerKilowatts: 0 })
                .Distinct()
                .OrderBy(p => p.SpeedKnots)
                .Select(p => Tuple.Create(Core.Units.ofKnots(p.SpeedKnots), p.BrakePowerKilowatts * 1000))
                .ToFSharpList(),
            DraughtMetres.ToOption()
        );
}
