namespace HybridNaval.Reports;

internal sealed class ImoDocument : DocumentBuilder<ImoResult>
{
    protected override Document Build(ImoResult result) =>
        new("imo", $"IMO criteria for {result.Ship.Label}")
        {
            Verdicts = [ImoVerdicts.Weather(result), ImoVerdicts.Screening(result)],
            Values =
            [
                new("gm_m", "GM, corrected for free surfaces", "m", result.GmMetres, 3),
                new("fluid_kg_m", "KG, corrected for free surfaces", "m", result.FluidKgMetres, 3),
                new("limiting_kg_m", "Highest KG that meets the IS Code", "m", result.Limit.KgMetres, 3),
                new("roll_period_s", $"Roll period, {PeriodBasis(result.Ship)}", "s", result.RollPeriodSeconds, 2),
                new("wind_pressure_pa", "Wind pressure", "Pa", result.Weather.PressurePascals, 0),
                new("steady_lever_m", "Lever of the steady wind", "m", result.Weather.SteadyLeverMetres, 3),
                new("gust_lever_m", "Lever of the gust", "m", result.Weather.GustLeverMetres, 3),
                new("steady_heel_deg", "Heel in the steady wind", "deg", result.Weather.SteadyHeelDegrees, 1),
                new("windward_roll_deg", "Roll to windward", "deg", result.Weather.RollDegrees, 1),
                new("deck_immersion_deg", "Deck edge goes under at", "deg", result.Weather.DeckImmersionDegrees, 1),
                new("area_a_m_rad", "Area a", "m rad", result.Weather.AreaAMetreRadians, 4),
                new("area_b_m_rad", "Area b", "m rad", result.Weather.AreaBMetreRadians, 4),
                new("weather_passes", "Meets the weather criterion", "", result.Weather.Passes),
            ],
            Tables = [Modes(result), Checks(result), Limits(result), .. LevelTwo(result)],
            Charts = [.. ImoCharts.Of(result)],
            Notes =
            [
                "The second-generation criteria (MSC.1/Circ.1627) are interim guidelines, and this is a screening: "
                    + "most of their formulas here have not been compared with the circular's own text. "
                    + "Passing either level clears a mode. Level 1 is cautious, so failing it calls for a closer look and does not show that the ship is unsafe.",
            ],
            Notices = result.Notices,
        };

    private static string PeriodBasis(Ship ship) => ship.Condition.RollPeriodSeconds is null ? "by the IS Code's formula" : "as given";

    private static Table Modes(ImoResult result) =>
        Table.Of(
            "modes",
            "Second-generation criteria, as a screening",
            result.Modes,
            ("mode", "Failure mode", "", m => m.Mode, null),
            ("level_1", "Level 1", "", m => m.LevelOne.Standing, null),
            ("level_2", "Level 2", "", m => m.LevelTwo.Standing, null),
            ("cleared", "Cleared", "", m => m.Cleared, null)
        );

    private static Table Checks(ImoResult result)
    {
        var rows = result
            .Weather.Checks.Select(check => (Criterion: "weather", Level: (int?)null, Check: check))
            .Concat(
                from mode in result.Modes
                from level in new[] { mode.LevelOne, mode.LevelTwo }.Index()
                from check in level.Item.Checks
                select (Criterion: Names.Of(mode.Mode), Level: (int?)level.Index + 1, Check: check)
            );
        return Table.Of(
            "checks",
            "Each quantity beside its limit",
            rows,
            ("criterion", "Criterion", "", r => r.Criterion, null),
            ("level", "Level", "", r => r.Level, 0),
            ("name", "Name", "", r => r.Check.Name, null),
            ("description", "Quantity", "", r => r.Check.Description, null),
            ("value", "Value", "", r => r.Check.Value, 3),
            ("bound", "Must be", "", r => r.Check.IsUpperLimit ? "at most" : "at least", null),
            ("limit", "Limit", "", r => r.Check.Limit, 3),
            ("unit", "Unit", "", r => r.Check.Unit, null),
            ("passes", "Passes", "", r => r.Check.Passes, null)
        );
    }

    private static Table Limits(ImoResult result) =>
        Table.Of(
            "limiting_kg",
            "Highest KG, corrected for free surfaces",
            result.LimitingKg,
            ("draught_m", "Draught", "m", l => l.DraughtMetres, 2),
            ("displacement_t", "Displacement", "t", l => l.DisplacementTonnes, 0),
            ("limiting_kg_m", "IS Code", "m", l => l.KgMetres, 3),
            ("limiting_gm_m", "Least GM", "m", l => l.KmMetres - l.KgMetres, 3),
            ("governing", "Set by", "", l => l.Governing, null),
            ("general_kg_m", "GZ criteria", "m", l => l.GeneralKgMetres, 3),
            ("weather_kg_m", "Weather", "m", l => l.WeatherKgMetres, 3),
            ("parametric_roll_kg_m", "Parametric roll 1", "m", l => l.ParametricRollKgMetres, 3),
            ("pure_loss_kg_m", "Pure loss 1", "m", l => l.PureLossKgMetres, 3)
        );

    private static IEnumerable<Table> LevelTwo(ImoResult result) =>
        new[]
        {
            Table.Of(
                "gm_in_waves",
                "GM in the waves of C1",
                result.GmInWaves,
                ("wavelength_m", "Length", "m", w => w.WavelengthMetres, 1),
                ("wave_height_m", "Height", "m", w => w.WaveHeightMetres, 2),
                ("weight", "Weight", "", w => w.Weight, 6),
                ("mean_gm_m", "Mean GM", "m", w => w.MeanGmMetres, 3),
                ("gm_swing_m", "Swing", "m", w => w.GmSwingMetres, 3),
                ("least_gm_m", "Least GM", "m", w => w.LeastGmMetres, 3),
                ("resonant_speed_kn", "Resonant speed", "kn", w => w.ResonantSpeedKnots, 1),
                ("passes", "Passes", "", w => w.Passes, null)
            ),
            Table.Of(
                "roll_exposure",
                "The runs of C2",
                result.RollExposures,
                ("speed_kn", "Speed", "kn", r => r.SpeedKnots, 1),
                ("waves_from_deg", "Waves from", "deg", r => r.WavesFromDegrees, 0),
                ("largest_roll_deg", "Largest roll", "deg", r => r.RollsDegrees.Max(), 1),
                ("share", "Share of seas", "", r => r.Share, 4)
            ),
            Table.Of(
                "loss_in_waves",
                "The angles of CR1 and CR2",
                result.LossInWaves,
                ("wave_height_m", "Wave height", "m", w => w.WaveHeightMetres, 2),
                ("vanishing_angle_deg", "Vanishing angle", "deg", w => w.VanishingAngleDegrees, 1),
                ("heel_deg", "Heel", "deg", w => w.HeelDegrees, 1)
            ),
        }.Select(table => table with { DataOnly = true });
}

internal sealed class ImoSection() : ReportSection(25, "IMO criteria")
{
    public override Document Build(Ship ship) => Document.Of(ImoCriteria.Screen(ship, new() { LevelTwo = false, DraughtsMetres = [] }));
}
