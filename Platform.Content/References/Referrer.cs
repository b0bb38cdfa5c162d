using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>A node that refers to another. The start page stands for the site's logo and icon.</summary>
/// <param name="In">The contents that do.</param>
/// <param name="Kinds">The ways in which they do.</param>
public sealed record Referrer(SiteNode Node, Versions In, IReadOnlyList<ReferenceKind> Kinds);
