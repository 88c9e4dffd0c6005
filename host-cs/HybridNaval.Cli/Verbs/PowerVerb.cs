using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class PowerVerb() : ShipVerb("power", "Resistance, brake power, fuel, CO2 and the attainable speed.", "power container --speed 12:24:2")
{
    private readonly Option<double[]?> speeds = Flags.List(
        "--speed",
        "KNOTS",
        "Speeds through the water, in knots; by default a range round the service speed."
    );
    private readonly Option<double?> margin = Flags.Number("--sea-margin", "PERCENT", "Added to the calm-water resistance.");
    private readonly Option<double?> added = Flags.Number("--added-resistance", "NEWTONS", "A constant force in newtons, in place of a sea margin.");

    protected override IEnumerable<Symbol> Symbols => [speeds, margin, added];

    protected override Document Run(Ship ship, Invocation call) =>
        Document.Of(
            Powering.Analyse(
                ship,
                new()
                {
                    SpeedsKnots = call.Get(speeds) ?? [],
                    SeaMarginPercent = call.Get(margin),
                    AddedResistanceNewtons = call.Get(added),
                }
            )
        );
}
