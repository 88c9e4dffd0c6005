using System.CommandLine;
using System.CommandLine.Help;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

/// <summary>Parses the arguments, runs one verb and turns its failure into a message and an exit code.</summary>
internal static class CommandLine
{
    private const int BadInput = 1,
        NoSolution = 2,
        InternalFault = 3;

    private static readonly string[] FirstExample = ["new feeder.toml", "stability feeder.toml --out stability.html"];

    /// <summary>The tool, with every verb as a subcommand.</summary>
    public static Command Root(Streams streams)
    {
        var verbs = Parts.Of<Verb>();
        var root = new Command("hybridnaval", "Describe a ship once; learn its stability, motions, parametric roll, power, weights, routes and tugs.")
        {
            new HelpOption { Action = new HelpWithExamples(command => verbs.FirstOrDefault(verb => verb.Name == command.Name)?.Example ?? FirstExample) },
            new VersionOption(),
        };
        foreach (var verb in verbs)
        {
            root.Add(verb.ToCommand(streams));
        }

        return root;
    }

    public static int Run(string[] arguments, Streams streams)
    {
        var root = Root(streams);
        try
        {
            var parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
            return parsed.Action is System.CommandLine.Invocation.ParseErrorAction
                ? Fail(streams, BadInput, Complaint(parsed, root))
                : parsed.Invoke(
                    new()
                    {
                        Output = streams.Out,
                        Error = streams.Error,
                        EnableDefaultExceptionHandler = false,
                    }
                );
        }
        catch (Exception e)
        {
            return (e is AggregateException many ? many.Flatten().InnerExceptions[0] : e) switch
            {
                (InputException or IOException or UnauthorizedAccessException) and var cause => Fail(streams, BadInput, cause.Message),
                OutOfMemoryException => Fail(streams, BadInput, "There is not enough memory. Use a smaller file, area or sweep, or a machine with more."),
                NoSolutionException cause => Fail(streams, NoSolution, cause.Message),
                var cause => Fail(
                    streams,
                    InternalFault,
                    $"HybridNaval has a fault ({cause.GetType().Name}: {cause.Message}). Please report it, with the command and its files."
                ),
            };
        }
    }

    private static string Complaint(ParseResult parsed, Command root)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Options.Select(o => o.Name).Concat(command.Subcommands.Select(c => c.Name));
        var what = parsed.UnmatchedTokens is [var stray, ..] ? $"\"{stray}\" is not known here.{Names.Suggestion(stray, known)}" : parsed.Errors[0].Message;
        return $"{what} See hybridnaval {(command == root ? "" : command.Name + " ")}--help.";
    }

    private static int Fail(Streams streams, int exitCode, string message)
    {
        streams.Error.WriteLine($"error: {Cells.Printable(message)}");
        return exitCode;
    }
}
