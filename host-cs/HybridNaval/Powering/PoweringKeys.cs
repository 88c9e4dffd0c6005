namespace HybridNaval;

/// <summary>The ship file's tables for resistance, propeller, fuel, measured power and the CII.</summary>
internal sealed class PoweringKeys : ShipFilePart
{
    public override Ship Read(Ship ship, KeyTable file, ShipSource source) =>
        ship with
        {
            Resistance = ReadResistance(file.Table("resistance"), file.Tables("appendage")),
            Propeller = ReadPropeller(ship.Propeller, file.Table("propeller")),
            Fuel = ReadFuel(file.Table("fuel")),
            Engine = ship.Engine with { PowerLimitFraction = file.Table("engine").Between("power_limit_fraction", 0.01, 1) },
            MeasuredPower = ReadMeasured(file, source),
            Cii = ReadCii(file.Table("cii")),
        };

    private static HullResistance ReadResistance(KeyTable table, IReadOnlyList<KeyTable> appendages) =>
        new()
        {
            Edition = Pick(table, "edition", ["1984", "1982"]) == "1982" ? HoltropEdition.Of1982 : HoltropEdition.Of1984,
            WettedAreaSquareMetres = table.Positive("wetted_area_m2"),
            EntranceAngleDegrees = table.Between("entrance_angle_deg", 1, 89),
            BulbAreaSquareMetres = table.NotNegative("bulb_area_m2"),
            BulbHeightMetres = table.NotNegative("bulb_height_m"),
            TransomAreaSquareMetres = table.NotNegative("transom_area_m2"),
            SternShape = table.Between("stern_shape", -25, 10),
            ThrusterDiametersMetres = table.Numbers("thruster_diameters_m") ?? [],
            ThrusterDrag = table.NotNegative("thruster_drag"),
            RoughnessMicrometres = table.NotNegative("roughness_um"),
            BowLengthMetres = table.Positive("bow_length_m"),
            Appendages = [.. appendages.Select(ReadAppendage)],
        };

    // A kind stands for the middle of Holtrop's range of factors.
    private static Appendage ReadAppendage(KeyTable table)
    {
        var kinds = Core.Holtrop.appendageFactors.ToDictionary(kind => kind.Item1, kind => (kind.Item2 + kind.Item3) / 2);
        var (kind, factor) = (Pick(table, "kind", kinds.Keys), table.Positive("factor"));
        return new Appendage(
            table.NotNegative("area_m2") ?? throw table.Missing("area_m2"),
            factor ?? kinds[kind ?? throw table.Refuse("kind", $"is missing. Give factor (1 + k2), or one of: {string.Join(", ", kinds.Keys)}.")]
        );
    }

    private static Propeller ReadPropeller(Propeller propeller, KeyTable table) =>
        propeller with
        {
            Count = table.Integer("count"),
            OpenStern = table.Flag("open_stern") ?? false,
            DiameterMetres = table.Positive("diameter_m"),
            Blades = table.Integer("blades"),
            AreaRatio = table.Positive("area_ratio"),
            PitchRatio = table.Positive("pitch_ratio"),
            Rpm = table.Positive("rpm"),
            WakeFraction = table.Number("wake_fraction"),
            ThrustDeduction = table.Number("thrust_deduction"),
            RotativeEfficiency = table.Positive("rotative_efficiency"),
            Efficiency = table.Positive("efficiency"),
            ShaftEfficiency = table.Positive("shaft_efficiency"),
            Scaling = table.Choice<PropellerScaling>("scaling") ?? default,
        };

    private static EngineFuel ReadFuel(KeyTable table) =>
        new()
        {
            Type = FuelType(table),
            Engine = Pick(table, "engine", Core.Fuel.published.Baselines.Select(row => row.Engine)),
            Built = table.Integer("built"),
            SfocGramsPerKilowattHour = table.Positive("sfoc_g_kwh"),
            SfocLoad = table.Positive("sfoc_load"),
        };

    private static MeasuredPower? ReadMeasured(KeyTable file, ShipSource source)
    {
        var (trial, curve) = (ReadTrial(file.Table("sea_trial")), ReadCurve(file.Table("speed_power"), source));
        return trial is not null && curve is not null
            ? throw file.Refuse("sea_trial", "and speed_power both give the measured power. Keep one of them.")
            : curve ?? trial;
    }

    private static MeasuredPower? ReadTrial(KeyTable table)
    {
        var (speed, power, draught) = (table.Positive("speed_kn"), table.Positive("brake_power_kw"), table.Positive("draught_m"));
        return (speed ?? power ?? draught) is null
            ? null
            : new MeasuredPower([new(speed ?? throw table.Missing("speed_kn"), power ?? throw table.Missing("brake_power_kw"))], draught);
    }

    private static MeasuredPower? ReadCurve(KeyTable table, ShipSource source)
    {
        var (name, speeds, powers, draught) = (table.Text("file"), table.Numbers("speed_kn"), table.Numbers("brake_power_kw"), table.Positive("draught_m"));
        return (name, speeds, powers) switch
        {
            (null, null, null) => draught is null ? null : throw table.Missing("speed_kn"),
            (not null, null, null) => MeasuredPower.Load(source.PathOf(name)) with { DraughtMetres = draught },
            (not null, _, _) => throw table.Refuse("file", "and the lists both give the curve. Keep one of them."),
            (_, null, _) => throw table.Missing("speed_kn"),
            (_, _, null) => throw table.Missing("brake_power_kw"),
            _ when speeds.Count != powers.Count => throw table.Refuse(
                "brake_power_kw",
                $"has {powers.Count} values for {speeds.Count} speeds. Give one for each."
            ),
            _ => new MeasuredPower([.. speeds.Zip(powers, (speed, power) => new SpeedPower(speed, power))], draught),
        };
    }

    private static CiiReturn ReadCii(KeyTable table) =>
        new()
        {
            ShipType = Pick(table, "ship_type", Core.Cii.published.Lines.Select(line => line.ShipType)),
            GrossTonnage = table.Positive("gross_tonnage"),
            Year = table.Integer("year") ?? new CiiReturn().Year,
            ReductionPercent = table.NotNegative("reduction_percent"),
            DistanceNauticalMiles = table.Positive("distance_nm"),
            Fuel = [.. table.Tables("fuel").Select(ReadBurnt)],
        };

    private static FuelBurnt ReadBurnt(KeyTable table) =>
        new(FuelType(table) ?? throw table.Missing("type"), table.NotNegative("mass_t") ?? throw table.Missing("mass_t"));

    private static string? FuelType(KeyTable table) => Pick(table, "type", Core.Fuel.published.Kinds.Select(kind => kind.Name));

    private static string? Pick(KeyTable table, string key, IEnumerable<string> names) =>
        table.Text(key) is { } text ? Names.Pick($"{table.PlaceOf(key)}: {key}", text, [.. names.Distinct()], name => name) : null;
}
