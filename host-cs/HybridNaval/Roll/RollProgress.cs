using Microsoft.FSharp.Core;

namespace HybridNaval;

/// <summary>A stretch of a long piece of work. It reports its own share as a share of the whole, and checks for cancellation.</summary>
internal sealed record RollProgress(IProgress<double>? Sink, CancellationToken Cancellation)
{
    private double First { get; init; }

    private double Last { get; init; } = 1;

    public RollProgress Part(double first, double last) => this with { First = At(first), Last = At(last) };

    public void Report(double share)
    {
        Cancellation.ThrowIfCancellationRequested();
        Sink?.Report(At(share));
    }

    public FSharpFunc<double, Unit> ToCore() => FuncConvert.FromAction<double>(Report);

    private double At(double share) => share >= 1 ? Last : Math.Min(Last, First + (share * (Last - First)));
}
