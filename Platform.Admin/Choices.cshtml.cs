using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Uploads;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Library;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin;

/// <summary>What the pickers read and upload, as JSON.</summary>
internal sealed class ChoicesModel(
    PickerChoices choices,
    DraftService drafts,
    FileUploads uploads,
    IAntiforgery antiforgery
) : AdminPage
{
    /// <summary>For choosing where to put something: only the editor's own sections.</summary>
    [BindProperty(SupportsGet = true)]
    public bool Own { get; set; }

    private EditorView View => HttpContext.ViewOfSite();

    public JsonResult OnGet(
        string? source,
        string[] type,
        string? q,
        string? folder,
        string[] id,
        int skip,
        int? count
    ) =>
        new(
            source is null
                ? choices.Describe(View, id)
                : choices.Search(new(View, Own), source, type, q, folder, skip, count)
        );

    /// <summary>The way to a folder, and the folders in it. Null is the top.</summary>
    public JsonResult OnGetFolders(string? source, string[] type, string? folder)
    {
        var scope = new TreeScope(View, Own);
        var node = folder is null ? null : scope.Tree.Get(folder);
        if (node is not null && !scope.Includes(node))
        {
            throw SiteRights.NotYours();
        }

        var trail = node is null ? [] : FileFolders.TrailTo(scope, node);
        var folders = PickerChoices.FoldersBelow(scope, node, source ?? "", type);
        return new(new { trail = trail.Select(step => new { step.Id, step.Draft.Name }), folders });
    }

    /// <summary>Where uploads go while a node is being edited, how large they may be, and the token to send.</summary>
    /// <param name="edited">The first of these that is in the editor's sections counts.</param>
    public JsonResult OnGetUploads(string[] edited)
    {
        var view = View;
        var node = edited.Select(view.Tree.Find).OfType<SiteNode>().FirstOrDefault(view.MayEdit) ?? view.Home;
        var owner = view.Tree.Lineage(node).First(step => step.IsPage || step.IsContainer);
        return new(
            new
            {
                owner.Id,
                owner.Draft.Name,
                uploads.MaxBytes,
                tooLarge = Messages.InUiLanguage(uploads.TooLarge),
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
        var added = await uploads.AddAsync(
            HttpContext,
            file,
            string.IsNullOrEmpty(parent) ? View.Home.Id : parent,
            type
        );
        return new(choices.Of(View, added));
    }

    /// <summary>Changes an image's own text or focal point. What is left out stays as it is.</summary>
    public async Task<JsonResult> OnPostImageAsync(string? id, bool? decorative)
    {
        var image = View.Own(id);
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
        var changed = await drafts.EditAsync(image.Id, edit, revision: null);
        return new(choices.Of(View, changed));
    }
}
