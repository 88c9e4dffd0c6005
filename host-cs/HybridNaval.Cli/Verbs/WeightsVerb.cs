using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class WeightsVerb() : ShipVerb("weights", "Lightship weight, its centre, deadweight and payload.", "weights bulk-carrier --out weights.xlsx")
{
    private readonly Option<WeightMethod?> method = Flags.Choice<WeightMethod>(
        "--method",
        "By ship type, or item by item; by default itemised where the file has [weights.arrangement]."
    );

    protected override IEnumerable<Symbol> Symbols => [method];

    protected override Document Run(Ship ship, Invocation call) =>
        Document.Of(Weights.Estimate(ship with { Weights = ship.Weights with { Method = call.Get(method) ?? ship.Weights.Method } }));
}
