namespace HybridNaval.Reports;

/// <summary>The weight study's lost summary tables, rebuilt, and the general method on built ships.</summary>
internal sealed class WeightsStudy()
    : Study("weights", "Lightship weight and deadweight", "D. Carral Amenedo, Bulkcarrier Neopanamax 120.000 TPM, project 18-12, booklet 2.")
{
    public override IEnumerable<Core.PublishedRow> Rows() => Core.WeightsStudy.rows();

    public override Document Figures()
    {
        var ship = Ship.Load("bulk-carrier");
        var clean = Weights.Estimate(ship);
        var general = Weights.Estimate(
            ship with
            {
                Weights = new() { HousesSquareMetres = ship.Weights.HousesSquareMetres, EngineRoomXMetres = ship.Weights.EngineRoomXMetres },
            }
        );
        var printed = Rows().ToDictionary(row => row.Id, row => row.Printed.Value);
        var items = Core.WeightsCase.printedItems.ToDictionary(item => item.Item1, item => item.Item2);
        var built = new NoticeList().Take(Core.WeightsBuiltShips.compare(Core.WeightCoefficients.published));
        var schedule = Document.Of(clean);
        Table Renamed(string name) => schedule.Table(name) with { Name = $"weights_{name}", Title = $"{schedule.Table(name).Title}, corrected" };
        return new(Name, Title)
        {
            Tables =
            [
                Summary(printed, items, clean, general),
                Schedule(schedule.Table("items"), clean, items),
                Renamed("totals"),
                Renamed("cross_checks"),
                Renamed("deadweight"),
                BuiltTable(built),
            ],
            Charts = [SteelChart(printed, clean), HeightChart(printed, clean), DeadweightChart(printed, clean), BuiltChart(built)],
            Notes =
            [
                "Each computed value starts from the figures printed before it, so that one slip is not counted twice. "
                    + "The corrected tables run the whole chain without slips or rounding.",
                "Faults of method, where the arithmetic matches: the shafting is counted twice; "
                    + "the margin seems to lie at the origin, which lowers the centre by 0.5 m; "
                    + "the payload is taken from 120,000 t although less is available; and the emergency set is rated at 475 kW but seated for 200 kW.",
                $"On eight built ships the general method's error is {Cells.Show(100 * built.Average(c => c.Error), 1)} % on average, "
                    + $"{Cells.Show(100 * built.Average(c => Math.Abs(c.Error)), 1)} % in mean size, "
                    + $"and from {Cells.Show(100 * built.Min(c => c.Error), 1)} to {Cells.Show(100 * built.Max(c => c.Error), 1)} %.",
            ],
        };
    }

    private static Table Summary(Dictionary<string, double> printed, Dictionary<string, double> items, WeightEstimate clean, WeightEstimate general)
    {
        double Group(WeightGroup group) => clean.Items.Where(item => item.Group == group).Sum(item => items[item.Name]);
        return Table.Of<(string Name, double Printed, Func<WeightEstimate, double?> Of)>(
            "weights_summary",
            "The study's totals, corrected and by the general method",
            [
                ("steel (t)", Group(WeightGroup.Steel), e => e.SteelTonnes),
                ("outfit (t)", Group(WeightGroup.Outfit), e => e.OutfitTonnes),
                ("machinery (t)", Group(WeightGroup.Machinery), e => e.MachineryTonnes),
                ("lightship (t)", printed["W71"], e => e.LightshipTonnes),
                ("LCG (m)", printed["W72"], e => e.LcgMetres),
                ("VCG (m)", printed["W73"], e => e.VcgMetres),
                ("deadweight available (t)", printed["W75"], e => e == clean ? e.DeadweightTonnes : null),
                ("draught for 120,000 t (m)", printed["W82"], e => e == clean ? e.DraughtRequiredMetres : null),
                ("payload (t)", printed["W97"], e => e.PayloadTonnes),
            ],
            ("quantity", "Quantity", "", row => row.Name, null),
            ("printed", "Printed, or sum of printed items", "", row => row.Printed, null),
            ("corrected", "Corrected", "", row => row.Of(clean), null),
            ("general", "General method", "", row => row.Of(general), null)
        );
    }

    private static Table Schedule(Table items, WeightEstimate clean, Dictionary<string, double> printed) =>
        new(
            "weights_items",
            "Weight schedule, printed and corrected",
            [.. items.Columns.Take(2), new("printed_t", "Printed", "t", 2), .. items.Columns.Skip(2)],
            [.. items.Rows.Zip(clean.Items, (row, item) => (IReadOnlyList<object?>)[.. row.Take(2), printed[item.Name], .. row.Skip(2)])]
        );

    private static Table BuiltTable(Core.WeightsBuiltShips.Comparison[] built) =>
        Table.Of(
            "built_ships",
            "The general method on built ships (Watson, 1998)",
            built,
            ("ship", "Ship", "", c => c.Ship.Name, null),
            ("type", "Type", "", c => Core.ShipTypeModule.name(c.Ship.Type.Value), null),
            ("lpp_m", "Lpp", "m", c => c.Ship.Dimensions.Lpp.Value, 1),
            ("lightship_t", "Lightship", "t", c => Core.Units.toTonnes(c.Actual), 0),
            ("estimate_t", "Estimate", "t", c => Core.Units.toTonnes(c.Estimate), 0),
            ("error_percent", "Error", "%", c => 100 * c.Error, 1)
        );

    private static Chart SteelChart(Dictionary<string, double> printed, WeightEstimate clean)
    {
        string[] labels = ["Murray", "García Garcés", "Watson", "mean"];
        var estimates = clean.CrossChecks.Where(c => c is { Quantity: "steel", WeightTonnes: not null }).Select(c => c.WeightTonnes!.Value);
        return new(
            "Steel weight three ways",
            "Formula",
            "Steel (t)",
            Series.Bars("printed", labels, [printed["W01"], printed["W02"], printed["W08"], printed["W09"]]),
            Series.Bars("corrected", labels, estimates.Append(clean.SteelTonnes!.Value))
        );
    }

    private static Chart HeightChart(Dictionary<string, double> printed, WeightEstimate clean)
    {
        string[] labels = ["steel", "outfit", "machinery"];
        var groups = clean.Items.GroupBy(item => item.Group).Select(items => items.Sum(i => i.WeightTonnes * i.VcgMetres) / items.Sum(i => i.WeightTonnes));
        return new(
            "Heights of the group centres",
            "Group",
            "Height above the baseline (m)",
            Series.Bars("printed, by formula", labels, [printed["W68"], printed["W70"], printed["W69"]]),
            Series.Bars("from the items", labels, groups)
        );
    }

    private static Chart DeadweightChart(Dictionary<string, double> printed, WeightEstimate clean)
    {
        double[] deadweights = [100_000, 140_000];
        return new(
            "Deadweight check against the study's regression",
            "Deadweight (t)",
            "Lightship (t)",
            Series.Line(
                "the study's regression",
                deadweights,
                deadweights.Select(t => Core.Units.toTonnes(Core.Deadweight.regressionLightship(Core.Units.ofTonnes(t))))
            ),
            Series.Markers("printed", [printed["W75"]], [printed["W71"]]).With("marker.size", 14).With("marker.symbol", "square-open"),
            Series.Markers("corrected", [clean.DeadweightTonnes], [clean.LightshipTonnes])
        );
    }

    private static Chart BuiltChart(Core.WeightsBuiltShips.Comparison[] built)
    {
        double[] ends = [0, 45_000];
        return new(
            "Estimate against actual lightship for eight built ships",
            "Actual lightship (t)",
            "General method (t)",
            Series
                .Markers("ships", built.Select(c => Core.Units.toTonnes(c.Actual)), built.Select(c => Core.Units.toTonnes(c.Estimate)))
                .With("hovertext", built.Select(c => c.Ship.Name).ToArray()),
            Series.Line("exact", ends, ends) with
            {
                Colour = Palette.Black,
            },
            Series.Dashed("±12 %", [ends[1], 0, ends[1]], [1.12 * ends[1], 0, 0.88 * ends[1]]) with
            {
                Colour = Palette.Black,
            }
        );
    }
}
