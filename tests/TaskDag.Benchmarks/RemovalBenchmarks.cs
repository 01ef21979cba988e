namespace TaskDag.Benchmarks;

/// <summary>One whole graph of (1, 1) removal, allocation included.</summary>
public class RemovalBenchmarks
{
    private long _seed;

    [Benchmark, WarmupCount(1), IterationCount(5)]
    public Outcome Literal10Thousand() => RandomDag.Removal(10_000).Literal().Run(_seed++);

    [Benchmark]
    [Arguments(10_000)]
    [Arguments(100_000)]
    [Arguments(1_000_000)]
    [Arguments(10_000_000)]
    public Outcome Fast(int n) => RandomDag.Removal(n).Run(_seed++);
}
