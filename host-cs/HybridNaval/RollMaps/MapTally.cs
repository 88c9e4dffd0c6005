namespace HybridNaval;

/// <summary>Adds up the progress of pieces that run at once, and reports it one thread at a time.</summary>
internal sealed class MapTally(IProgress<double>? progress, int finished, int pieces)
{
    private readonly Dictionary<int, double> begun = [];
    private readonly Lock gate = new();

    /// <summary>Takes the share that is done of one piece.</summary>
    public IProgress<double> Of(int piece) => new Part(this, piece);

    public void Finish(int piece)
    {
        lock (gate)
        {
            begun.Remove(piece);
            finished++;
            Report();
        }
    }

    private void Advance(int piece, double share)
    {
        lock (gate)
        {
            begun[piece] = share;
            Report();
        }
    }

    private void Report() => progress?.Report((finished + begun.Values.Sum()) / pieces);

    private sealed class Part(MapTally tally, int piece) : IProgress<double>
    {
        public void Report(double value) => tally.Advance(piece, value);
    }
}
