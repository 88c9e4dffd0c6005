namespace HybridNaval;

/// <summary>The longest lists that hydrostatics, stability and motions take. They are checked before any work starts.</summary>
internal static class ListLimits
{
    public const int Heels = 5000;
    public const int Draughts = 1000;
    public const int LimitingKgDraughts = 200;
    public const int Speeds = 500;
    public const int Directions = 1000;
    public const int Frequencies = 5000;
    public const int Points = 100;

    /// <summary>Refuses a list that is too long.</summary>
    public static void Check<T>(string analysis, string items, int most, IReadOnlyList<T>? list)
    {
        if (list?.Count > most)
        {
            throw new InputException(
                FormattableString.Invariant($"{analysis} takes at most {most} {items}; got {list.Count}. Give fewer, or use a longer step.")
            );
        }
    }
}
