namespace HybridNaval.Reports;

/// <summary>A published study that <c>reproduce</c> recomputes.</summary>
/// <param name="name">Its name on the command line.</param>
/// <param name="title">Its heading.</param>
/// <param name="citation">Author, title and year.</param>
internal abstract class Study(string name, string title, string citation)
{
    public string Name => name;

    public string Title => title;

    public string Citation => citation;

    /// <summary>The slow work behind the rows, and if asked behind the figures, in steps that may run side by side.</summary>
    public virtual IEnumerable<Action> Steps(bool withFigures) => [];

    /// <summary>Every printed result beside the library's value.</summary>
    public abstract IEnumerable<Core.PublishedRow> Rows();

    /// <summary>The redrawn figures, with any further tables, verdicts and notes. Table names are unique among the studies.</summary>
    public abstract Document Figures();
}
