using Microsoft.AspNetCore.Http.Features;
using Platform.Apps.Text;
using Platform.Content;

namespace Platform.Host.Http;

/// <summary>
/// The address as the client sent it. ASP.NET Core's decoded path cannot tell <c>%2F</c> from <c>%252F</c>.
/// </summary>
/// <param name="Query">Without the question mark.</param>
internal readonly record struct RequestTarget(string Path, string Query)
{
    public static RequestTarget Of(HttpContext context)
    {
        var path = RawPathOf(context);
        var query = context.Request.QueryString.Value is ['?', .. var afterMark] ? afterMark : "";
        return new(path.Length > 0 ? path : "/", query);
    }

    /// <summary>Whether the path's escapes are whole, and UTF-8.</summary>
    public bool IsReadable()
    {
        try
        {
            CheckReadable();
            return true;
        }
        catch (RefusedException)
        {
            return false;
        }
    }

    public void CheckReadable() => UrlEncoding.Decode(Path, "path");

    /// <summary>Gives the first segment, decoded, and what follows it: nothing, or a path.</summary>
    public static (string Segment, string Remainder) Split(string path)
    {
        if (path.Length == 0)
        {
            return ("", "");
        }

        var slash = path.IndexOf('/', 1);
        var end = slash >= 0 ? slash : path.Length;
        return (Uri.UnescapeDataString(path.AsSpan(1, end - 1)), path[end..]);
    }

    private static string RawPathOf(HttpContext context)
    {
        var raw = context.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget;
        if (!raw.StartsWith('/'))
        {
            return context.Request.Path.ToUriComponent();
        }

        var queryStart = raw.IndexOf('?');
        return queryStart >= 0 ? raw[..queryStart] : raw;
    }
}
