using static HybridNaval.Reports.Cells;
using SkegList = Microsoft.FSharp.Collections.FSharpList<HybridNaval.Core.IkedaSkeg.Skeg>;
using Statics = HybridNaval.Core.RollThesisStatics.Statics;

namespace HybridNaval.Reports;

internal sealed class RollThesisStudy()
    : Study(
        "parametric-roll",
        "Parametric roll of two fishing vessels",
        "C. A. Rodríguez Castillo, Análisis de la estabilidad de pesqueros en olas regulares de proa, thesis, Universidad Nacional de Ingeniería, Lima, 2008."
    )
{
    internal const string Printed = "printed",
        Tuned = "tuned",
        Deadwood = "with-deadwood";

    private const string Rs = "RS",
        Ts = "TS";

    private static readonly Lazy<Dictionary<string, Ship>> Examples = new(() => new() { [Rs] = ShipFile.Example("rs"), [Ts] = ShipFile.Example("ts") });

    private static readonly Slow<Statics[]> AllStatics = new([
        () => [.. Cases.AsParallel().AsOrdered().Select(c => new NoticeList().Take(Core.RollThesisStatics.compute(c)))],
    ]);

    private static readonly Slow<TankModel> ThesisModels = new([
        .. Enum.GetValues<RollModel>()
            .Where(model => model != RollModel.BodyExact)
            .SelectMany(model =>
                new Func<TankModel>[] { () => TankModel.Run(model, Printed, c => c.Model), () => TankModel.Run(model, Tuned, Core.RollThesis.tuned) }
            ),
    ]);

    private static readonly Slow<TankModel> FurtherModels = new([
        () => TankModel.Run(RollModel.ThirdOrder, "from-the-hull", c => c.FromHull),
        () => TankModel.Run(RollModel.ThirdOrder, Deadwood, c => Core.RollThesis.withSkegs(Skegs(c), c)),
        () => BodyExact(Deadwood, Core.RollThesisExact.asAnyShip),
        () => BodyExact("tuned-through-waterline", Core.RollThesisExact.bestOnRs),
    ]);

    private static Core.RollThesis.Case[] Cases => RollThesisCases.All;

    public override IEnumerable<Action> Steps(bool withFigures) => [.. AllStatics.Steps, .. ThesisModels.Steps, .. withFigures ? FurtherModels.Steps : []];

    public override IEnumerable<Core.PublishedRow> Rows() => Core.RollThesisRows.all(AllStatics.All[0], Find(RollModel.ThirdOrder, Tuned).Score);

    public override Document Figures()
    {
        TankModel[] models = [.. ThesisModels.All, .. FurtherModels.All];
        var (best, baseline) = (Find(RollModel.ThirdOrder, Printed), Core.RollThesis.score(Core.RollThesis.guessTheMean));
        var error = best.Score.MeanErrorDegrees;
        var guess = (Name: "guess-the-mean", Predictions: Core.RollThesis.guessTheMean);
        var chosen = models.MinBy(m => Error(m.Predictions, Rs))!;
        var holds = Error(chosen.Predictions, Ts) < Error(guess.Predictions, Ts);
        string Beside(string hull) =>
            $"{Show(Error(chosen.Predictions, hull), 1)}° on {hull}, where the guess misses by {Show(Error(guess.Predictions, hull), 1)}°";
        return new(Name, Title)
        {
            Verdicts =
            [
                new(
                    "Tank runs",
                    $"The third-order model with the printed inertia misses the 39 measured roll amplitudes by {Show(error, 1)}° on average, "
                        + $"and guessing their mean misses by {Show(baseline.MeanErrorDegrees, 1)}°. "
                        + (error < baseline.MeanErrorDegrees ? "The model beats that guess. " : "So the agreement that the thesis reports is not reproduced. ")
                        + $"The second-order model misses by {Show(Find(RollModel.SecondOrder, Printed).Score.MeanErrorDegrees, 1)}°. "
                        + "Nothing was fitted to the runs.",
                    Tone.Caution
                ),
                new(
                    "Beyond the thesis",
                    $"The model that does best on RS is {chosen.Name}. It misses by {Beside(Rs)}, and by {Beside(Ts)}. "
                        + (holds ? "It passes that second check." : "It fails that second check, so the guess is not beaten."),
                    Tone.Caution
                ),
            ],
            Notes =
            [
                "The thesis's hull lines and figures are lost. Both hulls are reconstructed, so the figures are redrawn and cannot be laid over the originals. "
                    + "The tank runs use the printed GZ polynomials and pitch stiffness, and a flare fitted to Table 4.6, "
                    + "with the printed or the tuned roll inertia. The model \"from-the-hull\" takes all but the radii of gyration from the offsets, "
                    + "as for any other ship. The models after it add the damping of the deadwood.",
            ],
            Tables =
            [
                Table.Of(
                    "tank_errors",
                    "Each model against the 39 tank runs",
                    models.Select(m => (m.Name, m.Predictions)).Append(guess).Select(m => (m.Name, m.Predictions, Score: Core.RollThesis.score(m.Predictions))),
                    ("model", "Model", "", m => m.Name, null),
                    ("mean_error_deg", "Mean error", "deg", m => m.Score.MeanErrorDegrees, 1),
                    ("rs_error_deg", "On RS", "deg", m => Error(m.Predictions, Rs), 1),
                    ("ts_error_deg", "On TS", "deg", m => Error(m.Predictions, Ts), 1),
                    ("within_5_deg", "Within 5°", "runs", m => m.Score.WithinFiveDegrees, 0),
                    ("right_side_of_10_deg", "Right side of 10°", "runs", m => m.Score.RightVerdicts, 0),
                    ("missed", "Rolls missed, of 24", "runs", m => m.Score.Missed, 0),
                    ("capsizes", "Capsizes", "runs", m => m.Score.Capsizes, 0)
                ),
                Table.Of(
                    "tank_runs",
                    "Tables 4.2 and 4.3: the tank runs, measured and simulated",
                    models.SelectMany(m => m.Predictions.Select(p => (m.Name, p.Run, p.Degrees, p.Capsized))),
                    ("run", "Run", "", p => p.Run.Name, null),
                    ("model", "Model", "", p => p.Name, null),
                    ("gm_m", "GM", "m", p => p.Run.Load.Gm, 2),
                    ("froude", "Froude number", "", p => p.Run.Froude, 2),
                    ("wave_amplitude_m", "Wave amplitude", "m", p => p.Run.WaveAmplitude, 2),
                    ("measured_deg", "Measured", "deg", p => p.Run.RollDegrees, 1),
                    ("predicted_deg", "Predicted", "deg", p => p.Degrees, 1),
                    ("capsized", "Capsized", "", p => p.Capsized, null)
                ),
                .. RollStaticsFigures.Tables(AllStatics.All[0]),
                RollHydrodynamicFigures.WavePassage(Cases),
            ],
            Charts = new Deferred<Chart>(() =>
                [.. RollStaticsFigures.Charts(AllStatics.All[0]), .. RollHydrodynamicFigures.Charts(Cases), .. RollTankFigures.Charts(Cases, ThesisModels.All)]
            ),
        };
    }

    private static double Error(Core.RollThesis.Prediction[] predictions, string hull) =>
        Core.RollThesis.score([.. predictions.Where(p => p.Run.Vessel.Name == hull)]).MeanErrorDegrees;

    private static SkegList Skegs(Core.RollThesis.Case loaded) => Examples.Value[loaded.Vessel.Name].Skegs.Select(skeg => skeg.ToCore()).ToFSharpList();

    private static TankModel BodyExact(string name, Core.RollThesisExact.Variant variant) =>
        new(RollModel.BodyExact, name, Core.RollThesisExact.predict(Cases, variant, new Func<Core.RollThesis.Case, SkegList>(Skegs).ToFSharpFunc()));

    private static TankModel Find(RollModel model, string variant) => ThesisModels.All.Single(m => m.Model == model && m.Variant == variant);

    /// <summary>One model's predictions for the 39 runs.</summary>
    internal sealed record TankModel(RollModel Model, string Variant, Core.RollThesis.Prediction[] Predictions)
    {
        public string Name => $"{Names.Of(Model)}-{Variant}";

        public Core.RollThesis.Score Score => Core.RollThesis.score(Predictions);

        public static TankModel Run(RollModel model, string variant, Func<Core.RollThesis.Case, Core.RollModel.Model> choose) =>
            new(model, variant, Core.RollThesis.predict(Cases, RollSimulation.OrderOf(model), choose.ToFSharpFunc()));
    }
}
