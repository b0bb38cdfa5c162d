using Microsoft.AspNetCore.Mvc;
using Platform.Apps.Addons;
using Platform.Content.Addons;

namespace Platform.Host.Admin.Addons;

internal sealed class AccessModel(AddonService addons) : AddonPage
{
    private AddonAccess? _entered;

    public AddonAccess Access => _entered ?? Addon.Config.Access;

    /// <summary>The usual ones, and any other that was set through the API, so that saving here does not drop it.</summary>
    public IEnumerable<string> Methods => ((string[])[AddonAccess.All, "GET", "POST", "PUT", "PATCH", "DELETE"]).Union(Access.Anonymous).Union(Access.SignedIn);

    public Task<IActionResult> OnPostAsync(string[] anonymous, string[] signedIn, string? cors) => ChangeAsync(async () =>
    {
        _entered = new AddonAccess(anonymous, signedIn, (cors ?? "").Split([' ', ',', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
        await addons.SetAccessAsync(Addon.Name, _entered.Anonymous, _entered.SignedIn, _entered.Cors);
        return "Access is saved.";
    });
}
