using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Rights;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.Pages;

internal sealed class OrganiseModel(
    StructureService structure,
    PublishingService publishing,
    SectionService sections,
    UserDirectory users
) : NodePage
{
    private const int GroupsInHint = 20;

    public TimeZoneInfo Zone => Tree.Settings.TimeZone;

    public string Readers => string.Join(", ", users.NamesOf(Node.ReaderIds ?? []));

    public string InheritedReaders
    {
        get
        {
            if (Tree.Find(Node.ParentId) is not { } parent || Tree.RestrictionOf(parent) is not { } source)
            {
                return Words.Of("Tree.Everyone");
            }

            var names = users.NamesOf(source.ReaderIds!).DefaultIfEmpty(Words.Of("Tree.OnlyEditors"));
            return Words.Of("Tree.AsFor", View.NameOf(source), string.Join(", ", names));
        }
    }

    public string? GroupsHint
    {
        get
        {
            var names = users.Groups.Take(GroupsInHint).Select(group => group.Name).ToList();
            return names.Count == 0 ? null : Words.Of("Tree.GroupsAre", string.Join(", ", names));
        }
    }

    public string Place
    {
        get
        {
            if (Tree.Find(Node.ParentId) is not { } parent)
            {
                return Words.Of("Tree.AtTheTop");
            }

            return Words.Of("Tree.IsBelow", View.Sees(parent) ? View.PlaceOf(Node) : View.NameOf(parent));
        }
    }

    public bool MayNameEditors => User.IsInRole(nameof(Role.Admin));

    public bool Exists(string userOrGroupId) => users.NamesOf([userOrGroupId]).Length > 0;

    /// <summary>As a picker keeps them.</summary>
    public string Listed(string[]? userAndGroupIds) => string.Join(',', (userAndGroupIds ?? []).Where(Exists));

    /// <param name="authors">Ids with commas between, as the publishers.</param>
    public Task<IActionResult> OnPostEditorsAsync(string? authors, string? publishers) =>
        ChangeAsync(
            () =>
                MayNameEditors
                    ? sections.SetEditorsAsync(Id, NamesOf(authors), NamesOf(publishers))
                    : throw new RefusedException(Refusal.Forbidden, Words.Of("Sections.OnlyAdministrators")),
            Words.Of("Sections.Saved")
        );

    public Task<IActionResult> OnPostAccessAsync(bool restricted, string? readers) =>
        ChangeAsync(
            () => structure.RestrictAsync(Id, restricted ? users.IdsOf(UserDirectory.SplitNames(readers)) : null),
            Words.Of("Tree.AccessSaved")
        );

    public Task<IActionResult> OnPostScheduleAsync(string? publishAt, string? unpublishAt, int revision) =>
        ChangeAsync(
            () =>
                publishing.ScheduleAsync(
                    Id,
                    Times.FromField(publishAt, Node.PublishLater?.Time, Zone),
                    Times.FromField(unpublishAt, Node.UnpublishAt, Zone),
                    revision
                ),
            Words.Of("Tree.ScheduleSaved")
        );

    private string[] NamesOf(string? listed)
    {
        var ids = UserDirectory.SplitNames(listed);
        return ids.All(Exists)
            ? users.NamesOf(ids)
            : throw new RefusedException(Refusal.Invalid, Words.Of("Sections.HolderIsGone"));
    }
}
