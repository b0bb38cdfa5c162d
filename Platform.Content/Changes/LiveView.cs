using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Changes;

/// <summary>
/// Keeps something that is held in memory in step with the database, whichever process changes it. Writers of an area
/// take turns,
/// and each first catches up. So its log is committed in the order of its ids, and a check against memory holds for the
/// database.
/// </summary>
/// <param name="read">Reads again what some changes name, or everything if it is given null.</param>
public sealed class LiveView(ChangeArea area, Func<PlatformDb, IReadOnlyList<Change>?, Task> read) : IDisposable
{
    internal const int MaxFollowed = 10_000;

    private readonly SemaphoreSlim _writer = new(1);
    private long _position = -1;

    public ChangeArea Area => area;

    /// <summary>The id of the latest change that it shows. Below zero until it is loaded.</summary>
    public long Position => Interlocked.Read(ref _position);

    /// <summary>Tells other processes what to read again. Call it during <see cref="ChangeAsync"/>.</summary>
    public Change Announce(PlatformDb db, string? scope = null, string? key = null) =>
        db.Changes.Add(new Change(area, scope, key, DateTimeOffset.UtcNow)).Entity;

    /// <summary>Loads it the first time. Afterwards it shows all that was committed before the call.</summary>
    public async Task FollowAsync(PlatformDb db)
    {
        await _writer.WaitAsync();
        try
        {
            if (await LatestAsync(db) != _position)
            {
                // One moment of the database, or a page could be read without the new parent that it was moved to.
                await using var snapshot = await db.Database.BeginTransactionAsync(
                    System.Data.IsolationLevel.RepeatableRead
                );
                await CatchUpAsync(db);
            }
        }
        finally
        {
            _writer.Release();
        }
    }

    /// <param name="write">Runs in a transaction. What it leaves unsaved in the context is saved with it.</param>
    /// <param name="show">Changes what is in memory, once that is committed.</param>
    public async Task<T> ChangeAsync<T>(PlatformDb db, Func<Task<T>> write, Func<T, Task> show)
    {
        await _writer.WaitAsync();
        try
        {
            T result;
            long position;
            await using (var transaction = await db.Database.BeginTransactionAsync())
            {
                await db.LockAsync(area.ToString());
                await CatchUpAsync(db);
                result = await write();
                await db.SaveChangesAsync();
                position = await LatestAsync(db);
                await transaction.CommitAsync();
            }

            await show(result);
            Interlocked.Exchange(ref _position, position);
            return result;
        }
        finally
        {
            db.ChangeTracker.Clear();
            _writer.Release();
        }
    }

    public void Dispose() => _writer.Dispose();

    public async Task<long> LatestAsync(PlatformDb db) =>
        await db
            .Changes.Where(change => change.Area == area)
            .OrderByDescending(change => change.Id)
            .Select(change => change.Id)
            .FirstOrDefaultAsync();

    private async Task CatchUpAsync(PlatformDb db)
    {
        var position = _position;
        var latest = await LatestAsync(db);
        if (latest == position)
        {
            return;
        }

        // The change that it last saw is gone if the log has been shortened past it.
        var changes =
            position <= 0
                ? []
                : await db
                    .Changes.AsNoTracking()
                    .Where(change => change.Area == area && change.Id >= position)
                    .OrderBy(change => change.Id)
                    .Take(MaxFollowed)
                    .ToListAsync();
        var isComplete = changes is [var seen, ..] && seen.Id == position && changes[^1].Id == latest;
        await read(db, isComplete ? changes[1..] : null);
        Interlocked.Exchange(ref _position, latest);
    }
}
