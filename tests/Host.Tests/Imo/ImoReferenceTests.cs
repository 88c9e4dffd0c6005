using System.Globalization;
using Xunit.Abstractions;

namespace HybridNaval.Tests;

public class ImoReferenceTests(ITestOutputHelper output)
{
    private const string Folder = "benchmarks/criteria/";

    [SkippableTheory]
    [InlineData("kcs", ImoStanding.Fails)]
    [InlineData("dtc_full_scale", ImoStanding.Fails)]
    [InlineData("dtmb5415", ImoStanding.Passes)]
    public void Level_1_and_GM_in_waves_have_their_check_values(string hull, ImoStanding parametricRoll)
    {
        var row = Shared.Rows(Folder + "sgisc_check_summary.csv").Single(r => r.Text("hull") == hull);
        var ship = Described(row);
        var result = ImoCriteria.Screen(ship, new() { DraughtsMetres = [] });
        var (roll, loss) = (result.Modes[(int)FailureMode.ParametricRoll], result.Modes[(int)FailureMode.PureLoss]);
        Assert.Equal(parametricRoll, roll.LevelOne.Standing);
        var swing = roll.LevelOne.Checks[0];
        Close.Absolute(row["GM"], result.GmMetres, 2e-4, "GM");
        Close.Absolute(row["R_PR"], swing.Limit, 2e-4, "R_PR");
        Close.Absolute(row["dGM1"], swing.Value * result.GmMetres, 2e-4, "dGM1");
        Close.Absolute(row["dGM1_over_GM"], swing.Value, 5e-4, "dGM1 / GM");
        Close.Absolute(row["flare_ratio"], roll.LevelOne.Checks[1].Value, 2e-4, "flare");
        Close.Absolute(row["C1"], roll.LevelTwo.Checks[0].Value, 1e-6, "C1");

        // DTC's Froude number is 0.218, so the criterion does not apply to it, but its least GM is still a check value.
        var subject = ship.ToImoSubject(new());
        Assert.Equal(hull == "dtc_full_scale" ? ImoStanding.NotApplicable : ImoStanding.Fails, loss.LevelOne.Standing);
        Close.Absolute(row["GMmin_level1"], Core.LevelOne.waterplanes(Core.LevelOne.published, subject).LeastKm - row["KG"], 2e-4, "GMmin");

        // Each of these hulls has its aft perpendicular at x = 0, and DTC's bulb breaks the surface.
        Close.Absolute(row["L"] / 2, subject.Floating.Midships, 0.002 * row["L"], "midships");
        var body = Core.HullInWaves.prepare(subject.Loading);
        var (worstGm, worstSpeed) = (0.0, 0.0);
        foreach (var expected in Shared.Rows(Folder + "sgisc_check_gm_in_waves.csv").Where(r => r.Text("hull") == hull))
        {
            var wave = new NoticeList().Take(Core.LevelTwoRoll.gmInWave(row["Vs_m_s"], subject, body, new(0, expected["wavelength_m"], expected["height_m"])));
            foreach (var (column, value) in new[] { ("GM_mean", wave.Mean), ("dGM", wave.Swing), ("GM_min", wave.Least) })
            {
                Close.Absolute(expected[column], value, 0.02, $"{column} of {expected}");
                worstGm = Math.Max(worstGm, Math.Abs(expected[column] - value));
            }

            if (expected.Optional("case") is { } number)
            {
                var listed = result.GmInWaves[(int)number - 1];
                Assert.Equal(expected["C_i"] == 0, listed.Passes);
                Close.Absolute(expected["V_PR_m_s"], Core.Units.ofKnots(listed.ResonantSpeedKnots!.Value), 0.1, $"V_PR of {expected}");
                worstSpeed = Math.Max(worstSpeed, Math.Abs(expected["V_PR_m_s"] - wave.ResonantSpeed.Value));
            }
        }

        output.WriteLine(
            FormattableString.Invariant($"{hull}: GM within {worstGm:F4} m, V_PR within {worstSpeed:F3} m/s, C2 {roll.LevelTwo.Checks[1].Value:F4}")
        );
    }

    [SkippableFact]
    public void The_strips_give_the_exact_GZ_in_calm_water()
    {
        var ship = Described(Shared.Rows(Folder + "sgisc_check_summary.csv").Single(r => r.Text("hull") == "dtmb5415"));
        var heels = Core.Gz.heelsTo(80, 10);
        var loading = ship.ToLoading(new());
        var levers = Core.HullInWaves.levers(Core.HullInWaves.prepare(loading), heels, [new(100, 0, 0)]);
        foreach (var (exact, strips) in new NoticeList().Take(Core.Gz.curve(loading, heels)).Zip(levers))
        {
            Close.Absolute(exact.Gz, strips[0].Value, 0.005, $"GZ at {exact.Heel} rad");
        }
    }

    [SkippableFact]
    public void The_effective_wave_has_its_check_values() =>
        Assert.All(Shared.Rows(Folder + "sgisc_effective_wave.csv"), row =>
            Close.Absolute(
                row["sqrt_m0_per_metre_Hs"],
                Core.ImoSeas.effectiveWave(9.81, row["L_m"], Core.Spectrum.PeriodKind.ZeroCrossing, row["Tz_s"]),
                2e-5,
                row.ToString()
            )
        );

    [SkippableFact]
    public void The_tables_are_the_reference_tables()
    {
        var cells =
            from row in Shared.Rows(Folder + "sgisc_scatter_table.csv")
            from period in Enumerable.Range(3, 16).Select(whole => whole + 0.5)
            let count = row["Tz_" + period.ToString(CultureInfo.InvariantCulture)]
            where count > 0
            select (row["Hs_m"], period, count);
        Assert.Equal(cells.Order(), Core.ImoSeas.scatter.Cells.Select(c => (c.Height, c.Period, c.Weight)).Order());
        Assert.Equal(
            Shared.Rows(Folder + "sgisc_wave_cases.csv").Select(r => (r["weight"], r["wavelength_m"], r["height_m"])),
            Core.ImoSeas.waveCases.Select(w => (w.Weight, w.Length, w.Height))
        );
        Assert.Equal(Shared.Rows(Folder + "sgisc_speed_factors.csv").Select(r => r["K"]), Core.LevelTwoRoll.published.SpeedFactors);
        var rules = Core.WeatherCriterion.general;
        foreach (
            var (name, table) in new[]
            {
                ("X1_by_B_over_d", rules.X1),
                ("X2_by_CB", rules.X2),
                ("k_by_100Ak_over_LB", rules.K),
                ("s_by_roll_period", rules.Steepness),
                ("fishing_wind_Pa_by_height", Core.WeatherCriterion.smallFishing.Pressure),
                ("sgisc_s_by_roll_period", Core.WeatherCriterion.deadShip.Steepness),
            }
        )
        {
            Assert.Equal(
                Shared.Rows(Folder + "is_code_weather_tables.csv").Where(r => r.Text("table") == name).Select(r => Tuple.Create(r["argument"], r["value"])),
                table
            );
        }
    }

    [SkippableFact]
    public void The_worked_weather_case_holds_on_the_command_line()
    {
        var json = Tool.Json(
            "imo",
            Shared.File("benchmarks/hulls/box.stl"),
            "--draught",
            "5",
            "--kg",
            "7",
            "--waterlines",
            "5",
            "--set",
            "windage.lateral_area_m2=1500",
            "--set",
            "windage.centroid_height_m=7.5"
        );
        foreach (
            var (key, value) in new[]
            {
                ("steady_lever_m", 0.075185),
                ("roll_period_s", 11.4677),
                ("steady_heel_deg", 1.9849),
                ("windward_roll_deg", 15.7602),
                ("area_a_m_rad", 0.095203),
                ("area_b_m_rad", 0.745045),
            }
        )
        {
            Close.Relative(value, json.Value(key), 1e-4, key);
        }

        Assert.Contains("service_speed_kn is not given", json.Notices(), StringComparison.Ordinal);
        Assert.Equal("not-judged", json.Rows("modes")[(int)FailureMode.SurfRiding].Text("level_1"));
    }

    private static Ship Described(CsvRow row) =>
        new()
        {
            Hull =
                row.Text("hull") == "dtc_full_scale"
                    ? Hull.Load(Shared.File("benchmarks/hulls/dtc_model.stl.gz"), new() { Scale = 59.407 })
                    : Hull.Load(Shared.File($"benchmarks/hulls/{row.Text("hull")}.stl")),
            ServiceSpeedKnots = Core.Units.toKnots(row["Vs_m_s"]),
            Dimensions = new()
            {
                LppMetres = row["L"],
                BreadthMetres = row["B"],
                DraughtMetres = row["d"],
                DepthMetres = row["D"],
                MidshipCoefficient = row["Cm"],
            },
            BilgeKeels = new(0.3 * row["L"], row["Ak_m2"] / (0.6 * row["L"])),
            Conditions =
            [
                new()
                {
                    DraughtMetres = row["d"],
                    KgMetres = row["KG"],
                    RollPeriodSeconds = row["Tr_s"],
                },
            ],
        };
}
