using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Uploads;
using Platform.Admin.Wording;
using Platform.Content.Library;
using Platform.Content.Rights;
using Platform.Content.Site;

namespace Platform.Admin.Files;

/// <summary>The media library. Its script fetches this same screen to show another folder or a search.</summary>
internal sealed class IndexModel(FileUploads uploads) : AdminPage
{
    public const int FoldersAtFirst = 24;

    public EditorView View => field ??= HttpContext.ViewOfSite();

    public TreeScope Scope => new(View, ownOnly: true);

    public SiteTree Tree => View.Tree;

    /// <summary>The folder at the top. Null for an editor whose sections are the top.</summary>
    public string? TopId => View.MayEdit(Tree.StartPage) ? Tree.StartPage.Id : null;

    public LibraryQuery Query => field ??= LibraryQuery.Of(Request.Query, Tree);

    /// <summary>Where uploads and new folders go.</summary>
    public SiteNode Place => Query.Folder ?? View.Home;

    public bool FolderIsGone => Query.Folder is null && !string.IsNullOrEmpty(Request.Query["folder"]);

    public List<SiteNode> Found => field ??= Query.Find(Scope);

    public int Screens => Math.Max(1, (Found.Count + LibraryQuery.PerScreen - 1) / LibraryQuery.PerScreen);

    /// <summary>The last one, if the one that was asked for has been emptied.</summary>
    public int Screen => Math.Min(Query.Screen, Screens);

    public IEnumerable<SiteNode> Shown =>
        Query.Sorted(Found, Tree).Skip((Screen - 1) * LibraryQuery.PerScreen).Take(LibraryQuery.PerScreen);

    public List<FileFolder> Folders => field ??= Query.IsSearch || Screen > 1 ? [] : FoldersHere();

    public string UrlOfScreen(int screen) => (Query with { Screen = screen }).Url;

    /// <summary>In the same order as this screen, and with no search.</summary>
    public string UrlOfFolder(string? id) => new LibraryQuery(Tree.Find(id), "", null, false, Query.Order, 1).Url;

    public IActionResult OnGet() => View.MayEdit(Place) ? Page() : Forbid();

    /// <summary>What the screen of 0.1.0 sends each file to.</summary>
    public async Task<IActionResult> OnPostUploadAsync([FromQuery] string? file, [FromQuery] string? parent)
    {
        var added = await uploads.AddAsync(HttpContext, file, string.IsNullOrEmpty(parent) ? View.Home.Id : parent);
        TempData[NoticeKey] = Words.Of(added.Type == NodeType.Image ? "Library.ImageUploaded" : "Library.FileUploaded");
        return GoTo("/admin/files");
    }

    private List<FileFolder> FoldersHere() =>
        Query.Folder is null ? FileFolders.AtTheTop(Scope, _ => true) : FileFolders.Below(Scope, Place, _ => true);
}
