namespace HybridNaval;

public sealed partial record LoadingCondition
{
    /// <summary>The decay record that gives this condition's roll damping, if it has one.</summary>
    public RollDecayResult? RollDecay { get; private init; }

    /// <summary>This condition with the roll period and damping of a decay record, which every analysis of roll then uses.</summary>
    public LoadingCondition WithRollDecay(RollDecayResult decay)
    {
        ArgumentNullException.ThrowIfNull(decay);
        return this with { RollDecay = decay, RollPeriodSeconds = decay.PeriodSeconds };
    }
}

/// <summary>Reads each condition's <c>roll_decay</c> and <c>roll_decay_scale</c>.</summary>
internal sealed class RollDecayKeys : ShipFilePart
{
    public override Ship Read(Ship ship, KeyTable file, ShipSource source)
    {
        var tables = file.Tables("condition").ToDictionary(table => table.Text("name") ?? new LoadingCondition().Name);
        return ship with { Conditions = [.. ship.Conditions.Select(condition => WithRecord(condition, tables[condition.Name], source))] };
    }

    private static LoadingCondition WithRecord(LoadingCondition condition, KeyTable table, ShipSource source) =>
        (table.Text("roll_decay"), table.Positive("roll_decay_scale")) switch
        {
            (null, null) => condition,
            (null, _) => throw table.Missing("roll_decay"),
            _ when condition.RollPeriodSeconds is not null => throw table.Refuse("roll_decay", "and roll_period_s each fix the roll period. Give one."),
            var (name, scale) => condition.WithRollDecay(RollDecay.FitFile(source.PathOf(name), scale ?? 1)),
        };
}
