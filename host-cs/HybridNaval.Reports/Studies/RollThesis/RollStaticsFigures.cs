using static HybridNaval.Core.Units;
using static HybridNaval.Reports.Cells;
using Statics = HybridNaval.Core.RollThesisStatics.Statics;

namespace HybridNaval.Reports;

/// <summary>The thesis's hydrostatics and stability, recomputed as lines with its printed values as markers.</summary>
internal static class RollStaticsFigures
{
    private const string Height = "Waterline above the design waterline (m)";

    public static IEnumerable<Table> Tables(Statics[] all) =>
        [
            Table.Of(
                "roll_particulars",
                "Table 4.1: the two vessels",
                all.Select(s => s.Case.Vessel).Distinct(),
                ("hull", "Hull", "", v => v.Name, null),
                ("loa_m", "Loa", "m", v => v.Loa, 2),
                ("lpp_m", "Lpp", "m", v => v.Lpp, 2),
                ("breadth_m", "Breadth", "m", v => v.Beam, 2),
                ("depth_m", "Depth", "m", v => v.Depth, 2),
                ("draught_m", "Draught", "m", v => v.Draught, 2),
                ("displacement_t", "Displacement", "t", v => v.Displacement, 3),
                ("kxx_m", "kxx", "m", v => v.Kxx, 2),
                ("kyy_m", "kyy", "m", v => v.Kyy, 2)
            ),
            Table.Of(
                "roll_criteria",
                "Figs 4.12 to 4.15: the IMO criteria",
                all.SelectMany(s => s.Assessment.Criteria.Select(c => (s.Case, Criterion: c))),
                ("case", "Case", "", r => r.Case.Label, null),
                ("criterion", "Criterion", "", r => r.Criterion.Description, null),
                ("printed", "Printed", "", r => r.Case.Load.Criteria.FirstOrDefault(c => c.Item1 == r.Criterion.Name)?.Item2 ?? r.Case.Load.Gm, 3),
                ("computed", "Computed", "", r => r.Criterion.Value, 3),
                ("limit", "Least", "", r => r.Criterion.Limit, 3),
                ("unit", "Unit", "", r => r.Criterion.Unit, null),
                ("passes", "Passes", "", r => r.Criterion.Passes, null)
            ),
        ];

    public static IEnumerable<Chart> Charts(Statics[] all)
    {
        var hulls = all.DistinctBy(s => s.Case.Vessel.Name).ToList();
        return
        [
            .. hulls.Select(s => HullCharts.BodyPlan(s.Case.Loading.Floating, $"Fig 4.3: body plan of {s.Case.Vessel.Name}, reconstructed")),
            Hydrostatic(hulls, "displacement", "Displacement (t)", 1),
            Hydrostatic(hulls, "centre of buoyancy", "LCB aft of the fore perpendicular (m)", 2),
            Hydrostatic(hulls, "centre of flotation", "LCF aft of the fore perpendicular (m)", 4),
            Hydrostatic(hulls, "transverse metacentre", "KMT above the design waterline (m)", 6),
            .. hulls.Select(FormCurves),
            new("Appendix B: sectional areas", "x forward of G (m)", "Immersed area (m²)", [.. hulls.SelectMany(SectionalAreas)]),
            new(
                "Fig 4.26: half-breadth and flare on the waterline",
                "x forward of G (m)",
                "Half-breadth (m) and flare dy/dz (-)",
                [.. hulls.SelectMany(Waterline)]
            ),
            .. all.Select(CrossCurves),
            .. all.Select((s, i) => Polynomials(s, 8 + i)),
            Criteria(all),
        ];
    }

    private static Chart Criteria(Statics[] all)
    {
        var labels = all[0].Assessment.Criteria.Select(c => c.Description).ToList();
        var least = Series.Dashed("Least to pass", [], labels.Select(_ => 1.0)).With("x", labels.Select(ChartText.Wrapped).ToArray());
        return new(
            "Figs 4.12 to 4.15: the IMO criteria, where 1 or more passes",
            "Criterion",
            "Value over its least value (-)",
            [.. all.Select(s => Series.Bars(s.Case.Label, labels, s.Assessment.Criteria.Select(c => c.Value / c.Limit))), least with { Colour = Palette.Black }]
        );
    }

    private static Chart Hydrostatic(List<Statics> hulls, string name, string axis, int column) =>
        new(
            $"Tables 4.4 and 4.5: {name}",
            axis,
            Height,
            [
                .. hulls.SelectMany(
                    (s, i) =>
                        new[]
                        {
                            Series.Line(s.Case.Vessel.Name, s.Hydrostatics.Select(row => row[column]), s.Hydrostatics.Select(row => row[0])) with
                            {
                                Colour = i,
                            },
                            Printed(
                                $"{s.Case.Vessel.Name}, printed",
                                s.Case.Curves.Hydrostatics.Select(row => row[column]),
                                s.Case.Curves.Hydrostatics.Select(row => row[0]),
                                i
                            ),
                        }
                ),
            ]
        );

    private static Chart FormCurves(Statics s)
    {
        Series Line(string name, Func<Core.Stations.Form, double> value) =>
            Series.Line(name, s.Table.Select(row => value(row.Form)), s.Hydrostatics.Select(row => row[0]));
        return new(
            $"Appendix B: form coefficients of {s.Case.Vessel.Name}, on the draught above the baseline",
            "Coefficient (-)",
            Height,
            Line("Block", f => f.Block),
            Line("Prismatic", f => f.Prismatic),
            Line("Midship", f => f.Midship),
            Line("Waterplane", f => f.Waterplane)
        );
    }

    private static IEnumerable<Series> SectionalAreas(Statics s, int colour)
    {
        var printed = Core.RollThesisStatics.printedStations(s.Case);
        yield return Series.Line(s.Case.Vessel.Name, Core.HydrostaticCurves.sectionalAreas(81, s.Case.Loading.Floating), p => p.X, p => p.Area) with
        {
            Colour = colour,
        };
        yield return Printed($"{s.Case.Vessel.Name}, printed", printed.Select(p => p.X + s.Case.Vessel.Lcb), printed.Select(p => p.Area), colour);
    }

    private static IEnumerable<Series> Waterline(Statics s, int colour)
    {
        var stations = s.Case.Model.Waterline;
        yield return Series.Line($"{s.Case.Vessel.Name} half-breadth", stations, p => p.X, p => p.HalfBreadth) with
        {
            Colour = colour,
        };
        yield return Series.Dashed($"{s.Case.Vessel.Name} flare, fitted", stations.Select(p => p.X), stations.Select(p => p.Flare)) with
        {
            Colour = colour,
        };
    }

    // A row holds the displacement, then GZ at 5, 10, ... degrees.
    private static Chart CrossCurves(Statics s)
    {
        var printed = s.Case.Curves.Cross[s.Case.Index];
        return new(
            $"Appendix B: cross curves of {s.Case.Label}, computed as lines and printed as markers",
            "Displacement (t)",
            "GZ (m)",
            [
                .. Enumerable
                    .Range(1, 6)
                    .SelectMany(tens =>
                        new[]
                        {
                            Series.Line("", s.Cross.Select(row => row[0]), s.Cross.Select(row => row[2 * tens])) with
                            {
                                Colour = tens - 1,
                            },
                            Printed($"{10 * tens}°", printed.Select(row => row[0]), printed.Select(row => row[2 * tens]), tens - 1),
                        }
                    ),
            ]
        );
    }

    private static Chart Polynomials(Statics s, int figure)
    {
        var points = Core.RollThesisStatics.printedGz(s.Case);
        var levers = s.Assessment.Levers[..61];
        Series Curve(string name, Core.GzPolynomial.Polynomial polynomial) =>
            Series.Dashed(name, levers.Select(l => toDegrees(l.Heel)), levers.Select(l => polynomial.At(l.Heel)));
        Series Fitted(int degree, string dash) =>
            Curve($"Degree {degree}", new NoticeList().Take(Core.GzPolynomial.fit(degree, s.Case.Load.Gm, points))).With("line.dash", dash);
        return new(
            $"Fig 4.{Show(figure)}: GZ and its polynomial, {s.Case.Label}",
            "Heel (deg)",
            "GZ (m)",
            Series.Line("Computed", levers, l => toDegrees(l.Heel), l => l.Gz) with
            {
                Colour = Palette.Blue,
            },
            Curve("Printed polynomial (Table 4.7)", Core.RollThesisStatics.printedPolynomial(s.Case)),
            Fitted(3, "dot"),
            Fitted(5, "dashdot"),
            Fitted(7, "longdash"),
            Printed("Printed GZ", points.Select(p => toDegrees(p.Item1)), points.Select(p => p.Item2), Palette.Blue)
        );
    }

    private static Series Printed(string name, IEnumerable<double> x, IEnumerable<double> y, int colour) =>
        Series.Markers(name, x, y).With("marker.symbol", $"{Palette.Symbol(colour)}-open").With("marker.size", 7) with
        {
            Colour = colour,
        };
}
