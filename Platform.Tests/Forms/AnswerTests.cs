using System.Text;

namespace Platform.Tests.Forms;

[Trait("Uses", "Storage")]
public sealed class AnswerTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task Answers_ArePagedAndDeleted_ByEditors_AndTheAuditLogSaysSo()
    {
        var form = await PlacedForm.Publish(site, new { heading = "Ideas" });
        var other = await PlacedForm.Publish(site);
        var (name, editor) = await site.NewUser("editor");
        await other.Message("Elsewhere");
        foreach (var message in (string[])["1", "2", "3", "4"])
        {
            await form.Message(message);
        }

        var ids = (await form.Answers()).Select(answer => answer!["id"]).ToList();
        Assert.Equal(["3", "2"], await form.Messages("?skip=1&count=2"));
        (await editor.Delete($"{other.Api}/answers/{ids[2]}")).Expect(404);
        (await editor.Delete($"{form.Api}/answers/{ids[2]}")).Expect(200);
        (await editor.Get($"{form.Api}/export")).Expect(200);
        (await editor.Delete($"{form.Api}/answers?through={ids[1]}")).ExpectJson("{ 'deleted': 2 }");

        Assert.Equal(["4"], await form.Messages());
        (await editor.Delete($"{form.Api}/answers")).ExpectJson("{ 'deleted': 1 }");
        Assert.Equal(["Elsewhere"], await other.Messages());
        Assert.Equal(
            ["deleted 1 answer", "deleted 2 answers", "exported 3 answers", $"deleted answer {ids[2]}"],
            (await form.Audit()).Select(entry => entry.Split(" to the form 'Ideas'")[0].Replace($"{name} ", ""))
        );
    }

    [Fact]
    public async Task TheExport_OpensInExcel_RunsNoFormula_AndKeepsFormerLabels()
    {
        var form = await PlacedForm.Publish(site, Fields("Fråga"), "sv");
        foreach (var text in (string[])["=1+1", "Hej \"du\";\r\nå,@x", "0701740605", "-5", "+46 70"])
        {
            await form.Answer($"field-a={text}");
        }

        await form.Republish(Fields("=Ny fråga"));
        await form.Answer("field-a=Sist");
        (await site.Admin.Patch("/api/v1/site", new { timeZone = "Asia/Tokyo" })).Expect(200);

        var export = (await site.Admin.Get($"{form.Api}/export")).Expect(200);

        Assert.Equal(Encoding.UTF8.Preamble, export.Bytes.AsSpan(0, 3));
        Assert.Contains("filename*=UTF-8''Synpunkter-p%C3%A5-v%C3%A4gar.csv", export.Header("Content-Disposition"));
        var rows = export.Text[1..].Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal("\"Received\";\"Sent from\";\"'=Ny fråga\";\"Fråga\"", rows[0]);
        var newest = (await form.Answers())[0]!["time"]!.GetValue<DateTimeOffset>().ToOffset(TimeSpan.FromHours(9));
        Assert.StartsWith(
            FormattableString.Invariant($"\"{newest:yyyy-MM-dd HH:mm:ss}\";\"{form.Page.Uri}\";"),
            rows[1]
        );
        Assert.Equal(
            [
                "\"Sist\";\"\"",
                "\"\";\"'+46 70\"",
                "\"\";\"-5\"",
                "\"\";\"'0701740605\"",
                "\"\";\"Hej \"\"du\"\";\nå,'@x\"",
                "\"\";\"'=1+1\"",
            ],
            rows.Skip(1).Select(row => row.Split(';', 3)[2])
        );
        Assert.Contains(
            "\"Received\",\"Sent from\",",
            (await site.Admin.Get($"{form.Api}/export?separator=comma")).Text
        );
        Assert.Contains(
            "comma, semicolon",
            (await site.Admin.Get($"{form.Api}/export?separator=x")).Expect(400).Detail
        );

        static object Fields(string label) =>
            new
            {
                heading = "Synpunkter på vägar",
                fields = new[]
                {
                    new
                    {
                        id = "a",
                        type = "longText",
                        label,
                    },
                },
            };
    }

    [Fact]
    public async Task Answers_OutlastTheirForm_AndGoWithTheirPage_AsTheirMailDoes()
    {
        var form = await PlacedForm.Publish(site, new { heading = "Gone", recipients = "gone@example.org" });
        Assert.Equal("published 0", await Listed(form));
        await form.Message("Kept");

        await site.SetArea(form.Page.Id, "main", []);
        await site.Admin.Post($"{form.Page.Api}/publish");
        Assert.Equal("removed 1", await Listed(form));
        Assert.Equal("Gone", (await form.State())["name"]!.ToString());
        await site.Admin.Delete(form.Page.Api);
        Assert.Equal("trashed 1", await Listed(form));
        Assert.Equal(["Kept"], await form.Messages());
        Assert.Contains("gone@", (await site.Admin.Get("/api/v1/outbox")).Text);

        (await site.Admin.Delete($"/api/v1/trashcan/{form.Page.Id}")).Expect(200);
        await site.Create("pages", new { name = "Same id", id = form.Page.Id });

        (await site.Admin.Get(form.Api)).Expect(404);
        Assert.Null(await Listed(form));
        Assert.DoesNotContain("gone@", (await site.Admin.Get("/api/v1/outbox")).Text);
    }

    [Fact]
    public async Task ACopyOfThePage_HasAnswersOfItsOwn()
    {
        var form = await PlacedForm.Publish(site);
        await form.Message("Original");
        var copied = (await site.Admin.Post($"{form.Page.Api}/copy", new { })).Expect(200);
        var published = (await site.Admin.Post($"/api/v1/pages/{copied["id"]}/publish")).Expect(200);
        var portlet = published.Json["portlets"]![0]!["id"]!.ToString();
        var copy = new PlacedForm(site, new Page(copied["id"], published["uri"], [portlet]));

        await copy.Message("Copy");

        Assert.Equal(["Original"], await form.Messages());
        Assert.Equal(["Copy"], await copy.Messages());
    }

    [Fact]
    public async Task Answers_AreDeletedAfterThePublishedTime_AlsoOnceTheFormIsGone()
    {
        var shortened = await PlacedForm.Publish(site);
        var drafted = await PlacedForm.Publish(site);
        var removed = await PlacedForm.Publish(site, new { keepDays = "1", recipients = "old@example.org" });
        await Task.WhenAll(shortened.Message("Old"), drafted.Message("Old"), removed.Message("Old"));
        await shortened.Republish(new { keepDays = 1 });
        await site.Admin.Put($"{drafted.Page.Api}/portlets/{drafted.Page.Portlets[0]}/settings", new { keepDays = 1 });
        await site.SetArea(removed.Page.Id, "main", []);
        await site.Admin.Post($"{removed.Page.Api}/publish");

        site.Clock.Advance(TimeSpan.FromHours(23));
        await shortened.Message("New");
        Assert.Equal(["New", "Old"], await shortened.Messages());
        site.Clock.Advance(TimeSpan.FromMinutes(62));

        await Eventually.Gives(() => shortened.Messages(), messages => messages is ["New"]);
        await Eventually.Gives(() => removed.Messages(), messages => messages is []);
        Assert.Equal(["Old"], await drafted.Messages());
        Assert.StartsWith("system deleted 1 answer to the form", Assert.Single(await removed.Audit()));
        Assert.DoesNotContain("old@", (await site.Admin.Get("/api/v1/outbox")).Text);
    }

    [Fact]
    public async Task Answers_AreNotInStoresOrTheRestApi_NorForMembers()
    {
        var form = await PlacedForm.Publish(site);
        await form.Message("zebracrossing");
        var (_, member) = await site.NewUser("member");

        string[] elsewhere =
        [
            "/api/v1/storage",
            form.Page.Api,
            $"/rest-api/1/1/{form.Page.Id}/headless",
            $"/rest-api/1/1/{form.Page.Id}/contentnodes",
            form.Page.Route("/sent"),
        ];
        foreach (var path in elsewhere)
        {
            Assert.DoesNotContain("zebracrossing", (await site.Admin.Get(path)).Expect(200).Text);
        }

        (await member.Get($"{form.Api}/answers")).Expect(403);
        (await site.NewClient().Get($"{form.Api}/export")).Expect(401);
    }

    [Fact]
    public async Task WithoutAMailServer_TheAnswerIsKept_AndTheEditorIsTold()
    {
        var form = await PlacedForm.Publish(site, new { recipients = "desk@example.org" });

        await form.Message("Unmailed");

        Assert.Equal("noServer", (await form.Answers())[0]!["mail"]!.ToString());
        var screen = await (await site.SignIn("admin")).Get(form.AdminUrl);
        Assert.Contains("have not been mailed to all recipients: 1.", screen.Expect(200).Text);
        Assert.Contains("The site had no mail server.", screen.Text);
    }

    private async Task<string?> Listed(PlacedForm form) =>
        (await site.Admin.Get("/api/v1/forms"))
            .Json.AsArray()
            .Where(each => each!["portlet"]!.ToString() == form.Page.Portlets[0])
            .Select(each => $"{each!["place"]} {each["answers"]}")
            .SingleOrDefault();
}
