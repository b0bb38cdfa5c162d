using Platform.Content.Resources;
using Platform.Content.Rights;
using Platform.Content.Users;

namespace Platform.Content.Site;

/// <param name="Owner">The node that sets the value: the one that was asked about, or one above it.</param>
public sealed record MetadataValue(SiteResource Field, string Value, SiteNode Owner);

/// <summary>The metadata that a node has: its own values, and the nearest one above of each inherited field.</summary>
public static class PageMetadata
{
    /// <summary>
    /// Whoever may read a node gets what it inherits, whatever restriction the nodes above it have.
    /// </summary>
    /// <param name="editor">Set while someone is working, who then gets the drafts above that are theirs to edit.</param>
    public static IEnumerable<MetadataValue> MetadataOf(
        this SiteTree tree,
        SiteNode node,
        PageContent content,
        Account? editor
    )
    {
        foreach (var field in tree.Resources.Of(ResourceKinds.MetadataFields))
        {
            if (content.Metadata.TryGetValue(field.Id, out var own))
            {
                yield return new(field, own, node);
            }
            else if (tree.MetadataAbove(node, field, editor) is { } inherited)
            {
                yield return inherited;
            }
        }
    }

    /// <summary>
    /// What the node would have if it set no value itself, and where that comes from. Null if the field is not
    /// inherited, or nothing above sets it.
    /// </summary>
    public static MetadataValue? MetadataAbove(this SiteTree tree, SiteNode node, SiteResource field, Account? editor)
    {
        if (!IsInherited(field))
        {
            return null;
        }

        foreach (var above in tree.Lineage(node).Skip(1))
        {
            var content = tree.VersionFor(editor, above);
            if (content?.Metadata.GetValueOrDefault(field.Id) is { } value)
            {
                return new(field, value, above);
            }
        }

        return null;
    }

    /// <summary>Whether the nodes below would get other values from one content than from the other.</summary>
    internal static bool DifferBelow(SiteResources resources, PageContent one, PageContent other) =>
        resources
            .Of(ResourceKinds.MetadataFields)
            .Where(IsInherited)
            .Any(field => one.Metadata.GetValueOrDefault(field.Id) != other.Metadata.GetValueOrDefault(field.Id));

    private static bool IsInherited(SiteResource field) => field.IsSet("inherited");
}
