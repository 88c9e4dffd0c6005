namespace HybridNaval;

/// <summary>Makes the result of a sweep from its shards. A sweep that is not split is one shard, so both give the same bytes.</summary>
internal static class MapAssembly
{
    private const double Confidence = 0.95;
    private const int MostNamed = 50;

    public static RollMapResult Join(IReadOnlyList<RollMapShard> shards)
    {
        RefuseMisfits(shards);
        var ordered = shards.OrderBy(shard => shard.Number).ToArray();
        var layout = ordered[0].Layout;
        var readings = Enumerable.Range(0, layout.Pieces).SelectMany(piece => ordered[piece % ordered.Length].Pieces[piece]).ToArray();
        var result = new RollMapResult(layout.Plan) { Notices = [.. layout.Plan.Notices, .. Notices(layout, readings)] };
        if (!layout.IsIrregular)
        {
            return result with { Cells = [.. readings.Select((reading, run) => Cell(layout, run, reading))] };
        }

        IReadOnlyList<RollMapSea> seas = [.. readings.Chunk(layout.RunsPerLine).Select((runs, line) => Sea(layout, line, runs))];
        var tables = layout.Plan.Scatter is null ? [] : seas.Chunk(layout.Plan.Seas.Length);
        return result with { Seas = seas, LongTerm = [.. tables.Select(table => Risk(layout.Plan, table))] };
    }

    private static void RefuseMisfits(IReadOnlyList<RollMapShard> shards)
    {
        static string Name(RollMapShard shard) => shard.Source ?? $"shard {shard.Number}/{shard.Count}";
        static string Listed(List<string> items, string separator) =>
            string.Join(separator, items.Take(MostNamed)) + (items.Count > MostNamed ? $"{separator}and {items.Count - MostNamed} more" : "");
        var own = shards.GroupBy(shard => (shard.Job, shard.Count)).MaxBy(job => job.Count())
            ?? throw new InputException("There are no shards to merge. Name their files.");
        var (job, count) = own.Key;
        List<string> missing = [.. Enumerable.Range(1, count).Except(own.Select(shard => shard.Number)).Select(number => $"{number}/{count}")];
        List<string> faults =
        [
            .. missing.Count == 0 ? Array.Empty<string>() : [$"missing: shard {Listed(missing, ", ")} (run roll-map again with that --shard)"],
            .. own.GroupBy(shard => shard.Number)
                .Where(same => same.Count() > 1)
                .Select(same => $"doubled: shard {same.Key}/{count} is in {string.Join(" and ", same.Select(Name))} (keep one)"),
            .. shards
                .Except(own)
                .Select(other =>
                    other.Job == job
                        ? $"from another job: {Name(other)} is one of {other.Count} shards, not of {count} (leave it out)"
                        : $"from another job: {Name(other)} was run with another ship, other flags or another version (leave it out)"
                ),
        ];
        if (faults.Count > 0)
        {
            List<string> sentences = [.. faults.Select(fault => char.ToUpperInvariant(fault[0]) + fault[1..] + ".")];
            throw new InputException($"The shards do not make one whole sweep. {Listed(sentences, " ")}");
        }
    }

    private static RollMapCell Cell(MapLayout layout, int run, Reading reading) =>
        layout.Cell(run / layout.RunsPerLine, run % layout.RunsPerLine) with
        {
            RollAmplitudeDegrees = reading.Roll,
            Ending = reading.Ending,
            FloquetMultiplier = reading.Floquet,
        };

    private static RollMapSea Sea(MapLayout layout, int line, Reading[] runs)
    {
        var (speed, from, index) = layout.Line(line);
        var sea = layout.Plan.Seas[index];
        var passed = runs.Count(run => run.Ending == RollEnding.Capsized || run.Roll is not { } roll || roll > layout.Plan.Angle);
        var probability = Convert(Core.Exceedance.ofTrials(Confidence, passed, runs.Length));
        var capsized = runs.Count(run => run.Ending == RollEnding.Capsized);
        return new(speed, from, sea.Height, sea.PeakPeriod, layout.Seed(line, 0), passed, capsized, runs.Average(run => run.Roll), probability);
    }

    private static RollMapRisk Risk(MapPlan plan, RollMapSea[] seas) =>
        new(
            seas[0].SpeedKnots,
            seas[0].WavesFromDegrees,
            Convert(
                Core.Exceedance.ofStrata(
                    Confidence,
                    [.. seas.Zip(plan.Seas, (found, sea) => new Core.Exceedance.Stratum(sea.Weight, found.Passed, plan.Realisations))]
                )
            )
        );

    private static RollProbability Convert(Core.Exceedance.Probability p) => new(p.Estimate, p.Low, p.High);

    private static IEnumerable<Notice> Notices(MapLayout layout, Reading[] readings)
    {
        var lost = layout.IsIrregular ? "They count as passing the angle." : "They have no result and are no sign of safety.";
        (RollEnding Ending, string Words)[] kinds =
        [
            (RollEnding.Breaking, $"the waves are so steep that they would break. {lost}"),
            (RollEnding.Diverged, $"heave and pitch ran away. {lost}"),
            (RollEnding.Unsettled, "the roll was still changing at the end. A longer --duration shows whether it settles."),
        ];
        return from kind in kinds
            let count = readings.Count(reading => reading.Ending == kind.Ending)
            where count > 0
            select new Notice(Names.Of(kind.Ending), $"In {count} of the {readings.Length} runs {kind.Words}");
    }
}
