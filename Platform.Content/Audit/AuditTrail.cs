using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Audit;

/// <summary>Who is making a change.</summary>
/// <param name="UserId">Null for the host itself.</param>
public sealed record Actor(string Name, string? UserId = null)
{
    /// <summary>Whether the user's rights were checked when they asked for it, as for a scheduled publishing.</summary>
    internal bool IsApproved { get; init; }
}

/// <param name="Action">A verb in the past tense, such as "published".</param>
public sealed record AuditEntry(DateTimeOffset Time, string Actor, string Action, string Subject)
{
    public long Id { get; init; }
}

/// <summary>The record of who changed what. An entry is saved in the same transaction as its change.</summary>
public sealed class AuditTrail(IDbContextFactory<PlatformDb> databases, TimeProvider clock)
{
    // It follows the request, so that no service on the way can forget to pass it on.
    private static readonly AsyncLocal<Actor?> Acting = new();

    public static Actor Actor
    {
        get => Acting.Value ?? new("system");
        set => Acting.Value = value;
    }

    public void Add(PlatformDb db, string action, string subject) =>
        db.AuditEntries.Add(new AuditEntry(clock.GetUtcNow(), Actor.Name, action, subject));

    public async Task KeepNewestAsync(int count)
    {
        await using var db = await databases.CreateDbContextAsync();
        var newestGone = await db
            .AuditEntries.OrderByDescending(entry => entry.Id)
            .Skip(count)
            .Select(entry => entry.Id)
            .FirstOrDefaultAsync();
        await db.AuditEntries.Where(entry => entry.Id <= newestGone).ExecuteDeleteAsync();
    }

    /// <summary>Newest first.</summary>
    /// <param name="before">An entry's id, to read on from it.</param>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Globalization", "CA1304", Justification = "It becomes SQL.")]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Globalization", "CA1311", Justification = "It becomes SQL.")]
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1862", Justification = "It becomes SQL.")]
    public async Task<List<AuditEntry>> ReadAsync(string? search, long? before, int count)
    {
        await using var db = await databases.CreateDbContextAsync();
        var entries = db.AuditEntries.AsNoTracking().Where(entry => before == null || entry.Id < before);
        if (!string.IsNullOrWhiteSpace(search))
        {
            // Text that is put together in SQL has no column's converter.
            var text = db.Storable(TextSearch.Lowered(search));
            entries = entries.Where(entry =>
                (entry.Actor + " " + entry.Action + " " + entry.Subject).ToLower().Contains(text)
            );
        }

        return await entries.OrderByDescending(entry => entry.Id).Take(Math.Clamp(count, 0, 1000)).ToListAsync();
    }
}
