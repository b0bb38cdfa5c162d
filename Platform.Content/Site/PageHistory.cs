using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Site;

public enum RevisionKind
{
    Autosaved,
    Saved,
    Published,
}

public sealed record PageVersion(string NodeId, RevisionKind Kind, PageContent Content, Stamp By)
{
    public long Id { get; init; }
}

/// <summary>Every published version of a node, and its newest drafts.</summary>
public sealed class PageHistory(IDbContextFactory<PlatformDb> databases)
{
    private const int KeptDrafts = 100;
    private static readonly TimeSpan AutosaveSpan = TimeSpan.FromMinutes(5);

    /// <summary>Newest first.</summary>
    public async Task<List<PageVersion>> ReadAsync(string nodeId, long? before = null, int count = 100)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await db
            .Revisions.AsNoTracking()
            .Where(version => version.NodeId == nodeId && (before == null || version.Id < before))
            .OrderByDescending(version => version.Id)
            .Take(count)
            .ToListAsync();
    }

    /// <exception cref="RefusedException">The node has no such version.</exception>
    public async Task<PageVersion> GetAsync(string nodeId, long versionId)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await db
            .Revisions.AsNoTracking()
            .FirstOrDefaultAsync(each => each.NodeId == nodeId && each.Id == versionId)
            ?? throw new RefusedException(Refusal.NotFound, $"The page has no version {versionId} in its history.");
    }

    internal static void Record(SiteChange change, SiteNode node, RevisionKind kind)
    {
        var versions = change
            .Db.Revisions.Where(version => version.NodeId == node.Id)
            .OrderByDescending(version => version.Id);
        var content = kind == RevisionKind.Published ? node.Published! : node.Draft;

        // One entry for each few minutes of typing, not one for each pause.
        if (
            kind == RevisionKind.Autosaved
            && versions.FirstOrDefault() is { Kind: RevisionKind.Autosaved } last
            && last.By.UserId == change.Now.UserId
            && change.Now.Time - last.By.Time < AutosaveSpan
        )
        {
            change.Db.Entry(last).CurrentValues.SetValues(last with { Content = content });
            return;
        }

        versions.Where(version => version.Kind != RevisionKind.Published).Skip(KeptDrafts - 1).ExecuteDelete();
        change.Db.Revisions.Add(new PageVersion(node.Id, kind, content, change.Now));
    }
}
