using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using BenchmarkDotNet.Environments;

namespace HybridNaval.Benchmarks;

/// <summary>The machine, and the most floating-point work that one of its cores can do.</summary>
internal static class Hardware
{
    private const int Rounds = 1_000_000,
        Chains = 12;

    /// <summary>Nothing but fused multiply-adds on the widest vectors, in enough chains to hide their latency.</summary>
    public static Kernel Peak { get; } = new("peak", () => () =>
                HasAvx512 ? Saturate(Vector512.Create(0.5))
                : HasAvx2 ? Saturate(Vector256.Create(0.5))
                : Saturate(Vector128.Create(0.5)));

    public static bool HasAvx512 => Vector512.IsHardwareAccelerated;

    public static string Vectors =>
        HasAvx512 ? "AVX-512"
        : HasAvx2 ? "AVX2"
        : "128-bit vectors";

    private static bool HasAvx2 => Avx2.IsSupported;

    /// <summary>Double-precision operations a second, measured.</summary>
    public static double PeakFlops(Bench bench) =>
        2.0
        * Rounds
        * Chains
        * (
            HasAvx512 ? 8
            : HasAvx2 ? 4
            : 2
        )
        / Peak.Time(bench);

    public static string Describe()
    {
        var processor = HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName ?? "An unknown processor";
        var memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 1e9;
        return $"{processor}, {Environment.ProcessorCount} logical cores, {Vectors}, {memory:F0} GB; "
            + $"{RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}.";
    }

    // Each chain starts from its own number, or the compiler could compute one for all.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static T Saturate<T>(T x)
        where T : struct
    {
        T a = x,
            b = Fused(x, a),
            c = Fused(x, b),
            d = Fused(x, c),
            e = Fused(x, d),
            f = Fused(x, e);
        T g = Fused(x, f),
            h = Fused(x, g),
            i = Fused(x, h),
            j = Fused(x, i),
            k = Fused(x, j),
            l = Fused(x, k);
        for (var round = 0; round < Rounds; round++)
        {
            (a, b, c, d, e, f) = (Fused(x, a), Fused(x, b), Fused(x, c), Fused(x, d), Fused(x, e), Fused(x, f));
            (g, h, i, j, k, l) = (Fused(x, g), Fused(x, h), Fused(x, i), Fused(x, j), Fused(x, k), Fused(x, l));
        }

        return Fused(a, Fused(b, Fused(c, Fused(d, Fused(e, Fused(f, Fused(g, Fused(h, Fused(i, Fused(j, Fused(k, l)))))))))));
    }

    /// <summary>x x + sum. The compiler keeps only the arm for its width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Fused<T>(T x, T sum)
        where T : struct =>
        x is Vector512<double> wide ? (T)(object)Vector512.FusedMultiplyAdd(wide, wide, (Vector512<double>)(object)sum)
        : x is Vector256<double> middle ? (T)(object)Vector256.FusedMultiplyAdd(middle, middle, (Vector256<double>)(object)sum)
        : (T)(object)Vector128.FusedMultiplyAdd((Vector128<double>)(object)x, (Vector128<double>)(object)x, (Vector128<double>)(object)sum);
}
