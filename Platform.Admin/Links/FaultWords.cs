using Platform.Admin.Wording;
using Platform.Content.References;
using Platform.Pages.Links;

namespace Platform.Admin.Links;

/// <summary>Says why a link is broken, and what to do about it.</summary>
public static class FaultWords
{
    public static string CauseOf(LinkFault fault)
    {
        if (KeyOfHidden(fault) is { } key)
        {
            return Words.Of(key);
        }

        var name = fault.Target?.Draft.Name ?? Words.Of("Sections.HiddenPage");
        var above = fault.Obstacle?.Draft.Name;
        var isOwn = fault.Obstacle?.Id == fault.Target?.Id;
        return fault.Cause switch
        {
            LinkCause.NotFound => Words.Of("Links.NotFound"),
            LinkCause.Deleted => Words.Of("Links.Deleted"),
            LinkCause.InTrashcan => Words.Of(isOwn ? "Links.InTrashcan" : "Links.BelowTrashed", name, above),
            LinkCause.Unpublished => Words.Of(isOwn ? "Links.Unpublished" : "Links.BelowUnpublished", name, above),
            LinkCause.Restricted => Words.Of(isOwn ? "Links.Restricted" : "Links.BelowRestricted", name, above),
            LinkCause.Folder => Words.Of("Links.Folder", name),
            LinkCause.MissingAnchor => Words.Of("Links.MissingAnchor", name),
            _ => CauseOf(fault.Outside!),
        };
    }

    internal static string RemedyOf(LinkFault fault)
    {
        if (KeyOfHidden(fault) is not null && fault.Cause != LinkCause.Restricted)
        {
            return Words.Of("Links.MendGone");
        }

        var obstacle = fault.Obstacle?.Draft.Name;
        var isFile = fault.Target?.IsFile == true;
        return fault.Cause switch
        {
            LinkCause.InTrashcan => Words.Of("Links.MendTrashed", obstacle),
            LinkCause.Unpublished => Words.Of(isFile ? "Links.MendUnpublishedFile" : "Links.MendUnpublished", obstacle),
            LinkCause.Restricted => Words.Of(isFile ? "Links.MendRestrictedFile" : "Links.MendRestricted", obstacle),
            LinkCause.MissingAnchor => Words.Of("Links.MendAnchor"),
            _ => Words.Of("Links.MendGone"),
        };
    }

    /// <summary>A bare id tells an editor nothing.</summary>
    internal static string? AddressOf(Reference reference) =>
        reference.Written.AsSpan().ContainsAny("/#") || reference.Element is not null
            ? Reference.Shortened(reference.Written)
            : null;

    /// <summary>Null unless the editor may not know of the target, or of what stands in its way.</summary>
    private static string? KeyOfHidden(LinkFault fault) =>
        fault switch
        {
            { Target: not null, Obstacle: not null } => null,
            { Cause: LinkCause.InTrashcan } => "Sections.HiddenInTrashcan",
            { Cause: LinkCause.Unpublished } => "Sections.HiddenUnpublished",
            { Cause: LinkCause.Restricted } => "Sections.HiddenRestricted",
            _ => null,
        };

    private static string CauseOf(OutsideProblem problem) =>
        problem.Cause switch
        {
            OutsideCause.Status when problem.IsBroken => Words.Of("Links.OutsideGone", problem.Status),
            OutsideCause.Status => Words.Of("Links.OutsideStatus", problem.Status),
            OutsideCause.Unreachable => Words.Of("Links.OutsideUnreachable"),
            OutsideCause.Timeout => Words.Of("Links.OutsideTimeout"),
            OutsideCause.NotAllowed => Words.Of("Links.OutsideNotAllowed"),
            _ => Words.Of("Links.OutsideFailed"),
        };
}
