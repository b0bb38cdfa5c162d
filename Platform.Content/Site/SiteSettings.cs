using Platform.Content.Resources;

namespace Platform.Content.Site;

/// <summary>What is in force: the host's configuration, else what an administrator has saved, else the default.</summary>
/// <param name="Origin">Where visitors reach the site, as in <c>https://www.example.org</c>.</param>
/// <param name="Accent">A colour such as <c>#14568c</c>.</param>
public sealed record SiteSettings(
    string Name,
    string Language,
    TimeZoneInfo TimeZone,
    string? Origin = null,
    string? LogoId = null,
    string? IconId = null,
    string? Accent = null,
    bool RequireSecondFactor = false
)
{
    public const string DefaultName = "Site";
    public const string DefaultLanguage = "en";

    // Stored as a resource, so that it reaches every node and every backup, but of a kind that has no form.
    internal static readonly ResourceKind Kind = new("site-settings", "site settings", "Site", "", "", 434, []);

    public static SiteSettings Default { get; } = new(DefaultName, DefaultLanguage, TimeZoneInfo.Local);

    public static SiteSettings Of(SiteResources resources, SiteOptions configured, TimeZoneInfo hostZone)
    {
        var zoneId = configured.TimeZone ?? Saved(resources, "timeZone");
        return new(
            configured.Name ?? Saved(resources, "name") ?? DefaultName,
            configured.Language ?? Saved(resources, "language") ?? DefaultLanguage,
            SiteOptions.FindZone(zoneId) ?? hostZone,
            SiteOptions.OriginOf(configured.Origin) ?? Saved(resources, "origin"),
            Saved(resources, "logo"),
            Saved(resources, "icon"),
            AccentIn(resources),
            configured.RequireSecondFactor ?? Saved(resources, "requireSecondFactor") == bool.TrueString
        );
    }

    public static string? AccentIn(SiteResources resources) => Saved(resources, "accent");

    internal static string? Saved(SiteResources resources, string member) =>
        resources.Of(Kind).FirstOrDefault()?.Values.GetValueOrDefault(member);
}
