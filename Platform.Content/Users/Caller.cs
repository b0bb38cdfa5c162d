namespace Platform.Content.Users;

/// <summary>The signed-in user behind a request. Anonymous requests have none.</summary>
/// <param name="CsrfToken">What this user's changing requests must carry to an app that asks for protection.</param>
public sealed record Caller(Account Account, string CsrfToken)
{
    public Role Role => Account.Role;

    /// <param name="ids">Users and groups.</param>
    public bool IsAnyOf(IEnumerable<string> ids) => Account.IsAnyOf(ids);
}
