namespace HybridNaval.Tests;

public class StaticsTests
{
    [SkippableTheory]
    [InlineData("dtmb5415")]
    [InlineData("kcs")]
    [InlineData("dragger")]
    public void Hydrostatics_are_within_a_hundredth_of_a_per_cent(string hull)
    {
        var rows = Shared.Rows("benchmarks/hulls/mesh_hydrostatics.csv").Where(row => row.Text("hull") == hull).ToList();
        var table = Hydrostatics
            .Analyse(Bare(hull, new() { DraughtMetres = rows[^1]["draught_m"] }), new() { DraughtsMetres = [.. rows.Select(row => row["draught_m"])] })
            .Curves;
        Assert.NotEmpty(table);
        foreach (var (row, h) in rows.Zip(table.Select(line => line.Immersion)))
        {
            foreach (
                var (column, value) in new[]
                {
                    ("volume_m3", h.VolumeCubicMetres),
                    ("lcb_x_m", h.LcbMetres),
                    ("kb_m", h.KbMetres),
                    ("waterplane_m2", h.WaterplaneAreaSquareMetres),
                    ("lcf_x_m", h.LcfMetres),
                    ("bmt_m", h.BmMetres),
                    ("bml_m", h.BmlMetres),
                    ("kmt_m", h.KmMetres),
                    ("wetted_m2", h.WettedAreaSquareMetres),
                }
            )
            {
                Close.Relative(row[column], value, 1e-4, $"{column} at {h.DraughtMetres} m");
            }
        }
    }

    [SkippableTheory]
    [InlineData("dtmb5415")]
    [InlineData("kcs")]
    [InlineData("dragger")]
    public void Free_trim_GZ_is_within_2_mm(string hull)
    {
        var rows = Shared.Rows("benchmarks/hulls/mesh_gz.csv").Where(row => row.Text("hull") == hull).ToList();
        var ship = Bare(
            hull,
            new()
            {
                DisplacementTonnes = 1.025 * rows[0]["volume_m3"],
                LcgMetres = rows[0]["lcg_x_m"],
                KgMetres = rows[0]["kg_m"],
            }
        );
        var curve = Stability.Analyse(ship).Curve;
        foreach (var row in rows)
        {
            Close.Absolute(row["gz_free_trim_m"], curve[(int)row["heel_deg"]].GzMetres, 0.002, $"GZ at {row["heel_deg"]}");
            Close.Absolute(row["trim_deg_bow_down"], curve[(int)row["heel_deg"]].TrimDegrees, 0.005, $"trim at {row["heel_deg"]}");
        }
    }

    [SkippableFact]
    public void DTMB_5415_is_within_3_cm_of_the_published_GHS_curve()
    {
        var curve = Stability
            .Analyse(
                Bare(
                    "dtmb5415",
                    new()
                    {
                        DisplacementTonnes = 8635,
                        LcgMetres = 71.67,
                        KgMetres = 7.555,
                    }
                )
            )
            .Curve;
        Assert.All(Shared.Rows("benchmarks/hulls/dtmb5415_gz_published.csv"), row =>
            Close.Absolute(row["gz_m"], curve[(int)row["heel_deg"]].GzMetres, 0.03, "GZ")
        );
    }

    [SkippableFact]
    public void The_box_has_its_analytic_values_on_the_command_line()
    {
        string[] box = [Shared.File("benchmarks/hulls/box.stl"), "--draught", "5", "--kg", "7"];
        var afloat = Tool.Json(["hydrostatics", .. box]);
        foreach (
            var (key, value) in new[]
            {
                ("volume_m3", 10000),
                ("displacement_t", 10250),
                ("kb_m", 2.5),
                ("km_m", 2.5 + (20 / 3.0)),
                ("waterplane_m2", 2000),
                ("wetted_m2", 3200),
            }
        )
        {
            Close.Relative(value, afloat.Value(key), 1e-9, key);
        }

        var (rows, gz) = (Shared.Rows("benchmarks/hulls/box_gz.csv"), Tool.Json(["stability", .. box]).Rows("gz"));
        Assert.Equal(rows.Select(row => row["heel_deg"]), gz.Select(row => row.Number("heel_deg")));
        Assert.All(rows.Zip(gz), pair => Close.Absolute(pair.First["gz_m"], pair.Second.Number("gz_m"), 1e-6, "GZ"));
    }

    [SkippableFact]
    public void A_heeled_box_keeps_its_volume_and_moves_its_buoyancy_to_starboard()
    {
        var h = Hydrostatics.At(Bare("box", new() { DraughtMetres = 5 }), 5, heelDegrees: 20);
        Close.Relative(10000, h.VolumeCubicMetres, 1e-9, "volume");
        Close.Relative(-20 / 3.0 * Math.Tan(Math.PI / 9), h.TcbMetres, 1e-9, "TCB");
    }

    [Fact]
    public void The_Wigley_example_has_the_volume_of_its_formula() =>
        Close.Relative(0.09462 * Math.Pow(100 / 3.0, 3), Tool.Json("hydrostatics", "wigley").Value("volume_m3"), 0.003, "volume");

    [Theory]
    [InlineData("rs", "GM 0.34", "area_0_30 area_0_40 initial_gm")]
    [InlineData("rs", "GM 0.48", "")]
    [InlineData("ts", "GM 0.37", "area_0_30 area_0_40 area_30_40 max_gz")]
    [InlineData("ts", "GM 0.50", "")]
    public void The_fishing_vessels_fail_what_the_thesis_says_they_fail(string ship, string condition, string failed)
    {
        var json = Tool.Json("stability", ship, "--condition", condition);
        Assert.Equal(failed, string.Join(' ', json.Rows("criteria").Where(row => !row["passes"]!.GetValue<bool>()).Select(row => row.Text("name"))));
        Assert.Contains("reconstructed", json.Notices(), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void The_verdict_on_a_hull_without_a_deck_says_so() =>
        Assert.Contains(
            "open at its top",
            Tool.Json("stability", Shared.File("benchmarks/hulls/s175.mgf"), "--draught", "9.5", "--kg", "9.55")["verdicts"]![0]!.Text("text"),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_negative_GM_is_a_result_that_names_it()
    {
        var json = Tool.Json("stability", "wigley", "--gm", "-0.05");
        Close.Absolute(-0.05, json.Value("gm_m"), 1e-9, "GM");
        Assert.Contains("unstable upright", json.Notices(), StringComparison.Ordinal);
        Assert.InRange(json.Value("loll_angle_deg"), 1, 45);
    }

    [Theory]
    [InlineData("hydrostatics")]
    [InlineData("stability")]
    [InlineData("roll")]
    [InlineData("report")]
    public void A_draught_above_the_deck_is_refused(string command) => Tool.Refuses("above the deck", command, "ts", "--draught", "7");

    private static Ship Bare(string hull, LoadingCondition condition) =>
        new() { Hull = Hull.Load(Shared.File($"benchmarks/hulls/{hull}.stl")), Conditions = [condition] };
}
