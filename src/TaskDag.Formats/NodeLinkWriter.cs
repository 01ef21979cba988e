using System.Text.Json;

namespace TaskDag.Formats;

/// <summary>Writes an outcome as one line of NetworkX node-link JSON, with all that is needed to draw it again.</summary>
internal static class NodeLinkWriter
{
    public const int FormatVersion = 1;

    public static void Write(Stream stream, Outcome outcome)
    {
        stream.Write("""{"directed":true,"multigraph":false,"graph":"""u8);
        WriteOrigin(stream, outcome);
        var output = new Utf8Output(stream).Write(""","nodes":["""u8);
        foreach (int vertex in outcome.Graph.Vertices)
            output.Write(vertex == 1 ? "{\"id\":"u8 : ",{\"id\":"u8).Write(vertex).Write("}"u8);
        output.Write("""],"edges":["""u8);
        bool first = true;
        foreach (var edge in outcome.Graph.Edges)
        {
            output.Write(first ? "{\"source\":"u8 : ",{\"source\":"u8).Write(edge.From).Write(",\"target\":"u8).Write(edge.To).Write("}"u8);
            first = false;
        }
        output.Write("]}\n"u8).Flush();
    }

    private static void WriteOrigin(Stream stream, Outcome outcome)
    {
        var process = outcome.Process;
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber("format_version", FormatVersion);
        json.WriteString("process", Snake(process.Kind));
        json.WriteNumber("n", process.N);
        if (process.M is { } m)
            json.WriteNumber("m", m);
        if (process.Kind != ProcessKind.Tree)
        {
            json.WriteNumber("sources", process.X);
            json.WriteNumber("sinks", process.Y);
        }
        json.WriteNumber("seed", outcome.Seed);
        json.WriteNumber("stream", process.Stream);
        json.WriteNumber("attempts", outcome.Trial + 1);
        json.WriteBoolean("met_target", outcome.MetTarget);
        json.WriteString("stop_reason", Snake(outcome.Reason));
        json.WriteEndObject();
    }

    private static string Snake(Enum value) => JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());
}
