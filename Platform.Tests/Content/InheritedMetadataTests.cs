using System.Text.RegularExpressions;

namespace Platform.Tests.Content;

public sealed class InheritedMetadataTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task Inherited_IsABooleanInTheApi_AndACheckboxInTheForm()
    {
        var field = await NewField(inherited: null);
        var api = $"/api/v1/metadata-fields/{field.Id}";
        var screen = $"/admin/site/metadata-fields/{field.Id}";
        var admin = await site.SignIn("admin");
        async Task<bool> IsInherited() => (await site.Admin.Get(api)).Json["inherited"]!.GetValue<bool>();

        Assert.False(await IsInherited());
        Assert.Contains("neither true nor false", (await site.Admin.Patch(api, new { inherited = 2 })).Detail);
        (await site.Admin.Patch(api, new { inherited = true })).Expect(200);
        (await site.Admin.Patch(api, new { name = "Renamed" })).Expect(200);
        Assert.True(await IsInherited());

        var form = (await admin.Get(screen)).Text;
        var token = Regex.Match(form, "__RequestVerificationToken\"[^>]* value=\"([^\"]+)").Groups[1].Value;
        Assert.Contains("name=\"inherited\" value=\"true\" checked", form);
        await admin.Post(screen, Client.Form($"__RequestVerificationToken={token}"));
        Assert.False(await IsInherited());
        await admin.Post(screen, Client.Form($"inherited=true&__RequestVerificationToken={token}"));
        Assert.True(await IsInherited());
    }

    [Fact]
    public async Task PagesBelow_GetTheNearestPublishedValue()
    {
        var (field, plain) = (await NewField(inherited: true), await NewField(inherited: false));
        var source = $"[{{{{ page.metadata.{field.Name} }}}}|{{{{ page.metadata.{plain.Name} }}}}]";
        var template = await site.Create("templates", new { name = TestSite.Unique("t"), source });
        var top = await site.Publish(
            new
            {
                name = "Top",
                template,
                metadata = new Dictionary<string, string> { [field.Name] = "Parks", [plain.Name] = "Only here" },
            }
        );
        var middle = await site.Publish(new { name = "Middle", parent = top.Id });
        var leaf = await site.Publish(new { name = "Leaf", parent = middle.Id });
        var editor = await ContentCases.On(site, new { leaf = leaf.Id, name = field.Name });
        var visitor = editor with { Caller = site.NewClient() };
        const string Offline = "OfflineVersionPropertyUtil.getString(node(leaf), name)";

        await Set(middle, field, "Roads");
        Assert.Equal("[Parks|]", (await visitor.Caller.Get(leaf.Uri)).Text);
        Assert.Equal("Parks", (await visitor.Caller.Get($"/rest-api/1/1/{leaf.Id}/properties"))[field.Name]);
        Assert.Equal("Roads", (await site.Admin.Get($"/rest-api/1/0/{leaf.Id}/properties"))[field.Name]);
        await visitor.Expect(("get(leaf, name)", "Parks"), (Offline, "Parks"));
        await editor.Expect((Offline, "Roads"), ("MetadataUtil.isMetadataValueInherited(node(leaf), name)", "true"));

        await site.Admin.Post($"{middle.Api}/publish");
        var headless = await visitor.Caller.Get($"/rest-api/1/1/{leaf.Id}/headless");
        Assert.Equal("Roads", $"{headless.Json["properties"]![field.Name]}");
        Assert.Equal("[Roads|]", (await visitor.Caller.Get(leaf.Uri)).Text);

        await Set(leaf, field, "Own");
        await editor.Expect((Offline, "Own"), ("MetadataUtil.isMetadataValueInherited(node(leaf), name)", "false"));
    }

    [Fact]
    public async Task Search_FollowsAPublishAbove_AMove_AndTheField()
    {
        var field = await NewField(inherited: true);
        var (parks, roads) = (await site.Publish(), await site.Publish());
        var leaf = await site.Publish(new { name = "Leaf", parent = parks.Id });
        var app = await site.Install(Bundle.Rest("search"));
        Task LeafHas(string value, int hits) =>
            Eventually.Gives(
                () => app.Send("POST", "/", new { q = "*", filter = $"+id:{leaf.Id} +metadata.{field.Name}:{value}" }),
                found => found["count"] == $"{hits}"
            );

        await Set(roads, field, "roads");
        await Set(parks, field, "parks");
        await site.Admin.Post($"{roads.Api}/publish");
        await site.Admin.Post($"{parks.Api}/publish");
        await LeafHas("parks", 1);

        await Set(roads, field, "draft");
        await site.Admin.Post($"{leaf.Api}/move", new { parent = roads.Id });
        await LeafHas("roads", 1);

        await site.Admin.Patch($"/api/v1/metadata-fields/{field.Id}", new { inherited = false });
        await LeafHas("roads", 0);
    }

    private async Task Set(Page page, Field field, string value) =>
        (await site.Edit(page.Id, new { metadata = new Dictionary<string, string> { [field.Name] = value } })).Expect(
            200
        );

    private async Task<Field> NewField(bool? inherited)
    {
        var name = TestSite.Unique("f").Replace('-', '_');
        var body = new
        {
            name,
            identifier = name,
            type = "text",
            inherited,
        };
        return new(await site.Create("metadata-fields", body), name);
    }

    private sealed record Field(string Id, string Name);
}
