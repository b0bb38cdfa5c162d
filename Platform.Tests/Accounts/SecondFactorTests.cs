namespace Platform.Tests.Accounts;

[Trait("Uses", "Storage")]
public sealed class SecondFactorTests(TestSite site) : IClassFixture<TestSite>
{
    [Theory]
    [InlineData("/admin/sign-in")]
    [InlineData("/sign-in")]
    public async Task App_IsAskedForAfterThePassword_AndEachCodeWorksOnce(string page)
    {
        var (name, app, _) = await AuthenticatorApp.NewUser(site, "member");
        var (first, second, third) = (new FormUser(site), new FormUser(site), new FormUser(site));
        var code = app.NextCode();

        await first.GivePassword(name, $"{page}?returnUrl=%2Fadmin%2Faccount%3Fback");
        Assert.False(await first.IsSignedIn());
        (await first.GiveCode($"{code[..3]} {code[3..]}")).Expect(200);
        Assert.Equal("/admin/account?back", first.Path);

        await second.GivePassword(name, page);
        (await second.GiveCode(code)).Expect(401);
        await second.GiveCode(app.RecoveryCodes[3].ToUpperInvariant());
        Assert.True(await second.IsSignedIn());

        await third.GivePassword(name, page);
        (await third.GiveCode(app.RecoveryCodes[3])).Expect(401);
        site.Clock.Advance(TimeSpan.FromMinutes(16));
        (await third.GiveCode(app.NextCode())).Expect(401);
        Assert.Contains("took too long", third.TextOf("[role=alert]"));
        Assert.False(await third.IsSignedIn());
    }

    [Fact]
    public async Task Guesses_AreHeldBack_ThoughThePasswordIsGivenAgain()
    {
        var (name, app, _) = await AuthenticatorApp.NewUser(site, "member");
        var guesser = new FormUser(site);
        await guesser.GivePassword(name, "/sign-in");
        foreach (
            var guess in (string[])["", " ", "1", "١٢٣٤٥٦", "\uFFFE", "abcdef", "-", "1234567", "😀", new('9', 5000)]
        )
        {
            (await guesser.GiveCode(guess)).Expect(401);
        }

        await guesser.GivePassword(name);
        (await guesser.GiveCode(app.NextCode())).Expect(429);
        site.Clock.Advance(TimeSpan.FromMinutes(5));
        await guesser.GiveCode(app.NextCode());
        Assert.True(await guesser.IsSignedIn());
    }

    [Fact]
    public async Task Managing_AsksForThePassword_EndsOtherSignIns_AndStoresNoSecret()
    {
        var (name, _) = await site.NewUser("editor");
        var (user, elsewhere) = (new FormUser(site), new FormUser(site));
        await elsewhere.GivePassword(name);
        await elsewhere.Open("/admin/second-factor?handler=App");
        (await elsewhere.Submit("[name=password]", ("password", "a wrong one"))).Expect(401);

        await user.OpenFactorsAs(name);
        var app = await AuthenticatorApp.AddTo(site, user);

        Assert.Equal((true, false), (await user.IsSignedIn(), await elsewhere.IsSignedIn()));
        var stored = Environment.GetEnvironmentVariable("TEST_DATABASE") is null ? await site.StoredText() : "";
        Assert.All([app.Key, .. app.RecoveryCodes], secret => Assert.DoesNotContain(secret, stored));

        await user.Open("/admin/second-factor");
        site.Clock.Advance(TimeSpan.FromMinutes(16));
        await user.Submit("[action*=RemoveApp]");
        Assert.Contains("Nothing was changed", user.TextOf("[role=alert]"));
        await user.Submit("[name=password]", ("password", TestSite.Password));
        await user.Submit("[action*=Codes]");
        await elsewhere.GivePassword(name);
        (await elsewhere.GiveCode(app.RecoveryCodes[0])).Expect(401);

        await user.Open("/admin/second-factor");
        await user.Submit("[action*=RemoveApp]");
        await elsewhere.GivePassword(name);
        Assert.True(await elsewhere.IsSignedIn());
    }

    [Fact]
    public async Task Basic_RefusesThePasswordEverywhere_AndTakesAToken()
    {
        var (name, withPassword) = await site.NewUser("admin");
        var token = (await withPassword.Post("/api/v1/account/tokens", new { name = "Deploy" }))["token"];
        var app = await site.Install(Bundle.Rest("echo"));
        var user = new FormUser(site);
        await user.OpenFactorsAs(name);
        await AuthenticatorApp.AddTo(site, user);

        foreach (var path in (string[])["/api/v1/account", "/", $"{app.Url}/members/1", "/rest-api/1/0/Site/nodes"])
        {
            Assert.Contains("Create an API token", (await withPassword.Get(path)).Expect(401).Detail);
            (await site.NewClient(Client.Basic(name, token)).Get(path)).Expect(200);
        }

        Assert.Equal(name, (await site.NewClient(Client.Basic("any name", token)).Get("/api/v1/account"))["name"]);
        (await site.NewClient(Client.Basic("admin", token)).Get("/api/v1/account")).Expect(401);
        (await site.NewClient(Client.Basic("any name", $"plt_{new string('0', 48)}")).Get(app.Url)).Expect(401);
    }

    [Fact]
    public async Task Passkey_SignsInAlone_Once_WithAPin_AndOnlyFromOurPage()
    {
        var (name, _) = await site.NewUser("member");
        using var passkey = new SoftPasskey();
        var (owner, other) = (new FormUser(site), new FormUser(site));
        await owner.OpenFactorsAs(name);
        await passkey.AddTo(owner);

        await other.Open("/sign-in");
        (await other.Submit(SoftPasskey.Form, await passkey.Answer(other, withPin: false))).Expect(401);
        (await other.Submit(SoftPasskey.Form, await passkey.Answer(other, "http://app.localhost"))).Expect(401);
        (await other.Submit(SoftPasskey.Form, ("passkey", "{"), (await passkey.Answer(other))[1])).Expect(401);
        var answer = await passkey.Answer(other);
        await other.Submit(SoftPasskey.Form, answer);
        Assert.True(await other.IsSignedIn());
        await other.Open("/sign-in");
        (await other.Submit(SoftPasskey.Form, answer)).Expect(401);

        await owner.Open("/admin/second-factor");
        await owner.Submit("[name=id]", ("id", owner.Find("[name=id]").GetAttribute("value")!));
        (await passkey.SignIn(new(site))).Expect(401);
    }

    [Fact]
    public async Task Factors_AreResetByAnAdministrator_OrFromTheCommandLine()
    {
        var (first, _, signedIn) = await AuthenticatorApp.NewUser(site, "editor");
        var (second, _, _) = await AuthenticatorApp.NewUser(site, "admin");
        var user = new FormUser(site);

        (await site.Admin.Delete("/api/v1/users/admin/second-factors")).Expect(409);
        Assert.Equal("false", (await site.Admin.Delete($"/api/v1/users/{first}/second-factors"))["secondFactor"]);
        Assert.False(await signedIn.IsSignedIn());
        await signedIn.GivePassword(first);
        Assert.True(await signedIn.IsSignedIn());

        string[] reset = ["reset-password", second, "--second-factors", "--data", site.DataFolder];
        var printed = await Commands.Succeed(reset, site.DatabaseVariables);
        await user.GivePassword(second, password: printed.Trim().Split(' ')[^1]);
        Assert.True(await user.IsSignedIn());
    }
}
