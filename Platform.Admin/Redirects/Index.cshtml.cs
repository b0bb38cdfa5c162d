using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Redirects;
using Platform.Content.Site;

namespace Platform.Admin.Redirects;

internal sealed class IndexModel(SiteStore site, RedirectService redirects) : AdminPage
{
    public RedirectList List => field ??= new(site.Tree, Request.Host.Value);

    public string Search => Request.Query["q"].ToString();

    public async Task<IActionResult> OnGetExportAsync()
    {
        await RedirectExport.Of(site.Tree).ExecuteAsync(HttpContext);
        return new EmptyResult();
    }

    public Task<IActionResult> OnPostDeleteAsync(string id) =>
        ChangeAsync(
            async () => Words.Of("Redirects.Deleted", RedirectWords.Brief((await redirects.DeleteAsync(id)).From)),
            () => Screenful.UrlAt(Request, Screenful.SkipIn(Request))
        );

    public Task<IActionResult> OnPostImportAsync(IFormFile? file) =>
        AttemptAsync(async () =>
        {
            var read = RedirectFile.Read(await BytesOfAsync(file), contentType: null);
            var imported = await redirects.ImportAsync(read.Rows, Request.Host.Value);
            var notice = Words.Of("Redirects.Imported", imported.Added, imported.Changed, imported.Unchanged);
            Tell(notice, RedirectWords.WarningOf(imported, read));
            return LocalRedirect("/admin/redirects");
        });

    private static async Task<byte[]> BytesOfAsync(IFormFile? file)
    {
        if (file is null)
        {
            throw new RefusedException(Refusal.Invalid, Words.Of("Redirects.ChooseFile"));
        }

        if (file.Length > RedirectFile.MaxBytes)
        {
            throw new RefusedException(Refusal.TooLarge, RedirectFile.TooLarge);
        }

        var bytes = new byte[file.Length];
        await using var stream = file.OpenReadStream();
        await stream.ReadExactlyAsync(bytes);
        return bytes;
    }
}
