using System.Text.Json.Nodes;

namespace TaskDag.Cli.Tests;

public sealed class GenerateTests : IDisposable
{
    private readonly Tool _tool = new();

    [Fact]
    public void Generate_SeveralGraphs_EachHasItsCountsAndCanBeDrawnAgainAlone()
    {
        string[] lines = _tool.Output("generate -n 20 -m 23 --sources 2 --sinks 3 --seed 5 --count 3").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(3, lines.Distinct().Count());
        foreach (string line in lines)
        {
            JsonNode json = JsonNode.Parse(line)!, origin = json["graph"]!;
            var graph = Dag.FromEdges(json["nodes"]!.AsArray().Count, json["edges"]!.AsArray().Select(edge => ((int)edge!["source"]!, (int)edge["target"]!)));
            Assert.Equal((20, 23, 2, 3), (graph.VertexCount, graph.EdgeCount, graph.Sources.Count, graph.Sinks.Count));
            Assert.Equal(RandomDag.Combined(20, 2, 3, 23).Run((long)origin["seed"]!, (long)origin["attempts"]! - 1).Graph, graph);
            string again = $"generate --process {origin["process"]} -n {origin["n"]} -m {origin["m"]} --sources {origin["sources"]} --sinks {origin["sinks"]} --seed {origin["seed"]} --stream {origin["stream"]}";
            Assert.Equal(line + "\n", _tool.Output(again));
        }
    }

    [Fact]
    public void Generate_NoSeed_ReportsOneThatRepeatsTheRun()
    {
        var first = _tool.Run("generate --process tree -n 30");
        Assert.Equal(first.Output, _tool.Output($"generate --process tree -n 30 --seed {first.Errors.Split(' ', ';')[1]}"));
    }

    [Fact]
    public void Generate_CsvToAFile_ListsTheEdges()
    {
        Assert.Equal("", _tool.Output("generate -n 3 -m 3 --format csv --out new/graph.csv"));
        Assert.Equal("source,target\n1,2\n1,3\n2,3\n", File.ReadAllText(_tool.PathOf("new/graph.csv")));
    }

    [Fact]
    public void Generate_Miss_IsReturnedAndMarked()
    {
        var run = _tool.Run("generate --process removal -n 40 -m 39 --seed 1");
        Assert.Equal((0, false), (run.ExitCode, (bool)JsonNode.Parse(run.Output)!["graph"]!["met_target"]!));
        Assert.Contains("Missed its target", run.Errors);
    }

    [Fact]
    public void Generate_CombinedKeepsMissing_NamesDirectAndLeavesTheFileAlone()
    {
        File.WriteAllText(_tool.PathOf("kept.json"), "mine");
        var run = _tool.Run("generate -n 60 -m 59 --seed 1 --out kept.json");
        Assert.Equal(1, run.ExitCode);
        Assert.Contains("direct", run.Errors);
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFiles(_tool.Folder))));
    }

    public void Dispose() => _tool.Dispose();
}
