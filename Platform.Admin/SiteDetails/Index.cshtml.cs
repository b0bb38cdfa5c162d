using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Profile;

namespace Platform.Admin.SiteDetails;

internal sealed class IndexModel(SiteProfile profile) : AdminPage
{
    public const string BuiltInAccent = "#14568c";

    public SiteProfile Profile => profile;

    public static IEnumerable<string> TimeZones =>
        TimeZoneInfo.GetSystemTimeZones(skipSorting: true).Select(zone => zone.Id).Order(StringComparer.Ordinal);

    public bool IsConfigured(string member) => profile.Configured.ContainsKey(member);

    /// <summary>What stands under a field: where its value comes from if it cannot be changed here.</summary>
    public string Hint(string member, string key) =>
        IsConfigured(member) ? Words.Of("SiteSettings.Configured", SiteProfile.VariableOf(member)) : Words.Of(key);

    public Task<IActionResult> OnPostAsync()
    {
        var edit = new SiteSettingsEdit
        {
            Name = Entered("name"),
            Language = Entered("language"),
            TimeZone = Entered("timeZone"),
            Origin = WithScheme(Entered("origin")?.Trim()),
            Logo = Entered("logo"),
            Icon = Entered("icon"),
            // The field cannot be empty, and a saved colour costs every page a stylesheet.
            Accent = Entered("accent") is BuiltInAccent ? "" : Entered("accent"),
        };
        return ChangeAsync(() => profile.SaveAsync(edit), Words.Of("SiteSettings.Saved"));
    }

    private static string? WithScheme(string? address) =>
        address is [_, ..] && !address.Contains("://", StringComparison.Ordinal) ? $"https://{address}" : address;
}
