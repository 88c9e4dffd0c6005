namespace HybridNaval.Tests;

/// <summary>How far apart two colours look, with normal sight and without each kind of cone.</summary>
internal static class ColourVision
{
    // On linear RGB: normal sight, then protanopia, deuteranopia and tritanopia by Machado, Oliveira and Fernandes,
    // A Physiologically-based Model for Simulation of Color Vision Deficiency (2009).
    private static readonly double[][] Eyes =
    [
        [1, 0, 0, 0, 1, 0, 0, 0, 1],
        [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
        [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881],
        [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900],
    ];

    private static readonly double[] ToXyz = [0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, 0.1192, 0.9505];

    /// <summary>The least CIE 1976 difference between two colours written #RRGGBB. About 2 can just be seen, and black to white is 100.</summary>
    public static double LeastDistance(string first, string second) =>
        Eyes.Min(eye => Math.Sqrt(Lab(first, eye).Zip(Lab(second, eye), (a, b) => (a - b) * (a - b)).Sum()));

    private static double[] Lab(string colour, double[] eye)
    {
        var linear = Convert.FromHexString(colour[1..]).Select(b => b / 255.0).Select(c => c <= 0.04045 ? c / 12.92 : Math.Pow((c + 0.055) / 1.055, 2.4));
        var seen = Times(eye, linear).Select(c => Math.Clamp(c, 0, 1));
        var f = Times(ToXyz, seen)
            .Zip(Times(ToXyz, [1, 1, 1]), (c, white) => c / white)
            .Select(t => t > 0.008856 ? Math.Cbrt(t) : (7.787 * t) + (16.0 / 116))
            .ToArray();
        return [(116 * f[1]) - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])];
    }

    private static IEnumerable<double> Times(double[] matrix, IEnumerable<double> vector) =>
        matrix.Chunk(3).Select(row => row.Zip(vector, (a, b) => a * b).Sum());
}
