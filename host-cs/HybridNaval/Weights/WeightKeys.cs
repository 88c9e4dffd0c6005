namespace HybridNaval;

/// <summary>Reads <c>[weights]</c> with its tables, and the loads of a condition.</summary>
internal sealed class WeightKeys : ShipFilePart
{
    private const int MostRows = 2000;

    public static IReadOnlyList<string> ArrangementNeeds { get; } =
    [
        "mooring_gear_t",
        "crew",
        "accommodation_m2",
        "accommodation_decks",
        "engine_room_length_m",
        "generator_count",
        "generator_kw",
        "generator_rpm",
        "generator_dry_t",
    ];

    public override Ship Read(Ship ship, KeyTable file, ShipSource source)
    {
        var table = file.Table("weights");
        return ship with
        {
            Weights = new()
            {
                Method = table.Choice<WeightMethod>("method"),
                ErectionsSquareMetres = table.NotNegative("erections_m2"),
                HousesSquareMetres = table.NotNegative("houses_m2"),
                Plant = table.Choice<MachineryPlant>("plant") ?? default,
                EngineRoomXMetres = table.Number("engine_room_x_m"),
                DeckhouseXMetres = table.Number("deckhouse_x_m"),
                DoubleBottomMetres = table.NotNegative("double_bottom_m"),
                EngineRoomTopMetres = table.Positive("engine_room_top_m"),
                SteelCoefficient = table.Positive("steel_coefficient"),
                OutfitTonnesPerSquareMetre = table.Positive("outfit_coefficient_t_m2"),
                MachineryCoefficient = table.Positive("machinery_coefficient"),
                SteelTonnes = table.NotNegative("steel_t"),
                OutfitTonnes = table.NotNegative("outfit_t"),
                MachineryTonnes = table.NotNegative("machinery_t"),
                MarginPercent = table.NotNegative("margin_percent"),
                MarginLcgMetres = table.Number("margin_lcg_m"),
                MarginVcgMetres = table.Number("margin_vcg_m"),
                Detailed = table.Flag("detailed") ?? false,
                DisplacementFactorTonnesPerCubicMetre = table.Positive("displacement_factor_t_m3"),
                LightshipTonnes = table.Positive("lightship_t"),
                LcgMetres = table.Number("lcg_m"),
                VcgMetres = table.Number("vcg_m"),
                Arrangement = ReadArrangement(table.Table("arrangement")),
                Voyage = ReadVoyage(table.Table("voyage")),
                Items = [.. Rows(table, "item").Select(ReadItem)],
            },
        };
    }

    public override LoadingCondition Read(LoadingCondition condition, KeyTable table)
    {
        var (lightship, loads) = (table.Flag("lightship"), Rows(table, "load"));
        return lightship == true && loads.Count > 0 ? throw table.Refuse("lightship", "means a ship with no loads. Remove it, or the loads.")
            : lightship == true || loads.Count > 0 ? condition with { Loads = [.. loads.Select(ReadLoad)] }
            : condition;
    }

    private static IReadOnlyList<KeyTable> Rows(KeyTable table, string key) =>
        table.Tables(key) is { Count: <= MostRows } rows ? rows : throw table.Refuse(key, $"has more than {MostRows} entries. Join some of them.");

    private static WeightChange ReadItem(KeyTable table)
    {
        var item = new WeightChange(table.Text("name") ?? "")
        {
            Group = table.Choice<WeightGroup>("group"),
            WeightTonnes = table.NotNegative("weight_t"),
            LcgMetres = table.Number("lcg_m"),
            VcgMetres = table.Number("vcg_m"),
        };
        table.Require("name");
        return item;
    }

    private static ConditionLoad ReadLoad(KeyTable table)
    {
        var load = new ConditionLoad(table.Text("name") ?? "load", table.NotNegative("weight_t") ?? 0, table.Number("vcg_m") ?? 0)
        {
            LcgMetres = table.Number("lcg_m"),
            FreeSurfaceMomentTonneMetres = table.NotNegative("free_surface_moment_t_m") ?? 0,
        };
        table.Require("weight_t", "vcg_m");
        return load;
    }

    private static ShipArrangement? ReadArrangement(KeyTable table)
    {
        GeneratorSets Sets(string name, int count) =>
            new(count, table.NotNegative($"{name}_kw") ?? 0, table.Positive($"{name}_rpm") ?? 0, table.NotNegative($"{name}_dry_t") ?? 0);
        var emergency = Sets("emergency", 1);
        var usual = new ShipArrangement
        {
            MooringGearTonnes = table.NotNegative("mooring_gear_t") ?? 0,
            Crew = table.Integer("crew") ?? 0,
            AccommodationSquareMetres = table.NotNegative("accommodation_m2") ?? 0,
            AccommodationDecks = table.Integer("accommodation_decks") ?? 0,
            EngineRoomLengthMetres = table.NotNegative("engine_room_length_m") ?? 0,
            Generators = Sets("generator", table.Integer("generator_count") ?? 0),
            EmergencyGenerator = table.Keys.Any(key => key.StartsWith("emergency", StringComparison.Ordinal)) ? emergency : null,
        };
        var arrangement = usual with
        {
            Anchors = table.Integer("anchors") ?? usual.Anchors,
            WettedAreaSquareMetres = table.Positive("wetted_surface_m2"),
            AnodeFactor = table.NotNegative("anode_factor") ?? usual.AnodeFactor,
            AnodeYears = table.NotNegative("anode_years") ?? usual.AnodeYears,
            Bathrooms = table.Integer("bathrooms") ?? 0,
            Suites = table.Integer("suites") ?? 0,
            SingleCabins = table.Integer("single_cabins") ?? 0,
            DoubleCabins = table.Integer("double_cabins") ?? 0,
            OtherRooms = table.Integer("other_rooms") ?? 0,
            Holds = table.Integer("holds") ?? 0,
            Tanks = table.Integer("tanks") ?? 0,
            WinchHouses = table.Integer("winch_houses") ?? 0,
            AccommodationLadderMetres = table.NotNegative("accommodation_ladder_m") ?? 0,
            HatchCoversSquareMetres = table.NotNegative("hatch_covers_m2") ?? 0,
            ShaftingMetres = table.NotNegative("shafting_m") ?? 0,
            ShaftGeneratorKilowatts = table.NotNegative("shaft_generator_kw") ?? 0,
            PowerFactor = table.Positive("power_factor") ?? usual.PowerFactor,
        };
        if (table.IsEmpty)
        {
            return null;
        }

        table.Require(arrangement.EmergencyGenerator is null ? ArrangementNeeds : [.. ArrangementNeeds, "emergency_kw", "emergency_rpm", "emergency_dry_t"]);
        return arrangement;
    }

    private static DesignVoyage? ReadVoyage(KeyTable table)
    {
        var voyage = new DesignVoyage
        {
            RangeNauticalMiles = table.NotNegative("range_nm") ?? 0,
            MainSfocGramsPerKilowattHour = table.Positive("main_sfoc_g_kwh") ?? 0,
            RatingKilowatts = table.Positive("rating_kw"),
            AuxiliaryKilowatts = table.NotNegative("auxiliary_kw") ?? 0,
            AuxiliarySfocGramsPerKilowattHour = table.Positive("auxiliary_sfoc_g_kwh"),
            PortDays = table.NotNegative("port_days") ?? 0,
            Crew = table.Integer("crew"),
            StoresTonnes = table.NotNegative("stores_t") ?? 0,
        };
        var load = table.Positive("load_percent");
        if (table.IsEmpty)
        {
            return null;
        }

        table.Require("range_nm", "main_sfoc_g_kwh");
        return voyage with { LoadPercent = load ?? voyage.LoadPercent };
    }
}
