using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Account;
using Platform.Admin.Wording;
using Platform.Content.SignOn;
using Platform.Content.Users;

namespace Platform.Admin.SignOn;

internal sealed class IndexModel(
    SignOnStore store,
    SignOnAddresses addresses,
    UserDirectory users,
    IProviderSignIn provider,
    ISignIn signIn
) : ProviderPage
{
    public bool IsSetUp => store.IsSetUp;

    public bool IsOn => store.Settings.Enabled;

    public string AdminRedirect => addresses.AdminRedirect(Request);

    public string? SiteRedirect => addresses.SiteRedirect(Request);

    /// <summary>What was sent, or else what is stored.</summary>
    public SignOnEdit Shown
    {
        get => field ??= SignOnEdit.Of(store.Settings, users);
        private set;
    }

    public Task<IActionResult> OnPostAsync() => ChangeAsync(SaveAsync, Words.Of("SignOn.Saved"));

    public Task<IActionResult> OnPostTestAsync() =>
        AttemptAsync(async () =>
        {
            await SaveAsync();
            await provider.CheckAsync(AdminRedirect);
            var errand = new Errand(Purpose.Test, Stamp: signIn.AccountOf(User)!.SecurityStamp);
            return LeaveFor(await provider.StartAsync(HttpContext, errand));
        });

    public Task<IActionResult> OnPostDeleteAsync() => ChangeAsync(store.DeleteAsync, Words.Of("SignOn.Deleted"));

    private Task SaveAsync()
    {
        Shown = new SignOnEdit
        {
            Enabled = Entered("enabled") is not null,
            Issuer = Entered("issuer"),
            ClientId = Entered("clientId"),
            Label = Entered("label"),
            Scopes = Entered("scopes"),
            UserNameClaim = Entered("userNameClaim"),
            NameClaim = Entered("nameClaim"),
            EmailClaim = Entered("emailClaim"),
            Rules = [.. EnteredRules()],
            AdmitUnmapped = Entered("admitUnmapped") is not null,
            SessionHours = EnteredNumber("sessionHours"),
            TokenDays = EnteredNumber("tokenDays"),
        };
        return store.SaveAsync(Shown, Entered("clientSecret"));
    }

    // What is no number is refused as one out of range.
    private int EnteredNumber(string field) =>
        int.TryParse(Entered(field), CultureInfo.InvariantCulture, out var number) ? number : -1;

    private IEnumerable<RuleEdit> EnteredRules()
    {
        var form = Request.HasFormContentType ? Request.Form : FormCollection.Empty;
        return form["claim"]
            .Select((claim, row) => new RuleEdit(claim, At("value", row), At("role", row), At("group", row)))
            .Where(rule => $"{rule.Value}{rule.Role}{rule.Group}".Length > 0);

        string? At(string field, int row) => form[field].ElementAtOrDefault(row);
    }
}
