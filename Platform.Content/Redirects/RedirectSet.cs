using System.Collections.Immutable;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Database;

namespace Platform.Content.Redirects;

/// <summary>The redirects that editors have made. Immutable.</summary>
internal sealed record RedirectSet
{
    public static RedirectSet Empty { get; } = new();

    public int Count => ById.Count;

    public IEnumerable<SiteRedirect> All => ById.Values;

    private ImmutableDictionary<string, SiteRedirect> ById { get; init; } = [];

    private ImmutableDictionary<string, AtPath> ByPath { get; init; } =
        ImmutableDictionary.Create<string, AtPath>(StringComparer.OrdinalIgnoreCase);

    public SiteRedirect? Find(string id) => ById.GetValueOrDefault(id);

    /// <summary>Of those whose parameters are all in the address, the one with the most.</summary>
    public SiteRedirect? Match(LocalAddress address) => ByPath.GetValueOrDefault(address.Path)?.Match(address);

    public RedirectSet With(SiteRedirect redirect)
    {
        var path = redirect.Address.Path;
        var others = ByPath.GetValueOrDefault(path)?.ById ?? [];
        return this with
        {
            ById = ById.SetItem(redirect.Id, redirect),
            ByPath = ByPath.SetItem(path, new(others.SetItem(redirect.Id, redirect))),
        };
    }

    public RedirectSet Without(string id)
    {
        if (Find(id)?.Address.Path is not { } path)
        {
            return this;
        }

        var others = ByPath[path].ById.Remove(id);
        return this with
        {
            ById = ById.Remove(id),
            ByPath = others.IsEmpty ? ByPath.Remove(path) : ByPath.SetItem(path, new(others)),
        };
    }

    /// <param name="ids">Null reads them all.</param>
    public async Task<RedirectSet> ReadAgainAsync(PlatformDb db, List<string>? ids)
    {
        var kept = ids?.Aggregate(this, (left, id) => left.Without(id)) ?? Empty;
        var rows = ids is null ? db.SiteRedirects : db.SiteRedirects.Where(redirect => ids.Contains(redirect.Id));
        var read = await rows.AsNoTracking().ToListAsync();
        return read.Aggregate(kept, (left, redirect) => left.With(redirect));
    }

    /// <summary>An old site may have had all its pages at one path, such as /index.php.</summary>
    private sealed class AtPath(ImmutableDictionary<string, SiteRedirect> byId)
    {
        private const string NoParameter = "";

        public ImmutableDictionary<string, SiteRedirect> ById => byId;

        private ILookup<string, SiteRedirect> ByRarestParameter =>
            field ?? LazyInitializer.EnsureInitialized(ref field, Index);

        public SiteRedirect? Match(LocalAddress address) =>
            address
                .Parameters.Append(NoParameter)
                .SelectMany(parameter => ByRarestParameter[parameter])
                .Where(redirect => redirect.Address.Parameters.IsSubsetOf(address.Parameters))
                .OrderByDescending(redirect => redirect.Address.Parameters.Count)
                .ThenBy(redirect => redirect.From, StringComparer.Ordinal)
                .FirstOrDefault();

        private ILookup<string, SiteRedirect> Index()
        {
            var uses = byId.Values.SelectMany(each => each.Address.Parameters).CountBy(each => each).ToDictionary();
            return byId.Values.ToLookup(each => each.Address.Parameters.MinBy(name => uses[name]) ?? NoParameter);
        }
    }
}
