using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Platform.Admin.Wording;
using Platform.Content.Users;
using UserAccount = Platform.Content.Users.Account;

namespace Platform.Admin.People;

internal sealed class GroupsModel(UserDirectory directory, GroupService groups) : AdminPage
{
    public UserDirectory Directory => directory;

    /// <summary>As JSON for the picker. A large group's ids would not fit in a request for their names.</summary>
    public static string ChoicesOf(IEnumerable<UserAccount> members) =>
        JsonSerializer.Serialize(members.Select(member => new { id = member.Id, name = member.Name }));

    public UserAccount[] MembersOf(UserGroup? group) => Existing(group?.MemberIds ?? []);

    public UserAccount[] Picked() => Existing(UserDirectory.SplitNames(Entered("memberIds")));

    /// <param name="members">Typed names. The group gets those and the picked ones.</param>
    public Task<IActionResult> OnPostSaveAsync(string? id, string? name, string? members)
    {
        string[] names = [.. Picked().Select(member => member.Name), .. UserDirectory.SplitNames(members)];
        return ChangeAsync(
            () => groups.SaveAsync(id is null ? null : directory.GetGroup(id), name ?? "", names),
            Words.Of("Accounts.GroupSaved", name)
        );
    }

    public Task<IActionResult> OnPostDeleteAsync(string? id) =>
        ChangeAsync(() => groups.DeleteAsync(directory.GetGroup(id ?? "")), Words.Of("Accounts.GroupDeleted"));

    private UserAccount[] Existing(string[] ids) => [.. ids.Select(directory.FindById).OfType<UserAccount>()];
}
