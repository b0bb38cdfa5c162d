using Microsoft.EntityFrameworkCore;

namespace Platform.Content.Database;

public static class NodeLock
{
    /// <summary>Keeps other nodes from the same work until the result is disposed. It does nothing in SQLite, so guard against this node's own threads separately.</summary>
    public static async Task<IAsyncDisposable> KeepOtherNodesOutAsync(this IDbContextFactory<PlatformDb> databases, string work)
    {
        var db = await databases.CreateDbContextAsync();
        try
        {
            if (db.IsShared)
            {
                db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
                await db.Database.BeginTransactionAsync();
                await db.LockAsync(work);
                db.Database.SetCommandTimeout(null);
            }

            return db;
        }
        catch
        {
            await db.DisposeAsync();
            throw;
        }
    }
}
