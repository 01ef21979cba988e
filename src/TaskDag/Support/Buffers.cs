namespace TaskDag;

/// <summary>Scratch arrays that a sampler keeps from one trial to the next.</summary>
internal static class Buffers
{
    /// <summary>The first <paramref name="length"/> items, with arbitrary contents; the array is replaced only if too short.</summary>
    public static Span<T> Take<T>(ref T[] array, int length) where T : unmanaged
    {
        if (array.Length < length)
        {
            // The first request is met exactly, for single draws; a second suggests a sweep, so leave slack.
            long size = array.Length == 0 ? length : Math.Min(Array.MaxLength, length + length / 4L);
            array = GC.AllocateUninitializedArray<T>((int)size);
        }
        return array.AsSpan(0, length);
    }

    public static Span<T> TakeCleared<T>(ref T[] array, int length) where T : unmanaged
    {
        var span = Take(ref array, length);
        span.Clear();
        return span;
    }
}
