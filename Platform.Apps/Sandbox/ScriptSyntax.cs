using Acornima;
using Acornima.Ast;
using Platform.Apps.Text;

namespace Platform.Apps.Sandbox;

internal static class ScriptSyntax
{
    // Jint walks the tree by recursion, and a native stack overflow would end the process.
    private const int MaxDepth = 2000;

    private static readonly ParserOptions Options = new() { AllowReturnOutsideFunction = true, Tolerant = false };

    /// <exception cref="TextException">The source is not JavaScript that can run here.</exception>
    public static void Check(string source)
    {
        try
        {
            CheckDepth(new Parser(Options).ParseScript(source));
        }
        catch (ParseErrorException mistake)
        {
            throw new TextException($"Syntax error: {mistake.Description}", mistake.LineNumber, mistake.Column + 1);
        }
        catch (InsufficientExecutionStackException)
        {
            throw TooDeep(null);
        }
    }

    private static void CheckDepth(Node root)
    {
        Stack<(Node Node, int Depth)> pending = new([(root, 0)]);
        while (pending.TryPop(out var next))
        {
            if (next.Depth > MaxDepth)
            {
                throw TooDeep(next.Node.Location.Start.Line);
            }

            foreach (var child in next.Node.ChildNodes)
            {
                pending.Push((child, next.Depth + 1));
            }
        }
    }

    private static TextException TooDeep(int? line) => new($"The code is nested more than {MaxDepth} levels deep.", line);
}
