using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

namespace TaskDag.Publishing;

/// <summary>Turns kernel events into nbformat outputs, keeping only the last state of a display that is updated.</summary>
internal sealed class OutputRecorder
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, JsonObject> displays = [];
    private JsonArray outputs = [];

    public JsonArray StartCell()
    {
        lock (gate)
            return outputs = [];
    }

    public void Record(KernelEvent kernelEvent)
    {
        // Sweeps report their progress from worker threads.
        lock (gate)
        {
            switch (kernelEvent)
            {
                case StandardOutputValueProduced text:
                    Print("stdout", text);
                    break;
                case StandardErrorValueProduced text:
                    Print("stderr", text);
                    break;
                case DisplayedValueUpdated update:
                    if (displays.TryGetValue(update.ValueId, out var shown))
                        shown["data"] = Bundle(update.FormattedValues);
                    break;
                // The package manager's report lists this machine's feeds.
                case DisplayEvent display when display.FormattedValues.Count > 0 && display.Value?.GetType().Name != "InstallPackagesMessage":
                    Show(display);
                    break;
            }
        }
    }

    private void Show(DisplayEvent display)
    {
        if (display is ReturnValueProduced { Value: DisplayedValue })
            return;
        var output = new JsonObject { ["data"] = Bundle(display.FormattedValues), ["metadata"] = new JsonObject(), ["output_type"] = "display_data" };
        outputs.Add(output);
        if (display.ValueId is { } id)
            displays[id] = output;
    }

    private void Print(string stream, DisplayEvent printed)
    {
        if (outputs.Count == 0 || (string?)outputs[^1]!["name"] != stream)
            outputs.Add(new JsonObject { ["name"] = stream, ["output_type"] = "stream", ["text"] = new JsonArray() });

        // Only the last line can be unfinished, so the cost of a write does not grow with what came before.
        var lines = outputs[^1]!["text"]!.AsArray();
        string text = printed.FormattedValues.FirstOrDefault()?.Value ?? "";
        if (lines.Count > 0)
        {
            text = (string?)lines[^1] + text;
            lines.RemoveAt(lines.Count - 1);
        }

        foreach (var line in NotebookJson.Lines(text))
            lines.Add(line!.DeepClone());
    }

    private static JsonObject Bundle(IEnumerable<FormattedValue> values)
    {
        var data = new JsonObject();
        foreach (var value in values.OrderBy(value => value.MimeType, StringComparer.Ordinal))
            data[value.MimeType] = value.MimeType.EndsWith("json", StringComparison.Ordinal) ? Json(value.Value) : NotebookJson.Lines(StockPlotly.WithStableId(value.Value));
        return data;
    }

    private static JsonNode? Json(string text)
    {
        try
        {
            return JsonNode.Parse(text);
        }
        catch (JsonException)
        {
            return text;
        }
    }
}
