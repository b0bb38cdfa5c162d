using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Platform.Content;

public static class Decryption
{
    /// <summary>Null if the text is forged, or was encrypted with another key or for another purpose.</summary>
    public static string? TryUnprotect(this IDataProtector protector, string encrypted)
    {
        try
        {
            return protector.Unprotect(encrypted);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}
