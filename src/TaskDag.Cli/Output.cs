using System.CommandLine;
using TaskDag.Formats;

namespace TaskDag.Cli;

/// <summary>Where a command's result goes: to standard output, or whole to a file.</summary>
internal static class Output
{
    public static Option<string?> Option(string description = "Write to this file, not to standard output.") => new("--out") { HelpName = "FILE", Description = description };

    /// <summary>The file is opened before <paramref name="write"/> runs, so a bad path is found before any long work.</summary>
    public static void Write(string? path, Action<Stream> write)
    {
        if (path is null or "-")
        {
            using var standardOutput = new BufferedStream(Console.OpenStandardOutput(), 1 << 16);
            write(standardOutput);
            return;
        }
        if (path.Length == 0 || Directory.Exists(path))
            throw new ArgumentException($"--out must name a file, but '{path}' is {(path.Length == 0 ? "empty" : "a folder")}.");
        AtomicFile.Write(path, write);
    }
}
