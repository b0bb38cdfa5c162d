using Platform.Admin.Wording;
using Platform.Content.Users;

namespace Platform.Admin.People;

internal static class RoleWords
{
    public static string Of(Role role) =>
        role switch
        {
            Role.Admin => Words.Of("Accounts.Administrator"),
            Role.Editor => Words.Of("Accounts.Editor"),
            _ => Words.Of("Accounts.Member"),
        };
}
