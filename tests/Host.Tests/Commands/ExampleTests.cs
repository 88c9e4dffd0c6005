using System.Text.Json.Nodes;
using HybridNaval.Cli;

namespace HybridNaval.Tests;

/// <summary>Runs the examples of the help in an empty folder. They run alone, since the current folder is the whole process's.</summary>
[Collection(nameof(ExampleTests))]
[CollectionDefinition(nameof(ExampleTests), DisableParallelization = true)]
public sealed class ExampleTests : IDisposable
{
    private const string Coarse = "--stations 11 --panels 6 --speed 5 --waves-from 30";
    private const string Short = "--duration 150 --tuning 2,2.2";
    private const string Hop = "route container --from 47,-33 --to 48,-31 --model bowditch --no-limits --depart 2026-01-10T00:00Z";

    // Runs that bring out the keys that a command's example does not.
    private static readonly string[] Others =
    [
        $"motions wigley {Coarse} --omega 0.6,0.9 --hs 3 --period 9 --point 10,0,8 --polar --scatter north-atlantic --coefficients",
        "roll ts --hs 1 --period 6 --duration 100",
        $"roll-map ts {Short} --kind bifurcation --amplitude 0.4,0.8",
        "roll-map ts --duration 150 --kind basin --start-angle 2,4 --start-rate 0,1",
        "roll-map ts --duration 100 --speed 2 --waves-from 0,30 --amplitude 0.3 --omega 1.1",
        "roll-map ts --duration 100 --speed 2 --waves-from 0,30 --hs 1 --period 6 --realisations 2",
        "weights container",
        "reproduce",
        $"{Hop} --out hop.rtz",
        "route container --route hop.rtz --model bowditch --no-limits",
    ];

    private readonly TempFolder folder = new();
    private readonly string formerFolder = Environment.CurrentDirectory;

    public ExampleTests() => Environment.CurrentDirectory = folder.PathOf(".");

    public static TheoryData<string> Commands => [.. Parts.Of<Verb>().Select(verb => verb.Name)];

    public void Dispose()
    {
        Environment.CurrentDirectory = formerFolder;
        folder.Dispose();
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_example_works_and_the_JSON_keys_are_as_recorded(string command)
    {
        var lines = Example(command, "--help");
        Assert.StartsWith($"{command} ", lines[^1], StringComparison.Ordinal);
        Array.ForEach(lines[..^1], Succeeds);
        if (Parts.Of<DocumentVerb>().All(verb => verb.Name != command))
        {
            Succeeds(lines[^1]);
            Assert.NotEmpty(Directory.GetFiles("."));
            return;
        }

        var runs = Others.Where(line => line.Split(' ')[0] == command).Prepend(lines[^1]);
        Recorded.Matches($"tests/Host.Tests/Commands/keys/{command}.txt", runs.SelectMany(Keys).ToList());
    }

    [Fact]
    public void The_example_of_the_whole_tool_works()
    {
        Array.ForEach(Example("--help"), Succeeds);
        Assert.NotEmpty(Directory.GetFiles("."));
    }

    private static string[] Example(params string[] arguments)
    {
        var (exit, help, _) = Tool.Run(arguments);
        Assert.Equal(0, exit);
        var lines = help.Split("Example:")[1].Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Assert.All(lines, line => Assert.StartsWith("hybridnaval ", line, StringComparison.Ordinal));
        return Array.ConvertAll(lines, line => line["hybridnaval ".Length..]);
    }

    private static void Succeeds(string line)
    {
        var (exit, _, error) = Tool.Run(line.Split(' '));
        Assert.True(exit == 0, $"{line}: {error}");
    }

    private static IEnumerable<string> Keys(string line)
    {
        Succeeds($"{line} --out keys.json");
        return PathsIn(JsonNode.Parse(File.ReadAllText("keys.json"))).Distinct();
    }

    // Notices come and go with the input, so the record holds only the key of their list.
    private static IEnumerable<string> PathsIn(JsonNode? node) =>
        node switch
        {
            JsonObject members => members.SelectMany(member =>
                (member.Key == "notices" ? [] : PathsIn(member.Value)).Select(path => $"{member.Key}/{path}").Prepend(member.Key)
            ),
            JsonArray rows => rows.Take(1).SelectMany(PathsIn),
            _ => [],
        };
}
