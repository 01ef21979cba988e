namespace TaskDag;

/// <summary>Thrown when edges that should form a task graph contain a cycle.</summary>
public sealed class CycleException : ArgumentException
{
    private const int MostShown = 20;

    internal CycleException(IReadOnlyList<int> cycle, IReadOnlyList<string>? names)
        : base(Describe(cycle, v => names?[v - 1] ?? Invariant($"{v}"))) => Cycle = cycle;

    /// <summary>The vertices of one cycle, in order; the last has an edge to the first.</summary>
    public IReadOnlyList<int> Cycle { get; }

    private static string Describe(IReadOnlyList<int> cycle, Func<int, string> name)
    {
        string more = cycle.Count > MostShown ? Invariant($" → … ({cycle.Count} tasks in all)") : "";
        return $"A task cannot depend on itself, but the edges form the cycle {string.Join(" → ", cycle.Take(MostShown).Select(name))}{more} → {name(cycle[0])}. Remove one of its edges.";
    }
}
