using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class HydrostaticsVerb()
    : ShipVerb("hydrostatics", "Displacement, centres, waterplane and the hydrostatic table.", "hydrostatics wigley --draught 5")
{
    private readonly Option<double[]?> waterlines = Flags.List("--waterlines", "M", "The draughts of the table, in metres.");

    protected override IEnumerable<Symbol> Symbols => [waterlines];

    protected override Document Run(Ship ship, Invocation call) =>
        Document.Of(Hydrostatics.Analyse(ship, new() { DraughtsMetres = call.Get(waterlines) }, call));
}
