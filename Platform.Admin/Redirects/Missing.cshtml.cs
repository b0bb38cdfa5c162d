using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Redirects;

namespace Platform.Admin.Redirects;

internal sealed class MissingModel(MissingAddresses missing) : AdminPage
{
    public Task<List<MissingAddress>> ListAsync() => missing.ListAsync();

    /// <param name="ids">With commas between, since one button gives them all.</param>
    public Task<IActionResult> OnPostDismissAsync(string? ids) =>
        ChangeAsync(
            async () => Words.Of("Redirects.Dismissed", await missing.DismissAsync(ids?.Split(',') ?? [])),
            () => Screenful.UrlAt(Request, Screenful.SkipIn(Request))
        );

    public Task<IActionResult> OnPostUndoAsync() =>
        ChangeAsync(missing.UndoDismissalsAsync, Words.Of("Redirects.ShownAgain"));
}
