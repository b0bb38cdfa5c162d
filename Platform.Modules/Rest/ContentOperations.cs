using System.Text.Json.Nodes;
using Microsoft.Extensions.DependencyInjection;
using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Content;
using Platform.Content.Blocks;
using Platform.Content.Site;
using Platform.Modules.Jcr;
using Platform.Modules.PublicApi.Rendering;
using Platform.Modules.SiteContent;
using Platform.Pages.Blocks;
using Platform.Pages.Headless;
using Platform.Pages.Portlets;

namespace Platform.Modules.Rest;

/// <summary><c>contentnodes</c> and <c>headless</c>: what a page shows, as data.</summary>
internal sealed class ContentOperations(RestNodes nodes, IServiceProvider services)
{
    public const string FormatOption = "textPortletFormat";

    private static readonly TextFormat[] Formats =
    [
        new("PLAIN", html => HeadlessText.AsPlain(html)),
        new("JSON", HeadlessText.AsElements),
        new("MARKDOWN", html => HtmlForms.MarkdownOf(html)),
    ];

    public static string[] HeadlessOptions { get; } = [FormatOption, .. NodeOperations.Options];

    public JsonNode ContentNodes(RestCall call, NodeData node) =>
        ItemsOf(call, node) ?? throw new RefusedException(Refusal.Invalid, $"A {node.Type} has no content.");

    public JsonNode Headless(RestCall call, NodeData node)
    {
        var names = call.Names("properties", otherwise: NodeOperations.AllProperties);
        var children = NodeOperations.ChildrenOf(call, node).Where(child => child.Type != "sv:pageContent");
        var listed = NodeOperations.Chosen(call, children).Select(child => SummaryWithImage(call, child, names));

        var answer = SummaryWithImage(call, node, names);
        answer["nodes"] = new JsonArray([.. listed]);
        answer["contentNodes"] = ItemsOf(call, node) ?? [];
        return answer;
    }

    /// <summary>The image is a node here, where the other operations give its identifier.</summary>
    private static JsonObject SummaryWithImage(RestCall call, NodeData node, string[] names)
    {
        var summary = NodeOperations.Summary(node, names);
        var properties = summary["properties"]!.AsObject();
        if (!properties.ContainsKey(StandardMetadata.Image) || node[StandardMetadata.Image] is not NodeReference link)
        {
            return summary;
        }

        properties.Remove(StandardMetadata.Image);
        if (link.Resolve() is { } image && RestNodes.IsOpen(call, image))
        {
            properties[StandardMetadata.Image] = NodeOperations.Summary(image, NodeOperations.AllProperties);
        }

        return summary;
    }

    private static TextFormat FormatOf(RestCall call)
    {
        var name = string.Join(',', call.Names(FormatOption, otherwise: ["PLAIN"]));
        return Array.Find(Formats, format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw RestCall.Invalid(FormatOption, "PLAIN, JSON or MARKDOWN");
    }

    /// <summary>An image within a text has no name of its own.</summary>
    private static string NameOf(JsonObject item, PagePart part) =>
        part.Block is TextBlock && $"{item["type"]}" == "image" ? PageParts.ImageName : part.Name;

    /// <summary>Null for a node that cannot have content.</summary>
    private JsonArray? ItemsOf(RestCall call, NodeData node)
    {
        var format = FormatOf(call);
        if (nodes.ContentOf(call, node) is not { } shown)
        {
            return null;
        }

        var all = new JsonArray();
        foreach (var part in shown.Portlets)
        {
            // A portlet's first item has its identifier. The others get a number, so that each is unique.
            foreach (var (index, item) in ItemsOf(call, shown, part, format).Index())
            {
                item["id"] ??= index == 0 ? part.Id : $"{part.Id}_{index}";
                item["name"] ??= NameOf(item, part);
                all.Add(item);
            }
        }

        return all;
    }

    private IReadOnlyList<JsonObject> ItemsOf(RestCall call, ShownContent shown, PagePart part, TextFormat format)
    {
        switch (part.Block)
        {
            case TextBlock text:
                return HeadlessText.ContentOf(new TextHtml(call.Request).Of(text.Html), call.Request.Origin, format);
            case ImageBlock image:
                return HeadlessImage.ContentOf(image, call.Request);
            case Portlet app when nodes.AddonOf(part) is { } addon:
                var request = PortletRequests.Inner(call.Request, shown.Page, shown.Content, app);
                return ItemsOfApp(call, addon, request, format);
            default:
                return [];
        }
    }

    private IReadOnlyList<JsonObject> ItemsOfApp(RestCall call, AddonState addon, AppRequest request, TextFormat format)
    {
        if (call.Script is { } script)
        {
            return script.CallApp(addon, request, called => HeadlessApps.ContentOf(called, format));
        }

        return HeadlessApps.ContentOf(services.GetRequiredService<AppRunner>().Begin(addon, request), format);
    }
}
