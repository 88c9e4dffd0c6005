using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

/// <summary>A command that analyses a ship.</summary>
internal abstract class ShipVerb(string name, string summary, params string[] example) : DocumentVerb(name, summary, example)
{
    protected ShipFlags ShipFlags { get; } = new();

    protected abstract Document Run(Ship ship, Invocation call);

    protected sealed override Document Run(Invocation call) => Run(ShipFlags.Load(call), call);

    protected sealed override IEnumerable<Symbol> AllSymbols() => [.. base.AllSymbols(), .. ShipFlags.Symbols];
}
