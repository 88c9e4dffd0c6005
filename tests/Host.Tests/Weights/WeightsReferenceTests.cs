namespace HybridNaval.Tests;

/// <summary>The weight methods against the reference tables.</summary>
public class WeightsReferenceTests
{
    private static readonly Core.WeightCoefficients.Coefficients Published = Core.WeightCoefficients.published;

    [SkippableTheory]
    [InlineData("weights")]
    [InlineData("tugs")]
    public void Reproduce_gives_every_printed_value_its_status_and_its_recomputed_value(string study)
    {
        var expected = Shared.Rows($"studies/{study}/published.csv");
        var rows = Tool.Json("reproduce", study).Rows("published");
        Assert.Equal(
            expected.Select(row => (row.Text("id"), row.Text("status"), row["printed"])),
            rows.Select(row => (row.Text("id"), row.Text("status"), row.Number("printed")))
        );
        foreach (var (reference, row) in expected.Zip(rows).Where(pair => pair.First.Optional("recomputed") is not null))
        {
            // The lost centres rest on positions that are here scaled from the ship's size.
            Close.Relative(reference["recomputed"], row.Number("computed"), reference.Text("status") == "not-rebuildable" ? 5e-4 : 1e-5, reference.Text("id"));
        }
    }

    [SkippableFact]
    public void The_example_gives_the_corrected_chain()
    {
        var json = Tool.Json("weights", "bulk-carrier");
        double Steel(string method) =>
            json.Rows("cross_checks").First(row => row.Text("method").StartsWith(method, StringComparison.Ordinal)).Number("weight_t");
        string[] keys =
        [
            "equipment_number",
            "anchor_t",
            "steel_t",
            "outfit_t",
            "machinery_t",
            "lightship_t",
            "displacement_t",
            "deadweight_t",
            "draught_required_m",
            "consumables_t",
            "payload_t",
            "lcg_m",
            "vcg_m",
        ];
        double[] computed = [Steel("Murray"), Steel("Garc"), json.Value("numeral_m2"), Steel("Watson"), .. keys.Select(json.Value)];
        var expected = Shared.Rows("studies/weights/corrected.csv");
        Assert.Equal(expected.Count, computed.Length);
        foreach (var (row, value) in expected.Zip(computed))
        {
            Close.Absolute(row["value"], value, 0.01, row.Text("quantity"));
        }
    }

    [SkippableFact]
    public void Every_item_has_its_corrected_weight_and_its_place()
    {
        var items = Weights.Estimate(Ship.Load("bulk-carrier")).Items.ToDictionary(item => item.Name);
        var expected = Shared.Rows("studies/weights/items.csv");
        Assert.Equal(expected.Count, items.Count);
        foreach (var row in expected)
        {
            var item = items[row.Text("item")];
            Assert.Equal(row.Text("group"), Names.Of(item.Group));
            Close.Absolute(row["corrected_t"], item.WeightTonnes, 0.001, item.Name);
            Close.Absolute(row["x_m"], item.LcgMetres, 0.15, item.Name);
            Close.Absolute(row["z_m"], item.VcgMetres, 0.06, item.Name);
        }
    }

    [SkippableFact]
    public void The_general_cases_agree()
    {
        foreach (var row in Shared.Rows("studies/weights/general-cases.csv"))
        {
            var ship = ShipOf(row);
            var r = Weights.Estimate(
                ship with
                {
                    Dimensions = ship.Dimensions with { LcbPercent = row["lcb_pct"] },
                    Engine = new()
                    {
                        McrKilowatts = row["mcr_total_kw"],
                        Rpm = row["engine_rpm"],
                        Count = (int)row["engines"],
                    },
                    Weights = new()
                    {
                        ErectionsSquareMetres = row.Optional("erections_m2"),
                        HousesSquareMetres = row.Optional("houses_m2"),
                        EngineRoomXMetres = row["x_machinery_m"],
                        DeckhouseXMetres = row["x_deckhouse_m"],
                    },
                }
            );
            foreach (
                var (column, value) in new (string, double?)[]
                {
                    ("E", r.NumeralSquareMetres),
                    ("steel_t", r.SteelTonnes),
                    ("outfit_t", r.OutfitTonnes),
                    ("machinery_t", r.MachineryTonnes),
                    ("lightship_t", r.LightshipTonnes),
                    ("z_steel_m", r.Items[0].VcgMetres),
                    ("z_outfit_m", r.Items[1].VcgMetres),
                    ("z_machinery_m", r.Items[2].VcgMetres),
                    ("ZG_m", r.VcgMetres),
                    ("x_steel_m", r.Items[0].LcgMetres),
                    ("x_outfit_m", r.Items[1].LcgMetres),
                    ("XG_m", r.LcgMetres),
                }
            )
            {
                Close.Relative(row[column], value, 5e-4, $"{row.Text("case")}, {column}");
            }

            Assert.Equal(row.Text("E_in_range") == "no", r.Notices.Any(notice => notice.Message.Contains("numeral E", StringComparison.Ordinal)));
        }
    }

    [SkippableFact]
    public void The_built_ships_have_the_measured_error_with_either_engine_estimate()
    {
        var rows = Shared.Rows("studies/weights/real-ships.csv");
        foreach (var (row, built) in rows.Zip(Tool.Json("reproduce", "weights").Rows("built_ships")))
        {
            // The reference rounds its engine ratings, and takes them from the printed displacements.
            Close.Relative(row["estimate_t"], built.Number("estimate_t"), 5e-4, row.Text("name"));
            Close.Absolute(row["error_pct"], built.Number("error_percent"), 0.1, row.Text("name"));
        }

        var errors = rows.Select(row =>
                Math.Abs((Weights.Estimate(ShipOf(row) with { ServiceSpeedKnots = row["speed_kn"] }).LightshipTonnes / row["lightship_t"]) - 1)
            )
            .ToList();
        Assert.InRange(errors.Average(), 0, 0.12);
        Assert.InRange(errors.Max(), 0, 0.25);
    }

    [SkippableFact]
    public void The_coefficient_tables_are_the_published_ones()
    {
        Assert.Equal(
            Shared
                .Rows("studies/weights/equipment-table.csv")
                .Select(r => (r["en_above"], r["en_up_to"], r["anchor_kg"], r["chain_total_m"], r["chain_diameter_mm"], (int)r["chain_grade"])),
            Published.Anchors.Select(a => (a.Above, a.UpTo, a.Anchor, a.ChainLength, Math.Round(1000 * a.ChainDiameter, 6), a.ChainGrade))
        );
        Assert.Equal(
            Shared
                .Rows("studies/weights/ship-types.csv")
                .Select(r =>
                    (
                        r.Text("ship_type"),
                        r["K"],
                        r.Optional("K_spread"),
                        r.Optional("E_min"),
                        r.Optional("E_max"),
                        r.Optional("Cm"),
                        (r.Optional("outfit_L1_m"), r.Optional("outfit_C1_t_m2"), r.Optional("outfit_L2_m"), r.Optional("outfit_C2_t_m2"))
                    )
                ),
            Published.Types.Select(t =>
                (
                    Core.ShipTypeModule.name(t.Type),
                    t.Steel,
                    t.SteelSpread.ToNullable(),
                    t.Numerals?.Value.Item1,
                    t.Numerals?.Value.Item2,
                    t.Machinery.ToNullable(),
                    (
                        t.Outfit.Length > 1 ? t.Outfit[0].Item1 : (double?)null,
                        t.Outfit.ElementAtOrDefault(0)?.Item2 / 1000,
                        t.Outfit.ElementAtOrDefault(1)?.Item1,
                        t.Outfit.ElementAtOrDefault(1)?.Item2 / 1000
                    )
                )
            )
        );
    }

    private static Ship ShipOf(CsvRow row) =>
        new()
        {
            Type = Names.Parse<ShipType>("type", row.Text("ship_type")),
            Dimensions = new()
            {
                LppMetres = row["L_m"],
                BreadthMetres = row["B_m"],
                DepthMetres = row["D_m"],
                DraughtMetres = row["T_m"],
                BlockCoefficient = row["CB"],
            },
        };
}
