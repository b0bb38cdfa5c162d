using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Platform.Content.Audit;
using Platform.Content.Changes;
using Platform.Content.Database;
using Platform.Content.Events;
using Platform.Content.Rights;

namespace Platform.Content.Site;

/// <summary>A change in the making. Its <see cref="Tree"/> already shows what has been done.</summary>
internal sealed class SiteChange(
    SiteTree before,
    PlatformDb db,
    AuditTrail audit,
    EventStore events,
    ChangeLog changes,
    ChangeRights rights,
    Stamp now
)
{
    private const int RedirectsPerQuery = 1000;

    private readonly SiteTree _before = before;
    private readonly HashSet<string> _touched = [];

    // The nodes that are indexed again with all below them, which then need no entry of their own.
    private readonly HashSet<string> _indexedAgain = [];

    public SiteTree Tree { get; set; } = before;

    public PlatformDb Db => db;

    public Stamp Now => now;

    public ChangeRights Rights => rights;

    public static bool MayHide(SiteNode? old, SiteNode? current) =>
        old?.Published is not null
        && (
            current?.Published is null
            || old.Trashed != current.Trashed
            || old.ParentId != current.ParentId
            || !(old.ReaderIds ?? [""]).SequenceEqual(current.ReaderIds ?? [""])
        );

    /// <summary>A node that whoever makes the change may edit, and that is not in the trashcan.</summary>
    /// <param name="revision">If given, the draft must not have changed since.</param>
    public SiteNode Editable(string id, int? revision = null)
    {
        var node = Tree.Get(id);
        rights.RequireAuthor(Tree, node);
        if (Tree.IsInTrash(node))
        {
            throw new RefusedException(Refusal.Conflict, $"'{node.Draft.Name}' is in the trashcan. Restore it first.");
        }

        if (revision is not null && revision != node.Revision)
        {
            throw new EditConflictException(node);
        }

        return node;
    }

    public SiteNode Put(SiteNode node)
    {
        _touched.Add(node.Id);
        Tree = Tree.With(node);
        return node;
    }

    public void Remove(SiteNode node)
    {
        _touched.Add(node.Id);
        Tree = Tree.Without(node);
    }

    public void AddRedirects(params IEnumerable<Redirect> redirects)
    {
        LocalView<Redirect>? tracked = null;
        foreach (var some in redirects.Chunk(RedirectsPerQuery))
        {
            // Asking for it scans all that the context tracks.
            tracked ??= db.Redirects.Local;
            var uris = some.Select(redirect => redirect.Uri).ToList();
            db.Redirects.Where(earlier => uris.Contains(earlier.Uri)).Load();
            foreach (var redirect in some)
            {
                var entry = tracked.FindEntry(redirect.Uri) ?? db.Add(redirect);
                entry.CurrentValues.SetValues(redirect);
                Tree = Tree.WithRedirect(redirect);
            }
        }
    }

    public void Audit(string action, string subject) => audit.Add(db, action, subject);

    /// <param name="name">Without its <c>sv:</c>.</param>
    public void Raise(string name, SiteNode node) => Raise(name, new { node = node.Id });

    public void Raise(string name, object fields) => events.Add(db, name, fields);

    /// <summary>Adds the changed nodes to what the context will save.</summary>
    public void Stage()
    {
        rights.Check(Tree, _touched);
        foreach (var (old, current) in _touched.Select(id => (_before.Find(id), Tree.Find(id))))
        {
            Track(old, current);
            LogForSearch(old, current);
        }

        // Apps may have shown what is now hidden.
        if (Tree.Concealments != _before.Concealments)
        {
            RenderedTexts.Outdate(db);
        }
    }

    public void IndexAgain(SiteNode top)
    {
        _indexedAgain.Add(top.Id);
        changes.Add(db, ChangeArea.Site, top.Id, null);
    }

    // Contents are compared by reference: a change always makes a new one.
    private static bool IsSame(object? old, object? current) =>
        old is string or ValueType ? old.Equals(current) : ReferenceEquals(old, current);

    /// <summary>Writes only the columns that differ, so that moving a large section leaves its texts alone.</summary>
    private void Track(SiteNode? old, SiteNode? current)
    {
        if (old is null || current is null)
        {
            db.Entry(current ?? old!).State = current is null ? EntityState.Deleted : EntityState.Added;
            return;
        }

        var entry = db.Entry(current);
        entry.State = EntityState.Unchanged;
        foreach (var column in entry.Properties)
        {
            if (!IsSame(column.Metadata.PropertyInfo!.GetValue(old), column.CurrentValue))
            {
                column.IsModified = true;
            }
        }
    }

    private static (string?, Stamp?, Stamp?) IndexedFactsOf(SiteNode? node) =>
        (node?.Uri, node?.Created, node?.LastPublished);

    private bool ChangesNodesBelow(PageContent? old, PageContent? current) =>
        old is null
        || current is null
        || old.Language != current.Language
        || PageMetadata.DifferBelow(Tree.Resources, old, current);

    private void LogForSearch(SiteNode? old, SiteNode? current)
    {
        var republished = !ReferenceEquals(old?.Published, current?.Published);
        var mayHide = MayHide(old, current);
        if (mayHide || (republished && ChangesNodesBelow(old?.Published, current?.Published)))
        {
            IndexAgain((current ?? old)!);
        }
        else if (current?.ParentId is { } parentId && _indexedAgain.Contains(parentId))
        {
            _indexedAgain.Add(current.Id);
        }
        else if (republished || IndexedFactsOf(old) != IndexedFactsOf(current))
        {
            changes.Add(db, ChangeArea.Site, null, (current ?? old)!.Id);
        }

        if (current is { IsPage: true } && (republished || old?.LastPublished != current.LastPublished))
        {
            RenderedTexts.Reset(db, current);
        }

        if (mayHide)
        {
            Tree = Tree with { Concealments = Tree.Concealments + 1 };
        }
    }
}

/// <summary>Someone else has saved the draft since the caller read it.</summary>
public sealed class EditConflictException(SiteNode current)
    : RefusedException(
        Refusal.Conflict,
        $"{current.Modified.Name} has changed '{current.Draft.Name}' since you opened it, so nothing was saved. It is now at revision {current.Revision}."
    );
