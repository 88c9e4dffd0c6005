using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class ReproduceVerb()
    : DocumentVerb("reproduce", "Recompute a published study, with its errata and figures.", "reproduce weights --table errata")
{
    private readonly Argument<string?> study = new("STUDY")
    {
        Description = $"One of {string.Join(", ", Studies.Names)}; by default all.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    protected override IEnumerable<Symbol> Symbols => [study];

    protected override Document Run(Invocation call) => Studies.Reproduce(call.Get(study), call);
}
