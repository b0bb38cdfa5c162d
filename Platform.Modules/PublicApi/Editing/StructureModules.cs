using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Content.Site;
using Platform.Modules.Nodes;
using Platform.Modules.PublicApi.Reading;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>The utilities that move, delete, tag and redirect to nodes.</summary>
internal static class StructureModules
{
    public static HostShape DeclareStructureUtil(ContentWrites writes) => new HostShape("StructureUtil")
        .Command("moveNode", call => Change(writes, call, (structure, node) => structure.MoveAsync(node.Id, writes.Target(call, 1, parent => !parent.IsFile, "a page or a folder").Id, null)));

    public static HostShape DeclareTrashcanUtil(ContentWrites writes) => new HostShape("TrashcanUtil")
        .Command("moveNodeToTrashcan", call => Change(writes, call, (structure, node) => structure.TrashAsync(node.Id)))
        .Command("restoreNode", call => Change(writes, call, (structure, node) => structure.RestoreAsync(node.Id)))
        .Command("deleteNodeFromTrashcan", call => writes.Run(call, async (StructureService structure) =>
        {
            await structure.PurgeAsync(Node(writes, call).Id);
            return true;
        }))
        .Method("isInTrashcan", call => writes.Trees.For(call).SiteNodeOf(call[0]) is { } node && call.Invocation.Request.Site.IsInTrash(node));

    public static HostShape DeclareRedirectUtil(ContentWrites writes) => new HostShape("RedirectUtil")
        .Method("getRedirectURIs", call => JavaList.CreateSet(FormerUris(writes, call).Select(uri => (JsValue)uri)))
        .Command("addRedirectURI", call => Redirect(writes, call, [call.Text(1, "a path")], []))
        .Command("addRedirectURIs", call => Redirect(writes, call, [.. JavaIterator.Take(call[1]).Select(Js.ToText)], []))
        .Command("removeRedirectURI", call => Redirect(writes, call, [], [call.Text(1, "a path")]))
        .Command("removeAllRedirectURIs", call => Redirect(writes, call, [], [.. FormerUris(writes, call).Select(uri => $"/{Uri.EscapeDataString(uri[1..])}")]));

    /// <summary>A tag exists for as long as a node has it.</summary>
    public static HostShape DeclareTagUtil(ContentWrites writes) => new HostShape("TagUtil")
        .Method("getTagByName", call => NodeObject.Create(UsedTag(call) is { } tag ? Tags.Find(Tags.IdOf(tag)) : null))
        .Method("getOrCreateTagByName", call => NodeObject.Create(Tags.Find(Tags.IdOf(UsedTag(call) ?? call.Text(0, "a name").Trim()))))
        .Method("getTags", call => NodeObject.List((PropertyValues.Raw(NodeObject.DataOf(call[0]), "tags") as object[] ?? []).Select(PropertyValues.Node).OfType<NodeData>()))
        .Each(["addTag", "addTags"], (shape, method) => shape.Command(method, call => writes.Edit(call, Node(writes, call), new PageEdit { Tags = [.. Node(writes, call).Draft.Tags, .. TagsIn(call)] })))
        .Method("removeTag", call =>
        {
            var node = Node(writes, call);
            writes.Edit(call, node, new PageEdit { Tags = [.. node.Draft.Tags.Except(TagsIn(call))] });
            return node.Draft.Tags.Intersect(TagsIn(call)).Any();
        });

    /// <summary>The node itself, and not a repository or a portlet that stands for it.</summary>
    private static SiteNode Node(ContentWrites writes, HostCall call) =>
        writes.Target(call, 0, node => node.Id == (NodeObject.DataOf(call[0])?.Id ?? call[0].ToText()), "a page, a folder or a file");

    private static void Change(ContentWrites writes, HostCall call, Func<StructureService, SiteNode, Task<SiteNode>> change) =>
        writes.Change<StructureService>(call, structure => change(structure, Node(writes, call)));

    private static IEnumerable<string> FormerUris(ContentWrites writes, HostCall call) => writes.Trees.For(call).SiteNodeOf(call[0]) is { } node ? call.Invocation.Request.Site.FormerUrisOf(node) : [];

    private static void Redirect(ContentWrites writes, HostCall call, string[] added, string[] removed) => Change(writes, call, (structure, node) => structure.RedirectAsync(node.Id, added, removed));

    private static string? UsedTag(HostCall call) => call.OptionalText(0)?.Trim() is { } name
        ? call.Invocation.Request.Site.Nodes.SelectMany(node => node.Draft.Tags).FirstOrDefault(tag => tag.Equals(name, StringComparison.OrdinalIgnoreCase))
        : null;

    private static IEnumerable<string> TagsIn(HostCall call) =>
        call.Arguments.Skip(1).SelectMany(Js.OneOrMany).Select(tag => NodeObject.DataOf(tag) is { Type: "sv:tag" } node ? node.Name : throw call.Mistake("it takes tags from getOrCreateTagByName"));
}
