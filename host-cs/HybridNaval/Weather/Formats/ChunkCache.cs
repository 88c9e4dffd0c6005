using PureHDF.VOL.Native;

namespace HybridNaval;

/// <summary>The latest unpacked chunks of the one NetCDF-4 variable that is being read, in whichever file.</summary>
internal sealed class ChunkCache(GarbageBudget garbage) : IReadingChunkCache
{
    private const int KeptBytes = 128 << 20;

    private readonly Dictionary<ulong, Memory<byte>> chunks = [];
    private readonly Queue<ulong> oldestFirst = [];
    private NativeDataset? dataset;
    private long kept;

    public void TurnTo(NativeDataset next)
    {
        if (dataset != next)
        {
            dataset = next;
            DropTo(0);
        }
    }

    public Memory<byte> GetChunk(ulong chunkIndex, Func<Memory<byte>> chunkReader)
    {
        if (!chunks.TryGetValue(chunkIndex, out var chunk))
        {
            DropTo(KeptBytes);
            garbage.Keep();
            chunks[chunkIndex] = chunk = chunkReader();
            oldestFirst.Enqueue(chunkIndex);
            kept += chunk.Length;
        }

        return chunk;
    }

    private void DropTo(long bytes)
    {
        while (kept > bytes && chunks.Remove(oldestFirst.Dequeue(), out var chunk))
        {
            kept -= chunk.Length;
        }
    }
}
