using Xunit.Abstractions;

namespace HybridNaval.Tests;

/// <summary>How far the generated hull lies from real ones with the same dimensions. It prints the manual's table.</summary>
public sealed class GeneratedHullComparisonTests(ITestOutputHelper output)
{
    [SkippableTheory]
    [InlineData("kcs.stl", 230, 32.2, 10.8, 19, 24)]
    [InlineData("s175.mgf", 175, 25.4, 9.5, 15.4, 20)]
    public void It_stays_near_the_real_ship(string file, double lpp, double breadth, double draught, double depth, double knots)
    {
        var size = new Dimensions
        {
            LppMetres = lpp,
            BreadthMetres = breadth,
            DraughtMetres = draught,
            DepthMetres = depth,
        };
        var real = new Ship { Hull = Hull.Load(Shared.File($"benchmarks/hulls/{file}")), Dimensions = size };
        var notices = new NoticeList();
        var form = Core.ParticularsModule.design(real.Described());
        var blockOnly = size with { BlockCoefficient = notices.Take(form.BlockCoefficient) };
        var allFour = blockOnly with
        {
            MidshipCoefficient = notices.Take(form.MidshipCoefficient),
            WaterplaneCoefficient = notices.Take(form.WaterplaneCoefficient),
            LcbPercent = 100 * notices.Take(form.LcbFraction),
        };

        // Waves from 0.5 to 3 ship lengths long, from ahead and from the bow.
        double[] frequencies = [.. Enumerable.Range(5, 26).Select(tenths => Math.Sqrt(2 * Math.PI * 9.81 / (0.1 * tenths * lpp)))];
        var options = new MotionOptions
        {
            SpeedsKnots = [0, knots],
            WavesFromDegrees = [0, 45],
            WaveFrequenciesRadiansPerSecond = frequencies,
        };
        var (realKm, realResponses) = (real.Hull.At(draught).KmT, Motions.Analyse(real, options).Responses);

        // The bounds are the manual's figures, rounded up.
        foreach (var (given, dimensions, kmShare) in new[] { ("all four coefficients", allFour, 0.015), ("Cb alone", blockOnly, 0.11) })
        {
            var concept = new Ship { Dimensions = dimensions };
            var km = Hull.Of(concept).At(draught).KmT;
            var pairs = Motions.Analyse(concept, options).Responses.Zip(realResponses).ToList();
            output.WriteLine($"{file}, {given}: KM {km:F3} m against {realKm:F3} m");
            Close.Relative(realKm, km, kmShare, $"KM from {given}");
            foreach (var speed in pairs.GroupBy(pair => pair.First.SpeedKnots))
            {
                var heave = speed.Select(pair => Math.Abs(pair.First.HeaveMetres.Amplitude - pair.Second.HeaveMetres.Amplitude)).ToList();
                var pitch = speed.Select(pair => Math.Abs(PitchPerSlope(pair.First) - PitchPerSlope(pair.Second))).ToList();
                output.WriteLine(
                    $"  {speed.Key} kn, mean and largest difference: heave {heave.Average():F3} {heave.Max():F3}, pitch {pitch.Average():F3} {pitch.Max():F3}"
                );
                Assert.InRange(Math.Max(heave.Average(), pitch.Average()), 0, 0.07);
            }
        }
    }

    private static double PitchPerSlope(WaveResponse wave) =>
        double.DegreesToRadians(wave.PitchDegrees.Amplitude) * 9.81 / Math.Pow(wave.WaveFrequencyRadiansPerSecond, 2);
}
