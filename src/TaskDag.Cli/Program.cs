using System.CommandLine;

namespace TaskDag.Cli;

internal static class Program
{
    private static int Main(string[] args)
    {
        var root = new RootCommand("Random task-dependency graphs, after Geneson and Tsai.");
        return root.Parse(args).Invoke();
    }
}
