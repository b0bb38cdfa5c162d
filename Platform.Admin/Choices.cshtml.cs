using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Uploads;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Files;
using Platform.Content.Site;

namespace Platform.Admin;

/// <summary>What the pickers read and upload, as JSON.</summary>
internal sealed class ChoicesModel(PickerChoices choices, SiteStore site, FileUploads uploads, IAntiforgery antiforgery)
    : AdminPage
{
    public JsonResult OnGet(string? source, string[] type, string? q, string[] id, int skip, int? count) =>
        new(source is null ? choices.Describe(id) : choices.Search(source, type, q, skip, count));

    /// <summary>Where uploads go while a node is being edited, how large they may be, and the token to send.</summary>
    public JsonResult OnGetUploads(string? edited)
    {
        var node = site.Tree.Find(edited) ?? site.Tree.StartPage;
        var owner = site.Tree.Lineage(node).First(step => step.IsPage || step.IsContainer);
        return new(
            new
            {
                owner.Id,
                owner.Draft.Name,
                uploads.MaxBytes,
                uploads.TooLarge,
                token = antiforgery.GetAndStoreTokens(HttpContext).RequestToken,
            }
        );
    }

    public async Task<JsonResult> OnPostUploadAsync(
        [FromQuery] string? source,
        [FromQuery] string? file,
        [FromQuery] string? parent
    )
    {
        if (source == "images" && !FileService.IsImage(FileService.MimeTypeOf(file ?? "")))
        {
            throw new RefusedException(Refusal.Invalid, Words.Of("Picker.NotAnImage"));
        }

        // An image would otherwise be missing from the picker that it was uploaded in.
        NodeType? type = source == "files" ? NodeType.File : null;
        return new(choices.Of(await uploads.AddAsync(HttpContext, file, parent, type)));
    }
}
