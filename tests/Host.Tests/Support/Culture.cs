using System.Globalization;

namespace HybridNaval.Tests;

internal static class Culture
{
    /// <summary>The result of some work as a program in that culture would get it.</summary>
    public static T In<T>(string name, Func<T> work)
    {
        var earlier = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(name);
        try
        {
            Assert.Equal(name.Length == 0 ? "." : ",", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
            return work();
        }
        finally
        {
            (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture) = earlier;
        }
    }
}
