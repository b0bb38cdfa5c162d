using Microsoft.Extensions.DependencyInjection;
using Platform.Content.Changes;
using Platform.Content.Site;

namespace Platform.Tests.Content;

[Trait("Uses", "Storage")]
public sealed class SiblingOrderTests(TestSite site) : IClassFixture<TestSite>
{
    private SiteTree Tree => site.Host.Services.GetRequiredService<SiteStore>().Tree;

    [Fact]
    public async Task Moves_KeepTheOrderAskedFor_AlsoWhenOnePlaceRunsOutOfRoom()
    {
        var parent = await site.Create("pages", new { name = "Shuffled" });
        var expected = await site.AddPages(parent, 20);
        var random = new Random(1);
        var anywhere = Enumerable.Range(0, 30).Select(_ => (random.Next(20), random.Next(20)));

        foreach (var (from, position) in anywhere.Concat(Enumerable.Repeat((19, 7), 20)))
        {
            var id = expected[from];
            expected.RemoveAt(from);
            expected.Insert(position, id);
            (await site.Admin.Post($"/api/v1/pages/{id}/move", new { position })).Expect(200);

            Assert.Equal(expected, Tree.ChildrenOf(Tree.Get(parent)).Select(child => child.Id));
        }
    }

    [Fact]
    public async Task AnotherNode_FollowsAMove_AndAChangeTooLargeToList()
    {
        await using var large = await TestSite.Start();
        var other = ActivatorUtilities.CreateInstance<SiteStore>(large.Host.Services);
        var parent = await large.Create("pages", new { name = "Large" });
        await other.LoadAsync();

        var pages = await large.AddPages(parent, LiveView.MaxFollowed);
        await other.FollowAsync();
        (await large.Admin.Post($"/api/v1/pages/{pages[0]}/move", new { position = 1 })).Expect(200);
        await other.FollowAsync();

        var followed = other.Tree.ChildrenOf(other.Tree.Get(parent)).Select(child => child.Id);
        Assert.Equal([pages[1], pages[0], .. pages[2..]], followed);
    }

    [Theory]
    [InlineData(199, 0, 1)]
    [InlineData(0, 199, 1)]
    [InlineData(100, 101, 2)]
    [InlineData(100, 99, 2)]
    public async Task Move_WritesOnlyItsNearestSiblings(int from, int position, int written)
    {
        var pages = await site.AddPages(await site.Create("pages", new { name = "Many" }), 200);
        var before = Tree;

        (await site.Admin.Post($"/api/v1/pages/{pages[from]}/move", new { position })).Expect(200);

        Assert.Equal(written, pages.Count(id => !ReferenceEquals(before.Get(id), Tree.Get(id))));
    }
}
