using Fluid;
using Fluid.Values;
using Platform.Apps.Http;
using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Pages.Blocks;

namespace Platform.Pages.Templates;

/// <summary>What a template is filled with.</summary>
/// <param name="Node">Null for the host's own pages, such as "not found".</param>
/// <param name="Content">Its HTML is trusted as markup.</param>
internal sealed record PageView(SiteNode? Node, PageContent Content, string Title, string Head, RenderedAreas Areas);

/// <summary>
/// The variables of a page template. Every value is HTML-encoded unless it is marked as markup here. docs/templates.md
/// lists them.
/// </summary>
internal sealed class PageModel(PageView view, AppRequest request)
{
    private const int MaxListed = 100;

    private readonly SiteTree _tree = request.Site;

    public static string SignInUrl(string returnUrl) => $"/sign-in?returnUrl={Uri.EscapeDataString(returnUrl)}";

    public TemplateContext Fill(TemplateContext context) =>
        context
            .SetValue("site", SiteVariable(context))
            .SetValue("page", PageVariable(context))
            .SetValue("areas", Areas.All.ToDictionary(area => area.Name(), AreaValue))
            .SetValue("user", UserVariable(context))
            .SetValue("head", Markup(view.Head))
            .SetValue("texts", SiteTexts.In(request.Language));

    private static FluidValue Markup(string html) => StringValue.Create(html, encode: false);

    private static FluidValue Lazily<T>(TemplateContext context, Func<T> value) =>
        FactoryValue.Create(() => FluidValue.Create(value()!, context.Options));

    private Dictionary<string, object?> SiteVariable(TemplateContext context) =>
        new()
        {
            ["name"] = _tree.Settings.Name,
            ["logo"] = Logo(),
            ["menu"] = Lazily(context, () => Listed(_tree.StartPage, withArticles: false)),
            ["signInUrl"] = SignInUrl(view.Node?.EncodedUri ?? "/"),
        };

    private Dictionary<string, object?> PageVariable(TemplateContext context) =>
        new()
        {
            ["id"] = view.Node?.Id,
            ["uri"] = view.Node?.EncodedUri,
            ["type"] = view.Node?.Type.ToString().ToLowerInvariant(),
            ["name"] = view.Content.Name,
            ["title"] = view.Title,
            ["language"] = request.Language,
            ["publishedAt"] = view.Node?.FirstPublished?.Time,
            ["tags"] = view.Content.Tags,
            ["metadata"] = Lazily(context, Metadata),
            ["breadcrumbs"] = Lazily(context, Breadcrumbs),
            ["children"] = Lazily(context, () => view.Node is null ? [] : Listed(view.Node, withArticles: true)),
            ["html"] = Markup(view.Content.Html),
            ["portlets"] = Lazily(context, () => view.Areas.BesidePageText.Select(Markup).ToList()),
        };

    private Dictionary<string, object?>? Logo()
    {
        if (_tree.Find(_tree.Settings.LogoId) is not { } logo || ContentOf(logo)?.File is not { } file)
        {
            return null;
        }

        return new()
        {
            ["url"] = logo.EncodedUri,
            ["width"] = file.Width,
            ["height"] = file.Height,
        };
    }

    private FluidValue AreaValue(Area area) => view.Areas.Of(area) is { } html ? Markup(html) : NilValue.Instance;

    private FluidValue UserVariable(TemplateContext context)
    {
        if (request.Caller is null)
        {
            return NilValue.Instance;
        }

        var user = new Dictionary<string, object>
        {
            ["name"] = request.Caller.Account.Name,
            ["accountUrl"] = "/admin/account",
        };
        return FluidValue.Create(user, context.Options);
    }

    private List<Dictionary<string, object>> Breadcrumbs()
    {
        if (view.Node is null)
        {
            return [];
        }

        var pagesAbove = _tree.Lineage(view.Node).Skip(1).Reverse().Where(node => node.IsPage);
        return [.. Items(pagesAbove)];
    }

    private PageContent? ContentOf(SiteNode node) => _tree.ContentFor(node, request.Caller, request.SeesDrafts);

    private List<Dictionary<string, object>> Listed(SiteNode parent, bool withArticles) =>
        [.. Items(MenuNodes(parent, withArticles)).Take(MaxListed)];

    /// <summary>
    /// Folders and archives have no page of their own, so what they hold stands in their place. Archives list their
    /// newest first.
    /// </summary>
    private IEnumerable<SiteNode> MenuNodes(SiteNode parent, bool withArticles) =>
        (parent.Type == NodeType.Archive ? _tree.ChildrenOf(parent).Reverse() : _tree.ChildrenOf(parent))
            .Where(node =>
                (withArticles || node.Type is not (NodeType.Archive or NodeType.Article))
                && ContentOf(node)?.VisibleInMenus == true
            )
            .SelectMany(node => node.IsContainer ? MenuNodes(node, withArticles) : [node]);

    private IEnumerable<Dictionary<string, object>> Items(IEnumerable<SiteNode> nodes) =>
        from node in nodes
        let content = ContentOf(node)
        let uri = content?.LinkTarget is { } target ? AddressOf(target) : node.EncodedUri
        where content is not null && uri is not null
        select new Dictionary<string, object>
        {
            ["id"] = node.Id,
            ["name"] = content.Name,
            ["uri"] = uri,
            ["current"] = node.Id == view.Node?.Id,
            ["open"] = view.Node is not null && _tree.Lineage(view.Node).Any(step => step.Id == node.Id),
        };

    private string? AddressOf(string target) => _tree.AddressOf(target, request.Caller, request.SeesDrafts);

    private Dictionary<string, string?> Metadata()
    {
        var values = _tree.MetadataOf(view.Node ?? _tree.StartPage, view.Content, request.SeesDrafts);
        return values.ToDictionary(
            each => each.Field["identifier"],
            each => each.Field["type"] == "link" ? AddressOf(each.Value) : each.Value
        );
    }
}
