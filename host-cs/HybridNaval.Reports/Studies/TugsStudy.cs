namespace HybridNaval.Reports;

/// <summary>The tug study's loads taken together, and its five charts redrawn from their formulas.</summary>
internal sealed class TugsStudy()
    : Study("tugs", "Tug bollard pull", "Estudio de maniobras del Muelle de Carga Líquida de Talara, section XI (no author or year shown).")
{
    private static readonly Core.Hensen.Constants Constants = Core.Hensen.published;
    private static readonly Core.FromBow Beam = Core.FromBow.NewFromBow(270);

    public override IEnumerable<Core.PublishedRow> Rows() => Core.TugsStudy.rows();

    public override Document Figures() =>
        new(Name, Title)
        {
            Tables = [Combined()],
            Charts = [WindChart(), HeightChart(), ClearanceChart(), CurrentChart(), WaveChart()],
            Notes =
            [
                "Errata with no number of their own. T6: the first wind formulas carry a stray factor, although the worked examples are right. "
                    + "T8: the wave example names three ship lengths and uses 190 m. T9: the height factor is explained the wrong way round. "
                    + "T10: densities have wrong units, and air is 1.223 in one legend. "
                    + "T11: the no-go rule compares the forces with a speed, where the usable pull is meant.",
                "Weaknesses. W1: the waves are 3.4 ship lengths long, and the formula is for short waves. "
                    + "W2: the loads are never added, and together they are a no-go with the 60 t that the study recommends. "
                    + "W3: the wind is taken in ballast and the current loaded. W4: the lateral area leaves out the deckhouse.",
                "The study's charts are lost from our copy, so these are drawn from its formulas.",
            ],
        };

    private static double Tonnes(double force) => Math.Abs(Core.ShipLoad.toTonnesForce(force));

    private static Series Curve(string name, double first, double last, Func<double, double> y) =>
        Series.Line(name, Core.Numerics.spaced(61, first, last), x => x, x => y(x));

    private static Table Combined() =>
        Table.Of(
            "tugs_combined",
            "The loads taken together, against 60 t",
            Core.TugsStudy.combined(),
            ("scenario", "Scenario", "", s => s.Item1, null),
            ("wind_t", "Wind", "t", s => Tonnes(s.Item2.Wind.Bare.ToStarboard), 2),
            ("current_t", "Current", "t", s => Tonnes(s.Item2.Current.Bare.ToStarboard), 2),
            ("wave_t", "Waves", "t", s => Tonnes(s.Item2.Waves.Bare.ToStarboard), 2),
            ("required_efficiency_t", "Required, efficiency basis", "t", s => Tonnes(s.Item2.RequiredByEfficiency), 1),
            ("required_margin_t", "Required, margin basis", "t", s => Tonnes(s.Item2.RequiredByMargin), 1),
            ("limiting_wind_kn", "Limiting wind", "kn", s => s.Item2.Limit.Value.Total.ToNullable(Core.Units.toKnots), 1),
            ("go", "Go", "", s => s.Item2.Go.Value, null)
        );

    private static Chart WindChart()
    {
        var tanker = Ship.Load("tanker", "loaded");
        Series For(double area)
        {
            var ship = tanker with { Windage = tanker.Windage with { LateralAreaSquareMetres = area } };
            return Curve($"{Cells.Show(area)} m²", 0, 45, knots => Tugs.Assess(ship, new() { WindKnots = knots }).RequiredByMarginTonnes);
        }

        double[] areas = [1000, 1900, 3000, 5000, 8000];
        return new("Practical pull against a beam wind, by lateral area", "Wind speed (kn)", "Pull (t)", [.. areas.Select(For)]);
    }

    private static Chart HeightChart() =>
        new(
            "Wind speed against height",
            "Wind speed over that at 10 m (-)",
            "Height above the water (m)",
            Series.Line("", Core.Numerics.spaced(60, 1, 60), z => 1 / Core.Hensen.windAtTenMetres(z, 1), z => z)
        );

    private static Chart ClearanceChart() =>
        new(
            "Current force against under-keel clearance, for 10 t in deep water",
            "Clearance over draught (-)",
            "Force (t)",
            Series.Line(
                "",
                Core.Numerics.spaced(119, 0.1, 6),
                x => x,
                x => 10 * Core.Hensen.currentConstant(Constants, 1 + x) / Core.Hensen.currentConstant(Constants, double.PositiveInfinity)
            )
        );

    private static Chart CurrentChart()
    {
        static double Pull(double ratio, double area, double knots) =>
            Constants.CurrentMargin
            * Tonnes(
                Core.Hensen.current(
                    Constants,
                    Core.Water.Sea.Density,
                    Core.Hensen.currentConstant(Constants, ratio),
                    area,
                    Core.Units.ofKnots(knots),
                    Beam
                ).ToStarboard
            );
        double[] ratios = [1.1, 1.31, 1.5, 6];
        return new(
            "Practical pull against a beam current, by depth over draught (h/T) and underwater area",
            "Current (kn)",
            "Pull (t)",
            [
                .. ratios.Select((ratio, i) => Curve($"h/T {Cells.Show(ratio)}, 2033 m²", 0, 1, knots => Pull(ratio, 2033, knots)) with { Colour = i }),
                Curve("h/T 1.31, 1000 m²", 0, 1, knots => Pull(1.31, 1000, knots)).With("line.dash", "dot") with
                {
                    Colour = Palette.Vermilion,
                },
                Curve("h/T 1.31, 4000 m²", 0, 1, knots => Pull(1.31, 4000, knots)).With("line.dash", "dash") with
                {
                    Colour = Palette.Vermilion,
                },
                Series.Markers("the case, read as about 20 t", [0.5], [Pull(1.31, 2033, 0.5)]).With("marker.symbol", "star").With("marker.size", 14) with
                {
                    Colour = Palette.Black,
                },
            ]
        );
    }

    private static Chart WaveChart()
    {
        static double Pull(double hs) => 1000 * Constants.WaveMargin * Tonnes(Core.Hensen.waves(Constants, Core.Water.Sea.Density, 1, hs, Beam).ToStarboard);
        return new(
            "Practical pull against short beam waves",
            "Significant wave height (m)",
            "Pull per metre of length (kgf/m)",
            Curve("112 Hs²", 0, 2, Pull),
            Series.Markers("the case", [1], [Pull(1)])
        );
    }
}
