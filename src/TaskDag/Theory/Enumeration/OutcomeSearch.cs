using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace TaskDag;

/// <summary>Finds where a process can end, by following every allowed move through all sets of pairs. A set is an integer, a bit a pair.</summary>
internal sealed class OutcomeSearch
{
    private static readonly ConcurrentDictionary<int, (byte Sources, byte Sinks)[]> KnownEnds = new();

    private readonly RandomDag _process;
    private readonly CancellationToken _cancel;
    private readonly Edge[] _pairs;
    private readonly (byte Sources, byte Sinks)[] _ends;

    public OutcomeSearch(RandomDag process, CancellationToken cancel)
    {
        int n = process.N;
        Require.InRange(n, 1, Enumerate.MaxOrder, "the search visits every set of edges. Sample larger graphs with a Sweep");
        if (process.Kind == ProcessKind.Direct)
            throw new ArgumentException("The direct process has no steps to follow. Its outcomes are among Enumerate.Graphs(n, x, y).", nameof(process));
        var order = process.Start?.TopologicalOrder();
        Edge[] forward = [.. Dag.Complete(n).Edges];
        (_process, _cancel, _ends) = (process, cancel, KnownEnds.GetOrAdd(n, _ => CountEnds(n, forward)));
        _pairs = order is null ? forward : [.. forward.Select(pair => new Edge(order[pair.From - 1], order[pair.To - 1]))];
    }

    private enum Phase
    {
        Remove,
        Add,
        Trim,
        TopUp,
    }

    public static int Size(int set) => BitOperations.PopCount((uint)set);

    public bool MeetsEnds(int set) => _ends[set] == (_process.X, _process.Y);

    public Dag ToDag(int set) => _process.GraphOf(EdgeLists.Of(_process.N, [.. _pairs.Where((_, i) => (set >> i & 1) != 0)]));

    public List<int> Outcomes()
    {
        int full = _ends.Length - 1;
        int start = _process.Start is { } graph ? _pairs.Select((pair, i) => graph.HasEdge(pair.From, pair.To) ? 1 << i : 0).Sum() : _process.Kind == ProcessKind.Removal ? full : 0;
        return _process.Kind switch
        {
            ProcessKind.Tree => [.. Enumerable.Range(0, full + 1).Where(set => _ends[set].Sources == 1 && Size(set) == _process.N - 1)],
            ProcessKind.Removal => Follow([start], Phase.Remove),
            ProcessKind.Addition => Follow([start], Phase.Add),
            _ => Follow(Follow(Follow([start], Phase.Add), Phase.Trim), Phase.TopUp),
        };
    }

    private static (byte, byte)[] CountEnds(int n, Edge[] pairs)
    {
        // The low byte holds the vertices entered, and the high byte those left.
        var touched = new ushort[1 << pairs.Length];
        for (int set = 1; set < touched.Length; set++)
        {
            var (a, b) = pairs[BitOperations.TrailingZeroCount(set)];
            touched[set] = (ushort)(touched[set & (set - 1)] | 1 << b | 256 << a);
        }
        return Array.ConvertAll(touched, bits => ((byte)(n - Size(bits & 255)), (byte)(n - Size(bits >> 8))));
    }

    /// <summary>Removal only lowers a set's number and addition only raises it, so one sweep in that direction visits each set after all that lead to it.</summary>
    [MethodImpl(Hot.Loop)]
    private List<int> Follow(List<int> starts, Phase phase)
    {
        int full = _ends.Length - 1, flip = phase is Phase.Remove or Phase.Trim ? full : 0, x = _process.X, y = _process.Y;
        long m = _process.M ?? -1;
        var reached = new bool[_ends.Length];
        starts.ForEach(set => reached[set] = true);
        var outcomes = new List<int>();
        for (int step = 0; step <= full; step++)
        {
            int set = step ^ flip;
            if (!reached[set])
                continue;
            _cancel.ThrowIfCancellationRequested();
            var here = _ends[set];
            bool halts = phase switch { Phase.Add => here == (x, y), Phase.TopUp => Size(set) >= m, _ => Size(set) <= m }, moved = false;
            for (int rest = halts ? 0 : full & ~step; rest != 0; rest &= rest - 1)
            {
                int next = set ^ (rest & -rest);
                var (sources, sinks) = _ends[next];
                if (phase switch { Phase.Remove => sources <= x && sinks <= y, Phase.Add => sources >= x && sinks >= y, _ => (sources, sinks) == here })
                    reached[next] = moved = true;
            }
            if (!moved)
                outcomes.Add(set);
        }
        return outcomes;
    }
}
