using Platform.Content.Profile;

namespace Platform.Host.Api;

internal static class SiteEndpoints
{
    public static void Map(RouteGroupBuilder group)
    {
        group.MapGet("", ViewOf).WithSummary("Read the site's settings");
        group.MapPatch("", SaveAsync).WithSummary("Change them; empty text clears one");
    }

    private static async Task<SiteView> SaveAsync(SiteSettingsEdit body, SiteProfile profile)
    {
        await profile.SaveAsync(body);
        return ViewOf(profile);
    }

    private static SiteView ViewOf(SiteProfile profile)
    {
        var site = profile.Current;
        return new(
            site.Name,
            site.Language,
            site.TimeZone.Id,
            site.Origin,
            site.LogoId,
            site.IconId,
            site.Accent,
            site.RequireSecondFactor,
            [.. profile.Configured.Keys]
        );
    }

    /// <param name="FromEnvironment">The members that the host's configuration decides.</param>
    internal sealed record SiteView(
        string Name,
        string Language,
        string TimeZone,
        string? Origin,
        string? Logo,
        string? Icon,
        string? Accent,
        bool RequireSecondFactor,
        string[] FromEnvironment
    );
}
