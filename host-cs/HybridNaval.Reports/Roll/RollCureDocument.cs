using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

internal sealed class RollCureDocument : DocumentBuilder<RollCureResult>
{
    private const string Onset = "Lowest wave that unsettles the upright";

    protected override Document Build(RollCureResult result)
    {
        var sweep = Document.Of(result.Sweep);
        sweep = sweep with
        {
            Values =
            [
                new("vulnerable", "Rolls parametrically", "", result.OnsetWaveHeightMetres is not null),
                .. sweep.Values,
                new("unstable_wave_height_m", Onset, "m", result.OnsetWaveHeightMetres, 2),
                new("unstable_speed_kn", "Speed in that wave", "kn", result.OnsetSpeedKnots, 1),
                new("cure_keel_length_m", "Cure: length of bilge keels", "m", result.CuringKeels?.LengthMetres, 1),
                new("cure_keel_width_m", "Cure: width of bilge keels", "m", result.CuringKeels?.WidthMetres, 2),
                new("cure_gm_m", "Cure: GM", "m", result.CuringGmMetres, 2),
            ],
        };
        if (result.OnsetWaveHeightMetres is not { } now)
        {
            return sweep;
        }

        List<RollCureTrial> keels = [new(result.Sweep.Ship.BilgeKeels?.WidthMetres ?? 0, now), .. result.KeelTrials];
        List<RollCureTrial> gms = [new(result.GmMetres, now), .. result.GmTrials];
        var trials = keels.Select(trial => (Cure: "bilge keel width", Trial: trial)).Concat(gms.Select(trial => (Cure: "GM", Trial: trial)));
        var highest = result.Sweep.Cells.Max(cell => cell.WaveHeightMetres);
        var found = result.Sweep.Onset is not null
            ? sweep.Verdicts[0]
            : new(
                RollWords.Topic,
                "No simulated roll grew from 2°, but by Floquet's test a small parametric roll can start in head seas, "
                    + $"in waves from {Show(now, 2)} m high at {Show(result.OnsetSpeedKnots, 1)} knots.",
                Tone.Caution
            );
        return sweep with
        {
            Verdicts = [found with { Text = $"{found.Text} {Keels(result)} {Gm(result)}" }],
            Notes =
            [
                .. sweep.Notes,
                $"A cure keeps the upright stable in every wave of this search, up to {Show(highest, 2)} m high, by Floquet's test and by a run in each. "
                    + "It says nothing of other headings, or of a roll that is already large. More GM also makes the roll quicker and harsher.",
            ],
            Tables =
            [
                sweep.Tables[0],
                Table.Of(
                    "cures",
                    "Cures tried, each on its own, starting from the ship as it is",
                    trials,
                    ("cure", "Cure", "", t => t.Cure, null),
                    ("size_m", "Size", "m", t => t.Trial.SizeMetres, 2),
                    ("unstable_wave_height_m", Onset, "m", t => t.Trial.OnsetWaveHeightMetres, 2),
                    ("removes_risk", "Removes the risk", "", t => t.Trial.OnsetWaveHeightMetres is null, null)
                ),
                .. sweep.Tables.Skip(1),
            ],
            Charts =
            [
                .. sweep.Charts,
                Effect($"Effect of bilge keels {Show(result.KeelLengthMetres, 1)} m long", "Width of the keels (m)", keels, highest),
                Effect("Effect of GM", "GM (m)", gms, highest),
            ],
        };
    }

    private static string Keels(RollCureResult result) =>
        result switch
        {
            { CuringKeels: { } keels } =>
                $"Bilge keels {Show(keels.LengthMetres, 1)} m long and {Show(keels.WidthMetres, 2)} m wide remove the risk in all the waves searched.",
            { KeelTrials: [.., var widest] } => $"No bilge keels {Show(result.KeelLengthMetres, 1)} m long and up to "
                + $"{Show(widest.SizeMetres, 2)} m wide remove the risk: with the widest it starts in waves of {Show(widest.OnsetWaveHeightMetres, 2)} m.",
            _ => "The bilge keels are already as wide as the method covers.",
        };

    private static string Gm(RollCureResult result) =>
        result switch
        {
            { CuringGmMetres: { } gm } => $"Raising GM from {Show(result.GmMetres, 2)} to {Show(gm, 2)} m removes it, with no other change.",
            { GmTrials: [.., var most] } => $"No GM from {Show(result.GmMetres, 2)} to {Show(most.SizeMetres, 2)} m removes it: "
                + $"at the highest it starts in waves of {Show(most.OnsetWaveHeightMetres, 2)} m.",
            _ => "G is too low already for more GM to be tried.",
        };

    private static Chart Effect(string title, string axis, List<RollCureTrial> trials, double highest)
    {
        var cured = trials.Where(trial => trial.OnsetWaveHeightMetres is null).ToList();
        Series[] series =
        [
            Series.Line(Onset, trials, trial => trial.SizeMetres, trial => trial.OnsetWaveHeightMetres).Dotted(),
            Series.Dashed("Highest wave searched", [trials[0].SizeMetres, trials[^1].SizeMetres], [highest, highest]),
            .. cured.Select(trial => Series.Markers("No roll", [trial.SizeMetres], [highest])),
        ];
        return new(title, axis, "Wave height (m)", series) { Layout = new() { ["yaxis.rangemode"] = "tozero" } };
    }
}

internal sealed class RollSection() : ReportSection(40, RollWords.Topic)
{
    public override Document Build(Ship ship) => Document.Of(RollCure.Find(ship));
}
