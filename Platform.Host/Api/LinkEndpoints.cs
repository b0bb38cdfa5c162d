using System.Text.Json.Serialization;
using Platform.Admin;
using Platform.Admin.Links;
using Platform.Content;
using Platform.Content.References;
using Platform.Content.Site;
using Platform.Pages.Links;

namespace Platform.Host.Api;

/// <summary>What refers to what, which of that is broken, and the checks before publishing.</summary>
internal static class LinkEndpoints
{
    public static void MapPages(RouteGroupBuilder group)
    {
        group
            .MapGet("/references", ReferrersOf)
            .WithSummary("List the pages that link to this page or file, or show it");

        group.MapGet("/checks", Check).WithSummary("List what visitors would suffer from if the draft were published");
    }

    public static void MapReport(
        RouteGroupBuilder sections,
        RouteGroupBuilder editors,
        RouteGroupBuilder administrators
    )
    {
        sections
            .MapGet("/broken", ReadReport)
            .WithSummary("List broken links and images, first those that visitors meet");
        editors.MapGet("/outside", StatusOf).WithSummary("Read whether and when links to other sites were checked");
        editors.MapPost("/outside/check", CheckNowAsync).WithSummary("Check the links to other sites now");
        administrators
            .MapPut("/outside", SwitchAsync)
            .WithSummary("Turn the checking of links to other sites on or off");
    }

    private static IEnumerable<ReferrerView> ReferrersOf(string id, HttpContext context, SiteReferences references)
    {
        var view = context.ViewOfSite();
        var seen = SeenReferrers.Of(references.To(view.Own(id)), view);
        context.Response.Headers["Hidden-Count"] = $"{seen.Hidden}";
        return seen.Named.Select(ReferrerView.Of);
    }

    private static List<FindingItem> Check(string id, HttpContext context, PageFindings findings)
    {
        var view = context.ViewOfSite();
        var page = view.Own(id);
        return findings.In(view, page, page.Draft);
    }

    private static ReportView ReadReport(
        HttpContext context,
        LinkReport report,
        bool uncertain = false,
        int skip = 0,
        int count = 50
    )
    {
        if (skip < 0 || count is < 1 or > LinkReport.MaxCount)
        {
            throw new RefusedException(Refusal.Invalid, $"skip is 0 or more, and count is 1 to {LinkReport.MaxCount}.");
        }

        var found = report.Read(context.ViewOfSite(), uncertain, skip, count);
        return new(found.Total, found.Items.Select(BrokenLinkView.Of));
    }

    private static OutsideView StatusOf(OutsideChecks checks, SiteStore site)
    {
        var isChecking = checks.IsDue;
        var latest = checks.LatestIn(site.Tree);
        return new(checks.IsOn, checks.IsConfigured, isChecking, latest?.Time, latest?.Checked, latest?.Total);
    }

    private static async Task<OutsideView> CheckNowAsync(OutsideChecks checks, SiteStore site)
    {
        await checks.AskAsync();
        return StatusOf(checks, site);
    }

    private static async Task<OutsideView> SwitchAsync(OutsideSwitch body, OutsideChecks checks, SiteStore site)
    {
        await checks.SwitchAsync(body.Enabled);
        return StatusOf(checks, site);
    }

    internal sealed record OutsideSwitch([property: JsonRequired] bool Enabled);

    internal sealed record OutsideView(
        bool Enabled,
        bool FromEnvironment,
        bool Checking,
        DateTimeOffset? CheckedAt,
        int? Checked,
        int? Total
    );

    internal sealed record ReferrerView(
        string Id,
        string Name,
        string Uri,
        IEnumerable<Versions> In,
        IEnumerable<ReferenceKind> As
    )
    {
        public static ReferrerView Of(Referrer referrer) =>
            new(referrer.Node.Id, referrer.Node.Draft.Name, referrer.Node.Uri, referrer.In.Each(), referrer.Kinds);
    }

    internal sealed record ReportView(int Total, IEnumerable<BrokenLinkView> Items);

    internal sealed record PageName(string Id, string Name, string Uri);

    /// <param name="Target">As it is written: an id or an address.</param>
    internal sealed record BrokenLinkView(
        PageName Page,
        string? Block,
        IEnumerable<Versions> In,
        ReferenceKind As,
        string Words,
        string Target,
        LinkCause Cause,
        int? Status,
        string Message
    )
    {
        public static BrokenLinkView Of(BrokenLink link) =>
            new(
                new(link.Node.Id, link.Node.Draft.Name, link.Node.Uri),
                link.Reference.Block?.Id,
                link.In.Each(),
                link.Reference.Kind,
                link.Reference.Words(),
                link.Reference.Written,
                link.Fault.Cause,
                link.Fault.Outside?.Status,
                FaultWords.CauseOf(link.Fault)
            );
    }
}
