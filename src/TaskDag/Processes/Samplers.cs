namespace TaskDag;

/// <summary>Chooses the sampler for a request, and knows what each one costs. The choice is part of the stream version.</summary>
internal static class Samplers
{
    public static Sampler For(RandomDag process) => process.Kind == ProcessKind.Tree ? new TreeSampler(process.N) : new LiteralSampler(process);

    public static Sampler Tracing(RandomDag process, List<Step> steps)
    {
        bool tree = process.Kind == ProcessKind.Tree;
        Require.InRange(tree ? process.N - 1 : LiteralSampler.PairsToTry(process), 0, Trace.MaxPairs, "a trace keeps every step. Take a smaller n, or call Run", "The number of pairs to try");
        return tree ? new TreeSampler(process.N, steps) : new LiteralSampler(process, steps);
    }

    /// <summary>Roughly the most memory that one sampler holds, its graph included.</summary>
    public static double Bytes(RandomDag process) => Bytes(process, process.N);

    public static void CheckMemory(RandomDag process) => MemoryLimit.CheckOrder(process.N, n => Bytes(process, n), process.ToString(), "Ask for a smaller graph.");

    private static double Bytes(RandomDag process, int n)
    {
        if (process.Kind == ProcessKind.Tree)
            return 24.0 * n;
        long pairs = Math.Min(LiteralSampler.PairsToTry(process), EdgeStore.PairCount(n));
        return pairs > Array.MaxLength ? double.PositiveInfinity : 8.2 * pairs + 24.0 * n;
    }
}
