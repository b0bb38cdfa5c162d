using System.Runtime.CompilerServices;
using Fluid;
using Microsoft.Extensions.Logging;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Apps.Views;
using Platform.Content;
using Platform.Content.Images;
using Platform.Content.Resources;
using Platform.Content.Site;
using Platform.Pages.Blocks;

namespace Platform.Pages.Templates;

/// <summary>Fills a page's own template, the nearest one above it, or the built-in one.</summary>
public sealed partial class PageTemplates(ScaledImages images, ILogger<PageTemplates> logger) : ITemplateCheck
{
    private static readonly Lazy<IFluidTemplate> BuiltIn = new(() => LiquidSyntax.Parse(BuiltInSource));
    private static readonly TemplateOptions Options = LiquidSyntax
        .NewOptions()
        .WithMaxSteps(200_000)
        .WithMaxCollectionSize(100_000)
        .WithMaxOutputSize(50_000_000)
        .WithStrictFilters()
        .Build();

    private readonly ConditionalWeakTable<SiteResource, IFluidTemplate> _parsed = [];

    /// <summary>What a new template starts as.</summary>
    public static string BuiltInSource => Embedded("default.liquid");

    /// <summary>Spares the first visitor the building of the parser.</summary>
    public static void Prepare() => _ = BuiltIn.Value;

    /// <summary>Parses the source and fills it once, which also finds unknown filters and endless loops.</summary>
    public void Check(string source)
    {
        var content = new PageContent("Sample", "", null, []);
        var tree = SiteTree.OfOnePage(content, DateTimeOffset.UnixEpoch);

        // No app runs, and a template cannot reach the session.
        var request = AppRequest.ForHost("/", session: null!, tree, "en");
        try
        {
            Fill(
                LiquidSyntax.Parse(source),
                new PageView(tree.StartPage, tree.StartPage, content, "Sample", "", RenderedAreas.OfSample()),
                request
            );
        }
        catch (Exception mistake)
        {
            throw new RefusedException(
                Refusal.Invalid,
                mistake is TextException { Line: not null } text
                    ? $"The template has a mistake at {text.Detail}"
                    : $"The template cannot be filled: {mistake.Message}"
            );
        }
    }

    /// <returns>Null for the built-in one.</returns>
    public static SiteResource? TemplateOf(SiteNode page, PageContent content, SiteTree tree) =>
        tree.Resources.Find(tree.Inherited(page, content, each => each.TemplateId));

    internal string Render(SiteResource? template, PageView view, AppRequest request)
    {
        if (template is not null)
        {
            try
            {
                return Fill(
                    _parsed.GetValue(template, static stored => LiquidSyntax.Parse(stored["source"])),
                    view,
                    request
                );
            }
            catch (Exception failure)
            {
                LogFailed(template.Name, view.Node?.Uri ?? "/", failure.Message);
            }
        }

        return Fill(BuiltIn.Value, view, request);
    }

    internal static string Embedded(string name)
    {
        using var reader = new StreamReader(typeof(PageTemplates).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private string Fill(IFluidTemplate template, PageView view, AppRequest request) =>
        template.Render(
            new PageModel(view, request, images).Fill(LiquidSyntax.NewContext(Options, request)),
            LiquidSyntax.Encoder
        );

    [LoggerMessage(LogLevel.Error, "The template '{Template}' failed on {Page}, so the built-in one was used: {Cause}")]
    private partial void LogFailed(string template, string page, string cause);
}
