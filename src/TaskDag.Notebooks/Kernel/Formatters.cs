using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.Data.Analysis;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;

namespace TaskDag.Notebooks;

/// <summary>How each type shows itself at the end of a cell. A new type needs one line in <see cref="Register"/>.</summary>
internal static class Formatters
{
    // Not inlined, so that Plotly.NET loads only after the caller has made that possible.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Register()
    {
        Theme.MakeDefault();

        // Of two formatters that fit a value equally well, the later wins.
        Formatter.Register(new TypesWhere(Records.IsSequenceOfRecords), (rows, writer) => writer.Write(TableHtml.Of((IEnumerable)rows)), HtmlFormatter.MimeType);
        AsHtml<GenericChart>(FigureHtml.Of);
        AsHtml<DataFrame>(TableHtml.Of);
        AsHtml<HtmlView>(view => view.ToString());
    }

    private static void AsHtml<T>(Func<T, string> html)
    {
        Formatter.Register<T>((value, writer) => writer.Write(html(value)), HtmlFormatter.MimeType);
        Formatter.SetPreferredMimeTypesFor(typeof(T), HtmlFormatter.MimeType);
    }

    // The kernel picks formatters by IsAssignableFrom, and sequences of anonymous objects have no common type of their own.
    private sealed class TypesWhere(Func<Type, bool> fits) : TypeDelegator(typeof(TypesWhere))
    {
        public override bool IsGenericTypeDefinition => false;

        public override bool IsAssignableFrom(Type? c) => c is not (null or TypesWhere) && fits(c);
    }
}
