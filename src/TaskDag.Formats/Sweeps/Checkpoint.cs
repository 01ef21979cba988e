using System.Diagnostics;

namespace TaskDag.Formats;

/// <summary>The progress of a long run, kept beside its output file, so that a run which is interrupted or killed can go on.</summary>
internal sealed class Checkpoint(string output)
{
    public const string Extension = ".progress";

    private long _lastSaved = Stopwatch.GetTimestamp();
    private TimeSpan _wait = TimeSpan.FromSeconds(1);

    public string Path { get; } = output + Extension;

    /// <summary>What an earlier run left, or null if there is nothing usable.</summary>
    public SweepShare? Load(Action<string> warn)
    {
        var share = SweepPart.TryRead(Path);
        if (share is null && File.Exists(Path))
            warn($"{Path} is damaged, so the run starts again.");
        return share;
    }

    /// <summary>Saves at most once a second, and seldom enough that saving takes under a twentieth of the time.</summary>
    public void SaveIfDue(SweepShare share)
    {
        if (Stopwatch.GetElapsedTime(_lastSaved) >= _wait)
            Save(share);
    }

    public void Save(SweepShare share)
    {
        long started = Stopwatch.GetTimestamp();
        AtomicFile.Write(Path, stream => SweepPart.Write(stream, share));
        _lastSaved = Stopwatch.GetTimestamp();
        _wait = TimeSpan.FromSeconds(Math.Max(1, 20 * Stopwatch.GetElapsedTime(started).TotalSeconds));
    }

    public void Delete() => File.Delete(Path);
}
