using System.Text.RegularExpressions;
using Platform.Content.Images;

namespace Platform.Tests.People;

[Trait("Uses", "Storage")]
[Collection(nameof(PeopleSite))]
public sealed class ProfileTests(PeopleSite people)
{
    [Fact]
    public async Task User_ChangesTheirOwnProfile_ButNotTheirRole()
    {
        var client = people[await people.NewMember()];
        (await client.Patch("/api/v1/account", new { givenName = " Eva ", title = "Chef" })).Expect(200);

        var changed = await client.Patch("/api/v1/account", new { surname = "O'Neil", title = "" });

        Assert.Equal(("Eva", "O'Neil"), (changed["givenName"], changed["surname"]));
        Assert.Equal("/images/people/EO.svg", changed["picture"]);
        Assert.Null(changed.Json["title"]);
        Assert.Contains("role", (await client.Patch("/api/v1/account", new { role = "admin" })).Expect(400).Detail);
    }

    [Theory]
    [InlineData("<b>", 1, "cannot hold")]
    [InlineData("a\nb", 1, "one line")]
    [InlineData("a", 101, "more than 100 characters")]
    public async Task BadDetail_IsRefused_WithTheRestOfTheChange(string text, int times, string cause)
    {
        var change = new { role = "admin", surname = string.Concat(Enumerable.Repeat(text, times)) };

        Assert.Contains(cause, (await people["admin"].Patch("/api/v1/users/asa", change)).Expect(400).Detail);
        Assert.Equal("member", (await people["asa"].Get("/api/v1/account"))["role"]);
    }

    [Fact]
    public async Task ProfileForm_SavesAndEmptiesFields()
    {
        var user = await people.NewMember();
        await people[user].Patch("/api/v1/account", new { title = "Chef", hidden = true });
        var browser = await people.Site.SignIn(user);
        var token = Regex.Match((await browser.Get("/admin/account")).Text, "Token\" type=\"hidden\" value=\"([^\"]+)");
        var form =
            "givenName=Eva&title=&hidden=False&disabled=False&disabled=True"
            + $"&__RequestVerificationToken={token.Groups[1]}";

        (await browser.Post("/admin/account?handler=Profile", Client.Form(form))).Expect(302);

        await people.Expect(
            user,
            "['givenName', 'title', 'hidden', 'disabled'].map((name) => Properties.get(myIdentity, name))",
            "['Eva', null, false, true]"
        );
    }

    [Fact]
    public async Task Picture_IsCropped_ShownByApps_AndGoneOnceReplaced()
    {
        var user = await people.NewMember();
        var first = (await people[user].Put("/api/v1/account/picture", PeopleSite.Picture(900, 600)))["picture"];
        Assert.Equal((512, 512), ImageHeader.SizeOf((await people["anonymous"].Get(first)).Bytes));

        var replaced = await people["admin"].Put($"/api/v1/users/{user}/picture", PeopleSite.Picture(40, 60));
        var second = replaced["picture"];

        (await people["anonymous"].Get(first)).Expect(404);
        const string Render =
            "BuddyIconRenderer.update(me), BuddyIconRenderer.forceUseLargeBuddyIconSize(), "
            + "BuddyIconRenderer.render()";
        Assert.Equal(
            $"""<img class="sv-buddy-icon" src="{second}" alt="{user}" width="40" height="40">""",
            (await people.Evaluate(user, Render))["value"]
        );
        const string Wrapper = "UserFactory.getUserIdentityWrapper(me)";
        await people.Expect(user, $"Properties.get({Wrapper}.getProfileImage(), 'URI')", $"'{second}'");
        await people.Expect(user, $"[file, null].map((image) => {Wrapper}.setProfileImage(image))", "[false, true]");
        (await people["anonymous"].Get(second)).Expect(404);
    }

    [Fact]
    public async Task Picture_MustBeAnImageOfAModestSize()
    {
        var huge = await PeopleSite.Picture(2, 2).ReadAsByteArrayAsync();
        huge[17] = huge[21] = 1;

        Assert.Contains("must be a whole PNG", (await Upload("<svg/>"u8.ToArray())).Expect(400).Detail);
        Assert.Contains("must be a whole PNG", (await Upload(Samples.Png[..33])).Expect(400).Detail);
        Assert.Contains("25 megapixels", (await Upload(huge)).Expect(413).Detail);

        Task<Reply> Upload(byte[] bytes) =>
            people["asa"].Put("/api/v1/account/picture", Client.Body(bytes, "image/png"));
    }

    [Theory]
    [InlineData("%C3%85%C3%96.svg", 200)]
    [InlineData(".svg", 200)]
    [InlineData("ABC.svg", 404)]
    [InlineData("%3Ca.svg", 404)]
    [InlineData("unknown.jpg", 404)]
    public async Task Initials_AreDrawnOnlyForLetters(string name, int status) =>
        (await people["anonymous"].Get($"/images/people/{name}")).Expect(status);

    [Theory]
    [InlineData("anonymous", "")]
    [InlineData("shy", "")]
    [InlineData("shy", "_identity")]
    public async Task Details_AreNotInTheRestApi_ForThoseWhoAreNoEditors(string caller, string suffix) =>
        (await people[caller].Get($"/rest-api/1/1/{people.Ids["asa"]}{suffix}/properties")).Expect(404);
}
