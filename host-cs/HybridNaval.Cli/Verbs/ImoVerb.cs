using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class ImoVerb()
    : ShipVerb("imo", "The weather criterion, the limiting KG curve and a screening by the second-generation criteria.", "imo container --kg 14.3")
{
    private readonly Option<double?> level = Flags.Number("--level", "1|2", "The highest level of the second-generation criteria to run; by default 2.");
    private readonly Option<double[]?> waterlines = Flags.List("--waterlines", "M", "The draughts of the limiting KG curve, in metres.");

    protected override IEnumerable<Symbol> Symbols => [level, waterlines];

    protected override Document Run(Ship ship, Invocation call) =>
        call.Get(level) is null or 1 or 2
            ? Document.Of(ImoCriteria.Screen(ship, new() { LevelTwo = call.Get(level) is not 1, DraughtsMetres = call.Get(waterlines) }, call))
            : throw new InputException("--level must be 1 or 2.");
}
