namespace Platform.Tests.Forms;

/// <summary>Answers to put in a backup, and the proof that they are still there.</summary>
internal static class SampleAnswers
{
    public static async Task<Page> Fill(TestSite site)
    {
        var form = await PlacedForm.Publish(site, new { recipients = "desk@example.org" });
        await form.Message("Före 🌲");
        return form.Page;
    }

    public static async Task Verify(TestSite site, Page page)
    {
        var form = new PlacedForm(site, page);
        Assert.Equal("Före 🌲", (await form.Messages())[^1]);
        await form.Message("After");
        Assert.Equal("After", (await form.Messages())[0]);
    }
}
