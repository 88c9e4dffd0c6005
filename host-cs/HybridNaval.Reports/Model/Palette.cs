namespace HybridNaval.Reports;

/// <summary>
/// The looks of series, by place. The colours are seven of Okabe and Ito's (Color Universal Design, 2002) and a dark red.
/// The first three are far apart for every colour-blind reader; a chart with more also needs their symbols or dashes.
/// </summary>
internal static class Palette
{
    public const int Blue = 0,
        Vermilion = 1,
        Black = 2,
        Green = 3,
        Pink = 4,
        Orange = 5;

    /// <summary>How many series can differ by colour alone.</summary>
    public const int MostByColour = 3;

    private static readonly string[] Colours = ["#0072B2", "#D55E00", "#000000", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#882255"];
    private static readonly string[] Symbols = ["circle", "square", "x", "diamond", "triangle-up", "triangle-down", "cross", "star"];
    private static readonly string[] Patterns = ["", "/", "-", ".", "\\", "x", "|", "+"];
    private static readonly string[] Dashes = ["solid", "dot", "dashdot"];

    public static int Count => Colours.Length;

    public static string Colour(int place) => Colours[place % Count];

    public static string Symbol(int place) => Symbols[place % Count];

    /// <summary>The hatching of a bar.</summary>
    public static string Pattern(int place) => Patterns[place % Count];

    /// <summary>Solid until the colours come round again.</summary>
    public static string Dash(int place) => Dashes[place / Count % Dashes.Length];
}
