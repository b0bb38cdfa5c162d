using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Credentials;

/// <summary>Who must have a second factor.</summary>
public static class SecondFactorRule
{
    /// <summary>Whether the site's setting is about them. An identity provider sees to its own accounts.</summary>
    public static bool WouldRequireSecondFactorOf(this SiteTree tree, Account account) =>
        !account.IsExternal && tree.EditsAnywhere(account);

    public static bool RequiresSecondFactorOf(this SiteTree tree, Account account) =>
        tree.Settings.RequireSecondFactor && tree.WouldRequireSecondFactorOf(account);

    /// <summary>Whether they must set one up before they can be signed in.</summary>
    public static bool AwaitsSecondFactorOf(this SiteTree tree, Account account) =>
        !account.HasSecondFactor && tree.RequiresSecondFactorOf(account);
}
