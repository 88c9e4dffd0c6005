using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

/// <summary>One run of a command: its parsed flags and its streams. As a progress sink it shows a percentage on a terminal.</summary>
internal sealed class Invocation(ParseResult parsed, Streams streams) : IProgress<double>
{
    private int shown = -1;

    public Streams Streams => streams;

    /// <summary>The option's value, or null when it is not given.</summary>
    public T? Get<T>(Option<T> option) => parsed.GetResult(option) is null ? default : parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    /// <summary>Every word given to an argument or an option but this one.</summary>
    public IEnumerable<string> WordsBesides(Option option) =>
        parsed.CommandResult.Children.Where(result => result != parsed.GetResult(option)).SelectMany(result => result.Tokens).Select(token => token.Value);

    /// <summary>Writes a line to standard error.</summary>
    public void Say(string line) => streams.Error.WriteLine(Cells.Printable(line));

    public void Report(double value)
    {
        var percent = (int)(100 * value);
        if (streams.ErrorIsTerminal && Interlocked.Exchange(ref shown, percent) != percent)
        {
            streams.Error.Write($"{percent, 3} %\r");
        }
    }

    public void EndProgress() => streams.Error.Write(shown < 0 ? "" : "     \r");
}
