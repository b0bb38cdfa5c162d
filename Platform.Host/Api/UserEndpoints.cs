using System.Security.Claims;
using Platform.Content.Users;
using Platform.Host.SignIn;

namespace Platform.Host.Api;

/// <summary>Users and groups are addressed by id or name.</summary>
internal static class UserEndpoints
{
    public static void MapUsers(RouteGroupBuilder group)
    {
        group.MapGet("", (UserDirectory users) => users.All.Select(account => UserView.Of(account, users))).WithSummary("List the users");

        group.MapPost("", async (NewUser body, UserService service, UserDirectory users) =>
                UserView.Of(await service.CreateAsync(body.Name, body.Password, ManagementApi.Choice<Role>("role", body.Role), body.Email), users))
            .WithSummary("Create a user");

        group.MapPatch("/{user}", async (string user, UserChange body, UserService service, UserDirectory users) =>
                UserView.Of(await service.ChangeAsync(users.Get(user), body.Role is null ? null : ManagementApi.Choice<Role>("role", body.Role), body.Email), users))
            .WithSummary("Change a role or an email address");

        group.MapPut("/{user}/password", async (string user, NewPassword body, UserService service, UserDirectory users) => UserView.Of(await service.SetPasswordAsync(users.Get(user), body.Password), users))
            .WithSummary("Set a password, which also unlocks the account and signs it out");

        group.MapDelete("/{user}", (string user, UserService service, UserDirectory users) => service.DeleteAsync(users.Get(user))).WithSummary("Delete a user");

        MapTokens(group.MapGroup("/{user}/tokens"), (context, users) => users.Get((string)context.GetRouteValue("user")!));
    }

    /// <summary>What any signed-in caller may do with their own account.</summary>
    public static void MapAccount(RouteGroupBuilder group)
    {
        group.MapGet("", (ClaimsPrincipal me, UserDirectory users) => UserView.Of(users.Get(me.UserId()), users)).WithSummary("Read your own account");

        group.MapPut("/password", async (OwnPassword body, HttpContext context, PasswordChecker passwords, UserService service, UserDirectory users) =>
                UserView.Of(await service.SetPasswordAsync(await passwords.CheckAsync(context, users.Get(context.User.UserId()).Name, body.Current ?? ""), body.Password), users))
            .WithSummary("Change your own password");

        MapTokens(group.MapGroup("/tokens"), (context, users) => users.Get(context.User.UserId()));
    }

    public static void MapGroups(RouteGroupBuilder group)
    {
        group.MapGet("", (UserDirectory users) => users.Groups.Select(each => GroupView.Of(each, users))).WithSummary("List the groups");

        group.MapPost("", async (GroupChange body, GroupService groups, UserDirectory users) => GroupView.Of(await groups.SaveAsync(null, body.Name, body.Members), users)).WithSummary("Create a group");

        group.MapPatch("/{name}", async (string name, GroupChange body, GroupService groups, UserDirectory users) => GroupView.Of(await groups.SaveAsync(users.GetGroup(name), body.Name, body.Members), users))
            .WithSummary("Rename a group, or replace its members");

        group.MapDelete("/{name}", (string name, GroupService groups, UserDirectory users) => groups.DeleteAsync(users.GetGroup(name))).WithSummary("Delete a group");
    }

    private static void MapTokens(RouteGroupBuilder group, Func<HttpContext, UserDirectory, Account> ownerOf)
    {
        group.MapGet("", (HttpContext context, UserDirectory users) => users.TokensOf(ownerOf(context, users)).Select(token => new TokenView(token.Id, token.Name, token.CreatedAt))).WithSummary("List API tokens");

        group.MapPost("", async (NewToken body, HttpContext context, TokenService tokens, UserDirectory users) =>
            {
                var (token, secret) = await tokens.CreateAsync(ownerOf(context, users), body.Name);
                return new CreatedToken(token.Id, token.Name, secret);
            })
            .WithSummary("Create an API token, which is shown only here");

        group.MapDelete("/{id}", (string id, HttpContext context, TokenService tokens, UserDirectory users) => tokens.RevokeAsync(ownerOf(context, users), id)).WithSummary("Revoke an API token");
    }

    internal sealed record NewUser(string? Name = null, string? Password = null, string? Email = null, string? Role = null);

    internal sealed record UserChange(string? Email = null, string? Role = null);

    internal sealed record NewPassword(string? Password = null);

    internal sealed record OwnPassword(string? Current = null, string? Password = null);

    internal sealed record GroupChange(string? Name = null, string?[]? Members = null);

    internal sealed record NewToken(string? Name = null);

    internal sealed record TokenView(string Id, string Name, DateTimeOffset CreatedAt);

    internal sealed record CreatedToken(string Id, string Name, string Token);

    internal sealed record UserView(string Id, string Name, string? Email, Role Role, string[] Groups)
    {
        public static UserView Of(Account account, UserDirectory users) => new(account.Id, account.Name, account.Email, account.Role, users.NamesOf(account.GroupIds));
    }

    internal sealed record GroupView(string Id, string Name, string[] Members)
    {
        public static GroupView Of(UserGroup group, UserDirectory users) => new(group.Id, group.Name, users.NamesOf(group.MemberIds));
    }
}
