using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

/// <summary>The IMO criteria's answers in words.</summary>
internal static class ImoVerdicts
{
    public static Verdict Weather(ImoResult result)
    {
        var (weather, ship) = (result.Weather, result.Ship);
        var guessedWindage = result.Notices.Any(notice => notice.Code == "estimated" && notice.Message.StartsWith("windage.lateral", StringComparison.Ordinal));
        var outcome = weather switch
        {
            { Passes: true } => "meets the weather criterion",
            _ when result.GmMetres <= 0 => "fails the weather criterion, as GM is not positive",
            { AreaBMetreRadians: null } => "fails the weather criterion, as the gust's lever exceeds its largest GZ",
            _ when weather.Checks.Any(c => c.Value is null) => "fails the weather criterion, as it rolls to windward past its range of stability",
            _ => $"fails the weather criterion: {string.Join("; ", weather.Checks.Where(c => !c.Passes).Select(Missed))}",
        };
        var limit = result.Limit.KgMetres is { } kg
            ? $"At this draught the IS Code allows a KG of {Show(kg, 2)} m, and it is {Show(result.FluidKgMetres, 2)} m."
            : "At this draught no KG meets all of the IS Code.";
        var tone =
            !weather.Passes ? Tone.Bad
            : guessedWindage || ship.Hull is null || !(result.FluidKgMetres <= result.Limit.KgMetres) ? Tone.Neutral
            : Tone.Good;
        return new("Wind and rolling", $"{Subject(ship)}{(guessedWindage ? ", with an estimated windage," : "")} {outcome}. {limit}", tone);
    }

    public static Verdict Screening(ImoResult result)
    {
        string? Sentence(Func<ModeScreening, bool> belongs, Func<string, string> words) =>
            result.Modes.Where(belongs).Select(m => Name(m.Mode)).ToList() is { Count: > 0 } names ? words(string.Join(", ", names)) : null;
        static bool FailsBoth(ModeScreening m) => m is { Cleared: false, LevelTwo.Standing: ImoStanding.Fails };
        var canGoOn = result.GmInWaves.Count == 0 && result.Modes.Any(m => m is { Cleared: false, Mode: FailureMode.PureLoss or FailureMode.ParametricRoll });
        string?[] sentences =
        [
            Sentence(FailsBoth, names => $"Vulnerable at both levels: {names}."),
            Sentence(m => m.Cleared == false && !FailsBoth(m), names => $"Not cleared by level 1: {names}."),
            Sentence(m => m.Cleared is null, names => $"Not judged without service_speed_kn: {names}."),
            Sentence(m => m is { Cleared: true, LevelOne.Standing: ImoStanding.Fails }, names => $"Cleared by level 2 only: {names}."),
            result.Modes[(int)FailureMode.ParametricRoll].Cleared == false && result.GmMetres > 0 && result.Limit.ParametricRollKgMetres is { } kg
                ? $"A GM of {Show(Math.Ceiling(100 * (result.Limit.KmMetres - kg)) / 100, 2)} m would pass level 1 for parametric roll."
                : null,
            canGoOn ? "The imo command runs level 2 for pure loss and parametric roll." : null,
        ];
        var cleared = result.Modes.Count(m => m.Cleared == true);
        var tone =
            result.Modes.Any(FailsBoth) ? Tone.Bad
            : cleared < result.Modes.Count ? Tone.Caution
            : result.Ship.Hull is null ? Tone.Neutral
            : Tone.Good;
        return new(
            "Stability in waves",
            string.Join(
                ' ',
                sentences
                    .OfType<string>()
                    .Prepend($"A screening by IMO's second-generation criteria clears {cleared} of the {result.Modes.Count} failure modes.")
            ),
            tone
        );
    }

    private static string Subject(Ship ship) => ship.Hull is null ? "A generated hull of these dimensions" : "The ship";

    private static string Missed(StabilityCheck check)
    {
        var unit = check.Unit == "deg" ? "°" : "";
        return $"{check.Description} is {Show(check.Value, 2)}{unit}, and must be at {(check.IsUpperLimit ? "most" : "least")} {Show(check.Limit, 2)}{unit}";
    }

    private static string Name(FailureMode mode) =>
        mode switch
        {
            FailureMode.PureLoss => "pure loss of stability",
            FailureMode.SurfRiding => "surf-riding",
            _ => Names.Of(mode).Replace('-', ' '),
        };
}
