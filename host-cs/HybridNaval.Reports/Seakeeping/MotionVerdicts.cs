using static HybridNaval.Reports.Cells;

namespace HybridNaval.Reports;

/// <summary>A motion analysis in plain words.</summary>
internal static class MotionVerdicts
{
    public static IEnumerable<Verdict> Of(MotionResult result)
    {
        var roll = result.RollPeriodSeconds is null ? " Roll is not judged." : "";
        if (result.Options.Sea is { } sea)
        {
            var failing = result.InSea.Where(r => r.Checks.Any(check => !check.Passes)).ToList();
            var exceeded = string.Join(
                ", ",
                failing.SelectMany(r => r.Checks).Where(check => !check.Passes).Select(check => Words(check.Criterion)).Distinct()
            );
            var opening = $"In a sea of {Show(sea.HsMetres)} m with a {Show(sea.PeriodKind)} period of {Show(sea.PeriodSeconds)} s, the ship";
            var cases = result.InSea.Count == 1 ? "" : $" in {failing.Count} of {result.InSea.Count} cases of speed and direction";
            yield return failing.Count == 0
                ? new("In this sea", $"{opening} stays within its limits.{roll}", roll.Length == 0 ? Tone.Good : Tone.Neutral)
                : new("In this sea", $"{opening} exceeds its limits{cases}: {exceeded}.{roll}", Tone.Bad);
        }

        if (result.Limits.Count == 0)
        {
            yield break;
        }

        var top = result.Limits.Max(limit => limit.SpeedKnots);
        var fastest = result.Limits.Where(limit => limit.SpeedKnots == top).ToList();
        var (worst, best) = (fastest.MinBy(limit => limit.HsMetres)!, fastest.MaxBy(limit => limit.HsMetres)!);
        var speed = top == 0 ? "At rest" : $"At {Show(top)} knots";
        var elsewhere =
            best.HsMetres > worst.HsMetres && result.RollPeriodSeconds is not null
                ? $" With waves from {Show(best.WavesFromDegrees)}° the limits hold up to {Show(best.HsMetres, 1)} m{(best.Criterion is null ? " or more" : "")}."
                : "";
        yield return new(
            "Seakeeping",
            worst.Criterion is { } first
                ? $"{speed} the first limit of work and comfort, on {Words(first)}, is reached at a significant height of {Show(worst.HsMetres, 1)} m, "
                    + $"with waves from {Show(worst.WavesFromDegrees)}° and a peak period of {Show(worst.PeakPeriodSeconds, 1)} s.{elsewhere}{roll}"
                : $"{speed} no limit is reached in seas up to {Show(worst.HsMetres, 1)} m.{roll}"
        );
        if (result.Options.Scatter is { } scatter)
        {
            var shares = fastest.ConvertAll(limit => limit.OperabilityPercent ?? 0);
            var range = shares.Count == 1 ? "" : $" on average over the directions, and from {Show(shares.Min(), 0)} to {Show(shares.Max(), 0)} % by direction";
            yield return new("Operability", $"{speed} in {scatter.Name}, the ship is within its limits {Show(shares.Average(), 0)} % of the time{range}.");
        }
    }

    private static string Words(SeakeepingCriterion criterion) =>
        criterion switch
        {
            SeakeepingCriterion.BowAcceleration => "acceleration at the bow",
            SeakeepingCriterion.BridgeVertical => "vertical acceleration at the bridge",
            SeakeepingCriterion.BridgeLateral => "lateral acceleration at the bridge",
            _ => Names.Of(criterion).Replace('-', ' '),
        };
}
