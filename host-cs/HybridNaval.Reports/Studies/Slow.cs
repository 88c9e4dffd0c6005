namespace HybridNaval.Reports;

/// <summary>Results that take a while and never change, so each is worked out once in a process.</summary>
internal sealed class Slow<T>(IEnumerable<Func<T>> work)
{
    private readonly Lazy<T>[] results = [.. work.Select(compute => new Lazy<T>(compute))];

    /// <summary>One action for each result, which works it out ahead of its use.</summary>
    public IEnumerable<Action> Steps => results.Select(result => (Action)(() => _ = result.Value));

    public T[] All => Array.ConvertAll(results, result => result.Value);
}
