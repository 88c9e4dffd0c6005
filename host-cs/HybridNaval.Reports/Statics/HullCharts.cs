namespace HybridNaval.Reports;

/// <summary>Pictures of a hull.</summary>
internal static class HullCharts
{
    public static Chart BodyPlan(Core.Floating floating, string title = "Body plan")
    {
        var mesh = floating.Hull.Mesh;
        var (low, high) = Core.MeshModule.bounds(mesh);
        var sections = Core.HullFormModule.sections(25, low.X, high.X, mesh);
        Series Body(string name, double side, IEnumerable<Core.Section> cuts)
        {
            var gap = new Core.Point(0, double.NaN, double.NaN);
            var points = cuts.SelectMany(cut => cut.Segments).Where(s => s.Item1.Y + s.Item2.Y >= 0).SelectMany(s => new[] { s.Item1, s.Item2, gap }).ToList();
            return Series.Line(name, points, p => side * Math.Max(p.Y, 0), p => p.Z).With("line.width", 1).With("hoverinfo", "skip");
        }

        return new Chart(
            title,
            "Distance from the centreline (m)",
            "Height above the baseline (m)",
            Body("Afterbody", -1, sections.Where(s => s.Station < floating.Midships)),
            Body("Forebody", 1, sections.Where(s => s.Station >= floating.Midships)),
            Series.Dashed("Waterline", [1.1 * low.Y, 1.1 * high.Y], [floating.Draught, floating.Draught])
        )
        {
            EqualScales = true,
        };
    }

    public static Chart Perspective(Core.Floating floating)
    {
        var mesh = Core.Sketch.ofMesh(floating.Hull.Mesh);
        var (low, high) = Core.MeshModule.bounds(mesh);
        var attitude = floating.Hydrostatics.Attitude;
        var waterline = Core
            .MeshModule.slice(Interop.ToFSharpFunc((Core.Point p) => p.Z - Core.AttitudeModule.draughtAt(attitude, p.X)), mesh)
            .SelectMany(s => new[] { s.Item1, s.Item2, new Core.Point(double.NaN, double.NaN, double.NaN) });
        var hull = At(Series.Trace("", "mesh3d"), mesh.Vertices)
            .With("i", mesh.Triangles.Select(t => t.A).ToArray())
            .With("j", mesh.Triangles.Select(t => t.B).ToArray())
            .With("k", mesh.Triangles.Select(t => t.C).ToArray())
            .With("color", "#9db8cc")
            .With("flatshading", true)
            .With("lighting.ambient", 0.6)
            .With("lighting.diffuse", 0.6)
            .With("lighting.specular", 0.1)
            .With("lighting.facenormalsepsilon", 0)
            .With("lightposition", Xyz(1e4, -1e5, -3e4))
            .With("hoverinfo", "skip");
        var line = At(Series.Trace("Waterline", "scatter3d"), [.. waterline])
            .With("mode", "lines")
            .With("line.color", Palette.Colour(Palette.Vermilion))
            .With("line.width", 5);
        var (length, breadth, height) = (high.X - low.X, high.Y - low.Y, high.Z - low.Z);
        var size = Math.Max(length, 4 * breadth) / 3;

        // The title gives the scale, as the labels of three axes run into each other round so slender a body.
        var title = $"The hull, {Cells.Show(length, 1)} by {Cells.Show(breadth, 1)} by {Cells.Show(height, 1)} m (drag to turn it)";
        return new Chart(title, "", "", hull, line)
        {
            Layout = new()
            {
                ["scene.aspectratio"] = Xyz(length / size, breadth / size, height / size),
                ["scene.camera.eye"] = Xyz(1.1, -2.1, 0.5),
                ["scene.xaxis.visible"] = false,
                ["scene.yaxis.visible"] = false,
                ["scene.zaxis.visible"] = false,
                ["margin.l"] = 0,
                ["margin.r"] = 0,
                ["margin.t"] = 0,
                ["margin.b"] = 0,
            },
        };
    }

    private static Attributes Xyz(double x, double y, double z) =>
        new()
        {
            ["x"] = x,
            ["y"] = y,
            ["z"] = z,
        };

    private static Series At(Series series, Core.Point[] points) =>
        series
            .With("x", Series.Plotted(points.Select(p => p.X)))
            .With("y", Series.Plotted(points.Select(p => p.Y)))
            .With("z", Series.Plotted(points.Select(p => p.Z)));
}
