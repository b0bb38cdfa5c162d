namespace Platform.Content.Redirects;

/// <summary>What a redirect does for visitors as the site is now.</summary>
public enum RedirectState
{
    Works,

    /// <summary>A page is online at the address, and comes first.</summary>
    Covered,

    /// <summary>Only those who may read the page are sent on.</summary>
    Restricted,

    Unpublished,
    Deleted,

    /// <summary>It leads to a path on this site that has nothing.</summary>
    Missing,

    Loop,
}
