using Microsoft.EntityFrameworkCore;
using Platform.Content.Audit;
using Platform.Content.Database;
using Platform.Content.Site;

namespace Platform.Content.Forms;

/// <summary>Deletes what has been kept for long enough.</summary>
public sealed class AnswerRetention(
    IDbContextFactory<PlatformDb> databases,
    SiteStore site,
    AuditTrail audit,
    TimeProvider clock
)
{
    public async Task RunAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        var forms = await db
            .Forms.AsNoTracking()
            .Select(form => new
            {
                Stored = form,
                Oldest = db
                    .FormAnswers.Where(answer => answer.FormId == form.Id)
                    .Min(answer => (DateTimeOffset?)answer.Time),
            })
            .ToListAsync();
        if (forms.Count == 0)
        {
            return;
        }

        // Another node may have just published a longer time.
        await site.FollowAsync();
        foreach (var each in forms)
        {
            var form = await FollowPublishedAsync(db, each.Stored);
            var expiry = clock.GetUtcNow().AddDays(-form.KeepDays);
            if (each.Oldest <= expiry)
            {
                await DeleteExpiredAsync(db, form, expiry);
            }
        }

        await ForgetSendersAsync(db);
    }

    /// <summary>The published time holds for earlier answers too, and stays if the form is taken off its page.</summary>
    private async Task<StoredForm> FollowPublishedAsync(PlatformDb db, StoredForm form)
    {
        var portlet = FormSettings.Published(site.Tree.Find(form.PageId), form.PortletId);
        if (portlet is null)
        {
            return form;
        }

        var current = form with
        {
            Heading = FormSettings.HeadingOf(portlet),
            KeepDays = FormSettings.KeepDaysOf(portlet) ?? form.KeepDays,
        };
        if (current != form)
        {
            await db
                .Forms.Where(stored => stored.Id == form.Id)
                .ExecuteUpdateAsync(update =>
                    update
                        .SetProperty(stored => stored.Heading, current.Heading)
                        .SetProperty(stored => stored.KeepDays, current.KeepDays)
                );
        }

        return current;
    }

    private async Task DeleteExpiredAsync(PlatformDb db, StoredForm form, DateTimeOffset expiry)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        var deleted = await db
            .FormAnswers.Where(answer => answer.FormId == form.Id && answer.Time <= expiry)
            .ExecuteDeleteAsync();
        if (deleted > 0 && site.Tree.Find(form.PageId) is { } page)
        {
            var label = FormState.LabelOf(FormState.NameOf(form.Heading, page), form.PortletId, page);
            audit.Add(db, "deleted", $"{AnswerService.Counted(deleted)} to {label}, after {form.KeepDays} days");
        }

        await db.SaveChangesAsync();
        await transaction.CommitAsync();
    }

    private Task<int> ForgetSendersAsync(PlatformDb db)
    {
        var counted = clock.GetUtcNow() - FormLimits.SenderWindow;

        // Unlike "is not empty", this comparison can use the index.
        return db
            .FormAnswers.Where(answer => answer.Sender.CompareTo("") > 0 && answer.Time <= counted)
            .ExecuteUpdateAsync(update => update.SetProperty(answer => answer.Sender, ""));
    }
}
