using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Http;
using Platform.Content.Images;
using Platform.Content.Site;

namespace Platform.Modules.Listings;

/// <summary>Nodes as the plain objects of <c>platform/site</c>. What the caller may not see is null.</summary>
internal sealed class SiteItems(AppRequest request, ScaledImages images)
{
    public JsValue Of(SiteNode? node, string urlSuffix = "")
    {
        if (node is null || ContentOf(node) is not { } content || UrlOf(node, content) is not { } url)
        {
            return JsValue.Null;
        }

        return Js.Object(
            ("id", node.Id),
            ("type", node.Type.ToString().ToLowerInvariant()),
            ("name", content.Name),
            ("url", url + urlSuffix),
            ("summary", content.Description ?? ""),
            ("date", node.DateOf(content).ToUnixTimeMilliseconds()),
            ("tags", Js.Array(content.Tags)),
            ("image", ImageOf(node.Type == NodeType.Image ? node : request.Site.Find(content.ImageId))),
            ("file", FileOf(content.File))
        );
    }

    /// <param name="target">A node's id, a path on the site, or an address elsewhere.</param>
    public JsValue Find(string target)
    {
        if (PageEdit.IsLinkUrl(target))
        {
            return Outside(target);
        }

        if (!target.StartsWith('/'))
        {
            return Of(request.Site.Find(target));
        }

        var path = target.Split('?', '#')[0];
        return Of(request.Site.Resolve(Uri.UnescapeDataString(path)), target[path.Length..]);
    }

    public JsValue All(IEnumerable<SiteNode> nodes) =>
        Js.Array(nodes.Select(node => Of(node)).Where(item => !item.IsNullish()));

    private static JsObject Outside(string url) =>
        Js.Object(
            ("id", JsValue.Null),
            ("type", "external"),
            ("name", url),
            ("url", url),
            ("summary", ""),
            ("date", JsValue.Null),
            ("tags", Js.Array(Array.Empty<string>())),
            ("image", JsValue.Null),
            ("file", JsValue.Null)
        );

    private static JsValue FileOf(FileFacts? file) =>
        file is null ? JsValue.Null : Js.Object(("mimeType", file.MimeType), ("size", file.Length));

    private static JsValue NumberOrNull(int? number) => number is null ? JsValue.Null : number.Value;

    private PageContent? ContentOf(SiteNode node) => request.Site.ContentFor(node, request.Caller, request.SeesDrafts);

    private string? UrlOf(SiteNode node, PageContent content) =>
        content.LinkTarget is { } target
            ? request.Site.AddressOf(target, request.Caller, request.SeesDrafts)
            : node.EncodedUri;

    private JsValue ImageOf(SiteNode? node)
    {
        if (node is null || ContentOf(node) is not { File: not null } content)
        {
            return JsValue.Null;
        }

        var sources = images.SourcesOf(node);
        return Js.Object(
            ("id", node.Id),
            ("url", sources.Url),
            ("srcset", sources.SourceSet ?? JsValue.Null),
            ("original", node.EncodedUri),
            ("alt", content.AlternativeText()),
            ("width", NumberOrNull(sources.Width)),
            ("height", NumberOrNull(sources.Height)),
            ("position", sources.Position)
        );
    }
}
