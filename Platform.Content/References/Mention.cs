using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>That some of a node's contents refer to a target in one way, however many times.</summary>
public readonly record struct Mention(Target Target, ReferenceKind Kind, Versions In);

/// <summary>What the nodes outside the trashcan mention at one moment.</summary>
public sealed record SiteMentions(
    SiteTree Tree,
    IReadOnlyList<(SiteNode Node, IReadOnlyList<Mention> Mentions)> ByNode
);
