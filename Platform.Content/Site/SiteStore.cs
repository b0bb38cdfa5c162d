using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Platform.Content.Audit;
using Platform.Content.Changes;
using Platform.Content.Database;
using Platform.Content.Events;
using Platform.Content.Redirects;
using Platform.Content.Resources;
using Platform.Content.Rights;
using Platform.Content.Users;

namespace Platform.Content.Site;

/// <summary>
/// Applies one change to the site at a time: first to the database, in one transaction, and then to <see cref="Tree"/>.
/// Readers take no lock.
/// </summary>
public sealed class SiteStore(
    IDbContextFactory<PlatformDb> databases,
    AuditTrail audit,
    EventStore events,
    ChangeLog changes,
    RenderedTexts texts,
    UserDirectory users,
    IOptions<SiteOptions> options,
    TimeProvider clock
)
{
    private const string NodeScope = "node";
    private const string RedirectScope = "redirect";
    private const string SiteRedirectScope = "site redirect";
    private const string ResourceScope = "resources";
    private const string WholeSiteScope = "site";

    private volatile SiteTree _tree = SiteTree.Empty with
    {
        Settings = SiteSettings.Of(SiteResources.Empty, options.Value, clock.LocalTimeZone),
    };

    public SiteTree Tree => _tree;

    public LiveView View =>
        field ?? LazyInitializer.EnsureInitialized(ref field, () => new(ChangeArea.Nodes, ReadAsync));

    /// <summary>Reads the site from the database, and creates the start page if there is none.</summary>
    /// <returns>Whether the site is new.</returns>
    public async Task<bool> LoadAsync()
    {
        await FollowAsync();
        var isNew = !_tree.Nodes.Any();
        if (isNew)
        {
            await ChangeAsync(change =>
                change.Put(SiteNode.StartPage(new PageContent("Start", "", null, []), change.Now))
            );
        }

        return isNew;
    }

    /// <summary>
    /// A tree with every change that has been committed, which <see cref="Tree"/> lacks for a moment. It blocks during
    /// a change.
    /// </summary>
    public SiteTree SettledTree()
    {
        FollowAsync().GetAwaiter().GetResult();
        return _tree;
    }

    internal async Task<T> ChangeAsync<T>(Func<SiteChange, T> make)
    {
        await using var db = await databases.CreateDbContextAsync();
        var (result, _) = await View.ChangeAsync(db, () => Task.FromResult(Make()), made => ShowAsync(made.Tree));
        events.Arrivals.Signal();
        changes.Committed(ChangeArea.Site);
        texts.Outdated.Signal();
        return result;

        (T Result, SiteTree Tree) Make()
        {
            var change = new SiteChange(
                _tree,
                db,
                audit,
                events,
                changes,
                new ChangeRights(_tree, AuditTrail.Actor, users),
                new Stamp(clock.GetUtcNow(), AuditTrail.Actor.Name, AuditTrail.Actor.UserId)
            );
            var made = make(change);
            change.Stage();
            Announce(db);
            return (made, change.Tree);
        }
    }

    internal async Task FollowAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        await View.FollowAsync(db);
    }

    private static (string Scope, string Key)? SubjectOf(object entity) =>
        entity switch
        {
            SiteNode node => (NodeScope, node.Id),
            Redirect redirect => (RedirectScope, redirect.Uri),
            SiteRedirect redirect => (SiteRedirectScope, redirect.Id),
            SiteResource => (ResourceScope, ""),
            _ => null,
        };

    /// <summary>Tells other nodes what to read again.</summary>
    private void Announce(PlatformDb db)
    {
        var subjects = db.ChangeTracker.Entries().Select(entry => SubjectOf(entry.Entity));
        var touched = subjects.OfType<(string Scope, string Key)>().ToList();

        // They would not follow so many one by one.
        if (touched.Count >= LiveView.MaxFollowed)
        {
            View.Announce(db, WholeSiteScope, "");
            return;
        }

        touched.ForEach(each => View.Announce(db, each.Scope, each.Key));
    }

    private Task ShowAsync(SiteTree tree)
    {
        var settings = SiteSettings.Of(tree.Resources, options.Value, clock.LocalTimeZone);
        _tree = tree with { Generation = _tree.Generation + 1, Settings = settings };
        return Task.CompletedTask;
    }

    private async Task ReadAsync(PlatformDb db, IReadOnlyList<Change>? changed)
    {
        var everything = changed is null || changed.Any(change => change.Scope == WholeSiteScope);
        var tree = everything ? SiteTree.Empty : _tree;
        var keys = (changed ?? []).ToLookup(change => change.Scope, change => change.Key!);
        var ids = keys[NodeScope].Distinct().ToList();
        var uris = keys[RedirectScope].Distinct().ToList();
        var outdated = ids.Select(tree.Find).OfType<SiteNode>();
        tree = outdated.Aggregate(tree, (left, node) => left.Without(node));
        tree = uris.Aggregate(tree, (left, uri) => left.WithoutRedirect(uri));

        var nodes = everything ? db.Nodes : db.Nodes.Where(node => ids.Contains(node.Id));
        await foreach (var node in nodes.AsNoTracking().AsAsyncEnumerable())
        {
            tree = tree.With(node);
        }

        var redirects = everything ? db.Redirects : db.Redirects.Where(redirect => uris.Contains(redirect.Uri));
        await foreach (var redirect in redirects.AsNoTracking().AsAsyncEnumerable())
        {
            tree = tree.WithRedirect(redirect);
        }

        if (everything || keys.Contains(SiteRedirectScope))
        {
            var changedIds = everything ? null : keys[SiteRedirectScope].Distinct().ToList();
            tree = tree with { Redirects = await tree.Redirects.ReadAgainAsync(db, changedIds) };
        }

        if (everything || keys.Contains(ResourceScope))
        {
            tree = tree with { Resources = new SiteResources(await db.Resources.AsNoTracking().ToListAsync()) };
        }

        var mayHide = everything || ids.Exists(id => SiteChange.MayHide(_tree.Find(id), tree.Find(id)));
        await ShowAsync(tree with { Concealments = _tree.Concealments + (mayHide ? 1 : 0) });
    }
}
