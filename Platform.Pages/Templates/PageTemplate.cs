using Fluid;
using Fluid.Values;
using Microsoft.Extensions.Options;
using Platform.Apps.Http;
using Platform.Apps.Views;
using Platform.Content.Site;

namespace Platform.Pages.Templates;

/// <summary>What a template is filled with.</summary>
/// <param name="Node">Null for the host's own notices, such as "not found".</param>
internal sealed record PageView(SiteNode? Node, string Name, string Title, string Html, string Head, IReadOnlyList<string> Portlets);

/// <summary>Fills the Liquid template. Every value is HTML-encoded unless it is marked as markup here.</summary>
internal sealed class PageTemplate(IOptions<SiteOptions> site)
{
    private static readonly Lazy<IFluidTemplate> Default = new(() =>
    {
        using var reader = new StreamReader(typeof(PageTemplate).Assembly.GetManifestResourceStream("default.liquid")!);
        return LiquidSyntax.Parse(reader.ReadToEnd());
    });

    public ValueTask<string> RenderAsync(PageView view, AppRequest request)
    {
        var context = new TemplateContext()
            .SetValue("site", new Dictionary<string, object?> { ["name"] = site.Value.Name, ["menu"] = Menu(view.Node, request) })
            .SetValue("page", new Dictionary<string, object?>
            {
                ["id"] = view.Node?.Id,
                ["uri"] = view.Node?.EncodedUri,
                ["name"] = view.Name,
                ["title"] = view.Title,
                ["language"] = request.Language,
                ["html"] = Markup(view.Html),
                ["portlets"] = view.Portlets.Select(Markup).ToList(),
            })
            .SetValue("head", Markup(view.Head))
            .SetValue("texts", SiteTexts.In(request.Language));
        return Default.Value.RenderAsync(context, LiquidSyntax.Encoder);
    }

    private static FluidValue Markup(string html) => StringValue.Create(html, encode: false);

    private static List<Dictionary<string, object>> Menu(SiteNode? current, AppRequest request) =>
    [
        .. request.Site.ChildrenOf(request.Site.StartPage)
            .Where(node => node.Type == NodeType.Page && request.Site.IsVisible(node, request.Caller))
            .Select(node => new Dictionary<string, object> { ["name"] = node.Published!.Name, ["uri"] = node.EncodedUri, ["current"] = node.Id == current?.Id }),
    ];
}
