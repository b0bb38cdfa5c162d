using Platform.Content.Users;

namespace Platform.Host.Api;

internal static class UserEndpoints
{
    public static void Map(RouteGroupBuilder group) =>
        group.MapPost("", async (NewUser body, UserService users) => new Created((await users.CreateAsync(body.Name, body.Password, ManagementApi.Choice<Role>("role", body.Role), body.Email)).Id))
            .WithSummary("Create a user");

    internal sealed record NewUser(string? Name = null, string? Password = null, string? Email = null, string? Role = null);
}
