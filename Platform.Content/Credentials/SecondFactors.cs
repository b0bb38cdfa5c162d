using Microsoft.AspNetCore.Identity;
using Platform.Content.Users;

namespace Platform.Content.Credentials;

/// <summary>What one user has.</summary>
public sealed record SecondFactors(bool HasApp, IReadOnlyList<UserPasskeyInfo> Passkeys, int RecoveryCodesLeft)
{
    public int Count => Passkeys.Count + (HasApp ? 1 : 0);
}

/// <param name="Account">As it is now. Its first factor gives it a new security stamp.</param>
/// <param name="RecoveryCodes">Those that come with the first factor. They cannot be had again.</param>
public sealed record AddedFactor(Account Account, string[] RecoveryCodes);
