using System.CommandLine;
using HybridNaval.Reports;

namespace HybridNaval.Cli;

internal sealed class RouteVerb()
    : ShipVerb(
        "route",
        "Plan a voyage for least fuel or least time. --out also writes .rtz, .gpx and .geojson. Not for navigation.",
        "route container --from 40.5,-69 --to 49.5,-6.5 --depart 2026-01-10T00:00Z --arrive 2026-01-17T00:00Z --storm 48,-40 --storm-hs 7"
    )
{
    private readonly Option<GeoPosition?> from = Flags.Position("--from", "The start, as 47.3,-52.3 or \"47 18.0 N 52 18.0 W\".");
    private readonly Option<GeoPosition?> to = Flags.Position("--to", "The destination.");
    private readonly Option<string?> route = Flags.Text(
        "--route",
        "FILE",
        "An RTZ or GPX route to sail as it is, in place of --from and --to. With an arrival, its speeds are optimised."
    );
    private readonly RouteFlags flags = new();

    protected override IEnumerable<Symbol> Symbols => [from, to, route, .. flags.Symbols];

    protected override IEnumerable<string> OtherExtensions => [".rtz", ".gpx", ".geojson"];

    protected override Document Run(Ship ship, Invocation call)
    {
        var (start, finish, file) = (call.Get(from), call.Get(to), call.Get(route));
        if (file is null)
        {
            return start is null || finish is null
                ? throw new InputException("Give the start and the destination with --from and --to, or a route file with --route.")
                : Document.Of(Routing.Plan(ship, start, finish, flags.Options(call, [start, finish]), call));
        }

        var given =
            start is null && finish is null
                ? RouteFile.Read(file)
                : throw new InputException("--route has its own start and destination. Leave out --from and --to.");
        var options = flags.Options(call, [.. given.Waypoints.Select(waypoint => waypoint.Position)]);
        return Document.Of(options.Arrival is null ? Routing.Evaluate(ship, given, options, call) : Routing.OptimiseSpeeds(ship, given, options, call));
    }
}
