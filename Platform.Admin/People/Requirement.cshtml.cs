using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Credentials;
using Platform.Content.Profile;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.People;

/// <summary>The setting that requires a second factor, and whom it would stop.</summary>
internal sealed class RequirementModel(SiteProfile profile, SiteStore site, UserDirectory users) : AdminPage
{
    private const string Member = "requireSecondFactor";

    public bool IsOn => profile.Current.RequireSecondFactor;

    /// <summary>Null unless the host's environment decides.</summary>
    public string? Variable => profile.Configured.ContainsKey(Member) ? SiteProfile.VariableOf(Member) : null;

    public List<Content.Users.Account> Lacking() =>
        [.. users.All.Where(account => !account.HasSecondFactor && site.Tree.WouldRequireSecondFactorOf(account))];

    public Task<IActionResult> OnPostAsync(bool required) =>
        ChangeAsync(
            () => profile.SaveAsync(new() { RequireSecondFactor = required }),
            Words.Of(required ? "Accounts.NowRequired" : "Accounts.NoLongerRequired")
        );
}
