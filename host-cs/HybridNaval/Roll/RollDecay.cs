using static HybridNaval.Core.Units;

namespace HybridNaval;

/// <summary>Roll damping and period from a record of free roll at rest in calm water. Thread-safe.</summary>
public static class RollDecay
{
    /// <summary>Fits a CSV or .xlsx file with columns <c>time</c> (s or ms) and <c>roll</c> (deg or rad).</summary>
    /// <param name="path">The file. Two columns without a header are seconds and degrees.</param>
    /// <param name="scale">The ship's length over the model's; times are multiplied by its square root.</param>
    /// <exception cref="InputException">The file cannot be read, or its times do not rise.</exception>
    /// <exception cref="NoSolutionException">The record is too short, or is no decay.</exception>
    public static RollDecayResult FitFile(string path, double scale = 1)
    {
        ArgumentNullException.ThrowIfNull(path);
        var (seconds, degrees) = DecayFile.Read(TableFile.Read(path));
        try
        {
            return Fit(seconds, degrees, scale);
        }
        catch (InputException e)
        {
            throw new InputException($"{path}: {e.Message}", e);
        }
        catch (NoSolutionException e)
        {
            throw new NoSolutionException($"{path}: {e.Message}");
        }
    }

    /// <summary>Fits a record from its largest swing on.</summary>
    /// <param name="timesSeconds">Rising, not necessarily evenly.</param>
    /// <param name="rollDegrees">The roll at each time.</param>
    /// <param name="scale">The ship's length over the model's; times are multiplied by its square root.</param>
    /// <exception cref="InputException">The times do not rise, or an angle is impossible.</exception>
    /// <exception cref="NoSolutionException">The record is too short, or is no decay.</exception>
    public static RollDecayResult Fit(IEnumerable<double> timesSeconds, IEnumerable<double> rollDegrees, double scale = 1)
    {
        ArgumentNullException.ThrowIfNull(timesSeconds);
        ArgumentNullException.ThrowIfNull(rollDegrees);
        var notices = new NoticeList();
        var fit = notices.Take(Core.RollDecay.fit(scale, [.. timesSeconds], [.. rollDegrees.Select(toRadians)]));
        return new(fit, notices.ToList());
    }
}
