using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>Equivalent linear roll damping by its source, in newton metre seconds per radian.</summary>
/// <param name="WaveNewtonMetreSeconds">From the waves that the roll makes.</param>
/// <param name="FrictionNewtonMetreSeconds">From skin friction.</param>
/// <param name="EddyNewtonMetreSeconds">From eddies shed by the bare hull.</param>
/// <param name="LiftNewtonMetreSeconds">From the hull's lift at speed.</param>
/// <param name="BilgeKeelNewtonMetreSeconds">From the bilge keels.</param>
/// <param name="SkegNewtonMetreSeconds">From the skegs and bar keel.</param>
/// <param name="TankNewtonMetreSeconds">From the anti-roll tank.</param>
/// <param name="MeasuredNewtonMetreSeconds">From the condition's decay record, in place of all but the lift and the tank.</param>
/// <param name="TotalNewtonMetreSeconds">Their sum.</param>
/// <param name="Notices">What to know about the result.</param>
public sealed record RollDampingResult(
    double WaveNewtonMetreSeconds,
    double FrictionNewtonMetreSeconds,
    double EddyNewtonMetreSeconds,
    double LiftNewtonMetreSeconds,
    double BilgeKeelNewtonMetreSeconds,
    double SkegNewtonMetreSeconds,
    double TankNewtonMetreSeconds,
    double MeasuredNewtonMetreSeconds,
    double TotalNewtonMetreSeconds,
    IReadOnlyList<Notice> Notices
);

/// <summary>Ikeda's roll damping by component. Thread-safe.</summary>
public static class RollDamping
{
    /// <summary>From the hull's own sections and potential theory, with the ship's devices and decay record. The motions and roll analyses use this.</summary>
    /// <exception cref="InputException">KG is missing, or an argument is impossible.</exception>
    public static RollDampingResult FromHull(Ship ship, double speedKnots, double frequencyRadiansPerSecond, double amplitudeDegrees)
    {
        ArgumentNullException.ThrowIfNull(ship);
        var notices = new NoticeList();
        var (speed, amplitude) = (ofKnots(speedKnots), toRadians(amplitudeDegrees));
        notices.Take(Core.Ikeda.check(speed, frequencyRadiansPerSecond, amplitude));
        var loading = ship.ToLoading(notices);
        var strips = notices.Take(Core.Strips.prepare(Core.Strips.Options.Classical, loading));
        var wave = Core.RollModel.potential(strips, frequencyRadiansPerSecond).Item2;
        return ToResult(Core.RollDamping.components(ship.ToRollDamping(loading, notices), speed, frequencyRadiansPerSecond, amplitude, wave), notices);
    }

    /// <summary>From main dimensions alone, by the regression of Kawahara, Maekawa and Ikeda (2009). It knows of bilge keels, but no other device.</summary>
    /// <exception cref="InputException">KG or a dimension is missing, or an argument is impossible.</exception>
    /// <exception cref="NoSolutionException">The ship is so far outside the fitted range that the regression diverges.</exception>
    public static RollDampingResult Simplified(Ship ship, double speedKnots, double frequencyRadiansPerSecond, double amplitudeDegrees)
    {
        ArgumentNullException.ThrowIfNull(ship);
        var notices = new NoticeList();
        var core = ship.ToCore(notices);
        var size = Core.ParticularsModule.inCondition(core);
        var kg = core.Condition.Kg?.Value ?? ship.ToLoading(notices).Gravity.Z;
        var form = new Core.Ikeda.Form(
            notices.Take(size.Lpp),
            notices.Take(size.Breadth),
            notices.Take(size.Draught),
            notices.Take(size.BlockCoefficient),
            notices.Take(size.MidshipCoefficient),
            kg
        );
        var keels = (ship.BilgeKeels?.ToCore()).ToOptionOfObject();
        var (speed, amplitude) = (ofKnots(speedKnots), toRadians(amplitudeDegrees));
        var parts = Core.IkedaRegression.components(Core.IkedaRegression.published, core.Water, form, keels, speed, frequencyRadiansPerSecond, amplitude);
        return ToResult(notices.Take(parts), notices);
    }

    private static RollDampingResult ToResult(Core.Ikeda.Components parts, NoticeList notices) =>
        new(parts.Wave, parts.Friction, parts.Eddy, parts.Lift, parts.BilgeKeel, parts.Skeg, parts.Tank, parts.Measured, parts.Total, notices.ToList());
}
