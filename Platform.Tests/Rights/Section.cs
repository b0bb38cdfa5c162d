namespace Platform.Tests.Rights;

/// <summary>A published section whose author is named through a group, and a published page outside it.</summary>
internal sealed record Section(Page Top, Page Inside, Page Outside, Client Author, Client Publisher, string AuthorName)
{
    public static async Task<Section> On(TestSite site)
    {
        var top = await site.Publish();
        var inside = await site.Publish(new { name = "Inside", parent = top.Id });
        var (authorName, author) = await site.NewUser("member");
        var (publisherName, publisher) = await site.NewUser("member");
        var group = TestSite.Unique("writers");
        await site.Create("groups", new { name = group, members = new[] { authorName } });
        var editors = new { authors = new[] { group }, publishers = new[] { publisherName } };
        (await site.Admin.Put($"{top.Api}/editors", editors)).Expect(200);
        return new(top, inside, await site.Publish(), author, publisher, authorName);
    }
}
