using System.Globalization;

namespace HybridNaval.Cli;

/// <summary>Which part of a sweep this process runs, counted from 1.</summary>
internal sealed record ShardChoice(int Number, int Count)
{
    /// <summary>Reads I/N. Part 0 is part N, so that counting from 0 covers the sweep too.</summary>
    public static ShardChoice Parse(string text) =>
        Array.ConvertAll(text.Split('/'), Whole) is [{ } number, > 0 and { } count] && number <= count
            ? new(number == 0 ? count : number, count)
            : throw new InputException($"--shard must be I/N with I from 1 to N, such as 2/4; got \"{text}\".");

    /// <summary>The part that a Slurm job array, mpirun or both give this process; null outside them.</summary>
    public static ShardChoice? OfLauncher(Func<string, string?> variable)
    {
        int? Read(string name) =>
            variable(name) is { Length: > 0 } text
                ? Whole(text) ?? throw new InputException($"{name} must be a whole number; got \"{text}\". Unset it, or give --shard.")
                : null;
        ShardChoice? Rank(string rankName, string sizeName) =>
            (Read(rankName), Read(sizeName)) switch
            {
                ({ } rank, { } size) => rank < size
                    ? new(rank + 1, size)
                    : throw new InputException($"{rankName} = {rank} is not below {sizeName} = {size}. Give --shard."),
                _ => null,
            };

        var (task, process) = (ArrayTask(Read), Rank("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE") ?? Rank("PMI_RANK", "PMI_SIZE"));
        return task is null || process is null ? task ?? process : new(((task.Number - 1) * process.Count) + process.Number, task.Count * process.Count);
    }

    private static ShardChoice? ArrayTask(Func<string, int?> read)
    {
        if (read("SLURM_ARRAY_TASK_ID") is not { } id)
        {
            return null;
        }

        var (count, step, first) = (read("SLURM_ARRAY_TASK_COUNT") ?? 0, Math.Max(1, read("SLURM_ARRAY_TASK_STEP") ?? 1), read("SLURM_ARRAY_TASK_MIN") ?? 0);
        var last = first + ((count - 1L) * step);
        return id >= first && id <= last && (id - first) % step == 0 && (read("SLURM_ARRAY_TASK_MAX") ?? last) == last
            ? new(((id - first) / step) + 1, count)
            : throw new InputException(
                $"Task {id} has no clear place in this Slurm array, which is not one even range such as --array=1-4. Give --shard $SLURM_ARRAY_TASK_ID/N."
            );
    }

    private static int? Whole(string text) => int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
