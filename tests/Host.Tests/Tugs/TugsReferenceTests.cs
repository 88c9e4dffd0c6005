using System.Globalization;

namespace HybridNaval.Tests;

/// <summary>The tug methods against the reference tables.</summary>
public class TugsReferenceTests
{
    private static readonly Core.FromBow Port = Core.FromBow.NewFromBow(270);

    [SkippableFact]
    public void Every_independent_check_agrees()
    {
        foreach (var row in Shared.Rows("studies/tugs/checks.csv"))
        {
            var inputs = row.Text("inputs").Split(';').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
            Close.Absolute(row["expected"], Compute(row.Text("method"), row.Text("quantity"), inputs), row["tolerance"], row.Text("id"));
        }
    }

    [SkippableFact]
    public void The_command_and_the_study_give_the_combined_loads()
    {
        var rows = Shared.Rows("studies/tugs/combined.csv");
        var study = Tool.Json("reproduce", "tugs").Rows("tugs_combined");
        Assert.Equal(rows.Select(row => row.Text("scenario")), study.Select(row => row.Text("scenario")));
        foreach (var (row, reproduced) in rows.Zip(study))
        {
            var json = Tool.Json([
                "tugs",
                "tanker",
                "--draught",
                row.Text("draught_m"),
                "--wind",
                row.Text("wind_kn"),
                "--current",
                row.Text("current_kn"),
                "--hs",
                row.Text("hs_m"),
                "--water-depth",
                "14",
                .. row["k"] == 135 ? ["--set", "tugs.current_constant=135", "--set", "windage.lateral_area_m2=1900"] : Array.Empty<string>(),
            ]);
            Assert.Equal(row.Text("verdict_60t") == "go", json["values"]!["go"]!.GetValue<bool>());
            Close.Absolute(row["lateral_area_m2"], json.Value("lateral_area_m2"), 1e-9, "lateral area");
            foreach (var key in new[] { "required_efficiency_t", "required_margin_t", "limiting_wind_kn" })
            {
                Close.Absolute(row[key], json.Value(key), 1e-3, key);
                Close.Absolute(row[key], reproduced.Number(key), 1e-3, key);
            }

            foreach (var (key, load) in new[] { "wind_t", "current_t", "wave_t" }.Zip(json.Rows("loads")))
            {
                Close.Absolute(-row[key], load.Number("to_starboard_t"), 1e-3, key);
            }
        }
    }

    [SkippableFact]
    public void The_coefficient_tables_are_the_published_ones()
    {
        Assert.Equal(
            Shared
                .Rows("studies/tugs/blendermann.csv")
                .Select(r => (Blendermann(r.Text("type")).Name, r["cd_t"], r["cd_l_bow"], r["cd_l_stern"], r["delta"], r["kappa"])),
            Core.Blendermann.table.Select(r => (r.Name, r.Transverse, r.Bow, r.Stern, r.CrossForce, r.Rolling))
        );
        Assert.Equal(
            Shared
                .Rows("studies/tugs/isherwood.csv")
                .SelectMany(r => "abc".SelectMany(c => Enumerable.Range(0, c == 'c' ? 6 : 7).Select(i => r[$"{c}{i}"])).Prepend(r["angle_deg"])),
            Core.Isherwood.table.SelectMany(r => r.A.Concat(r.B).Concat(r.C).Prepend(r.Angle))
        );
        Assert.Equal(Shared.Rows("studies/tugs/current-depth.csv").Select(r => Tuple.Create(r["depth_over_draught"], r["k"])), Core.Hensen.published.Current);
    }

    private static Core.Blendermann.Row Blendermann(string type) =>
        Names.Pick("type", type.Replace(",", "", StringComparison.Ordinal), [.. Core.Blendermann.table], row => row.Name);

    private static double Compute(string method, string quantity, Dictionary<string, string> inputs)
    {
        double In(string key) => double.Parse(inputs[key], CultureInfo.InvariantCulture);
        double Pick(Core.ShipLoad.Coefficients c) =>
            quantity switch
            {
                "CX" => c.X,
                "CY" => c.Y,
                _ => c.N,
            };
        var hensen = Core.Hensen.published;
        switch (method)
        {
            case "blendermann":
                var (row, shape) = (
                    Blendermann(inputs["type"]),
                    new Core.Blendermann.Shape(In("loa_m"), In("lateral_area_m2"), In("front_area_m2"), In("centroid_x_m"))
                );
                return quantity == "CK"
                    ? Core.Blendermann.heeling(row, shape, In("centroid_z_m"), In("alpha_deg"))
                    : Pick(Core.Blendermann.coefficients(row, shape, In("alpha_deg")));
            case "isherwood":
                var table = Core.Isherwood.coefficients(
                    Core.Isherwood.table,
                    new(
                        In("loa_m"),
                        In("beam_m"),
                        In("lateral_area_m2"),
                        In("front_area_m2"),
                        In("superstructure_area_m2"),
                        In("perimeter_m"),
                        In("centroid_from_bow_m"),
                        (int)In("mast_groups")
                    )
                );
                return Pick(Core.ShipLoad.lookUp(table, In("alpha_deg")));
            case "ufc-current":
                var hull = new Core.UfcCurrent.Shape(null, In("lwl_m"), In("beam_m"), In("draught_m"), In("volume_m3"), In("midship_coefficient"));
                return Core.UfcCurrent.load(
                        Core.UfcCurrent.published,
                        new(9.81, In("rho"), 1.19e-6),
                        hull,
                        In("depth_m") / In("draught_m"),
                        In("current_ms"),
                        Core.FromBow.NewFromBow(-In("alpha_deg"))
                    ).ToStarboard / 1e6;
            case "wave":
                return hensen.WaveMargin * Core.Hensen.waves(hensen, 1025, In("lpp_m"), In("hs_m"), Port).ToStarboard / Core.ShipLoad.standardGravity;
            case "height":
                return Core.Hensen.windAtTenMetres(In("height_m"), In("wind_ms"));
            default:
                return Core.BollardPull.share(In("bow_tug_x_m"), In("stern_tug_x_m"), new(null, In("y_kN"), In("n_kNm"))).Item1;
        }
    }
}
