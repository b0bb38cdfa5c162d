using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using Fluid;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Bundles;
using Platform.Apps.Sandbox;
using Platform.Apps.Text;

namespace Platform.Apps.Views;

/// <summary>
/// One bundle's Liquid views, each parsed once. Values are HTML-encoded unless they pass the <c>raw</c> filter.
/// </summary>
internal sealed class LiquidViews : ITemplateFileProvider
{
    public const string Folder = "views/";

    private const int MaxOutputCharacters = 10_000_000;

    private readonly ConcurrentDictionary<string, IFluidTemplate> _parsed = new();
    private readonly AppPackage _package;
    private readonly TemplateOptions _options;

    private LiquidViews(AppPackage package)
    {
        _package = package;
        _options = LiquidSyntax
            .NewOptions()
            .WithFileProvider(this)
            .WithMaxOutputSize(MaxOutputCharacters)
            .WithMaxCollectionSize(1_000_000)
            .WithMaxRecursion(100)
            .Build();
    }

    public static LiquidViews Of(AppPackage package) => package.Derived(static source => new LiquidViews(source));

    public static bool IsView(string path) =>
        path.StartsWith(Folder, StringComparison.Ordinal) && path.EndsWith(".liquid", StringComparison.Ordinal);

    /// <exception cref="TextException">The view has a mistake.</exception>
    public IFluidTemplate Parse(string path) =>
        _parsed.GetOrAdd(path, key => LiquidSyntax.Parse(TextDecoding.Decode(_package.Files[key])));

    /// <summary>The props cross over as JSON, so a template runs none of the script's code.</summary>
    public string Render(Invocation invocation, string path, JsValue props)
    {
        // Its date filter can read the clock.
        invocation.Inputs?.Spoil("a Liquid view");
        using var deadline = new CancellationTokenSource(invocation.TimeLeft);
        var context = LiquidSyntax.NewContext(_options, invocation.Request);
        context.CancellationToken = deadline.Token;
        foreach (var member in JsonElement.Parse(props.ToJson() ?? "{}", new() { MaxDepth = 1000 }).EnumerateObject())
        {
            context.SetValue(member.Name, ValueOf(member.Value)!);
        }

        try
        {
            return Parse(path).Render(context, LiquidSyntax.Encoder);
        }
        catch (OperationCanceledException)
        {
            throw invocation.Budget.OutOfTime();
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            throw Js.Error($"{path}: {(failure as TextException)?.Detail ?? failure.Message}");
        }
    }

    /// <summary>For the <c>include</c> and <c>render</c> tags.</summary>
    public ValueTask<TemplateSourceInfo> GetFileInfoAsync(
        string subpath,
        TemplateContext context,
        CancellationToken cancellationToken
    ) =>
        new(
            BundlePaths.Combine("", subpath) is { } inside && _package.Files.TryGetValue(Folder + inside, out var bytes)
                ? new TemplateSourceInfo(DateTimeOffset.UnixEpoch, _ => new ValueTask<Stream>(
                    new MemoryStream(Encoding.UTF8.GetBytes(TextDecoding.Decode(bytes)))
                ))
                : null!
        );

    private static object? ValueOf(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => json.EnumerateObject()
                .ToDictionary(member => member.Name, member => ValueOf(member.Value)),
            JsonValueKind.Array => json.EnumerateArray().Select(ValueOf).ToList(),
            JsonValueKind.Number => json.TryGetDecimal(out var number) ? number : json.GetRawText(),
            JsonValueKind.String => json.GetString(),
            JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
            _ => null,
        };
}
