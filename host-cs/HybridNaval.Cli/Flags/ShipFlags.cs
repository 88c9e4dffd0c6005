using System.CommandLine;
using System.Globalization;

namespace HybridNaval.Cli;

/// <summary>The SHIP argument and the flags that override it.</summary>
internal sealed class ShipFlags
{
    private readonly Option<string?> condition = Flags.Text("--condition", "NAME", "The loading condition, in place of the first.");
    private readonly Option<double?> draught = Flags.Number("--draught", "M", "Draught amidships, in metres.");
    private readonly Option<double?> kg = Flags.Number("--kg", "M", "Height of G above the baseline, in metres.");
    private readonly Option<double?> gm = Flags.Number("--gm", "M", "Metacentric height before free surfaces, in metres.");
    private readonly Option<string[]> settings = Flags.Repeated("--set", "TABLE.KEY=VALUE", "Override a key of the ship file. May be repeated.");

    public ShipFlags() => draught.Aliases.Add("--draft");

    public Argument<string> Source { get; } = new("SHIP") { Description = $"A ship file, a hull file or an example: {string.Join(", ", Ship.Examples)}." };

    public IEnumerable<Symbol> Symbols => [Source, condition, draught, kg, gm, settings];

    public Ship Load(Invocation call)
    {
        var shortcuts = new[] { ("draught_m", call.Get(draught)), ("kg_m", call.Get(kg)), ("gm_m", call.Get(gm)) }
            .Where(pair => pair.Item2 is not null)
            .Select(pair => string.Create(CultureInfo.InvariantCulture, $"condition.{pair.Item1}={pair.Item2}"));
        return Ship.Load(call.Get(Source), call.Get(condition), [.. call.Get(settings) ?? [], .. shortcuts]);
    }
}
