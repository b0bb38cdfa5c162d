using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;
using Platform.Content.Site;

namespace Platform.Content.Redirects;

/// <summary>
/// The addresses that visitors ask for in vain. Anyone can make up more, so a request is only counted in memory, and
/// the most requested are stored now and then.
/// </summary>
public sealed class MissingAddresses(IDbContextFactory<PlatformDb> databases, SiteStore site, TimeProvider clock)
{
    // As many of the latest are kept too, or a new address could never work its way up.
    internal const int MostRequestedKept = 1000;
    internal const int StoredAtOnce = 200;

    private const int MaxLength = 500;
    private const string LockName = "missing addresses";

    private static readonly TimeSpan Remembered = TimeSpan.FromDays(30);

    private readonly MissingTally _tally = new();

    /// <summary>Both are as the client sent them.</summary>
    public void Count(string path, string query)
    {
        if (path.Length + query.Length > MaxLength * 6)
        {
            return;
        }

        query = LocalAddress.WithoutTracking(query);
        var written = LocalAddress.Readable(query.Length > 0 ? $"{path}?{query}" : path);
        var address = LocalAddress.Of(written);
        if (written.Length <= MaxLength && !HostAddresses.Includes(address.Path))
        {
            _tally.Add(new(address.Id, written, 1, clock.GetUtcNow()));
        }
    }

    /// <summary>The most requested first, without those that have got a page or a redirect.</summary>
    public async Task<List<MissingAddress>> ListAsync()
    {
        await StoreAsync();
        await using var db = await databases.CreateDbContextAsync();
        var oldest = clock.GetUtcNow() - Remembered;
        var stored = await Ranked(db.MissingAddresses.Where(each => each.Latest >= oldest))
            .AsNoTracking()
            .ToListAsync();
        var tree = site.Tree;
        return stored.FindAll(each => IsStillMissing(LocalAddress.Of(each.Address), tree));
    }

    /// <summary>They go on being counted, so that they stay dismissed for as long as they are asked for.</summary>
    public async Task<int> DismissAsync(IReadOnlyList<string> ids)
    {
        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await db.LockAsync(LockName);
        var dismissed = await db
            .MissingAddresses.Where(each => ids.Contains(each.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.Dismissed, true));
        await transaction.CommitAsync();
        return dismissed;
    }

    public async Task UndoDismissalsAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await db.LockAsync(LockName);
        await db.MissingAddresses.ExecuteUpdateAsync(set => set.SetProperty(each => each.Dismissed, false));
        await transaction.CommitAsync();
    }

    /// <summary>Adds the highest of this node's counts to the table.</summary>
    public async Task StoreAsync()
    {
        var counted = _tally.Take(StoredAtOnce);
        if (counted.Count == 0)
        {
            return;
        }

        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await db.Database.BeginTransactionAsync();
        await db.LockAsync(LockName);
        var oldest = clock.GetUtcNow() - Remembered;
        await db.MissingAddresses.Where(each => each.Latest < oldest).ExecuteDeleteAsync();
        await AddAsync(db, counted);
        await DeleteSurplusAsync(db);
        await transaction.CommitAsync();
    }

    private static bool IsStillMissing(LocalAddress address, SiteTree tree)
    {
        var chain = new RedirectChain(tree);
        if (chain.InForceAt(address) is not null || chain.HolderOf(address.Path) is not null)
        {
            return false;
        }

        return tree.Resolve(address.Path) is not { Type: not NodeType.Folder } node || !tree.IsOnline(node);
    }

    private static IQueryable<MissingAddress> Ranked(IQueryable<MissingAddress> addresses) =>
        addresses
            .OrderByDescending(each => each.Requests)
            .ThenByDescending(each => each.Latest)
            .ThenBy(each => each.Id);

    private static async Task AddAsync(PlatformDb db, List<MissingAddress> counted)
    {
        var ids = counted.ConvertAll(each => each.Id);
        var stored = await db
            .MissingAddresses.AsNoTracking()
            .Where(each => ids.Contains(each.Id))
            .ToDictionaryAsync(each => each.Id);
        foreach (var address in counted)
        {
            if (stored.TryGetValue(address.Id, out var earlier))
            {
                db.Update(earlier with { Requests = earlier.Requests + address.Requests, Latest = address.Latest });
            }
            else
            {
                db.Add(address);
            }
        }

        await db.SaveChangesAsync();
    }

    private static Task<int> DeleteSurplusAsync(PlatformDb db)
    {
        var all = db.MissingAddresses;
        var mostRequested = Ranked(all).Take(MostRequestedKept).Select(each => each.Id);
        var latest = all.OrderByDescending(each => each.Latest).Take(MostRequestedKept).Select(each => each.Id);
        return all.Where(each => !mostRequested.Contains(each.Id) && !latest.Contains(each.Id)).ExecuteDeleteAsync();
    }
}
