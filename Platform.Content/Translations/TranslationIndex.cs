using System.Collections.Immutable;
using Platform.Content.Site;

namespace Platform.Content.Translations;

/// <summary>The nodes that name each original, in their draft, published or scheduled content.</summary>
internal sealed class TranslationIndex(ImmutableDictionary<string, ImmutableHashSet<string>> idsByOriginal)
{
    public static TranslationIndex Empty { get; } = new([]);

    public bool IsEmpty => idsByOriginal.IsEmpty;

    public IEnumerable<string> OriginalIds => idsByOriginal.Keys;

    public ImmutableHashSet<string> IdsOf(string originalId) => idsByOriginal.GetValueOrDefault(originalId, []);

    public TranslationIndex With(SiteNode node) =>
        OriginalsOf(node).Aggregate(this, (index, original) => index.Set(original, index.IdsOf(original).Add(node.Id)));

    public TranslationIndex Without(SiteNode node) =>
        OriginalsOf(node)
            .Aggregate(this, (index, original) => index.Set(original, index.IdsOf(original).Remove(node.Id)));

    private static IEnumerable<string> OriginalsOf(SiteNode node) =>
        node.Contents().Select(content => content.TranslationOf).OfType<string>();

    private TranslationIndex Set(string originalId, ImmutableHashSet<string> ids) =>
        new(ids.IsEmpty ? idsByOriginal.Remove(originalId) : idsByOriginal.SetItem(originalId, ids));
}
