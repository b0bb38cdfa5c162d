using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Platform.Content.Audit;
using Platform.Content.Resources;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Content.Profile;

/// <summary>Changes the site's name, language and look. A request reads them from its <see cref="SiteTree"/>.</summary>
public sealed class SiteProfile(SiteStore store, UserDirectory users, IOptions<SiteOptions> options)
{
    public SiteSettings Current => store.Tree.Settings;

    /// <summary>The members that the host's configuration decides, with their values.</summary>
    public IReadOnlyDictionary<string, string> Configured { get; } = ConfiguredIn(options.Value);

    /// <summary>Whether the time zone is chosen, and not merely the host's own.</summary>
    public bool HasOwnTimeZone =>
        Configured.ContainsKey("timeZone") || SiteSettings.Saved(store.Tree.Resources, "timeZone") is not null;

    public static string VariableOf(string member) =>
        $"Platform__Site__{char.ToUpperInvariant(member[0])}{member[1..]}";

    /// <exception cref="RefusedException">One of its members is not valid.</exception>
    public void Check(SiteSettingsEdit edit) => edit.Checked(store.Tree);

    public async Task<SiteSettings> SaveAsync(SiteSettingsEdit edit)
    {
        await store.ChangeAsync(change => Save(change, edit));
        return Current;
    }

    private static Dictionary<string, string> ConfiguredIn(SiteOptions options)
    {
        (string Member, string? Value)[] members =
        [
            ("name", options.Name),
            ("language", options.Language),
            ("timeZone", SiteOptions.FindZone(options.TimeZone)?.Id),
            ("origin", SiteOptions.OriginOf(options.Origin)),
            ("requireSecondFactor", options.RequireSecondFactor?.ToString()),
        ];
        return members.Where(each => each.Value is not null).ToDictionary(each => each.Member, each => each.Value!);
    }

    private SiteResource Save(SiteChange change, SiteSettingsEdit edit)
    {
        var old = change.Tree.Resources.Of(SiteSettings.Kind).FirstOrDefault();
        var values = Merged(old, edit.Checked(change.Tree));
        var saved = new SiteResource
        {
            Id = old?.Id ?? NodeId.New(SiteSettings.Kind.IdPrefix),
            Kind = SiteSettings.Kind.Key,
            Name = SiteSettings.Kind.Title,
            Values = values,
        };
        change.Db.Entry(saved).State = old is null ? EntityState.Added : EntityState.Modified;
        change.Tree = change.Tree with { Resources = change.Tree.Resources.With(saved.Id, saved) };

        // Pages that inherit the language are indexed in it.
        if (old?.Values.GetValueOrDefault("language") != values.GetValueOrDefault("language"))
        {
            change.IndexAgain(change.Tree.StartPage);
        }

        change.Audit("changed", "the site's settings");
        if (edit.RequireSecondFactor is { } required && required != Current.RequireSecondFactor)
        {
            CheckActorStaysIn(required);
            change.Audit(required ? "turned on" : "turned off", "the requirement of a second factor");
        }

        return saved;
    }

    private void CheckActorStaysIn(bool requiresSecondFactor)
    {
        var actor = users.FindById(AuditTrail.Actor.UserId);
        if (requiresSecondFactor && actor is { HasSecondFactor: false, IsExternal: false })
        {
            throw new RefusedException(
                Refusal.Conflict,
                "Set up a second factor of your own at /admin/account before you require one. Nothing was saved."
            );
        }
    }

    private ResourceValues Merged(SiteResource? old, Dictionary<string, string> changes)
    {
        ResourceValues values = [];
        foreach (var (member, value) in old?.Values ?? [])
        {
            values[member] = value;
        }

        foreach (var (member, value) in changes)
        {
            CheckNotOverruled(member, value);
            if (value.Length == 0)
            {
                values.Remove(member);
            }
            else
            {
                values[member] = value;
            }
        }

        return values;
    }

    private void CheckNotOverruled(string member, string value)
    {
        if (Configured.TryGetValue(member, out var configured) && configured != value)
        {
            throw new RefusedException(
                Refusal.Conflict,
                $"{VariableOf(member)} is '{configured}' in the host's environment, which wins. Nothing was saved."
            );
        }
    }
}
