using Platform.Pages.Checks;
using Platform.Pages.Links;

namespace Platform.Admin.Links;

/// <summary>A finding in words, for the editor and the API.</summary>
/// <param name="Block">Null if it is in one of the page's properties.</param>
/// <param name="Cause">Of a broken link or image.</param>
/// <param name="Url">Opens the editor there.</param>
public sealed record FindingItem(
    CheckRule Rule,
    string? Block,
    LinkCause? Cause,
    string Message,
    string Where,
    string Why,
    string Remedy,
    string Url
);
