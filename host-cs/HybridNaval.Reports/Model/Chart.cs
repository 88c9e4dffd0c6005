namespace HybridNaval.Reports;

/// <summary>A chart. All its text is shown as typed.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="XAxis">The quantity along x with its unit; for a polar chart, the angle.</param>
/// <param name="YAxis">The quantity along y with its unit; for a polar chart, the radius.</param>
/// <param name="Series">What is drawn.</param>
public sealed record Chart(string Title, string XAxis, string YAxis, params IReadOnlyList<Series> Series)
{
    /// <summary>Whether x is an angle in degrees, clockwise from the top, and y a radius.</summary>
    public bool Polar { get; init; }

    /// <summary>Whether a unit is as long on both axes.</summary>
    public bool EqualScales { get; init; }

    /// <summary>Whether it takes the page's whole width.</summary>
    internal bool Wide { get; init; }

    /// <summary>Further plotly.js layout.</summary>
    internal Attributes Layout { get; init; } = [];
}
