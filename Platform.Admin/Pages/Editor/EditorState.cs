using Platform.Admin.Reviews;
using Platform.Content.Blocks;

namespace Platform.Admin.Pages.Editor;

// Browser/editor/saving/server.js and setup.js have the same shapes.

/// <summary>All that the editor changes. A save has only the fields and areas that differ.</summary>
/// <param name="Areas">Null for one that is inherited.</param>
internal sealed record EditorDraft(
    Dictionary<string, string> Fields,
    Dictionary<string, IReadOnlyList<BlockData>?> Areas
);

/// <summary>A node as it is stored now.</summary>
/// <param name="Opening">The first words of its text, which describe it if it has no summary.</param>
/// <param name="Above">What each area would inherit. Those that no page above sets are left out.</param>
/// <param name="Token">For the next post.</param>
internal sealed record EditorState(
    int Revision,
    EditorDraft Draft,
    string SavedBy,
    string? Status,
    string? StatusStyle,
    bool CanUnpublish,
    bool IsOnline,
    string? LiveUrl,
    string Uri,
    string Opening,
    Dictionary<string, InheritedArea> Above,
    ReviewNote? Review,
    string? Token
)
{
    /// <summary>What came of the post that this answers.</summary>
    public string? Notice { get; init; }

    public string? Warning { get; init; }
}

internal sealed record ReviewRequest(string? Comment);

/// <param name="Url">Null if the page that sets it is outside the editor's sections.</param>
/// <param name="IsPublished">Whether visitors get these same blocks.</param>
internal sealed record InheritedArea(string Name, string? Url, IReadOnlyList<BlockData> Blocks, bool IsPublished);

/// <param name="Icon">An image's address.</param>
internal sealed record AppChoice(
    string Addon,
    string Name,
    string Description,
    string? Icon,
    bool IsBuiltIn,
    bool HasSettings
);

/// <param name="Autosave">False gives the save an entry of its own in the history.</param>
internal sealed record EditorSave(
    int Revision,
    Dictionary<string, string?>? Fields,
    Dictionary<string, IReadOnlyList<BlockData?>?>? Areas,
    bool Autosave
);
