using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace HybridNaval.Cli;

/// <summary>The usual help, then the command's example. Its lines are never wrapped, so that they can be pasted.</summary>
internal sealed class HelpWithExamples(Func<Command, IEnumerable<string>> example) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        var exitCode = new HelpAction().Invoke(parseResult);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Example:");
        foreach (var line in example(parseResult.CommandResult.Command))
        {
            output.WriteLine($"  hybridnaval {line}");
        }

        return exitCode;
    }
}
