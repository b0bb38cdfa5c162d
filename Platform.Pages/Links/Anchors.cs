using System.Text.RegularExpressions;
using Platform.Apps.Addons;
using Platform.Content.Blocks;
using Platform.Content.Resources;
using Platform.Content.Site;

namespace Platform.Pages.Links;

/// <summary>Tells whether a link's <c>#fragment</c> has nothing to go to, where that is sure without running an app.</summary>
internal sealed partial class Anchors(SiteTree tree, AddonCatalog addons)
{
    public bool IsMissing(string written, SiteNode page, PageContent content)
    {
        var id = Uri.UnescapeDataString(written);
        if (!page.IsPage || !PlainId().IsMatch(id) || HostsOwn().IsMatch(id) || IsInATemplate(id))
        {
            return false;
        }

        var layout = PageLayout.Of(tree, page, content, editor: null);
        var texts = layout.Areas.SelectMany(area => area.Blocks).Flattened().OfType<TextBlock>();
        return !layout.Portlets.Any(MayWriteAnyId) && !texts.Any(text => Has(text, id) || Has(text, written));
    }

    private static bool Has(TextBlock text, string id) =>
        text.Html.Contains($" id=\"{id}\"", StringComparison.Ordinal)
        || text.Html.Contains($" name=\"{id}\"", StringComparison.Ordinal);

    // Any other may be escaped in a text, or be meant for a script or the browser, as #/route and #:~:text= are.
    [GeneratedRegex(@"^[\w\-.]+$")]
    private static partial Regex PlainId();

    /// <summary>The browser's, the built-in template's, those of blocks, and the built-in addons'.</summary>
    [GeneratedRegex("^(top$|content$|svid|site-|pf-|list-)", RegexOptions.IgnoreCase)]
    private static partial Regex HostsOwn();

    private bool MayWriteAnyId(Portlet app) => addons.FindById(app.AddonId) is { IsBuiltIn: false };

    private bool IsInATemplate(string id) =>
        tree.Resources.Of(ResourceKinds.Templates).Any(each => each["source"].Contains(id, StringComparison.Ordinal));
}
