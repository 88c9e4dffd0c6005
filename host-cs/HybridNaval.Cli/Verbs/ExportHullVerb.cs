using System.CommandLine;

namespace HybridNaval.Cli;

internal sealed class ExportHullVerb()
    : Verb("export-hull", "Write a ship's repaired or generated hull as STL or as offsets.", "export-hull wigley --out wigley.stl")
{
    private readonly ShipFlags ship = new();
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE",
        Description = "The file to write: .stl, or .csv for x,z,y offsets.",
        Required = true,
    };
    private readonly Option<int?> stations = Flags.Whole("--stations", "COUNT", $"How many sections the offsets have; by default {Hull.DefaultStations}.");

    protected override IEnumerable<Symbol> Symbols => [output, stations, .. ship.Symbols];

    protected override void Execute(Invocation call)
    {
        var path = call.Get(output)!;
        SafeFile.CheckTarget(path);
        var hull = Hull.Of(ship.Load(call));
        if (Paths.AreSame(hull.SourcePath ?? "", path))
        {
            throw new InputException($"--out {path} is the hull file that was read. Write to another name, so that the original stays.");
        }

        hull.Save(path, call.Get(stations) ?? Hull.DefaultStations);
        foreach (var notice in hull.Notices)
        {
            call.Say($"notice: {notice.Message}");
        }

        call.Say($"wrote {path}");
    }
}
