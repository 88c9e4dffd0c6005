using System.Collections;

namespace HybridNaval.Reports;

/// <summary>A list that is made when it is first read, for charts that only HTML will need.</summary>
internal sealed class Deferred<T>(Func<IEnumerable<T>> make) : IReadOnlyList<T>
{
    private readonly Lazy<List<T>> items = new(() => [.. make()]);

    public int Count => items.Value.Count;

    public T this[int index] => items.Value[index];

    public IEnumerator<T> GetEnumerator() => items.Value.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
