using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace HybridNaval;

/// <summary>
/// Maps of roll from many simulations, on all cores or in shards on many machines. The result does not depend on how
/// the work is divided. Thread-safe.
/// </summary>
public static class RollMaps
{
    /// <summary>Runs a whole sweep, reporting the fraction done.</summary>
    /// <exception cref="InputException">KG is missing, or the options are impossible, at odds or past the limit on runs.</exception>
    /// <exception cref="NoSolutionException">GM is not positive.</exception>
    /// <exception cref="OperationCanceledException">Cancellation was requested. A resume file keeps what was finished.</exception>
    public static RollMapResult Compute(
        Ship ship,
        RollMapOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => MapAssembly.Join([ComputeShard(ship, options ?? new(), 1, 1, progress, cancellationToken)]);

    /// <summary>Runs part <paramref name="shard"/>, counted from 1, of a sweep in <paramref name="shards"/> parts.</summary>
    /// <inheritdoc cref="Compute" path="/exception"/>
    public static RollMapShard ComputeShard(
        Ship ship,
        RollMapOptions options,
        int shard,
        int shards,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(ship);
        ArgumentNullException.ThrowIfNull(options);
        var (checks, threads) = (new NoticeList(), options.Threads ?? Environment.ProcessorCount);
        checks.Take(Core.Check.between("The number of shards", 1, RollMapShard.MostShards, shards));
        checks.Take(Core.Check.between("The shard's number", 1, shards, shard));
        checks.Take(Core.Check.between("--threads", 1, 4096, threads));
        cancellationToken.ThrowIfCancellationRequested();
        var (layout, runner) = MapPlanner.Plan(ship, options, cancellationToken);
        List<int> own = [.. layout.PiecesOf(shard, shards)];
        if (own.Sum(piece => layout.Piece(piece).Count) is > RollMapShard.MostRuns and var runs)
        {
            throw new InputException(
                $"That is {runs} runs in one process, and the limit is {RollMapShard.MostRuns}. Use shorter lists, or split the sweep further with --shard."
            );
        }

        using var record = options.ResumeFile is { } path ? new ResumeFile(path, layout, shard, shards) : null;
        var pieces = new ConcurrentDictionary<int, Reading[]>(record?.Finished ?? []);
        var tally = new MapTally(progress, pieces.Count, own.Count);
        Reading[] Run(int piece)
        {
            try
            {
                return runner.Run(piece, new(tally.Of(piece), cancellationToken));
            }
            catch (InputException)
            {
                record?.Discard();
                throw;
            }
        }

        var left = Partitioner.Create(own.FindAll(piece => !pieces.ContainsKey(piece)), EnumerablePartitionerOptions.NoBuffering);
        try
        {
            Parallel.ForEach(left, new() { MaxDegreeOfParallelism = threads, CancellationToken = cancellationToken }, piece =>
            {
                pieces[piece] = Run(piece);
                record?.Add(piece, pieces[piece]);
                tally.Finish(piece);
            });
        }
        catch (AggregateException e)
        {
            ExceptionDispatchInfo.Throw(e.InnerExceptions[0]);
        }

        return new(layout, shard, shards, pieces);
    }

    /// <summary>Joins all the parts of a sweep, in any order, into the result that <see cref="Compute"/> gives.</summary>
    /// <exception cref="InputException">A part is missing, doubled or from another job; the message names each.</exception>
    public static RollMapResult Merge(IEnumerable<RollMapShard> shards)
    {
        ArgumentNullException.ThrowIfNull(shards);
        return MapAssembly.Join([.. shards]);
    }
}
