using System.CommandLine;

namespace HybridNaval.Cli;

/// <summary>The flags that give an irregular sea its shape, in every command that has one.</summary>
/// <param name="usualSpreading">The default of --spreading, for the help.</param>
internal sealed class SeaFlags(string usualSpreading = "0")
{
    public const string NorthAtlantic = "north-atlantic";

    private readonly Option<PeriodKind?> periodKind = Flags.Choice<PeriodKind>(
        "--period-kind",
        "Which period of the sea is given; by default the peak period."
    );
    private readonly Option<double?> gamma = Flags.Number("--gamma", "NUMBER", "JONSWAP's peakedness, usually 3.3; by default 1, the two-parameter spectrum.");
    private readonly Option<double?> spreading = Flags.Number(
        "--spreading",
        "POWER",
        $"Spread the sea as cos^POWER, usually 2, or 0 for long crests; by default {usualSpreading}."
    );

    public IEnumerable<Symbol> Symbols => [periodKind, gamma, spreading];

    /// <summary>The frequency of a regular wave from its --period.</summary>
    public static double Frequency(double period) => period > 0 ? Math.Tau / period : throw new InputException("--period must be above 0.");

    public static InputException BothOmegaAndPeriod() => new("--omega and --period each fix the other. Give one.");

    public bool GivesKind(Invocation call) => call.Get(periodKind) is not null;

    public bool GivesShape(Invocation call) => (call.Get(gamma) ?? call.Get(spreading)) is not null;

    public PeriodKind Kind(Invocation call) => call.Get(periodKind) ?? PeriodKind.Peak;

    public SpectrumShape Shape(Invocation call, SpectrumShape usual) =>
        new(call.Get(gamma) ?? usual.Peakedness, call.Get(spreading) is 0 ? null : call.Get(spreading) ?? usual.SpreadingPower);

    /// <summary>The sea of --hs and --period, or null without both.</summary>
    public SeaState? Sea(Invocation call, double? hs, double? period) =>
        (hs, period) switch
        {
            ({ } metres, { } seconds) => new(metres, seconds, Kind(call)),
            (null, null) => null,
            _ => throw new InputException("An irregular sea needs both --hs and --period."),
        };

    /// <summary>The table that --scatter names.</summary>
    public ScatterTable? Scatter(Invocation call, string? name) =>
        name is null ? null
        : name.Equals(NorthAtlantic, StringComparison.OrdinalIgnoreCase) && !File.Exists(name) ? ScatterTable.NorthAtlantic
        : ScatterTable.Load(name, call.Get(periodKind));
}
