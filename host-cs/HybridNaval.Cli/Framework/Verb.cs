using System.CommandLine;

namespace HybridNaval.Cli;

/// <summary>One command of the tool.</summary>
/// <param name="name">What the user types.</param>
/// <param name="summary">One sentence for the help.</param>
/// <param name="example">Command lines that work in turn in an empty folder, the last of them this command.</param>
internal abstract class Verb(string name, string summary, params string[] example)
{
    public string Name => name;

    public IReadOnlyList<string> Example => example;

    /// <summary>Its arguments and options, in the order of the help.</summary>
    protected virtual IEnumerable<Symbol> Symbols => [];

    public Command ToCommand(Streams streams)
    {
        var command = new Command(name, summary);
        foreach (var symbol in AllSymbols())
        {
            if (symbol is Option option)
            {
                command.Add(option);
            }
            else
            {
                command.Add((Argument)symbol);
            }
        }

        command.SetAction(parsed => Execute(new Invocation(parsed, streams)));
        return command;
    }

    /// <summary>The verb's own symbols with those that its kind of verb shares.</summary>
    protected virtual IEnumerable<Symbol> AllSymbols() => Symbols;

    protected abstract void Execute(Invocation call);
}
