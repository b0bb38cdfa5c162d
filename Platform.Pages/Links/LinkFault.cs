using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Pages.Links;

public enum LinkCause
{
    /// <summary>The address answers 404.</summary>
    NotFound,
    Deleted,
    InTrashcan,
    Unpublished,
    Restricted,

    /// <summary>A folder has no page of its own.</summary>
    Folder,
    MissingAnchor,

    /// <summary>See <see cref="LinkFault.Outside"/>.</summary>
    Outside,
}

/// <summary>Why visitors cannot open a link or see an image.</summary>
/// <param name="Target">What it leads to, if that still exists and the editor may know of it.</param>
/// <param name="Obstacle">The node that is deleted, unpublished or restricted: the target, or one above it.</param>
public sealed record LinkFault(LinkCause Cause, SiteNode? Target = null, SiteNode? Obstacle = null)
{
    public OutsideProblem? Outside { get; init; }

    public bool IsCertain => Outside?.IsBroken != false;

    /// <summary>Without the nodes that an editor may not know of.</summary>
    internal LinkFault SeenIn(EditorView view) =>
        this with
        {
            Target = view.AsSeen(Target),
            Obstacle = view.AsSeen(Obstacle),
        };
}
