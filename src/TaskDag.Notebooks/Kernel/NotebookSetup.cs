using System.Reflection;
using System.Runtime.Loader;

namespace TaskDag.Notebooks;

/// <summary>Prepares a .NET Interactive kernel to show graphs, tables and charts.</summary>
public static class NotebookSetup
{
    /// <summary>Registers the formatters and the chart theme. Prints nothing, and may be called again.</summary>
    /// <remarks>Call it before any Plotly.NET type is used: on the stock kernel, Plotly.NET cannot load until it has run.</remarks>
    public static void Run()
    {
        AssemblyLoadContext.Default.Resolving -= UseKernelsFSharpCore;
        AssemblyLoadContext.Default.Resolving += UseKernelsFSharpCore;
        Formatters.Register();
    }

    // Plotly.NET asks for FSharp.Core 10.1. The stock kernel carries 10.0, which has all that it uses.
    private static Assembly? UseKernelsFSharpCore(AssemblyLoadContext context, AssemblyName wanted) =>
        wanted is { Name: "FSharp.Core", Version: not null } ? context.LoadFromAssemblyName(new AssemblyName(wanted.Name)) : null;
}
