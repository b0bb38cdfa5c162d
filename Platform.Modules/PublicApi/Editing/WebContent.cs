using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Content.Writing;
using Platform.Modules.Java;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>Turns the content of one call, which is HTML or a map of it by name, into writes of blocks.</summary>
/// <param name="target">Null for a page that is yet to be created.</param>
internal sealed class WebContent(HostCall call, ContentWrites writes, ContentTarget? target, WriteMode mode)
{
    /// <summary>Whether each piece of HTML is one text, whatever marks it has.</summary>
    public bool IsRaw { get; init; }

    /// <summary>A node's address or id. A relative address names a file of the page, or else one of the site.</summary>
    public static NodeData? Resolve(ContentTree tree, SiteNode? page, string url) =>
        tree.Find(url) ?? tree.FindByUrl(url) ?? FileNamedBy(tree, page, url);

    /// <summary>Pieces for the same place are joined in order.</summary>
    public IReadOnlyList<BlockWrite> WritesOf(JsValue content)
    {
        if (content is JsString)
        {
            return [WriteOf(OwnPlace(), content.ToText())];
        }

        var pieces = JavaMap.EntriesOf(content).Where(entry => !entry.Value.IsNullish());
        var byPlace = pieces.GroupBy(entry => PlaceNamed(entry.Key.ToText()), entry => entry.Value.ToText());
        return [.. byPlace.Select(place => WriteOf(place.Key, string.Concat(place)))];
    }

    /// <summary>Another site's layout names are its own, so they stand for where the call writes by default.</summary>
    public BlockPlace PlaceNamed(string name)
    {
        var place = target is null ? ContentTarget.AreaNamed(name) : target.PlaceNamed(call, name, mode);
        if (place is null)
        {
            call.Invocation.WarnOnce("A layout name that is neither an area's nor a named text's is taken for Main.");
        }

        return place ?? OwnPlace();
    }

    public BlockPlace OwnPlace() => target?.Place(call, mode) ?? new BlockPlace(Area.Main);

    private static NodeData? FileNamedBy(ContentTree tree, SiteNode? page, string url)
    {
        if (url.Contains(':') || url.StartsWith("//", StringComparison.Ordinal))
        {
            return null;
        }

        var site = tree.Request.Site;
        var name = Uri.UnescapeDataString(url.Split('?', '#')[0].Split('/')[^1]);
        var files = site.FilesOf(page ?? site.StartPage).Concat(site.FilesOf(site.StartPage));
        return files.Where(file => file.Draft.Name == name).Select(tree.Of).FirstOrDefault(file => file is not null);
    }

    private BlockWrite WriteOf(BlockPlace place, string html) =>
        new(place, mode, writes.Read(call, () => IsRaw ? [HtmlBlocks.Text(html)] : Divided(html)));

    private IReadOnlyList<BlockData> Divided(string html) =>
        new HtmlBlocks(ImageIdOf, warning => call.Invocation.WarnOnce(warning)).Of(html);

    private string? ImageIdOf(string url)
    {
        var tree = writes.Trees.For(call).InVersion(offline: true);
        var node = tree.Request.Site.Find(Resolve(tree, target?.Page, url)?.Id);
        return node?.Type == NodeType.Image ? node.Id : null;
    }
}
