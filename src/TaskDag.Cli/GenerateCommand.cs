using System.CommandLine;
using TaskDag.Formats;

namespace TaskDag.Cli;

internal static class GenerateCommand
{
    public static Command Create()
    {
        var order = Numbers.Required<int>("-n", "N", "Number of vertices.");
        var command = new Command("generate", "Draw random task graphs.") { order };
        var options = new ProcessOptions(command);
        var count = Numbers.Optional<int>("--count", "K", "Number of graphs. [default: 1]");
        var format = new Option<string>("--format") { Description = "json is NetworkX node-link, one graph a line; csv is source,target.", DefaultValueFactory = _ => "json" }.AcceptOnlyFromAmong("json", "csv");
        var output = Output.Option();
        command.Add(count);
        command.Add(format);
        command.Add(output);
        command.SetAction((request, cancel) => Task.Run(() =>
        {
            var process = options.Process(request, request.GetValue(order)!.Value);
            int graphs = request.GetValue(count) ?? 1;
            bool json = request.GetValue(format) == "json";
            Require.InRange(graphs, 1, json ? int.MaxValue : 1, json ? "it is the number of graphs" : "a csv file holds one graph. Use --format json", "--count");
            var outcomes = Draw(process, options.Seed(request), graphs, cancel);
            Output.Write(request.GetValue(output), stream =>
            {
                foreach (var outcome in outcomes)
                {
                    if (json)
                        NodeLinkWriter.Write(stream, outcome);
                    else
                        WriteCsv(stream, outcome);
                }
            });
        }, cancel));
        return command;
    }

    private static IEnumerable<Outcome> Draw(RandomDag process, long seed, int count, CancellationToken cancel)
    {
        int misses = 0;
        for (int index = 0; index < count; index++)
        {
            cancel.ThrowIfCancellationRequested();
            // Each graph records a seed of its own, so that it can be drawn again alone.
            long ownSeed = index == 0 ? seed : (long)(Rng.Key(seed, index) >> 11);
            var outcome = process.Kind == ProcessKind.Combined ? process.RunUntilMet(ownSeed) : process.Run(ownSeed);
            if (!outcome.MetTarget && misses++ == 0)
                Console.Error.WriteLine($"Warning: graph {index + 1}: {outcome}");
            yield return outcome;
        }
        if (misses > 1)
            Console.Error.WriteLine($"Warning: {misses} of {count} graphs missed their target.");
    }

    private static void WriteCsv(Stream stream, Outcome outcome)
    {
        if (outcome.Graph.Isolated is { Count: > 0 and var isolated })
            Console.Error.WriteLine($"Warning: an edge list cannot hold isolated vertices, and this graph has {isolated}. --format json keeps them.");
        EdgeListWriter.Write(stream, outcome.Graph);
    }
}
