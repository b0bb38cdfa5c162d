using Microsoft.AspNetCore.Mvc;

namespace Platform.Admin.SignOn;

/// <summary>A page whose form can lead on to the identity provider.</summary>
internal abstract class ProviderPage : AdminPage
{
    /// <summary>The admin UI's content security policy lets no form end at another origin, not even by a redirect.</summary>
    protected IActionResult LeaveFor(string url)
    {
        Response.Headers["Refresh"] = $"0; url={url}";
        return Partial("/SignOn/_Leaving.cshtml", url);
    }
}
