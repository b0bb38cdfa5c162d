using System.Globalization;

namespace Platform.Admin.Redirects;

/// <summary>The part of a long list that a request asks for with <c>skip</c>.</summary>
internal sealed record Screenful(int Skip, int Total)
{
    public const int Size = 50;

    public int End => Math.Min(Skip + Size, Total);

    /// <summary>Beyond the end it gives the last screen.</summary>
    public static Screenful Of(HttpRequest request, int total) =>
        new(Math.Min(SkipIn(request), Math.Max(0, total - 1) / Size * Size), total);

    public static int SkipIn(HttpRequest request) =>
        int.TryParse(request.Query["skip"], CultureInfo.InvariantCulture, out var skip) ? Math.Max(0, skip) : 0;

    /// <summary>The same list and search, from another row.</summary>
    public static string UrlAt(HttpRequest request, int skip)
    {
        var query = QueryString.Empty;
        if (request.Query["q"].ToString() is { Length: > 0 } search)
        {
            query = query.Add("q", search);
        }

        return request.Path + (skip > 0 ? query.Add("skip", skip.ToString(CultureInfo.InvariantCulture)) : query);
    }
}
