using System.Numerics;

namespace HybridNaval.Benchmarks;

/// <summary>A run of scalar_roll.c: its time, the steps that it took, and each cell's roll, which is null after a divergence.</summary>
internal sealed record ScalarRoll(double Seconds, long Steps, double?[] Degrees)
{
    public static ScalarRoll Run(Bench bench, string program, Core.RollRun.Settings settings, Core.Coupled.Equations[] cells)
    {
        double[] run = [settings.Step, settings.Duration, settings.StartAngle, settings.Capsize];
        File.WriteAllLines(bench.File("cells.txt"), cells.Select(Constants).Prepend(run).Select(numbers => string.Join(' ', numbers)));
        var lines = Processes.Run(new(program, [bench.File("cells.txt")]), cores: 1).Output.Split('\n', StringSplitOptions.TrimEntries);
        var degrees = lines[2..(2 + cells.Length)].Select(Text.Number).Select(roll => roll < 0 ? (double?)null : double.RadiansToDegrees(roll));
        return new(Text.Number(lines[0]), (long)Text.Number(lines[1]), [.. degrees]);
    }

    // In the order of the program's struct Cell.
    private static double[] Constants(Core.Coupled.Equations e)
    {
        var (c, p, roll) = (e.Calm, e.Passage, e.Roll);
        Core.Coupled.Block[] blocks = [e.Mass, e.Damping, e.SpeedStiffness];
        Complex[] harmonics =
        [
            e.Forces.Heave,
            e.Forces.Pitch,
            p.Zzetaz,
            p.Zzetatheta,
            p.Mzetatheta,
            p.Kzetaphi,
            p.Kzetazphi,
            p.Kzetaphitheta,
            p.KzetazetaphiSwing,
        ];
        return
        [
            e.Amplitude,
            e.Encounter,
            .. blocks.SelectMany(block => new[] { block.M33, block.M35, block.M53, block.M55 }),
            c.Zz,
            c.Ztheta,
            c.Mtheta,
            c.Zzz,
            c.Zztheta,
            c.Zthetatheta,
            c.Mthetatheta,
            c.Kzphi,
            c.Kphitheta,
            c.Kzzphi,
            c.Kzphitheta,
            c.Kthetathetaphi,
            roll.Inertia,
            roll.B1,
            roll.B2,
            roll.K1,
            roll.K3,
            roll.K5,
            roll.K7,
            .. harmonics.SelectMany(harmonic => new[] { harmonic.Real, harmonic.Imaginary }),
            p.KzetazetaphiMean,
        ];
    }
}
