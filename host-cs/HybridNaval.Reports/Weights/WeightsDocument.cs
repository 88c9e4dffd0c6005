namespace HybridNaval.Reports;

/// <summary>The weight schedule with its totals, error band and deadweight.</summary>
internal sealed class WeightsDocument : DocumentBuilder<WeightEstimate>
{
    protected override Document Build(WeightEstimate result) =>
        new("weights", $"Weights of {result.Ship.Name}")
        {
            Verdicts = [Verdict(result)],
            Values = Values(result),
            Tables = [Items(result), Totals(result), .. Payload(result), CrossChecks(result)],
            Charts = result.Items.Count > 0 ? [ItemChart(result)] : [],
            Notes =
            [
                "x is in the hull's axes, normally from the aft perpendicular, and heights are above the baseline. "
                    + "The error band is that of the general method on eight ships of about 1990, which it more often overestimates. "
                    + "The centres and the itemised method have not been measured.",
                .. result.Method == WeightMethod.General
                    ? ["[weights.arrangement] in the ship file gives the schedule item by item, and [[weights.item]] overrides or adds an item."]
                    : Array.Empty<string>(),
                .. result.Consumables is null ? ["[weights.voyage] adds the consumables and the payload."] : Array.Empty<string>(),
            ],
            Notices = result.Notices,
        };

    private static Verdict Verdict(WeightEstimate r)
    {
        static string Whole(double tonnes) => Cells.Show(tonnes, tonnes is > -100 and < 100 ? 1 : 0);
        var band = r.TypicalErrorTonnes > 0 ? $" (typically within {Whole(r.TypicalErrorTonnes)} t, at worst {Whole(r.WorstErrorTonnes)} t)" : "";
        var payload = r.PayloadTonnes is { } cargo ? $", of which {Whole(cargo)} t is payload" : "";
        return new(
            "Weights",
            $"The lightship weighs {Whole(r.LightshipTonnes)} t{band}, with its centre {Cells.Show(r.VcgMetres, 2)} m above the baseline. "
                + $"That leaves a deadweight of {Whole(r.DeadweightTonnes)} t{payload}.",
            r.DeadweightTonnes <= 0 || r.PayloadTonnes < 0 ? Tone.Bad : Tone.Neutral
        );
    }

    private static Value[] Values(WeightEstimate r) =>
        [
            new("lightship_t", "Lightship", "t", r.LightshipTonnes, 1),
            new("lightship_low_t", "Lightship, low end of the typical error", "t", r.LightshipTonnes - r.TypicalErrorTonnes, 0),
            new("lightship_high_t", "Lightship, high end of the typical error", "t", r.LightshipTonnes + r.TypicalErrorTonnes, 0),
            new("worst_error_t", "Worst error to expect", "t", r.WorstErrorTonnes, 0),
            new("lcg_m", "LCG", "m", r.LcgMetres, 2),
            new("vcg_m", "VCG", "m", r.VcgMetres, 2),
            new("method", "Method", "", r.Method),
            new("steel_t", "Steel", "t", r.SteelTonnes, 1),
            new("outfit_t", "Outfit", "t", r.OutfitTonnes, 1),
            new("machinery_t", "Machinery", "t", r.MachineryTonnes, 1),
            new("steel_low_t", "Watson's steel with the type's lowest K", "t", r.SteelLowTonnes, 0),
            new("steel_high_t", "Watson's steel with the type's highest K", "t", r.SteelHighTonnes, 0),
            new("numeral_m2", "Watson's numeral E", "m²", r.NumeralSquareMetres, 0),
            new("displacement_t", "Displacement at the design draught", "t", r.DisplacementTonnes, 1),
            new("deadweight_t", "Deadweight available", "t", r.DeadweightTonnes, 1),
            new("draught_required_m", "Draught for the stated deadweight", "m", r.DraughtRequiredMetres, 3),
            new("consumables_t", "Consumables", "t", r.Consumables?.TotalTonnes, 1),
            new("payload_t", "Payload", "t", r.PayloadTonnes, 1),
            new("equipment_number", "Equipment number", "", r.EquipmentNumber, 0),
            new("anchor_t", "Each bower anchor", "t", r.Anchoring?.AnchorTonnes, 2),
            new("chain_length_m", "Chain length", "m", r.Anchoring?.ChainLengthMetres, 1),
            new("chain_diameter_mm", "Chain diameter", "mm", r.Anchoring?.ChainDiameterMillimetres, 1),
            new("chain_grade", "Chain grade", "", r.Anchoring?.ChainGrade, 0),
            new("chain_t", "Chain weight", "t", r.Anchoring?.ChainTonnes, 1),
        ];

    private static Table Items(WeightEstimate result) =>
        Table.Of(
            "items",
            "Weight schedule",
            result.Items,
            ("group", "Group", "", i => i.Group, null),
            ("item", "Item", "", i => i.Name, null),
            ("weight_t", "Weight", "t", i => i.WeightTonnes, 2),
            ("lcg_m", "LCG", "m", i => i.LcgMetres, 2),
            ("vcg_m", "VCG", "m", i => i.VcgMetres, 2),
            ("longitudinal_moment_t_m", "Longitudinal moment", "t m", i => i.WeightTonnes * i.LcgMetres, 0),
            ("vertical_moment_t_m", "Vertical moment", "t m", i => i.WeightTonnes * i.VcgMetres, 0),
            ("basis", "Basis", "", i => i.Formula ?? "given", null)
        );

    // Weights and moments add up down the table. The margin's moments hold the shift of the centre too.
    private static Table Totals(WeightEstimate result)
    {
        static Line Sum(string name, IEnumerable<WeightItem> items) =>
            new(name, items.Sum(i => i.WeightTonnes), items.Sum(i => i.WeightTonnes * i.LcgMetres), items.Sum(i => i.WeightTonnes * i.VcgMetres));
        var all = Sum("sum of the items", result.Items);
        var lightship = new Line("lightship", result.LightshipTonnes, result.LightshipTonnes * result.LcgMetres, result.LightshipTonnes * result.VcgMetres);
        var margins = new Line(
            "margins on weight and centre",
            lightship.Tonnes - all.Tonnes,
            lightship.Along - all.Along,
            lightship.Up - all.Up,
            HasCentre: false
        );
        return Table.Of<Line>(
            "totals",
            "Groups, margins and lightship",
            result.Items.Count == 0 ? [lightship] : [.. result.Items.GroupBy(i => i.Group).Select(g => Sum(Names.Of(g.Key), g)), all, margins, lightship],
            ("part", "Part", "", l => l.Name, null),
            ("weight_t", "Weight", "t", l => l.Tonnes, 2),
            ("lcg_m", "LCG", "m", l => l.HasCentre ? l.Along / l.Tonnes : null, 2),
            ("vcg_m", "VCG", "m", l => l.HasCentre ? l.Up / l.Tonnes : null, 2),
            ("longitudinal_moment_t_m", "Longitudinal moment", "t m", l => l.Along, 0),
            ("vertical_moment_t_m", "Vertical moment", "t m", l => l.Up, 0)
        );
    }

    private static Table[] Payload(WeightEstimate r) =>
        r.Consumables is not { } c
            ? []
            :
            [
                Table.Of<(string Name, double? Tonnes)>(
                    "deadweight",
                    "Consumables and payload",
                    [
                        ("fuel, main engines", c.MainFuelTonnes),
                        ("fuel, generators at sea", c.AuxiliaryFuelTonnes),
                        ("fuel in port", c.PortFuelTonnes),
                        ("lubricating oil", c.LubricatingOilTonnes),
                        ("fresh water", c.WaterTonnes),
                        ("provisions", c.ProvisionsTonnes),
                        ("crew", c.CrewTonnes),
                        ("stores", c.StoresTonnes),
                        ("payload", r.PayloadTonnes),
                        ("deadweight", r.DeadweightTonnes),
                    ],
                    ("item", "Item", "", row => row.Name, null),
                    ("weight_t", "Weight", "t", row => row.Tonnes, 2)
                ),
            ];

    private static Table CrossChecks(WeightEstimate result) =>
        Table.Of(
            "cross_checks",
            "Other formulas, for comparison",
            result.CrossChecks,
            ("quantity", "Quantity", "", c => c.Quantity, null),
            ("method", "Method", "", c => c.Method, null),
            ("weight_t", "Weight", "t", c => c.WeightTonnes, 0),
            ("vcg_m", "VCG", "m", c => c.VcgMetres, 2)
        );

    private static Chart ItemChart(WeightEstimate result)
    {
        var heaviest = result.Items.Max(i => i.WeightTonnes);
        Series Group(IGrouping<WeightGroup, WeightItem> items) =>
            Series
                .Markers(Names.Of(items.Key), items.Select(i => i.LcgMetres), items.Select(i => i.VcgMetres))
                .With("marker.size", items.Select(i => 5 + (45 * Math.Sqrt(i.WeightTonnes / heaviest))).ToArray())
                .With("hovertext", items.Select(i => ChartText.Literal($"{i.Name}: {Cells.Show(i.WeightTonnes, 1)} t")).ToArray());
        return new(
            "Where the weights lie (larger is heavier)",
            "x, forward (m)",
            "Height above the baseline (m)",
            [
                .. result.Items.Where(i => i.WeightTonnes > 0).GroupBy(i => i.Group).Select(Group),
                Series.Markers("lightship centre", [result.LcgMetres], [result.VcgMetres]).With("marker.size", 12) with
                {
                    Colour = Palette.Black,
                },
            ]
        )
        {
            Layout = new()
            {
                ["legend.itemsizing"] = "constant",
                ["xaxis.rangemode"] = "tozero",
                ["yaxis.rangemode"] = "tozero",
            },
        };
    }

    private sealed record Line(string Name, double Tonnes, double Along, double Up, bool HasCentre = true);
}

internal sealed class WeightsSection() : ReportSection(70, "Weights")
{
    public override Document Build(Ship ship) => Document.Of(Weights.Estimate(ship));
}
