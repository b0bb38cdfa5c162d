using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Apps.Addons;
using Platform.Content.Addons;
using Platform.Content.Users;

namespace Platform.Admin.Addons;

internal sealed class AccessModel(AddonService addons, UserDirectory users) : AddonPage
{
    private AddonAccess? _entered;

    public AddonAccess Access => _entered ?? Addon.Config.Access;

    /// <summary>
    /// The usual ones, and any other that was set through the API, so that saving here does not drop it.
    /// </summary>
    public IEnumerable<string> Methods =>
        ((string[])[AddonAccess.All, "GET", "POST", "PUT", "PATCH", "DELETE"])
            .Union(Access.Anonymous)
            .Union(Access.SignedIn)
            .Union(Addon.Config.Access.Named.Keys);

    public string? NamesFor(string method) =>
        Entered(
            $"named:{method}",
            string.Join(", ", users.NamesOf(Addon.Config.Access.Named.GetValueOrDefault(method, [])))
        );

    public Task<IActionResult> OnPostAsync(string[] anonymous, string[] signedIn, string? cors)
    {
        _entered = new AddonAccess(
            anonymous,
            signedIn,
            (cors ?? "").Split([' ', ',', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
        );
        var named = Methods.ToDictionary(
            method => method,
            string[]? (method) => UserDirectory.SplitNames(NamesFor(method))
        );
        return ChangeAsync(
            () => addons.SetAccessAsync(Addon.Name, _entered.Anonymous, _entered.SignedIn, _entered.Cors, named),
            Words.Of("Addons.AccessSaved")
        );
    }
}
