using Platform.Content.Listings;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Tests.BuiltIn;

/// <summary>A kept list follows changes one by one, so it is compared with reading the whole tree each time.</summary>
public class SiteListsTests
{
    private static readonly DateTimeOffset Start = DateTimeOffset.UnixEpoch;
    private static readonly string[] Tags = ["a", "A", "b", "c"];
    private static readonly Caller?[] Callers =
    [
        null,
        Of("one", Role.Member),
        Of("two", Role.Member),
        Of("e", Role.Editor),
    ];

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    public void AfterAnyChange_EachReaderGetsWhatTheTreeHolds(int seed, bool drafts)
    {
        var random = new Random(seed);
        var tree = SiteTree.OfOnePage(new PageContent("Start", "", null, []), Start);
        var archive = New(tree.StartPage, NodeType.Archive, random);
        List<SiteNode> containers =
        [
            archive,
            .. Enumerable.Range(0, 4).Select(_ => New(archive, NodeType.Folder, random)),
        ];
        var articles = Enumerable.Range(0, 220).Select(_ => New(Any(containers, random), NodeType.Article, random));
        List<SiteNode> nodes = [.. containers, .. articles];
        List<SiteTree> trees = [nodes.Aggregate(tree, (built, node) => built.With(node))];
        var lists = new SiteLists();
        var query = new ListQuery(archive.Id, ListKind.All, ListOrder.Newest, "en", drafts);
        var shown = 0;

        for (var step = 1; step <= 400; step++)
        {
            var node = random.Next(8) == 0 ? Any(containers, random) : Any(nodes, random);
            trees.Add(Changed(trees[^1], node, containers, random) with { Generation = step });

            // A request may have begun before the latest changes.
            tree = trees[Math.Max(0, step - (random.Next(4) == 0 ? 3 : 0))];
            var caller = drafts ? Callers[^1] : Any(Callers, random);
            var tag = random.Next(2) == 0 ? null : Any(Tags, random);
            var expected = Expected(tree, caller, drafts, tag);
            var skip = random.Next(expected.Count + 2);

            var slice = lists.Read(tree, query, caller, tag, skip, 7);

            Assert.Equal(expected.Count, slice.Total);
            Assert.Equal(expected.Skip(skip).Take(7), slice.Nodes);
            Assert.Equal(
                Expected(tree, caller, drafts, "b").Count,
                lists.Tags(tree, query, caller, 9).FirstOrDefault(each => each.Name == "b").Count
            );
            shown += slice.Nodes.Count;
        }

        Assert.InRange(shown, 500, int.MaxValue);
    }

    private static Caller Of(string id, Role role) => new(new Account(id, id, null, role, "", []), "");

    private static T Any<T>(IReadOnlyList<T> items, Random random) => items[random.Next(items.Count)];

    private static List<SiteNode> Expected(SiteTree tree, Caller? caller, bool drafts, string? tag) =>
        [
            .. from node in tree.Nodes
            let content = tree.ContentFor(node, caller, drafts)
            where node.Type == NodeType.Article && content is not null
            where tag is null || content.Tags.Contains(tag, StringComparer.OrdinalIgnoreCase)
            orderby node.DateOf(content) descending
            select node,
        ];

    private static PageContent Content(Random random) =>
        new("Name", "", null, [])
        {
            Date = Start.AddTicks(random.NextInt64(1L << 50)),
            Tags = [.. random.GetItems(Tags, 2).Distinct(StringComparer.OrdinalIgnoreCase)],
        };

    private static SiteNode New(SiteNode parent, NodeType type, Random random)
    {
        var id = $"5.{random.NextInt64()}";
        return parent with
        {
            Id = id,
            ParentId = parent.Id,
            Type = type,
            Uri = $"/{id}",
            Position = random.Next(),
            Draft = Content(random),
            Published = Content(random),
        };
    }

    private static SiteTree Changed(SiteTree tree, SiteNode original, List<SiteNode> containers, Random random)
    {
        if (tree.Find(original.Id) is not { } node || node.Trashed is not null)
        {
            return tree.With(original);
        }

        return random.Next(node.IsContainer ? 5 : 9) switch
        {
            0 => tree.With(
                node with
                {
                    ReaderIds = Any<string[]>(
                        [
                            ["one"],
                            ["one", "two"],
                            [],
                        ],
                        random
                    ),
                }
            ),
            1 => tree.With(node with { Trashed = node.Created }),
            2 or 3 or 4 => tree.With(original with { Published = Content(random) }),
            5 => tree.With(node with { Draft = Content(random) }),
            6 => tree.With(node with { Published = null }),
            7 => tree.With(node with { ParentId = Any(containers, random).Id }),
            _ => tree.Without(node),
        };
    }
}
