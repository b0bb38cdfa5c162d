using Microsoft.AspNetCore.Mvc;
using Platform.Admin.PageTree;
using Platform.Admin.Wording;
using Platform.Content;
using Platform.Content.Site;
using Platform.Content.Users;

namespace Platform.Admin.Pages;

internal sealed class OrganiseModel(StructureService structure, PublishingService publishing, UserDirectory users)
    : NodePage
{
    private const int GroupsInHint = 20;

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
            return Words.Of("Tree.AsFor", source.Draft.Name, string.Join(", ", names));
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

    public string Place =>
        Node.ParentId is null ? Words.Of("Tree.AtTheTop") : Words.Of("Tree.IsBelow", TreeItem.PlaceOf(Tree, Node));

    public Task<IActionResult> OnPostAccessAsync(bool restricted, string? readers) =>
        ChangeAsync(
            () => structure.RestrictAsync(Id, restricted ? users.IdsOf(UserDirectory.SplitNames(readers)) : null),
            Words.Of("Tree.AccessSaved")
        );

    public Task<IActionResult> OnPostScheduleAsync(
        DateTimeOffset? publishAt,
        DateTimeOffset? unpublishAt,
        int revision
    ) =>
        ChangeAsync(
            () =>
                ModelState.IsValid
                    ? publishing.ScheduleAsync(Id, publishAt, unpublishAt, revision)
                    : throw new RefusedException(Refusal.Invalid, Words.Of("Tree.NotATime")),
            Words.Of("Tree.ScheduleSaved")
        );
}
