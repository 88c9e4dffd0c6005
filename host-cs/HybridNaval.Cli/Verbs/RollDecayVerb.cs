using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class RollDecayVerb()
    : DocumentVerb("roll-decay", "Fit the roll period and damping to a record of free roll.", "sample decay.csv", "roll-decay decay.csv --scale 30")
{
    private readonly Argument<string> file = new("FILE") { Description = "A CSV or .xlsx file with the columns time (s) and roll (deg)." };
    private readonly Option<double?> scale = Flags.Number("--scale", "RATIO", "For a model's record, the ship's length over the model's; by default 1.");

    protected override IEnumerable<Symbol> Symbols => [file, scale];

    protected override Document Run(Invocation call) => Document.Of(RollDecay.FitFile(call.Get(file), call.Get(scale) ?? 1));
}
