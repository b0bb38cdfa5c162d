using System.Text.Json;
using Platform.Apps.Addons;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Pages.Checks;

/// <summary>Checks what the built-in addons will show, from their settings. No app is run.</summary>
internal sealed class AppChecks(EditorView view, AddonCatalog addons, HeadingOrder headings)
{
    private static readonly string Hero = BuiltInAddon.IdOf("hero");
    private static readonly string Teasers = BuiltInAddon.IdOf("teasers");
    private static readonly string Form = BuiltInAddon.IdOf("form");
    private static readonly string Accordion = BuiltInAddon.IdOf("accordion");
    private static readonly string[] WithItemHeadings = [Teasers, Accordion, BuiltInAddon.IdOf("list")];

    public List<PageFinding> Of(Portlet app)
    {
        if (addons.FindById(app.AddonId) is not { IsBuiltIn: true })
        {
            headings.MeetUnknown();
            return [];
        }

        MeetHeadings(app);
        var images = ImageIdsOf(app).Select(id => ImageChecks.Of(id, view));
        var links = LinkTextsOf(app).Where(words => words.Length > 0).Select(OfLinkText);
        return [.. images.Concat(links).OfType<PageFinding>()];
    }

    private static PageFinding? OfLinkText(string words) =>
        LinkWords.FaultOf(words) is { } rule ? new(rule, words) : null;

    /// <summary>A teaser's image is decorative if the teaser is a link.</summary>
    private static IEnumerable<string> ImageIdsOf(Portlet app)
    {
        if (app.AddonId == Hero)
        {
            return [Setting(app, "image")];
        }

        var items = app.AddonId == Teasers ? ItemsOf(app) : [];
        return items.Where(item => Member(item, "link").Length == 0).Select(item => Member(item, "image"));
    }

    /// <summary>An accordion's titles are not links.</summary>
    private static IEnumerable<string> LinkTextsOf(Portlet app)
    {
        var items = app.AddonId == Accordion ? [] : ItemsOf(app);
        var titles = items.Where(item => Member(item, "link").Length > 0).Select(item => Member(item, "title"));
        return Setting(app, "link").Length > 0 ? titles.Append(Setting(app, "linkText")) : titles;
    }

    private static IEnumerable<JsonElement> ItemsOf(Portlet app) =>
        app.Settings.GetValueOrDefault("items") is { ValueKind: JsonValueKind.Array } items
            ? items.EnumerateArray().Where(item => item.ValueKind == JsonValueKind.Object)
            : [];

    private static string Setting(Portlet app, string name) => TextOf(app.Settings.GetValueOrDefault(name));

    private static string Member(JsonElement item, string name) =>
        item.TryGetProperty(name, out var value) ? TextOf(value) : "";

    private static string TextOf(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.GetString()!.Trim() : "";

    /// <summary>Its own heading is an h2, and those of its items come a level below that. A new form has one.</summary>
    private void MeetHeadings(Portlet app)
    {
        var hasOwn = Setting(app, "heading").Length > 0 || (app.AddonId == Form && app.Settings.Count == 0);
        if (WithItemHeadings.Contains(app.AddonId))
        {
            headings.Meet(hasOwn ? 3 : 2);
        }
        else if (hasOwn)
        {
            headings.Meet(2);
        }
    }
}
