using System.CommandLine;

namespace HybridNaval.Benchmarks;

/// <summary>The command line.</summary>
internal sealed class Flags
{
    private readonly Argument<string[]> rows = new("rows") { Description = $"By default all: {SpeedTable.Names}; or with --scaling: {ScalingTable.Names}." };

    private readonly Option<bool> quick = new("--quick") { Description = "Warm up briefly and repeat little." };
    private readonly Option<bool> scaling = new("--scaling") { Description = "Give time and memory at ten times the size." };
    private readonly Option<FileInfo> tool = File("--tool", "The installed hybridnaval; by default it is packed and installed afresh.");
    private readonly Option<FileInfo> pdstrip = File("--pdstrip", "PDSTRIP's program.");
    private readonly Option<FileInfo> scalarRoll = File("--scalar-roll", "The program compiled from Peers/scalar_roll.c.");
    private readonly Option<DirectoryInfo> meshmagick = Folder("--meshmagick", "The folder that holds the package meshmagick.");
    private readonly Option<DirectoryInfo> simroute = Folder("--simroute", "The folder that holds SIMROUTE's main.py.");
    private readonly Option<string> python = new("--python") { Description = "The Python for those two.", DefaultValueFactory = _ => "python3" };
    private readonly Option<string> kernel = new("--kernel") { Hidden = true };

    public void AddTo(Command command)
    {
        command.Add(rows);
        Array.ForEach<Option>([quick, scaling, tool, pdstrip, scalarRoll, meshmagick, simroute, python, kernel], command.Add);
    }

    public Settings Read(ParseResult given) =>
        new(given.GetValue(rows) ?? [], given.GetValue(quick), given.GetValue(scaling))
        {
            Tool = given.GetValue(tool)?.FullName,
            Pdstrip = given.GetValue(pdstrip)?.FullName,
            ScalarRoll = given.GetValue(scalarRoll)?.FullName,
            Meshmagick = given.GetValue(meshmagick)?.FullName,
            Simroute = given.GetValue(simroute)?.FullName,
            Python = Located(given.GetRequiredValue(python)),
            Kernel = given.GetValue(kernel),
        };

    // Peers run in a scratch folder, where a relative path would lead nowhere.
    private static string Located(string program) => Path.GetFileName(program) == program ? program : Path.GetFullPath(program);

    private static Option<FileInfo> File(string name, string help) => new Option<FileInfo>(name) { Description = help }.AcceptExistingOnly();

    private static Option<DirectoryInfo> Folder(string name, string help) => new Option<DirectoryInfo>(name) { Description = help }.AcceptExistingOnly();
}
