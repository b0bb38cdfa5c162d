using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Platform.Apps.Addons;
using Platform.Content.Database;

namespace Platform.Tests.BuiltIn;

public class BuiltInAddonTests(TestSite site) : IClassFixture<TestSite>
{
    private const string Api = "/api/v1/addons/platform-files";

    private AddonCatalog Catalog => site.Host.Services.GetRequiredService<AddonCatalog>();

    [Fact]
    public async Task EachFolder_IsAnAddonThatPassesTheCheck_AndIsListedApart()
    {
        var folders = Directory
            .GetDirectories(Repository.PathOf("apps/built-in"))
            .Where(folder => File.Exists($"{folder}/manifest.json"))
            .Select(folder => $"platform-{Path.GetFileName(folder)}")
            .Order();

        var listed = (await site.Admin.Get("/api/v1/addons?builtIn=true")).Json.AsArray();

        Assert.Equal(folders, listed.Select(addon => (string)addon!["name"]!));
        Assert.All(listed, addon => Assert.True((bool)addon!["builtIn"]!));
        Assert.DoesNotContain("platform-files", (await site.Admin.Get("/api/v1/addons")).Text);
        Assert.Equal("180.27fe8cd2b04f8416cecc", (await site.Admin.Get(Api))["id"]);
        foreach (var name in folders)
        {
            var report = await site.Admin.Get($"/api/v1/addons/{name}/check");
            Assert.True((bool)report.Json["ok"]!, report.Text);
        }
    }

    [Fact]
    public async Task DeletingReplacingAndSwitching_AreRefused()
    {
        Reply[] replies =
        [
            await site.Admin.Delete(Api),
            await site.Upload("Platform-Files", Bundle.Versioned("2"), "?force=true"),
            await site.Admin.Put($"{Api}/active", new { id = "360.1" }),
        ];

        Assert.All(replies, reply => Assert.Contains("'platform-files' is built in", reply.Expect(409).Detail));
    }

    [Fact]
    public void EveryOne_HasALabelAndAllItsWordsInBothLanguages()
    {
        Assert.Equal("Fillista", AddonLabel.Of(Catalog.BuiltIn("files"), "sv-SE").Name);
        foreach (var addon in Catalog.All.Where(addon => addon.IsBuiltIn))
        {
            var texts = addon.Active!.Package.Texts.ByLanguage();
            Assert.Equal(texts["en"].Keys.Order(), texts["sv"].Keys.Order());
            Assert.NotEqual(AddonLabel.Of(addon, "en").Description, AddonLabel.Of(addon, "sv").Description);
            Assert.StartsWith("data:image/svg+xml;base64,", AddonLabel.Of(addon, "en").IconUrl);
        }
    }

    [Theory]
    [InlineData("resource/icon.png", "data:image/png;base64,AQ==")]
    [InlineData("index.js", null)]
    [InlineData("gone.svg", null)]
    public async Task AnUploadedAddon_HasTheIconThatItsManifestNames_AndElseNone(string icon, string? url)
    {
        var addon = await site.Install(Bundle.Web("portlet").With("resource/icon.png", [1]).Manifest("icon", icon));

        Assert.Equal(new AddonLabel(addon.Name, "", url), AddonLabel.Of(Catalog.Get(addon.Name), "sv"));
    }

    [Fact]
    public async Task AnOlderAddonWithTheName_KeepsIt_UntilItIsDeleted()
    {
        await using var old = await TestSite.Start();
        var own = await old.Install(Bundle.Versioned("1"));
        await using (var db = old.Host.Services.GetRequiredService<IDbContextFactory<PlatformDb>>().CreateDbContext())
        {
            await db.Addons.Where(addon => addon.Name.StartsWith("platform-")).ExecuteDeleteAsync();
            await db.Addons.ExecuteUpdateAsync(set => set.SetProperty(addon => addon.Name, "platform-files"));
        }

        await old.Restart();
        (await old.Upload("platform-files", Bundle.Versioned("2"), "?activate=true")).Expect(200);
        (await (own with { Name = "platform-files" }).Get("/")).Expect(200);
        (await old.Admin.Put($"{Api}-2/settings", new { kept = "yes" })).Expect(200);
        (await old.Admin.Delete(Api)).Expect(200);
        await old.Restart();

        var builtIn = await old.Admin.Get(Api);
        Assert.Equal(BuiltInAddon.IdOf("files"), builtIn["id"]);
        Assert.Equal("yes", (string?)builtIn.Json["settings"]!["kept"]);
    }
}
