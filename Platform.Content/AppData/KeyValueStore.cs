using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.AppData;

internal sealed record KeyValue(string AddonId, string Key, string Json, DateTimeOffset? Expires);

public sealed class KeyValueStore(IDbContextFactory<PlatformDb> databases, TimeProvider clock) : IKeyValueStore
{
    // Queues writers here: SQLite's own waiting polls in steps of 150 ms.
    private readonly Lock _writer = new();

    public string? Get(string addonId, string key)
    {
        using var db = databases.CreateDbContext();
        return Alive(db, addonId, key).Select(entry => entry.Json).FirstOrDefault();
    }

    public void Set(string addonId, string key, string json, DateTimeOffset? expires) => Write(db => db.Database.ExecuteSql(
        $"""
        INSERT INTO "KeyValues" ("AddonId", "Key", "Json", "Expires") VALUES ({addonId}, {db.Storable(key)}, {db.Storable(json)}, {expires?.UtcTicks})
        ON CONFLICT ("AddonId", "Key") DO UPDATE SET "Json" = excluded."Json", "Expires" = excluded."Expires"
        """));

    public bool Delete(string addonId, string key) => Write(db => Alive(db, addonId, key).ExecuteDelete()) > 0;

    public void Clear(string addonId) => Write(db => db.KeyValues.Where(entry => entry.AddonId == addonId).ExecuteDelete());

    public async Task DeleteExpiredAsync(CancellationToken cancellation)
    {
        await using var db = await databases.CreateDbContextAsync(cancellation);
        var now = clock.GetUtcNow();
        await db.KeyValues.Where(entry => entry.Expires <= now).ExecuteDeleteAsync(cancellation);
    }

    private IQueryable<KeyValue> Alive(PlatformDb db, string addonId, string key)
    {
        var now = clock.GetUtcNow();
        return db.KeyValues.Where(entry => entry.AddonId == addonId && entry.Key == key && (entry.Expires == null || entry.Expires > now));
    }

    private int Write(Func<PlatformDb, int> write)
    {
        using var db = databases.CreateDbContext();
        lock (_writer)
        {
            return write(db);
        }
    }
}
