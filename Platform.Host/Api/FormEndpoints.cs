using Microsoft.AspNetCore.Mvc;
using Platform.Admin;
using Platform.Admin.Forms;
using Platform.Content.Forms;
using Platform.Content.Users;

namespace Platform.Host.Api;

internal static class FormEndpoints
{
    public static void Map(RouteGroupBuilder group)
    {
        group.MapGet("", ListAsync).WithSummary("List the forms, the latest answered first");

        var form = group.MapGroup("/{page}/{portlet}");
        form.MapGet("", GetAsync).WithSummary("Read how a form stands");
        form.MapGet("/answers", ReadAsync).WithSummary("Read its answers, newest first");
        form.MapGet("/export", ExportAsync).WithSummary("Download its answers as CSV");
        form.MapDelete("/answers", DeleteAllAsync).WithSummary("Delete all its answers, or those up to an id");
        form.MapDelete("/answers/{id}", DeleteAsync).WithSummary("Delete one answer");
    }

    private static async Task<IEnumerable<FormView>> ListAsync(
        HttpContext context,
        UserDirectory users,
        FormDirectory forms
    )
    {
        var readable = await forms.ListAsync(users.Get(context.User.UserId()));
        return readable.Select(FormView.Of);
    }

    private static async Task<FormView> GetAsync([AsParameters] NamedForm named) => FormView.Of(await named.GetAsync());

    private static async Task<AnswerList> ReadAsync(
        [AsParameters] NamedForm named,
        AnswerService answers,
        int skip = 0,
        int count = 100
    )
    {
        var form = await named.GetAsync();
        return new(form.Answers, await answers.ReadAsync(form, skip, count));
    }

    private static async Task<IResult> ExportAsync(
        [AsParameters] NamedForm named,
        AnswerExport export,
        string? separator
    )
    {
        CsvSeparator? chosen = separator is null ? null : ManagementApi.Choice<CsvSeparator>("separator", separator);
        return await export.OfAsync(await named.GetAsync(), chosen);
    }

    private static async Task<DeletedAnswers> DeleteAllAsync(
        [AsParameters] NamedForm named,
        AnswerService answers,
        long? through
    ) => new(await answers.DeleteAllAsync(await named.GetAsync(), through ?? long.MaxValue));

    private static async Task DeleteAsync([AsParameters] NamedForm named, AnswerService answers, long id) =>
        await answers.DeleteAsync(await named.GetAsync(), id);

    /// <summary>The form that a route names.</summary>
    internal sealed record NamedForm(
        [FromRoute(Name = "page")] string Page,
        [FromRoute(Name = "portlet")] string Portlet,
        HttpContext Context,
        UserDirectory Users,
        FormDirectory Forms
    )
    {
        public Task<FormState> GetAsync() => Forms.GetAsync(Users.Get(Context.User.UserId()), new(Page, Portlet));
    }

    internal sealed record FormView(
        string Page,
        string Portlet,
        string Name,
        FormPlace Place,
        int KeepDays,
        int Answers,
        DateTimeOffset? Latest,
        bool Full,
        int Unmailed
    )
    {
        public static FormView Of(FormState form) =>
            new(
                form.Page.Id,
                form.PortletId,
                form.Name,
                form.Place,
                form.KeepDays,
                form.Answers,
                form.Latest,
                form.IsFull,
                form.Unmailed
            );
    }

    internal sealed record AnswerList(int Total, List<Answer> Answers);

    internal sealed record DeletedAnswers(int Deleted);
}
