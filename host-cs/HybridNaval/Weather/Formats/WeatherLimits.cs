namespace HybridNaval;

/// <summary>The limits on forecast and depth files, as docs/weather.md states them. Each is checked before what it bounds is read.</summary>
internal static class WeatherLimits
{
    public const int Files = 2000;

    /// <summary>The numbers that a forecast or a depth grid keeps, at four bytes each.</summary>
    public const long Values = 150_000_000;

    /// <summary>The numbers past which a voyage thins its forecast, so that the whole of its work stays under 1 GB.</summary>
    public const long VoyageValues = 100_000_000;

    /// <summary>How many times too large a forecast may be and still be thinned, as all of it must be unpacked.</summary>
    public const int Thinning = 20;

    /// <summary>Variables times their times, in all the files.</summary>
    public const int Fields = 1_000_000;

    /// <summary>Runs of one quantity on one grid with no gap in time.</summary>
    public const int Series = 5000;

    /// <summary>Different grids in all the files.</summary>
    public const int Grids = 200;

    /// <summary>The points of one axis.</summary>
    public const int AxisPoints = 1_000_000;

    /// <summary>The points of the axes of all the different grids.</summary>
    public const int AllAxisPoints = 2_000_000;

    /// <summary>Of one GRIB message, and of one time of a forecast that is to be thinned.</summary>
    public const int FieldPoints = 50_000_000;

    public const int GribMessageBytes = 512 << 20;

    /// <summary>Of a classic header, and of the attributes that are read from a NetCDF-4 file.</summary>
    public const int HeaderBytes = 16 << 20;

    /// <summary>The variables or dimensions of a NetCDF file, or the attributes of one variable.</summary>
    public const int HeaderItems = 10_000;

    /// <summary>The variables of a NetCDF file that hold weather or depth.</summary>
    public const int WeatherVariables = 200;

    /// <summary>The dimensions of a variable.</summary>
    public const int Rank = 32;

    /// <summary>One chunk of a NetCDF-4 variable, unpacked.</summary>
    public const int ChunkBytes = 256 << 20;

    /// <summary>The cure for a header that is too large.</summary>
    public const string KeepVariables = "Copy only the variables needed to a new file, as with \"nccopy -V\", or download it again if it is damaged.";

    /// <summary>Refuses a count that is past its limit.</summary>
    /// <param name="count">What the input asks for.</param>
    /// <param name="limit">The most allowed.</param>
    /// <param name="what">What is counted.</param>
    /// <param name="cure">What to do, as a sentence.</param>
    /// <exception cref="LimitException">The count is past the limit.</exception>
    public static void Check(double count, long limit, string what, string cure)
    {
        if (count > limit)
        {
            throw new LimitException(FormattableString.Invariant($"{count:N0} {what}, and the limit is {limit:N0}. {cure}"));
        }
    }

    /// <summary>A file that is too large. <see cref="WeatherFiles"/> adds its name.</summary>
    internal sealed class LimitException(string message) : Exception(message);
}
