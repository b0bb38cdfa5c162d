using System.Runtime.CompilerServices;
using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Platform.Content.Database;
using Platform.Content.Resources;
using Platform.Content.Site;

namespace Platform.Content.References;

/// <summary>Whether links to other sites are checked, when that is due, and what it last found.</summary>
public sealed class OutsideChecks(SiteStore site, IOptions<LinkCheckOptions> options, TimeProvider clock)
{
    public const string Variable = "Platform__Links__CheckOutside";

    private const string OnMember = "on";
    private const string AskedMember = "asked";
    private const string ResultMember = "result";

    private static readonly TimeSpan Interval = TimeSpan.FromDays(7);

    // Stored as a resource, so that it reaches every node and every backup, but of a kind that has no form.
    private static readonly ResourceKind Kind = new("outside-links", "link check", "Outside links", "", "", 439, []);

    private readonly ConditionalWeakTable<SiteResource, OutsideCheck> _parsed = [];

    public Wakeup Asked { get; } = new();

    /// <summary>Whether the host's configuration decides, and not administrators.</summary>
    public bool IsConfigured => options.Value.CheckOutside is not null;

    public bool IsOn => IsOnIn(site.Tree);

    /// <summary>True until the check is done.</summary>
    public bool IsDue
    {
        get
        {
            var tree = site.Tree;
            var isOld = LatestIn(tree) is not { } latest || clock.GetUtcNow() - latest.Time >= Interval;
            return IsOnIn(tree) && (isOld || StoredIn(tree)!.IsSet(AskedMember));
        }
    }

    /// <summary>Null while checking is off, and until the first check is done.</summary>
    public OutsideCheck? LatestIn(SiteTree tree)
    {
        if (!IsOnIn(tree) || StoredIn(tree) is not { } stored || stored[ResultMember].Length == 0)
        {
            return null;
        }

        return _parsed.GetValue(stored, static each =>
            JsonSerializer.Deserialize<OutsideCheck>(each[ResultMember], StoredJson.Options)!
        );
    }

    public async Task SwitchAsync(bool on)
    {
        if (options.Value.CheckOutside is { } configured && configured != on)
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"{Variable} is '{configured}' in the host's environment, which wins. Nothing was saved."
            );
        }

        await site.ChangeAsync(change =>
        {
            change.Audit(on ? "turned on" : "turned off", "the checking of outside links");
            return Save(change, (OnMember, on.ToString()));
        });
        Asked.Signal();
    }

    /// <summary>Does nothing more if a check is under way.</summary>
    public async Task AskAsync()
    {
        if (!IsOn)
        {
            throw new RefusedException(
                Refusal.Conflict,
                "Outside links are not checked on this site. An administrator can turn that on."
            );
        }

        if (!IsDue)
        {
            await site.ChangeAsync(change => Save(change, (AskedMember, bool.TrueString)));
        }

        Asked.Signal();
    }

    public Task FinishAsync(OutsideCheck result)
    {
        var json = JsonSerializer.Serialize(result, StoredJson.Options);
        return site.ChangeAsync(change => Save(change, (AskedMember, bool.FalseString), (ResultMember, json)));
    }

    private static SiteResource? StoredIn(SiteTree tree) => tree.Resources.Of(Kind).FirstOrDefault();

    private static SiteResource Save(SiteChange change, params (string Member, string Value)[] changes)
    {
        var old = StoredIn(change.Tree);
        var kept = old?.Values.Select(each => (Member: each.Key, each.Value)) ?? [];
        ResourceValues values = [];
        foreach (var (member, value) in kept.Concat(changes))
        {
            values[member] = value;
        }

        var saved = new SiteResource
        {
            Id = old?.Id ?? NodeId.New(Kind.IdPrefix),
            Kind = Kind.Key,
            Name = Kind.Title,
            Values = values,
        };
        change.Db.Entry(saved).State = old is null ? EntityState.Added : EntityState.Modified;
        change.Tree = change.Tree with { Resources = change.Tree.Resources.With(saved.Id, saved) };
        return saved;
    }

    private bool IsOnIn(SiteTree tree) => options.Value.CheckOutside ?? StoredIn(tree)?.IsSet(OnMember) ?? false;
}
