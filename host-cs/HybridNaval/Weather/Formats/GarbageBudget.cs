namespace HybridNaval;

/// <summary>
/// Keeps a long reading's memory near what it keeps. Every block, chunk and message is a large new array, and left
/// alone the collector lets those pile up to several times the forecast.
/// </summary>
internal sealed class GarbageBudget
{
    private const int Bytes = 96 << 20;

    private long swept = -1;

    /// <summary>Call it often, on the thread that reads the values.</summary>
    public void Keep()
    {
        var allocated = GC.GetAllocatedBytesForCurrentThread();
        if (swept < 0)
        {
            swept = allocated;
        }
        else if (allocated - swept > Bytes)
        {
            swept = allocated;
            GC.Collect();
        }
    }
}
