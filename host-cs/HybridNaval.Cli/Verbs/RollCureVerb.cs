using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class RollCureVerb()
    : ShipVerb("roll-cure", "Search head seas for parametric roll, and find the bilge keels or GM that stop it.", "roll-cure rs --speed 0,4 --height 0.5,1")
{
    private readonly Option<double[]?> speeds = Flags.List("--speed", "KNOTS", "By default five, from rest to the service speed.");
    private readonly Option<double[]?> heights = Flags.List(
        "--height",
        "M",
        "Wave heights, crest to trough; by default ten, up to a tenth of Lpp or the draught."
    );
    private readonly Option<double[]?> tunings = Flags.List(
        "--tuning",
        "RATIO",
        "Encounter over natural roll frequency; by default 1.8 to 2.6, or with a tank 1.3 to 3."
    );

    protected override IEnumerable<Symbol> Symbols => [speeds, heights, tunings];

    protected override Document Run(Ship ship, Invocation call) =>
        Document.Of(
            RollCure.Find(
                ship,
                new()
                {
                    SpeedsKnots = call.Get(speeds),
                    WaveHeightsMetres = call.Get(heights),
                    Tunings = call.Get(tunings),
                },
                call
            )
        ) with
        {
            Command = "roll-cure",
        };
}
