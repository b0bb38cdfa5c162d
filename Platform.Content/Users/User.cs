using Microsoft.AspNetCore.Identity;

namespace Platform.Content.Users;

public enum Role
{
    Member,
    Editor,
    Admin,
}

public sealed class User : IdentityUser
{
    public User() => Id = NodeId.New(NodeId.User);

    public Role Role { get; set; }
}
