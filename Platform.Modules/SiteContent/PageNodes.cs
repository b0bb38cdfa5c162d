using System.Globalization;
using System.Text;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Modules.Jcr;

namespace Platform.Modules.SiteContent;

/// <summary>Pages, folders, links and files as nodes.</summary>
internal static class PageNodes
{
    public static NodeData Of(ContentTree tree, SiteNode node, PageContent content) =>
        new(node.Id, node.JcrType, node.ParentId is null ? "Site Page" : content.Name)
        {
            Parent = () => ParentOf(tree, node),
            AboveHiddenParent = () => NearestAbove(tree, node),
            Children = () => ChildrenOf(tree, node, content),
            Describe = () => Properties(tree, node, content).Concat(Metadata(tree, node, content)),
            Derive = name => node.IsPage ? StandardMetadata.ValueOf(tree, content, name) : null,
            DerivedNames = StandardMetadata.Names,
            File = FileOf(tree, node, content),
        };

    /// <summary>What a link picker stores for an address outside the site.</summary>
    public static NodeData OfExternalLink(string url) =>
        new($"{NodeId.Link}.{ContentHash.Of(Encoding.UTF8.GetBytes(url))}", "sv:temporaryNode", url)
        {
            Describe = () => [("URI", url), ("URL", url)],
        };

    /// <summary>A page's content, or one of its repositories.</summary>
    public static NodeData? FindPart(ContentTree tree, string ownerId, string id)
    {
        if (tree.Request.Site.Find(ownerId) is not { } page || tree.Of(page) is not { } node)
        {
            return null;
        }

        NodeData[] repositories =
        [
            LocalRepository(tree, page, NodeType.File),
            LocalRepository(tree, page, NodeType.Image),
        ];
        return Array.Find(repositories, repository => repository.Id == id) ?? ContentNodes.WithId(node, id);
    }

    /// <summary>The start page's files are the site's own repositories.</summary>
    public static NodeData LocalRepository(ContentTree tree, SiteNode page, NodeType type)
    {
        var kind = type == NodeType.Image ? "Image" : "File";
        if (page.ParentId is null)
        {
            return tree.RepositoryOf(kind.ToLowerInvariant());
        }

        return new($"{page.Id}_local{kind}Repository", $"sv:local{kind}Repository", $"{kind}s")
        {
            Parent = () => tree.Of(page),
            AboveHiddenParent = () => NearestAbove(tree, page),
            Children = () => tree.FilesOf(page, type),
        };
    }

    private static AppFile? FileOf(ContentTree tree, SiteNode node, PageContent content)
    {
        if (content.File is not { } facts || tree.Files is not { } files)
        {
            return null;
        }

        return new AppFile(content.Name, facts.MimeType, facts.Length, OpenAsync) { Untrusted = true };

        Task<Stream> OpenAsync(CancellationToken cancellation) => files.OpenAsync(node.Id, facts, cancellation);
    }

    private static NodeData? ParentOf(ContentTree tree, SiteNode node) =>
        tree.Request.Site.Find(node.ParentId) switch
        {
            null => tree.RepositoryOf("page"),
            { IsContainer: false } page when node.IsFile => LocalRepository(tree, page, node.Type),
            var parent => tree.Of(parent),
        };

    private static NodeData? NearestAbove(ContentTree tree, SiteNode node) =>
        tree.Readable(tree.Request.Site.Lineage(node).Skip(1)).FirstOrDefault();

    /// <summary>A folder holds its files itself, and a page holds them in repositories.</summary>
    private static IEnumerable<NodeData> ChildrenOf(ContentTree tree, SiteNode node, PageContent content)
    {
        var site = tree.Request.Site;
        if (node.IsPage)
        {
            yield return ContentNodes.Create(tree, node, content);
        }

        if (node is { ParentId: not null, IsContainer: false })
        {
            foreach (var type in site.FilesOf(node).Select(file => file.Type).Distinct())
            {
                yield return LocalRepository(tree, node, type);
            }
        }

        foreach (var child in tree.Readable(site.ChildrenOf(node).Concat(node.IsContainer ? site.FilesOf(node) : [])))
        {
            yield return child;
        }
    }

    private static (string, object?)[] Properties(ContentTree tree, SiteNode node, PageContent content)
    {
        var request = tree.Request;
        var isPublished = node is { HasDraft: true, Published: not null };
        var uri = content.LinkTarget is { } target ? request.Site.Find(target)?.EncodedUri ?? target : node.EncodedUri;
        var modified = isPublished && !request.Site.MayEdit(request.Editor, node) ? node.LastPublished! : node.Modified;
        var templateId = request.Site.Inherited(node, content, each => each.TemplateId);
        return
        [
            ("displayName", content.Name),
            ("URI", uri),
            ("URL", uri.StartsWith('/') ? request.Origin + uri : uri),
            ("locale", request.Site.LanguageOf(node, content, request.Site.Settings.Language).Replace('-', '_')),
            ("shortId", node.HasDraft ? ShortIdOf(request.Site, node, content) : null),
            ("title", node.IsPage ? content.Title ?? content.Name : null),
            ("robotsIndex", node.IsPage || node.IsFile ? content.Indexable : null),
            ("visibleInMenus", content.VisibleInMenus),
            ("creationDate", node.Created.Time),
            ("createdBy", tree.Reference(node.Created.UserId)),
            ("lastModifiedDate", modified.Time),
            ("lastModifiedBy", tree.Reference(modified.UserId)),
            ("published", node.HasDraft ? isPublished : null),
            ("publishDate", isPublished ? node.DateOf(content) : content.Date),
            ("publishedBy", isPublished ? tree.Reference(content.PublishedById ?? node.FirstPublished?.UserId) : null),
            ("lastPublishDate", isPublished ? node.LastPublished?.Time : null),
            ("lastPublishedBy", isPublished ? tree.Reference(node.LastPublished?.UserId) : null),
            ("articleName", node.Type == NodeType.Article ? content.Name : null),
            ("template", node.IsPage ? tree.Reference(templateId) : null),
            ("tags", content.Tags.Count > 0 ? TagsOf(tree, content) : null),
            ("fileName", node.IsFile ? content.Name : null),
            ("mimeType", content.File?.MimeType),
            ("length", content.File?.Length),
            ("width", content.File?.Width),
            ("height", content.File?.Height),
            ("description", content.Description),
            ("caption", content.Caption),
            ("source", content.Source),
            ("alt", node.Type == NodeType.Image ? content.AlternativeText() : null),
        ];
    }

    /// <summary>A copy of a page has the content, but not the address, and so not the short id.</summary>
    private static string ShortIdOf(SiteTree site, SiteNode node, PageContent content) =>
        content.ShortId is { } own && site.Resolve(PageContent.AddressOfShortId(own))?.Id == node.Id ? own : node.Id;

    private static object[] TagsOf(ContentTree tree, PageContent content) =>
        [.. content.Tags.Select(tag => tree.Reference(Tags.IdOf(tag))!)];

    private static IEnumerable<(string, object?)> Metadata(ContentTree tree, SiteNode node, PageContent content)
    {
        foreach (var (field, value, _) in tree.Request.Site.MetadataOf(node, content, tree.Request.Editor))
        {
            yield return (field["identifier"], MetadataValue(tree, field["type"], value));
        }
    }

    private static object MetadataValue(ContentTree tree, string type, string value) =>
        type switch
        {
            "number" when double.TryParse(value, CultureInfo.InvariantCulture, out var number) => number,
            "date" when PropertyObject.TimeOf(value) is { } date => date,
            "link" => LinkTo(tree, value),
            "multiple" => value.Split(',', StringSplitOptions.TrimEntries).ToArray<object>(),
            "related" => value
                .Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Select(line => IsLink(tree, line) ? LinkTo(tree, line) : (object)line)
                .ToArray(),
            _ => value,
        };

    private static bool IsLink(ContentTree tree, string line) =>
        PageEdit.IsLinkUrl(line) || tree.Request.Site.Find(line) is not null || tree.Users?.FindById(line) is not null;

    private static NodeReference LinkTo(ContentTree tree, string target) =>
        PageEdit.IsLinkUrl(target) ? new(target, () => OfExternalLink(target)) : tree.Reference(target)!;
}
