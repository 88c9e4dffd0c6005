namespace HybridNaval.Reports;

internal sealed class HydrostaticsDocument : DocumentBuilder<HydrostaticsResult>
{
    private static readonly (string Key, string Label, string Unit, Func<Immersion, double> Get)[] Fields =
    [
        ("draught_m", "Draught", "m", h => h.DraughtMetres),
        ("volume_m3", "Volume", "m³", h => h.VolumeCubicMetres),
        ("displacement_t", "Displacement", "t", h => h.DisplacementTonnes),
        ("lcb_m", "LCB", "m", h => h.LcbMetres),
        ("kb_m", "KB", "m", h => h.KbMetres),
        ("km_m", "KM", "m", h => h.KmMetres),
        ("kml_m", "KML", "m", h => h.KmlMetres),
        ("waterplane_m2", "Waterplane", "m²", h => h.WaterplaneAreaSquareMetres),
        ("lcf_m", "LCF", "m", h => h.LcfMetres),
        ("wetted_m2", "Wetted surface", "m²", h => h.WettedAreaSquareMetres),
        ("tpc_t_cm", "TPC", "t/cm", h => h.TonnesPerCentimetre),
    ];

    protected override Document Build(HydrostaticsResult result) =>
        new("hydrostatics", $"Hydrostatics of {result.Ship.Label}")
        {
            Values =
            [
                .. Fields.Select(f => new Value(f.Key, f.Label, f.Unit, f.Get(result.Afloat), Decimals(f.Get(result.Afloat)))),
                new("trim_m", "Trim by the bow", "m", result.TrimMetres, 3),
            ],
            Tables =
            [
                Table.Of<HydrostaticRow>(
                    "curves",
                    "Hydrostatic table, on an even keel",
                    result.Curves,
                    [
                        .. Fields.Select(f =>
                            (f.Key, f.Label, f.Unit, (Func<HydrostaticRow, object?>)(row => f.Get(row.Immersion)), (int?)Decimals(f.Get(result.Afloat)))
                        ),
                        ("block_coefficient", "Cb", "", row => row.BlockCoefficient, 3),
                        ("prismatic_coefficient", "Cp", "", row => row.PrismaticCoefficient, 3),
                        ("midship_coefficient", "Cm", "", row => row.MidshipCoefficient, 3),
                        ("waterplane_coefficient", "Cw", "", row => row.WaterplaneCoefficient, 3),
                    ]
                ),
                Table.Of(
                    "sections",
                    "Sections",
                    result.Sections,
                    ("x_m", "x", "m", s => s.XMetres, 3),
                    ("area_m2", "Area", "m²", s => s.AreaSquareMetres, 3),
                    ("breadth_m", "Waterline breadth", "m", s => s.BreadthMetres, 3),
                    ("girth_m", "Girth", "m", s => s.GirthMetres, 3)
                ) with
                {
                    DataOnly = true,
                },
            ],
            Charts = [HullCharts.BodyPlan(result.Floating), HullCharts.Perspective(result.Floating), .. Curves(result)],
            Notes =
            [
                "x is in the hull's axes and heights are above the baseline. The table's form coefficients are on the length and breadth of each waterline, "
                    + "so a keel or dome under the baseline can take them past 1 at small draughts.",
            ],
            Notices = result.Notices,
        };

    private static int Decimals(double typical) =>
        Math.Abs(typical) switch
        {
            >= 1000 => 1,
            >= 100 => 2,
            _ => 3,
        };

    private static IEnumerable<Chart> Curves(HydrostaticsResult result)
    {
        Series Against(string name, Func<HydrostaticRow, double> value) => Series.Line(name, result.Curves, value, row => row.Immersion.DraughtMetres).Dotted();
        const string Draught = "Draught (m)";
        yield return new(
            "Displacement",
            "Displacement (t)",
            Draught,
            Against("On an even keel", r => r.Immersion.DisplacementTonnes),
            Series.Markers("This condition", [result.Afloat.DisplacementTonnes], [result.Afloat.DraughtMetres]).With("marker.size", 11)
        );
        yield return new(
            "Centre of buoyancy and metacentre",
            "Height above the baseline (m)",
            Draught,
            Against("KB", r => r.Immersion.KbMetres),
            Against("KM", r => r.Immersion.KmMetres)
        );
        yield return new(
            "Form coefficients",
            "Coefficient (-)",
            Draught,
            Against("Block", r => r.BlockCoefficient),
            Against("Prismatic", r => r.PrismaticCoefficient),
            Against("Midship", r => r.MidshipCoefficient),
            Against("Waterplane", r => r.WaterplaneCoefficient)
        )
        {
            Layout = new() { ["xaxis.autorangeoptions.clipmax"] = 1.05 },
        };
        yield return new("Sectional areas", "x, forward (m)", "Immersed area (m²)", Series.Line("", result.Sections, s => s.XMetres, s => s.AreaSquareMetres));
    }
}

internal sealed class HydrostaticsSection() : ReportSection(10, "Hull and hydrostatics")
{
    public override Document Build(Ship ship) => Document.Of(Hydrostatics.Analyse(ship));
}
