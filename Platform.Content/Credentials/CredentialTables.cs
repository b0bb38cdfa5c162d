using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Platform.Content.Users;

namespace Platform.Content.Credentials;

internal static class CredentialTables
{
    public static void AddTo(ModelBuilder builder)
    {
        // Identity's schema version 3 has this table too, but also shortens columns that already hold data.
        builder.Entity<IdentityUserPasskey<string>>(passkeys =>
        {
            passkeys.ToTable("AspNetUserPasskeys").HasKey(passkey => passkey.CredentialId);
            passkeys.Property(passkey => passkey.Data);
            passkeys.HasOne<User>().WithMany().HasForeignKey(passkey => passkey.UserId).IsRequired();
        });
        builder.Entity<StoredLink>(links =>
        {
            links.ToTable("PasswordLinks").HasKey(link => link.Hash);
            links.HasOne<User>().WithMany().HasForeignKey(link => link.UserId);
        });
    }
}
