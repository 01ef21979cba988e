namespace TaskDag;

/// <summary>A dependency: task <paramref name="To"/> cannot start before task <paramref name="From"/> ends.</summary>
/// <param name="From">The vertex that the edge leaves.</param>
/// <param name="To">The vertex that the edge enters.</param>
public readonly record struct Edge(int From, int To)
{
    /// <summary>Lets <c>(1, 2)</c> stand for an edge.</summary>
    public static implicit operator Edge((int From, int To) pair) => new(pair.From, pair.To);

    /// <summary>The edge as <c>1→2</c>.</summary>
    public override string ToString() => Invariant($"{From}→{To}");
}
