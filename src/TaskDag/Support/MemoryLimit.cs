namespace TaskDag;

/// <summary>Refuses work that cannot fit in memory, before any of it is allocated.</summary>
internal static class MemoryLimit
{
    /// <summary>Four fifths of what the runtime may use, which leaves room for the host and the system.</summary>
    public static double Bytes { get; } = 0.8 * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    public static void Check(double bytes, string what, string remedy)
    {
        if (bytes > Bytes)
            throw new ArgumentException($"{what} needs about {Describe(bytes)} of memory, and {Describe(Bytes)} can be used here. {remedy}");
    }

    /// <summary>Refuses an n that does not fit, naming the largest that does. The cost must grow with n.</summary>
    public static void CheckOrder(int n, Func<int, double> bytesAt, string what, string remedy)
    {
        if (bytesAt(n) <= Bytes)
            return;
        int fits = 0, tooLarge = n;
        while (tooLarge - fits > 1)
        {
            int middle = fits + (tooLarge - fits) / 2;
            (fits, tooLarge) = bytesAt(middle) <= Bytes ? (middle, tooLarge) : (fits, middle);
        }
        string need = double.IsFinite(bytesAt(n)) ? $"about {Describe(bytesAt(n))} of memory, and {Describe(Bytes)} can be used here" : "more memory than one array can hold";
        throw fits == 0
            ? new ArgumentException($"{what} needs {need}. {remedy}")
            : Require.OutOfRange(n, 1, fits, $"{what} needs {need}. {remedy.TrimEnd('.')}", nameof(n));
    }

    private static string Describe(double bytes) => bytes < 1e9 ? Invariant($"{bytes / 1e6:0} MB") : Invariant($"{bytes / 1e9:#,0.#} GB");
}
