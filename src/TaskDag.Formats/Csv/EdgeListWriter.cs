using System.Runtime.CompilerServices;

namespace TaskDag.Formats;

/// <summary>Writes a graph as CSV: the header <c>source,target</c>, then a row an edge.</summary>
internal static class EdgeListWriter
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Write(Stream stream, Dag graph)
    {
        var output = new Utf8Output(stream).Write("source,target\n"u8);
        foreach (var edge in graph.Edges)
            output.Write(edge.From).Write(","u8).Write(edge.To).Write("\n"u8);
        output.Flush();
    }
}
