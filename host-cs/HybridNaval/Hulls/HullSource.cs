namespace HybridNaval;

/// <summary>What a format's reader knows besides the content: the file's name, the user's options and the notices so far.</summary>
internal sealed record HullSource(string Name, HullOptions Options, NoticeList Notices)
{
    /// <summary>Metres in a unit.</summary>
    public static double MetresIn(LengthUnit unit) => UnitWords.Factor(unit.ToString(), UnitWords.Lengths)!.Value;

    /// <summary>The short name of the unit in which the file is read.</summary>
    public string UnitName(double? declared) => UnitWords.NameOf(Given ?? declared ?? 1, UnitWords.Lengths);

    /// <summary>Ship's metres in one unit of the file. The user's unit wins over the one that the file declares.</summary>
    public double Factor(double? declared = null)
    {
        if (Given is { } given && declared is { } own && given != own)
        {
            Notices.Add(
                "hull-doubtful",
                $"The file is in {UnitWords.NameOf(own, UnitWords.Lengths)} by its own account, but hull.units = \"{UnitName(null)}\" is used."
            );
        }

        return (Given ?? declared ?? 1) * (Options.Scale ?? 1);
    }

    /// <summary>Metres in the unit that a table's titles and notes name; null if they name none.</summary>
    public double? UnitInNotes(string notes) =>
        UnitWords.InNotes(notes, UnitWords.Lengths) switch
        {
            [var one] => one,
            [var one, var other, ..] when Given is null => throw Error(
                $"Its titles and notes name both {UnitName(one)} and {UnitName(other)}. Leave one, or give hull.units."
            ),
            _ => null,
        };

    public InputException Error(string message) => new($"{Name}: {message}");

    public InputException Error(int line, string message) => new($"{Name}, line {line}: {message}");

    private double? Given => Options.Units is { } unit ? MetresIn(unit) : null;
}
