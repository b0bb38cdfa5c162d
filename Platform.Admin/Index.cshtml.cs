using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Home;
using Platform.Admin.Wording;
using Platform.Content.Reviews;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin;

/// <summary>An editor's first screen.</summary>
internal sealed class HomeModel(SiteStore site, UserDirectory users) : AdminPage
{
    private const int FewRows = 6;
    private const int ManyRows = 200;

    private readonly SiteTree _tree = site.Tree;

    /// <summary>Those that hold anything.</summary>
    public List<WorkList> Lists { get; private set; } = [];

    public string TimeZone => _tree.Settings.TimeZone.Id;

    public IActionResult OnGet()
    {
        if (!HttpContext.EditsAnywhere())
        {
            return LocalRedirect("/admin/account");
        }

        var work = new OwnWork(_tree, HttpContext.Editor()!);
        var rows = new WorkRows(_tree, users);
        WorkList[] lists =
        [
            ListOf("reviews", "Home.ToReview", work.ToReview, rows.ToReview),
            ListOf("sent-back", "Home.SentBack", work.SentBack, rows.Requested),
            ListOf("drafts", "Home.Drafts", work.Drafts, rows.Draft),
            ListOf("asked", "Home.Asked", work.Asked, rows.Requested),
            ListOf("scheduled", "Home.Scheduled", work.Scheduled, rows.Scheduled),
        ];
        Lists = [.. lists.Where(list => list.Rows.Count > 0)];
        return Page();
    }

    private WorkList ListOf(string name, string titleKey, IEnumerable<SiteNode> pages, Func<SiteNode, WorkRow> rowOf)
    {
        var isUnfolded = Request.Query["more"] == name;
        var limit = isUnfolded ? ManyRows : FewRows;
        var found = pages.Take(limit + 1).ToList();
        return new(name, Words.Of(titleKey), [.. found.Take(limit).Select(rowOf)], found.Count > limit, isUnfolded);
    }

    /// <param name="Name">What the address calls it.</param>
    internal sealed record WorkList(string Name, string Title, List<WorkRow> Rows, bool HasMore, bool IsUnfolded);
}
