using Platform.Admin.Wording;
using Platform.Content.Credentials;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Modules.Mail;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.Credentials;

/// <param name="Cause">Why it was not mailed, so that the administrator must pass it on.</param>
public sealed record Invitation(string Link, DateTimeOffset Expires, string? Cause)
{
    public bool Mailed => Cause is null;
}

/// <summary>Sends the links with which users choose a password.</summary>
public sealed class PasswordMails(PasswordLinks links, LinkAddresses addresses, HostMails mailer, SiteStore site)
{
    private const string Sender = "Accounts";

    /// <summary>An administrator's link, for a new user or for one who has lost their password.</summary>
    public async Task<Invitation> InviteAsync(HttpContext context, UserAccount account)
    {
        var pages = addresses.PagesFor(context);
        var link = await links.GiveAsync(account);
        var address = AddressOf(link, account, pages ?? LinkAddresses.PagesAsRequested(context.Request));
        if (ObstacleTo(account, pages) is { } obstacle)
        {
            return new(address, link.Expires, obstacle);
        }

        var isQueued = account.IsInvited
            ? await QueueAsync(account, "Accounts.InvitationSubject", "Accounts.InvitationMail", address)
            : await QueueAsync(account, "Accounts.ResetSubject", "Accounts.GivenMail", address);
        return new(address, link.Expires, isQueued ? null : Words.Of("Accounts.NotQueued"));
    }

    /// <summary>For "Forgot your password?". It does nothing for an account that cannot or may not get the mail.</summary>
    public async Task ResetAsync(UserAccount account, PasswordPages pages)
    {
        if (account.IsExternal || !HostMails.IsAddress(account.Email))
        {
            return;
        }

        if (await links.AskAsync(account) is { } link)
        {
            await QueueAsync(account, "Accounts.ResetSubject", "Accounts.ResetMail", AddressOf(link, account, pages));
        }
    }

    // An editor's new password is kept away from the site's origin, where apps' scripts run.
    private string AddressOf(PasswordLink link, UserAccount account, PasswordPages pages) =>
        $"{(site.Tree.EditsAnywhere(account) ? pages.InAdmin : pages.OnSite)}?token={link.Token}";

    private string? ObstacleTo(UserAccount account, PasswordPages? pages)
    {
        if (!HostMails.IsAddress(account.Email))
        {
            return Words.Of("Accounts.NoEmail");
        }

        if (!mailer.HasServer)
        {
            return Words.Of("Accounts.NoServer");
        }

        return pages is null ? Words.Of("Accounts.NoOrigin") : null;
    }

    private Task<bool> QueueAsync(UserAccount account, string subjectKey, string textKey, string address)
    {
        var settings = site.Tree.Settings;
        var subject = Words.For(account, settings, () => Words.Of(subjectKey, settings.Name));
        var text = Words.For(account, settings, () =>
            Words.Of(textKey, settings.Name, account.Name, $"\n\n{address}\n\n")
        );
        return mailer.QueueAsync(Sender, [account.Email!], subject, text);
    }
}
