using System.Text;

namespace HybridNaval;

/// <summary>The finished pieces of a sweep, a line each, added as they end. It is locked while it is open.</summary>
internal sealed class ResumeFile : IDisposable
{
    private const string Mark = "HybridNaval sweep, ";

    private readonly string path,
        job;
    private readonly FileStream stream;
    private readonly Lock gate = new();
    private bool holdsWork,
        discarded;

    public ResumeFile(string path, MapLayout layout, int shard, int shards)
    {
        SafeFile.CheckTarget(path);
        (this.path, this.job) = (path, layout.Plan.Job());
        try
        {
            stream = new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{path} cannot be used to record the sweep: {e.Message} "
                    + "If several shards run at once, give each its own --out and --resume, or leave both out.",
                e
            );
        }

        try
        {
            Load($"{Mark}format {RollMapShard.Format}, job {job}, shard {shard}/{shards}\n", (piece, readings) => layout.Holds(shard, shards, piece, readings));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>The pieces that earlier runs finished.</summary>
    public Dictionary<int, Reading[]> Finished { get; } = [];

    public void Add(int piece, Reading[] readings)
    {
        var line = Reading.ToLine(job, piece, readings) + "\n";
        lock (gate)
        {
            Write(line);
            holdsWork = true;
        }
    }

    /// <summary>Drops the record of a sweep that can never finish, so that it does not block the corrected one.</summary>
    public void Discard() => discarded = true;

    public void Dispose()
    {
        stream.Dispose();
        if (discarded || !holdsWork)
        {
            File.Delete(path);
        }
    }

    private void Load(string heading, Func<int, Reading[], bool> belongs)
    {
        if (!stream.CanSeek || stream.Length > ResultFile.MostBytes)
        {
            throw new InputException(
                $"{path} is not a plain file of up to {ResultFile.MostBytes >> 20} MB, so it is not the record of a sweep, and is left as it is. "
                    + "Give --resume another name."
            );
        }

        using var reader = new StreamReader(stream, Encoding.ASCII, false, leaveOpen: true);
        var start = new char[heading.Length];
        var found = new string(start, 0, reader.ReadBlock(start));
        if (found != heading)
        {
            if (found.Length > 0 && !found.StartsWith(Mark, StringComparison.Ordinal))
            {
                throw new InputException($"{path} is not the record of a sweep, and is left as it is. Give --resume another name.");
            }

            if (found.Split(", ") is [_, var format, _, ..] && format != $"format {RollMapShard.Format}")
            {
                throw new InputException(
                    $"{path} is a record of {format}, and this version reads format {RollMapShard.Format}. "
                        + "Finish the sweep with the version that wrote it, or delete the file."
                );
            }

            if (reader.ReadLine() is not null && reader.Peek() >= 0)
            {
                throw new InputException(
                    $"{path} holds work of another sweep or shard: the ship, the flags or the version differ. Repeat that command to finish it, or delete the file."
                );
            }

            stream.SetLength(0);
            Write(heading);
            return;
        }

        while (reader.ReadLine() is { } line)
        {
            if (Reading.OfLine(job, line) is var (piece, readings) && belongs(piece, readings))
            {
                (Finished[piece], holdsWork) = (readings, true);
            }
        }

        // A kill may have cut the last line short.
        Write("\n");
    }

    private void Write(string text)
    {
        try
        {
            stream.Write(Encoding.ASCII.GetBytes(text));
        }
        catch (IOException e)
        {
            throw new InputException($"{path} could not be written: {e.Message} Make room and repeat the command, which keeps the work that is recorded.", e);
        }
    }
}
