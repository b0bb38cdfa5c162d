using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content.Writing;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>It changes a page's texts, images and rows, and leaves its apps. HTML is always sanitised.</summary>
internal sealed class WebContentUtilModule(ContentWrites writes)
{
    public HostShape Declare() =>
        new HostShape("WebContentUtil")
            .Command("updateContent", call => Write(call, WriteMode.Replace, isRaw: false))
            .Command("updateContentWithRawHtml", call => Write(call, WriteMode.Replace, isRaw: true))
            .Command("appendContent", call => Write(call, WriteMode.Append, isRaw: false))
            .Command("appendContentWithRawHtml", call => Write(call, WriteMode.Append, isRaw: true))
            .Command("removeAllContent", RemoveAll)
            .Method("resolveToResourceURL", ResourceUrl);

    private ContentTarget TargetIn(HostCall call) =>
        ContentTarget.Of(writes.Trees.For(call), call[0])
        ?? throw call.Mistake("argument 1 must be a page or an article, or a layout or a portlet on one");

    /// <summary><c>(target, content)</c>.</summary>
    private void Write(HostCall call, WriteMode mode, bool isRaw)
    {
        ContentWrites.CheckAllowed(call);
        var target = TargetIn(call);
        var content = call[1].IsNullish() ? throw call.Mistake("the content is required") : call[1];
        var blocks = new WebContent(call, writes, target, mode) { IsRaw = isRaw }.WritesOf(content);
        writes.Write(call, target.Page, new PageWrite { Blocks = blocks });
    }

    /// <summary><c>(target, layoutName?)</c>.</summary>
    private void RemoveAll(HostCall call)
    {
        ContentWrites.CheckAllowed(call);
        var target = TargetIn(call);
        var content = new WebContent(call, writes, target, WriteMode.Replace);
        var place = call.OptionalText(1) is { } name ? content.PlaceNamed(name) : content.OwnPlace();
        writes.Write(call, target.Page, new PageWrite { Blocks = [new(place, WriteMode.Replace, [])] });
    }

    /// <summary><c>(page, url)</c>. What cannot be resolved comes back as it is.</summary>
    private JsValue ResourceUrl(HostCall call)
    {
        var url = call.Text(1, "a URL");
        var tree = writes.Trees.For(call);
        var found = NodeObject.DataOf(call[1]) ?? WebContent.Resolve(tree, tree.SiteNodeOf(call[0]), url);
        return found?["URI"] as string ?? url;
    }
}
