using System.Globalization;
using Platform.Apps.Http;
using Platform.Apps.Text;
using Platform.Content.Redirects;
using Platform.Content.Site;

namespace Platform.Pages.Heads;

/// <summary>The one address by which search engines are to know what a request shows.</summary>
internal static class CanonicalAddress
{
    /// <param name="showsRoute">Whether an app shows something else than its root, such as one event.</param>
    public static string Of(SiteNode page, AppRequest request, bool showsRoute)
    {
        var address = request.PublicOrigin + page.EncodedUri;
        if (showsRoute)
        {
            // Only the app knows which parameters matter.
            var query = UrlEncoding.EscapeUnsafe(LocalAddress.WithoutTracking(request.QueryString));
            return UrlEncoding.AppendQuery(address, query);
        }

        return page.Type == NodeType.Archive ? UrlEncoding.AppendQuery(address, PartOfArchive(request)) : address;
    }

    private static string PartOfArchive(AppRequest request)
    {
        List<string> parameters = [];
        if (request.QueryValue("tag") is { Length: > 0 } tag)
        {
            parameters.Add($"tag={Uri.EscapeDataString(tag)}");
        }

        if (int.TryParse(request.QueryValue("page"), CultureInfo.InvariantCulture, out var number) && number > 1)
        {
            parameters.Add(FormattableString.Invariant($"page={number}"));
        }

        return string.Join('&', parameters);
    }
}
