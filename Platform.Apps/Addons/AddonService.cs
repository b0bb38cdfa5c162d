using Platform.Apps.Text;
using Platform.Content;
using Platform.Content.Addons;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Apps.Addons;

/// <summary>
/// What an administrator does to an addon, apart from uploading. Each change is atomic and live at once.
/// </summary>
public sealed class AddonService(
    AddonStore store,
    AddonCatalog catalog,
    SiteStore site,
    DraftService drafts,
    UserDirectory users
)
{
    public Task<AddonState> CreateAsync(string? name, AddonKind kind) => store.SaveAsync("created", _ =>
        {
            var addon = NewAddon(name, kind);
            if (catalog.FindByName(addon.Name) is { } existing)
            {
                throw new RefusedException(Refusal.Conflict, $"An addon named '{existing.Name}' already exists.");
            }

            return addon;
        });

    /// <summary>Also the way to roll back.</summary>
    public Task<AddonState> ActivateAsync(string name, string? versionId) =>
        ChangeAsync(
            "activated",
            name,
            addon =>
            {
                addon.RefuseIfBuiltIn("switched to another version");
                if (!addon.Versions.Any(version => version.Config.Id == versionId))
                {
                    throw new RefusedException(
                        Refusal.NotFound,
                        $"The addon '{addon.Name}' has no version with the id '{versionId}'."
                    );
                }

                return addon.Config.ActiveVersionId == versionId ? addon.Config : Activated(addon.Config, versionId!);
            },
            addon => $"version {addon.Active!.Config.Version}"
        );

    /// <summary>Null leaves a list as it is.</summary>
    /// <param name="named">The names of users and groups, by method.</param>
    public Task<AddonState> SetAccessAsync(
        string name,
        string[]? anonymous,
        string[]? signedIn,
        string[]? cors,
        IReadOnlyDictionary<string, string[]?>? named = null
    ) => ChangeAsync("changed access to", name, addon =>
        {
            if (!addon.IsRestApp)
            {
                throw new RefusedException(
                    Refusal.Invalid,
                    $"'{addon.Name}' is not a RESTApp. Its access is that of the pages that it is placed on."
                );
            }

            var current = addon.Config.Access;
            var access = new AddonAccess(
                anonymous ?? current.Anonymous,
                signedIn ?? current.SignedIn,
                cors ?? current.Cors
            )
            {
                Named = named?.ToDictionary(rule => rule.Key, rule => users.IdsOf(rule.Value ?? [])) ?? current.Named,
            };
            return addon.Config with { Access = access.Normalized() };
        });

    /// <param name="expected">The <see cref="AppSettings.Fingerprint"/> that the caller last saw, if any.</param>
    public Task<AddonState> SetSettingsAsync(string name, AppSettings settings, string? expected = null) =>
        ChangeAsync("changed the settings of", name, addon =>
        {
            addon.Config.Settings.CheckUnchanged(expected);
            return addon.Config with { Settings = settings };
        });

    /// <param name="user">A name or an id. Empty removes it.</param>
    public Task<AddonState> SetServiceUserAsync(string name, string? user) =>
        ChangeAsync(
            "set the service user of",
            name,
            addon =>
                addon.Config with
                {
                    ServiceUserId = string.IsNullOrWhiteSpace(user) ? null : users.Get(user.Trim()).Id,
                },
            _ => user ?? ""
        );

    public Task DeleteAsync(string name) =>
        store.DeleteAsync(() =>
        {
            var addon = catalog.Get(name);
            addon.RefuseIfBuiltIn("deleted");
            var pages = PagesUsing(addon)
                .Select(page => site.Tree.IsInTrash(page) ? $"'{page.Draft.Name}' in the trashcan" : page.Uri)
                .ToArray();
            if (pages.Length > 0)
            {
                throw new RefusedException(
                    Refusal.Conflict,
                    $"'{addon.Name}' is still placed on {string.Join(", ", pages.Take(10))}. Remove it there and publish first."
                );
            }

            return addon;
        });

    /// <summary>Pages whose draft or published version holds the addon.</summary>
    public IEnumerable<SiteNode> PagesUsing(AddonState addon) =>
        site
            .Tree.Nodes.Where(page =>
                page.Contents()
                    .SelectMany(content => content.Areas.AllBlocks().OfType<Portlet>())
                    .Any(portlet => portlet.AddonId == addon.Id)
            )
            .OrderBy(page => page.Uri, StringComparer.Ordinal);

    public Task<Portlet> PlaceOnPageAsync(string pageId, string? name, AppSettings settings) =>
        drafts.AddPortletAsync(pageId, catalog.IdToPlace(name), settings);

    internal static AddonState NewAddon(string? name, AddonKind kind)
    {
        name = name?.Trim() ?? "";
        if (!PathSegment.IsValid(name))
        {
            throw new RefusedException(
                Refusal.Invalid,
                $"'{name}' cannot name an addon. The name must be {PathSegment.Rule}."
            );
        }

        if (name.All(char.IsAsciiDigit))
        {
            throw new RefusedException(
                Refusal.Invalid,
                $"'{name}' cannot name an addon. Names that are all digits are reserved for the built-in REST API."
            );
        }

        return new(
            new AddonConfig
            {
                Id = NodeId.New(kind == AddonKind.RestApp ? NodeId.RestAddon : NodeId.WebAddon),
                Name = name,
                Kind = kind,
            },
            []
        );
    }

    internal static AddonConfig Activated(AddonConfig addon, string versionId) =>
        addon with
        {
            ActiveVersionId = versionId,
            Activations = addon.Activations + 1,
        };

    private Task<AddonState> ChangeAsync(
        string action,
        string name,
        Func<AddonState, AddonConfig> change,
        Func<AddonState, string>? detail = null
    ) =>
        store.SaveAsync(
            action,
            _ =>
            {
                var addon = catalog.Get(name);
                return new AddonState(change(addon), addon.Versions);
            },
            detail
        );
}
