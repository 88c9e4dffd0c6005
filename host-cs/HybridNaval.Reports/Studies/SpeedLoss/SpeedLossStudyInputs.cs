using Case = HybridNaval.Core.SpeedLossCase;

namespace HybridNaval.Reports;

/// <summary>Tables 1 to 9 of the speed-loss study: its coefficients, ships and seas.</summary>
internal static class SpeedLossStudyInputs
{
    public static Table[] Tables() => [Bowditch(), Aertssen(), Beaufort(), Ships(), Conditions()];

    private static Table Bowditch()
    {
        var f = Core.Bowditch.published;
        return Table.Of(
            "speed_loss_bowditch_coefficients",
            "Table 1: Bowditch's coefficient",
            new (string Sea, double F)[] { ("Head, up to 45° off the bow", f.Head), ("Beam", f.Beam), ("Following, from 135°", f.Following) },
            ("sea", "Sea", "", r => r.Sea, null),
            ("f_kn_ft2", "f", "kn/ft²", r => r.F, 4)
        );
    }

    private static Table Aertssen() =>
        Table.Of(
            "speed_loss_aertssen_coefficients",
            "Table 2: Aertssen's coefficients, with the sectors corrected (E2)",
            Core.Aertssen.published.SelectMany(row =>
                new (int Force, string Sector, Core.Aertssen.Cell Cell)[]
                {
                    (row.Beaufort, "Head, up to 30° off the bow", row.Cells.Head),
                    (row.Beaufort, "Bow, up to 60°", row.Cells.Bow),
                    (row.Beaufort, "Beam, up to 150°", row.Cells.Beam),
                    (row.Beaufort, "Following", row.Cells.Following),
                }
            ),
            ("beaufort", "Beaufort", "", r => r.Force, null),
            ("sector", "Sector", "", r => r.Sector, null),
            ("m_m", "m", "m", r => r.Cell.M, 0),
            ("n", "n", "", r => r.Cell.N, 0)
        );

    private static Table Beaufort() =>
        Table.Of(
            "speed_loss_beaufort",
            "Table 3: the Beaufort scale",
            Core.Beaufort.scale,
            ("beaufort", "Force", "", f => f.Number, null),
            ("name", "Name", "", f => f.Name, null),
            ("least_wind_m_s", "Least wind", "m/s", f => f.WindFrom, 1),
            ("probable_height_m", "Probable waves", "m", f => f.ProbableHeight, 1),
            ("hs_up_to_m", "Read for Hs up to", "m", f => double.IsFinite(f.HeightUpTo) ? f.HeightUpTo : null, 2)
        );

    private static Table Ships() =>
        Table.Of(
            "speed_loss_ships",
            "Tables 4 to 8: the ships",
            Case.vessels,
            ("ship", "Ship", "", v => v.Name, null),
            ("type", "Type", "", v => v.Kind, null),
            ("speed_kn", "Speed", "kn", v => Interop.Knots(v.Speed), 0),
            ("lpp_m", "Lpp", "m", v => v.Hull.Lpp, 0),
            ("breadth_m", "Breadth", "m", v => v.Breadth, 0),
            ("draught_m", "Draught", "m", v => v.Draught, 0),
            ("deadweight_t", "Deadweight", "t", v => Core.Units.toTonnes(v.Deadweight), 0),
            ("block_coefficient", "Cb", "", v => v.Hull.BlockCoefficient, 2),
            ("volume_m3", "Volume", "m³", v => v.Hull.Volume, 0)
        );

    private static Table Conditions() =>
        Table.Of(
            "speed_loss_conditions",
            "Table 9: the seas, on a heading of 090°",
            Case.seas.Select(sea => (Sea: sea, Met: Case.encounter(Case.vessels.Head, sea))),
            ("condition", "Condition", "", c => c.Sea.Number, null),
            ("hs_m", "Hs", "m", c => c.Sea.Height, 2),
            ("waves_from_deg", "Waves from", "deg", c => c.Sea.WavesFrom, 0),
            ("off_bow_deg", "Off the bow", "deg", c => Core.Direction.offBow(c.Met.From), 0),
            ("beaufort", "Beaufort", "", c => c.Met.Beaufort, null)
        );
}
