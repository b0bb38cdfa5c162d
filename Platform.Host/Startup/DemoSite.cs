using Platform.Apps.Addons;
using Platform.Content.Addons;
using Platform.Content.Site;
using Platform.Host.Assets;

namespace Platform.Host.Startup;

/// <summary>Fills a new site with the example apps, through the same services as an administrator would.</summary>
internal sealed class DemoSite(AddonDeployer deployer, AddonService addons, SiteService site)
{
    public async Task InstallAsync()
    {
        foreach (var app in (string[])["waste-collection", "event-calendar"])
        {
            await deployer.DeployAsync(new Upload(app, HostAssets.ReadEmbedded($"demo/{app}.zip"), "demo"));
        }

        await addons.SetAccessAsync("waste-collection", anonymous: [AddonAccess.All], signedIn: null, cors: null);

        var events = await site.CreateAsync("Events");
        await addons.PlaceOnPageAsync(events.Id, "event-calendar", []);
        await site.PublishAsync(events.Id);

        var start = site.Tree.StartPage.Id;
        await site.EditAsync(start, "Welcome", System.Text.Encoding.UTF8.GetString(HostAssets.ReadEmbedded("demo/start.html")));
        await site.PublishAsync(start);
    }
}
