using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content.Site;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

internal sealed class LinkPageUtilModule(PageWrites pages, ContentWrites writes)
{
    public HostShape Declare() =>
        new HostShape("LinkPageUtil")
            .With(PageProperties.AddNames)
            .Method("createLinkPage", Create)
            .Command("renameLinkPage", call => pages.Rename(call, NodeType.Link))
            .Command("updateLinkPage", call => pages.Update(call, NodeType.Link))
            .Command("updateLinkPageTarget", UpdateTarget);

    private static PageEdit WithTarget(PageEdit edit, HostCall call, int argument)
    {
        var link = HostShape.StateOf<Link>(call[argument])
            ?? throw call.Mistake("it takes what a LinkTargetBuilder has built");
        return edit with { Target = link.Target, Description = link.Description ?? "" };
    }

    /// <summary><c>(parent, name, target, properties?)</c>.</summary>
    private JsValue Create(HostCall call)
    {
        var given = PageProperties.WriteOf(call, NodeType.Link, call[3]);
        var named = given.Edit with { Name = call.Text(1, "a name") };
        return writes.Create(call, NodeType.Link, given with { Edit = WithTarget(named, call, 2) });
    }

    private void UpdateTarget(HostCall call) =>
        writes.Edit(call, writes.Target(call, NodeType.Link), WithTarget(new PageEdit(), call, 1));
}
