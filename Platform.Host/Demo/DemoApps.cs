using System.Text.Json;
using Platform.Apps.Addons;
using Platform.Content.Addons;
using Platform.Content.Resources;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Host.Assets;

namespace Platform.Host.Demo;

/// <summary>The example apps in <c>apps/</c>, and what they need of the site.</summary>
internal sealed class DemoApps(
    AddonDeployer deployer,
    AddonService addons,
    ResourceService resources,
    GroupService groups
)
{
    public async Task DeployAsync()
    {
        var zips = HostAssets
            .EmbeddedBelow("demo/")
            .Where(file => file.Path.EndsWith(".zip", StringComparison.Ordinal));
        foreach (var (name, zip) in zips)
        {
            await deployer.DeployAsync(new Upload(Path.GetFileNameWithoutExtension(name), zip));
        }

        await addons.SetAccessAsync("waste-collection", anonymous: [AddonAccess.All], signedIn: null, cors: null);
    }

    /// <summary>Gives members of the group Students an archive of their own on the noticeboard.</summary>
    public async Task SetUpAudiencesAsync(SiteTree site)
    {
        var roles = await resources.SaveAsync(
            ResourceKinds.AudienceGroups,
            null,
            new Dictionary<string, string> { ["name"] = "Roles" }
        );
        var students = await groups.SaveAsync(null, "Students", null);
        var audience = await resources.SaveAsync(
            ResourceKinds.Audiences,
            null,
            new Dictionary<string, string>
            {
                ["name"] = "Students",
                ["group"] = roles.Id,
                ["userGroups"] = students.Name,
            }
        );
        await addons.SetSettingsAsync(
            "audience-news",
            new()
            {
                ["audienceGroup"] = JsonSerializer.SerializeToElement(roles.Id),
                ["archives-default"] = IdAt("/news"),
                [$"archives-{audience.Id}"] = IdAt("/children-and-schools/noticeboard/for-students"),
            }
        );

        JsonElement IdAt(string uri) => JsonSerializer.SerializeToElement(site.FindByUri(uri)!.Id);
    }
}
