namespace HybridNaval.Reports;

/// <summary>As JSON, this document is the shard file that <see cref="RollMapShard.Load"/> reads.</summary>
internal sealed class RollMapShardDocument : DocumentBuilder<RollMapShard>
{
    protected override Document Build(RollMapShard result) =>
        new("roll-map", Title(result))
        {
            Notes = ["When every shard is done, merge joins their files."],
            Values =
            [
                new("shard_format", "Format", "", RollMapShard.Format, 0),
                new("job", "Job", "", result.Job),
                new("shard", "Shard", "", result.Number, 0),
                new("shards", "Shards", "", result.Count, 0),
                new("runs", "Runs in this shard", "", result.Pieces.Sum(piece => piece.Value.Length), 0),
            ],
            Tables =
            [
                Table.Of(
                    "pieces",
                    "Finished pieces",
                    result.Pieces.OrderBy(piece => piece.Key),
                    ("readings", "Readings", "", piece => Reading.ToLine(result.Job, piece.Key, piece.Value), null)
                ) with
                {
                    DataOnly = true,
                },
                Table.Of("plan", "The sweep", [result.Layout.Plan], ("plan", "Plan", "", plan => plan.ToText(), null)) with
                {
                    DataOnly = true,
                },
            ],
            Notices = result.Layout.Plan.Notices,
        };

    private static string Title(RollMapShard shard) => $"Shard {shard.Number} of {shard.Count} of a roll map of {shard.Layout.Plan.Ship}";
}
