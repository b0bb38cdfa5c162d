using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Users;

namespace Platform.Admin.Shared;

/// <summary>A page about one user, with that user's API tokens.</summary>
internal abstract class TokenOwnerPage(UserDirectory users, TokenService tokens) : AdminPage
{
    public Content.Users.Account Owner => users.Get(OwnerId);

    public IEnumerable<ApiToken> Tokens => users.TokensOf(Owner);

    protected abstract string OwnerId { get; }

    /// <summary>Shown straight away, since a redirect would carry the secret in a cookie.</summary>
    public Task<IActionResult> OnPostCreateTokenAsync(string? purpose) =>
        AttemptAsync(async () =>
        {
            ViewData[NewTokenKey] = (await tokens.CreateAsync(Owner, purpose)).Secret;
            return Page();
        });

    public Task<IActionResult> OnPostRevokeTokenAsync(string? token) =>
        ChangeAsync(() => tokens.RevokeAsync(Owner, token), Words.Of("Tokens.Revoked"));
}
