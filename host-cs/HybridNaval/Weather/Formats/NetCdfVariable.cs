namespace HybridNaval;

/// <summary>A numeric variable of a NetCDF file of either kind.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Dimensions">The names of its dimensions, the slowest first.</param>
/// <param name="Shape">Their lengths.</param>
/// <param name="Attributes">Each a string or an array of doubles.</param>
/// <param name="DefaultFill">What NetCDF stores in an unwritten cell of this type.</param>
/// <param name="ReadStored">The stored numbers of a block, from its first index and count in each dimension.</param>
internal sealed record NetCdfVariable(
    string Name,
    string[] Dimensions,
    long[] Shape,
    IReadOnlyDictionary<string, object> Attributes,
    double DefaultFill,
    Func<long[], long[], double[]> ReadStored
)
{
    public const double ShortFill = -32767;
    public const double IntFill = -2147483647;
    public const double FloatFill = 9.9692099683868690e+36;

    /// <summary>Its values. A double, so that a false header cannot overflow it.</summary>
    public double Count => Shape.Aggregate(1.0, (count, length) => count * length);

    /// <summary>A text attribute in lower case, or nothing.</summary>
    public string Text(string attribute) => (Attributes.GetValueOrDefault(attribute) as string ?? "").Trim(' ', '\0').ToLowerInvariant();

    /// <summary>
    /// A block as stored × scale_factor + add_offset, with NaN for _FillValue and missing_value. valid_min and
    /// valid_max are not applied: files disagree on whether they are packed.
    /// </summary>
    public double[] Read(long[] start, long[] count)
    {
        var values = ReadStored(start, count);
        var (scale, offset) = (Numbers("scale_factor").FirstOrDefault(1), Numbers("add_offset").FirstOrDefault(0));
        double[] fills = [.. Numbers("_FillValue").DefaultIfEmpty(DefaultFill), .. Numbers("missing_value").Take(8)];

        // A fill given as a double may mark cells that are stored as floats.
        fills = [.. fills.Concat(fills.Where(f => !double.IsInteger(f) || Math.Abs(f) > 1e15).Select(f => (double)(float)f)).Distinct()];
        var wrap =
            Text("_Unsigned") != "true" ? 0
            : DefaultFill == ShortFill ? 65536
            : double.IsNaN(DefaultFill) ? 256
            : 0;
        for (var i = 0; i < values.Length; i++)
        {
            var stored = values[i];
            var value = ((stored < 0 ? stored + wrap : stored) * scale) + offset;
            foreach (var fill in fills)
            {
                value = stored == fill ? double.NaN : value;
            }

            values[i] = value;
        }

        return values;
    }

    /// <summary>All of a scalar or an axis.</summary>
    public double[] ReadAxis()
    {
        WeatherLimits.Check(Count, WeatherLimits.AxisPoints, $"points on the axis {Name}", "Cut the file to the area and times needed.");
        return Read(new long[Shape.Length], Shape);
    }

    private double[] Numbers(string attribute) => Attributes.GetValueOrDefault(attribute) as double[] ?? [];
}
