namespace HybridNaval;

/// <summary>The progress of one step, reported as a stretch of the whole work's.</summary>
internal sealed class Share : IProgress<double>
{
    private readonly IProgress<double> whole;
    private readonly double first,
        last;

    private Share(IProgress<double> whole, double first, double last) => (this.whole, this.first, this.last) = (whole, first, last);

    public static Share? Of(IProgress<double>? whole, double first, double last) => whole is null ? null : new(whole, first, last);

    public void Report(double value) => whole.Report(double.Lerp(first, last, value));
}
