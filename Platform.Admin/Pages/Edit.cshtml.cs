using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Frames;
using Platform.Admin.Pages.Editor;
using Platform.Admin.Reviews;
using Platform.Admin.Uploads;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Blocks;
using Platform.Content.Reviews;
using Platform.Content.Site;

namespace Platform.Admin.Pages;

/// <summary>
/// The page editor, whose script calls the named handlers. Folders, archives and links get a plain form, and
/// files a screen with such a form on it.
/// </summary>
internal sealed class EditModel(
    DraftService drafts,
    AreaService areas,
    PublishingService publishing,
    ReviewService reviews,
    EditorStates states,
    FrameTickets frames,
    FileUploads uploads
) : NodePage
{
    private int? _savedRevision;

    public bool HadConflict { get; private set; }

    public FileUploads Uploads => uploads;

    public EditorStates States => states;

    /// <summary>After a conflict, the other editor's revision: saving again is then a choice to overwrite it.</summary>
    public int FormRevision => Request.Method == "POST" && !HadConflict ? _savedRevision ?? 0 : Node.Revision;

    private Dictionary<string, string> StoredFields => field ??= NodeFields.Of(Node.Draft, Tree);

    /// <summary>What a field of the form shows.</summary>
    public string? Field(string name) => Entered(name, StoredFields[name]);

    public IActionResult OnGetState() => new JsonResult(states.Of(Node, HttpContext));

    // A frame's own address expires, so the editor holds only these, which lead to a new one each time.
    public IActionResult OnGetPreview() => Frame(new FrameSubject(Id));

    public IActionResult OnGetSettings(string? block) => Frame(new FrameSubject(Id, block ?? ""));

    public IActionResult OnGetCanvas(bool scripts) =>
        Frame(new FrameSubject(Id) { Canvas = scripts ? CanvasKind.WithScripts : CanvasKind.WithoutScripts });

    public Task<IActionResult> OnPostSaveAsync() =>
        AnswerAsync(async () =>
        {
            var save = await ReadAsync<EditorSave>();
            var edit = NodeFields.ToEdit(save.Fields ?? []);
            return await areas.ReplaceAsync(Id, save.Areas ?? [], save.Revision, edit, save.Autosave);
        });

    public Task<IActionResult> OnPostPublishAsync(int revision) =>
        AnswerAsync(() => publishing.PublishAsync(Id, revision));

    public Task<IActionResult> OnPostUnpublishAsync() => AnswerAsync(() => publishing.UnpublishAsync(Id));

    public Task<IActionResult> OnPostAskForReviewAsync(int revision) =>
        AnswerWithStateAsync(async () =>
        {
            var request = await ReadAsync<ReviewRequest>();
            var (page, mailing) = await reviews.AskAsync(Id, request.Comment, revision, HttpContext.OwnOrigin());
            var state = states.Of(page, HttpContext);
            return state with { Notice = ReviewWords.NoticeOf(mailing), Warning = ReviewWords.WarningOf(mailing) };
        });

    public Task<IActionResult> OnPostWithdrawAsync() => AnswerAsync(() => reviews.WithdrawAsync(Id));

    public async Task<IActionResult> OnPostReplaceAsync()
    {
        var file = await uploads.ReplaceAsync(HttpContext, Id);
        TempData[NoticeKey] = Words.Of("Editor.FileReplaced", file.Draft.Name);
        return GoTo(Node.AdminUrl());
    }

    /// <summary>Every button of the plain form sends all of it, which is saved first.</summary>
    public Task<IActionResult> OnPostAsync(int revision, string? intent) =>
        ChangeAsync(async () =>
        {
            _savedRevision = revision;
            try
            {
                var edit = NodeFields.ToEdit(Request.Form.Keys.ToDictionary(name => name, name => Entered(name)));
                _savedRevision = (await drafts.EditAsync(Id, edit, revision)).Revision;
                return await ActAsync(intent);
            }
            catch (EditConflictException)
            {
                HadConflict = true;
                throw;
            }
        });

    private async Task<string?> ActAsync(string? intent)
    {
        switch (intent)
        {
            case "publish":
                await publishing.PublishAsync(Id, _savedRevision);
                return Words.Of(KeyOfPublished());
            case "unpublish":
                await publishing.UnpublishAsync(Id);
                return Words.Of("Editor.Unpublished");
            case "review":
                var asked = await reviews.AskAsync(
                    Id,
                    Entered("reviewComment"),
                    _savedRevision,
                    HttpContext.OwnOrigin()
                );
                Tell(ReviewWords.NoticeOf(asked.Mailing), ReviewWords.WarningOf(asked.Mailing));
                return null;
            case "withdraw":
                await reviews.WithdrawAsync(Id);
                return Words.Of("Review.Withdrawn");
            default:
                return Words.Of(Node.HasDraft ? "Editor.DraftSaved" : "Editor.ChangesSaved");
        }
    }

    private string KeyOfPublished()
    {
        if (Node.IsFile)
        {
            return "Sections.FilePublished";
        }

        return Tree.IsOnline(Node) ? "Editor.Published" : "Editor.PublishedButWaits";
    }

    private LocalRedirectResult Frame(FrameSubject subject) => LocalRedirect(frames.UrlFor(User, subject));

    private async Task<T> ReadAsync<T>()
    {
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(Request.Body, JsonSerializerOptions.Web)
                ?? throw new JsonException("It is null.");
        }
        catch (JsonException mistake)
        {
            throw new RefusedException(Refusal.Invalid, Words.Of("Editor.Unreadable", mistake.Message));
        }
    }

    private Task<IActionResult> AnswerAsync(Func<Task<SiteNode>> change) =>
        AnswerWithStateAsync(async () => states.Of(await change(), HttpContext));

    /// <summary>
    /// A conflict is 409 with the other editor's version. Any other refusal is 422, so that the script can tell it
    /// from the 400 of an outdated antiforgery token.
    /// </summary>
    private async Task<IActionResult> AnswerWithStateAsync(Func<Task<EditorState>> change)
    {
        try
        {
            return new JsonResult(await change());
        }
        catch (EditConflictException)
        {
            return new JsonResult(states.Of(Node, HttpContext)) { StatusCode = 409 };
        }
        catch (RefusedException refused)
        {
            return new JsonResult(new { detail = Messages.InUiLanguage(refused.Message) }) { StatusCode = 422 };
        }
    }
}
