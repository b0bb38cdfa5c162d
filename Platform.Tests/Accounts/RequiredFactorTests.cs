namespace Platform.Tests.Accounts;

public sealed class RequiredFactorTests
{
    [Fact]
    public async Task Requirement_StopsAllWhoEdit_UntilTheyHaveAFactor()
    {
        await using var site = await TestSite.Start();
        var (editor, editorByBasic) = await site.NewUser("editor");
        var (author, authorByBasic) = await site.NewUser("member");
        var (member, memberByBasic) = await site.NewUser("member");
        var page = await site.Publish();
        (await site.Admin.Put($"{page.Api}/editors", new { authors = new[] { author } })).Expect(200);
        var (asEditor, asAuthor, asMember) = (new FormUser(site), new FormUser(site), new FormUser(site));
        await asEditor.GivePassword(editor);
        await asMember.GivePassword(member);

        var refused = await site.Admin.Patch("/api/v1/site", new { requireSecondFactor = true });
        Assert.Contains("of your own", refused.Expect(409).Detail);
        var (_, _, asAdmin) = await AuthenticatorApp.NewUser(site, "admin");
        await asAdmin.Open("/admin/second-factor-requirement");
        Assert.Contains(author, asAdmin.TextOf("main ul"));
        (await asAdmin.Submit("[name=required]", ("required", "true"))).Expect(200);

        Assert.Equal(
            (true, false, true),
            (await asAdmin.IsSignedIn(), await asEditor.IsSignedIn(), await asMember.IsSignedIn())
        );
        (await editorByBasic.Get("/api/v1/pages")).Expect(401);
        (await authorByBasic.Get("/")).Expect(401);
        (await memberByBasic.Get("/api/v1/account")).Expect(200);

        await asAuthor.GivePassword(author, "/sign-in?returnUrl=%2Fnews");
        Assert.Equal("Set up a second factor", asAuthor.TextOf("h1"));
        Assert.False(await asAuthor.IsSignedIn());
        await AuthenticatorApp.AddTo(site, asAuthor);
        Assert.Equal("/news", asAuthor.Find("a.primary").GetAttribute("href"));
        Assert.True(await asAuthor.IsSignedIn());
        await asAuthor.Open("/admin/second-factor");
        (await asAuthor.Submit("[action*=RemoveApp]")).Expect(409);
        await asAuthor.GivePassword(author);
        Assert.Contains("authenticator app", asAuthor.TextOf("label"));
    }

    [Fact]
    public async Task Environment_Wins_AndACommonFirstPasswordStillStartsTheHost()
    {
        await using var site = await TestSite.Start("Site:RequireSecondFactor=true", "Admin:Password=password123");
        var admin = new FormUser(site);

        await admin.GivePassword("admin", password: "password123");
        await AuthenticatorApp.AddTo(site, admin);
        await admin.Open("/admin/account");
        await admin.Submit("[name=purpose]", ("purpose", "Scripts"));
        var api = site.NewClient(Client.Basic("admin", admin.TextOf("code.secret")));

        Assert.Equal("true", (await api.Get("/api/v1/site"))["requireSecondFactor"]);
        var refused = await api.Patch("/api/v1/site", new { requireSecondFactor = false });
        Assert.Contains("Platform__Site__RequireSecondFactor", refused.Expect(409).Detail);
    }
}
