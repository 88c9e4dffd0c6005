using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using HybridNaval.Reports;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Formatting;

namespace HybridNaval.Interactive;

/// <summary>Makes results show themselves in a .NET Interactive notebook.</summary>
public static class Notebook
{
    /// <summary>Shows every result, document, table and chart as HTML from now on. Charts need no network.</summary>
    public static void Register()
    {
        AssemblyLoadContext.Default.Resolving -= KernelsFSharpCore;
        AssemblyLoadContext.Default.Resolving += KernelsFSharpCore;
        RegisterFormatters();
    }

    // The kernel carries an older FSharp.Core than Plotly.NET asks for, and a process can hold only one.
    private static Assembly? KernelsFSharpCore(AssemblyLoadContext context, AssemblyName wanted) =>
        wanted is { Name: "FSharp.Core", Version: not null } ? context.LoadFromAssemblyName(new AssemblyName(wanted.Name)) : null;

    // Compiling this loads FSharp.Core, so it must wait for the handler above.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RegisterFormatters()
    {
        foreach (var builder in DocumentBuilder.All)
        {
            Show(builder.ResultType, builder.BuildFrom);
        }

        Show(typeof(Document), document => (Document)document);
        Show(typeof(Table), table => new Document("table", "") { Tables = [(Table)table with { DataOnly = false }] });
        Show(typeof(Chart), chart => new Document("chart", "") { Charts = [(Chart)chart] });
        KernelInvocationContext.Current?.DisplayAs(HtmlRenderer.Prelude(), HtmlFormatter.MimeType);
    }

    private static void Show(Type type, Func<object, Document> build)
    {
        Formatter.Register(type, (object value, TextWriter writer) => writer.Write(HtmlRenderer.Fragment(build(value))), HtmlFormatter.MimeType);
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType);
    }
}
