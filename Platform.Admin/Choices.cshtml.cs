using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Uploads;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Library;
using Platform.Content.Site;

namespace Platform.Admin;

/// <summary>What the pickers read and upload, as JSON.</summary>
internal sealed class ChoicesModel(
    PickerChoices choices,
    SiteStore site,
    DraftService drafts,
    FileUploads uploads,
    IAntiforgery antiforgery
) : AdminPage
{
    public JsonResult OnGet(
        string? source,
        string[] type,
        string? q,
        string? folder,
        string[] id,
        int skip,
        int? count
    ) => new(source is null ? choices.Describe(id) : choices.Search(source, type, q, folder, skip, count));

    /// <summary>The way to a folder, and the folders in it. Null is the top.</summary>
    public JsonResult OnGetFolders(string? source, string[] type, string? folder)
    {
        var tree = site.Tree;
        var node = folder is null ? tree.StartPage : tree.Get(folder);
        var trail = FileFolders.TrailTo(tree, node).Select(step => new { step.Id, step.Draft.Name });
        return new(new { trail, folders = choices.FoldersBelow(node, source ?? "", type) });
    }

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
        NodeType? type = source switch
        {
            "images" => NodeType.Image,

            // An image would otherwise be missing from the picker that it was uploaded in.
            "files" => NodeType.File,
            _ => null,
        };
        return new(choices.Of(await uploads.AddAsync(HttpContext, file, parent, type)));
    }

    /// <summary>Changes an image's own text or focal point. What is left out stays as it is.</summary>
    public async Task<JsonResult> OnPostImageAsync(string? id, bool? decorative)
    {
        var image = site.Tree.Get(id ?? "");
        if (image.Type != NodeType.Image)
        {
            throw new RefusedException(Refusal.Invalid, Words.Of("Images.NotAnImage", image.Draft.Name));
        }

        var edit = new PageEdit
        {
            Description = Entered("alt"),
            Decorative = decorative,
            FocalPoint = Entered("focalPoint"),
        };
        return new(choices.Of(await drafts.EditAsync(image.Id, edit, revision: null)));
    }
}
