using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Redirects;
using Platform.Content.Site;

namespace Platform.Admin.Redirects;

internal sealed class EditModel(SiteStore site, RedirectService redirects) : AdminPage
{
    public RedirectList List => field ??= new(site.Tree, Request.Host.Value);

    /// <summary>Null for a new one.</summary>
    public SiteRedirect? Edited => Id is null ? null : field ??= List.Get(Id);

    /// <summary>The list that the editor came from. That of missing addresses gives the address.</summary>
    public string ListUrl => Request.Query.ContainsKey("from") ? "/admin/missing-addresses" : "/admin/redirects";

    /// <summary>Empty if the page is deleted.</summary>
    public string ShownTarget
    {
        get
        {
            var isInTrash = List.Tree.Find(Edited?.NodeId) is { } node && List.Tree.IsInTrash(node);
            return isInTrash ? "" : LocalAddress.Readable(Edited?.TargetIn(List.Tree) ?? "");
        }
    }

    private string? Id => RouteData.Values["id"] is string id and not "new" ? id : null;

    public Task<IActionResult> OnPostAsync() =>
        AttemptAsync(async () =>
        {
            // Until something is typed there is an id too, since a draft's address may still lead to another page.
            var to = Entered("picked") is { Length: > 0 } picked ? picked : Entered("to");
            var saved = await redirects.SaveAsync(new(Entered("from"), to), Request.Host.Value, Id);
            var notice = Words.Of("Redirects.Saved", RedirectWords.Brief(saved.Redirect.From));
            Tell(notice, RedirectWords.WarningOf(saved));
            return LocalRedirect(ListUrl);
        });
}
