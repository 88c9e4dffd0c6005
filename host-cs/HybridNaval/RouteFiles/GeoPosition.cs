using System.Globalization;

namespace HybridNaval;

/// <summary>A place on WGS84.</summary>
/// <param name="LatitudeDegrees">North is positive, from -90 to 90.</param>
/// <param name="LongitudeDegrees">East is positive. 350 and -10 are the same meridian.</param>
public sealed record GeoPosition(double LatitudeDegrees, double LongitudeDegrees)
{
    /// <summary>Reads decimal degrees (<c>47.3,-52.3</c>) or degrees and minutes (<c>47°18.0'N 052°18.0'W</c>).</summary>
    /// <exception cref="InputException">The text is no position, or could be read in two ways.</exception>
    public static GeoPosition Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return PositionText.Parse(text);
    }

    /// <summary>Degrees and minutes, to a hundredth of a minute: <c>47°18.00'N 052°18.00'W</c>.</summary>
    public override string ToString() => $"{Angle(LatitudeDegrees, "00", 'N', 'S')} {Angle(Core.Geodesy.wrapLongitude(LongitudeDegrees), "000", 'E', 'W')}";

    internal static GeoPosition Of(Core.Position position) => new(position.Latitude, position.Longitude);

    /// <exception cref="InputException">It is not on the globe.</exception>
    internal Core.Position ToCore() =>
        Math.Abs(LatitudeDegrees) <= 90 && Math.Abs(LongitudeDegrees) <= 360
            ? Core.Geodesy.position(LatitudeDegrees, LongitudeDegrees)
            : throw new InputException(
                $"Latitude {Core.Check.text(LatitudeDegrees)}, longitude {Core.Check.text(LongitudeDegrees)} is not on the globe. "
                    + "Latitude is from -90 to 90, and longitude from -180 to 180 or 0 to 360."
            );

    private static string Angle(double degrees, string format, char positive, char negative)
    {
        var hundredths = Math.Round(Math.Abs(degrees) * 6000);
        var whole = Math.Floor(hundredths / 6000).ToString(format, CultureInfo.InvariantCulture);
        return FormattableString.Invariant($"{whole}°{hundredths % 6000 / 100:00.00}'{(degrees < 0 && hundredths > 0 ? negative : positive)}");
    }
}
