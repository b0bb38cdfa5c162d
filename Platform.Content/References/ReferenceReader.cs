using System.Text.Json;
using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>Finds the references in a content, in reading order.</summary>
public static class ReferenceReader
{
    private const int MaxLinkMarkupLength = 4_000;

    public static IEnumerable<Reference> In(PageContent content, SiteTree tree) =>
        content.Areas.AllBlocks().SelectMany(In).Concat(InProperties(content, tree));

    /// <summary>The logo and the icon, which count as the start page's.</summary>
    public static IEnumerable<Reference> InSiteSettings(SiteNode node, SiteTree tree)
    {
        if (node.ParentId is null && tree.Settings.LogoId is { } logoId)
        {
            yield return new(ReferenceKind.Logo, logoId);
        }

        if (node.ParentId is null && tree.Settings.IconId is { } iconId)
        {
            yield return new(ReferenceKind.Icon, iconId);
        }
    }

    public static IEnumerable<Reference> In(Block block)
    {
        var found = block switch
        {
            TextBlock text => InHtml(text.Html),
            ImageBlock image => InImage(image),
            Portlet app => app.Settings.SelectMany(setting => InSetting(setting.Key, setting.Value)),
            _ => [],
        };
        return found.Select(reference => reference with { Block = block });
    }

    public static IEnumerable<Reference> InProperties(PageContent content, SiteTree tree)
    {
        if (content.LinkTarget is { } target)
        {
            yield return new(ReferenceKind.LinkTarget, target);
        }

        if (content.ImageId is { } imageId)
        {
            yield return new(ReferenceKind.ListImage, imageId);
        }

        foreach (var (fieldId, value) in content.Metadata)
        {
            if (!WrittenReferences.HoldsReferences(tree, fieldId))
            {
                continue;
            }

            foreach (
                var line in value.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            )
            {
                yield return new(ReferenceKind.Metadata, line) { Field = tree.Resources.Find(fieldId)!.Name };
            }
        }
    }

    private static IEnumerable<Reference> InImage(ImageBlock image)
    {
        var label = image.Caption ?? image.Alt;
        yield return new(ReferenceKind.Image, image.ImageId) { Label = label };
        if (image.Link is { } link)
        {
            yield return new(ReferenceKind.Link, link) { Label = label };
        }
    }

    private static IEnumerable<Reference> InHtml(string html)
    {
        var images = 0;
        var links = 0;
        foreach (var tag in TextTag.LinksAndImagesIn(html))
        {
            if (tag.Name == "img" && tag["src"] is { } source)
            {
                var element = new TextElement(TextElement.Images, images++);
                yield return new(ReferenceKind.Image, source) { Element = element, Label = tag["alt"] };
            }
            else if (tag["href"] is { } address)
            {
                var element = new TextElement(TextElement.Links, tag.Name == "a" ? links++ : links);
                yield return new(ReferenceKind.Link, address) { Element = element, Markup = LinkMarkup(html, tag.End) };
            }
        }
    }

    private static ReadOnlyMemory<char> LinkMarkup(string html, int start)
    {
        var rest = html.AsMemory(start, Math.Min(MaxLinkMarkupLength, html.Length - start));
        return rest[..Math.Max(0, rest.Span.IndexOf("</a>"))];
    }

    private static IEnumerable<Reference> InSetting(string name, JsonElement value) =>
        InValue(name, value).Select(reference => reference with { Kind = ReferenceKind.Setting, Field = name });

    /// <param name="name">Of the setting or the member that has the value.</param>
    private static IEnumerable<Reference> InValue(string name, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => InSettingText(name, value.GetString()!),
            JsonValueKind.Array => value.EnumerateArray().SelectMany(item => InValue(name, item)),
            JsonValueKind.Object => value.EnumerateObject().SelectMany(member => InValue(member.Name, member.Value)),
            _ => [],
        };

    // Only the app knows what its settings mean, so any text may be an address, a list of ids, JSON or HTML.
    private static IEnumerable<Reference> InSettingText(string name, string text)
    {
        var isNamedAsLink = name is "link" or "href";
        if (WrittenReferences.IsAddress(text) || (isNamedAsLink && text == "/"))
        {
            return [new(ReferenceKind.Setting, text) { IsGuess = !isNamedAsLink }];
        }

        if (InJson(name, text) is { } nested)
        {
            return nested;
        }

        var tagged = InHtml(text).ToList();
        var rest = tagged.Count == 0 ? text : TextTag.ChangeLinksAndImages(text, Empty);
        return tagged.Concat(WrittenReferences.Id().Matches(rest).Select(id => OfId(id.Value)));

        static bool Empty(TextTag tag)
        {
            tag["href"] = null;
            tag["src"] = null;
            return true;
        }
    }

    private static Reference OfId(string id) =>
        new(ReferenceKind.Setting, id) { IsGuess = !WrittenReferences.CertainNodeId().IsMatch(id) };

    /// <summary>Null unless the text is JSON.</summary>
    private static List<Reference>? InJson(string name, string text)
    {
        if (text.AsSpan().Trim() is not (['{', .., '}'] or ['[', .., ']']))
        {
            return null;
        }

        try
        {
            return [.. InValue(name, JsonSerializer.Deserialize<JsonElement>(text))];
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
