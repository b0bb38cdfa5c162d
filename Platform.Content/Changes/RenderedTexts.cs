using Microsoft.EntityFrameworkCore;
using Platform.Content.Blocks;
using Platform.Content.Database;
using Platform.Content.Site;

namespace Platform.Content.Changes;

/// <param name="Id">The page's.</param>
/// <param name="AddonIds">With spaces between.</param>
/// <param name="Stale">Zero, or else a new number each time that the page needs rendering again.</param>
public sealed record RenderedText(string Id, string AddonIds, string Text, long Stale);

/// <summary>
/// What the apps on each published page show. It is kept, so that neither a publish nor a rebuild of the index waits
/// for an app.
/// </summary>
public sealed class RenderedTexts(IDbContextFactory<PlatformDb> databases, ChangeLog changes)
{
    /// <summary>Signal it once a change that made some stale is committed.</summary>
    public Wakeup Outdated { get; } = new();

    /// <summary>For every page that has the addon.</summary>
    public void Outdate(string addonId)
    {
        using var db = databases.CreateDbContext();
        using var transaction = db.Database.BeginTransaction();
        db.Lock(nameof(ChangeArea.Nodes));
        Outdate(db, addonId);
        transaction.Commit();
        Outdated.Signal();
    }

    internal static void Outdate(PlatformDb db, string addonId = "")
    {
        var mark = NewMark();
        db.RenderedTexts.Where(page => page.AddonIds.Contains(addonId))
            .ExecuteUpdate(update => update.SetProperty(page => page.Stale, mark));
    }

    public List<RenderedText> ReadStale()
    {
        using var db = databases.CreateDbContext();
        return
        [
            .. db
                .RenderedTexts.AsNoTracking()
                .Where(page => page.Stale > 0)
                .OrderByDescending(page => page.Stale)
                .Take(20),
        ];
    }

    public Dictionary<string, string> Of(IReadOnlyList<string> pageIds)
    {
        using var db = databases.CreateDbContext();
        return db
            .RenderedTexts.Where(page => pageIds.Contains(page.Id))
            .ToDictionary(page => page.Id, page => page.Text);
    }

    /// <summary>Does nothing if the page has been outdated again meanwhile.</summary>
    public void Save(RenderedText stale, string text)
    {
        using var db = databases.CreateDbContext();
        using var transaction = db.Database.BeginTransaction();

        // The site's own writers add to the same log.
        db.Lock(nameof(ChangeArea.Nodes));
        var saved = db
            .RenderedTexts.Where(page => page.Id == stale.Id && page.Stale == stale.Stale)
            .ExecuteUpdate(update => update.SetProperty(page => page.Text, text).SetProperty(page => page.Stale, 0));
        if (saved > 0 && text != stale.Text)
        {
            changes.Add(db, ChangeArea.Site, null, stale.Id);
            db.SaveChanges();
        }

        transaction.Commit();
        changes.Committed(ChangeArea.Site);
    }

    internal static void Reset(PlatformDb db, SiteNode page)
    {
        db.RenderedTexts.Where(stored => stored.Id == page.Id).ExecuteDelete();
        if (page.Published?.IndexedApps() is [_, ..] portlets)
        {
            db.RenderedTexts.Add(
                new RenderedText(page.Id, string.Join(' ', portlets.Select(portlet => portlet.AddonId)), "", NewMark())
            );
        }
    }

    // Rising, so that the page that was published last is rendered first.
    private static long NewMark() => DateTime.UtcNow.Ticks;
}
