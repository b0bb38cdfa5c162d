using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Platform.Content.Blocks;
using Platform.Content.References;
using Platform.Content.Site;

namespace Platform.Content.Copying;

/// <summary>Makes what refers to something in a copied section refer to its copy. Other references stay.</summary>
/// <param name="copyIds">Of nodes and blocks, by the original's.</param>
internal sealed partial class CopiedReferences(SiteTree before, SiteTree after, Dictionary<string, string> copyIds)
{
    public PageContent In(PageContent content) =>
        content with
        {
            Areas = content.Areas.Rewritten(block => [In(block)]),
            LinkTarget = Reference(content.LinkTarget),
            ImageId = Reference(content.ImageId),
            Metadata = content.Metadata.ToDictionary(value => value.Key, value => InMetadata(value.Key, value.Value)),
        };

    // The sanitiser writes every attribute in double quotes, and escapes each "<" of the text.
    [GeneratedRegex("""<[a-zA-Z](?:[^>"]|"[^"]*")*>""", RegexOptions.NonBacktracking)]
    private static partial Regex StartTag();

    [GeneratedRegex("""\s(?<name>[^\s="]+)="(?<value>[^"]*)["]""")]
    private static partial Regex Attribute();

    private Block In(Block block) =>
        block switch
        {
            TextBlock text => text with { Html = InHtml(text.Html) },
            ImageBlock image => image with { ImageId = Reference(image.ImageId), Link = Reference(image.Link) },
            Portlet portlet => portlet with { Settings = InSettings(portlet.Settings) },
            _ => block,
        };

    private string InMetadata(string fieldId, string value) =>
        WrittenReferences.HoldsReferences(before, fieldId)
            ? string.Join('\n', value.Split('\n').Select(line => Reference(line)))
            : value;

    private string InHtml(string html) => StartTag().Replace(html, tag => Attribute().Replace(tag.Value, InAttribute));

    private string InAttribute(Match attribute)
    {
        var name = attribute.Groups["name"].Value;
        if (name is not ("href" or "src") && !name.StartsWith("data-", StringComparison.Ordinal))
        {
            return attribute.Value;
        }

        var value = WebUtility.HtmlDecode(attribute.Groups["value"].Value);
        var changed = Reference(value);
        return changed == value ? attribute.Value : $" {name}=\"{WebUtility.HtmlEncode(changed)}\"";
    }

    private AppSettings InSettings(AppSettings settings)
    {
        var changed = new AppSettings();
        foreach (var (key, value) in settings)
        {
            changed[key] = JsonSerializer.SerializeToElement(InSetting(value));
        }

        return changed;
    }

    // Only the app knows what its settings mean, so any text may be an address, a list of ids, JSON or HTML.
    private object InSetting(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => InSettingText(value.GetString()!),
            JsonValueKind.Array => value.EnumerateArray().Select(InSetting).ToList(),
            JsonValueKind.Object => value
                .EnumerateObject()
                .GroupBy(member => member.Name)
                .ToDictionary(same => same.Key, same => InSetting(same.Last().Value)),
            _ => value,
        };

    private string InSettingText(string text) =>
        WrittenReferences.IsAddress(text) ? Reference(text) : WithCopyIds(InHtml(text));

    /// <param name="reference">An id, or an address.</param>
    [return: NotNullIfNotNull(nameof(reference))]
    private string? Reference(string? reference)
    {
        if (reference is null)
        {
            return null;
        }

        if (copyIds.TryGetValue(reference, out var copyId))
        {
            return copyId;
        }

        if (before.Settings.Origin is { } origin && reference.StartsWith($"{origin}/", StringComparison.Ordinal))
        {
            return origin + Address(reference[origin.Length..]);
        }

        var isOnThisSite = reference is ['/' or '#' or '?', ..] and not ['/', '/', ..];
        return isOnThisSite ? Address(reference) : reference;
    }

    private string Address(string address)
    {
        var path = address.Split('?', '#')[0];
        var original = path.Length == 0 ? null : before.Resolve(Uri.UnescapeDataString(path).Composed());
        if (original is null || !copyIds.TryGetValue(original.Id, out var copyId))
        {
            return path.Length == 0 ? WithCopyIds(address) : address;
        }

        // By id, since a draft's address follows its name and leaves no redirect.
        var copy = after.Get(copyId);
        var copyPath = copy.IsFile ? copy.EncodedUri : $"/{copy.Id}.html";
        return copyPath + WithCopyIds(address[path.Length..]);
    }

    private string WithCopyIds(string text) => WrittenReferences.Id().Replace(text, found => CopyId(found.Value));

    private string CopyId(string written)
    {
        if (!copyIds.TryGetValue(written.Replace('_', '.'), out var copyId))
        {
            return written;
        }

        return written.Contains('_', StringComparison.Ordinal) ? copyId.Replace('.', '_') : copyId;
    }
}
