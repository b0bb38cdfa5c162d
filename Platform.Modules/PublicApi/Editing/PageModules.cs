using Jint;
using Jint.Native;
using Platform.Apps.Bindings;
using Platform.Apps.Nodes;
using Platform.Content.Site;
using Platform.Modules.Nodes;

namespace Platform.Modules.PublicApi.Editing;

/// <summary>The utilities that create and change pages, articles, links, folders and archives. A new page is a draft.</summary>
internal static class PageModules
{
    private static readonly string[] PropertyNames =
    [
        "createdBy", "creationDate", "lastModifiedBy", "lastModifiedDate", "lastPublishDate", "lastPublishedBy", "lastUnpublishDate", "lastUnpublishedBy",
        "locale", "publishDate", "publishedBy", "robotsIndex", "shortId", "title", "visibleInMenus",
    ];

    /// <summary><c>create(parent, template, name, properties?, content?)</c>.</summary>
    public static HostShape DeclarePages(ContentWrites writes, NodeType type) => Editable(writes, $"{type}", type)
        .Method($"create{type}", call => Create(writes, call, type, EditOf(call, call[3]) with { Name = call.Text(2, "a name"), Template = NodeObject.DataOf(call[1])?.Id, Html = HtmlOf(call[4]) }));

    public static HostShape DeclareLinks(ContentWrites writes) => Editable(writes, "LinkPage", NodeType.Link)
        .Method("createLinkPage", call => Create(writes, call, NodeType.Link, EditOf(call, call[3]) with { Name = call.Text(1, "a name"), Target = TargetIn(call, 2) }))
        .Command("updateLinkPageTarget", call => writes.Edit(call, Own(writes, call, NodeType.Link), new PageEdit { Target = TargetIn(call, 1) }));

    /// <summary>A folder for files is an ordinary folder, kept out of the menus.</summary>
    public static HostShape DeclareContainers(ContentWrites writes, NodeType type) => Named(writes, $"{type}", type)
        .Method($"create{type}", call => Create(
            writes, call, type, new PageEdit { Name = call.Text(1, "a name"), VisibleInMenus = NodeObject.DataOf(call[0])?.Type.EndsWith("Repository", StringComparison.Ordinal) != true }))
        .Lacking(type == NodeType.Folder ? ["setDownloadProtected", "setVersioned"] : []);

    /// <summary>A page has one text, which is always sanitised. Content for several layouts is joined in order.</summary>
    public static HostShape DeclareWebContentUtil(ContentWrites writes) => new HostShape("WebContentUtil")
        .Each(["", "WithRawHtml"], (shape, form) => shape
            .Command($"updateContent{form}", call => Write(writes, call, _ => HtmlOf(call[1])))
            .Command($"appendContent{form}", call => Write(writes, call, html => html + HtmlOf(call[1]))))
        .Command("removeAllContent", call => Write(writes, call, _ => ""))
        .Method("resolveToResourceURL", call => Js.TextOrNull(writes.Trees.For(call).Resolve(call[1])?.Properties.GetValueOrDefault("URI") as string ?? call.OptionalText(1)));

    public static HostShape Named(ContentWrites writes, string kind, NodeType type) => new HostShape($"{kind}Util")
        .Command($"rename{kind}", call => writes.Edit(call, Own(writes, call, type), new PageEdit { Name = call.Text(1, "a name") }));

    public static SiteNode Own(ContentWrites writes, HostCall call, NodeType type) => writes.Target(call, 0, node => node.Type == type, $"a sv:{type.ToString().ToLowerInvariant()}");

    private static HostShape Editable(ContentWrites writes, string kind, NodeType type) => Named(writes, kind, type)
        .Each(PropertyNames, (shape, name) => shape.Value($"PROPERTY_{(name == "shortId" ? "SHORTID" : System.Text.Json.JsonNamingPolicy.SnakeCaseUpper.ConvertName(name))}", _ => name))
        .Command($"update{kind}", call => writes.Edit(call, Own(writes, call, type), EditOf(call, call[1])));

    private static JsValue Create(ContentWrites writes, HostCall call, NodeType type, PageEdit content)
    {
        var parent = writes.Target(call, 0, node => !node.IsFile, "a page, a folder or an archive");
        return writes.Change<DraftService>(call, drafts => drafts.CreateAsync(content, type, parent.Id));
    }

    private static void Write(ContentWrites writes, HostCall call, Func<string, string> change)
    {
        var page = writes.Target(call, 0, node => node.IsPage, "a page or an article");
        writes.Edit(call, page, new PageEdit { Html = change(page.Draft.Html) });
    }

    private static string TargetIn(HostCall call, int argument) => HostShape.StateOf<LinkLines>(call[argument])?.Lines[0] ?? throw call.Mistake("it takes what a LinkTargetBuilder has built");

    private static string HtmlOf(JsValue content) => content.IsString() ? content.ToText() : string.Concat(JavaMap.EntriesOf(content).Select(layout => layout.Value.ToText()));

    /// <summary>Names that are not a page's own properties are metadata.</summary>
    private static PageEdit EditOf(HostCall call, JsValue properties) => JavaMap.EntriesOf(properties).Aggregate(new PageEdit(), (edit, property) => property.Key.ToText() switch
    {
        "visibleInMenus" => edit with { VisibleInMenus = property.Value.ToText() == "true" },
        "locale" => edit with { Language = property.Value.IsNullish() ? "" : property.Value.ToText().Replace('_', '-') },
        var name when PropertyNames.Contains(name) && call.Invocation.Request.Site.Resources.MetadataField(name) is null =>
            throw call.Failure($"Setting {name} is not supported by this version of Platform. A metadata field with that identifier can hold it."),
        var name => edit with { Metadata = new(edit.Metadata ?? []) { [name] = MetadataModules.Stored(call, name, property.Value) } },
    });
}
