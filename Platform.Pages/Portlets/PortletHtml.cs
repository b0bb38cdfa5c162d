using Platform.Apps;
using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Content.Blocks;
using Platform.Content.Sessions;
using Platform.Content.Site;

namespace Platform.Pages.Portlets;

/// <summary>
/// Runs a published page's own apps for the host's own use: server side, as nobody, and with a session that is thrown
/// away.
/// </summary>
public class PortletHtml(AppRunner runner, AddonCatalog catalog)
{
    public async Task<IReadOnlyList<string>> RenderAsync(SiteNode page, SiteTree tree)
    {
        var language = tree.LanguageOf(page, page.Published!, tree.Settings.Language);
        var request = AppRequest.ForHost(page.EncodedUri, VisitorSession.Throwaway(), tree, language) with
        {
            ForIndex = true,
        };
        List<string> shown = [];
        foreach (var portlet in page.Published!.IndexedApps())
        {
            if (catalog.FindById(portlet.AddonId) is not { Active: not null } addon)
            {
                continue;
            }

            var response = await runner.RunAsync(addon, PortletRequests.For(request, page, portlet, "/", []));
            if (PortletOutput.MarkupOf(response) is { } html)
            {
                shown.Add(html);
            }
        }

        return shown;
    }
}
