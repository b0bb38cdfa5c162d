using static Platform.Tests.Support.PageEditor;

namespace Platform.Tests.Admin;

public sealed class CanvasTests(TestSite site) : IClassFixture<TestSite>
{
    [Fact]
    public async Task Marks_AreInTheCanvasAlone()
    {
        var page = await NewPage(site, Text("One"), Row([], []));
        await site.Admin.Post($"/api/v1/pages/{page}/publish");
        var editor = await site.SignIn("admin");

        var canvas = await FrameOf(editor, page, "Canvas");
        var preview = await FrameOf(editor, page, "Preview");

        Assert.Contains("data-edit-block", (await editor.Get(canvas)).Text);
        foreach (var address in (string[])[preview, $"{canvas}?any", $"/{page}.html"])
        {
            Assert.DoesNotContain("data-edit", (await editor.Get(address)).Expect(200).Text);
        }
    }

    [Theory]
    [InlineData("{", "could not be read")]
    [InlineData("null", "could not be read")]
    [InlineData("""{ "revision": 1, "fields": { "name": " " } }""", "needs a name")]
    [InlineData("""{ "revision": 1, "areas": { "roof": [] } }""", "no area named 'roof'")]
    [InlineData("""{ "revision": 1, "areas": { "main": [{ "type": "film" }] } }""", "In main, block 1")]
    public async Task Save_NamesWhatIsWrong_AndChangesNothing(string body, string cause)
    {
        var url = $"/admin/pages/{await site.Create("pages", new { name = "Plain" })}";
        var editor = await site.SignIn("admin");
        var token = $"RequestVerificationToken: {(await editor.Get($"{url}?handler=State"))["token"]}";

        var refused = await editor.Post($"{url}?handler=Save", Client.Body(body, "application/json"), token);

        Assert.Contains(cause, refused.Expect(422).Detail);
        Assert.Equal("1", (await editor.Get($"{url}?handler=State"))["revision"]);
    }

    private static async Task<string> FrameOf(Client editor, string page, string handler) =>
        (await editor.Get($"/admin/pages/{page}?handler={handler}")).Expect(302).Header("Location")!;
}
