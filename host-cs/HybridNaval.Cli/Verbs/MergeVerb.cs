using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class MergeVerb()
    : DocumentVerb(
        "merge",
        "Join the shards of a roll-map sweep.",
        "roll-map ts --speed 4 --amplitude 0.3:0.9:0.3 --shard 1/2",
        "roll-map ts --speed 4 --amplitude 0.3:0.9:0.3 --shard 2/2",
        "merge roll-map-1-of-2.json roll-map-2-of-2.json --out map.html"
    )
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "The files that roll-map --shard wrote, in any order.",
        Arity = ArgumentArity.OneOrMore,
    };

    protected override IEnumerable<Symbol> Symbols => [files];

    protected override Document Run(Invocation call) => Document.Of(RollMaps.Merge(Paths.Expand(call.Get(files)).Select(RollMapShard.Load)));
}
