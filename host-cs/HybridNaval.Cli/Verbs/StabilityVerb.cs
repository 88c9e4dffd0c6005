using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class StabilityVerb()
    : ShipVerb("stability", "The GZ curve at free trim, cross curves and the IS Code's criteria on the curve.", "stability ts --gm 0.5")
{
    private readonly Option<double[]?> heels = Flags.List("--heel", "DEG", "The heels of the GZ table; by default 0:90:5.");

    protected override IEnumerable<Symbol> Symbols => [heels];

    protected override Document Run(Ship ship, Invocation call) => Document.Of(Stability.Analyse(ship, new() { HeelsDegrees = call.Get(heels) }, call));
}
