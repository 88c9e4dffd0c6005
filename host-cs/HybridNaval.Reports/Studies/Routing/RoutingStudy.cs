using HybridNaval.Core;
using Solved = HybridNaval.Core.RoutingStudy.Solved;
using Track = HybridNaval.Core.Sailing.Track<HybridNaval.Core.Ocean.Place>;

namespace HybridNaval.Reports;

/// <summary>The routing study's two cases, each with the storm as printed and as retimed.</summary>
internal sealed class RoutingStudy()
    : Study(
        "routing",
        "Minimum-fuel routing by dynamic programming",
        "a Spanish-language study of minimum-fuel routing (accepted November 2023; "
            + "the copy lacks its title and authors), after Wei and Zhou, Development of a 3D Dynamic Programming Method for Weather Routing (2012)"
    )
{
    private static readonly Slow<Solved> Scenarios = new(
        RoutingCase.scenarios.Select(s => (Func<Solved>)(() => new NoticeList().Take(Core.RoutingStudy.solve(s))))
    );

    public override IEnumerable<Action> Steps(bool withFigures) => Scenarios.Steps;

    public override IEnumerable<PublishedRow> Rows() =>
        Core.RoutingStudy.rows(Interop.ToFSharpFunc((RoutingCase.Scenario scenario) => Scenarios.All.Single(solved => solved.Scenario.Name == scenario.Name)));

    public override Document Figures() =>
        new(Name, Title)
        {
            Verdicts =
            [
                new(
                    "Storm timing",
                    "With the storms timed as printed, the study's savings do not appear. They come back if each storm starts to move about 90 h later; "
                        + "those retimed cases are fitted.",
                    Tone.Caution
                ),
            ],
            Notes =
            [
                "The study gives no fuel law. Fuel is taken as c V³, with c fitted to its baseline of Case I. "
                    + "Legs take whole hours, which the constant-speed baseline is free of, so a saving can be slightly negative.",
            ],
            Tables =
            [
                Table.Of(
                    "routing_cases",
                    "The four scenarios at the arrival times shown",
                    Scenarios.All,
                    ("scenario", "Scenario", "", s => s.Scenario.Name, null),
                    ("fitted", "Fitted", "", s => IsRetimed(s), null),
                    ("duration_h", "Arrival", "h", s => Hours(s.Shown.Arrival), 0),
                    ("baseline_fuel_t", "Constant speed", "t", s => Tonnes(s.Shown.Baseline?.Value), 2),
                    ("fuel_t", "Optimum", "t", s => Tonnes(s.Shown.Optimum?.Value), 2),
                    ("saving_percent", "Saving", "%", s => 100 * s.Shown.Saving?.Value, 2),
                    ("printed_saving_percent", "Printed saving", "%", s => Core.RoutingStudy.printedFor(s.Scenario).SavingPercent, 1)
                ),
                Table.Of(
                    "routing_curves",
                    "Fuel against arrival time",
                    Scenarios.All.SelectMany(s => s.Curve.Select(point => (s.Scenario.Name, Point: point))),
                    ("scenario", "Scenario", "", r => r.Name, null),
                    ("duration_h", "Arrival", "h", r => Hours(r.Point.Arrival), 0),
                    ("baseline_fuel_t", "Constant speed", "t", r => Tonnes(r.Point.Baseline?.Value), 3),
                    ("fuel_t", "Optimum", "t", r => Tonnes(r.Point.Optimum?.Value), 3)
                ) with
                {
                    DataOnly = true,
                },
            ],
            Charts = new Deferred<Chart>(() => RoutingFigures.Of(Scenarios.All)),
        };

    public static bool IsRetimed(Solved s) => s.Scenario.Name.EndsWith("retimed", StringComparison.Ordinal);

    public static double Hours(double seconds) => seconds / 3600;

    public static double? Tonnes(Track? track) => track is null ? null : Units.toTonnes(track.End.Fuel);
}
