using Microsoft.EntityFrameworkCore;
using Platform.Content.Site;

namespace Platform.Content.Redirects;

/// <param name="From">A path with or without a query, or a whole URL of the old site.</param>
/// <param name="To">A node's id, a path or a URL.</param>
public sealed record RedirectEdit(string? From, string? To);

/// <param name="Replaced">Where the address led before, if that was somewhere else than the trashcan.</param>
public sealed record SavedRedirect(SiteRedirect Redirect, RedirectState State, string? Replaced);

/// <summary>Changes the site's redirects. They have no draft, and apply at once.</summary>
public sealed class RedirectService(SiteStore store)
{
    internal const int MaxRedirects = 100_000;

    /// <summary>An address that already has a redirect is taken over.</summary>
    /// <param name="host">That of the request. A URL with it is on this site.</param>
    /// <param name="editedId">A redirect that this one is to replace.</param>
    public Task<SavedRedirect> SaveAsync(RedirectEdit edit, string? host, string? editedId = null) =>
        store.ChangeAsync(change => Save(change, edit, host, editedId));

    public Task<SiteRedirect> DeleteAsync(string id) =>
        store.ChangeAsync(change =>
        {
            var redirect = new RedirectList(change.Tree, host: null).Get(id);
            Remove(change, redirect.Address);
            change.Audit("deleted the redirect", $"from {redirect.From}");
            return redirect;
        });

    /// <summary>All or nothing. A refusal names the line.</summary>
    public Task<ImportedRedirects> ImportAsync(IReadOnlyList<RedirectRow> rows, string? host) =>
        store.ChangeAsync(change => new RedirectImport(change, host).Run(rows));

    internal static void Put(SiteChange change, SiteRedirect redirect)
    {
        var isNew = change.Tree.Redirects.Find(redirect.Id) is null;
        if (isNew && change.Tree.Redirects.Count >= MaxRedirects)
        {
            throw new RefusedException(Refusal.TooLarge, $"A site has at most {MaxRedirects} redirects.");
        }

        change.Db.Entry(redirect).State = isNew ? EntityState.Added : EntityState.Modified;
        change.Tree = change.Tree with { Redirects = change.Tree.Redirects.With(redirect) };
    }

    /// <summary>Leaves a former address at the same path as it is.</summary>
    internal static void RemoveOwn(SiteChange change, LocalAddress address)
    {
        if (change.Tree.Redirects.Find(address.Id) is { } redirect)
        {
            change.Db.SiteRedirects.Remove(redirect);
            change.Tree = change.Tree with { Redirects = change.Tree.Redirects.Without(redirect.Id) };
        }
    }

    internal static string LoopIn(SiteRedirect redirect, IReadOnlyList<SiteRedirect> loop)
    {
        if (loop.Count >= RedirectChain.MaxSteps)
        {
            return $"'{redirect.From}' would lead through {RedirectChain.MaxSteps} redirects or more";
        }

        var others = loop.Where(other => other.Id != redirect.Id).Take(3).Select(other => $"'{other.From}'").ToList();
        var way = others.Count > 0 ? $", by way of {string.Join(" and ", others)}" : "";
        return $"'{redirect.From}' would lead in a loop{way}";
    }

    private static SavedRedirect Save(SiteChange change, RedirectEdit edit, string? host, string? editedId)
    {
        var before = new RedirectList(change.Tree, host);
        var redirect = new RedirectReader(change.Tree, host, change.Now.Time).Read(edit.From, edit.To);
        if (editedId is not null && editedId != redirect.Id)
        {
            Remove(change, before.Get(editedId).Address);
        }

        Put(change, redirect);
        CheckLeadsElsewhere(change.Tree, redirect, host);
        change.Audit("saved a redirect", $"from {redirect.From} to {redirect.To}");

        var earlier = editedId == redirect.Id ? null : before.At(redirect.Address);
        var ledNowhere = before.Tree.Find(earlier?.NodeId) is { } node && before.Tree.IsInTrash(node);
        var replaced = ledNowhere || earlier?.To == redirect.To ? null : earlier?.TargetIn(before.Tree);
        return new(redirect, new RedirectList(change.Tree, host).StateOf(redirect), replaced);
    }

    private static void CheckLeadsElsewhere(SiteTree tree, SiteRedirect redirect, string? host)
    {
        var isOwnAddress = tree.Find(redirect.NodeId) is { } node && node == tree.FindByUri(redirect.Address.Path);
        if (isOwnAddress && redirect.Address.Parameters.Count == 0)
        {
            throw new RefusedException(Refusal.Invalid, $"'{redirect.From}' would lead to itself, which is a loop.");
        }

        if (new RedirectChain(tree, host).From(redirect.Address)?.Loop is { } loop)
        {
            throw new RefusedException(Refusal.Invalid, $"{LoopIn(redirect, loop)}.");
        }
    }

    private static void Remove(SiteChange change, LocalAddress address)
    {
        RemoveOwn(change, address);
        if (address.Parameters.Count > 0 || !change.Tree.FormerUris.TryGetValue(address.Path, out var nodeId))
        {
            return;
        }

        // The tree ignores case, and the table does not.
        var rows = change.Db.Redirects.Where(former => former.NodeId == nodeId).AsEnumerable();
        var same = rows.Where(former => former.Uri.Equals(address.Path, StringComparison.OrdinalIgnoreCase));
        change.Db.Redirects.RemoveRange([.. same]);
        change.Tree = change.Tree.WithoutRedirect(address.Path);
    }
}
