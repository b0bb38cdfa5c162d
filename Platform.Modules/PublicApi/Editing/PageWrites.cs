using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Content.Site;
using Platform.Content.Writing;
using Platform.Modules.Jcr;
using Platform.Modules.SiteContent;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>What the utilities for pages, articles, links, folders and archives share. A new page is a draft.</summary>
internal sealed class PageWrites(ContentWrites writes)
{
    /// <summary><c>(parent, template, name, properties?, content?)</c>.</summary>
    public JsValue CreatePage(HostCall call, NodeType type)
    {
        ContentWrites.CheckAllowed(call);
        var given = PageProperties.WriteOf(call, type, call[3]);
        var edit = given.Edit with
        {
            Name = call.Text(2, "a name"),
            Template = NodeObject.DataOf(call[1])?.Id ?? call.OptionalText(1),
        };
        var blocks = new WebContent(call, writes, target: null, WriteMode.Replace).WritesOf(call[4]);
        return writes.Create(call, type, given with { Edit = edit, Blocks = blocks });
    }

    /// <summary><c>(parent, name)</c>. A folder for files is an ordinary folder, kept out of the menus.</summary>
    public JsValue CreateContainer(HostCall call, NodeType type)
    {
        var isForFiles = NodeObject.DataOf(call[0])?.Type.EndsWith("Repository", StringComparison.Ordinal) == true;
        var edit = new PageEdit { Name = call.Text(1, "a name"), VisibleInMenus = !isForFiles };
        return writes.Create(call, type, new PageWrite { Edit = edit });
    }

    /// <summary><c>(node, name)</c>.</summary>
    public void Rename(HostCall call, NodeType type) =>
        writes.Edit(call, writes.Target(call, type), new PageEdit { Name = call.Text(1, "a name") });

    /// <summary><c>(node, properties)</c>.</summary>
    public void Update(HostCall call, NodeType type)
    {
        var properties = call[1].IsNullish() ? throw call.Mistake("the properties are required") : call[1];
        writes.Write(call, writes.Target(call, type), PageProperties.WriteOf(call, type, properties));
    }
}
