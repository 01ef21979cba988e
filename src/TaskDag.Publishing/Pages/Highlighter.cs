using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaskDag.Publishing;

/// <summary>Colours C# with the parser that the kernel itself uses, so that raw strings and contextual keywords come out right.</summary>
internal static class Highlighter
{
    public static string CSharp(string code)
    {
        var html = new StringBuilder();
        void Append(string text, string? style) => html.Append(style is null || text.Length == 0 ? Html.Escape(text) : $"<span class=\"{style}\">{Html.Escape(text)}</span>");

        foreach (var token in CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(kind: SourceCodeKind.Script)).GetRoot().DescendantTokens())
        {
            foreach (var trivia in token.LeadingTrivia)
                Append(trivia.ToFullString(), Style(trivia));
            Append(token.Text, Style(token));
            foreach (var trivia in token.TrailingTrivia)
                Append(trivia.ToFullString(), Style(trivia));
        }

        return html.ToString();
    }

    private static string? Style(SyntaxTrivia trivia) =>
        trivia.IsDirective ? "keyword" : trivia.ToFullString().TrimStart().StartsWith('/') ? "comment" : null;

    private static string? Style(SyntaxToken token) => token switch
    {
        _ when token.IsKeyword() || token.Parent is IdentifierNameSyntax { IsVar: true } => "keyword",
        _ when token.IsKind(SyntaxKind.NumericLiteralToken) => "number",
        { Parent: LiteralExpressionSyntax or InterpolatedStringExpressionSyntax or InterpolatedStringTextSyntax } => "string",
        { Parent: SimpleNameSyntax name } when IsCalled(name) => "call",
        _ => null,
    };

    private static bool IsCalled(SimpleNameSyntax name) =>
        (name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access.Parent : name.Parent) is InvocationExpressionSyntax;
}
