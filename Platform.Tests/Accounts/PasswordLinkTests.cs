using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MimeKit;

namespace Platform.Tests.Accounts;

[Trait("Uses", "Storage")]
public sealed class PasswordLinkTests(TestSite site) : IClassFixture<TestSite>
{
    private const string NewPassword = "tre röda äpplen";

    [Theory]
    [InlineData("member", "/sign-in/choose-password")]
    [InlineData("editor", "/admin/choose-password")]
    public async Task Invitation_OutlastsBeingOpened_AndSetsAPasswordOnce(string role, string page)
    {
        var name = TestSite.Unique(role);
        var invited = (
            await site.Admin.Post(
                "/api/v1/users",
                new
                {
                    name,
                    role,
                    invite = true,
                }
            )
        ).Expect(200);
        var link = invited.Json["invitation"]!["link"]!.ToString();
        var (user, scanner) = (new FormUser(site), new FormUser(site));

        Assert.Equal(("true", page), (invited["invited"], new Uri(link).AbsolutePath));
        (await user.GivePassword(name, password: "")).Expect(401);
        (await scanner.Open(link)).Expect(200);
        await user.Open(link);
        (await Choose(user, "Password123")).Expect(400);
        (await Choose(user, NewPassword)).Expect(200);

        Assert.False(await user.IsSignedIn());
        (await Choose(scanner, "another few words")).Expect(404);
        await user.GivePassword(name, password: NewPassword);
        Assert.True(await user.IsSignedIn());
    }

    [Fact]
    public async Task Link_Ends_WhenItExpires_IsReplaced_OrTheAddressChanges()
    {
        var name = await NewUserWithEmail();
        var user = new FormUser(site);

        var replaced = await GiveLink(name);
        var misaddressed = await GiveLink(name);
        (await user.Open(replaced)).Expect(404);
        (await user.Open(misaddressed)).Expect(200);
        await site.Admin.Patch($"/api/v1/users/{name}", new { email = $"{name}@example.com" });
        (await user.Open(misaddressed)).Expect(404);

        await Ask("/sign-in/forgot-password", name);
        var asked = Assert.Single(await LinksMailedTo(name, 1));
        site.Clock.Advance(TimeSpan.FromMinutes(59));
        (await user.Open(asked)).Expect(200);
        site.Clock.Advance(TimeSpan.FromMinutes(2));
        (await user.Open(asked)).Expect(404);
    }

    [Theory]
    [InlineData("/admin/forgot-password")]
    [InlineData("/sign-in/forgot-password")]
    public async Task Reset_AnswersAlikeForAnyName_AndSendsThreeMailsAtMost(string page)
    {
        var (name, last) = (await NewUserWithEmail(), await NewUserWithEmail());
        HashSet<string> answers = [];

        foreach (
            var who in (string[])[name, "nobody", $" {name.ToUpperInvariant()}@example.org", name, name, "\uFFFE", last]
        )
        {
            var user = await Ask(page, who);
            answers.Add($"{user.Reply.Status} {user.Path} {user.TextOf("[role=status]")}");
        }

        Assert.Single(answers);
        await LinksMailedTo(last, 1);
        Assert.Equal(3, (await LinksMailedTo(name, 3)).Length);
        site.Clock.Advance(TimeSpan.FromMinutes(15));
    }

    [Fact]
    public async Task Reset_IsLimitedByVisitor_AndTrustsNoHostHeader()
    {
        var visitor = site.NewClient();
        site.Clock.Advance(TimeSpan.FromMinutes(15));

        (await visitor.Post("/sign-in/forgot-password", Client.Form("name=admin"), "Host: evil.example")).Expect(409);
        for (var count = 1; count <= 21; count++)
        {
            (await visitor.Post("/sign-in/forgot-password", Client.Form("name=nobody"))).Expect(
                count <= 20 ? 200 : 429
            );
        }

        site.Clock.Advance(TimeSpan.FromMinutes(15));
    }

    [Fact]
    public async Task Reset_SignsOut_AndLeavesTheSecondFactor()
    {
        var (name, app, user) = await AuthenticatorApp.NewUser(site, "editor");

        await user.Open(await GiveLink(name));
        await Choose(user, NewPassword);
        await user.GivePassword(name, password: NewPassword);

        Assert.False(await user.IsSignedIn());
        await user.GiveCode(app.NextCode());
        Assert.True(await user.IsSignedIn());
    }

    [Fact]
    public async Task Mails_ReachTheServer_InTheSitesLanguage_WithTheConfiguredOrigins()
    {
        using var smtp = new ChildProcess("node", ["smtp-server.js"], Repository.PathOf("Platform.Tests/Tools"));
        await using var town = await TestSite.Start(
            "Mail:Host=127.0.0.1",
            $"Mail:Port={await smtp.WaitFor(@"Listening at (\d+)")}",
            "Mail:User=town",
            "Mail:Password=mail password",
            "Site:Language=sv",
            "Site:Origin=https://www.example.org",
            "Admin:Origin=https://admin.example.org"
        );
        var body = new
        {
            name = "Åsa",
            email = "asa@example.org",
            role = "member",
            invite = true,
        };

        var invited = await town.Admin.Post("/api/v1/users", body, "Host: evil.example");
        Assert.Equal("true", invited.Json["invitation"]!["mailed"]!.ToString());
        Assert.Contains(
            "är Åsa. Välj ditt lösenord här:\n\nhttps://www.example.org/sign-in/choose-password?",
            await Received()
        );

        await town.Admin.Patch("/api/v1/users/%C3%85sa", new { role = "editor" });
        await town.NewClient()
            .Post("/sign-in/forgot-password", Client.Form("name=asa@example.org"), "Host: evil.example");
        Assert.Contains("\nhttps://admin.example.org/admin/choose-password?", await Received());

        async Task<string> Received()
        {
            var mail = JsonNode.Parse(await smtp.WaitFor("^Mail (.*)"))!["message"]!.ToString();
            using var message = await MimeMessage.LoadAsync(new MemoryStream(Encoding.UTF8.GetBytes(mail)));
            return message.TextBody!.ReplaceLineEndings("\n");
        }
    }

    [Theory]
    [InlineData("password")]
    [InlineData("QWERTY123")]
    [InlineData("hejsan123")]
    [InlineData("87654321")]
    [InlineData("Sommar2026!")]
    [InlineData("lösenord123")]
    [InlineData("abababab")]
    public async Task CommonPassword_IsRefusedWhereverOneIsSet(string password)
    {
        Reply[] replies =
        [
            await site.Admin.Post(
                "/api/v1/users",
                new
                {
                    name = "careless",
                    password,
                    role = "member",
                }
            ),
            await site.Admin.Put("/api/v1/users/admin/password", new { password }),
            await site.Admin.Put("/api/v1/account/password", new { current = TestSite.Password, password }),
        ];

        Assert.All(replies, reply => Assert.Contains("too common", reply.Expect(400).Detail));
    }

    private static Task<Reply> Choose(FormUser user, string password) =>
        user.Submit("[name=password]", ("password", password));

    private async Task<string> NewUserWithEmail()
    {
        var name = TestSite.Unique("member");
        await site.Create(
            "users",
            new
            {
                name,
                email = $"{name}@example.org",
                role = "member",
                password = TestSite.Password,
            }
        );
        return name;
    }

    private async Task<string> GiveLink(string name) =>
        (await site.Admin.Post($"/api/v1/users/{name}/invitation")).Expect(200)["link"];

    private async Task<FormUser> Ask(string page, string who)
    {
        var user = new FormUser(site);
        await user.Open(page);
        await user.Submit("[name=name]", ("name", who));
        return user;
    }

    private Task<string[]> LinksMailedTo(string name, int atLeast) =>
        Eventually.Gives(
            async () =>
                (await site.Admin.Get("/api/v1/outbox"))
                    .Json.AsArray()
                    .Where(mail => mail!["recipients"]!.ToString().StartsWith(name, StringComparison.Ordinal))
                    .Select(mail => Regex.Match(mail!["text"]!.ToString(), @"http\S+").Value)
                    .ToArray(),
            links => links.Length >= atLeast
        );
}
