using System.Text.RegularExpressions;
using Ganss.Xss;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Site;

/// <summary>Changes the site. Each change is stored first and then replaces <see cref="Tree"/>; readers take no lock.</summary>
public sealed partial class SiteService(IDbContextFactory<PlatformDb> databases, TimeProvider clock) : IDisposable
{
    private readonly SemaphoreSlim _writer = new(1);
    private readonly Lazy<HtmlSanitizer> _sanitizer = new(CreateSanitizer);
    private volatile SiteTree _tree = SiteTree.Empty;

    public SiteTree Tree => _tree;

    /// <summary>Reads the site from the database, and creates the start page if there is none.</summary>
    /// <returns>Whether the site is new.</returns>
    public async Task<bool> LoadAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        var nodes = await db.Nodes.AsNoTracking().OrderBy(node => node.Position).ToListAsync();
        _tree = nodes.Aggregate(SiteTree.Empty, (tree, node) => tree.With(node));
        if (nodes.Count > 0)
        {
            return false;
        }

        await SaveAsync(() => SiteNode.StartPage(new PageContent("Start", "", null, []), clock.GetUtcNow()));
        return true;
    }

    public SiteNode Get(string id) => _tree.Find(id) ?? throw new RefusedException(Refusal.NotFound, $"There is no page with the id '{id}'.");

    public Task<SiteNode> CreateAsync(string? name, string? parentId = null, NodeType type = NodeType.Page, string? html = null, string? language = null) => SaveAsync(() =>
    {
        var parent = parentId is null
            ? _tree.StartPage
            : _tree.Find(parentId) ?? throw new RefusedException(Refusal.Invalid, $"The parent '{parentId}' does not exist. Give a page's id, or leave it out for the start page.");
        var content = new PageContent(ValidName(name), Sanitized(html ?? ""), ValidLanguage(language), []);
        var node = new SiteNode
        {
            Id = NodeId.New(type switch { NodeType.Folder => NodeId.Folder, NodeType.Archive => NodeId.Archive, NodeType.Article => NodeId.Article, _ => NodeId.Page }),
            ParentId = parent.Id,
            Type = type,
            Uri = PageUris.For(_tree, parent, content.Name),
            Position = _tree.ChildCount(parent),
            Draft = content,
            CreatedAt = clock.GetUtcNow(),
        };
        return node.IsContainer ? node with { Published = content } : node;
    });

    /// <summary>Changes the draft. Null leaves a member as it is, and the address never changes.</summary>
    public Task<SiteNode> EditAsync(string id, string? name = null, string? html = null, string? language = null) => EditDraftAsync(id, draft => draft with
    {
        Name = ValidName(name ?? draft.Name),
        Html = html is null ? draft.Html : Sanitized(html),
        Language = ValidLanguage(language ?? draft.Language),
    });

    public async Task<Portlet> AddPortletAsync(string id, string addonId, AppSettings settings)
    {
        if (Get(id).IsContainer)
        {
            throw new RefusedException(Refusal.Invalid, "Only pages and articles hold portlets; folders and archives do not.");
        }

        var portlet = new Portlet(NodeId.New(NodeId.Portlet), addonId, settings);
        await EditDraftAsync(id, draft => draft with { Portlets = [.. draft.Portlets, portlet] });
        return portlet;
    }

    public Task SetPortletSettingsAsync(string id, string portletId, AppSettings settings) =>
        ReplacePortletAsync(id, portletId, portlet => [portlet with { Settings = settings }]);

    public Task RemovePortletAsync(string id, string portletId) => ReplacePortletAsync(id, portletId, _ => []);

    public Task<SiteNode> PublishAsync(string id) => SaveAsync(() => Get(id) switch
    {
        { IsContainer: true } container => container,
        var page => page with { Published = page.Draft, PublishedAt = clock.GetUtcNow() },
    });

    public Task<SiteNode> UnpublishAsync(string id) => SaveAsync(() => Get(id) switch
    {
        { IsContainer: true } container => container,
        { ParentId: null } => throw new RefusedException(Refusal.Conflict, "The start page cannot be unpublished: every other page would go offline with it."),
        var page => page with { Published = null, PublishedAt = null },
    });

    public Task<SiteNode> RestrictAsync(string id, string[]? readerIds) => SaveAsync(() => Get(id) with { ReaderIds = readerIds });

    public void Dispose() => _writer.Dispose();

    private Task<SiteNode> ReplacePortletAsync(string id, string portletId, Func<Portlet, Portlet[]> replace) => EditDraftAsync(id, draft =>
        draft.Portlets.Any(portlet => portlet.Id == portletId)
            ? draft with { Portlets = [.. draft.Portlets.SelectMany(portlet => portlet.Id == portletId ? replace(portlet) : [portlet])] }
            : throw new RefusedException(Refusal.NotFound, $"The page '{draft.Name}' has no portlet with the id '{portletId}'."));

    private Task<SiteNode> EditDraftAsync(string id, Func<PageContent, PageContent> edit) => SaveAsync(() =>
    {
        var node = Get(id);
        var draft = edit(node.Draft);
        return node with { Draft = draft, Published = node.IsContainer ? draft : node.Published };
    });

    private async Task<SiteNode> SaveAsync(Func<SiteNode> change)
    {
        await _writer.WaitAsync();
        try
        {
            var node = change();
            await using var db = await databases.CreateDbContextAsync();
            db.Entry(node).State = _tree.Find(node.Id) is null ? EntityState.Added : EntityState.Modified;
            await db.SaveChangesAsync();
            _tree = _tree.With(node);
            return node;
        }
        finally
        {
            _writer.Release();
        }
    }

    private string Sanitized(string html) => html.Length == 0 ? html : _sanitizer.Value.Sanitize(html);

    private static HtmlSanitizer CreateSanitizer()
    {
        var sanitizer = new HtmlSanitizer();
        sanitizer.AllowedSchemes.UnionWith(["mailto", "tel"]);
        sanitizer.AllowedAttributes.Add("class");
        return sanitizer;
    }

    private static string ValidName(string? name) => name?.Trim() is { Length: > 0 and <= 200 } trimmed
        ? trimmed
        : throw new RefusedException(Refusal.Invalid, "A page needs a name of 1 to 200 characters.");

    private static string? ValidLanguage(string? language) => language is null || LanguageTag().IsMatch(language)
        ? language
        : throw new RefusedException(Refusal.Invalid, $"'{language}' is not a language tag such as en or sv-SE.");

    [GeneratedRegex(SiteOptions.LanguageTag)]
    private static partial Regex LanguageTag();
}
