using Acornima;
using Acornima.Ast;
using Jint;
using Jint.Native;
using Platform.Apps.Text;

namespace Platform.Apps.Sandbox;

/// <summary>The names that a file gets besides the globals.</summary>
internal sealed record ScriptScope(string Parameters)
{
    /// <summary>None, so that <c>index.js</c> and <c>hooks.js</c> may declare any name at their top level.</summary>
    public static ScriptScope Entry { get; } = new("");

    /// <summary>A parameter survives a <c>var define</c> in the file, which would hide a global.</summary>
    public static ScriptScope Define { get; } = new("define");

    public static ScriptScope CommonJs { get; } = new("exports, require, module, __filename, __dirname");

    public static ScriptScope Of(string path) => path.StartsWith("module/", StringComparison.Ordinal) ? Define : Entry;
}

/// <summary>A file parsed as the body of a function, so that files in one engine keep their declarations apart. Safe across threads.</summary>
internal sealed class CompiledScript
{
    // Every wrapper has this length and shares line 1 with the source, so one subtraction restores columns.
    private const int PrefixLength = 64;

    private static readonly ScriptPreparationOptions Options = new()
    {
        // Left to itself Jint compiles every regular expression in the file, used or not.
        ParsingOptions = new ScriptParsingOptions { CompileRegex = false },
    };

    private readonly Prepared<Script> _prepared;

    private CompiledScript(Prepared<Script> prepared, ScriptScope scope) => (_prepared, Scope) = (prepared, scope);

    public ScriptScope Scope { get; }

    /// <exception cref="TextException">The source has a syntax error.</exception>
    public static CompiledScript Compile(string source, string path, ScriptScope scope)
    {
        // First by itself: inside the wrapper, a missing brace would be blamed on text that the author never wrote.
        ScriptSyntax.Check(source);
        var body = source.StartsWith("#!", StringComparison.Ordinal) ? $"//{source[2..]}" : source;
        try
        {
            return new(Engine.PrepareScript($"{$"(function ({scope.Parameters}) {{",-PrefixLength}{body}\n}})", path, options: Options), scope);
        }
        catch (ScriptPreparationException failure) when (failure.InnerException is ParseErrorException mistake)
        {
            throw new TextException($"Syntax error: {mistake.Description}", mistake.LineNumber, ColumnOf(mistake.Error.Position));
        }
    }

    /// <summary>A place as the author's editor shows it.</summary>
    public static string Describe(SourceLocation location) => $"{location.SourceFile}:{location.Start.Line}:{ColumnOf(location.Start)}";

    public void Run(Engine engine, JsValue self, params JsValue[] arguments) => engine.Call(engine.Evaluate(_prepared), self, arguments);

    private static int ColumnOf(Position position) => position.Column + 1 - (position.Line == 1 && position.Column >= PrefixLength ? PrefixLength : 0);
}
