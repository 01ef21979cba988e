using System.Globalization;

namespace TaskDag.Notebooks;

/// <summary>Colours a grid of values, and prints them in the cells where there is room.</summary>
internal static class HeatMapFigure
{
    private const int MostLabelledColumns = 12;

    public static Figure Of(string title, string xLabel, string yLabel, string valueLabel, Grid<double?> grid)
    {
        static IEnumerable<string> Labels(IEnumerable<object> keys) => keys.Select(key => PlotlyText.Escape(ValueText.Exact(key)));

        var z = grid.Rows.Select(row => grid.Columns.Select(column => grid[row, column] is { } value && double.IsFinite(value) ? value : (double?)null).ToList()).ToList();
        bool labelled = grid.Columns.Count <= MostLabelledColumns && grid.Rows.Count <= 20;
        string format = z.SelectMany(row => row).All(value => double.IsInteger(value ?? 0)) ? "0" : z.SelectMany(row => row).Max(value => Math.Abs(value ?? 0)) < 10 ? "0.00" : "0.0";
        var trace = new
        {
            type = "heatmap",
            x = Labels(grid.Columns),
            y = Labels(grid.Rows),
            z,
            text = labelled ? z.Select(row => row.Select(value => value?.ToString(format, CultureInfo.InvariantCulture) ?? "")) : null,
            texttemplate = labelled ? "%{text}" : null,
            colorscale = "Viridis",
            colorbar = ColourBar(valueLabel),
            xgap = labelled ? 1 : 0,
            ygap = labelled ? 1 : 0,
            hoverongaps = false,
            hovertemplate = "%{x}, %{y}: %{z}<extra></extra>",
        };
        var axis = new { type = "category", showgrid = false };
        return new Figure([trace], Theme.Layout(title, bodyHeight: Math.Clamp(70 + 30 * grid.Rows.Count, 240, 420), lineLength: PlotlyText.LaptopLine)
            .Merge(new { xaxis = SeriesFigure.Axis(xLabel).Merge(axis), yaxis = SeriesFigure.Axis(yLabel).Merge(axis) }));
    }

    public static object ColourBar(string label) =>
        new { title = new { text = PlotlyText.Escape(label), side = "right" }, thickness = 10, outlinewidth = 0, xpad = 4 };
}
