using System.Text.Json;
using System.Text.RegularExpressions;
using Platform.Admin.Wording;
using Platform.Content.Blocks;
using Platform.Content.Site;

namespace Platform.Admin.Comparing;

/// <summary>Lists a page's properties and a block's settings as labelled values.</summary>
internal sealed partial class ContentFacts(SiteNames names)
{
    public IEnumerable<Fact> Of(PageContent page) =>
        [
            new(Words.Of("History.Name"), Value.Of(page.Name)),
            new(Words.Of("History.Slug"), Value.Of(page.Slug)),
            new(Words.Of("History.SearchTitle"), Value.Of(page.Title)),
            new(Words.Of("History.Summary"), Value.Of(page.Description)),
            new(Words.Of("History.Date"), names.OfDate(page.Date)),
            new(Words.Of("History.Image"), names.OfImage(page.ImageId)),
            new(Words.Of("History.Caption"), Value.Of(page.Caption)),
            new(Words.Of("History.Source"), Value.Of(page.Source)),
            new(Words.Of("History.IsDecorative"), Value.Of(page.Decorative)),
            new(Words.Of("History.FocalPoint"), Value.Of(page.FocalPoint?.ToString())),
            new(Words.Of("History.Indexable"), Value.Of(page.Indexable)),
            new(Words.Of("History.LinkTarget"), names.OfReference(page.LinkTarget)),
            new(Words.Of("History.InMenus"), Value.Of(page.VisibleInMenus)),
            new(Words.Of("History.Language"), Value.Of(page.Language)),
            new(Words.Of("Translations.TranslationOf"), names.OfReference(page.TranslationOf)),
            new(Words.Of("History.Template"), Value.Of(names.OfResource(page.TemplateId))),
            new(Words.Of("History.Tags"), Value.Of(string.Join(", ", page.Tags))),
            .. page.Metadata.Select(each => new Fact(each.Key, names.OfResource(each.Key)!, OfText(each.Value))),
        ];

    public IEnumerable<Fact> Of(Block? block) =>
        block switch
        {
            TextBlock text => [new(Words.Of("History.Name"), Value.Of(text.Name))],
            ImageBlock image => OfImage(image),
            RowBlock row => [new(Words.Of("History.ColumnWidths"), WidthsOf(row))],
            Portlet app => app.Settings.SelectMany(each => OfSetting(each.Key, Readable(each.Key), each.Value)),
            _ => [],
        };

    private static Value WidthsOf(RowBlock row)
    {
        var shares = row.Columns.Select(
            (_, column) => $"{Math.Round(100.0 * row.WidthOf(column) / RowBlock.FullWidth)}%"
        );
        return new(string.Join(" + ", shares));
    }

    /// <summary>Only an app's settings page knows its labels, so <c>maxItems</c> is shown as "Max items".</summary>
    private static string Readable(string key)
    {
        var words = WordBreak().Replace(RunList.Shortened(key, 100), " ").Trim().ToLowerInvariant();
        return words.Length == 0 ? key : char.ToUpperInvariant(words[0]) + words[1..];
    }

    /// <summary>A settings page keeps a list of things as JSON in one field.</summary>
    private static JsonElement Unpacked(JsonElement value)
    {
        if (value.ValueKind != JsonValueKind.String || value.GetString() is not ['[' or '{', ..] json)
        {
            return value;
        }

        try
        {
            return JsonElement.Parse(json);
        }
        catch (JsonException)
        {
            return value;
        }
    }

    private IEnumerable<Fact> OfImage(ImageBlock image) =>
        [
            new(Words.Of("History.Image"), names.OfImage(image.ImageId)),
            new(Words.Of("History.Alt"), Value.Of(image.Alt == "" ? Words.Of("History.Decorative") : image.Alt)),
            new(Words.Of("History.Caption"), Value.Of(image.Caption)),
            new(Words.Of("History.LinkTarget"), names.OfReference(image.Link)),
            new(Words.Of("History.Ratio"), Value.Of(image.Ratio)),
        ];

    private IEnumerable<Fact> OfSetting(string key, string label, JsonElement setting)
    {
        var value = Unpacked(setting);
        return value.ValueKind switch
        {
            JsonValueKind.Object => value
                .EnumerateObject()
                .SelectMany(each => OfSetting($"{key}/{each.Name}", $"{label} › {Readable(each.Name)}", each.Value)),
            JsonValueKind.Array => value
                .EnumerateArray()
                .SelectMany((each, index) => OfSetting($"{key}/{index}", $"{label} {index + 1}", each)),
            JsonValueKind.True or JsonValueKind.False => [new(key, label, Value.Of(value.GetBoolean()))],
            _ => [new(key, label, OfText(value.ToString()))],
        };
    }

    /// <summary>A picker keeps one id, or several with commas between.</summary>
    private Value? OfText(string text)
    {
        var nodes = text.Split(',').Select(names.OfNode).ToList();
        if (nodes.Contains(null))
        {
            return Value.Of(text);
        }

        return nodes is [var only] ? only : new(string.Join(", ", nodes.Select(node => node!.Text)), text);
    }

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})|[-_]+")]
    private static partial Regex WordBreak();
}
