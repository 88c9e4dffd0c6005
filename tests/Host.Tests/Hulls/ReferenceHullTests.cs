using static HybridNaval.Tests.HullSamples;

namespace HybridNaval.Tests;

/// <summary>The real hull files of the reference data, against exact integrals and other programs.</summary>
public sealed class ReferenceHullTests
{
    [SkippableTheory]
    [InlineData("dtmb5415.stl", "dtmb5415", null, null, 1e-4)]
    [InlineData("kcs.stl", "kcs", null, null, 1e-4)]
    [InlineData("kcs_zdown.stl", "kcs", UpAxis.MinusZ, null, 1e-4)]
    [InlineData("dtc_model.stl.gz", "dtc_full_scale", null, 59.407, 1e-4)]
    [InlineData("dragger.stl", "dragger", null, null, 1e-4)]
    [InlineData("dragger_half_open.stl", "dragger", null, null, 2e-4)]
    public void A_mesh_gives_its_exact_hydrostatics(string file, string name, UpAxis? up, double? scale, double tolerance)
    {
        var hull = Load(file, new() { Up = up, Scale = scale });
        var rows = Shared.Rows("benchmarks/hulls/mesh_hydrostatics.csv").Where(row => row.Text("hull") == name).ToList();
        Assert.NotEmpty(rows);
        foreach (var row in rows)
        {
            var h = hull.At(row["draught_m"]);
            (string Column, double Value)[] values =
            [
                ("volume_m3", h.Volume),
                ("lcb_x_m", h.Buoyancy.X),
                ("kb_m", h.Buoyancy.Z),
                ("waterplane_m2", h.WaterplaneArea),
                ("lcf_x_m", h.Flotation.X),
                ("bmt_m", h.BmT),
                ("bml_m", h.BmL),
                ("wetted_m2", h.WettedArea),
            ];
            Assert.All(values, value => Close.Relative(row[value.Column], value.Value, tolerance, $"{value.Column} at {row["draught_m"]} m"));
        }

        var edges = hull.Geometry.Mesh.Triangles.SelectMany(t => new[] { (t.A, t.B), (t.B, t.C), (t.C, t.A) }).ToHashSet();
        Assert.Equal(3 * hull.Geometry.Mesh.Triangles.Length, edges.Count(edge => edges.Contains((edge.Item2, edge.Item1))));
    }

    [SkippableFact]
    public void The_veres_sections_give_the_figures_of_veres()
    {
        var h = Load("s175.mgf").At(9.5);
        Close.Relative(Published("s175", "displacement_at_1025"), 1.025 * h.Volume, 0.0015, "displacement");
        Close.Relative(Published("s175", "waterplane"), h.WaterplaneArea, 0.001, "waterplane");
        Close.Absolute(Published("s175", "LCB_from_AP"), h.Buoyancy.X, 0.01, "LCB");
        Close.Absolute(Published("s175", "KB"), h.Buoyancy.Z, 0.01, "KB");
    }

    [SkippableFact]
    public void The_gdf_gives_the_figures_of_wamit()
    {
        var hull = Load("tanker.gdf");
        var h = hull.At(10);
        Close.Relative(Published("tanker", "volume"), h.Volume, 1e-4, "volume");
        Close.Relative(Published("tanker", "waterplane"), h.WaterplaneArea, 1e-4, "waterplane");
        Close.Absolute(Published("tanker", "LCB_x"), h.Buoyancy.X, 0.01, "LCB");
        Close.Absolute(Published("tanker", "VCB_z"), h.Buoyancy.Z - 10, 0.001, "VCB");
        Assert.True(new NoticeList().Take(Core.LoadingModule.floating(new Ship { Hull = hull }.Described())).EndsAtWaterline);
    }

    [SkippableFact]
    public void The_json_gives_the_figures_of_vessel_js()
    {
        var h = Load("gunnerus_offsets.json").At(2.787);
        Close.Relative(Published("gunnerus", "volume"), h.Volume, 1e-4, "volume");
        Close.Relative(Published("gunnerus", "waterplane"), h.WaterplaneArea, 1e-4, "waterplane");
        Close.Absolute(Published("gunnerus", "LCB_x"), h.Buoyancy.X, 0.001, "LCB");
        Close.Absolute(Published("gunnerus", "KB"), h.Buoyancy.Z, 0.001, "KB");
        Close.Relative(Published("gunnerus", "BMt"), h.BmT, 0.01, "BMt");
    }

    [SkippableFact]
    public void The_ghs_file_is_in_feet_with_its_bow_forward()
    {
        var hull = Load("hull_30fr.gf");

        // The trapezoid rule takes the cone at the bow for a wedge, which is 0.2 % more.
        Close.Relative(14_658, hull.At(99).Volume, 0.003, "whole volume");
        Close.Absolute(100, hull.Geometry.Mesh.Vertices.Where(p => p.Z > 14).Max(p => p.X), 0.001, "the forecastle's end");
    }

    [SkippableFact]
    public void The_series_60_table_gives_its_block_coefficient()
    {
        var hull = Load(
            "series60_cb070_offsets.csv",
            new()
            {
                LppMetres = 140,
                BreadthMetres = 20,
                DesignDraughtMetres = 8,
            }
        );
        Close.Absolute(0.699, hull.At(8).Volume / (140 * 20 * 8), 0.001, "Cb");
    }

    // Wigley I has Cb = 0.5607, and its keel was blunted for PDSTRIP. The KCS sections leave out 0.5 % with the bulb's tip.
    [SkippableTheory]
    [InlineData("s175", 9.5, 24_609.62 / 1.025, 0.003)]
    [InlineData("kcs", 10.8, 0.995 * 52_002.2, 0.001)]
    [InlineData("wigley1", 18.75, 0.5607 * 300 * 30 * 18.75, 0.005)]
    public void Pdstrip_sections_give_their_volume_at_their_draught(string name, double draught, double volume, double tolerance)
    {
        var hull = Hull.Load(Shared.File($"benchmarks/seakeeping/pdstrip/{name}/geomet.out"));
        Assert.Equal(draught, hull.Geometry.DrawnDraught.Value);
        Close.Relative(volume, hull.At(draught).Volume, tolerance, "volume");
    }

    [SkippableTheory]
    [InlineData("box_inside_out.stl", "winding")]
    [InlineData("box_mixed_winding.stl", "winding")]
    [InlineData("box_half_open.stl", "mirrored")]
    [InlineData("box_inner_deck.stl", "inside the hull")]
    public void A_faulty_box_gives_the_box_with_a_notice(string file, string words)
    {
        var hull = Load($"pitfalls/{file}");
        AssertIsBox(hull);
        Assert.Contains(words, hull.Said(), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Wrong_units_and_axes_are_questioned_until_they_are_given()
    {
        var path = Shared.File("benchmarks/hulls/pitfalls/box_mm_y_up.stl");
        AssertRefused("hull.units", () => Hull.Load(path));
        AssertRefused("hull.up", () => Hull.Load(path, new() { Units = LengthUnit.Millimetres }));
        AssertIsBox(Hull.Load(path, new() { Units = LengthUnit.Millimetres, Up = UpAxis.Y }));
        AssertRefused("hull.up", () => Load("kcs_zdown.stl"));
    }

    [SkippableFact]
    public void Twin_boxes_keep_their_tunnel()
    {
        var h = Load("pitfalls/twin_box.stl").At(5);
        Close.Relative(4000, h.Volume, 1e-9, "volume");
        Close.Relative(800, h.WaterplaneArea, 1e-9, "waterplane");
        Close.Absolute(13.0667, h.BmT, 5e-5, "BMt");
        Close.Relative(2880, h.WettedArea, 1e-9, "wetted surface");
    }

    [SkippableFact]
    public void The_kcs_survives_export_as_offsets()
    {
        using var folder = new TempFolder();
        Load("kcs.stl").Save(folder.PathOf("kcs.csv"));
        Close.Relative(52_002.2, Hull.Load(folder.PathOf("kcs.csv")).At(10.8).Volume, 0.002, "volume");
    }

    [SkippableFact]
    public void A_hull_that_has_lost_its_dome_is_refused()
    {
        var mesh = Load("dtmb5415.stl").Geometry.Mesh;
        bool InDome(Core.Triangle t) => mesh.Vertices[t.A].X > 120 && mesh.Vertices[t.A].Z + mesh.Vertices[t.B].Z + mesh.Vertices[t.C].Z < 0.6;
        using var stream = new MemoryStream();
        StlFormat.Write(new Core.Mesh(mesh.Vertices, [.. mesh.Triangles.Where(t => !InDome(t))]), stream);
        AssertRefused("hole", () => Read(stream.ToArray()));
    }

    [SkippableFact]
    public void Results_do_not_depend_on_the_origin_of_x()
    {
        var hull = Load("dtmb5415.stl");
        var moved = Core.MeshModule.map(Interop.ToFSharpFunc((Core.Point p) => new Core.Point(p.X - 640, p.Y, p.Z)), hull.Geometry.Mesh);
        using var stream = new MemoryStream();
        StlFormat.Write(moved, stream);
        Core.Floating Afloat(Hull h) =>
            new NoticeList().Take(
                Core.LoadingModule.floating(new Ship { Hull = h, Conditions = [new() { DraughtMetres = 6.15, TrimMetres = -1.5 }] }.Described())
            );
        var (here, there) = (Afloat(hull), Afloat(Read(stream.ToArray())));
        Close.Relative(here.Mass, there.Mass, 1e-5, "displacement");
        Close.Relative(here.Hydrostatics.KmT, there.Hydrostatics.KmT, 1e-5, "KM");
        Close.Absolute(here.Midships - 640, there.Midships, 1e-3, "midships");
    }

    private static Hull Load(string file, HullOptions? options = null) => Hull.Load(Shared.File($"benchmarks/hulls/{file}"), options);

    private static double Published(string hull, string quantity) =>
        Shared.Rows("benchmarks/hulls/published_particulars.csv").Single(row => row.Text("hull") == hull && row.Text("quantity") == quantity)["value"];
}
