namespace TaskDag.Formats;

/// <summary>The largest input that the readers take.</summary>
internal static class Limits
{
    public const int Bytes = 500_000_000;
    public const int Tasks = 10_000_000;
    public const int Edges = 50_000_000;
}
