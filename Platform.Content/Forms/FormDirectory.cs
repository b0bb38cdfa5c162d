using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Platform.Content.Database;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Forms;

/// <summary>Finds the forms whose answers a person may read.</summary>
public sealed class FormDirectory(
    IDbContextFactory<PlatformDb> databases,
    SiteStore site,
    IOptions<FormLimits> limits,
    string builtInAddonId
)
{
    /// <summary>The built-in forms on pages, and any form that has answers. The latest answered come first.</summary>
    public async Task<List<FormState>> ListAsync(Account reader)
    {
        await using var db = await databases.CreateDbContextAsync();
        var totals = await FormTotals.ReadAsync(db, db.FormAnswers);
        var stored = await db.Forms.AsNoTracking().ToDictionaryAsync(form => form.Id);
        var tree = site.Tree;
        var mayRead = FormAccess.PagesOf(reader, tree);
        var answered = stored
            .Values.Where(form => totals.ContainsKey(form.Id))
            .Select(form => new FormKey(form.PageId, form.PortletId));
        return
        [
            .. answered
                .Union(tree.Nodes.SelectMany(BuiltInFormsOn))
                .Where(key => tree.Find(key.PageId) is { } page && mayRead(page))
                .Select(key => StateOf(tree, key, stored.GetValueOrDefault(key.Id), totals.GetValueOrDefault(key.Id)))
                .OrderByDescending(form => form.Latest)
                .ThenBy(form => form.Page.Uri, StringComparer.Ordinal)
                .ThenBy(form => form.PortletId, StringComparer.Ordinal),
        ];
    }

    public bool MayRead(Account reader, FormKey key) =>
        FormAccess.PagesOf(reader, site.Tree)(site.Tree.Get(key.PageId));

    /// <exception cref="RefusedException">There is no such form, or it is not the reader's.</exception>
    public async Task<FormState> GetAsync(Account reader, FormKey key)
    {
        var tree = site.Tree;
        var page = tree.Get(key.PageId);
        if (!MayRead(reader, key))
        {
            throw new RefusedException(Refusal.Forbidden, "Only those who publish a page can see the answers on it.");
        }

        await using var db = await databases.CreateDbContextAsync();
        var id = key.Id;
        var stored = await db.Forms.AsNoTracking().FirstOrDefaultAsync(form => form.Id == id);
        if (stored is null && PortletOn(page, key.PortletId) is null)
        {
            throw new RefusedException(Refusal.NotFound, $"'{page.Draft.Name}' has no form '{key.PortletId}'.");
        }

        var totals = await FormTotals.ReadAsync(db, db.FormAnswers.Where(answer => answer.FormId == id));
        return StateOf(tree, key, stored, totals.GetValueOrDefault(id));
    }

    private static Portlet? PortletOn(SiteNode page, string portletId) =>
        page.Contents().Select(content => content.Areas.Find(portletId)).OfType<Portlet>().FirstOrDefault();

    private static FormPlace PlaceOf(SiteTree tree, SiteNode page, string portletId)
    {
        if (tree.IsInTrash(page))
        {
            return FormPlace.Trashed;
        }

        if (tree.IsOnline(page) && FormSettings.Published(page, portletId) is not null)
        {
            return FormPlace.Published;
        }

        return PortletOn(page, portletId) is null ? FormPlace.Removed : FormPlace.Offline;
    }

    /// <summary>A draft's setting counts only until there is one that visitors have answered under.</summary>
    private static int KeepDaysOf(SiteNode page, string portletId, StoredForm? stored)
    {
        var deciding = FormSettings.Published(page, portletId) ?? (stored is null ? PortletOn(page, portletId) : null);
        var chosen = deciding is null ? null : FormSettings.KeepDaysOf(deciding);
        return chosen ?? stored?.KeepDays ?? FormSettings.DefaultKeepDays;
    }

    private IEnumerable<FormKey> BuiltInFormsOn(SiteNode page) =>
        page.Contents()
            .SelectMany(content => content.Areas.AllBlocks().OfType<Portlet>())
            .Where(portlet => portlet.AddonId == builtInAddonId)
            .Select(portlet => new FormKey(page.Id, portlet.Id));

    private FormState StateOf(SiteTree tree, FormKey key, StoredForm? stored, FormTotals? totals)
    {
        var page = tree.Get(key.PageId);
        var portlet = PortletOn(page, key.PortletId);
        var heading = portlet is null ? stored?.Heading : FormSettings.HeadingOf(portlet);
        return new()
        {
            Page = page,
            PortletId = key.PortletId,
            Name = FormState.NameOf(heading ?? "", page),
            Place = PlaceOf(tree, page, key.PortletId),
            KeepDays = KeepDaysOf(page, key.PortletId, stored),
            Answers = totals?.Answers ?? 0,
            Latest = totals?.Latest,
            IsFull = totals is not null && limits.Value.IsFull(totals.Answers, totals.Bytes),
            Unmailed = totals?.Unmailed ?? 0,
        };
    }
}
