namespace HybridNaval;

/// <summary>The keys of a ship file that all analyses share.</summary>
internal static class ShipKeys
{
    private static (string, UpAxis)[] AxisNames =>
        [("z", UpAxis.Z), ("-z", UpAxis.MinusZ), ("y", UpAxis.Y), ("-y", UpAxis.MinusY), ("+z", UpAxis.Z), ("+y", UpAxis.Y)];

    private static IEnumerable<(string, LengthUnit)> UnitNames =>
        UnitWords.Lengths.Select(known => (known.Unit, Enum.GetValues<LengthUnit>().First(unit => HullSource.MetresIn(unit) == known.Factor)));

    public static Ship Read(KeyTable file, string defaultName)
    {
        var (dimensions, windage, engine) = (file.Table("dimensions"), file.Table("windage"), file.Table("engine"));
        return new Ship
        {
            Name = file.Text("name") is { } name && !string.IsNullOrWhiteSpace(name) ? name : defaultName,
            Type = file.Choice<ShipType>("type"),
            Caveat = file.Text("caveat"),
            ServiceSpeedKnots = file.Number("service_speed_kn"),
            DeadweightTonnes = file.Number("deadweight_t"),
            GravityMetresPerSecondSquared = file.Number("gravity_m_s2"),
            Dimensions = new()
            {
                LppMetres = dimensions.Number("lpp_m"),
                LoaMetres = dimensions.Number("loa_m"),
                LwlMetres = dimensions.Number("lwl_m"),
                BreadthMetres = dimensions.Number("breadth_m"),
                DepthMetres = dimensions.Number("depth_m"),
                DraughtMetres = dimensions.Number("draught_m"),
                VolumeCubicMetres = dimensions.Number("volume_m3"),
                BlockCoefficient = dimensions.Number("block_coefficient"),
                MidshipCoefficient = dimensions.Number("midship_coefficient"),
                WaterplaneCoefficient = dimensions.Number("waterplane_coefficient"),
                LcbPercent = dimensions.Number("lcb_percent"),
                EntranceMetres = dimensions.Number("entrance_m"),
                RunMetres = dimensions.Number("run_m"),
            },
            Windage = new() { LateralAreaSquareMetres = windage.Number("lateral_area_m2"), FrontalAreaSquareMetres = windage.Number("frontal_area_m2") },
            Engine = new()
            {
                McrKilowatts = engine.Number("mcr_kw"),
                Count = engine.Integer("count"),
                Rpm = engine.Number("rpm"),
            },
        };
    }

    public static LoadingCondition ReadCondition(KeyTable table) =>
        new()
        {
            Name = table.Text("name") ?? new LoadingCondition().Name,
            DraughtMetres = table.Number("draught_m"),
            DisplacementTonnes = table.Number("displacement_t"),
            KgMetres = table.Number("kg_m"),
            GmMetres = table.Number("gm_m"),
            LcgMetres = table.Number("lcg_m"),
            TrimMetres = table.Number("trim_m"),
            KxxMetres = table.Number("kxx_m"),
            KyyMetres = table.Number("kyy_m"),
            RollPeriodSeconds = table.Number("roll_period_s"),
            FreeSurfaceMomentTonneMetres = table.Number("free_surface_moment_t_m"),
            FloodingAngleDegrees = table.Number("flooding_angle_deg"),
            Ballast = table.Flag("ballast") ?? false,
            WaterDensityTonnesPerCubicMetre = table.Number("water_density_t_m3"),
            WaterViscositySquareMetresPerSecond = table.Number("water_viscosity_m2_s"),
        };

    public static (string? File, HullOptions Options) ReadHull(KeyTable table, Ship ship) =>
        (
            table.Text("file"),
            new()
            {
                Units = table.Choice("units", UnitNames),
                Scale = table.Number("scale"),
                Up = table.Choice("up", AxisNames),
                ZOrigin = table.Choice<ZOrigin>("z_origin"),
                WatertightToMetres = table.Number("watertight_to_m"),
                DesignDraughtMetres = ship.Dimensions.DraughtMetres,
                DepthMetres = ship.Dimensions.DepthMetres,
                LppMetres = ship.Dimensions.LppMetres,
                BreadthMetres = ship.Dimensions.BreadthMetres,
            }
        );
}
