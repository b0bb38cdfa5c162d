using System.Text.Json.Nodes;
using AngleSharp;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Platform.Apps.Text;

namespace Platform.Pages.Headless;

/// <summary>A text block as <c>text</c> items, with an <c>image</c> item after each block with an image.</summary>
public static class HeadlessText
{
    // Deeper elements become their text, since JSON readers have a limit.
    private const int MaxDepth = 20;

    private static readonly HashSet<string> Inline =
    [
        "a",
        "abbr",
        "b",
        "code",
        "em",
        "i",
        "mark",
        "s",
        "small",
        "span",
        "strong",
        "sub",
        "sup",
        "u",
    ];

    private static readonly HashSet<string> KeptAttributes = ["href", "title", "lang", "target", "rel"];

    public static IReadOnlyList<JsonObject> ContentOf(string html, string origin, TextFormat format)
    {
        using var document = Parse(html);
        List<JsonObject> items = [];
        List<string> blocks = [];
        foreach (var block in document.Body!.ChildNodes.ToList())
        {
            var images = block.DescendantsAndSelf<IElement>().Where(element => element.LocalName == "img").ToList();
            images.ForEach(image => image.Remove());
            if (!string.IsNullOrWhiteSpace(block.TextContent))
            {
                Flatten(block, depth: 1);
                blocks.Add(block.ToHtml());
            }

            foreach (var image in images)
            {
                EndText();
                items.Add(Item("image", "image", ImageOf(image, origin)));
            }
        }

        EndText();
        return items;

        void EndText()
        {
            if (blocks.Count > 0)
            {
                items.Add(Item("text", "textContent", format.FromHtml(string.Concat(blocks))));
                blocks.Clear();
            }
        }
    }

    /// <summary>One line for each block.</summary>
    public static string AsPlain(string html)
    {
        using var document = Parse(html);
        return string.Join('\n', document.Body!.ChildNodes.Select(block => PlainText(block).Trim()));
    }

    public static JsonNode AsElements(string html)
    {
        using var document = Parse(html);
        return Elements(document.Body!);
    }

    private static IDocument Parse(string html) => new HtmlParser().ParseDocument($"<body>{html}");

    private static void Flatten(INode node, int depth)
    {
        if (depth == MaxDepth)
        {
            var text = node.TextContent;
            node.TextContent = text;
            return;
        }

        foreach (var child in node.ChildNodes)
        {
            Flatten(child, depth + 1);
        }
    }

    private static JsonObject Item(string type, string member, JsonNode value) =>
        new()
        {
            ["type"] = type,
            ["properties"] = new JsonObject { [member] = value },
        };

    private static JsonObject ImageOf(IElement image, string origin)
    {
        var uri = image.GetAttribute("src") ?? "";
        var segments = uri.Split('?')[0].Split('/');
        var name = Uri.UnescapeDataString(segments[^1]);
        var facts = new JsonObject
        {
            ["displayName"] = name,
            ["mimeType"] = MediaTypes.OfFile(name),
            ["URI"] = uri,
            ["URL"] = uri is ['/', not '/', ..] ? origin + uri : uri,
            ["alt"] = image.GetAttribute("alt") ?? "",
        };
        if (segments is ["", "images", var id, _, ..])
        {
            facts["id"] = id;
        }

        return facts;
    }

    private static string PlainText(INode node)
    {
        if (node is not IElement element)
        {
            return node.TextContent;
        }

        var text = string.Concat(element.ChildNodes.Select(PlainText)).TrimEnd('\n');
        return Inline.Contains(element.LocalName) ? text : $"{text}\n";
    }

    private static JsonArray Elements(INode parent) => [.. parent.ChildNodes.Select(ElementOf).OfType<JsonNode>()];

    /// <summary>Sitevision's renderer gives every element children, which React refuses for a void one.</summary>
    private static JsonObject? ElementOf(INode node) =>
        node switch
        {
            IText => TextOf(node.TextContent),
            IElement { LocalName: "br" } => TextOf("\n"),
            IElement { LocalName: not ("hr" or "col" or "wbr" or "area") } element => new JsonObject
            {
                ["type"] = Inline.Contains(element.LocalName) ? "inline" : "block",

                // The type definitions have the first name, and the renderer reads the second.
                ["htmlTag"] = element.LocalName,
                ["htmlName"] = element.LocalName,
                ["attributes"] = AttributesOf(element),
                ["children"] = Elements(element),
            },
            _ => null,
        };

    private static JsonObject TextOf(string content) => new() { ["type"] = "text", ["content"] = content };

    private static JsonObject AttributesOf(IElement element) =>
        new(
            element
                .Attributes.Where(attribute => KeptAttributes.Contains(attribute.Name))
                .Select(attribute => KeyValuePair.Create(attribute.Name, (JsonNode?)attribute.Value))
        );
}
