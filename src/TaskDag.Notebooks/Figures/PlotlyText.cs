using System.Net;

namespace TaskDag.Notebooks;

/// <summary>Plain text for plotly.js, which reads tags and $TeX$ in labels and never wraps a line.</summary>
internal static class PlotlyText
{
    /// <summary>The characters of a title that fit across a phone.</summary>
    public const int PhoneLine = 46;

    /// <summary>The characters of a title across a full-width chart. A rendered page breaks them again on a phone.</summary>
    public const int LaptopLine = 80;

    public static string Escape(string text) =>
        text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("$", "&#36;");

    public static string Unescape(string text) => WebUtility.HtmlDecode(text.Replace("<br>", " "));

    /// <summary>Escapes the text and breaks it, at spaces and its own newlines, into lines of similar length.</summary>
    public static string Wrap(string text, int width = PhoneLine) =>
        string.Join("<br>", text.Split('\n').SelectMany(paragraph => Balanced(paragraph, width)).Select(Escape));

    public static int LineCount(string wrapped) => wrapped.Length == 0 ? 0 : wrapped.AsSpan().Count("<br>") + 1;

    private static List<string> Balanced(string text, int width)
    {
        var lines = Lines(text, width);
        while (lines.Count > 1 && --width > 0 && Lines(text, width) is var narrower && narrower.Count == lines.Count)
            lines = narrower;
        return lines;
    }

    public static List<string> Lines(string text, int width)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= width)
                lines[^1] += " " + word;
            else
                lines.Add(word);
        }
        return lines;
    }
}
