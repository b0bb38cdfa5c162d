using System.Globalization;
using Platform.Apps.Http;
using Platform.Apps.Nodes;
using Platform.Content;
using Platform.Content.Files;
using Platform.Content.Site;

namespace Platform.Modules.Nodes;

/// <summary>Pages, folders, links, files and portlets as nodes.</summary>
internal static class PageNodes
{
    public static NodeData Of(ContentTree tree, SiteNode node, PageContent content, FileService? files) => new(node.Id, node.JcrType, node.ParentId is null ? "Site Page" : content.Name)
    {
        Parent = () => ParentOf(tree, node),
        Children = () => ChildrenOf(tree, node, content),
        Describe = () => Properties(tree, node, content).Concat(Metadata(tree, content)),
        File = content.File is { } facts && files is not null ? new AppFile(content.Name, facts.MimeType, facts.Length, () => new MemoryStream(files.Read(node.Id), writable: false)) { Untrusted = true } : null,
    };

    /// <summary>What a link picker stores for an address outside the site.</summary>
    public static NodeData OfExternalLink(string url) => new(NodeId.New(NodeId.Link), "sv:temporaryNode", url) { Describe = () => [("URI", url), ("URL", url)] };

    public static NodeData? FindPortlet(ContentTree tree, string id) => !id.StartsWith($"{NodeId.Portlet}.", StringComparison.Ordinal) ? null : tree.Request.Site.Nodes
        .Where(page => page.Draft.Portlets.Concat(page.Published?.Portlets ?? []).Any(portlet => portlet.Id == id))
        .SelectMany(page => tree.Find($"{page.Id}_pageContent")?.Children() ?? [])
        .FirstOrDefault(portlet => portlet.Id == id);

    /// <summary>The start page's files are the site's own repositories.</summary>
    public static NodeData LocalRepository(ContentTree tree, SiteNode page, NodeType type)
    {
        var kind = type == NodeType.Image ? "Image" : "File";
        return page.ParentId is null
            ? tree.RepositoryOf(kind.ToLowerInvariant())
            : new($"{page.Id}_local{kind}Repository", $"sv:local{kind}Repository", $"{kind}s") { Parent = () => tree.Of(page), Children = () => tree.FilesOf(page, type) };
    }

    private static NodeData? ParentOf(ContentTree tree, SiteNode node) => tree.Request.Site.Find(node.ParentId) switch
    {
        null => tree.RepositoryOf("page"),
        var parent => node.IsFile ? LocalRepository(tree, parent, node.Type) : tree.Of(parent),
    };

    private static IEnumerable<NodeData> ChildrenOf(ContentTree tree, SiteNode node, PageContent content)
    {
        if (node.IsPage)
        {
            var id = $"{node.Id}_pageContent";
            yield return new(id, "sv:pageContent", "Page Content")
            {
                Parent = () => tree.Of(node),
                Children = () => content.Portlets.Select(portlet => new NodeData(portlet.Id, "sv:portlet", tree.Find(portlet.AddonId)?.Name ?? portlet.Id)
                {
                    Parent = () => tree.Find(id),
                    Describe = () => [("portletName", tree.Find(portlet.AddonId)?.Name)],
                }),
            };
        }

        var repositories = node.ParentId is null ? [] : tree.Request.Site.FilesOf(node).Select(file => file.Type).Distinct().Select(type => LocalRepository(tree, node, type));
        foreach (var child in repositories.Concat(tree.Request.Site.ChildrenOf(node).Select(tree.Of).OfType<NodeData>()))
        {
            yield return child;
        }
    }

    private static (string, object?)[] Properties(ContentTree tree, SiteNode node, PageContent content)
    {
        var (request, isPublished) = (tree.Request, node is { HasDraft: true, Published: not null });
        var uri = content.LinkTarget is { } target ? request.Site.Find(target)?.EncodedUri ?? target : node.EncodedUri;
        var modified = isPublished && !request.SeesDrafts ? node.LastPublished! : node.Modified;
        return
        [
            ("displayName", content.Name),
            ("URI", uri),
            ("URL", uri.StartsWith('/') ? request.Origin + uri : uri),
            ("locale", request.Site.LanguageOf(node, content, request.Language).Replace('-', '_')),
            ("visibleInMenus", content.VisibleInMenus),
            ("creationDate", node.Created.Time),
            ("createdBy", tree.Reference(node.Created.UserId)),
            ("lastModifiedDate", modified.Time),
            ("lastModifiedBy", tree.Reference(modified.UserId)),
            ("published", node.HasDraft ? isPublished : null),
            ("publishDate", isPublished ? node.FirstPublished?.Time : null),
            ("publishedBy", isPublished ? tree.Reference(node.FirstPublished?.UserId) : null),
            ("lastPublishDate", isPublished ? node.LastPublished?.Time : null),
            ("lastPublishedBy", isPublished ? tree.Reference(node.LastPublished?.UserId) : null),
            ("articleName", node.Type == NodeType.Article ? content.Name : null),
            ("template", node.IsPage ? tree.Reference(request.Site.Inherited(node, content, each => each.TemplateId)) : null),
            ("tags", content.Tags.Count > 0 ? content.Tags.Select(tag => (object)tree.Reference(Tags.IdOf(tag))!).ToArray() : null),
            ("fileName", node.IsFile ? content.Name : null),
            ("mimeType", content.File?.MimeType),
            ("length", content.File?.Length),
            ("width", content.File?.Width),
            ("height", content.File?.Height),
            ("description", content.Description),
            ("alt", node.Type == NodeType.Image ? content.Description ?? "" : null),
        ];
    }

    private static IEnumerable<(string, object?)> Metadata(ContentTree tree, PageContent content) =>
        from value in content.Metadata
        let field = tree.Request.Site.Resources.Find(value.Key)
        where field is not null
        select (field["identifier"], (object?)(field["type"] switch
        {
            "number" when double.TryParse(value.Value, CultureInfo.InvariantCulture, out var number) => number,
            "date" when DateTimeOffset.TryParse(value.Value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date) => date,
            "link" => tree.Reference(value.Value),
            _ => (object)value.Value,
        }));
}
