using Case = HybridNaval.Core.SpeedLossCase;

namespace HybridNaval.Reports;

internal sealed class SpeedLossStudy()
    : Study(
        "speed-loss",
        "Speed loss in waves",
        "Comparativa analítica de metodologías para el cálculo de la disminución de la velocidad en buques sometidos a distintas condiciones "
            + "meteorológicas (no author or year shown; its data end in January 2021)."
    )
{
    private static readonly (string Name, Core.Kwon.Coefficients Table)[] KwonVariants =
    [
        ("Without Cu, as in the study", Core.Kwon.withoutCu),
        ("Cu as reprinted", Core.Kwon.reprinted),
        ("Cu with the plus signs", Core.Kwon.plus),
    ];

    public override IEnumerable<Core.PublishedRow> Rows() => Core.SpeedLossStudy.rows();

    public override Document Figures()
    {
        var rows = Rows().Select(PublishedValue.From).ToDictionary(row => row.Id);
        var methods = Case.formulas(Case.vessels.Head).Select(pair => pair.Item1).ToList();
        return new Document(Name, Title)
        {
            Notes =
            [
                "The study applies four empirical methods to five ships in eight seas, and leaves Kwon's coefficient Cu out. It has no plots of its results: "
                    + "the charts are additions.",
                "\"As used\" is the speed from the study's own intermediate values, slips included. "
                    + "It gives the printed speed back, except where that was miscopied (E3 and E5).",
            ],
            Tables =
            [
                Table.Of(
                    "speed_loss_slips",
                    "The slips explained",
                    Core.SpeedLossStudy.errata,
                    ("code", "Code", "", e => e.Item1, null),
                    ("slip", "Slip", "", e => e.Item2, null)
                ),
                .. SpeedLossStudyInputs.Tables(),
                .. methods.Select((method, i) => Results(method, 10 + i, rows)),
                KwonWithCu(),
            ],
            Charts = [PrintedAgainstComputed(methods, rows), LossAgainstHeight(Case.vessels[1]), Polar(Case.vessels[3]), KwonChart(Case.vessels[2])],
        };
    }

    private static IEnumerable<(Case.Vessel Vessel, Case.Sea Sea)> Cases => Case.vessels.SelectMany(vessel => Case.seas.Select(sea => (vessel, sea)));

    private static string Capitalised(string method) => char.ToUpperInvariant(method[0]) + method[1..];

    private static double? Knots(Microsoft.FSharp.Core.FSharpValueOption<double> speed) => speed.IsSome ? Core.Units.toKnots(speed.Value) : null;

    private static double? Knots(Core.LossFormula formula, Core.Encounter encounter) => Knots(Core.LossFormulaModule.speed(formula, encounter));

    private static Core.LossFormula Kwon(Core.Kwon.Coefficients table, Case.Vessel vessel) => Core.Kwon.formula(table, Case.gravity, vessel.Hull);

    private static PublishedValue Find(Dictionary<string, PublishedValue> rows, string family, (Case.Vessel Vessel, Case.Sea Sea) c) =>
        rows[$"{family}.{c.Vessel.Id}.c{c.Sea.Number}"];

    private static Table Results(string method, int number, Dictionary<string, PublishedValue> rows) =>
        Table.Of(
            $"speed_loss_{method}",
            $"Table {number}: {Capitalised(method)}",
            Cases.Select(c => (c.Vessel, c.Sea, Speed: Find(rows, $"{method}.speed", c), Loss: Find(rows, $"{method}.loss", c))),
            ("ship", "Ship", "", r => r.Vessel.Name, null),
            ("condition", "Condition", "", r => r.Sea.Number, null),
            ("printed_kn", "Printed", "kn", r => r.Speed.Printed, 1),
            ("computed_kn", "Computed", "kn", r => r.Speed.Computed, 2),
            ("as_used_kn", "As used", "kn", r => Knots(Case.asUsed(method, r.Vessel, r.Sea)), 2),
            ("printed_percent", "Printed loss", "%", r => r.Loss.Printed, 1),
            ("computed_percent", "Computed loss", "%", r => r.Loss.Computed, 1),
            ("erratum", "Erratum", "", r => r.Speed.Status == PublishedStatus.Erratum ? r.Speed.Note.Split(':')[0] : "", null)
        );

    private static Table KwonWithCu() =>
        Table.Of(
            "speed_loss_kwon_with_cu",
            "Kwon's method with and without Cu",
            Cases,
            ("ship", "Ship", "", c => c.Vessel.Name, null),
            ("condition", "Condition", "", c => c.Sea.Number, null),
            ("without_cu_kn", "Without Cu", "kn", c => Knots(Kwon(Core.Kwon.withoutCu, c.Vessel), Case.encounter(c.Vessel, c.Sea)), 2),
            ("reprinted_kn", "As reprinted", "kn", c => Knots(Kwon(Core.Kwon.reprinted, c.Vessel), Case.encounter(c.Vessel, c.Sea)), 2),
            ("plus_kn", "Plus signs", "kn", c => Knots(Kwon(Core.Kwon.plus, c.Vessel), Case.encounter(c.Vessel, c.Sea)), 2)
        );

    private static Chart PrintedAgainstComputed(List<string> methods, Dictionary<string, PublishedValue> rows)
    {
        var speeds = methods.SelectMany(method => Cases.Select(c => Find(rows, $"{method}.speed", c))).ToList();
        var groups = speeds
            .GroupBy(row => row.Status == PublishedStatus.Erratum ? $"Erratum {row.Note.Split(':')[0]}" : "Match")
            .OrderBy(group => group.Key != "Match")
            .ThenBy(group => group.Key, StringComparer.Ordinal);
        return new Chart(
            "Printed less computed speed, for all 160 cases",
            "Computed speed (kn)",
            "Printed less computed (kn)",
            [
                .. groups.Select(group =>
                    Series.Markers(group.Key, group.Select(row => row.Computed!.Value), group.Select(row => (row.Printed - row.Computed)!.Value))
                ),
            ]
        );
    }

    private static Chart LossAgainstHeight(Case.Vessel vessel)
    {
        var heights = Core.Numerics.spaced(161, 0, 8);
        double? Loss(Core.LossFormula formula, double height) =>
            Core.Units.toKnots(vessel.Speed) - Knots(formula, Case.meeting(vessel, height, Core.FromBow.NewFromBow(0)));
        return new Chart(
            $"Loss against wave height: {vessel.Name} in a head sea",
            "Significant wave height (m)",
            "Loss (kn)",
            [.. Case.formulas(vessel).Select(pair => Series.Line(Capitalised(pair.Item1), heights, h => h, h => Loss(pair.Item2, h)))]
        );
    }

    private static Chart Polar(Case.Vessel vessel)
    {
        var (angles, height) = (Core.Numerics.spaced(361, 0, 360), Case.seas.Head.Height);
        return new Chart(
            FormattableString.Invariant($"Speed by the direction of the waves: {vessel.Name} in {height} m"),
            "Waves from, clockwise from the bow (deg)",
            "Speed (kn)",
            [
                .. Case.formulas(vessel)
                    .Select(pair =>
                        Series.Line(Capitalised(pair.Item1), angles, a => a, a => Knots(pair.Item2, Case.meeting(vessel, height, Core.FromBow.NewFromBow(a))))
                    ),
            ]
        )
        {
            Polar = true,
            Layout = new() { ["polar.radialaxis.range"] = new[] { 10, 19 } },
        };
    }

    private static Chart KwonChart(Case.Vessel vessel) =>
        new(
            $"Kwon with and without Cu: {vessel.Name}",
            "Condition",
            "Speed (kn)",
            [
                .. KwonVariants.Select(variant =>
                    Series.Bars(
                        variant.Name,
                        Case.seas.Select(sea => $"c{sea.Number}"),
                        Case.seas.Select(sea => Knots(Kwon(variant.Table, vessel), Case.encounter(vessel, sea)) ?? double.NaN)
                    )
                ),
            ]
        );
}
