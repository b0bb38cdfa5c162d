using Fluid;
using Fluid.Values;
using Platform.Apps.Http;
using Platform.Content.Blocks;
using Platform.Content.Images;
using Platform.Content.Site;
using Platform.Content.Translations;
using Platform.Pages.Archives;
using Platform.Pages.Blocks;
using Platform.Pages.Menus;
using Platform.Pages.Translations;

namespace Platform.Pages.Templates;

/// <summary>What a template is filled with.</summary>
/// <param name="Node">Null for the host's own pages, such as "not found".</param>
/// <param name="Content">Its HTML is trusted as markup.</param>
/// <param name="Start">The start page of the language's tree that it is in.</param>
internal sealed record PageView(
    SiteNode? Node,
    SiteNode Start,
    PageContent Content,
    string Title,
    string Head,
    RenderedAreas Areas
)
{
    public bool IsStartPage => Node?.Id == Start.Id;
}

/// <summary>
/// The variables of a page template. Every value is HTML-encoded unless it is marked as markup here. docs/templates.md
/// lists them.
/// </summary>
internal sealed class PageModel(PageView view, AppRequest request, ScaledImages images)
{
    private readonly SiteTree _tree = request.Site;
    private readonly PageMenus _menus = new(view.Node, view.Start, request);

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

    private static List<Dictionary<string, object?>> Items(IEnumerable<MenuEntry> entries) => [.. entries.Select(Item)];

    private static Dictionary<string, object?> Item(MenuEntry entry) =>
        new()
        {
            ["id"] = entry.Id,
            ["name"] = entry.Name,
            ["uri"] = entry.Uri,
            ["current"] = entry.IsCurrent,
            ["open"] = entry.IsOpen,
            ["children"] = entry.Children.Count > 0 ? Items(entry.Children) : null,
        };

    private static Dictionary<string, object?> LanguageItem(LanguageLink link) =>
        new()
        {
            ["language"] = link.Language,
            ["name"] = Languages.NameOf(link.Language),
            ["uri"] = link.Uri,
            ["current"] = link.IsCurrent,
            ["translated"] = link.IsTranslation,
        };

    private Dictionary<string, object?> SiteVariable(TemplateContext context) =>
        new()
        {
            ["name"] = _tree.Settings.Name,
            ["logo"] = Image(_tree.Settings.LogoId),
            ["startUrl"] = ContentOf(view.Start) is null ? "/" : view.Start.EncodedUri,
            ["mainMenu"] = Lazily(context, () => Items(_menus.Main())),
            ["menu"] = Lazily(context, () => Items(_menus.MainWithoutArchives())),
            ["signInUrl"] = SignInUrl((view.Node ?? view.Start).EncodedUri),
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
            ["languages"] = Lazily(context, () => LanguageSwitcher.Of(view, request).Select(LanguageItem).ToList()),
            ["heading"] = Lazily(context, () => PageHeading.Of(view)),
            ["summary"] = view.Content.Description,
            ["image"] = Image(view.Content.ImageId),
            ["date"] = InSiteZone(view.Node?.DateOf(view.Content)),
            ["publishedAt"] = InSiteZone(view.Node?.FirstPublished?.Time),
            ["feedUrl"] = FeedUrl(),
            ["tags"] = view.Content.Tags,
            ["metadata"] = Lazily(context, Metadata),
            ["breadcrumbs"] = Lazily(context, () => Items(_menus.Breadcrumbs())),
            ["section"] = Lazily(context, () => _menus.Section() is { } section ? Item(section) : null),
            ["children"] = Lazily(context, () => Items(_menus.Children())),
            ["html"] = Markup(view.Areas.PageText),
            ["portlets"] = Lazily(context, () => view.Areas.BesidePageText.Select(Markup).ToList()),
        };

    private DateTimeOffset? InSiteZone(DateTimeOffset? time) =>
        time is null ? null : TimeZoneInfo.ConvertTime(time.Value, _tree.Settings.TimeZone);

    private string? FeedUrl() =>
        view.Node is not null && ArchiveFeed.Exists(view.Node, _tree) ? ArchiveFeed.UriOf(view.Node) : null;

    private Dictionary<string, object?>? Image(string? id)
    {
        if (_tree.Find(id) is not { } node || ContentOf(node) is not { File: not null } image)
        {
            return null;
        }

        var sources = images.SourcesOf(node);
        return new()
        {
            ["url"] = sources.Url,
            ["srcset"] = sources.SourceSet,
            ["original"] = node.EncodedUri,
            ["width"] = sources.Width,
            ["height"] = sources.Height,
            ["position"] = sources.Position,
            ["alt"] = image.AlternativeText(),
            ["caption"] = image.Caption,
            ["credit"] = image.Source,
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

    private PageContent? ContentOf(SiteNode node) => _tree.ContentFor(node, request.Caller, request.SeesDrafts);

    private string? AddressOf(string target) => _tree.AddressOf(target, request.Caller, request.SeesDrafts);

    private Dictionary<string, string?> Metadata()
    {
        var values = _tree.MetadataOf(view.Node ?? view.Start, view.Content, request.Editor);
        return values.ToDictionary(
            each => each.Field["identifier"],
            each => each.Field["type"] == "link" ? AddressOf(each.Value) : each.Value
        );
    }
}
