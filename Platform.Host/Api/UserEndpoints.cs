using System.Text.Json.Serialization;
using Platform.Admin;
using Platform.Admin.Credentials;
using Platform.Admin.Uploads;
using Platform.Content;
using Platform.Content.Users;
using Platform.Host.SignIn;

namespace Platform.Host.Api;

/// <summary>Users and groups are addressed by id or name.</summary>
internal static class UserEndpoints
{
    /// <summary>Finds the user whom a request is about.</summary>
    private delegate Account Owner(HttpContext context, UserDirectory users);

    public static void MapUsers(RouteGroupBuilder group)
    {
        group
            .MapGet("", (UserDirectory users) => users.All.Select(account => UserView.Of(account, users)))
            .WithSummary("List the users");
        group.MapPost("", CreateUserAsync).WithSummary("Create a user, with a password or an invitation");
        group.MapPatch("/{user}", ChangeUserAsync).WithSummary("Change a role, an email address or a profile");
        group
            .MapPut("/{user}/password", SetPasswordAsync)
            .WithSummary("Set a password, which also unlocks the account and signs it out");
        group
            .MapPost("/{user}/invitation", InviteAsync)
            .WithSummary("Make a link with which the user chooses a password, and mail it if that can be done");
        group
            .MapDelete("/{user}/second-factors", ResetSecondFactorsAsync)
            .WithSummary("Remove the authenticator app, passkeys and recovery codes, and sign the user out");
        group.MapDelete("/{user}", DeleteUserAsync).WithSummary("Delete a user");
        MapPicture(group.MapGroup("/{user}/picture"), Named);
        MapTokens(group.MapGroup("/{user}/tokens"), Named);
    }

    /// <summary>What any signed-in caller may do with their own account.</summary>
    public static void MapAccount(RouteGroupBuilder group)
    {
        group
            .MapGet("", (HttpContext context, UserDirectory users) => UserView.Of(Own(context, users), users))
            .WithSummary("Read your own account");
        group.MapPatch("", ChangeOwnProfileAsync).WithSummary("Change your own profile");
        group.MapPut("/password", ChangeOwnPasswordAsync).WithSummary("Change your own password");
        MapPicture(group.MapGroup("/picture"), Own);
        MapTokens(group.MapGroup("/tokens"), Own);
    }

    public static void MapGroups(RouteGroupBuilder group)
    {
        group
            .MapGet("", (UserDirectory users) => users.Groups.Select(each => GroupView.Of(each, users)))
            .WithSummary("List the groups");
        group.MapPost("", CreateAsync).WithSummary("Create a group");
        group.MapPatch("/{name}", ChangeAsync).WithSummary("Rename a group, or replace its members");
        group.MapDelete("/{name}", DeleteAsync).WithSummary("Delete a group");

        static async Task<GroupView> CreateAsync(GroupChange body, GroupService groups, UserDirectory users) =>
            GroupView.Of(await groups.SaveAsync(null, body.Name, body.Members), users);

        static async Task<GroupView> ChangeAsync(
            string name,
            GroupChange body,
            GroupService groups,
            UserDirectory users
        ) => GroupView.Of(await groups.SaveAsync(users.GetGroup(name), body.Name, body.Members), users);

        static Task DeleteAsync(string name, GroupService groups, UserDirectory users) =>
            groups.DeleteAsync(users.GetGroup(name));
    }

    private static Account Named(HttpContext context, UserDirectory users) =>
        users.Get((string)context.GetRouteValue("user")!);

    private static Account Own(HttpContext context, UserDirectory users) => users.Get(context.User.UserId());

    private static async Task<UserView> CreateUserAsync(
        NewUser body,
        HttpContext context,
        UserService service,
        PasswordMails mails,
        UserDirectory users
    )
    {
        var role = ManagementApi.Choice<Role>("role", body.Role);
        if (body.Invite != true)
        {
            return UserView.Of(
                await service.CreateAsync(body.Name, body.Password, role, body.Email, profile: body),
                users
            );
        }

        if (body.Password is not null)
        {
            throw new RefusedException(Refusal.Invalid, "Give a password or an invitation, not both.");
        }

        var account = await service.CreateInvitedAsync(body.Name, role, body.Email, body);
        return UserView.Of(account, users) with { Invitation = await mails.InviteAsync(context, account) };
    }

    private static Task<Invitation> InviteAsync(
        string user,
        HttpContext context,
        PasswordMails mails,
        UserDirectory users
    ) => mails.InviteAsync(context, users.Get(user));

    private static async Task<UserView> ResetSecondFactorsAsync(
        string user,
        UserService service,
        UserDirectory users
    ) => UserView.Of(await service.ResetSecondFactorsAsync(users.Get(user)), users);

    private static async Task<UserView> ChangeUserAsync(
        string user,
        UserChange body,
        UserService service,
        UserDirectory users
    )
    {
        var account = users.Get(user);
        Role? role = body.Role is null ? null : ManagementApi.Choice<Role>("role", body.Role);
        return UserView.Of(await service.ChangeAsync(account, role, body.Email, body), users);
    }

    private static async Task<UserView> SetPasswordAsync(
        string user,
        NewPassword body,
        UserService service,
        UserDirectory users
    ) => UserView.Of(await service.SetPasswordAsync(users.Get(user), body.Password), users);

    private static Task DeleteUserAsync(string user, UserService service, UserDirectory users) =>
        service.DeleteAsync(users.Get(user));

    private static async Task<UserView> ChangeOwnProfileAsync(
        OwnProfile body,
        HttpContext context,
        ProfileService profiles,
        UserDirectory users
    ) => UserView.Of(await profiles.ChangeAsync(Own(context, users), body), users);

    private static async Task<UserView> ChangeOwnPasswordAsync(
        OwnPassword body,
        HttpContext context,
        PasswordChecker passwords,
        UserService service,
        UserDirectory users
    )
    {
        var account = await passwords.CheckAsync(context, Own(context, users).Name, body.Current ?? "");
        return UserView.Of(await service.SetPasswordAsync(account, body.Password), users);
    }

    private static void MapPicture(RouteGroupBuilder group, Owner ownerOf)
    {
        group.MapPut("", SetAsync).Accepts<Stream>("*/*").WithSummary("Upload a profile picture");
        group.MapDelete("", RemoveAsync).WithSummary("Remove a profile picture");

        async Task<UserView> SetAsync(HttpContext context, ProfileService profiles, UserDirectory users)
        {
            var owner = ownerOf(context, users);
            return UserView.Of(await profiles.SetPictureAsync(owner, await PictureUploads.ReadAsync(context)), users);
        }

        async Task<UserView> RemoveAsync(HttpContext context, ProfileService profiles, UserDirectory users) =>
            UserView.Of(await profiles.RemovePictureAsync(ownerOf(context, users)), users);
    }

    private static void MapTokens(RouteGroupBuilder group, Owner ownerOf)
    {
        group.MapGet("", List).WithSummary("List API tokens");
        group.MapPost("", CreateAsync).WithSummary("Create an API token, which is shown only here");
        group.MapDelete("/{id}", RevokeAsync).WithSummary("Revoke an API token");

        IEnumerable<TokenView> List(HttpContext context, UserDirectory users) =>
            users
                .TokensOf(ownerOf(context, users))
                .Select(token => new TokenView(token.Id, token.Name, token.CreatedAt));

        async Task<CreatedToken> CreateAsync(
            NewToken body,
            HttpContext context,
            TokenService tokens,
            UserDirectory users
        )
        {
            var (token, secret) = await tokens.CreateAsync(ownerOf(context, users), body.Name);
            return new CreatedToken(token.Id, token.Name, secret);
        }

        Task RevokeAsync(string id, HttpContext context, TokenService tokens, UserDirectory users) =>
            tokens.RevokeAsync(ownerOf(context, users), id);
    }

    internal sealed record NewUser(
        string? Name = null,
        string? Password = null,
        string? Email = null,
        string? Role = null,
        bool? Invite = null
    ) : ProfileChange;

    internal sealed record UserChange(string? Email = null, string? Role = null) : ProfileChange;

    /// <summary>Refuses the members that only an administrator may change, such as the role.</summary>
    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
    internal sealed record OwnProfile : ProfileChange;

    internal sealed record NewPassword(string? Password = null);

    internal sealed record OwnPassword(string? Current = null, string? Password = null);

    internal sealed record GroupChange(string? Name = null, string?[]? Members = null);

    internal sealed record NewToken(string? Name = null);

    internal sealed record TokenView(string Id, string Name, DateTimeOffset CreatedAt);

    internal sealed record CreatedToken(string Id, string Name, string Token);

    /// <param name="Picture">The address of the user's picture, or of their initials.</param>
    internal sealed record UserView(string Id, string Name, string? Email, Role Role, string[] Groups, string Picture)
        : ProfileChange
    {
        /// <summary>Whether the user has yet to choose a password.</summary>
        public bool Invited { get; init; }

        /// <summary>Whether the user signs in at the identity provider.</summary>
        public bool External { get; init; }

        public bool SecondFactor { get; init; }

        /// <summary>Only in the answer to the request that made it.</summary>
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public Invitation? Invitation { get; init; }

        public static UserView Of(Account account, UserDirectory users) =>
            new(
                account.Id,
                account.Name,
                account.Email,
                account.Role,
                users.NamesOf(account.GroupIds),
                ProfilePictures.UriOf(account)
            )
            {
                Invited = account.IsInvited,
                External = account.IsExternal,
                SecondFactor = account.HasSecondFactor,
                GivenName = account.Profile.GivenName,
                Surname = account.Profile.Surname,
                Title = account.Profile.Title,
                Department = account.Profile.Department,
                Telephone = account.Profile.Telephone,
                Mobile = account.Profile.Mobile,
                Description = account.Profile.Description,
                Hidden = account.Profile.Hidden,
                Disabled = account.Profile.Disabled,
                Language = account.Profile.Language,
            };
    }

    internal sealed record GroupView(string Id, string Name, string[] Members)
    {
        public static GroupView Of(UserGroup group, UserDirectory users) =>
            new(group.Id, group.Name, users.NamesOf(group.MemberIds));
    }
}
