using Microsoft.Data.Analysis;

namespace TaskDag.Notebooks;

/// <summary>A table whose columns after the first all hold one quantity, and so show the same decimals.</summary>
internal sealed class PivotTable(IEnumerable<DataFrameColumn> columns) : DataFrame(columns);
