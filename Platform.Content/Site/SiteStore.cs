using Microsoft.EntityFrameworkCore;
using Platform.Content.Audit;
using Platform.Content.Changes;
using Platform.Content.Database;
using Platform.Content.Events;
using Platform.Content.Resources;

namespace Platform.Content.Site;

/// <summary>Applies one change to the site at a time: first to the database, in one transaction, and then to <see cref="Tree"/>. Readers take no lock.</summary>
public sealed class SiteStore(IDbContextFactory<PlatformDb> databases, AuditTrail audit, EventStore events, ChangeLog changes, RenderedTexts texts, TimeProvider clock) : IDisposable
{
    private readonly SemaphoreSlim _writer = new(1);
    private volatile SiteTree _tree = SiteTree.Empty;

    public SiteTree Tree => _tree;

    /// <summary>Reads the site from the database, and creates the start page if there is none.</summary>
    /// <returns>Whether the site is new.</returns>
    public async Task<bool> LoadAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        var nodes = await db.Nodes.AsNoTracking().ToListAsync();
        var tree = nodes.Aggregate(SiteTree.Empty with { Resources = new SiteResources(await db.Resources.AsNoTracking().ToListAsync()) }, (loaded, node) => loaded.With(node));
        _tree = (await db.Redirects.AsNoTracking().ToListAsync()).Aggregate(tree, (loaded, redirect) => loaded.WithRedirect(redirect));
        if (nodes.Count == 0)
        {
            await ChangeAsync(change => change.Put(SiteNode.StartPage(new PageContent("Start", "", null, []), change.Now)));
        }

        return nodes.Count == 0;
    }

    /// <summary>A tree with every change that has been committed, which <see cref="Tree"/> lacks for a moment. It blocks during a change.</summary>
    public SiteTree SettledTree()
    {
        _writer.Wait();
        _writer.Release();
        return _tree;
    }

    public void Dispose() => _writer.Dispose();

    internal async Task<T> ChangeAsync<T>(Func<SiteChange, T> make)
    {
        await _writer.WaitAsync();
        try
        {
            await using var db = await databases.CreateDbContextAsync();
            await using var transaction = await db.Database.BeginTransactionAsync();
            var change = new SiteChange(_tree, db, audit, events, changes, new Stamp(clock.GetUtcNow(), AuditTrail.Actor.Name, AuditTrail.Actor.UserId));
            var result = make(change);
            await change.SaveAsync();
            await transaction.CommitAsync();
            _tree = change.Tree with { Generation = _tree.Generation + 1 };
            events.Arrivals.Signal();
            changes.Committed(ChangeArea.Site);
            texts.Outdated.Signal();
            return result;
        }
        finally
        {
            _writer.Release();
        }
    }
}
