using System.Security.Cryptography;
using System.Text;

namespace Platform.Content;

/// <summary>For random tokens, which are too long to guess and so need no slow hash.</summary>
internal static class SecretHash
{
    public static string Of(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
