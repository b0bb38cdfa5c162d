using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Platform.Tests.Admin;

/// <summary>Finds the English in C# source, by sentence, with {0}, {1} and so on for what is filled in.</summary>
internal static partial class SourceSentences
{
    private const string Gap = "\u0001";

    // Their texts are for logs, programmers and the database.
    private static readonly Regex NotShown = new(
        @"^(Log[A-Z]\w*|.*Sql\w*|Lock(Async)?|Derive|CreateProtector|RepeatAsync|WhenWokenAsync|With(Summary|Tags)"
            + @"|(InvalidOperation|NotSupported|Argument\w*|KeyNotFound|Unreachable|IO|MissingMember|MissingField)Exception)$"
    );

    public static IEnumerable<string> In(string source) =>
        CSharpSyntaxTree
            .ParseText(source)
            .GetRoot()
            .DescendantNodes(node => node is not AttributeSyntax)
            .OfType<ExpressionSyntax>()
            .Where(node =>
                IsText(node) && !(node.Parent is BinaryExpressionSyntax whole && IsText(whole)) && IsShown(node)
            )
            .Select(Written)
            .Where(text => !Code().IsMatch(text))
            .SelectMany(text => Boundary().Split(text))
            .Select(sentence => sentence.Trim())
            .Where(sentence => Words().IsMatch(sentence))
            .Select(Numbered);

    private static bool IsText(ExpressionSyntax node) =>
        node is InterpolatedStringExpressionSyntax
        || node.IsKind(SyntaxKind.StringLiteralExpression)
        || (
            node is BinaryExpressionSyntax sum
            && sum.IsKind(SyntaxKind.AddExpression)
            && (IsText(sum.Left) || IsText(sum.Right))
        );

    private static bool IsShown(ExpressionSyntax node)
    {
        var taker = node.Parent?.Parent?.Parent switch
        {
            InvocationExpressionSyntax call => call.Expression.ToString().Split('<')[0].Split('.')[^1],
            ObjectCreationExpressionSyntax creation => creation.Type.ToString(),
            _ => "",
        };
        return !NotShown.IsMatch(taker);
    }

    private static string Written(ExpressionSyntax node) =>
        node switch
        {
            LiteralExpressionSyntax literal => literal.Token.ValueText,
            InterpolatedStringExpressionSyntax text => string.Concat(
                text.Contents.Select(part => (part as InterpolatedStringTextSyntax)?.TextToken.ValueText ?? Gap)
            ),
            BinaryExpressionSyntax sum when IsText(sum) => Written(sum.Left) + Written(sum.Right),
            _ => Gap,
        };

    private static string Numbered(string sentence)
    {
        var count = 0;
        return Regex.Replace(sentence.Replace("{{", "{").Replace("}}", "}"), Gap, _ => $"{{{count++}}}");
    }

    // A gap that stands next to a whole sentence is one of its own.
    [GeneratedRegex(@"(?<=[.?!]) |\n|(?<=^\u0001|[.?!] \u0001) (?=[A-Z][a-z])|(?<=[a-z]\.)\u0001$")]
    private static partial Regex Boundary();

    [GeneratedRegex(@"(^|\s)[A-Za-z]{2,},? \S|\S [a-z]{2,}([\s.,:]|$)")]
    private static partial Regex Words();

    [GeneratedRegex(
        @"\b(SELECT|INSERT|UPDATE|DELETE FROM|PRAGMA|ALTER|CREATE|DROP|TRUNCATE|VACUUM|SET)\b|'self'|<(svg|div|p|meta|html|!doctype)\b"
    )]
    private static partial Regex Code();
}
