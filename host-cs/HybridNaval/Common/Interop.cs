using Microsoft.FSharp.Collections;
using Microsoft.FSharp.Core;

namespace HybridNaval;

/// <summary>Conversions between C# values and the core's F# types.</summary>
internal static class Interop
{
    public static FSharpOption<T>? ToOption<T>(this T? value)
        where T : struct => value is { } given ? FSharpOption<T>.Some(given) : null;

    /// <summary>Converts the unit on the way: <c>knots.ToOption(Core.Units.ofKnots)</c>.</summary>
    public static FSharpOption<TCore>? ToOption<T, TCore>(this T? value, Func<T, TCore> convert)
        where T : struct => value is { } given ? FSharpOption<TCore>.Some(convert(given)) : null;

    public static FSharpOption<T>? ToOptionOfObject<T>(this T? value)
        where T : class => value is null ? null : FSharpOption<T>.Some(value);

    public static T? ToNullable<T>(this FSharpOption<T>? option)
        where T : struct => option?.Value;

    public static double? ToNullable(this FSharpOption<double>? option, Func<double, double> convert) => option is null ? null : convert(option.Value);

    /// <summary>Knots without the last digits that the trip through m/s changes, so that 12 stays 12.</summary>
    public static double Knots(double metresPerSecond) => Math.Round(Core.Units.toKnots(metresPerSecond), 12);

    public static FSharpList<T> ToFSharpList<T>(this IEnumerable<T> items) => ListModule.OfSeq(items);

    public static FSharpFunc<T, TResult> ToFSharpFunc<T, TResult>(this Func<T, TResult> function) => FuncConvert.FromFunc(function);
}
