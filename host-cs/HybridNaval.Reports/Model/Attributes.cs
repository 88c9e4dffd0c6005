namespace HybridNaval.Reports;

/// <summary>Attributes of plotly.js by dotted path, such as "yaxis.type". Pass users' text through <see cref="ChartText.Literal"/>.</summary>
internal sealed class Attributes : Dictionary<string, object>
{
    public Attributes() { }

    public Attributes(Attributes first)
        : base(first) { }

    /// <summary>These attributes, with others added or put in their place.</summary>
    public Attributes Then(IEnumerable<KeyValuePair<string, object>> others)
    {
        var all = new Attributes(this);
        foreach (var (path, value) in others)
        {
            all[path] = value;
        }

        return all;
    }

    /// <summary>Puts each value in a tree of dictionaries, one level for each part of its path.</summary>
    public Dictionary<string, object> NestIn(Dictionary<string, object> tree)
    {
        foreach (var (path, value) in this)
        {
            var names = path.Split('.');
            names[..^1].Aggregate(tree, Branch)[names[^1]] = value;
        }

        return tree;
    }

    private static Dictionary<string, object> Branch(Dictionary<string, object> parent, string name) =>
        (Dictionary<string, object>)(parent[name] = parent.GetValueOrDefault(name) as Dictionary<string, object> ?? []);
}
