using Platform.Apps.Addons;
using Platform.Apps.Http;
using Platform.Content.Site;
using Platform.Pages.Reuse;

namespace Platform.Pages.Portlets;

/// <summary>One portlet's part in one page request.</summary>
/// <param name="addon">Null if it has no active version.</param>
internal sealed class PortletJob(AppRequest request, AddonState? addon, bool isPosted)
{
    public AppRequest Request => request;

    public Portlet Portlet => request.Placement!.Portlet;

    /// <summary>Null if the portlet cannot be run, and is shown as unavailable.</summary>
    public AddonState? Addon { get; set; } = addon;

    public bool IsPosted => isPosted;

    public bool MayBeReused => Addon is not null && !isPosted && !request.SeesDrafts;

    public bool NeedsRun => Addon is not null && Output is null;

    public RenderingAttempt? Attempt { get; set; }

    public PortletOutput? Output { get; set; }
}
