using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Platform.Admin.Wording;
using Platform.Content.Forms;
using Platform.Content.Users;

namespace Platform.Admin.Forms;

internal sealed class AnswersModel(FormDirectory forms, AnswerService answers, AnswerExport export, UserDirectory users)
    : AdminPage
{
    public const int PerScreen = 25;

    public FormState Form { get; private set; } = null!;

    public CsvSeparator Separator => export.SeparatorFor(Form);

    /// <summary>How many newer answers come before this screen. Beyond the end it gives the last screen.</summary>
    public int Skip
    {
        get
        {
            var lastScreen = Math.Max(0, Form.Answers - 1) / PerScreen * PerScreen;
            return int.TryParse(Request.Query["skip"], out var skip) ? Math.Clamp(skip, 0, lastScreen) : 0;
        }
    }

    public override async Task OnPageHandlerExecutionAsync(
        PageHandlerExecutingContext context,
        PageHandlerExecutionDelegate next
    )
    {
        var key = new FormKey((string)RouteData.Values["id"]!, (string)RouteData.Values["portletId"]!);
        Form = await forms.GetAsync(users.Get(User.UserId()), key);
        await next();
    }

    public Task<List<Answer>> ReadAsync() => answers.ReadAsync(Form, Skip, PerScreen);

    public Task<long> NewestIdAsync() => answers.NewestIdAsync(Form);

    public async Task<IActionResult> OnGetExportAsync(CsvSeparator? separator)
    {
        var download = await export.OfAsync(Form, separator);
        await download.ExecuteAsync(HttpContext);
        return new EmptyResult();
    }

    public Task<IActionResult> OnPostDeleteAsync(long answer) =>
        ChangeAsync(() => answers.DeleteAsync(Form, answer), Words.Of("Forms.Deleted"), $"{Form.AdminUrl}?skip={Skip}");

    public Task<IActionResult> OnPostDeleteAllAsync(long through) =>
        ChangeAsync(async () => Words.Of("Forms.DeletedAll", await answers.DeleteAllAsync(Form, through)));
}
