using HybridNaval.Core;
using Microsoft.FSharp.Core;

namespace HybridNaval.Tests;

/// <summary>The router's tables against the equations that they are made from, at seeded points between their nodes.</summary>
public sealed class ResponseTableTests
{
    private const double Fastest = 11;

    private readonly NoticeList notices = new();
    private readonly Random random = new(7);

    [Theory]
    [InlineData("snnm")]
    [InlineData("strip-theory")]
    public void Added_resistance_is_that_of_the_method(string name)
    {
        var ship = Voyages.Container;
        var prepared = SpeedLossMethodModule.prepare(
            SpeedLossTables.Published,
            PoweringInput.ToCore(ship),
            ship.ToCore(notices),
            SpeedLoss.MethodNamed("", name)
        );
        var method = ((PreparedMethod.Force)notices.Take(prepared)).Item;
        var table = Propulsion.waveResistance(Fastest, method);
        var errors = Enumerable
            .Range(0, 60)
            .Select(_ =>
            {
                var (sea, speed) = (Sea(Between(1, 8), name == "snnm" ? 180 : 90), Between(4, Fastest));
                double Plain(FromBow from) => method.Mean.Invoke(Propulsion.seaOf(sea.Height, sea.PeakPeriod)).Invoke(from).Invoke(speed);
                return Math.Abs(table.Invoke(sea).Invoke(speed) - Plain(sea.Waves)) / Plain(FromBow.NewFromBow(0));
            })
            .ToList();
        Assert.True(errors.Average() < 0.02 && errors.Max() < 0.12, $"mean error {errors.Average()} and worst {errors.Max()} of the force in head seas");
    }

    [Fact]
    public void Wind_resistance_is_that_of_the_regression()
    {
        var ship = Voyages.Container;
        var plain = notices.Take(SpeedLossMethodModule.wind(SpeedLossTables.Published, PoweringInput.ToCore(ship), ship.ToCore(notices)));
        var table = Propulsion.windResistance(plain);
        for (var i = 0; i < 500; i++)
        {
            var (speed, wind, from) = (Between(0, Fastest), Between(1, 35), FromBow.NewFromBow(Between(0, 360)));
            var ahead = plain.Invoke(speed).Invoke(wind).Invoke(FromBow.NewFromBow(0));
            Close.Absolute(plain.Invoke(speed).Invoke(wind).Invoke(from), table.Invoke(speed).Invoke(wind).Invoke(from), 0.003 * ahead, "force");
        }
    }

    [Fact]
    public void Power_and_the_engine_limit_are_those_of_the_propeller_equations()
    {
        var model = notices.Take(Core.Powering.prepare(PoweringInput.ToCore(Voyages.Container), Voyages.Container.ToCore(notices)));
        static double Added(Steaming.Exposure sea, double speed) => 2e4 * sea.Height * sea.Height * (1 + (speed / Fastest));
        var paceOf = Propulsion.byForces(model, Fastest, usesAllPower: true, FuncConvert.FromFunc<Steaming.Exposure, double, double>(Added));
        var held = 0;
        for (var i = 0; i < 200; i++)
        {
            var (sea, ordered) = (Sea(Between(0, 8), 180), Between(4, Fastest));
            var pace = paceOf.Invoke(sea).Invoke(ordered);
            var plain = PowerModelModule.point(model, pace.Speed, Added(sea, pace.Speed));
            Close.Relative(plain.BrakePower, pace.Power, 0.003, "power");
            Assert.InRange(plain.Utilisation, pace.Speed < ordered ? 0.998 : 0, 1.002);
            held += pace.Speed < ordered ? 1 : 0;
        }

        Assert.InRange(held, 10, 190);
    }

    [Fact]
    public void The_limiting_wave_height_is_that_of_the_motions()
    {
        var ship = SeakeepingModel.Of(Voyages.Container, notices);
        var places = ship.Places(notices);
        var limit = MotionLimits.limit(notices.Take(MotionLimits.solve(ship.Vessel, places, MotionLimits.openSea, Fastest)), ship.Limits, null);
        double[] speeds = [6.4, 10.1],
            angles = [7.5, 52.5, 97.5, 142.5];
        var courses = notices.Take(
            Seaway.courses(ship.Vessel, places, MotionLimits.openSea, speeds, [.. angles.Select(angle => Direction.toHeading(FromBow.NewFromBow(angle)))])
        );
        var errors = (
            from speed in speeds.Index()
            from angle in angles.Index()
            from period in new[] { 8.1, 10.7, 13.6 }
            let plain = Core.Operability.limitingHeight(ship.Limits, courses[speed.Index][angle.Index], period)
            let tabulated = Enumerable
                .Range(1, 2000)
                .Select(i => i / 100.0)
                .First(height => limit.Invoke(Sea(height, period, angle.Item)).Invoke(speed.Item).IsSome)
            select (IsQuartering: angle.Item > 135, Size: Math.Abs((tabulated / plain.Height) - 1))
        ).ToList();

        // On the quarter the sideways motions change quickly with speed and heading.
        Assert.All(errors, error => Assert.InRange(error.Size, 0, error.IsQuartering ? 0.12 : 0.05));
    }

    private static Steaming.Exposure Sea(double height, double period, double angle) =>
        new(height, period, FromBow.NewFromBow(angle), 0, FromBow.NewFromBow(0), default);

    private Steaming.Exposure Sea(double height, double widestAngle) => Sea(height, Between(6, 16), Between(0, widestAngle));

    private double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
}
