namespace TaskDag.Notebooks;

/// <summary>Counts with their nouns.</summary>
internal static class Words
{
    public static string Count(long count, string noun, string? plural = null) =>
        FormattableString.Invariant($"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}");
}
