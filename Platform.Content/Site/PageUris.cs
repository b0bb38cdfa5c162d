using System.Text.RegularExpressions;

namespace Platform.Content.Site;

/// <summary>Gives nodes readable addresses, and keeps the old ones working when those change.</summary>
internal static partial class PageUris
{
    // No slug has a tilde, so nothing can collide with what is in the trashcan.
    private const string TrashPrefix = "/~trash/";

    // The host answers these itself, or will.
    public static readonly HashSet<string> Reserved =
    [
        "/admin",
        "/api",
        "/appresource",
        "/download",
        "/healthz",
        "/images",
        "/oauth2-client",
        "/platform-assets",
        "/readyz",
        "/rest-api",
        "/sign-in",
        "/sign-out",
        "/webapp-files",
        "/webapp-resource",
    ];

    public static string SlugOf(string text)
    {
        var slug = Separators().Replace(WithoutMarks(text.Composed()), "-").Trim('-');
        return slug.Length > 0 ? slug : "page";
    }

    /// <summary>
    /// In lower case, and without soft hyphens and their like. Swedish sites write å, ä, ö and é without their marks
    /// in addresses. Other scripts are kept as they are.
    /// </summary>
    public static string WithoutMarks(string text) =>
        Unseen()
            .Replace(text.ToLowerInvariant(), "")
            .Replace('å', 'a')
            .Replace('ä', 'a')
            .Replace('ö', 'o')
            .Replace('é', 'e');

    /// <summary>
    /// Stores a node, with the address that its name and place call for. Once it has been public, only publishing
    /// renames it.
    /// </summary>
    /// <param name="moved">Whether its place has changed, the trashcan included.</param>
    public static SiteNode Put(SiteChange change, SiteNode node, bool moved = false)
    {
        if (node.IsFile)
        {
            return change.Put(
                node with
                {
                    Uri =
                        $"/{(node.Type == NodeType.Image ? "images" : "download")}/{node.Id}/{node.Modified.Time.ToUnixTimeMilliseconds()}/{node.Draft.Name}",
                }
            );
        }

        var naming = node.Published ?? (node.FirstPublished is null ? node.Draft : null);
        var slug = naming is null ? node.Slug : SlugOf(naming.Slug ?? naming.Name);
        if (node.ParentId is null || (slug == node.Slug && !moved))
        {
            return change.Put(node);
        }

        var uri = node.Trashed is null ? FreeUri(change.Tree, node, slug) : TrashPrefix + node.Id;
        List<Redirect> redirects = [];
        node = Readdress(change, node with { Slug = slug }, uri, redirects);
        change.AddRedirects(redirects);
        return node;
    }

    private static SiteNode Readdress(SiteChange change, SiteNode node, string uri, List<Redirect> redirects)
    {
        var former = node.Uri;
        node = change.Put(node with { Uri = uri });
        if (former != uri && former.Length > 0)
        {
            // An archive is online from the start, without being published.
            var wasPublic = node.FirstPublished is not null || node.Type == NodeType.Archive;
            if (wasPublic && !former.StartsWith(TrashPrefix, StringComparison.Ordinal))
            {
                redirects.Add(new Redirect(former, node.Id));
            }

            foreach (var child in change.Tree.ChildrenOf(node).ToList())
            {
                Readdress(change, child, uri + child.Uri[former.Length..], redirects);
            }
        }

        return node;
    }

    private static string FreeUri(SiteTree tree, SiteNode node, string slug)
    {
        var plain = $"{tree.Get(node.ParentId!).Uri.TrimEnd('/')}/{slug}";
        var uri = plain;
        for (
            var number = 2;
            Reserved.Contains(uri) || (tree.FindByUri(uri) is { } holder && holder.Id != node.Id);
            number++
        )
        {
            uri = $"{plain}-{number}";
        }

        return uri;
    }

    [GeneratedRegex(@"[\u00AD\u200B\u200E\u200F\u2060\uFEFF]")]
    private static partial Regex Unseen();

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}]+")]
    private static partial Regex Separators();
}
