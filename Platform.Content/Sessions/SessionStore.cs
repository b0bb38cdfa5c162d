using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Platform.Content.Database;

namespace Platform.Content.Sessions;

public sealed class SessionStore(IDbContextFactory<PlatformDb> databases, IOptions<SessionLimits> limits, TimeProvider clock) : ISessionStore
{
    // Reading extends a session at most this often, so that reads rarely write.
    private static readonly TimeSpan TouchInterval = TimeSpan.FromMinutes(1);

    // Queues writers here: SQLite's own waiting polls in steps of 150 ms.
    private readonly Lock _writer = new();

    private DateTimeOffset OldestAlive => clock.GetUtcNow().AddMinutes(-limits.Value.IdleMinutes);

    public Dictionary<string, string>? Load(string token)
    {
        using var db = databases.CreateDbContext();
        var id = SecretHash.Of(token);
        var session = db.Sessions.AsNoTracking().FirstOrDefault(stored => stored.Id == id);
        if (session is null || session.LastUsed < OldestAlive)
        {
            return null;
        }

        var now = clock.GetUtcNow();
        if (now - session.LastUsed >= TouchInterval)
        {
            db.Sessions.Where(stored => stored.Id == id).ExecuteUpdate(update => update.SetProperty(stored => stored.LastUsed, now));
        }

        return ValuesOf(session);
    }

    public void Save(string token, IReadOnlyDictionary<string, string?> changes)
    {
        lock (_writer)
        {
            using var db = databases.CreateDbContext();
            using var transaction = db.Database.BeginTransaction();
            var id = SecretHash.Of(token);
            var session = db.Sessions.Find(id) ?? db.Sessions.Add(new StoredSession { Id = id, Values = "{}", LastUsed = default }).Entity;
            var values = ValuesOf(session);
            VisitorSession.Apply(changes, values);
            var size = values.Sum(pair => (long)pair.Key.Length + pair.Value.Length);
            if (size > limits.Value.Characters)
            {
                throw new RefusedException(Refusal.TooLarge, $"The session would hold {size} characters; the limit is {limits.Value.Characters} (Platform__Sessions__Characters).");
            }

            session.Values = JsonSerializer.Serialize(values);
            session.LastUsed = clock.GetUtcNow();
            db.SaveChanges();
            transaction.Commit();
        }
    }

    public void Delete(string token)
    {
        using var db = databases.CreateDbContext();
        var id = SecretHash.Of(token);
        db.Sessions.Where(stored => stored.Id == id).ExecuteDelete();
    }

    public async Task DeleteExpiredAsync(CancellationToken cancellation)
    {
        await using var db = await databases.CreateDbContextAsync(cancellation);
        var oldest = OldestAlive;
        await db.Sessions.Where(stored => stored.LastUsed < oldest).ExecuteDeleteAsync(cancellation);
        await db.Sessions.OrderByDescending(stored => stored.LastUsed).Skip(limits.Value.Count).ExecuteDeleteAsync(cancellation);
    }

    private static Dictionary<string, string> ValuesOf(StoredSession session) => JsonSerializer.Deserialize<Dictionary<string, string>>(session.Values)!;
}
