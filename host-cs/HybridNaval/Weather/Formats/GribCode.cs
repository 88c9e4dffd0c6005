namespace HybridNaval;

/// <summary>A GRIB parameter. In edition 1 the discipline is 0 and the category is the version of table 2.</summary>
internal sealed record GribCode(int Edition, int Centre, int Discipline, int Category, int Number)
{
    private const int Ecmwf = 98;

    /// <summary>What it means and its place in the order of preference (WMO code tables 2 and 4.2, and ECMWF's own), or null.</summary>
    public (Meaning Meaning, int Rank)? Use =>
        (Edition, Discipline, Category, Number) switch
        {
            (2, 10, 0, 3) or (1, _, <= 3, 100) => (Meaning.WaveHeight, 0),
            (2, 10, 0, 14) => (Meaning.WaveDirection, 0),
            (2, 10, 0, 10 or 46) or (1, _, <= 3, 107) => (Meaning.WaveDirection, 1),
            (2, 10, 0, 34) => (Meaning.PeakPeriod, 0),
            (2, 10, 0, 11) or (1, _, <= 3, 108) => (Meaning.PeakPeriod, 1),
            (2, 10, 0, 25) => (Meaning.EnergyPeriod, 0),
            (2, 10, 0, 15) => (Centre == Ecmwf ? Meaning.EnergyPeriod : Meaning.MeanPeriod, 0),
            (2, 10, 0, 28) => (Meaning.ZeroCrossingPeriod, 0),
            (2, 10, 0, 5) or (1, _, <= 3, 102) => (Meaning.WindSeaHeight, 0),
            (2, 10, 0, 8) or (1, _, <= 3, 105) => (Meaning.SwellHeight, 0),
            (2, 0, 2, 0) or (1, _, <= 3, 31) => (Meaning.WindDirection, 0),
            (2, 0, 2, 1) or (1, _, <= 3, 32) => (Meaning.WindSpeed, 0),
            (2, 0, 2, 2) or (1, _, <= 3, 33) => (Meaning.WindEast, 0),
            (2, 0, 2, 3) or (1, _, <= 3, 34) => (Meaning.WindNorth, 0),
            (2, 10, 1, 0) or (1, _, <= 3, 47) => (Meaning.CurrentDirection, 0),
            (2, 10, 1, 1) or (1, _, <= 3, 48) => (Meaning.CurrentSpeed, 0),
            (2, 10, 1, 2 or 5) or (1, _, <= 3, 49) => (Meaning.CurrentEast, 0),
            (2, 10, 1, 3 or 6) or (1, _, <= 3, 50) => (Meaning.CurrentNorth, 0),
            (1, _, _, _) when Centre == Ecmwf => (Category, Number) switch
            {
                (128, 165) => (Meaning.WindEast, 0),
                (128, 166) => (Meaning.WindNorth, 0),
                (140, 229) => (Meaning.WaveHeight, 0),
                (140, 230) => (Meaning.WaveDirection, 0),
                (140, 231) => (Meaning.PeakPeriod, 0),
                (140, 232) => (Meaning.EnergyPeriod, 0),
                (140, 220) => (Meaning.MeanPeriod, 0),
                (140, 221) => (Meaning.ZeroCrossingPeriod, 0),
                _ => null,
            },
            _ => null,
        };
}
