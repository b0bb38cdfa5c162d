namespace Platform.Tests.Translations;

public sealed class TranslatingTests(BilingualSite both) : IClassFixture<BilingualSite>
{
    private readonly TestSite _site = both.Site;

    [Fact]
    public async Task Link_IsRefusedWithItsCause()
    {
        var page = await _site.Publish();
        var english = await _site.Publish(
            new
            {
                name = "Twin",
                language = "en",
                translationOf = page.Id,
            }
        );
        var other = await _site.Publish(new { name = "Other", language = "de" });
        var file = (await _site.UploadFile("sea.png", Samples.Png))["id"];

        await Refused(other.Id, new { translationOf = other.Id }, 400, "itself");
        await Refused(page.Id, new { translationOf = english.Id }, 400, "its own translations");
        await Refused(page.Id, new { translationOf = other.Id }, 400, "has translations of its own");
        await Refused(other.Id, new { translationOf = file }, 400, "A file");
        await Refused(file, new { translationOf = page.Id }, 400, "A file");
        await Refused(other.Id, new { translationOf = "4.1" }, 400, "no page with the id '4.1'");
        await Refused(both.Start.Id, new { translationOf = other.Id }, 400, "start page");
        await Refused(other.Id, new { translationOf = page.Id, language = "sv" }, 400, "original is itself in Svenska");
        await Refused(other.Id, new { translationOf = page.Id, language = "EN" }, 409, "'Twin'");
        await Refused(page.Id, new { language = "en" }, 409, "'Twin'");
        (await _site.Admin.Post($"{page.Api}/translate", new { language = "en" })).Expect(409);
        (await _site.Admin.Post($"{page.Api}/translate", new { language = "in English" })).Expect(400);

        async Task Refused(string id, object change, int status, string cause) =>
            Assert.Contains(cause, (await _site.Edit(id, change)).Expect(status).Detail);
    }

    [Fact]
    public async Task TranslationOfATranslation_JoinsTheSet_AndACopyDoesNot()
    {
        var page = await _site.Publish();
        var english = await both.Translate(page, "en");

        var german = await _site.Admin.Post(
            "/api/v1/pages",
            new
            {
                name = "Seite",
                language = "de",
                translationOf = english.Id,
            }
        );
        var copy = (await _site.Admin.Post($"{english.Api}/copy")).Expect(200);

        Assert.Equal(page.Id, german.Expect(200)["translationOf"]);
        Assert.Null(copy.Json["translationOf"]);
        var set = (await _site.Admin.Get($"{english.Api}/translations")).Json["pages"]!.AsArray();
        Assert.Equal(["sv", "de", "en"], set.Select(each => each!["language"]!.ToString()));
        Assert.Null((await _site.Edit(german["id"], new { translationOf = "" })).Json["translationOf"]);
    }

    [Fact]
    public async Task Copy_GoesBelowTheNearestTranslation_WithTranslatedLinksAndTheSameImage()
    {
        var top = await _site.Publish();
        var between = await _site.Publish(new { name = "Mellan", parent = top.Id });
        var html = $"""<p><a href="{top.Uri}#a">Upp</a> <a href="{between.Uri}">Mellan</a></p>""";
        var page = await _site.Publish(
            new
            {
                name = "Bad",
                parent = between.Id,
                html,
                slug = "badet",
            }
        );
        var image = (await _site.UploadFile("sea.png", Samples.Png, page.Id))["id"];
        await both.Publish(page, new { image });
        var englishTop = await both.Translate(top, "en");

        var made = await _site.Admin.Get((await both.Translate(page, "en")).Api);

        Assert.Equal((englishTop.Id, "false", image), (made["parent"], made["published"], made["image"]));
        Assert.Contains($"href=\"/{englishTop.Id}.html#a\"", made["html"]);
        Assert.DoesNotContain("/en/", made["html"]);
        Assert.Equal($"/en{top.Uri}/swimming", (await _site.Edit(made["id"], new { name = "Swimming" }))["uri"]);
    }

    [Fact]
    public async Task FirstTranslation_MakesTheTree_AndKeepsARestriction()
    {
        var page = await _site.Publish(new { name = "Styrelsen" });
        await _site.Admin.Put($"{page.Api}/access", new { readers = new[] { "admin" } });

        var finnish = await both.Publish(await both.Translate(page, "fi"));

        var root = await _site.Admin.Get((await both.At("/fi")).Api);
        Assert.Equal(("Suomi", both.Start.Id, "false"), (root["name"], root["translationOf"], root["published"]));
        Assert.Equal("/fi/styrelsen", finnish.Uri);
        Assert.Equal("admin", (await _site.Admin.Get(finnish.Api)).Json["readers"]![0]!.ToString());
        Assert.DoesNotContain("Suomi", await both.Visit("/"));
    }

    [Fact]
    public async Task Translator_NeedsOnlyToReadTheOriginal_AndGetsNoDraftOfIt()
    {
        var (name, translator) = await _site.NewUser("member");
        var top = await _site.Publish();
        var englishTop = await both.Translate(top, "en");
        await _site.Admin.Put($"{englishTop.Api}/editors", new { authors = new[] { name } });
        var page = await _site.Publish(
            new
            {
                name = "Öppet",
                parent = top.Id,
                html = "<p>Nio</p>",
            }
        );
        await _site.Edit(page.Id, new { html = "<p>Hemligt</p>" });
        var draft = await _site.Create("pages", new { name = "Hemligt", parent = top.Id });
        var screens = await _site.SignIn(name);
        Assert.Contains("Öppet", (await screens.Get($"/admin/pages/{englishTop.Id}/translations")).Expect(200).Text);

        var made = await both.Translate(page, "en", translator);

        Assert.Equal("<p>Nio</p>", (await translator.Get(made.Api))["html"]);
        (await translator.Post($"/api/v1/pages/{draft}/translate", new { language = "en" })).Expect(403);
        (await translator.Post($"{(await _site.Publish()).Api}/translate", new { language = "en" })).Expect(403);
        Assert.Contains(
            "no tree",
            (await translator.Post($"{page.Api}/translate", new { language = "da" })).Expect(403).Detail
        );
        (await translator.Patch(made.Api, new { revision = 1, translationOf = draft })).Expect(400);

        await both.Publish(page, new { html = "<p>Tio</p>" });
        await _site.Edit(page.Id, new { html = "<p>Hemligt</p>" });
        var changes = (await screens.Get($"/admin/pages/{made.Id}/translations")).Expect(200).Text;
        Assert.Contains("Tio", changes);
        Assert.DoesNotContain(
            "Hemligt",
            changes + (await screens.Get($"/admin/pages/{englishTop.Id}/translations")).Text
        );
        Assert.Equal("false", (await translator.Post($"{made.Api}/up-to-date")).Expect(200)["originalChanged"]);
    }

    [Fact]
    public async Task OriginalChanged_FollowsWhatIsPublished_UntilItIsMarked()
    {
        var page = await _site.Publish(new { name = "Taxa", html = "<p>10 kr</p>" });
        await _site.Edit(page.Id, new { html = "<p>20 kr</p>" });
        var english = await both.Publish(await both.Translate(page, "en"));
        Assert.False(await HasChanged());

        await both.Publish(page, new { visibleInMenus = false });
        await _site.Edit(page.Id, new { html = "<p>30 kr</p>" });
        Assert.False(await HasChanged());

        await both.Publish(page);
        await both.Publish(english, new { name = "Fees" });
        await _site.Restart();
        Assert.True(await HasChanged());
        var version = (await _site.Admin.Get($"{english.Api}/translations"))["translatedVersion"];
        var history = (await _site.Admin.Get($"{page.Api}/history")).Json.AsArray();
        Assert.Contains("20 kr", history.Single(each => each!["id"]!.ToString() == version)!.ToString());

        var marked = (await _site.Admin.Post($"{english.Api}/up-to-date")).Expect(200);
        Assert.Equal(("false", "false"), (marked["originalChanged"], marked["changed"]));

        async Task<bool> HasChanged() => (await _site.Admin.Get(english.Api))["originalChanged"] == "true";
    }
}
