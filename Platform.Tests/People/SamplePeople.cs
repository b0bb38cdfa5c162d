using Platform.Content.Images;

namespace Platform.Tests.People;

/// <summary>A user with something of all that is stored about users, and the proof that it is still there.</summary>
internal static class SamplePeople
{
    public const string StartPage = "/rest-api/1/1/Site/Page%20Repository/Site%20Page";

    /// <returns>The page that the user likes.</returns>
    public static async Task<Page> Fill(TestSite site)
    {
        (await site.Upload("people", Bundle.Rest("people"))).Expect(200);
        await site.Admin.Put("/api/v1/addons/people/access", new { signedIn = new[] { "*" } });
        await site.Create(
            "users",
            new
            {
                name = "eva",
                password = TestSite.Password,
                role = "member",
                surname = "Ö",
            }
        );
        var page = await site.Publish(new { name = "Liked" });

        var eva = Eva(site);
        (await eva.Put("/api/v1/account/picture", PeopleSite.Picture(8, 8))).Expect(200);
        (await eva.Post($"/rest-api/1/1/{page.Id}/likes")).Expect(200);
        await Evaluate(eva, "UserDataUtil.setUserData('theme', 'dark')");
        return page;
    }

    public static async Task Verify(TestSite site)
    {
        var eva = Eva(site);
        var account = await eva.Get("/api/v1/account");

        Assert.Equal("Ö", account["surname"]);
        Assert.Equal((8, 8), ImageHeader.SizeOf((await eva.Get(account["picture"])).Bytes));
        Assert.Equal("dark", (await Evaluate(eva, "UserDataUtil.getUserData('theme')"))["value"]);
        Assert.Contains(account["id"], (await eva.Get($"{StartPage}/Liked/likes")).Text);
    }

    public static Client Eva(TestSite site) => site.NewClient(Client.Basic("eva", TestSite.Password));

    private static async Task<Reply> Evaluate(Client client, string expression) =>
        (await client.Post("/rest-api/people", new { expression, ids = new { } })).Expect(200);
}
