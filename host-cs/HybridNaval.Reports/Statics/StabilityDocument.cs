using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

internal sealed class StabilityDocument : DocumentBuilder<StabilityResult>
{
    protected override Document Build(StabilityResult result) =>
        new("stability", $"Stability of {result.Ship.Label}")
        {
            Verdicts = [Qualified(Judge(result), result)],
            Values =
            [
                new("gm_m", "GM, corrected for free surfaces", "m", result.GmMetres, 3),
                new("kg_m", "KG", "m", result.KgMetres, 3),
                new("lcg_m", "LCG", "m", result.LcgMetres, 3),
                new("displacement_t", "Displacement", "t", result.DisplacementTonnes),
                new("free_surface_correction_m", "Free-surface correction", "m", result.FreeSurfaceCorrectionMetres, 3),
                new("vanishing_angle_deg", "Angle of vanishing stability, if under 90°", "deg", result.VanishingAngleDegrees, 1),
                new("loll_angle_deg", "Angle of loll", "deg", result.LollAngleDegrees, 1),
                new("polynomial_error_m", "Largest error of the GZ polynomial", "m", result.PolynomialErrorMetres, 3),
                new("passes", "Meets the criteria", "", result.Passes),
            ],
            Tables =
            [
                Table.Of(
                    "gz",
                    "Righting levers at free trim",
                    result.Gz,
                    ("heel_deg", "Heel", "deg", l => l.HeelDegrees, null),
                    ("gz_m", "GZ", "m", l => l.GzMetres, 3),
                    ("trim_deg", "Trim by the bow", "deg", l => l.TrimDegrees, 2)
                ),
                Table.Of(
                    "criteria",
                    "IS Code 2008 criteria",
                    result.Checks,
                    ("name", "Name", "", c => c.Name, null),
                    ("description", "Criterion", "", c => c.Description, null),
                    ("value", "Value", "", c => c.Value, 3),
                    ("limit", "Least", "", c => c.Limit, 3),
                    ("unit", "Unit", "", c => c.Unit, null),
                    ("passes", "Passes", "", c => c.Passes, null)
                ),
                Table.Of(
                    "polynomial",
                    "GZ as an odd polynomial in heel (rad)",
                    result.PolynomialMetres.Index(),
                    ("power", "Power", "", c => (2 * c.Index) + 1, null),
                    ("coefficient_m", "Coefficient", "m", c => c.Item, null)
                ) with
                {
                    DataOnly = true,
                },
                Table.Of(
                    "cross_curves",
                    "Cross curves",
                    result.CrossCurves,
                    ("displacement_t", "Displacement", "t", p => p.DisplacementTonnes, null),
                    ("heel_deg", "Heel", "deg", p => p.HeelDegrees, null),
                    ("kn_m", "KN", "m", p => p.KnMetres, 3)
                ) with
                {
                    DataOnly = true,
                },
            ],
            Charts = result.Curve.Count == 0 ? [] : [GzChart(result), CrossCurveChart(result)],
            Notes =
            [
                "The whole hull counts as watertight, and no opening floods unless the condition gives flooding_angle_deg. "
                    + "The weather criterion and the limiting KG are judged apart, among the IMO criteria (the imo command).",
            ],
            Notices = result.Notices,
        };

    // A hull file that stops short of the real deck can pass or fail for that reason alone.
    private static Verdict Qualified(Verdict verdict, StabilityResult result) =>
        result.Notices.Any(notice => notice.Code == "open-edge")
            ? verdict with
            {
                Text = $"{verdict.Text} The hull file is open at its top, and the curve takes it as decked there; the real ship may differ.",
            }
            : verdict;

    private static Verdict Judge(StabilityResult result)
    {
        const string Topic = "Stability";
        var gm = $"GM is {Show(result.GmMetres, 2)} m";
        var rules = result.Ship.Type == ShipType.Fishing ? "IS Code's criteria for fishing vessels" : "IS Code's general criteria";
        var failed = result.Checks.Where(c => !c.Passes).Select(c => c.Description).ToList();
        return result switch
        {
            { GmMetres: <= 0, LollAngleDegrees: { } loll } => new(
                Topic,
                $"{gm}, so the ship is unstable upright and lolls to {Show(loll, 0)}°. It fails the {rules}.",
                Tone.Bad
            ),
            { GmMetres: <= 0 } => new(
                Topic,
                $"{gm}, so the ship is unstable upright{(result.Passes is null ? "" : " and capsizes")}. It fails the {rules}.",
                Tone.Bad
            ),
            { Passes: null } => new(Topic, $"{gm}. The hull ends at the waterline, so the criteria cannot be judged.", Tone.Caution),
            { Passes: true, Ship.Hull: null } => new(
                Topic,
                $"A generated hull of these dimensions meets the {rules} on the GZ curve; the real one may not. {gm}.",
                Tone.Neutral
            ),
            { Passes: true } => new(Topic, $"The ship meets the {rules} on the GZ curve. {gm}.", Tone.Good),
            _ => new(
                Topic,
                $"{(result.Ship.Hull is null ? "A generated hull of these dimensions" : "The ship")} fails {failed.Count} of the {rules}: "
                    + $"{string.Join("; ", failed)}. {gm}.",
                Tone.Bad
            ),
        };
    }

    private static Chart GzChart(StabilityResult result)
    {
        var polynomial = new Core.GzPolynomial.Polynomial(result.PolynomialMetres.ToFSharpList());
        var fitted = result.Curve.Select(l => l.HeelDegrees).Where(heel => heel <= 60).ToList();
        return new(
            "Righting lever",
            "Heel (deg)",
            "GZ (m)",
            Series.Line("GZ at free trim", result.Curve, l => l.HeelDegrees, l => l.GzMetres),
            Series.Dashed("Polynomial of degree 7", fitted, fitted.Select(heel => polynomial.At(Core.Units.toRadians(heel)))),
            Series.Line("Slope of GM", [0, Core.Units.toDegrees(1)], [0, result.GmMetres]).With("line.dash", "dot")
        );
    }

    private static Chart CrossCurveChart(StabilityResult result) =>
        new(
            "Cross curves",
            "Displacement (t)",
            "KN (m)",
            [
                .. result
                    .CrossCurves.GroupBy(p => p.HeelDegrees)
                    .Select(heel => Series.Line($"{Show(heel.Key)}°", [.. heel], p => p.DisplacementTonnes, p => p.KnMetres)),
            ]
        );
}

internal sealed class StabilitySection() : ReportSection(20, "Stability")
{
    public override Document Build(Ship ship) => Document.Of(Stability.Analyse(ship));
}
