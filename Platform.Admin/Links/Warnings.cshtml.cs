using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.References;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;
using Platform.Pages.Checks;

namespace Platform.Admin.Links;

/// <summary>
/// What an editor is told before a change, as JSON for Browser/links. It is null where there is nothing to tell. The
/// handlers take the fields of the form that is about to be sent.
/// </summary>
internal sealed class WarningsModel(Impacts impacts, PageFindings pageFindings, UserDirectory users) : AdminPage
{
    private static JsonResult Nothing => new(null);

    private EditorView View => field ??= HttpContext.ViewOfSite();

    private SiteNode Node => View.Own(Request.Query["id"].FirstOrDefault());

    public IActionResult OnGet() => LocalRedirect("/admin/links");

    public JsonResult OnGetDelete() => new(ImpactView.Of(impacts.OfDeleting(Node), View));

    public JsonResult OnGetPurge()
    {
        var impact = impacts.OfDeleting(Node);
        return impact is { ReachesOthers: false, Files: 0 }
            ? Nothing
            : Warn("Links.PurgeTitle", "Links.PurgeLead", "Links.Purge", impact);
    }

    public JsonResult OnGetUnpublish()
    {
        var impact = impacts.OfUnpublishing(Node);
        return impact.ReachesOthers
            ? Warn("Links.UnpublishTitle", "Links.UnpublishLead", "Editor.Unpublish", impact)
            : Nothing;
    }

    public JsonResult OnGetAccess(bool restricted, string? readers)
    {
        var inherited = View.Tree.Find(Node.ParentId) is { } parent ? View.Tree.RestrictionOf(parent)?.ReaderIds : null;
        var impact = impacts.OfRestricting(Node, restricted ? IdsOf(readers) : inherited);
        return impact.ReachesOthers
            ? Warn("Links.RestrictTitle", "Links.RestrictLead", "Links.Restrict", impact)
            : Nothing;
    }

    /// <param name="target">Where a link node is to lead, which its form has not saved yet.</param>
    public JsonResult OnGetPublish(string? target)
    {
        var findings = pageFindings.In(View, Node, Node.Draft with { LinkTarget = target ?? Node.Draft.LinkTarget });
        var warning = View.MayPublish(Node)
            ? new Warning(Words.Of("Checks.Title"), Words.Of("Checks.PublishAnyway"))
            : new Warning(Words.Of("Review.BeforeAsking"), Words.Of("Review.AskAnyway"));
        return findings.Count == 0 ? Nothing : new(warning.With(findings));
    }

    public JsonResult OnGetSchedule(DateTimeOffset? publishAt, DateTimeOffset? unpublishAt)
    {
        var node = Node;
        var findings = publishAt is null ? [] : pageFindings.In(View, node, node.Draft);
        var impact = unpublishAt is null ? Impact.None : impacts.OfUnpublishing(node);
        var warning = new Warning(Words.Of("Checks.ScheduleTitle"), Words.Of("Checks.ScheduleAnyway")).With(findings);
        if (impact.ReachesOthers)
        {
            var lead = Words.Of("Links.ScheduleLead", node.Draft.Name);
            return new(warning with { Lead = lead, Impact = ImpactView.Of(impact, View) });
        }

        return findings.Count == 0 ? Nothing : new(warning);
    }

    /// <summary>Null, which restricts nothing, if a name is unknown. The form says so when it is sent.</summary>
    private string[]? IdsOf(string? readers)
    {
        try
        {
            return users.IdsOf(UserDirectory.SplitNames(readers));
        }
        catch (RefusedException)
        {
            return null;
        }
    }

    private JsonResult Warn(string titleKey, string leadKey, string actionKey, Impact impact) =>
        new(
            new Warning(Words.Of(titleKey, Node.Draft.Name), Words.Of(actionKey))
            {
                Lead = Words.Of(leadKey),
                Impact = ImpactView.Of(impact, View),
            }
        );

    /// <param name="Action">The button that goes ahead.</param>
    /// <param name="Lead">What will happen.</param>
    /// <param name="Found">How many findings there are.</param>
    private sealed record Warning(
        string Title,
        string Action,
        string? Lead = null,
        ImpactView? Impact = null,
        string? Found = null,
        List<FindingItem>? Findings = null
    )
    {
        public Warning With(List<FindingItem> findings) =>
            findings.Count == 0
                ? this
                : this with
                {
                    Found = Words.Of(KeyOf(findings), findings.Count),
                    Findings = findings,
                };

        private static string KeyOf(List<FindingItem> findings) =>
            findings.Count switch
            {
                1 => "Checks.FoundOne",
                PageChecks.MaxFindings => "Checks.FoundFirst",
                _ => "Checks.FoundMany",
            };
    }
}
