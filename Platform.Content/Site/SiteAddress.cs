namespace Platform.Content.Site;

/// <summary>An address on this site, as a link or an image has it.</summary>
/// <param name="Path">Decoded.</param>
/// <param name="Suffix">The query and the fragment, as they were written.</param>
public sealed record SiteAddress(string Path, string Suffix)
{
    /// <summary>Null unless it starts with one slash, or with the site's public origin.</summary>
    public static SiteAddress? Of(string written, SiteTree site)
    {
        var address = WithoutOrigin(written.Trim(), site.Settings.Origin);
        var namesAnotherHost = address is ['/', '/' or '\\', ..];
        if (!address.StartsWith('/') || namesAnotherHost)
        {
            return null;
        }

        var path = address.Split('?', '#')[0];
        return new(Uri.UnescapeDataString(path).Composed(), address[path.Length..]);
    }

    private static string WithoutOrigin(string address, string? origin)
    {
        if (origin is null || !address.StartsWith(origin, StringComparison.OrdinalIgnoreCase))
        {
            return address;
        }

        var rest = address[origin.Length..];
        return rest is [] or ['?' or '#', ..] ? $"/{rest}" : rest;
    }
}
