namespace HybridNaval.Reports;

/// <summary>The verdict on the tugs, the loads and the limiting wind.</summary>
internal sealed class TugsDocument : DocumentBuilder<TugAssessment>
{
    private const string Cautions =
        "This is the pull that holds a ship at rest, with azimuth tugs on long lines. "
        + "Stopping a ship that already drifts takes more, above all in shallow water, "
        + "where she also turns and stops more slowly. "
        + "Tugs lose pull in waves, conventional tugs cannot stay square to a moving ship, and fog that hides the berth is a no-go. "
        + "The wave load is that of short waves, and the longitudinal force is left to the ship's engine.";

    protected override Document Build(TugAssessment result) =>
        new("tugs", $"Tugs for {result.Ship.Label}")
        {
            Verdicts = [Verdict(result)],
            Values = Values(result),
            Tables =
            [
                Loads(result),
                Limits("limits", result, result.Limits.Where(limit => limit.FromBowDegrees % 30 == 0)),
                Limits("polar", result, result.Limits) with
                {
                    DataOnly = true,
                },
            ],
            Charts = result.Limits.Count > 0 ? [LimitChart.Of(result)] : [],
            Notes = [Cautions],
            Notices = result.Notices,
        };

    private static Verdict Verdict(TugAssessment r)
    {
        var weather = r.Loads.Skip(1).SkipLast(1).Where(load => load.ToStarboardTonnes != 0).Select(load => $"the {load.Source}");
        var causes = string.Join(
            " and ",
            r.WindKnots > 0 ? weather.Prepend($"{Cells.Show(r.WindKnots, 0)} knots of wind") : weather.DefaultIfEmpty("no lateral load")
        );
        var need = $"Against {causes} the ship needs {Cells.Show(r.RequiredPullTonnes, 1)} t of bollard pull ({Names.Of(r.Basis)} basis)";
        if (r.Go is not { } go)
        {
            return new("Tugs", $"{need}. Give --pull, or pull_t under [tugs], for a go or no-go.");
        }

        var limit = r.LimitingWindKnots switch
        {
            null => "A wind from dead ahead or astern sets no lateral limit.",
            0 => "The current and waves alone are too much for the tugs.",
            { } knots => $"The limit from this direction is {Cells.Show(knots, 1)} knots.",
        };
        var overloaded = r.Notices.Any(notice => notice.Code == "tug-overloaded");
        return new(
            "Tugs",
            $"{(!go ? "No-go" : overloaded ? "Go in total, but one tug is overloaded" : "Go")}. {need} and has {Cells.Show(r.PullTonnes)} t. {limit}",
            !go ? Tone.Bad
                : overloaded ? Tone.Caution
                : Tone.Good
        );
    }

    private static Value[] Values(TugAssessment r) =>
        [
            new("required_pull_t", "Bollard pull required", "t", r.RequiredPullTonnes, 1),
            new("pull_t", "Bollard pull at hand", "t", r.PullTonnes, 1),
            new("go", "Go", "", r.Go),
            new("limiting_wind_kn", "Limiting mean wind at 10 m", "kn", r.LimitingWindKnots, 1),
            new("limiting_wind_at_height_kn", "The same where the wind is measured", "kn", r.LimitingWindAtHeightKnots, 1),
            new("basis", "Basis of the verdict", "", r.Basis),
            new("required_efficiency_t", "Required on the efficiency basis", "t", r.RequiredByEfficiencyTonnes, 1),
            new("required_margin_t", "Required on the margin basis", "t", r.RequiredByMarginTonnes, 1),
            new("bow_tug_t", "Required at the bow", "t", r.BowTugTonnes, 1),
            new("stern_tug_t", "Required at the stern", "t", r.SternTugTonnes, 1),
            new("wind_kn", "Mean wind at 10 m", "kn", r.WindKnots, 1),
            new("lateral_area_m2", "Lateral windage", "m²", r.LateralAreaSquareMetres, 0),
            new("frontal_area_m2", "Frontal windage", "m²", r.FrontalAreaSquareMetres, 0),
            new("wind_heeling_moment_t_m", "Heeling moment of the wind", "t m", r.WindHeelingMomentTonneMetres, 0),
            new("wind_method", "Wind coefficients", "", r.WindMethod),
            new("current_method", "Current coefficients", "", r.CurrentMethod),
        ];

    private static Table Loads(TugAssessment result) =>
        Table.Of(
            "loads",
            "Loads",
            result.Loads,
            ("load", "Load", "", l => l.Source, null),
            ("from_bow_deg", "From the bow", "deg", l => l.FromBowDegrees, 0),
            ("to_starboard_t", "To starboard", "t", l => l.ToStarboardTonnes, 2),
            ("practical_to_starboard_t", "With Hensen's margin", "t", l => l.PracticalToStarboardTonnes, 2),
            ("ahead_t", "Ahead", "t", l => l.AheadTonnes, 2),
            ("yaw_moment_t_m", "Bow to starboard", "t m", l => l.YawMomentTonneMetres, 0)
        );

    private static Table Limits(string name, TugAssessment result, IEnumerable<WindLimit> limits) =>
        Table.Of(
            name,
            $"Limiting wind with {Cells.Show(result.LimitsPullTonnes)} t of pull",
            limits,
            ("from_bow_deg", "From the bow", "deg", l => l.FromBowDegrees, 0),
            ("limiting_wind_kn", "All tugs together", "kn", l => l.TotalKnots, 1),
            ("either_tug_kn", "First tug at full pull", "kn", l => l.EitherTugKnots, 1)
        );
}

internal sealed class TugsSection() : ReportSection(80, "Tugs")
{
    public override Document Build(Ship ship)
    {
        var document = Document.Of(Tugs.Assess(ship, new() { WindKnots = 25, WindFromDegrees = 90 }));
        return document with
        {
            Notes = ["This is for a beam wind of 25 knots with no current or waves. The tugs command takes other weather.", .. document.Notes],
        };
    }
}
