namespace Platform.Pages.Browser;

/// <summary>The host's own scripts and stylesheets.</summary>
public interface IBrowserAssets
{
    /// <summary>The immutable address of a file such as <c>runtime.js</c>.</summary>
    string UrlOf(string name);
}
